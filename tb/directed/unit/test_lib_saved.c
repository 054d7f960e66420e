/* The saved states of the library's chip. */
#include "sim/front/lib/emulated.h"
#include "tb/directed/unit/test_lib_chips.h"

#include <stdio.h>
#include <zlib.h>

enum { HEADER = 32 };

/* Saved bytes that agree would not show a register that they leave out. */
static void expect_same_model(const sedlcd_chip *one, const sedlcd_chip *other)
{
    assert_memory_equal(&one->model.registers, &other->model.registers,
                        sizeof one->model.registers);
    assert_int_equal(one->model.host.pending, other->model.host.pending);
}

/* Steps of 5 ms are too short for any frame to be skipped. */
static void a_restored_chip_and_a_long_advance_match_small_steps(void **state)
{
    (void)state;
    const sedlcd_time step = 5 * SEDLCD_MS + 1;
    uint32_t seed = 1;
    for (size_t i = 0; i < sed_part_count_with_variants(); i++) {
        const char *part = sed_part_at(i)->key;
        sedlcd_chip *stepped = open_chip(part, "");
        for (unsigned round = 0; round < 6; round++) {
            sedlcd_chip *leaping = open_chip(part, "");
            random_writes(stepped, part, next_random(&seed));
            struct saved saved = save(stepped);
            assert_int_equal(sedlcd_chip_restore(leaping, saved.bytes, saved.size), SEDLCD_OK);

            unsigned steps = next_random(&seed) % (round % 2 == 0 ? 300 : 3);
            sedlcd_chip_advance(leaping, steps * step);
            while (steps-- > 0) {
                sedlcd_chip_advance(stepped, step);
            }
            expect_same_model(leaping, stepped);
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

/* Pairs of hex digits, up to anything else. */
static struct saved read_hex(FILE *file)
{
    struct saved saved = {0};
    char digits[3];
    while (saved.size < MAX_STATE && fscanf(file, " %2[0-9a-fA-F]", digits) == 1) {
        saved.bytes[saved.size++] = (uint8_t)strtoul(digits, NULL, 16);
    }
    return saved;
}

static struct saved read_fixture(void)
{
    FILE *file = fopen("tb/directed/unit/saved-state-1.hex", "r");
    assert_non_null(file);
    struct saved saved = read_hex(file);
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

/* Release 1.0.0 wrote these after random writes, each with the CRC-32 of its picture. */
static void the_first_release_s_states_load_whole(void **state)
{
    (void)state;
    FILE *file = fopen("tb/directed/unit/saved-states-1.0.0.hex", "r");
    assert_non_null(file);
    char part[32];
    char sum[9];
    unsigned count = 0;
    for (; fscanf(file, " # %31s %8s", part, sum) == 2; count++) {
        struct saved saved = read_hex(file);
        sedlcd_chip *lcd = open_chip(part, "");
        assert_int_equal(sedlcd_chip_restore(lcd, saved.bytes, saved.size), SEDLCD_OK);
        expect_state(lcd, &saved);
        const struct sedlcd_picture *picture = sedlcd_chip_picture(lcd);
        assert_int_equal(crc32_z(0, picture->dots, (size_t)picture->width * picture->height),
                         strtoul(sum, NULL, 16));
        sedlcd_chip_close(lcd);
    }
    assert_int_equal(count, 5);
    fclose(file);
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
    static const char *const parts[] = {"sed1500", "sed1521", "sed1526", "sed1575", "uc1701"};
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_restored_chip_and_a_long_advance_match_small_steps),
        cmocka_unit_test(format_1_is_read_and_written),
        cmocka_unit_test(the_first_release_s_states_load_whole),
        cmocka_unit_test(a_damaged_state_is_refused_and_changes_nothing),
        cmocka_unit_test(a_field_is_refused_or_kept_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
