/* Tells a live caller of each fault as it happens. */
#include "sim/front/live/live.h"
#include "sim/results/report/wording.h"

static void tell(const struct live *live, struct notice notice)
{
    if (live->listener != NULL && !board_config_waives(live->config, notice.id)) {
        live->listener(live->listener_context, &notice);
    }
}

static bool may_be_forgiven(const struct live *live, unsigned chip)
{
    return !live->finished && board_powering_up(live->board, chip);
}

static void on_violation(void *context, sed_time time, const struct violation *violation)
{
    const struct live *live = context;
    if (live->listener == NULL) {
        return;
    }
    const struct sed_symbol_info *info = sed_symbol_info(violation->symbol);
    struct sentence message = {""};
    sentence_add(&message, "%s is %s against a limit of %s", info->description,
                 word_value(violation->symbol, violation->measured).text,
                 word_value(violation->symbol, violation->limit).text);
    bool fails = !may_be_forgiven(live, violation->chip);
    tell(live, (struct notice){info->name, message.text, time, fails});
}

static void on_finding(void *context, sed_time time, enum finding_id id, const char *message)
{
    const struct live *live = context;
    bool counts = finding_is_error(id) || live->config->strict;
    bool fails = id == FINDING_MISMATCH || (counts && !may_be_forgiven(live, 0));
    tell(live, (struct notice){finding_name(id), message, time, fails});
}

void live_observe(struct live *live)
{
    const struct board_observer observer = {
        .context = live, .violation = on_violation, .finding = on_finding};
    board_observe(live->board, &observer);
}

void live_note_contention(struct live *live, uint8_t lines)
{
    const char *id = finding_name(FINDING_BUS_CONTENTION);
    struct sentence message = {""};
    sentence_add(&message,
                 "Another driver fights the chip for D, on the lines %02X. Read one chip at a "
                 "time, and leave D alone until the chip has released it.",
                 lines);

    /* By itself the finding is a warning, since two selected chips may agree. These did not, so
     * the data is wrong too. The listener hears of both as one fault. */
    live_listener *listener = live->listener;
    live->listener = NULL;
    board_add_finding(live->board, FINDING_BUS_CONTENTION, message.text);
    if (!board_config_waives(live->config, id)) {
        board_add_finding(live->board, FINDING_READ_MISMATCH,
                          "D does not show what the chip drives, because of bus contention.");
    }
    live->listener = listener;
    tell(live, (struct notice){id, message.text, live->now, true});
}
