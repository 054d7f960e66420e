/* Accesses in words. */
#include "sim/chip/describe.h"
#include "tb/support/model_rig.h"
#include "tb/support/unit.h"

#include <string.h>

static struct model_rig rig;

static void expect_words(const char *words)
{
    struct access_text text = describe_access(rig.chip.part, &rig.chip.access);
    assert_string_equal(text.text, words);
}

static void commands_are_named_as_the_part_takes_them(void **state)
{
    (void)state;
    static const char *const table[][3] = {
        {"sed1565", "B3", "page 3"},
        {"sed1520", "BB", "page 3"},
        {"sed1520", "B3", "unknown command B3"},
        {"sed1526", "B3", "power regulator follower"},
        {"sed1565", "28", "power off"},
        {"sed1565", "81", "volume follows"},
        {"sed1565", "81 E0", "volume 32"},
        {"sed1526", "81", "volume 1"},
        {"sed1565", "AD 01", "indicator 1 s blink"},
        {"sed1575", "AD 01", "indicator 0.5 s blink"},
        {"sed1565", "AF", "display on"},
        {"sed1565", "C8", "COM order reverse"},
        {"sed1566", "A3", "bias 1/6"},
        {"sed1520", "A8", "duty 1/16"},
        {"sed1528", "A8", "duty 1/32"},
        {"sed1575", "3C", "n-line 13"},
        {"sed1565", "F1", "test command F1"},
        {"sed1520", "E0 05", "column 5 (ignored in read-modify-write)"},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        rig_master(&rig, table[i][0], SED_BUS_8080);
        rig_commands(&rig, table[i][1]);
        expect_words(table[i][2]);
    }
}

static void every_code_of_every_part_has_words(void **state)
{
    (void)state;
    for (size_t i = 0; i < sed_part_count(); i++) {
        for (unsigned code = 0; code < 256; code++) {
            struct sed_access access = {.kind = SED_ACCESS_COMMAND, .byte = (uint8_t)code};
            struct access_text text = describe_access(sed_part_at(i), &access);
            assert_in_range(strlen(text.text), 4, sizeof text.text - 2);
            assert_null(strstr(text.text, "null"));
        }
    }
}

static void data_gives_its_place(void **state)
{
    (void)state;
    rig_master(&rig, "sed1565", SED_BUS_8080);
    rig_commands(&rig, "B3 11 01");
    rig_data(&rig, "5A");
    expect_words("write 5A to page 3 column 17");
    rig_read(&rig, 1);
    expect_words("dummy read 5A");
    rig_read(&rig, 1);
    expect_words("read 00 from page 3 column 18 (never written)");
    rig_read(&rig, 0);
    expect_words("status 60");
    rig_commands(&rig, "1F");
    rig_data(&rig, "01");
    expect_words("write 01 to page 3 column 244 (past the end)");
}

static void sed1500_strobes_give_their_nibble(void **state)
{
    (void)state;
    rig_master(&rig, "sed1500", SED_BUS_8080);
    rig_write(&rig, 0x3F, 0xF9);
    expect_words("mode 4-bit 1-bus, blank");
    rig_raise(&rig, SED_CS1_N);
    rig_lower(&rig, SED_CS1_N);
    rig_write(&rig, 0xA, 0);
    rig_write(&rig, 0x2, 0);
    expect_words("address high nibble 2");
    rig_write(&rig, 0, 0xC);
    expect_words("write low nibble C to address 2A (no such RAM)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(commands_are_named_as_the_part_takes_them),
        cmocka_unit_test(every_code_of_every_part_has_words),
        cmocka_unit_test(data_gives_its_place),
        cmocka_unit_test(sed1500_strobes_give_their_nibble),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
