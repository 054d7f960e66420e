/* Each finding that traffic alone can cause, on every family and bus where it applies, beside the
 * correct traffic that comes nearest to it. */
#include "sim/base/memory.h"
#include "tb/support/probe.h"
#include "tb/support/unit.h"

#include <string.h>

enum {
    I8080 = 1 << SED_BUS_8080,
    M6800 = 1 << SED_BUS_6800,
    SERIAL = 1 << SED_BUS_SERIAL,
    PARALLEL = I8080 | M6800,
    ANY = PARALLEL | SERIAL,
};

#define COMMAND_1500(CODE) "a=7F D:" CODE " cs=1 + cs=0 a=00 + "

static const struct {
    const char *part;
    const char *set_up;
} families[SED_FAMILY_COUNT] = {
    {"sed1500", "a=7F D:FE D:FE D:FE " COMMAND_1500("FE")},
    {"sed1520aa", "C:B8 C:AF"},
    {"sed1526", "C:B7 C:AF"},
    {"sed1565", "C:2F C:24 C:AF"},
    {"sed1575", "C:AB C:2F C:24 C:AF"},
};

/* The family's set-up commands go between `before` and `after`, unless `after` is NULL. */
static const struct scenario {
    unsigned families;
    unsigned buses;
    const char *before;
    const char *after;
    const char *findings;
    const char *says; /* in the first one's message */
} scenarios[] = {
    {SED_WITH_COMMANDS, ANY, "reset", "D:01 D:02 C:E0 D:03 C:EE C:EE", "", NULL},
    {SED_IN_1500, ANY, "", "a=29 D:01 R:01 a=69 D:02 R:02 a=28 R:77", "", NULL},

    /* Resets */
    {SED_WITH_COMMANDS, ANY, "", "", "no-reset", "no signal for"},
    {SED_IN_1520, ANY, "", "reset", "display-off", "undone by the hardware reset"},
    {SED_WITH_COMMANDS, ANY, "assert + C:AF D:01 release +", "", "held-in-reset", "wait"},
    {SED_LIKE_1565 | SED_IN_1526, PARALLEL, "assert + S:x S:x release +", "S:x", "", NULL},
    {SED_LIKE_1565, PARALLEL, "assert + S:F0 release +", "", "", NULL},
    {SED_LIKE_1565, PARALLEL, "reset assert + S:60 release +", "", "read-mismatch", "gives F0"},
    {SED_IN_1520, PARALLEL, "assert + release +10 write + end +", "", "held-in-reset",
     "resting level"},
    {SED_IN_1520, PARALLEL, "reset C:AF assert + S:FF S:FF S:FF release +", "", "", NULL},
    {SED_IN_1520, PARALLEL, "reset C:AF assert + C:AF release +", "", "held-in-reset", NULL},
    {SED_IN_1526, ANY, "assert + C:AF", NULL, "held-in-reset display-off supply-off", "SR1 or SR2"},
    {SED_IN_1565, ANY, "assert + C:AF", NULL, "held-in-reset display-off supply-off ratio-not-set",
     "/RES"},
    {SED_WITH_COMMANDS, PARALLEL, "write +1 end + C:EF reset", "", "power-up-noise", "faults came"},
    {SED_WITH_COMMANDS, ANY, "C:EF reset", "", "power-up-noise", "1 fault came"},
    {SED_LIKE_1565 | SED_IN_1526, SERIAL, "bits:3 cs=1 + cs=0 reset", "", "power-up-noise",
     "with partial-byte"},
    {SED_WITH_COMMANDS, ANY, "C:EF C:AF reset", "", "unknown-command", NULL},

    /* The bus */
    {SED_LIKE_1565, I8080, "reset", "c86=1 + C:AF", "wrong-bus", "C86 low"},
    {SED_LIKE_1565, SERIAL, "reset ps=1 + C:AF ps=0 +", "", "wrong-bus", "P/S low"},
    {SED_IN_1520, M6800, "res=0 +", "", "wrong-bus display-off", "RES resting high"},
    {SED_IN_1526, M6800, "reset", "sr1=0 + C:AF", "wrong-bus", "SR1 and SR2 high"},
    {SED_IN_1526, M6800, "assert + sr2=1 + sr1=1 +", "", "illegal-setting", "SR2 rose before SR1"},
    {SED_IN_1526, M6800, "assert + sr1=1 + sr2=1 +", "", "", NULL},
    {SED_IN_1526, M6800, "reset", "sr1=0 + sr2=0 +50000 release + C:B7 C:AF", "", NULL},
    {SED_LIKE_1565, ANY, "reset", "cls=0", "illegal-setting", "cls"},
    {SED_LIKE_1565, ANY, "reset C:E3 assert + cls=0 + release +", "", "", NULL},
    {SED_LIKE_1565 | SED_IN_1526, SERIAL, "reset", "bits:7 cs=1", "partial-byte", "after 7 of"},
    {SED_LIKE_1565 | SED_IN_1526, SERIAL, "reset", "cs=1 + bits:3 cs=0 + bits:8 cs=1", "", NULL},
    {SED_LIKE_1565 | SED_IN_1526, SERIAL, "reset", "a0=1 scl=0 si=x + scl=1 + bits:7",
     "undriven-pin", "on si,"},
    {SED_LIKE_1565 | SED_IN_1526, SERIAL, "reset", "a0=x + bits:8", "undriven-pin", "on a0,"},
    {SED_LIKE_1565 | SED_IN_1526, SERIAL, "reset", "a0=x + bits:4 a0=1 + bits:4 si=x", "", NULL},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "D:x", "undriven-pin", "d0 and other"},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "a0=x d=AF + write + end", "undriven-pin", "on a0,"},

    /* Commands */
    {SED_WITH_COMMANDS, ANY, "reset", "C:EF", "unknown-command", "EF is not a command"},
    {SED_LIKE_1565, ANY, "reset", "C:F8", "unknown-command", "test code"},
    {SED_IN_1565, ANY, "reset", "C:AB", "unknown-command", "SED1575"},
    {SED_LIKE_1565, ANY, "reset", "C:AD C:FF", "", NULL},
    {SED_WITH_COMMANDS, ANY, "reset", "C:E0 C:01", "illegal-setting", "read-modify-write"},
    {SED_IN_1526, ANY, "reset C:B5", "", "illegal-setting", "Send B7"},
    {SED_LIKE_1565 | SED_IN_1526, ANY, "reset", "C:B4 C:B6 C:B7", "", NULL},
    {SED_LIKE_1565, ANY, "reset", "C:B9 D:00", "illegal-setting", "Page 9"},
    {SED_LIKE_1565, ANY, "reset", "C:B8 D:00 C:B9", "", NULL},

    /* Data */
    {SED_IN_1520, ANY, "reset D:00", "", "page-not-set", "never sent"},
    {SED_IN_1520, ANY, "reset", "C:E2 D:00", "page-not-set", "E2"},
    {SED_IN_1526, ANY, "reset D:00", "", "", NULL},
    {SED_LIKE_1520, ANY, "reset", "C:4F D:00 D:00", "column-overflow", "column, 79,"},
    {SED_IN_1565, ANY, "reset", "C:18 C:03 D:00 D:00", "column-overflow", "column, 131,"},
    {SED_IN_1575, ANY, "reset", "C:1C C:07 D:00 D:00", "column-overflow", "column, 199,"},
    {SED_LIKE_1520, PARALLEL, "reset", "C:4F D:05 C:4F R:x R:05", "", NULL},
    {SED_IN_1565, PARALLEL, "reset", "C:18 C:03 D:05 C:03 R:x R:05", "", NULL},
    {SED_LIKE_1520, PARALLEL, "reset", "C:4F R:x R:x R:x", "column-overflow", "was read"},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "D:05 C:00 C:E0 R:99 R:05 D:06 R:x S:x R:77 D:00 C:EE",
     "", NULL},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "R:x D:00", "lone-dummy-read", NULL},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "R:x S:x", "lone-dummy-read", NULL},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "D:05 C:00 R:x R:04", "read-mismatch",
     "column 0 shows 04"},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "S:FF", "read-mismatch", "the status"},
    {SED_LIKE_1565 | SED_IN_1520, PARALLEL, "reset", "S:40", "", NULL},
    {SED_WITH_COMMANDS, PARALLEL, "reset", "a0=0 reading d=FF + read +69 end", "short-read",
     "69 ns"},
    {SED_LIKE_1565, PARALLEL, "reset", "a0=0 reading d=40 + read +70 end d=x", "", NULL},
    {SED_IN_1526, I8080, "reset", "a0=0 d=FF + read +79 end", "short-read", "take 80 ns"},

    /* The screen at the end */
    {SED_WITH_COMMANDS, ANY, "reset", "C:AE", "display-off", "AE came at"},
    {SED_IN_1520, ANY, "reset", NULL, "display-off", "never sent"},
    {SED_IN_1520 | SED_IN_1565, ANY, "reset", "C:AE C:A5", "display-off clock-stopped", NULL},
    {SED_IN_1526, ANY, "reset", "C:AE C:A5 C:A4 C:AF", "supply-off", "power save"},
    {SED_IN_1565, ANY, "reset", "C:AD C:03 C:AE C:A5", "display-off", NULL},
    {SED_IN_1575, ANY, "reset", "C:A8", "display-off", "standby"},
    {SED_IN_1575, ANY, "reset", "C:A9", "display-off clock-stopped", "sleep"},
    {SED_IN_1575, ANY, "reset", "C:A9 C:E1", "", NULL},
    {SED_IN_1575, ANY, "reset C:2F C:24 C:AF", NULL, "clock-stopped", "Send AB"},
    {SED_IN_1575, ANY, "cls=0 reset C:2F C:24 C:AF", NULL, "", NULL},
    {SED_IN_1526, ANY, "reset", "C:E7", "", NULL},
    {SED_LIKE_1565, ANY, "reset", "C:2E", "supply-off", "the follower off. Send 2F"},
    {SED_IN_1526, ANY, "reset C:AF", NULL, "supply-off", "never sent. Send B7"},
    {SED_LIKE_1565 | SED_IN_1526, ANY, "ms=0 reset C:AF", NULL, "", NULL},
    {SED_LIKE_1565, ANY, "ms=0 dof=0 reset C:AF", NULL, "display-off", "/DOF"},
    {SED_LIKE_1565, ANY, "reset", "C:E2", "ratio-not-set", "undone by the reset command E2"},
    {SED_LIKE_1565, ANY, "irs=0 reset", "C:E2", "", NULL},
    {SED_IN_1565, ANY, "reset", "C:20 C:81 C:00", "supply-range", "Raise the ratio"},

    /* The SED1500 */
    {SED_IN_1500, ANY, "D:00", "", "illegal-setting", "transfer mode"},
    {SED_IN_1500, ANY, "a=7F D:x D:x D:x " COMMAND_1500("FE"), NULL, "", NULL},
    {SED_IN_1500, ANY, "a=7F D:0F D:0F D:0F a=78 D:08 cs=1", NULL, "", NULL},
    {SED_IN_1500, ANY, "", "a=7F D:FE a=00 D:FE", "illegal-setting", "Raise /CS"},
    {SED_IN_1500, ANY, "", "a=7F D:FE a=00 R:x", "illegal-setting", "write-only"},
    {SED_IN_1500, ANY, "", COMMAND_1500("06"), "unknown-command", "06 went"},
    {SED_IN_1500, ANY, "", COMMAND_1500("FD"), "display-off", "Write FC"},
    {SED_IN_1500, ANY, "", "a=2A D:00", "column-overflow", "Address 2A"},
    {SED_IN_1500, ANY, "", "D:05 R:04", "read-mismatch", "address 00"},
    {SED_IN_1500, ANY, "", "D:05 a=01 D:06 read + a=00 +799 end", "", NULL},
    {SED_IN_1500, ANY, "", "D:05 d=00 + read +799 end", "short-read", "take 800 ns"},
    {SED_IN_1500, ANY, "", COMMAND_1500("FC") "D:01 D:02 R:F1 R:F2", "", NULL},
    {SED_IN_1500, ANY, "", COMMAND_1500("FC") "D:01 cs=1", "partial-byte", "nibbles"},
    {SED_IN_1500, ANY, "", "a=x D:00", "undriven-pin", "on a0 and"},
    {SED_IN_1500, ANY, "", COMMAND_1500("FA") "D:x a=x D:00", "", NULL},
    {SED_IN_1500, ANY, "", COMMAND_1500("F8") "D:x a=x D:00 D:00 D:00", "undriven-pin",
     "on a0 and"},
};

static const char *first_message(const struct probe *probe)
{
    enum finding_id id = 0;
    while (probe->findings.by_id[id].count == 0) {
        id++;
    }
    return findings_first(&probe->findings, FINDING_BIT(id))->message;
}

static void play(const struct scenario *scenario, enum sed_family family, enum sed_bus bus)
{
    struct probe probe;
    probe_open(&probe, families[family].part, bus, 5);
    probe_play(&probe, "%s", scenario->before);
    if (scenario->after != NULL) {
        probe_play(&probe, "%s + %s", families[family].set_up, scenario->after);
    }
    if (strcmp(probe_finish(&probe), scenario->findings) != 0 ||
        (scenario->says != NULL && strstr(first_message(&probe), scenario->says) == NULL)) {
        fail_msg("%s on %s, \"%s\" then \"%s\": found \"%s\" %s", families[family].part,
                 sed_bus_name(bus), scenario->before,
                 scenario->after != NULL ? scenario->after : "", probe.names,
                 *probe.names != '\0' ? first_message(&probe) : "");
    }
    probe_close(&probe);
}

static void each_scenario(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(scenarios); i++) {
        unsigned played = 0;
        for (enum sed_family family = 0; family < SED_FAMILY_COUNT; family++) {
            for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
                if ((scenarios[i].families >> family & scenarios[i].buses >> bus & 1) != 0 &&
                    sed_part_has_bus(sed_part_find(families[family].part), bus)) {
                    play(&scenarios[i], family, bus);
                    played++;
                }
            }
        }
        assert_true(played > 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_scenario)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
