/* Each finding that traffic alone can cause, on every kind of chip and bus where it applies, beside
 * the correct traffic that comes nearest to it. */
#include "model/ratings.h"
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
} chips[] = {
    {"sed1500", "a=7F D:FE D:FE D:FE " COMMAND_1500("FE")},
    {"sed1520aa", "C:B8 C:AF"},
    {"sed1526", "C:B7 C:AF"},
    {"sed1565", "C:2F C:24 C:AF"},
    {"sed1575", "C:AB C:2F C:24 C:AF"},
    {"st7565r", "C:2F C:AF"},
    {"st7567", "C:2F C:AF"},
    {"uc1701", "C:2F C:AF"},
    {"sbn1661", "C:AF"},
};

/* A bit for each of those. */
enum {
    IN_1500 = 1 << 0,
    IN_1520 = 1 << 1,
    IN_1526 = 1 << 2,
    IN_1565 = 1 << 3,
    IN_1575 = 1 << 4,
    ST7565R = 1 << 5,
    ST7567 = 1 << 6,
    UC1701 = 1 << 7,
    SBN1661 = 1 << 8,
    LIKE_1520 = IN_1520 | IN_1526,
    LIKE_1565 = IN_1565 | IN_1575,
    WITH_COMMANDS = LIKE_1520 | LIKE_1565,
    COPIES = ST7565R | ST7567 | UC1701,
};

/* The chip's set-up commands go between `before` and `after`, unless `after` is NULL. */
static const struct scenario {
    unsigned chips;
    unsigned buses;
    const char *before;
    const char *after;
    const char *findings;
    const char *says; /* in the first one's message */
} scenarios[] = {
    {WITH_COMMANDS, ANY, "reset", "D:01 D:02 C:E0 D:03 C:EE C:EE", "", NULL},
    {IN_1500, ANY, "", "a=29 D:01 R:01 a=69 D:02 R:02 a=28 R:77", "", NULL},

    /* Resets */
    {WITH_COMMANDS, ANY, "", "", "no-reset", "no signal for"},
    {IN_1520, ANY, "", "reset", "display-off", "undone by the hardware reset"},
    {WITH_COMMANDS, ANY, "assert + C:AF D:01 release +", "", "held-in-reset", "wait"},
    {LIKE_1565 | IN_1526, PARALLEL, "assert + S:x S:x release +", "S:x", "", NULL},
    {LIKE_1565, PARALLEL, "assert + S:F0 release +", "", "", NULL},
    {LIKE_1565, PARALLEL, "reset assert + S:60 release +", "", "read-mismatch", "gives F0"},
    {IN_1520, PARALLEL, "assert + release +10 write + end +", "", "held-in-reset", "resting level"},
    {IN_1520, PARALLEL, "reset C:AF assert + S:FF S:FF S:FF release +", "", "", NULL},
    {IN_1520, PARALLEL, "reset C:AF assert + C:AF release +", "", "held-in-reset", NULL},
    {IN_1526, ANY, "assert + C:AF", NULL, "no-traffic held-in-reset", "SR1 and SR2 never rose"},
    {IN_1565, ANY, "assert + C:AF", NULL, "no-traffic held-in-reset", "/RES never rose"},
    {WITH_COMMANDS, PARALLEL, "write +1 end + C:EF reset", "", "power-up-noise", "faults came"},
    {WITH_COMMANDS, ANY, "C:EF reset", "", "power-up-noise", "1 fault came"},
    {LIKE_1565 | IN_1526, SERIAL, "bits:3 cs=1 + cs=0 reset", "", "power-up-noise",
     "with partial-byte"},
    {WITH_COMMANDS, ANY, "C:EF C:AF reset", "", "unknown-command", NULL},
    {LIKE_1565, I8080, "wr=0 + assert + cs=1 + release + wr=1 + cs=0 reset", "", "", NULL},

    /* The bus */
    {LIKE_1565, I8080, "reset", "c86=1 + C:AF", "wrong-bus", "Give it c86 low and ps high"},
    {LIKE_1565, SERIAL, "reset ps=1 + C:AF ps=0 +", "", "wrong-bus", "Give it ps low."},
    {IN_1520, M6800, "res=0 +", "", "no-traffic wrong-bus", "does not use the bus"},
    {IN_1526, M6800, "reset", "sr1=0 + C:AF", "wrong-bus", "sr1 high and sr2 high"},
    {IN_1526, M6800, "assert + sr2=1 + sr1=1 +", "", "illegal-setting", "SR2 rose before SR1"},
    {IN_1526, M6800, "assert + sr1=1 + sr2=1 +", "", "", NULL},
    {IN_1526, M6800, "reset", "sr1=0 + sr2=0 +50000 release + C:B7 C:AF", "", NULL},
    {LIKE_1565, ANY, "reset", "cls=0", "illegal-setting", "cls"},
    {LIKE_1565, ANY, "reset C:E3 assert + cls=0 + release +", "", "", NULL},
    {LIKE_1565 | IN_1526, SERIAL, "reset", "bits:7 cs=1", "partial-byte", "after 7 of"},
    {LIKE_1565 | IN_1526, SERIAL, "reset", "cs=1 + bits:3 cs=0 + bits:8 cs=1", "", NULL},
    {LIKE_1565 | IN_1526, SERIAL, "reset", "a0=1 scl=0 si=x + scl=1 + bits:7", "undriven-pin",
     "on si,"},
    {LIKE_1565 | IN_1526, SERIAL, "reset", "a0=x + bits:8", "undriven-pin", "on a0,"},
    {LIKE_1565 | IN_1526, SERIAL, "reset", "a0=x + bits:4 a0=1 + bits:4 si=x", "", NULL},
    {WITH_COMMANDS, PARALLEL, "reset", "D:x", "undriven-pin", "d0 and other"},
    {WITH_COMMANDS, M6800, "reset", "d=AF wr=x + rd=1 + rd=0", "undriven-pin", "on rw,"},
    {WITH_COMMANDS, PARALLEL, "reset", "a0=x d=AF + write + end", "undriven-pin", "on a0,"},

    /* Commands */
    {WITH_COMMANDS, ANY, "reset", "C:EF", "unknown-command", "EF is not a command"},
    {LIKE_1565, ANY, "reset", "C:F8", "unknown-command", "test code"},
    {IN_1565, ANY, "reset", "C:AB", "unknown-command", "--part sed1575"},
    {LIKE_1565, ANY, "reset", "C:AD C:03", "", NULL},
    {WITH_COMMANDS, ANY, "reset", "C:E0 C:01", "illegal-setting", "read-modify-write"},
    {IN_1526, ANY, "reset C:B5", "", "illegal-setting", "Send B7"},
    {LIKE_1565 | IN_1526, ANY, "reset", "C:B4 C:B6 C:B7", "", NULL},
    {LIKE_1565, ANY, "reset", "C:B9 D:00", "illegal-setting", "Page 9"},
    {LIKE_1565, ANY, "reset", "C:B8 D:00 C:B9", "", NULL},

    /* Data */
    {IN_1520, ANY, "reset D:00", "", "page-not-set", "never sent"},
    {IN_1520, ANY, "reset", "C:E2 D:00", "page-not-set", "the reset command"},
    {IN_1526, ANY, "reset D:00", "", "", NULL},
    {LIKE_1520, ANY, "reset", "C:4F D:00 D:00", "column-overflow", "column, 79,"},
    {IN_1565, ANY, "reset", "C:18 C:03 D:00 D:00", "column-overflow", "column, 131,"},
    {IN_1575, ANY, "reset", "C:1C C:07 D:00 D:00", "column-overflow", "column, 199,"},
    {LIKE_1520, PARALLEL, "reset", "C:4F D:05 C:4F R:x R:05", "", NULL},
    {IN_1565, PARALLEL, "reset", "C:18 C:03 D:05 C:03 R:x R:05", "", NULL},
    {LIKE_1520, PARALLEL, "reset", "C:4F R:x R:x R:x", "column-overflow", "was read"},
    {WITH_COMMANDS, PARALLEL, "reset", "D:05 C:00 C:E0 R:99 R:05 D:06 R:x S:x R:77 D:00 C:EE", "",
     NULL},
    {WITH_COMMANDS, PARALLEL, "reset", "R:x D:00", "lone-dummy-read", NULL},
    {WITH_COMMANDS, PARALLEL, "reset", "R:x S:x", "lone-dummy-read", NULL},
    {WITH_COMMANDS, PARALLEL, "reset", "D:05 C:00 R:x R:04", "read-mismatch", "column 0 shows 04"},
    {WITH_COMMANDS, PARALLEL, "reset", "S:FF", "read-mismatch", "the status"},
    {LIKE_1565 | IN_1520, PARALLEL, "reset", "S:40", "", NULL},
    {WITH_COMMANDS, PARALLEL, "reset", "a0=0 reading d=FF + read +69 end", "short-read", "69 ns"},
    {LIKE_1565, PARALLEL, "reset", "a0=0 reading d=40 + read +70 end d=x", "", NULL},
    {IN_1526, I8080, "reset", "a0=0 d=FF + read +79 end", "short-read", "take 80 ns"},

    /* The screen at the end */
    {WITH_COMMANDS, ANY, "reset", "C:AE", "display-off", "AE came at"},
    {IN_1520, ANY, "reset C:B8", NULL, "display-off", "never sent"},
    {IN_1520 | IN_1565, ANY, "reset", "C:AE C:A5", "display-off", "Send A4 and then AF"},
    {IN_1526, ANY, "reset", "C:AE C:A5 C:A4 C:AF", "supply-off", "power save"},
    {IN_1565, ANY, "reset", "C:AD C:03 C:AE C:A5", "display-off", NULL},
    {WITH_COMMANDS | COPIES, ANY, "reset", "C:A5", "", NULL}, /* a lamp test */
    {IN_1575, ANY, "reset", "C:A8", "display-off", "standby"},
    {IN_1575, ANY, "reset", "C:A9", "display-off", "in sleep"},
    {IN_1575, ANY, "reset", "C:A9 C:E1", "", NULL},
    {IN_1575, ANY, "reset C:2F C:24 C:AF", NULL, "clock-stopped", "Send AB"},
    {IN_1575, ANY, "cls=0 reset C:2F C:24 C:AF", NULL, "", NULL},
    {IN_1526, ANY, "reset", "C:E7", "", NULL},
    {LIKE_1565, ANY, "reset", "C:2E", "supply-off", "the follower off. Send 2F"},
    {IN_1526, ANY, "reset C:AF", NULL, "supply-off", "never sent. Send B7"},
    {LIKE_1565 | IN_1526, ANY, "ms=0 reset C:AF", NULL, "", NULL},
    {LIKE_1565, ANY, "ms=0 dof=0 reset C:AF", NULL, "display-off", "/DOF"},
    {LIKE_1565, ANY, "reset", "C:E2", "ratio-not-set", "undone by the reset command"},
    {LIKE_1565, ANY, "irs=0 reset", "C:E2", "", NULL},
    {IN_1565, ANY, "reset", "C:20 C:81 C:00", "supply-range contrast", "Raise the ratio"},

    /* No traffic, and what was seen in its place */
    {WITH_COMMANDS | IN_1500 | COPIES, ANY, "+", NULL, "no-traffic", "None of its bus pins"},
    {LIKE_1565, SERIAL, "reset si=1 + si=0", NULL, "no-traffic", "SCL never moved"},
    {LIKE_1565, I8080, "reset d=55", NULL, "no-traffic", "/WR and /RD never moved"},
    {LIKE_1565, M6800, "reset d=55", NULL, "no-traffic", "E never moved"},
    {LIKE_1565, ANY, "reset cs=1 + C:AF cs=0", NULL, "no-traffic", "moved, but made no access"},
    {LIKE_1565, SERIAL, "reset bits:5 cs=1", NULL, "no-traffic partial-byte", "more than 5 of"},
    {LIKE_1565, ANY, "reset assert + C:AF release", NULL, "no-traffic held-in-reset",
     "Every byte came"},

    /* Causes, and the consequences that fold under them */
    {IN_1565, ANY, "assert + C:2F C:24 C:AF release + D:01", NULL, "held-in-reset", NULL},
    {IN_1565, ANY, "assert + C:2F release + C:24 C:AF", NULL, "held-in-reset", NULL},
    {IN_1526, ANY, "assert + C:B7 release + C:AF", NULL, "held-in-reset", NULL},
    {IN_1565, ANY, "assert + C:E3 release + C:24 C:AF", NULL, "held-in-reset supply-off", NULL},
    {LIKE_1565 | IN_1526, ANY, "reset", "reset D:01", "display-off",
     "undone by the hardware reset"},
    {LIKE_1565, ANY, "reset", "assert", "display-off", "still in reset"},
    {LIKE_1565 | IN_1526, ANY, "C:00 D:01", NULL, "no-reset", "--preset"},
    {IN_1526, ANY, "reset", "C:AE C:A5", "display-off", "power save"},
    {IN_1565, ANY, "reset C:A2 C:24", NULL, "display-off supply-off", "never sent"},
    {LIKE_1565, ANY, "reset C:00 C:00 D:00 D:00", NULL, "display-off", "all zeros"},
    {LIKE_1565, ANY, "reset C:FF C:FF D:FF D:FF", NULL, "display-off", "all ones"},
    {IN_1565, ANY, "reset C:45 C:F4 C:24 C:F5", NULL, "display-off", "reverse order"},
    {IN_1565, PARALLEL,
     "reset C:A2 C:27 C:25 C:A7 D:F7 D:00 D:00 D:00 D:00 D:00 D:00 D:00 D:00 D:00 D:00 D:00", NULL,
     "display-off", "d3 was low in every byte, so AF came as A7"},
    {IN_1565, PARALLEL, "reset S:2F S:AF R:55", NULL, "read-mismatch display-off", "meant as one"},
    {IN_1565, I8080, "reset cs=1 + rd=0 + d=2F cs=0 + wr=0 + wr=1 + d=AF wr=0 + wr=1 + cs=1", NULL,
     "read-mismatch illegal-setting", "/RD is high"},
    {IN_1565, ANY, "reset D:2F D:24 D:AF C:EF", NULL, "display-off", "AF came as data"},
    {LIKE_1565, SERIAL, "reset", "cs=1 + cs=0 + bits:17 cs=1", "partial-byte", "idle level"},
    {IN_1565, SERIAL, "reset cs=1 + cs=0 + bits:1 C:AF C:AF cs=1", NULL, "partial-byte",
     "17 times"},
    {IN_1565, SERIAL, "reset bits:1 C:2F C:24 C:AF", NULL, "partial-byte", "25 times"},
    {IN_1565, SERIAL, "reset", "bits:1", "", NULL},
    {IN_1565, SERIAL,
     "reset C:2F C:24 scl=0 si=1 + scl=1 + bits:1 scl=0 si=1 + scl=1 + bits:1 a0=1 scl=0 si=1 + "
     "scl=1 + scl=0 + scl=1 + scl=0 + scl=1 + scl=0 + scl=1",
     NULL, "display-off", "AF came as data"},
    {IN_1565, ANY, "D:12 D:AF C:B1 D:01", NULL, "no-reset", "--preset"},
    {UC1701, ANY, "C:B0 D:12", NULL, "display-off", "--preset"},
    {IN_1565, SERIAL, "reset", "a0=1 scl=0 si=1 + scl=1 + a0=0 + bits:7", "unknown-command",
     "A0 fell inside"},
    {IN_1565, SERIAL, "assert + bits:3 release + C:2F C:24 C:AF bits:5 cs=1", NULL, "partial-byte",
     "reset ended inside a byte"},
    {IN_1565, SERIAL, "assert + C:A2 bits:7 release + bits:1 C:2F C:24 C:AF cs=1", NULL,
     "held-in-reset", NULL},
    {IN_1565, PARALLEL, "reset C:x C:x C:x D:01", NULL, "undriven-pin", "on d0"},
    {IN_1565, PARALLEL, "reset C:2F C:24 D:x D:x D:x", NULL, "display-off undriven-pin", NULL},
    {IN_1565, I8080, "reset cs=1 + rd=0 + cs=0 + wr=0 + wr=1 + wr=0 + wr=1", NULL,
     "no-traffic illegal-setting", "tie /RD high"},
    {IN_1565, ANY, "reset", "C:18 C:03 C:E0 D:00 C:10 D:00", "illegal-setting", NULL},

    /* Operands, strobes and contrast */
    {LIKE_1565 | COPIES, ANY, "reset", "C:81 C:60", "operand-range", "acts as 20"},
    {LIKE_1565, ANY, "reset", "C:81 D:60", "operand-range", "may be missing"},
    {LIKE_1565, ANY, "reset", "C:AD C:04", "operand-range", "bits 03"},
    {WITH_COMMANDS, I8080, "reset", "a0=1 + rd=0 wr=0 + end", "illegal-setting", "low together"},
    {WITH_COMMANDS, I8080, "reset", "a0=1 cs=1 + rd=0 wr=0 + end", "", NULL},
    {IN_1565, ANY, "reset", "C:2B", "supply-off", "give --vout"},
    {IN_1565, ANY, "reset", "C:22 C:81 C:08", "contrast", "at ratio 2 and volume 8"},
    {IN_1565, ANY, "reset", "C:22 C:81 C:08 C:AE", "display-off", NULL},
    {IN_1565, ANY, "reset", "C:A3 C:27 C:81 C:3F", "", NULL},

    /* The compatible chips */
    {IN_1565, ANY, "reset", "C:F8 C:00", "unknown-command", "--part st7565r"},
    {IN_1565, ANY, "reset", "C:E0 C:10", "illegal-setting", "--part st7565r"},
    {COPIES, ANY, "reset", "C:F8 C:00 C:E0 C:10 C:01 D:00 C:E2", "", NULL},
    {ST7567, ANY, "reset", "C:AC", "unknown-command", "--part st7565r"},
    {COPIES, ANY, "reset", "C:18 C:03 D:00", "", NULL},
    {ST7565R | ST7567, ANY, "reset", "C:18 C:03 D:00 D:00", "column-overflow", "wraps to 0"},
    {UC1701, ANY, "reset", "C:18 C:03 D:00 D:00", "column-overflow", "neither wraps"},
    {UC1701, ANY, "reset", "C:FA C:92 C:18 C:03 D:00 D:00", "", NULL},
    {UC1701, ANY, "", "", "", NULL},
    {ST7565R, PARALLEL, "reset", "S:00 S:40 S:80", "", NULL},
    {ST7565R, PARALLEL, "reset", "S:20", "read-mismatch", "the status"},
    {ST7567, PARALLEL, "reset", "S:40", "read-mismatch", "gives 00"},
    {SBN1661, ANY, "reset", "D:00", "", NULL},
    {SBN1661, ANY, "reset", "C:4F D:00 D:00", "column-overflow", "wraps to 0"},
    {SBN1661, ANY, "reset", "C:E0 C:01", "illegal-setting", "read-modify-write"},

    /* The SED1500 */
    {IN_1500, ANY, "D:00", "", "illegal-setting", "transfer mode"},
    {IN_1500, ANY, "a=7F D:x D:x D:x " COMMAND_1500("FE"), NULL, "", NULL},
    {IN_1500, ANY, "a=7F D:0F D:0F D:0F a=78 D:08 cs=1", NULL, "", NULL},
    {IN_1500, ANY, "", "a=7F D:FE a=00 D:FE", "illegal-setting", "Raise /CS"},
    {IN_1500, ANY, "", "a=7F D:FE a=00 R:x", "illegal-setting", "write-only"},
    {IN_1500, ANY, "", COMMAND_1500("06"), "unknown-command", "06 went"},
    {IN_1500, ANY, "", COMMAND_1500("FD"), "display-off", "Write FC"},
    {IN_1500, ANY, "", "a=2A D:00", "column-overflow", "Address 2A"},
    {IN_1500, ANY, "", "D:05 R:04", "read-mismatch", "address 00"},
    {IN_1500, ANY, "", "D:05 a=01 D:06 read + a=00 +799 end", "short-read", "799 ns"},
    {IN_1500, ANY, "", "D:05 a=01 D:06 read +799 a=00 d=05 + end", "short-read", "799 ns"},
    {IN_1500, ANY, "", "D:05 a=01 D:06 read +800 a=00 d=05 +800 end", "", NULL},
    {IN_1500, ANY, "", "D:05 d=00 + read +799 end", "short-read", "take 800 ns"},
    {IN_1500, ANY, "", COMMAND_1500("FC") "D:01 D:02 R:F1 R:F2", "", NULL},
    {IN_1500, ANY, "", COMMAND_1500("FC") "D:01 cs=1", "partial-byte", "nibbles"},
    {IN_1500, ANY, "", "a=x D:00", "undriven-pin", "on a0 and"},
    {IN_1500, ANY, "", COMMAND_1500("FA") "D:x a=x D:00", "", NULL},
    {IN_1500, ANY, "", COMMAND_1500("F8") "D:x a=x D:00 D:00 D:00", "undriven-pin", "on a0 and"},
};

static const char *first_message(const struct probe *probe)
{
    enum finding_id id = 0;
    while (probe_finding(probe, id) == NULL) {
        id++;
    }
    return probe_finding(probe, id)->message;
}

static void play(const struct scenario *scenario, size_t chip, enum sed_bus bus)
{
    struct probe probe;
    probe_open(&probe, chips[chip].part, bus,
               sed_part_find(chips[chip].part)->ratings->default_vdd);
    probe_play(&probe, "%s", scenario->before);
    if (scenario->after != NULL) {
        probe_play(&probe, "%s + %s", chips[chip].set_up, scenario->after);
    }
    if (strcmp(probe_finish(&probe), scenario->findings) != 0 ||
        (scenario->says != NULL && strstr(first_message(&probe), scenario->says) == NULL)) {
        fail_msg("%s on %s, \"%s\" then \"%s\": found \"%s\" %s", chips[chip].part,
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
        for (size_t chip = 0; chip < COUNT_OF(chips); chip++) {
            for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
                if ((scenarios[i].chips >> chip & scenarios[i].buses >> bus & 1) != 0 &&
                    sed_part_has_bus(sed_part_find(chips[chip].part), bus)) {
                    play(&scenarios[i], chip, bus);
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
