/* The model's SED1500: transfer modes, initialisation, frame rates and slaves. */
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

static struct model_rig rig;

static const uint8_t modes[] = {0xF8, 0xFA, 0xFC, 0xFE};

static bool is_narrow(uint8_t mode)
{
    return (mode & 2) == 0;
}

static bool is_one_bus(uint8_t mode)
{
    return (mode & 4) == 0;
}

static unsigned reselect(void)
{
    unsigned events = rig_raise(&rig, SED_CS1_N);
    rig_lower(&rig, SED_CS1_N);
    return events;
}

static void start(const char *part, uint8_t mode)
{
    rig_master(&rig, part, SED_BUS_8080);
    rig_write(&rig, 0x7F, mode);
    reselect();
}

/* One write by a host that is wired for `mode`. Lines that it lacks are pulled up. */
static void strobe(uint8_t mode, unsigned address, unsigned value)
{
    uint8_t lines = (uint8_t)(is_narrow(mode) ? value | 0xF0 : value);
    rig_write(&rig, is_one_bus(mode) ? lines & 0x7FU : address, lines);
}

static void strobe_byte(uint8_t mode, unsigned address, unsigned byte)
{
    strobe(mode, address, byte);
    if (is_narrow(mode)) {
        strobe(mode, address, byte >> 4);
    }
}

static void write_byte(uint8_t mode, unsigned address, uint8_t byte)
{
    if (is_one_bus(mode)) {
        strobe_byte(mode, 0, address);
    }
    strobe_byte(mode, address, byte);
}

static unsigned read_byte(uint8_t mode, unsigned address)
{
    if (is_one_bus(mode)) {
        strobe_byte(mode, 0, address);
        address = 0;
    }
    unsigned low = rig_read(&rig, address);
    return is_narrow(mode) ? low | (unsigned)rig_read(&rig, address) << 4 : low;
}

static void four_writes_initialise_any_mode_from_any(void **state)
{
    (void)state;
    for (size_t pair = 0; pair < 16; pair++) {
        uint8_t mode = modes[pair % 4];
        start("sed1502", modes[pair / 4]);
        for (unsigned i = 0; i < 3; i++) {
            strobe(mode, 0x7F, is_one_bus(mode) ? 0xFF : mode);
        }
        strobe(mode, 0x7F, mode);
        assert_int_equal(reselect(), 0);

        write_byte(mode, 0x69, 0xC5);
        write_byte(mode, 0x00, 0x3A);
        assert_int_equal(rig.chip.ram[1][41], 0xC5);
        assert_int_equal(read_byte(mode, 0x69), 0xC5);
        assert_int_equal(read_byte(mode, 0x00), 0x3A);
        assert_true(rig.chip.registers.display_on);
    }
}

static void the_command_register_holds_the_bus_until_deselect(void **state)
{
    (void)state;
    start("sed1500", 0xFE);
    rig_write(&rig, 0x05, 0x77);
    rig_write(&rig, 0x3F, 0xFE);
    rig_write(&rig, 0x05, 0xFD);
    assert_int_equal(rig.chip.access.command, SED_COMMAND_TRANSFER_MODE);
    assert_int_equal(rig_read(&rig, 0x05), 0);
    assert_false(rig.chip.registers.display_on);
    reselect();
    assert_int_equal(read_byte(0xFC, 0x05), 0x77);
}

static void each_nibble_is_written_at_once(void **state)
{
    (void)state;
    start("sed1500", 0xFC);
    rig_write(&rig, 3, 0xF5);
    assert_int_equal(rig.chip.access.flags, SED_FLAG_LOW_NIBBLE);
    assert_int_equal(rig.chip.ram[0][3], 0x05);
    rig_read(&rig, 3);
    assert_int_equal(rig.chip.access.flags, SED_FLAG_HIGH_NIBBLE | SED_FLAG_UNWRITTEN);
    rig_write(&rig, 4, 0x01);
    assert_int_equal(reselect(), SED_EVENT_PARTIAL_BYTE);
    rig_write(&rig, 4, 0x02);
    assert_int_equal(rig.chip.ram[0][4], 0x02);
}

static void a_read_in_an_address_phase_does_not_step(void **state)
{
    (void)state;
    start("sed1500", 0xF8);
    write_byte(0xF8, 0x12, 0xA6);
    assert_int_equal(rig_read(&rig, 0), 0x6);
    assert_int_equal(rig_read(&rig, 0), 0x6);
    assert_int_equal(read_byte(0xF8, 0x12), 0xA6);
}

static void read_data_follows_the_address_pins(void **state)
{
    (void)state;
    start("sed1500", 0xFE);
    sed_chip_write(&rig.chip, 0x01, 0x9C);
    rig_set(&rig, SED_A | SED_RD_E, 0);
    assert_int_equal(rig_port(&rig).level & SED_D, 0x00);
    rig_raise(&rig, SED_A0);
    assert_int_equal(rig_port(&rig).level & SED_D, 0x9C);
    sed_chip_write(&rig.chip, 0xFF, 0xFC);
    assert_int_equal(rig_port(&rig).driven & SED_D, 0x0F);
}

static void addresses_past_29h_do_not_exist(void **state)
{
    (void)state;
    start("sed1500", 0xFE);
    rig_write(&rig, 0x2A, 0xFF);
    assert_int_equal(rig.chip.access.flags, SED_FLAG_NO_CELL);
    assert_int_equal(sed_chip_read(&rig.chip, 0x2A), 0);
}

static void frame_rates_are_those_of_the_option_table(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        unsigned tenths_of_hz;
    } table[] = {
        {"sed1500", 640},    {"sed1500-9", 569},  {"sed1501", 683},
        {"sed1500-11", 621}, {"sed1504", 569},    {"sed1500-13", 788},
        {"sed1500-14", 731}, {"sed1500-15", 683}, {"sed1502", 640},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        rig_master(&rig, table[i].part, SED_BUS_8080);
        unsigned clocks = rig_until(&rig, SED_EVENT_FRAME);
        assert_int_equal((327680 + clocks / 2) / clocks, table[i].tenths_of_hz);
        assert_false(rig_pin(&rig, SED_SYNC));
    }
}

static void d0_blanks_from_the_next_row(void **state)
{
    (void)state;
    start("sed1500", 0xFE);
    rig_write(&rig, 0, 0xFF);
    rig_until(&rig, SED_EVENT_ROW);
    rig_write(&rig, 0x3F, 0xFF);
    assert_true(rig_seg_lit(&rig, 0));
    rig_until(&rig, SED_EVENT_ROW);
    assert_false(rig_seg_lit(&rig, 0));
    assert_int_equal(rig_selected_com(&rig), 2);
}

static void a_slave_is_blank_until_it_locks_and_drives_the_second_half(void **state)
{
    (void)state;
    rig_slave(&rig, "sed1503");
    rig_write(&rig, 0x00, 0xFF);
    rig_write(&rig, 0x40, 0x02);
    rig_until(&rig, SED_EVENT_ROW);
    assert_false(rig_seg_lit(&rig, 0));
    assert_int_equal(rig_lower(&rig, SED_SYNC), SED_EVENT_OUTPUTS);
    for (int row = 1; row < 16; row++) {
        assert_int_equal(rig_until(&rig, SED_EVENT_ROW), 32);
        assert_int_equal(rig_selected_com(&rig), row < 8 ? RIG_NO_COM : row - 8);
        assert_int_equal(rig_seg(&rig, 0), row < 8 || row == 9 ? SED_V5 : SED_V3);
    }
    assert_true(rig_pin(&rig, SED_CL));
    assert_int_equal(rig_lower(&rig, SED_OSC), SED_EVENT_OUTPUTS);
    assert_false(rig_pin(&rig, SED_CL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(four_writes_initialise_any_mode_from_any),
        cmocka_unit_test(the_command_register_holds_the_bus_until_deselect),
        cmocka_unit_test(each_nibble_is_written_at_once),
        cmocka_unit_test(a_read_in_an_address_phase_does_not_step),
        cmocka_unit_test(read_data_follows_the_address_pins),
        cmocka_unit_test(addresses_past_29h_do_not_exist),
        cmocka_unit_test(frame_rates_are_those_of_the_option_table),
        cmocka_unit_test(d0_blanks_from_the_next_row),
        cmocka_unit_test(a_slave_is_blank_until_it_locks_and_drives_the_second_half),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
