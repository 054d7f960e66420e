/* The model's buses, resets and the order of simultaneous edges. */
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

enum {
    START = SED_EVENT_STROBE_START,
    END = SED_EVENT_STROBE_END,
    ACCESS = SED_EVENT_ACCESS,
    IGNORED = SED_EVENT_IGNORED,
    RESET = SED_EVENT_RESET_BEGIN | SED_EVENT_RESET_END,
};

static struct model_rig rig;

static void every_bus_of_every_part_writes(void **state)
{
    (void)state;
    for (size_t i = 0; i < sed_part_count(); i++) {
        const struct sed_part *part = sed_part_at(i);
        for (enum sed_bus bus = 0; bus < SED_BUS_COUNT; bus++) {
            if (part->addressed || !sed_part_has_bus(part, bus)) {
                continue;
            }
            rig_master(&rig, part->name, bus);
            assert_int_equal(rig.chip.bus, bus);
            rig_commands(&rig, "05");
            rig_data(&rig, "C5 3A");
            assert_memory_equal(&rig.chip.ram[rig.chip.registers.page][4], "\x00\xC5\x3A\x00", 4);
            if (bus != SED_BUS_SERIAL) {
                rig_commands(&rig, "05");
                assert_int_equal(rig_read(&rig, 1), 0x05);
                assert_int_equal(rig_read(&rig, 1), 0xC5);
                assert_int_equal(rig_read(&rig, 1), 0x3A);
            }
        }
    }
}

static void an_edge_that_ends_a_strobe_starts_none_on_the_next_bus(void **state)
{
    (void)state;
    rig_master(&rig, "sed1526", SED_BUS_8080);
    rig_lower(&rig, SED_RD_E);
    unsigned events = rig_raise(&rig, SED_RD_E | SED_SR1);
    assert_int_equal(rig.chip.bus, SED_BUS_6800);
    assert_int_equal(events & (START | END | ACCESS), END | ACCESS);
}

static void address_is_taken_at_the_start_and_data_at_the_end(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_8080);
    assert_int_equal(rig_set(&rig, SED_A0 | SED_WR_RW | SED_D, SED_A0 | 0x11), START);
    assert_int_equal(rig_set(&rig, SED_A0 | SED_D, 0x22), 0);
    assert_int_equal(rig_set(&rig, SED_WR_RW | SED_D, SED_WR_RW | 0x33), END | ACCESS);
    assert_int_equal(rig.chip.ram[0][0], 0x22);
}

static void chip_select_alone_is_a_strobe(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_6800);
    rig_lower(&rig, SED_CS2);
    assert_int_equal(rig_set(&rig, SED_RD_E | SED_A0 | SED_D, SED_RD_E | SED_A0 | 0x5A), 0);
    assert_int_equal(rig_raise(&rig, SED_CS2), START);
    assert_int_equal(rig_raise(&rig, SED_CS1_N), END | ACCESS);
    assert_int_equal(rig.chip.ram[0][0], 0x5A);
}

static void one_strobe_may_end_as_the_next_starts(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_8080);
    rig_set(&rig, SED_WR_RW | SED_D, 0xA1);
    assert_int_equal(rig_set(&rig, SED_WR_RW | SED_RD_E, SED_WR_RW), END | ACCESS | START);
    assert_int_equal(rig_port(&rig).level & SED_D, 0x20);
}

static void a_strobe_that_is_already_active_starts_nothing(void **state)
{
    (void)state;
    const struct sed_part *part = sed_part_find("sed1565");
    sed_chip_init(&rig.chip, part, sed_pins_default(part, SED_BUS_8080, true) & ~SED_RD_E);
    assert_int_equal(rig_port(&rig).driven & SED_D, 0);
    assert_int_equal(rig_raise(&rig, SED_RD_E), 0);

    rig_raise(&rig, SED_C86); /* /RD high is now E high */
    assert_int_equal(rig_port(&rig).driven & SED_D, 0);
    assert_int_equal(rig_lower(&rig, SED_RD_E), 0);
}

static void a_change_of_bus_abandons_the_strobe_and_keeps_the_registers(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_8080);
    rig_commands(&rig, "B3");
    rig_set(&rig, SED_WR_RW | SED_D, 0xB5);
    assert_int_equal(rig_lower(&rig, SED_PS) & (END | ACCESS | IGNORED), END);
    assert_int_equal(rig_raise(&rig, SED_WR_RW), 0);
    assert_int_equal(rig.chip.registers.page, 3);
}

static void a_reset_blocks_writes_and_shows_in_the_status(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_8080);
    rig_commands(&rig, "AF");
    assert_true(rig_lower(&rig, SED_RES) & SED_EVENT_RESET_BEGIN);
    assert_true(sed_chip_in_reset(&rig.chip, rig.now));
    assert_int_equal(rig_commands(&rig, "AF"), START | END | IGNORED);
    assert_int_equal(sed_chip_write(&rig.chip, 0, 0xAF), IGNORED);
    assert_int_equal(rig_read(&rig, 0), 0xF0);
    assert_int_equal(sed_chip_read(&rig.chip, 0), 0xF0);
    assert_int_equal(rig_read(&rig, 1), 0x00);
    assert_int_equal(rig.chip.registers.column, 0);
    assert_true(rig_raise(&rig, SED_RES) & SED_EVENT_RESET_END);
    assert_int_equal(rig_read(&rig, 0), 0x60);
}

static void a_reset_spoils_a_strobe_unless_that_ends_first(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_8080);
    rig_set(&rig, SED_A0 | SED_WR_RW | SED_D, SED_A0 | 0x77);
    rig_reset(&rig);
    assert_int_equal(rig_raise(&rig, SED_WR_RW), END | IGNORED);
    assert_int_equal(rig.chip.ram[0][0], 0);

    rig_lower(&rig, SED_WR_RW);
    assert_true(rig_set(&rig, SED_WR_RW | SED_RES, SED_WR_RW) & ACCESS);
    assert_int_equal(rig.chip.ram[0][0], 0x77);
    assert_int_equal(rig.chip.registers.column, 0);
}

static void clock_in_ones(unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        rig_set(&rig, SED_SCL | SED_SI, SED_SI);
        assert_int_equal(rig_raise(&rig, SED_SCL), 0);
    }
}

static void deselect_and_reset_clear_the_bit_count(void **state)
{
    (void)state;
    rig_master(&rig, "sed1575", SED_BUS_SERIAL);
    clock_in_ones(3);
    assert_int_equal(rig_raise(&rig, SED_CS1_N), SED_EVENT_PARTIAL_BYTE);
    clock_in_ones(11);
    rig_lower(&rig, SED_CS1_N);
    rig_commands(&rig, "B2");
    assert_int_equal(rig.chip.registers.page, 2);

    clock_in_ones(3);
    rig_lower(&rig, SED_RES);
    assert_int_equal(rig_commands(&rig, "B4"), IGNORED);
    clock_in_ones(3);
    rig_raise(&rig, SED_RES);
    rig_commands(&rig, "B5");
    assert_int_equal(rig.chip.registers.page, 5);
}

static void the_eighth_edge_takes_the_old_levels(void **state)
{
    (void)state;
    rig_master(&rig, "sed1526", SED_BUS_SERIAL);
    clock_in_ones(7);
    rig_set(&rig, SED_SCL | SED_A0, SED_A0);
    assert_int_equal(rig_set(&rig, SED_SCL | SED_SI | SED_A0 | SED_CS2, SED_SCL), ACCESS);
    assert_int_equal(rig.chip.ram[0][0], 0xFF);
}

static void sed1520_resets_on_either_edge_for_a_microsecond(void **state)
{
    (void)state;
    rig_master(&rig, "sed1520", SED_BUS_8080);
    rig_commands(&rig, "AF");
    rig_lower(&rig, SED_WR_RW);
    assert_int_equal(rig_raise(&rig, SED_RES) & (RESET | END | IGNORED), RESET | END | IGNORED);
    assert_int_equal(rig.chip.bus, SED_BUS_6800);
    assert_true(sed_chip_in_reset(&rig.chip, rig.now + SED_US - 1));
    assert_false(sed_chip_in_reset(&rig.chip, rig.now + SED_US));

    rig_set(&rig, SED_RD_E | SED_WR_RW, SED_RD_E | SED_WR_RW);
    assert_int_equal(rig_lower(&rig, SED_RES) & RESET, RESET);
    sed_chip_set_pins(&rig.chip, rig.now + 500 * SED_NS, rig.chip.pins & ~SED_RD_E);
    assert_int_equal(sed_chip_port(&rig.chip, rig.now + 999 * SED_NS).level & SED_D, 0xF0);
    assert_int_equal(sed_chip_port(&rig.chip, rig.now + SED_US).level & SED_D, 0x60);
    assert_int_equal(rig_raise(&rig, SED_RD_E), END);
}

static void sed1520_select_is_an_address(void **state)
{
    (void)state;
    rig_master(&rig, "sed1520aa", SED_BUS_8080);
    rig_set(&rig, SED_A0 | SED_WR_RW | SED_D, SED_A0 | 0x11);
    assert_int_equal(rig_raise(&rig, SED_CS1_N), 0);
    assert_int_equal(rig_raise(&rig, SED_WR_RW), END | ACCESS);
    assert_int_equal(rig_data(&rig, "22"), 0);
    rig_lower(&rig, SED_RD_E);
    assert_int_equal(rig_port(&rig).driven & SED_D, 0);

    rig_master(&rig, "sed1520", SED_BUS_8080); /* type 0A has no such pin */
    rig_raise(&rig, SED_CS1_N);
    assert_true(rig_data(&rig, "22") & ACCESS);
}

static void sed1526_has_no_bus_in_reset(void **state)
{
    (void)state;
    rig_master(&rig, "sed1526", SED_BUS_8080);
    rig_commands(&rig, "AF");
    assert_true(rig_lower(&rig, SED_SR2) & SED_EVENT_RESET_BEGIN);
    assert_int_equal(rig_lower(&rig, SED_RD_E), 0);
    assert_int_equal(rig_port(&rig).driven & SED_D, 0);
    assert_true(rig_raise(&rig, SED_SR1) & SED_EVENT_RESET_END);
    rig_set(&rig, SED_SR2 | SED_WR_RW, SED_SR2);
    assert_int_equal(rig.chip.bus, SED_BUS_6800);
    assert_int_equal(rig_read(&rig, 0), 0x68);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_bus_of_every_part_writes),
        cmocka_unit_test(an_edge_that_ends_a_strobe_starts_none_on_the_next_bus),
        cmocka_unit_test(address_is_taken_at_the_start_and_data_at_the_end),
        cmocka_unit_test(chip_select_alone_is_a_strobe),
        cmocka_unit_test(one_strobe_may_end_as_the_next_starts),
        cmocka_unit_test(a_strobe_that_is_already_active_starts_nothing),
        cmocka_unit_test(a_change_of_bus_abandons_the_strobe_and_keeps_the_registers),
        cmocka_unit_test(a_reset_blocks_writes_and_shows_in_the_status),
        cmocka_unit_test(a_reset_spoils_a_strobe_unless_that_ends_first),
        cmocka_unit_test(deselect_and_reset_clear_the_bit_count),
        cmocka_unit_test(the_eighth_edge_takes_the_old_levels),
        cmocka_unit_test(sed1520_resets_on_either_edge_for_a_microsecond),
        cmocka_unit_test(sed1520_select_is_an_address),
        cmocka_unit_test(sed1526_has_no_bus_in_reset),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
