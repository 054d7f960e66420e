/* The sedlcd_board functions that tell of faults as they happen. */
#include "sim/front/lib/checked.h"
#include "sim/front/lib/status.h"
#include "sim/results/report/wording.h"

static void tell(const struct sedlcd_board *checked, struct sedlcd_notice notice)
{
    if (checked->listener != NULL &&
        !board_config_waives(board_configuration(checked->board), notice.id)) {
        checked->listener(checked->listener_context, &notice);
    }
}

static bool may_be_forgiven(const struct sedlcd_board *checked, unsigned chip)
{
    return !checked->finishing && board_powering_up(checked->board, chip);
}

static void on_violation(void *context, sed_time time, const struct violation *violation)
{
    const struct sedlcd_board *checked = context;
    if (checked->listener == NULL) {
        return;
    }
    const struct sed_symbol_info *info = sed_symbol_info(violation->symbol);
    struct sentence message = {""};
    sentence_add(&message, "%s is %s against a limit of %s", info->description,
                 word_value(violation->symbol, violation->measured).text,
                 word_value(violation->symbol, violation->limit).text);
    bool fails = !may_be_forgiven(checked, violation->chip);
    tell(checked, (struct sedlcd_notice){info->name, message.text, time, fails});
}

static void on_finding(void *context, sed_time time, enum finding_id id, const char *message)
{
    const struct sedlcd_board *checked = context;
    bool counts = finding_is_error(id) || board_configuration(checked->board)->strict;
    bool fails = id == FINDING_MISMATCH || (counts && !may_be_forgiven(checked, 0));
    tell(checked, (struct sedlcd_notice){finding_name(id), message, time, fails});
}

void checked_observe(struct sedlcd_board *checked)
{
    const struct board_observer observer = {
        .context = checked, .violation = on_violation, .finding = on_finding};
    board_observe(checked->board, &observer);
}

int sedlcd_board_listen(sedlcd_board *board, sedlcd_listener *listener, void *context)
{
    if (board == NULL) {
        return lib_fail_null("board");
    }
    board->listener = listener;
    board->listener_context = context;
    return SEDLCD_OK;
}

int sedlcd_board_note_contention(sedlcd_board *board, sedlcd_time time, uint8_t lines)
{
    int status = checked_run_to(board, time);
    if (status != SEDLCD_OK) {
        return status;
    }
    const char *id = finding_name(FINDING_BUS_CONTENTION);
    struct sentence message = {""};
    sentence_add(&message,
                 "Another driver fights the chip for D, on the lines %02X. Read one chip at a "
                 "time, and leave D alone until the chip has released it.",
                 lines);

    /* By itself the finding is a warning, since two selected chips may agree. These did not, so
     * the data is wrong too. The listener hears of both as one fault. */
    sedlcd_listener *listener = board->listener;
    board->listener = NULL;
    board_add_finding(board->board, FINDING_BUS_CONTENTION, message.text);
    if (!board_config_waives(board_configuration(board->board), id)) {
        board_add_finding(board->board, FINDING_READ_MISMATCH,
                          "D shows x where the chip drives it, because of bus contention.");
    }
    board->listener = listener;
    tell(board, (struct sedlcd_notice){id, message.text, time, true});
    return SEDLCD_OK;
}
