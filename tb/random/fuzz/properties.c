/* Seeded properties of every parser, built with ASan and UBSan: what is written reads back, and
 * damaged input is taken or refused but breaks nothing. */
#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/sources/script/script.h"
#include "tb/random/fuzz/samples.h"
#include "tb/random/fuzz/targets.h"
#include "tb/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { SEEDS = 24 };

struct rebuilder {
    const struct signal *signals;
    unsigned first_bit[TRACE_BITS + 1];
    struct trace trace;
    size_t steps;
    uint32_t levels;
    sed_time now;
    sed_time early; /* how much each change comes before its sample */
};

static bool end_step(void *context, sed_time next, struct error *error)
{
    (void)error;
    struct rebuilder *rebuilder = context;
    size_t step = rebuilder->steps;
    if (rebuilder->now >= 0 &&
        (step == 0 || rebuilder->trace.levels[step - 1] != rebuilder->levels)) {
        assert_true(step < TRACE_STEPS && rebuilder->now % TRACE_PERIOD == 0);
        rebuilder->trace.sample[step] = (uint32_t)(rebuilder->now / TRACE_PERIOD);
        rebuilder->trace.levels[rebuilder->steps++] = rebuilder->levels;
    }
    rebuilder->now = next % TRACE_PERIOD != 0 ? next + rebuilder->early : next;
    return true;
}

static void set_bits(void *context, uint32_t channel, const char *digits, size_t length)
{
    struct rebuilder *rebuilder = context;
    for (uint32_t bit = 0; bit < rebuilder->signals[channel].width; bit++) {
        uint32_t mask = 1U << (rebuilder->first_bit[channel] + bit);
        bool high = capture_digit(digits, length, bit) == LEVEL_HIGH;
        rebuilder->levels = (rebuilder->levels & ~mask) | (high ? mask : 0);
    }
}

static void assert_holds_trace(struct blob blob, const struct trace *wanted, sed_time early)
{
    struct error error;
    struct source *source = source_open_memory("sample", blob.bytes, blob.size, &error);
    struct capture *capture = source != NULL ? capture_open(source, &error) : NULL;
    if (capture == NULL) {
        fail_msg("%s", error.message);
    }
    size_t count = 0;
    struct rebuilder rebuilder = {
        .signals = capture_signals(capture, &count), .now = -1, .early = early};
    bool all[TRACE_BITS + 1] = {true};
    for (size_t i = 1; i < count; i++) {
        rebuilder.first_bit[i] = rebuilder.first_bit[i - 1] + rebuilder.signals[i - 1].width;
        all[i] = true;
    }
    struct capture_sink sink = {&rebuilder, all, end_step, set_bits, NULL, NULL};
    if (!capture_read(capture, &sink, CAPTURE_LAST_PASS, &error)) {
        fail_msg("%s", error.message);
    }
    end_step(&rebuilder, 0, NULL);
    assert_memory_equal(&rebuilder.trace, wanted, sizeof *wanted);
    assert_int_equal(capture_resolution(capture), TRACE_PERIOD);
    assert_null(capture_truncation(capture));
    capture_close(capture);
    source_close(source);
    free(blob.bytes);
}

static void a_trace_reads_back_from_every_format(void **state)
{
    (void)state;
    struct blob (*const writers[])(uint64_t) = {sample_vcd, sample_csv, sample_fst, sample_sigrok,
                                                sample_gzip};
    struct blob (*const part_writers[])(uint64_t) = {sample_saleae_parts, sample_dsview_parts};
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct trace trace = sample_trace(seed);
        for (size_t i = 0; i < COUNT_OF(writers); i++) {
            assert_holds_trace(writers[i](seed), &trace, 0);
        }
        for (size_t i = 0; i < COUNT_OF(part_writers); i++) {
            struct blob parts = part_writers[i](seed);
            assert_holds_trace(sample_zip(parts.bytes, parts.size), &trace, 0);
            free(parts.bytes);
        }
        assert_holds_trace(sample_scope(seed), &trace, TRACE_PERIOD / 2);
    }
}

static void a_picture_reads_back(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct error error;
        struct picture wanted = sample_picture(seed);
        struct picture got;
        struct blob blob = sample_image(seed);
        FILE *file = fmemopen(blob.bytes, blob.size, "rb");
        assert_true(image_read_file(file, "sample", &got, &error));
        assert_int_equal(got.width, wanted.width);
        assert_int_equal(got.height, wanted.height);
        for (unsigned i = 0; i < got.width * got.height; i++) {
            assert_int_equal(got.dots[i].lit, wanted.dots[i].lit);
        }
        fclose(file);
        free(blob.bytes);
        picture_free(&got);
        picture_free(&wanted);
    }
}

static void a_script_sends_each_of_its_bytes(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct error error;
        struct board_config config = board_config_default();
        assert_true(board_config_set_parts(&config, "sed1565", &error));
        config.bus = (enum sed_bus)(seed % SED_BUS_COUNT);
        config.engine = ENGINE_MODEL;
        struct board *board = board_open(&config, &error);
        struct blob blob = sample_script(seed);
        struct source *source = source_open_memory("sample", blob.bytes, blob.size, &error);
        targets_renew_budget();
        if (!script_play(source, board, &error)) {
            fail_msg("%s", error.message);
        }
        struct board_result *result = allocate(1, sizeof *result);
        board_result(board, result);
        assert_int_equal(result->accesses.data, SCRIPT_DATA_BYTES);
        free(result);
        source_close(source);
        board_close(board);
        free(blob.bytes);
    }
}

/* Flips a bit, sets a byte, copies a run from elsewhere, drops a run or cuts the end off. */
static void damage(struct blob *blob, uint64_t *seed)
{
    static const char telling[] = "\0\xFF\n\" #$,;-9[";
    size_t at = sample_random(seed, (uint32_t)blob->size);
    size_t from = sample_random(seed, (uint32_t)blob->size);
    size_t room = blob->size - (at > from ? at : from);
    size_t run = sample_random(seed, room < 16 ? (uint32_t)room : 16);
    uint32_t kind = sample_random(seed, 10);
    if (kind < 3) {
        blob->bytes[at] = (char)(blob->bytes[at] ^ 1 << sample_random(seed, 8));
    } else if (kind < 6) {
        blob->bytes[at] = telling[sample_random(seed, sizeof telling - 1)];
    } else if (kind < 8) {
        memmove(blob->bytes + at, blob->bytes + from, run);
    } else if (kind < 9) {
        memmove(blob->bytes + at, blob->bytes + at + run, blob->size - at - run);
        blob->size -= run;
    } else {
        blob->size = at + 1;
    }
}

static void damage_breaks_nothing(void **state)
{
    const struct target *target = *state;

    /* Some samples are long, or are packed anew for each try. */
    bool slow = target->sample == sample_saleae_parts || target->sample == sample_dsview_parts ||
                target->sample == sample_nameless;
    unsigned tries = slow ? 6 : 60;
    unsigned taken = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct blob sample = target->sample(seed);
        uint64_t dice = seed;
        for (unsigned try = 0; try < tries; try++) {
            struct blob blob = {memcpy(allocate(sample.size, 1), sample.bytes, sample.size),
                                sample.size};
            for (unsigned faults = 0; faults <= try % 3; faults++) {
                damage(&blob, &dice);
            }
            taken += target->feed(blob.bytes, blob.size);
            free(blob.bytes);
        }
        free(sample.bytes);
    }

    /* Both outcomes occur, or the damage is not reaching the parser. */
    assert_in_range(taken, 1, SEEDS * tries - 1);
}

int main(void)
{
    struct target copies[TARGET_COUNT];
    struct CMUnitTest tests[3 + TARGET_COUNT] = {
        cmocka_unit_test(a_trace_reads_back_from_every_format),
        cmocka_unit_test(a_picture_reads_back),
        cmocka_unit_test(a_script_sends_each_of_its_bytes),
    };
    for (size_t i = 0; i < TARGET_COUNT; i++) {
        copies[i] = targets[i];
        tests[3 + i] =
            (struct CMUnitTest){targets[i].name, damage_breaks_nothing, NULL, NULL, &copies[i]};
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
