/* The library's chip, as an emulator uses it. */
#include "sim/front/lib/sedlcd.h"
#include "tb/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { MAX_STATE = 4096, HEADER = 32 };

struct saved {
    uint8_t bytes[MAX_STATE];
    size_t size;
};

static void send(sedlcd_chip *lcd, unsigned address, const char *hex)
{
    for (char *end = NULL; *hex != '\0'; hex = end) {
        assert_int_equal(sedlcd_chip_write(lcd, address, (uint8_t)strtoul(hex, &end, 16)), 0);
    }
}

static sedlcd_chip *open_chip(const char *part, const char *commands)
{
    sedlcd_chip *lcd = NULL;
    assert_int_equal(sedlcd_chip_open(part, &lcd), SEDLCD_OK);
    send(lcd, SEDLCD_COMMAND, commands);
    return lcd;
}

static unsigned lit_dots(sedlcd_chip *lcd)
{
    const struct sedlcd_picture *picture = sedlcd_chip_picture(lcd);
    unsigned count = 0;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        count += picture->dots[i];
    }
    return count;
}

static void expect_one_dot(sedlcd_chip *lcd, unsigned x, unsigned y)
{
    const struct sedlcd_picture *picture = sedlcd_chip_picture(lcd);
    assert_int_equal(picture->dots[y * picture->width + x], 1);
    assert_int_equal(lit_dots(lcd), 1);
}

static struct saved save(const sedlcd_chip *lcd)
{
    struct saved saved = {.size = (size_t)sedlcd_chip_save(lcd, NULL, 0)};
    assert_int_equal(sedlcd_chip_save(lcd, saved.bytes, MAX_STATE), saved.size);
    return saved;
}

static void expect_state(const sedlcd_chip *lcd, const struct saved *expected)
{
    struct saved saved = save(lcd);
    assert_int_equal(saved.size, expected->size);
    assert_memory_equal(saved.bytes, expected->bytes, saved.size);
}

static void the_picture_comes_from_the_drive_outputs(void **state)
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

static void time_ends_the_rest_and_blinks_the_indicator(void **state)
{
    (void)state;
    sedlcd_chip *resting = open_chip("sed1526", "AF A5 B7");
    sedlcd_chip *blinking = open_chip("sed1565", "AD 01");
    sedlcd_chip_advance(resting, 150 * SEDLCD_MS);
    assert_int_equal(lit_dots(resting), 0);
    sedlcd_chip_advance(resting, 50 * SEDLCD_MS);
    assert_int_equal(lit_dots(resting), 80 * 16);
    assert_int_equal(sedlcd_chip_indicator(resting), 0);
    for (int half_seconds = 0; half_seconds < 4; half_seconds++) {
        sedlcd_chip_advance(blinking, 250 * SEDLCD_MS);
        assert_int_equal(sedlcd_chip_indicator(blinking), half_seconds % 2 == 0);
        sedlcd_chip_advance(blinking, 250 * SEDLCD_MS);
    }
    assert_int_equal(sedlcd_chip_advance(blinking, INT64_MAX), SEDLCD_OK);
    sedlcd_chip_close(resting);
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
}

static uint32_t next_random(uint32_t *seed)
{
    *seed = *seed * 1664525 + 1013904223;
    return *seed >> 8;
}

static void random_writes(sedlcd_chip *lcd, const char *part, uint32_t seed)
{
    unsigned addresses = strncmp(part, "sed150", 6) == 0 ? 128 : 2;
    for (unsigned i = 0; i < 300; i++) {
        unsigned address = next_random(&seed) / 256 % addresses;
        assert_int_equal(sedlcd_chip_write(lcd, address, (uint8_t)(next_random(&seed) >> 16)), 0);
    }
}

/* Steps of 5 ms are too short for any frame to be skipped. */
static void a_restored_chip_and_a_long_advance_match_small_steps(void **state)
{
    (void)state;
    const sedlcd_time step = 5 * SEDLCD_MS + 1;
    uint32_t seed = 1;
    for (size_t i = 0; sedlcd_part_name(i) != NULL; i++) {
        const char *part = sedlcd_part_name(i);
        sedlcd_chip *stepped = open_chip(part, "");
        for (unsigned round = 0; round < 12; round++) {
            sedlcd_chip *leaping = open_chip(part, "");
            random_writes(stepped, part, next_random(&seed));
            struct saved saved = save(stepped);
            assert_int_equal(sedlcd_chip_restore(leaping, saved.bytes, saved.size), SEDLCD_OK);

            unsigned steps = next_random(&seed) % (round % 2 == 0 ? 300 : 3);
            sedlcd_chip_advance(leaping, steps * step);
            while (steps-- > 0) {
                sedlcd_chip_advance(stepped, step);
            }
            saved = save(stepped);
            expect_state(leaping, &saved);
            const struct sedlcd_picture *picture = sedlcd_chip_picture(stepped);
            assert_memory_equal(sedlcd_chip_picture(leaping)->dots, picture->dots,
                                (size_t)picture->width * picture->height);
            sedlcd_chip_close(leaping);
        }
        sedlcd_chip_close(stepped);
    }
}

static struct saved read_fixture(void)
{
    struct saved saved = {0};
    char digits[3];
    FILE *file = fopen("tb/directed/unit/saved-state-1.hex", "r");
    assert_non_null(file);
    while (saved.size < MAX_STATE && fscanf(file, "%2s", digits) == 1) {
        saved.bytes[saved.size++] = (uint8_t)strtoul(digits, NULL, 16);
    }
    fclose(file);
    return saved;
}

/* The fixture is never regenerated: every later release must read it. */
static void format_1_is_read_and_written(void **state)
{
    (void)state;
    struct saved fixture = read_fixture();
    sedlcd_chip *lcd = open_chip("sed1526", "AF AB A1 B7 95 C3 BA 05");
    send(lcd, SEDLCD_DATA, "01");
    sedlcd_chip_advance(lcd, 333 * SEDLCD_MS);
    expect_state(lcd, &fixture);
    sedlcd_chip_close(lcd);

    lcd = open_chip("sed1526", "");
    assert_int_equal(sedlcd_chip_restore(lcd, fixture.bytes, fixture.size), SEDLCD_OK);
    expect_one_dot(lcd, 74, 13);
    assert_int_equal(sedlcd_chip_read(lcd, SEDLCD_STATUS), 0x08);
    sedlcd_chip_close(lcd);
}

static void expect_refusal(sedlcd_chip *lcd, const struct saved *bad, const char *words)
{
    struct saved before = save(lcd);
    assert_int_equal(sedlcd_chip_restore(lcd, bad->bytes, bad->size), SEDLCD_ERROR_SAVED_STATE);
    assert_non_null(strstr(sedlcd_last_error(), words));
    expect_state(lcd, &before);
}

static void a_damaged_state_is_refused_and_changes_nothing(void **state)
{
    (void)state;
    const struct saved good = read_fixture();
    sedlcd_chip *lcd = open_chip("sed1526", "AF");
    for (size_t i = 0; i < good.size; i++) {
        struct saved bad = good;
        bad.bytes[i] ^= 2;
        expect_refusal(lcd, &bad,
                       i < 8        ? "not a saved"
                       : i < 10     ? "format"
                       : i < HEADER ? "not of sed1526"
                                    : "checksum");
        bad = good;
        bad.size = i;
        expect_refusal(lcd, &bad, i < HEADER ? "not a saved" : "cut short");
    }
    sedlcd_chip_close(lcd);
}

static void reseal(struct saved *saved)
{
    uLong sum = crc32_z(0, saved->bytes, saved->size - 4);
    for (size_t i = 0; i < 4; i++) {
        saved->bytes[saved->size - 4 + i] = (uint8_t)(sum >> 8 * i);
    }
}

static void a_field_is_refused_or_kept_exactly(void **state)
{
    (void)state;
    static const char *const parts[] = {"sed1500", "sed1521", "sed1526", "sed1575"};
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        sedlcd_chip *lcd = open_chip(parts[i], "AB AF");
        const struct saved good = save(lcd);
        for (size_t at = HEADER; at < HEADER + 150 && at < good.size - 4; at++) {
            struct saved changed = good;
            changed.bytes[at] = 0xFF;
            reseal(&changed);
            if (at == HEADER) {
                expect_refusal(lcd, &changed, "impossible value at byte 32");
            } else if (sedlcd_chip_restore(lcd, changed.bytes, changed.size) == SEDLCD_OK) {
                expect_state(lcd, &changed);
                sedlcd_chip_write(lcd, SEDLCD_DATA, 0xFF);
                assert_non_null(sedlcd_chip_picture(lcd));
            }
        }
        sedlcd_chip_close(lcd);
    }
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
        cmocka_unit_test(the_picture_comes_from_the_drive_outputs),
        cmocka_unit_test(a_reset_blanks_the_picture_and_keeps_the_ram),
        cmocka_unit_test(time_ends_the_rest_and_blinks_the_indicator),
        cmocka_unit_test(the_lcd_voltage_follows_the_volume),
        cmocka_unit_test(a_restored_chip_and_a_long_advance_match_small_steps),
        cmocka_unit_test(format_1_is_read_and_written),
        cmocka_unit_test(a_damaged_state_is_refused_and_changes_nothing),
        cmocka_unit_test(a_field_is_refused_or_kept_exactly),
        cmocka_unit_test(bad_arguments_return_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
