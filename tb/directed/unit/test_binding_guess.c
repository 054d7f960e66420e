/* Nameless channels: a guess is right, or there is none. */
#include "sim/sources/bind/plan.h"
#include "tb/support/captures_traffic.h"
#include "tb/support/stories.h"

#include <stdlib.h>

enum { SEEDS = 12 };

/* Checks that each guessed pin has its own channel, and returns them. With none, `error` says why.
 */
static sed_pins guess(const struct traffic *traffic, const char *parts, bool apply,
                      struct error *error)
{
    unsigned channels[SED_PIN_COUNT] = {0};
    struct blob vcd = traffic_vcd(traffic, channels);
    struct board_config config = board_config_default();
    assert_true(board_config_set_parts(&config, parts, error));
    config.guess_pins = apply;
    struct source *source = source_open_memory("f", vcd.bytes, vcd.size, error);
    struct capture *capture = capture_open(source, error);
    struct binding *binding = binding_make(capture, NULL, 0, &config, error);
    sed_pins bound = 0;
    FOR_EACH_PIN (pin, SED_HOST_PINS & sed_pins_of(config.chips[0].part)) {
        uint32_t channel = 0;
        bool inverted = false;
        char option[32];
        int length = snprintf(option, sizeof option, "--pin %s=ch",
                              sed_pin_name(config.chips[0].part, traffic->bus, pin));
        const char *offered = binding == NULL ? strstr(error->help, option) : NULL;
        if (offered != NULL) {
            channel = (uint32_t)strtoul(offered + length, NULL, 10);
        } else if (binding == NULL || !binding_channel(binding, 0, pin, &channel, &inverted)) {
            continue;
        }
        if (channel != channels[pin_number(pin)]) {
            fail_msg("seed %u, %u pages, without %#x: %s%u is wrong", (unsigned)traffic->seed,
                     traffic->pages, (unsigned)traffic->omitted, option, channel);
        }
        bound |= pin;
    }
    assert_true(binding == NULL || config.bus == traffic->bus);
    if (binding != NULL) {
        size_t count = 0;
        assert_string_equal(binding_rows(binding, &count)->how, "guessed");
        error->help[0] = '\0';
    }
    binding_free(binding);
    capture_close(capture);
    source_close(source);
    free(vcd.bytes);
    return bound;
}

static struct traffic traffic_of(enum sed_bus bus, uint64_t seed)
{
    return (struct traffic){bus,
                            seed,
                            .pages = 8,
                            .columns = 12,
                            .reads = seed % 2 != 0,
                            .noise = seed % 3 != 0,
                            .shared = seed % 5 == 1};
}

static sed_pins moving_pins(const struct traffic *traffic)
{
    const sed_pins both = SED_RD_E | SED_WR_RW;
    sed_pins pins = SED_A0 | SED_CS1_N | SED_RES;
    if (traffic->bus == SED_BUS_SERIAL) {
        return pins | SED_SCL | SED_SI;
    }
    return pins | SED_D |
           (traffic->reads                 ? both
            : traffic->bus == SED_BUS_6800 ? SED_RD_E
                                           : SED_WR_RW);
}

static void every_bus_is_found_among_other_signals(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
            struct error error;
            struct traffic traffic = traffic_of(bus, seed);
            assert_int_equal(guess(&traffic, "sed1565", true, &error), moving_pins(&traffic));
            assert_string_equal(error.help, "");

            /* Without the option, the same is only offered. */
            assert_int_equal(guess(&traffic, "sed1565", false, &error), moving_pins(&traffic));
            assert_non_null(strstr(error.help, "Add --guess-pins"));
        }
    }
}

static void assert_in_doubt(struct traffic traffic, const char *parts, const char *placeholder)
{
    struct error error;
    guess(&traffic, parts, true, &error);
    assert_non_null(strstr(error.help, placeholder));
}

static void what_cannot_be_told_gets_a_placeholder(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct traffic traffic = traffic_of((enum sed_bus)(seed / 4 % 3), seed);
        assert_in_doubt(traffic, "sed1565,sed1565", "--pin 1.cs1_n=SIGNAL");
        traffic.omitted = SED_A0;
        assert_in_doubt(traffic, "sed1565", "--pin a0=SIGNAL");
        traffic.omitted = 0;
        traffic.pages = 0;
        assert_in_doubt(traffic, "sed1565", "--pin a0=SIGNAL");
        traffic = traffic_of((enum sed_bus)(seed / 6 % 2), seed);
        traffic.crossed = SED_BIT(1) | SED_BIT(2 + seed % 6);
        assert_in_doubt(traffic, "sed1565", "--pin d=SIGNAL");
    }
}

/* With A0 on R/W, such data would be answers to reads of the status. */
static void blank_data_are_not_taken_for_reads(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct error error;
        struct traffic traffic = {SED_BUS_6800, seed, .pages = 8, .columns = 12, .blank = true};
        assert_int_equal(guess(&traffic, "sed1565", true, &error), moving_pins(&traffic));
    }
}

/* R/W then frames each write as the select does, and the select could pass for /WR inside it. */
static void a_pulsing_rw_is_not_taken_for_the_select(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct error error;
        struct traffic traffic = {SED_BUS_6800, seed, .pages = 8, .columns = 12,
                                  .idles_read = true};
        assert_int_equal(guess(&traffic, "sed1565", true, &error),
                         moving_pins(&traffic) & ~SED_CS1_N);
    }
}

static void a_stray_pulse_is_not_taken_for_a_read(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct error error;
        struct traffic traffic = {SED_BUS_8080,  seed,          .pages = 8,
                                  .columns = 12, .stray = true, .omitted = SED_CS1_N};
        assert_in_doubt(traffic, "sed1565", "--pin rd_n=SIGNAL");
        traffic.reads = true;
        assert_int_equal(guess(&traffic, "sed1565", true, &error),
                         moving_pins(&traffic) & ~SED_CS1_N);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_bus_is_found_among_other_signals),
        cmocka_unit_test(what_cannot_be_told_gets_a_placeholder),
        cmocka_unit_test(blank_data_are_not_taken_for_reads),
        cmocka_unit_test(a_pulsing_rw_is_not_taken_for_the_select),
        cmocka_unit_test(a_stray_pulse_is_not_taken_for_a_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
