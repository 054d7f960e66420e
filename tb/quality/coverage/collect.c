/* Collects the bins from any program, unchanged: the linker's --wrap puts these functions in front
 * of the board's and the timing checker's. They add to $COVERAGE_FOLDER/PID.bins. */
#include "tb/quality/coverage/bins.h"

#include "sim/base/memory.h"
#include "sim/bench/board/board.h"
#include "sim/checks/timing/state.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
struct board *__real_board_open(const struct board_config *config, struct error *error);
struct board *__wrap_board_open(const struct board_config *config, struct error *error);
void __real_board_close(struct board *board);
void __wrap_board_close(struct board *board);
void __real_checker_close(struct checker *checker);
void __wrap_checker_close(struct checker *checker);
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

struct watched_chip {
    bool powered;
    struct sed_registers power_up;
    struct before before;
    struct bins bins;
};

struct watched_board {
    const struct board *board;
    bool disagreed;
    struct watched_chip chips[BOARD_MAX_CHIPS];
    struct watched_board *next;
};

static _Thread_local struct watched_board *watched_boards;

static FILE *open_counts(void)
{
    const char *folder = getenv("COVERAGE_FOLDER");
    if (folder == NULL) {
        return NULL;
    }
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%d.bins", folder, getpid());
    return fopen(path, "a");
}

static void on_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                    const struct sed_chip *model, unsigned events)
{
    (void)pins;
    struct watched_chip *watched = &((struct watched_board *)context)->chips[chip];
    if (watched->powered) {
        struct change change = {&watched->power_up, &watched->before, model, time, events};
        access_bins_note(&watched->bins, &change);
        behaviour_bins_note(&watched->bins, &change);
    } else {
        struct sed_chip fresh;
        sed_chip_init(&fresh, model->part, model->pins);
        watched->power_up = fresh.registers;
        watched->powered = true;
    }
    watched->before = (struct before){model->pins,   model->registers, model->host,
                                      model->timing, model->scan.row,  sed_chip_power_save(model)};
}

static void on_agreement(void *context, sed_time time, unsigned chip, bool agrees)
{
    (void)time, (void)chip;
    ((struct watched_board *)context)->disagreed |= !agrees;
}

/* Only a run in which the RTL and the model agreed throughout counts. */
struct board *__wrap_board_open(const struct board_config *config, struct error *error)
{
    struct board *board = __real_board_open(config, error);
    if (board != NULL && config->engine == ENGINE_BOTH) {
        struct watched_board *watched = allocate(1, sizeof *watched);
        watched->board = board;
        watched->next = watched_boards;
        watched_boards = watched;
        board_observe(
            board, &(struct board_observer){watched, .pins = on_pins, .agreement = on_agreement});
    }
    return board;
}

static void print_board(const struct watched_board *watched)
{
    FILE *out = watched->disagreed ? NULL : open_counts();
    if (out == NULL) {
        return;
    }
    const struct board_config *config = board_configuration(watched->board);
    for (unsigned chip = 0; chip < config->chip_count; chip++) {
        access_bins_print(&watched->chips[chip].bins, config->chips[chip].part, out);
        behaviour_bins_print(&watched->chips[chip].bins, config->chips[chip].part, out);
    }
    fclose(out);
}

void __wrap_board_close(struct board *board)
{
    struct watched_board **link = &watched_boards;
    while (*link != NULL && (*link)->board != board) {
        link = &(*link)->next;
    }
    struct watched_board *watched = *link;
    if (watched != NULL) {
        print_board(watched);
        *link = watched->next;
    }
    __real_board_close(board);
    free(watched);
}

void __wrap_checker_close(struct checker *checker)
{
    FILE *out = checker != NULL ? open_counts() : NULL;
    if (out != NULL) {
        for (enum sed_symbol symbol = 0; symbol < SED_SYMBOL_COUNT; symbol++) {
            const struct tally *tally = &checker->tallies[symbol];
            bool met = tally->checked > tally->violations + tally->unresolved;
            if (met || tally->violations != 0) {
                limit_bins_print(checker->setup.part, symbol, met, tally->violations != 0, out);
            }
        }
        fclose(out);
    }
    __real_checker_close(checker);
}
