/* The findings that depend on the board: its supply, its other chips, a preset, the bindings, the
 * sample rate and the picture. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

#define SET_UP "reset C:2F C:24 C:AF "

static void assert_says(const struct findings *findings, enum finding_id id, const char *words)
{
    const struct finding_cause *cause = findings_first(findings, FINDING_BIT(id));
    const char *message = cause != NULL ? cause->message : "";
    if (strstr(message, words) == NULL) {
        fail_msg("%s lacks \"%s\": %s", finding_name(id), words, message);
    }
}

static void expect(struct probe *probe, const char *findings)
{
    assert_string_equal(probe_finish(probe), findings);
    probe_close(probe);
}

static void supplies_from_outside(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        struct sed_supply_board supply;
        const char *commands;
        const char *findings;
        const char *range_says;
    } cases[] = {
        {"sed1565", {.external_v5 = -9}, "", "", ""},
        {"sed1526", {.external_v5 = -6}, "", "", ""},
        {"sed1565", {.external_vout = -12}, "C:2B C:24", "", ""},
        {"sed1565", {.external_vout = -12}, "C:29 C:24", "supply-off", ""},
        {"sed1565", {.external_v5 = -17}, "", "supply-range", "operating limit of -16.0 V"},
        {"sed1520", {.external_v5 = -17}, "", "supply-range", "Lower the external supply"},
        {"sed1565", {.boost = 4}, "C:2F C:24", "supply-range", "absolute maximum"},
        {"sed1526", {.ra_ohms = 1e7}, "C:B7", "supply-range", "Raise the resistors"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, cases[i].part, SED_BUS_8080, 5);
        probe.config.supply = cases[i].supply;
        probe.config.supply.vdd = 5;
        probe_play(&probe, "reset %s C:AF", cases[i].commands);
        expect(&probe, cases[i].findings);
        assert_says(&probe.findings, FINDING_SUPPLY_RANGE, cases[i].range_says);
    }
}

static void slaves_must_match_their_master(void **state)
{
    (void)state;
    static const struct {
        const char *master;
        const char *master_gets;
        const char *slave;
        const char *slave_gets;
        const char *findings;
    } cases[] = {
        {"sed1520", "C:A8", "sed1521", "", "illegal-setting"},
        {"sed1520", "C:A8", "sed1521", "C:A8", ""},
        {"sed1520aa", "C:A8", "sed1521aa", "", ""},
        {"sed1520aa", "", "sed1520aa", "C:A8", "illegal-setting"},
        {"sed1526", "C:AB", "sed1526", "", "illegal-setting"},
        {"sed1528", "C:A8", "sed1528", "", ""},
        {"sed1565", "", "sed1565", "", ""},
        {"sed1575", "", "sed1575", "", ""},
        {"sed1575", "cls=0", "sed1575", "", "illegal-setting"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe master;
        struct probe slave;
        probe_open(&master, cases[i].master, SED_BUS_8080, 5);
        probe_open(&slave, cases[i].slave, SED_BUS_8080, 5);
        slave.master = &master.model;
        probe_play(&master, "%s", cases[i].master_gets);
        probe_play(&slave, "ms=0 reset %s C:AF", cases[i].slave_gets);
        expect(&slave, cases[i].findings);
        probe_close(&master);
    }
}

static void a_stopped_cl_pin_starves_the_slaves(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1526", SED_BUS_8080, 5);
    probe.config.chip_count = 2;
    probe_play(&probe, "reset C:B7 C:AF C:E7");
    expect(&probe, "clock-stopped");
}

static void a_preset_stands_for_the_reset_and_the_set_up(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1575", SED_BUS_SERIAL, 5);
    probe_power_up(&probe, "");
    for (const char *command = "\xAB\x2F\x22\xAF"; *command != '\0'; command++) {
        sed_chip_write(&probe.model, 0, (uint8_t)*command);
        advisor_preset(probe.advisor);
    }
    probe_play(&probe, "D:01");
    expect(&probe, "");
}

static void no_reset_says_whether_the_pin_was_captured(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 3.3);
    probe.config.chips[0].bound = SED_RES;
    probe_play(&probe, "C:2F C:24 C:AF");
    expect(&probe, "no-reset");
    assert_says(&probe.findings, FINDING_NO_RESET, "Pulse /RES low for 1 us");
}

static void reads_are_compared_only_where_the_input_shows_them(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.chips[0].bound = 0xF0;
    probe.config.resolution = 10 * SED_NS;
    probe_play(&probe, SET_UP "S:4F d=FF + read +61 end + read +79 end");
    expect(&probe, "");
}

static void the_strobes_show_another_bus(void **state)
{
    (void)state;
    static const struct {
        enum sed_bus chip;
        const char *power_up;
        const char *access;
        const char *says;
    } cases[] = {
        {SED_BUS_6800, "e=1 rw=1", "wr=0 + wr=1", "that of the 8080 bus"},
        {SED_BUS_8080, "e=0 rw=0", "e=1 + e=0", "that of the 6800 bus"},
        {SED_BUS_8080, "", "bits:8", "that of the serial bus"},
        {SED_BUS_SERIAL, "", "wr=0 + wr=1", "that of the 8080 bus"},
        {SED_BUS_SERIAL, "e=0 rw=0", "e=1 + e=0", "that of the 6800 bus"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct probe probe;
        probe_open(&probe, "sed1565", cases[i].chip, 5);
        probe_power_up(&probe, cases[i].power_up);
        for (int access = 0; access < 8; access++) {
            probe_play(&probe, "%s", cases[i].access);
        }
        probe_finish(&probe);
        assert_says(&probe.findings, FINDING_WRONG_BUS, cases[i].says);
        probe_close(&probe);
    }
}

static void spi_mode_needs_most_changes_to_be_early(void **state)
{
    (void)state;
    for (int early = 4; early <= 5; early++) {
        struct probe probe;
        probe_open(&probe, "sed1565", SED_BUS_SERIAL, 5);
        probe_play(&probe, "a0=1 si=1 + ");
        for (int bit = 0; bit < 8; bit++) {
            probe_play(&probe, "scl=0 + scl=1 +%d si=%d", bit < early ? 49 : 50, bit % 2);
        }
        probe_finish(&probe);
        assert_int_equal(probe.findings.by_id[FINDING_SPI_MODE].count, early == 5);
        probe_close(&probe);
    }
}

static void repeats_fold_into_a_count(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1526", SED_BUS_SERIAL, 5);
    probe_play(&probe, "assert + C:01 C:02 C:03 bits:7 release + C:B7 C:AF C:EF C:ED");
    expect(&probe, "held-in-reset unknown-command");
    assert_int_equal(probe.findings.by_id[FINDING_HELD_IN_RESET].count, 3);
    assert_int_equal(probe.findings.by_id[FINDING_UNKNOWN_COMMAND].count, 2);
    assert_says(&probe.findings, FINDING_UNKNOWN_COMMAND, "EF is");
}

static void hear(void *context, enum finding_id id, const char *message)
{
    assert_int_equal(id, FINDING_MISMATCH);
    *(char *)context = *message;
}

static void a_listener_hears_each_repeat(void **state)
{
    (void)state;
    char heard = 0;
    struct findings findings = {.on_finding = hear, .context = &heard};
    findings_add(&findings, FINDING_MISMATCH, 1, "a");
    findings_add(&findings, FINDING_MISMATCH, 2, "b");
    assert_int_equal(heard, 'b');
    assert_string_equal(findings.causes[0].message, "a");
    assert_int_equal(findings.causes[0].time, 1);
}

static void unwritten_dots_count_but_not_icons(void **state)
{
    (void)state;
    struct findings findings = {0};
    struct picture picture = picture_make(8, 4);
    *picture_dot(&picture, 0, 3) = (struct dot){.unwritten = true, .icon = true};
    advise_on_picture(&findings, 0, &picture);
    assert_int_equal(findings.by_id[FINDING_UNWRITTEN_PIXELS].count, 0);
    picture_dot(&picture, 6, 1)->unwritten = true;
    picture_dot(&picture, 2, 2)->unwritten = true;
    advise_on_picture(&findings, 0, &picture);
    assert_says(&findings, FINDING_UNWRITTEN_PIXELS, "2 dots, within x 2-6 and y 1-2,");
    picture_free(&picture);
}

static void undersampled_names_the_rate_that_is_needed(void **state)
{
    (void)state;
    struct probe probe;
    probe_open(&probe, "sed1565", SED_BUS_8080, 5);
    probe.config.resolution = 100 * SED_NS;
    probe_play(&probe, SET_UP);
    probe_violated(&probe);
    advise_on_sampling(&probe.findings, &probe.timing, probe.config.resolution);
    assert_int_equal(probe.findings.by_id[FINDING_UNDERSAMPLED].count, 0);
    probe_play(&probe, "write +100 end d=00");
    probe_violated(&probe);
    advise_on_sampling(&probe.findings, &probe.timing, probe.config.resolution);
    assert_says(&probe.findings, FINDING_UNDERSAMPLED, "tCCLW, tDH8. Capture at 100 MS/s");
    probe_close(&probe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(supplies_from_outside),
        cmocka_unit_test(slaves_must_match_their_master),
        cmocka_unit_test(a_stopped_cl_pin_starves_the_slaves),
        cmocka_unit_test(a_preset_stands_for_the_reset_and_the_set_up),
        cmocka_unit_test(no_reset_says_whether_the_pin_was_captured),
        cmocka_unit_test(reads_are_compared_only_where_the_input_shows_them),
        cmocka_unit_test(the_strobes_show_another_bus),
        cmocka_unit_test(spi_mode_needs_most_changes_to_be_early),
        cmocka_unit_test(repeats_fold_into_a_count),
        cmocka_unit_test(a_listener_hears_each_repeat),
        cmocka_unit_test(unwritten_dots_count_but_not_icons),
        cmocka_unit_test(undersampled_names_the_rate_that_is_needed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
