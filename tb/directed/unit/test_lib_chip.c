/* The library's chip, as an emulator uses it. */
#include "sim/front/lib/emulated.h"
#include "tb/directed/unit/test_lib_chips.h"

static void the_picture_follows_the_settings(void **state)
{
    (void)state;
    static const struct {
        const char *part;
        const char *commands; /* then 04 is written */
        unsigned address;
        unsigned width;
        unsigned height;
        unsigned x;
        unsigned y;
    } table[] = {
        {"sed1565", "AF A1 C8 41 B1 05", 1, 132, 65, 126, 54},
        {"sed1577", "AB AF 32 B3 1C 07", 1, 200, 33, 199, 26},
        {"sed1526", "AF A8 C1 4F", 1, 80, 17, 79, 1},
        {"SED1520", "AF BB 3C", 1, 61, 32, 60, 26},
        {"sed1521", "AF A8 B9 4F", 1, 80, 32, 79, 10},
        {"sed1521aa", "AF BB C1", 1, 80, 32, 0, 25},
        {"st7565r", "F8 01 AF A1 C8 41 B1 05", 1, 132, 65, 126, 54},
        {"st7565p-33", "AF C8 B1", 1, 132, 33, 0, 21},
        {"st7567", "AF B7 18 03", 1, 132, 65, 131, 58},
        {"uc1701", "FA 93 AF", 1, 132, 65, 0, 2},
        {"sbn1661", "AF", 1, 61, 32, 0, 26},
        {"sed1503", "", 0x69, 42, 16, 41, 10},
    };
    for (size_t i = 0; i < sizeof table / sizeof table[0]; i++) {
        sedlcd_chip *lcd = open_chip(table[i].part, table[i].commands);
        send(lcd, table[i].address, "04");
        assert_int_equal(sedlcd_chip_picture(lcd)->width, table[i].width);
        assert_int_equal(sedlcd_chip_picture(lcd)->height, table[i].height);
        expect_one_dot(lcd, table[i].x, table[i].y);
        sedlcd_chip_close(lcd);
    }
}

static void a_reset_blanks_the_picture_and_keeps_the_ram(void **state)
{
    (void)state;
    static const char *const parts[] = {"sed1520", "sed1521", "sed1526", "sed1565", "sed1575"};
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        sedlcd_chip *lcd = open_chip(parts[i], "AF");
        send(lcd, SEDLCD_DATA, "5A");
        assert_int_equal(sedlcd_chip_reset(lcd), SEDLCD_OK);
        assert_int_equal(lit_dots(lcd), 0);
        assert_int_equal(sedlcd_chip_read(lcd, SEDLCD_STATUS) & 0xF0, 0x60);
        sedlcd_chip_read(lcd, SEDLCD_DATA);
        assert_int_equal(sedlcd_chip_read(lcd, SEDLCD_DATA), 0x5A);
        sedlcd_chip_close(lcd);
    }
}

static void time_ends_the_idle_drive_and_blinks_the_indicator(void **state)
{
    (void)state;
    sedlcd_chip *settling = open_chip("sed1526", "AF A5 B7");
    sedlcd_chip *blinking = open_chip("sed1565", "AD 01");
    sedlcd_chip_advance(settling, 150 * SEDLCD_MS);
    assert_int_equal(lit_dots(settling), 0);
    sedlcd_chip_advance(settling, 50 * SEDLCD_MS);
    assert_int_equal(lit_dots(settling), 80 * 16);
    assert_int_equal(sedlcd_chip_indicator(settling), 0);
    for (int half_seconds = 0; half_seconds < 4; half_seconds++) {
        sedlcd_chip_advance(blinking, 250 * SEDLCD_MS);
        assert_int_equal(sedlcd_chip_indicator(blinking), half_seconds % 2 == 0);
        sedlcd_chip_advance(blinking, 250 * SEDLCD_MS);
    }
    assert_int_equal(sedlcd_chip_advance(blinking, INT64_MAX), SEDLCD_OK);
    sedlcd_chip_close(settling);
    sedlcd_chip_close(blinking);
}

static void the_lcd_voltage_follows_the_volume(void **state)
{
    (void)state;
    double volts = 0;
    sedlcd_chip *lcd = open_chip("sed1565", "2F 24 81 3F");
    assert_int_equal(sedlcd_chip_lcd_volts(lcd, 3.3, &volts), SEDLCD_OK);
    assert_float_equal((float)volts, 10.5F, 0.001F);
    sedlcd_chip_close(lcd);

    lcd = open_chip("st7565r", "2F 25 81 3F");
    assert_int_equal(sedlcd_chip_lcd_volts(lcd, 3.3, &volts), SEDLCD_OK);
    assert_float_equal((float)volts, 5.5F * 2.1F, 0.001F);
    sedlcd_chip_close(lcd);
}

/* A selected COM and a lit SEG are at the two outer levels, and idle pins all at one of them. */
static void expose(const struct sed_chip *model, const struct sedlcd_picture *size, uint8_t *dots)
{
    struct sed_drive drive;
    sed_chip_drive(model, &drive);
    bool idle = model->timing.held.idle || sed_chip_power_save(model);
    for (unsigned y = 0; !idle && y < size->height; y++) {
        bool own = y < model->part->commons + (model->part->has_coms ? 1U : 0U);
        bool selected = own ? sed_level_at(&drive.com, y) % SED_V5 == 0 : y == model->scan.row;
        for (unsigned x = 0; selected && x < size->width; x++) {
            dots[y * size->width + x] |= sed_level_at(&drive.seg, x) % SED_V5 == 0;
        }
    }
}

/* An advance of a single clock edge takes no short cut. */
static void expect_what_the_clock_gives(sedlcd_chip *stepped, sedlcd_chip *leaping)
{
    const struct sed_chip *model = &stepped->model;
    const struct sed_part *part = model->part;
    sedlcd_time step =
        SEDLCD_S / 2 / (part->oscillator_hz != 0 ? part->oscillator_hz : part->external_hz);
    unsigned frame = 2U * (part->duty + 1U) * part->row_clocks;
    const struct sedlcd_picture *picture = sedlcd_chip_picture(stepped);
    static uint8_t dots[MAX_DOTS];
    memset(dots, 0, sizeof dots);
    for (unsigned edge = 0; edge < 6 * frame; edge++) {
        sedlcd_chip_advance(stepped, step);
        if (edge >= 4 * frame && model->timing.divider == 0 && !sed_chip_clock_stopped(model)) {
            expose(model, picture, dots);
        }
    }
    assert_memory_equal(picture->dots, dots, (size_t)picture->width * picture->height);

    sedlcd_chip_advance(leaping, step * 6 * frame);
    struct saved saved = save(stepped);
    expect_state(leaping, &saved);
}

static void the_picture_is_what_com_and_seg_show(void **state)
{
    (void)state;
    uint32_t seed = 1;
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const char *part = sed_part_at(i)->key;
        sedlcd_chip *chips[] = {open_chip(part, ""), open_chip(part, "")};
        for (unsigned round = 0; round < 8; round++) {
            next_random(&seed);
            for (size_t chip = 0; chip < 2; chip++) {
                random_writes(chips[chip], part, seed);
                send(chips[chip], SEDLCD_COMMAND, round % 2 == 0 ? "E3 E1 AF A4" : "");
                sedlcd_chip_advance(chips[chip], 300 * SEDLCD_MS);
            }
            expect_what_the_clock_gives(chips[0], chips[1]);
        }
        sedlcd_chip_close(chips[0]);
        sedlcd_chip_close(chips[1]);
    }
}

static void only_what_shows_changes_the_picture(void **state)
{
    (void)state;
    sedlcd_chip *lcd = open_chip("sed1567", "AF");
    assert_int_equal(sedlcd_chip_picture_changed(lcd), 1);
    sedlcd_chip_picture(lcd);
    send(lcd, SEDLCD_DATA, "00");
    send(lcd, SEDLCD_COMMAND, "B5");
    send(lcd, SEDLCD_DATA, "01");
    assert_int_equal(sedlcd_chip_picture_changed(lcd), 0);
    send(lcd, SEDLCD_COMMAND, "60");
    assert_int_equal(sedlcd_chip_picture_changed(lcd), 1);
    assert_int_equal(sedlcd_chip_picture_changed(lcd), 1);
    expect_one_dot(lcd, 1, 8);
    assert_int_equal(sedlcd_chip_picture_changed(lcd), 0);
    sedlcd_chip_close(lcd);
}

static void flicker_makes_grey(void **state)
{
    (void)state;
    const sedlcd_time frame = SEDLCD_S * 65 * 4 / 22000 + 1;
    sedlcd_chip *lcd = open_chip("sed1565", "AF");
    send(lcd, SEDLCD_DATA, "01");
    struct saved saved = save(lcd);
    assert_memory_equal(sedlcd_chip_shades(lcd, 4)->dots, "\xFF\0", 2);
    for (unsigned i = 0; i < 40; i++) {
        send(lcd, SEDLCD_COMMAND, "01");
        send(lcd, SEDLCD_DATA, i % 2 == 0 ? "01" : "00");
        send(lcd, SEDLCD_DATA, i % 4 == 3 ? "01" : "00");
        sedlcd_chip_advance(lcd, frame);
    }
    assert_memory_equal(sedlcd_chip_shades(lcd, 4)->dots, "\xFF\x80\x40\0", 4);
    assert_memory_equal(sedlcd_chip_shades(lcd, SEDLCD_MAX_FRAMES)->dots, "\xFF\x80\x40\0", 4);
    assert_memory_equal(sedlcd_chip_shades(lcd, 1)->dots, "\xFF\0\xFF\0", 4);

    send(lcd, SEDLCD_COMMAND, "AE A5");
    sedlcd_chip_advance(lcd, 3 * frame);
    assert_int_equal(sedlcd_chip_shades(lcd, 4)->dots[0], 0x40);
    sedlcd_chip_restore(lcd, saved.bytes, saved.size);
    assert_memory_equal(sedlcd_chip_shades(lcd, 4)->dots, "\xFF\0\0", 3);
    assert_null(sedlcd_chip_shades(lcd, 0));
    assert_null(sedlcd_chip_shades(lcd, SEDLCD_MAX_FRAMES + 1));
    sedlcd_chip_close(lcd);
}

static void a_look_inside_changes_nothing(void **state)
{
    (void)state;
    sedlcd_chip *lcd = open_chip("sed1565", "AF A1 43 B2 10 05 26 2C 81 11");
    send(lcd, SEDLCD_DATA, "5A");
    send(lcd, SEDLCD_COMMAND, "05");
    sedlcd_chip_read(lcd, SEDLCD_DATA);
    struct saved before = save(lcd);
    assert_int_equal(sedlcd_chip_peek(lcd, SEDLCD_DATA), 0x5A);
    assert_int_equal(sedlcd_chip_peek(lcd, SEDLCD_STATUS), 0x00);
    assert_int_equal(sedlcd_chip_peek_ram(lcd, 2, 126), 0x5A);
    const struct sedlcd_registers expected = {.page = 2,
                                              .column = 6,
                                              .start_line = 3,
                                              .display_on = 1,
                                              .adc_reverse = 1,
                                              .duty = 65,
                                              .power = 4,
                                              .ratio = 6,
                                              .volume = 0x11};
    assert_memory_equal(sedlcd_chip_registers(lcd), &expected, sizeof expected);
    expect_state(lcd, &before);
    sedlcd_chip_close(lcd);
}

static void bad_arguments_return_errors(void **state)
{
    (void)state;
    uint8_t small[8] = {0};
    double volts = 0;
    sedlcd_chip *lcd = open_chip("sed1565", "");
    sedlcd_chip *none = lcd;
    const int statuses[] = {
        sedlcd_chip_open(NULL, &none),
        sedlcd_chip_open("sed1565", NULL),
        sedlcd_chip_write(NULL, 0, 0),
        sedlcd_chip_write(lcd, 2, 0),
        sedlcd_chip_read(NULL, 0),
        sedlcd_chip_read(lcd, 2),
        sedlcd_chip_reset(NULL),
        sedlcd_chip_advance(NULL, 0),
        sedlcd_chip_indicator(NULL),
        sedlcd_chip_lcd_volts(lcd, 5, NULL),
        sedlcd_chip_lcd_volts(lcd, 0, &volts),
        sedlcd_chip_picture_changed(NULL),
        sedlcd_chip_peek(NULL, 0),
        sedlcd_chip_peek(lcd, 2),
        sedlcd_chip_peek_ram(NULL, 0, 0),
        sedlcd_chip_peek_ram(lcd, 9, 0),
        sedlcd_chip_peek_ram(lcd, 0, 132),
        sedlcd_chip_save(NULL, small, 8),
        sedlcd_chip_save(lcd, NULL, 8),
        sedlcd_chip_save(lcd, small, 8),
        sedlcd_chip_restore(NULL, small, 8),
        sedlcd_chip_restore(lcd, NULL, 8),
    };
    for (size_t i = 0; i < sizeof statuses / sizeof statuses[0]; i++) {
        assert_int_equal(statuses[i], SEDLCD_ERROR_ARGUMENT);
    }
    assert_null(none);
    assert_null(sedlcd_chip_registers(NULL));
    assert_null(sedlcd_chip_shades(NULL, 1));
    assert_null(sedlcd_chip_picture(NULL));
    assert_int_equal(sedlcd_chip_advance(lcd, -1), SEDLCD_ERROR_TIME);
    assert_int_equal(sedlcd_chip_open("sed\n1", &none), SEDLCD_ERROR_ARGUMENT);
    assert_non_null(strstr(sedlcd_last_error(), "unknown part 'sed\\x0A1'"));
    assert_string_equal(sedlcd_version(), SEDLCD_VERSION);
    sedlcd_chip_close(NULL);
    sedlcd_chip_close(lcd);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_picture_follows_the_settings),
        cmocka_unit_test(a_reset_blanks_the_picture_and_keeps_the_ram),
        cmocka_unit_test(time_ends_the_idle_drive_and_blinks_the_indicator),
        cmocka_unit_test(the_lcd_voltage_follows_the_volume),
        cmocka_unit_test(the_picture_is_what_com_and_seg_show),
        cmocka_unit_test(only_what_shows_changes_the_picture),
        cmocka_unit_test(flicker_makes_grey),
        cmocka_unit_test(a_look_inside_changes_nothing),
        cmocka_unit_test(bad_arguments_return_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
