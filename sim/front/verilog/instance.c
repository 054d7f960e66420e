#include "sim/front/verilog/instance.h"

#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/base/text.h"
#include "sim/bench/events/timeline.h"
#include "sim/front/live/live.h"
#include "sim/run/program.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* A host that breaks a limit mostly does so in every access, and the report has the counts. */
enum { PRINTED_REPEATS = 5, MAX_FAULT_KINDS = SED_SYMBOL_COUNT + FINDING_COUNT };
enum { DATA_LINES = 8, MAX_SIGNALS = 64 };

/* The bits of a bridge's `pins`, lowest first. They follow the lines of D. */
static const struct module {
    const char *name;
    enum sed_bus bus;
    const char *shared[10];
    const char *of_each_chip[3];
} modules[] = {
    {"8080", SED_BUS_8080, {"res_n", "a0", "rd_n", "wr_n"}, {"cs_n"}},
    {"6800", SED_BUS_6800, {"res_n", "a0", "rw"}, {"cs_n", "e"}},
    {"serial", SED_BUS_SERIAL, {"res_n", "a0", "scl", "si"}, {"cs_n"}},
    {"addressed",
     SED_BUS_8080,
     {"a0", "a1", "a2", "a3", "a4", "a5", "a6", "rd_n", "wr_n"},
     {"cs_n"}},
};

/* A bit for each signal. */
struct signals {
    uint64_t levels;
    uint64_t unknown;
};

struct instance {
    struct instance *next;
    char *name;
    struct live live;
    enum status status;
    bool four_state;
    int64_t steps_a_picosecond; /* one of these two is 1 */
    int64_t picoseconds_a_step;

    unsigned first_signal; /* the serial module has no D */
    struct signals sensed; /* at the live run's present */
    struct signals given;  /* to the binding */
    bool unsettled;        /* the present instant has brought changes */
    struct data_lines own; /* what the simulator was last told to drive */
    bool contended;

    struct fault_count {
        const char *id;
        unsigned count;
    } faults[MAX_FAULT_KINDS];
};

/* A process may run several simulations, on threads. */
static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;
static struct instance *instances;

static struct instance *take_instance(void)
{
    pthread_mutex_lock(&list_lock);
    struct instance *first = instances;
    instances = first != NULL ? first->next : NULL;
    pthread_mutex_unlock(&list_lock);
    return first;
}

static void add_instance(struct instance *instance)
{
    pthread_mutex_lock(&list_lock);
    struct instance **end = &instances;
    while (*end != NULL) {
        end = &(*end)->next;
    }
    *end = instance;
    pthread_mutex_unlock(&list_lock);
}

static void free_instance(struct instance *instance)
{
    live_close(&instance->live);
    free(instance->name);
    free(instance);
}

/* No instance replaces a file then, as with the tool's status 2. */
static _Noreturn void give_up(const struct instance *instance, struct error *error)
{
    program_complain(instance->name, error);
    for (struct instance *each = take_instance(); each != NULL; each = take_instance()) {
        free_instance(each);
    }
    exit(STATUS_UNUSABLE);
}

/* Returns the worst of their statuses. */
static enum status close_all(void)
{
    enum status worst = STATUS_PASSED;
    for (struct instance *each = take_instance(); each != NULL; each = take_instance()) {
        sedlcd_verilog_finish(each, 0);
        worst = each->status > worst ? each->status : worst;
        free_instance(each);
    }
    return worst;
}

void sedlcd_verilog_close_all(void *unused)
{
    (void)unused;
    close_all();
}

/* Verilator gives a module no other say in the exit status. glibc lets a handler call exit: the
 * remaining handlers run, and the new status counts. */
static void close_at_exit(int status, void *unused)
{
    (void)unused;
    enum status worst = close_all();
    if (status == 0 && worst != STATUS_PASSED) {
        exit((int)worst);
    }
}

static FILE *begin_line(const struct instance *instance)
{
    FILE *out = files_use_standard_output(&instance->live.options) ? stderr : stdout;
    text_put(out, instance->name);
    return out;
}

static void print_fault(void *context, const struct notice *notice)
{
    struct instance *instance = context;
    struct fault_count *fault = instance->faults;
    while (fault->id != NULL && strcmp(fault->id, notice->id) != 0) {
        fault++;
    }
    fault->id = notice->id;
    if (instance->live.finished || fault->count == PRINTED_REPEATS) {
        return;
    }
    fault->count++;
    FILE *out = begin_line(instance);
    fprintf(out, ": %s at %s: %s: ", notice->fails ? "error" : "warning",
            format_time(notice->time).text, notice->id);
    text_put(out, notice->message);
    fputs(fault->count == PRINTED_REPEATS ? " (further ones are only counted)\n" : "\n", out);
    fflush(out);
}

static bool fit_options(struct board_config *config, const struct module *module, int chips,
                        struct error *error)
{
    const struct sed_part *part = config->chips[0].part;
    bool addressed = part->addressed;
    if (addressed != (strcmp(module->name, "addressed") == 0)) {
        return fail(error, "%s has %s address bus, so it %s sedlcd_addressed", part->name,
                    addressed ? "an" : "no", addressed ? "needs" : "cannot be in");
    }
    if (config->bus != SED_BUS_NONE && config->bus != module->bus) {
        return fail(error, "--bus %s does not fit sedlcd_%s", sed_bus_name(config->bus),
                    module->name);
    }
    if (chips != (int)config->chip_count) {
        return fail(error, "CHIPS is %d, and the options name %u", chips, config->chip_count);
    }
    config->bus = module->bus;
    return true;
}

static struct capture *name_signals(const struct instance *instance, const struct module *module,
                                    unsigned chips)
{
    const char *names[MAX_SIGNALS] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
    struct short_text scoped[MAX_SIGNALS];
    size_t count = DATA_LINES - instance->first_signal;
    for (const char *const *pin = module->shared; *pin != NULL; pin++) {
        names[count++] = *pin;
    }
    for (const char *const *pin = module->of_each_chip; *pin != NULL; pin++) {
        for (unsigned chip = 0; chip < chips; chip++, count++) {
            snprintf(scoped[count].text, sizeof scoped[count].text, "chip%u.%s", chip, *pin);
            names[count] = chips > 1 ? scoped[count].text : *pin;
        }
    }
    return capture_of_signals(instance->name, names, count, true);
}

static int64_t power_of_ten(int exponent)
{
    int64_t power = 1;
    for (; exponent > 0; exponent--) {
        power *= 10;
    }
    return power;
}

void *sedlcd_verilog_open(const char *scope, const char *module_name, const char *options,
                          int chips, int precision, int four_state)
{
    const struct module *module = modules;
    while (module + 1 < modules + COUNT_OF(modules) && strcmp(module->name, module_name) != 0) {
        module++;
    }
    struct instance *instance = allocate(1, sizeof *instance);
    instance->name = copy_text(scope);
    char *bridge = strrchr(instance->name, '.');
    if (bridge != NULL) {
        *bridge = '\0';
    }
    instance->four_state = four_state != 0;
    instance->picoseconds_a_step = power_of_ten(precision + 12);
    instance->steps_a_picosecond = power_of_ten(-12 - precision);
    instance->first_signal = module->bus == SED_BUS_SERIAL ? DATA_LINES : 0;
    add_instance(instance);

    struct live *live = &instance->live;
    struct error error = {"", ""};
    live->options = run_options_default(USE_LIVE);
    if (!run_options_read(&live->options, options, &error) ||
        !fit_options(&live->options.config, module, chips, &error) ||
        !live_open(live, name_signals(instance, module, (unsigned)chips), &error)) {
        give_up(instance, &error);
    }
    size_t bits = instance->first_signal + capture_channel_count(live->run->capture);
    instance->given.unknown = (UINT64_C(1) << bits) - 1;
    instance->sensed = instance->given;
    live->run->report.input = instance->name;
    live->listener = print_fault;
    live->listener_context = instance;
    on_exit(close_at_exit, NULL);
    return instance;
}

/* While a chip drives a line of D, the host's level on it cannot be seen. */
static void give_signals(struct instance *instance, uint8_t hidden)
{
    struct signals next = {instance->sensed.levels, instance->sensed.unknown | hidden};
    next.levels &= ~next.unknown;
    uint64_t changed =
        (next.levels ^ instance->given.levels) | (next.unknown ^ instance->given.unknown);
    instance->given = next;
    for (unsigned bit = instance->first_signal; changed >> bit != 0; bit++) {
        if ((changed >> bit & 1) != 0) {
            enum level known = (next.levels >> bit & 1) != 0 ? LEVEL_HIGH : LEVEL_LOW;
            live_set_signal(&instance->live, bit - instance->first_signal,
                            (next.unknown >> bit & 1) != 0 ? LEVEL_UNKNOWN : known);
        }
    }
}

/* Gives the board the final levels of the instant that has just passed. */
static void settle(struct instance *instance)
{
    struct live *live = &instance->live;
    const struct data_lines *own = &instance->own;
    instance->unsettled = false;
    give_signals(instance, own->driven);
    live_flush(live);

    /* The lines that do not show what the chip puts on them. */
    const struct signals *sensed = &instance->sensed;
    uint64_t wrong = (sensed->levels ^ own->level) | sensed->unknown;
    if (!own->valid) {
        wrong = instance->four_state ? ~sensed->unknown : ~wrong;
    }
    wrong &= own->driven;
    if (wrong != 0) {
        live_catch_up(live);
        answer_check_turnaround(&live->answer, live->board, live->now);
    }
    uint8_t fought_over = own->valid && answer_is_reading(&live->answer) ? (uint8_t)wrong : 0;
    if (fought_over != 0 && !instance->contended) {
        live_note_contention(live, fought_over);
    }
    instance->contended = fought_over != 0;
}

static void move_to(struct instance *instance, long long steps)
{
    struct live *live = &instance->live;
    int64_t coarse = steps / instance->steps_a_picosecond;
    if (coarse > BOARD_MAX_TIME / instance->picoseconds_a_step) {
        struct error error;
        fail(&error, "the simulation has passed the limit of %s; does it lack a `timescale?",
             format_time(BOARD_MAX_TIME).text);
        give_up(instance, &error);
    }
    sed_time time = coarse * instance->picoseconds_a_step;
    if (time <= live->now) {
        return;
    }
    struct error unused;
    if (instance->unsettled) {
        settle(instance);
    }
    /* A read hides D from its start, however late the simulator comes back. */
    if (answer_is_reading(&live->answer) && instance->own.driven == 0) {
        live_move_to(live, live->now + 1, &unused);
        give_signals(instance, live->answer.lines);
    }
    live_move_to(live, time, &unused);
    if (answer_is_reading(&live->answer) && !live->changed) {
        live_catch_up(live);
    }
    struct data_lines own = answer_at(&live->answer, time);
    instance->unsettled = own.driven != instance->own.driven || own.valid != instance->own.valid;
    instance->own = own;
}

int sedlcd_verilog_answer(void *handle, long long now)
{
    struct instance *instance = handle;
    if (instance->live.finished) {
        return 0;
    }
    move_to(instance, now);
    const struct data_lines *own = &instance->own;
    return own->level | own->driven << ANSWER_DRIVEN_SHIFT | (own->valid ? 0 : ANSWER_INVALID);
}

long long sedlcd_verilog_sense(void *handle, long long now, long long levels, long long unknown)
{
    struct instance *instance = handle;
    const struct live *live = &instance->live;
    if (live->finished) {
        return 0;
    }
    move_to(instance, now);
    struct signals sensed = {(uint64_t)levels, (uint64_t)unknown};
    instance->unsettled |= memcmp(&sensed, &instance->sensed, sizeof sensed) != 0;
    instance->sensed = sensed;

    sed_time wake = answer_next_change(&live->answer, live->now);
    if (answer_is_reading(&live->answer) && board_next_change(live->board) < wake) {
        wake = board_next_change(live->board);
    }
    if (instance->unsettled || wake <= live->now) {
        wake = live->now + 1;
    }
    if (wake > BOARD_MAX_TIME) {
        return 0;
    }
    int64_t step = instance->picoseconds_a_step;
    return (wake + step - 1) / step * instance->steps_a_picosecond;
}

void sedlcd_verilog_finish(void *handle, long long now)
{
    struct instance *instance = handle;
    if (instance->live.finished) {
        return;
    }
    move_to(instance, now);
    settle(instance);
    struct error error = {"", ""};
    struct text_style style = program_text_style();
    if (!files_use_standard_output(&instance->live.options)) {
        fputs(": the report\n", begin_line(instance));
    }
    if (live_finish(&instance->live, &style, &error)) {
        instance->status = instance->live.run->result.passed ? STATUS_PASSED : STATUS_FAILED;
    } else {
        instance->status = STATUS_UNUSABLE;
        program_complain(instance->name, &error);
    }
}
