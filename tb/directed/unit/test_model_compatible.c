/* The compatible chips' AC limits, and what the lockstep cannot see of their commands. */
#include "model/limits.h"
#include "sim/base/memory.h"
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

enum { NONE = -1 };

static struct model_rig rig;

static void assert_limit(const char *name, double vdd, enum sed_symbol symbol, int min, int max)
{
    const struct sed_part *part = sed_part_find(name);
    struct sed_limit limit;
    unsigned grade = 0;
    assert_true(sed_grade_find(part, vdd, &grade));
    sed_limit_find(part, grade, symbol, &limit);
    if (limit.min != (min == NONE ? SED_NO_MIN : min * SED_NS) ||
        limit.max != (max == NONE ? SED_NO_MAX : max * SED_NS)) {
        fail_msg("%s at %g V has the wrong %s", name, vdd, sed_symbol_info(symbol)->name);
    }
}

static void sitronix_parallel_limits(void **state)
{
    (void)state;
    enum { MINIMA = 9 };
    static const enum sed_symbol symbols[2][MINIMA + 2] = {
        {SED_T_AW8, SED_T_AH8, SED_T_CYC8, SED_T_CCLW, SED_T_CCLR, SED_T_CCHW, SED_T_CCHR,
         SED_T_DS8, SED_T_DH8, SED_T_ACC8, SED_T_OH8},
        {SED_T_AW6, SED_T_AH6, SED_T_CYC6, SED_T_EWHW, SED_T_EWHR, SED_T_EWLW, SED_T_EWLR,
         SED_T_DS6, SED_T_DH6, SED_T_ACC6, SED_T_OH6},
    };
    static const struct {
        const char *part;
        double vdd;
        enum sed_bus bus;
        int ns[MINIMA + 3];
    } table[] = {
        {"st7565r", 3.3, SED_BUS_8080, {0, 0, 240, 80, 140, 80, 80, 40, 20, 70, 5, 50}},
        {"st7565r", 3.3, SED_BUS_6800, {0, 0, 240, 80, 140, 80, 80, 40, 10, 70, 5, 50}},
        {"st7565r", 2.7, SED_BUS_8080, {0, 0, 400, 220, 220, 180, 180, 40, 0, 140, 10, 100}},
        {"st7565r", 2.7, SED_BUS_6800, {0, 0, 400, 180, 180, 180, 180, 40, 0, 140, 10, 100}},
        {"st7565r", 1.8, SED_BUS_8080, {0, 0, 640, 360, 360, 280, 280, 80, 0, 240, 10, 200}},
        {"st7565r", 1.8, SED_BUS_6800, {0, 0, 640, 280, 280, 280, 280, 80, 0, 240, 10, 200}},
        {"st7565p", 3.3, SED_BUS_8080, {0, 0, 240, 80, 140, 80, 80, 40, 0, 70, 5, 50}},
        {"st7565p", 3.3, SED_BUS_6800, {0, 0, 240, 80, 140, 80, 80, 40, 0, 70, 5, 50}},
        {"st7565p", 2.7, SED_BUS_8080, {0, 0, 400, 220, 220, 180, 180, 40, 0, 140, 10, 100}},
        {"st7565p", 2.7, SED_BUS_6800, {0, 0, 400, 180, 180, 180, 180, 40, 0, 140, 10, 100}},
        {"st7565p", 1.8, SED_BUS_8080, {0, 0, 640, 360, 360, 280, 280, 80, 0, 240, 10, 200}},
        {"st7565p", 1.8, SED_BUS_6800, {0, 0, 640, 280, 280, 280, 280, 80, 0, 240, 10, 200}},
        {"st7567", 3.3, SED_BUS_8080, {0, 10, 240, 80, 140, 80, 80, 40, 20, 70, 5, 50}},
        {"st7567", 3.3, SED_BUS_6800, {0, 10, 240, 80, 140, 80, 80, 40, 10, 70, 5, 50}},
        {"st7567", 2.8, SED_BUS_8080, {0, 0, 400, 220, 220, 180, 180, 40, 20, 140, 10, 100}},
        {"st7567", 2.8, SED_BUS_6800, {0, 0, 400, 180, 180, 180, 180, 40, 20, 140, 10, 100}},
        {"st7567", 1.8, SED_BUS_8080, {0, 0, 640, 360, 360, 280, 280, 80, 20, 240, 10, 200}},
        {"st7567", 1.8, SED_BUS_6800, {0, 0, 640, 280, 280, 280, 280, 80, 20, 240, 10, 200}},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        const enum sed_symbol *symbol = symbols[table[i].bus];
        const int *ns = table[i].ns;
        for (unsigned j = 0; j < MINIMA; j++) {
            assert_limit(table[i].part, table[i].vdd, symbol[j], ns[j], NONE);
        }
        assert_limit(table[i].part, table[i].vdd, symbol[MINIMA], NONE, ns[MINIMA]);
        assert_limit(table[i].part, table[i].vdd, symbol[MINIMA + 1], ns[MINIMA + 1],
                     ns[MINIMA + 2]);
    }
}

static void serial_and_reset_limits(void **state)
{
    (void)state;
    static const enum sed_symbol symbols[] = {SED_T_SCYC, SED_T_SHW, SED_T_SLW, SED_T_SAS,
                                              SED_T_SAH,  SED_T_SDS, SED_T_SDH, SED_T_CSS,
                                              SED_T_CSH,  SED_T_RW,  SED_T_R};
    static const struct {
        const char *parts[3];
        double vdd;
        int ns[COUNT_OF(symbols)];
    } table[] = {
        {{"st7565r", "st7565p", "st7567"}, 3.3, {50, 25, 25, 20, 10, 20, 10, 20, 40, 1000, 1000}},
        {{"st7565r", "st7565p", "st7567"}, 3, {100, 50, 50, 30, 20, 30, 20, 30, 60, 2000, 2000}},
        {{"st7565r", "st7565p", "st7567"}, 2, {200, 80, 80, 60, 30, 60, 30, 40, 100, 3000, 3000}},
        {{"uc1701"}, 2.5, {30, 15, 15, 0, 0, 12, 0, 5, 5, 3000, 6000000}},
        {{"uc1701"}, 1.65, {60, 30, 30, 0, 0, 24, 0, 10, 10, 3000, 6000000}},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        for (size_t part = 0; part < 3 && table[i].parts[part] != NULL; part++) {
            for (size_t j = 0; j < COUNT_OF(symbols); j++) {
                assert_limit(table[i].parts[part], table[i].vdd, symbols[j], table[i].ns[j], NONE);
            }
        }
    }
    assert_limit("st7567", 3.3, SED_T_RISE, NONE, 15);
    assert_limit("uc1701", 3.3, SED_T_RISE, NONE, NONE);
}

static void sbn1661_limits(void **state)
{
    (void)state;
    static const struct {
        enum sed_symbol symbol;
        int at_5v[2];
        int at_3v[2];
    } table[] = {
        {SED_T_AW8, {20, NONE}, {40, NONE}},
        {SED_T_AW6, {20, NONE}, {40, NONE}},
        {SED_T_AH8, {10, NONE}, {20, NONE}},
        {SED_T_AH6, {10, NONE}, {20, NONE}},
        {SED_T_CYC8, {1000, NONE}, {2000, NONE}},
        {SED_T_CYC6, {1000, NONE}, {2000, NONE}},
        {SED_T_CC, {200, NONE}, {400, NONE}},
        {SED_T_EWHW, {80, NONE}, {160, NONE}},
        {SED_T_EWHR, {100, NONE}, {200, NONE}},
        {SED_T_DS8, {80, NONE}, {160, NONE}},
        {SED_T_DS6, {80, NONE}, {160, NONE}},
        {SED_T_DH8, {10, NONE}, {20, NONE}},
        {SED_T_DH6, {10, NONE}, {20, NONE}},
        {SED_T_ACC8, {NONE, 90}, {NONE, 180}},
        {SED_T_ACC6, {NONE, 90}, {NONE, 180}},
        {SED_T_OH8, {10, 60}, {20, 120}},
        {SED_T_OH6, {10, 60}, {20, 120}},
        {SED_T_RW, {NONE, NONE}, {NONE, NONE}},
        {SED_T_R, {1000, NONE}, {1000, NONE}},
        {SED_T_DFR, {NONE, 360}, {NONE, 600}},
        {SED_T_DFR_IN, {-2000, 1600}, {-3600, 3600}},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        assert_limit("sbn1661", 4.5, table[i].symbol, table[i].at_5v[0], table[i].at_5v[1]);
        assert_limit("sbn1661", 4.4, table[i].symbol, table[i].at_3v[0], table[i].at_3v[1]);
    }
}

static void an_operand_is_flagged_for_the_bits_that_it_loses(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *bytes;
        bool dropped;
    } table[] = {
        {"sed1565", "81 3F", false}, {"sed1565", "81 80", true}, {"sed1575", "AD 04", true},
        {"st7565r", "F8 03", false}, {"st7565r", "F8 04", true}, {"st7565p", "AD FF", false},
        {"st7567", "F8 02", true},   {"uc1701", "F8 FF", false}, {"uc1701", "FA 93", false},
        {"uc1701", "FA 94", true},
    };
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        rig_master(&rig, table[i].part, SED_BUS_SERIAL);
        rig_commands(&rig, table[i].bytes);
        assert_int_equal(rig.chip.access.kind, SED_ACCESS_OPERAND);
        assert_int_equal(rig.chip.access.flags, table[i].dropped ? SED_FLAG_DROPPED_BITS : 0);
    }
}

static void only_a_hardware_reset_clears_the_booster_and_the_program(void **state)
{
    (void)state;
    rig_master(&rig, "st7565r", SED_BUS_SERIAL);
    rig_commands(&rig, "F8 03 E2");
    assert_int_equal(rig.chip.registers.booster, 3);
    rig_reset(&rig);
    assert_int_equal(rig.chip.registers.booster, 0);

    rig_master(&rig, "uc1701", SED_BUS_SERIAL);
    rig_commands(&rig, "FA 13 E2");
    assert_int_equal(rig.chip.registers.program, 0x03);
    rig_reset(&rig);
    assert_int_equal(rig.chip.registers.program, 0x80);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sitronix_parallel_limits),
        cmocka_unit_test(serial_and_reset_limits),
        cmocka_unit_test(sbn1661_limits),
        cmocka_unit_test(an_operand_is_flagged_for_the_bits_that_it_loses),
        cmocka_unit_test(only_a_hardware_reset_clears_the_booster_and_the_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
