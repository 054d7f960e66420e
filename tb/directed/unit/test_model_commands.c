/* The model's commands, column counter and bus holder. */
#include "model/codes.h"
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

static struct model_rig rig;
static const struct sed_registers *const registers = &rig.chip.registers;
static const struct sed_access *const latest = &rig.chip.access;

static void start(const char *part, const char *commands)
{
    rig_master(&rig, part, SED_BUS_8080);
    rig_commands(&rig, commands);
}

static void undefined_and_test_codes_change_nothing(void **state)
{
    (void)state;
    /* The codes in each command table, counted range by range. */
    static const struct {
        const char *part;
        unsigned defined;
    } sheets[] = {
        {"sed1520", 128 + 32 + 4 + 4 * 2 + 3},
        {"sed1526", 128 + 32 + 32 + 8 + 5 + 6 * 2 + 3},
        {"sed1565", 48 + 64 + 1 + 8 + 4 + 16 + 16 + 4},
        {"sed1575", 48 + 64 + 1 + 8 + 4 + 16 + 16 + 4 + 16 + 5},
    };
    for (size_t i = 0; i < sizeof sheets / sizeof sheets[0]; i++) {
        unsigned defined = 0;
        for (unsigned code = 0; code < 256; code++) {
            start(sheets[i].part, "AF 03");
            struct sed_registers before = *registers;
            before.holder = (uint8_t)code;
            rig_write(&rig, 0, (uint8_t)code);
            if (latest->command == SED_COMMAND_UNKNOWN || latest->command == SED_COMMAND_TEST) {
                assert_memory_equal(registers, &before, sizeof before);
            } else {
                defined++;
            }
        }
        assert_int_equal(defined, sheets[i].defined);
    }
}

static void status_shows_adc_display_and_power_save(void **state)
{
    (void)state;
    start("sed1565", "A1");
    assert_int_equal(rig_read(&rig, 0), 0x20);
    rig_commands(&rig, "A0 AF");
    assert_int_equal(rig_read(&rig, 0), 0x40);
    start("sed1520", "");
    assert_int_equal(rig_read(&rig, 0), 0x60);
    start("sed1526", "");
    assert_int_equal(rig_read(&rig, 0), 0x68);
    rig_commands(&rig, "A5");
    assert_int_equal(rig_read(&rig, 0), 0x60);
}

static void the_first_read_is_a_dummy_and_status_leaves_the_holder(void **state)
{
    (void)state;
    start("sed1565", "B2 11 04");
    rig_data(&rig, "AA");
    rig_commands(&rig, "04");
    rig_read(&rig, 1);
    assert_int_equal(latest->flags, SED_FLAG_DUMMY);
    rig_read(&rig, 0);
    assert_int_equal(sed_chip_read(&rig.chip, 1), 0xAA);
    assert_int_equal(latest->flags, 0);
    assert_int_equal(latest->page, 2);
    assert_int_equal(latest->column, 20);
    rig_read(&rig, 1);
    assert_int_equal(latest->flags, SED_FLAG_UNWRITTEN);
    assert_int_equal(registers->column, 23);
}

static void read_modify_write_steps_on_writes_and_returns(void **state)
{
    (void)state;
    start("sed1565", "03");
    rig_data(&rig, "01 02");
    rig_commands(&rig, "03 E0 09");
    assert_int_equal(latest->flags, SED_FLAG_IGNORED);
    for (unsigned i = 0; i < 2; i++) {
        rig_read(&rig, 1);
        sed_chip_write(&rig.chip, 1, rig_read(&rig, 1) | 0x80);
    }
    assert_memory_equal(&rig.chip.ram[0][3], "\x81\x82", 2);
    rig_commands(&rig, "EE");
    assert_int_equal(registers->column, 3);
    rig_commands(&rig, "07 EE");
    assert_int_equal(registers->column, 7);
}

static void the_column_stops_on_the_last_or_past_it(void **state)
{
    (void)state;
    start("sed1565", "18 03");
    rig_data(&rig, "11");
    assert_int_equal(latest->flags, 0);
    rig_data(&rig, "22");
    assert_int_equal(latest->flags, SED_FLAG_OVERFLOW);
    assert_int_equal(rig.chip.ram[0][0x83], 0x22);
    rig_commands(&rig, "04");
    rig_data(&rig, "33");
    assert_int_equal(registers->column, 0x84);
    assert_memory_equal(&rig.chip.ram[0][0x83], "\x22\x00", 2);

    start("sed1575", "1C 07");
    rig_data(&rig, "11 22");
    assert_int_equal(rig.chip.ram[0][0xC7], 0x22);

    start("sed1520", "4F");
    rig_data(&rig, "11 22 33");
    assert_int_equal(registers->column, 80);
    assert_memory_equal(&rig.chip.ram[0][79], "\x11\x00", 2);
}

static void only_a_returned_byte_overflows(void **state)
{
    (void)state;
    start("sed1520", "4F");
    rig_data(&rig, "11");
    rig_commands(&rig, "4F");
    rig_read(&rig, 1);
    assert_int_equal(rig_read(&rig, 1), 0x11);
    assert_int_equal(latest->flags, 0);
    assert_int_equal(rig_read(&rig, 1), 0x00);
    assert_int_equal(latest->flags, SED_FLAG_OVERFLOW);
}

static void adc_mirrors_accesses_over_the_whole_ram(void **state)
{
    (void)state;
    start("sed1520", "A1 13");
    rig_data(&rig, "5A");
    assert_int_equal(rig.chip.ram[0][60], 0x5A);
    start("sed1575", "A1 12 00");
    rig_data(&rig, "5A");
    assert_int_equal(rig.chip.ram[0][167], 0x5A);
}

static void the_coms_page_has_one_bit_and_later_pages_none(void **state)
{
    (void)state;
    start("sed1526", "BC");
    rig_data(&rig, "FF");
    assert_int_equal(rig.chip.ram[4][0], 0x01);
    start("sed1565", "B8");
    rig_data(&rig, "FF");
    rig_commands(&rig, "00");
    rig_read(&rig, 1);
    assert_int_equal(rig_read(&rig, 1), 0x01);
    assert_int_equal(latest->flags, 0);
    rig_commands(&rig, "BF 00");
    rig_data(&rig, "FF");
    assert_int_equal(latest->flags, SED_FLAG_NO_CELL);
    assert_int_equal(registers->column, 1);
}

static void an_operand_is_the_next_written_byte(void **state)
{
    (void)state;
    start("sed1565", "81");
    rig_read(&rig, 0);
    assert_true(rig_data(&rig, "FF") & SED_EVENT_OUTPUTS);
    assert_int_equal(latest->kind, SED_ACCESS_OPERAND);
    assert_int_equal(registers->volume, 0x3F);
    assert_int_equal(rig.chip.ram[0][0], 0);

    rig_commands(&rig, "AD");
    rig_reset(&rig);
    rig_commands(&rig, "03");
    assert_int_equal(registers->indicator, 0);
    assert_int_equal(registers->column, 3);
}

static void expect_registers(struct sed_registers expected)
{
    expected.holder = registers->holder;
    expected.saved_column = registers->saved_column;
    assert_memory_equal(registers, &expected, sizeof expected);
}

static void sed1575_resets(void **state)
{
    (void)state;
    start("sed1575", "AB AF A7 A1 A5 A3 2F 25 81 05 AD 02 C8 35 45 B3 13 E0 E2");
    expect_registers((struct sed_registers){.oscillator_on = true,
                                            .display_on = true,
                                            .reverse_video = true,
                                            .adc_reverse = true,
                                            .all_points = true,
                                            .bias = 1,
                                            .power = 7,
                                            .volume = 0x20});
    rig_commands(&rig, "A9");
    rig_reset(&rig);
    expect_registers((struct sed_registers){.volume = 0x20});
    rig_commands(&rig, "A9 A8");
    rig_reset(&rig);
    expect_registers((struct sed_registers){.volume = 0x20, .saver = SED_SAVER_STANDBY});
}

static void sed1526_resets(void **state)
{
    (void)state;
    start("sed1526", "AF A1 A5 A8 AB B7 9F E7 C5 BA 13 E0 E2");
    expect_registers((struct sed_registers){.display_on = true,
                                            .adc_reverse = true,
                                            .all_points = true,
                                            .duty_plus_one = true,
                                            .power = 7,
                                            .cl_stopped = true,
                                            .read_modify_write = true});
    rig_reset(&rig);
    expect_registers((struct sed_registers){.long_duty = true});
    assert_false(sed_chip_settling(&rig.chip));
}

static void sed1526_power_save_clears_the_power_register(void **state)
{
    (void)state;
    start("sed1526", "B7 A5");
    assert_int_equal(registers->power, 0);
    rig_commands(&rig, "B7 AF");
    assert_int_equal(registers->power, 0);
    rig_commands(&rig, "B7");
    assert_int_equal(registers->power, 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(undefined_and_test_codes_change_nothing),
        cmocka_unit_test(status_shows_adc_display_and_power_save),
        cmocka_unit_test(the_first_read_is_a_dummy_and_status_leaves_the_holder),
        cmocka_unit_test(read_modify_write_steps_on_writes_and_returns),
        cmocka_unit_test(the_column_stops_on_the_last_or_past_it),
        cmocka_unit_test(only_a_returned_byte_overflows),
        cmocka_unit_test(adc_mirrors_accesses_over_the_whole_ram),
        cmocka_unit_test(the_coms_page_has_one_bit_and_later_pages_none),
        cmocka_unit_test(an_operand_is_the_next_written_byte),
        cmocka_unit_test(sed1575_resets),
        cmocka_unit_test(sed1526_resets),
        cmocka_unit_test(sed1526_power_save_clears_the_power_register),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
