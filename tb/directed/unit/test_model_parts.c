/* The table of parts, and the names of their pins. */
#include "model/pins.h"
#include "tb/support/unit.h"

static void parts_are_found_in_any_letter_case(void **state)
{
    (void)state;
    assert_string_equal(sed_part_find("SED1520aA")->name, "sed1520aa");
    assert_null(sed_part_find("sed152"));
    assert_null(sed_part_find("sed1520a"));
    assert_null(sed_part_at(sed_part_count_with_variants()));
    assert_string_equal(sed_family_name(sed_part_find("sed1577")->family), "sed1575");
}

static void older_families_have_fewer_buses(void **state)
{
    (void)state;
    assert_false(sed_part_has_bus(sed_part_find("sed1500"), SED_BUS_6800));
    assert_false(sed_part_has_bus(sed_part_find("sed1520"), SED_BUS_SERIAL));
    assert_true(sed_part_has_bus(sed_part_find("sed1526"), SED_BUS_SERIAL));
    assert_false(sed_part_has_bus(sed_part_find("sed1526"), SED_BUS_NONE));
    assert_string_equal(sed_bus_name(SED_BUS_6800), "6800");
}

static void pins_are_named_by_part_and_bus(void **state)
{
    (void)state;
    const struct sed_part *sed1565 = sed_part_find("sed1565");
    assert_string_equal(sed_pin_name(sed1565, SED_BUS_8080, SED_RD_E), "rd_n");
    assert_string_equal(sed_pin_name(sed1565, SED_BUS_6800, SED_RD_E), "e");
    assert_string_equal(sed_pin_name(sed1565, SED_BUS_SERIAL, SED_SCL), "scl");
    assert_string_equal(sed_pin_name(sed_part_find("sed1520"), SED_BUS_8080, SED_RES), "res");
    assert_null(sed_pin_name(sed_part_find("sed1520"), SED_BUS_8080, SED_CS1_N));
    assert_string_equal(sed_level_name(SED_V5), "V5");
    assert_string_equal(sed_level_name(6), "illegal");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parts_are_found_in_any_letter_case),
        cmocka_unit_test(older_families_have_fewer_buses),
        cmocka_unit_test(pins_are_named_by_part_and_bus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
