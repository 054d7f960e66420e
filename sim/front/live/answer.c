#include "sim/front/live/answer.h"

#include "sim/base/quantity.h"
#include "sim/base/sentence.h"
#include "sim/bench/events/timeline.h"
#include "sim/checks/timing/pads.h"

struct answer answer_make(const struct board *board)
{
    const struct board_config *config = board_configuration(board);
    unsigned grade = 0;
    sed_grade_find(config->chips[0].part, config->supply.vdd, &grade);
    struct read_times promised = pad_read_times(config->chips[0].part, grade, config->bus);
    struct pad_delays pads = board_pad_delays(board);
    bool promises_release =
        config->pads.release == BOARD_DEFAULT_DELAY && promised.release_max != SED_NO_MAX;
    sed_time release = promises_release ? promised.release_max : pads.release;
    return (struct answer){
        .access = config->pads.access == BOARD_DEFAULT_DELAY ? promised.access_max : pads.access,
        .typical_access = pads.access,
        .hold = promised.hold_min < release ? promised.hold_min : release,
        .release = release,
        .began = LONG_AGO,
        .ended = LONG_AGO,
    };
}

bool answer_is_reading(const struct answer *answer)
{
    return answer->ended == NEVER;
}

void answer_follow(struct answer *answer, const struct board *board)
{
    for (unsigned chip = 0; chip < board_configuration(board)->chip_count; chip++) {
        const struct sed_chip *model = board_model(board, chip);
        struct sed_port port =
            model->host.strobe.active ? board_port(board, chip) : (struct sed_port){0};
        if ((port.driven & SED_D) == 0 || board_input_ended(board)) {
            continue;
        }
        /* On an addressed bus, a new address within the strobe starts another access. */
        sed_pins address = model->pins & SED_A;
        if (!answer_is_reading(answer) || chip != answer->chip || address != answer->address) {
            answer->began = board_now(board);
            answer->driven_too_soon = false;
        }
        answer->chip = chip;
        answer->address = address;
        answer->lines = (uint8_t)(port.driven & SED_D);
        answer->byte = (uint8_t)(port.level & answer->lines);
        answer->ended = NEVER;
        return;
    }
    if (answer_is_reading(answer)) {
        answer->ended = board_now(board);
    }
}

struct data_lines answer_at(const struct answer *answer, sed_time time)
{
    sed_time valid_from = answer->began + answer->access;
    if (answer_is_reading(answer)) {
        return (struct data_lines){answer->lines, answer->byte, time >= valid_from};
    }
    if (time > answer->ended && time >= answer->ended + answer->release) {
        return (struct data_lines){0};
    }
    bool held = time <= answer->ended || time < answer->ended + answer->hold;
    return (struct data_lines){answer->lines, answer->byte,
                               held && time >= valid_from && answer->ended >= valid_from};
}

sed_time answer_next_change(const struct answer *answer, sed_time time)
{
    if (answer_is_reading(answer)) {
        sed_time valid_from = answer->began + answer->access;
        return valid_from > time ? valid_from : NEVER;
    }
    if (answer->ended + answer->hold > time) {
        return answer->ended + answer->hold;
    }
    return answer->ended + answer->release > time ? answer->ended + answer->release : NEVER;
}

void answer_check_sample(const struct answer *answer, struct board *board, sed_time time)
{
    sed_time waited = time - answer->began;
    if (time > answer->ended || waited >= answer->access) {
        return;
    }
    struct sentence message = {""};
    sentence_add(&message,
                 "D was sampled %s %s a read, and the chip may take %s to answer. Sample it later.",
                 format_time(waited < 0 ? -waited : waited).text, waited < 0 ? "before" : "into",
                 format_time(answer->access).text);
    board_add_finding(board, FINDING_SHORT_READ, message.text);
}

void answer_check_turnaround(struct answer *answer, struct board *board, sed_time time)
{
    if (answer_is_reading(answer) || answer->driven_too_soon ||
        time - answer->ended >= answer->release) {
        return;
    }
    answer->driven_too_soon = true;
    struct sentence message = {""};
    sentence_add(&message,
                 "The host drove D %s after a read, and the chip may take %s to release it. Turn "
                 "the bus round later.",
                 format_time(time - answer->ended).text, format_time(answer->release).text);
    board_add_finding(board, FINDING_BUS_CONTENTION, message.text);
}
