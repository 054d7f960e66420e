/* What the tests of the library's chip share. */
#ifndef TB_DIRECTED_UNIT_TEST_LIB_CHIPS_H
#define TB_DIRECTED_UNIT_TEST_LIB_CHIPS_H

#include "model/part.h"
#include "sim/front/lib/sedlcd.h"
#include "tb/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_STATE = 4096 };

struct saved {
    uint8_t bytes[MAX_STATE];
    size_t size;
};

static inline void send(sedlcd_chip *lcd, unsigned address, const char *hex)
{
    for (char *end = NULL; *hex != '\0'; hex = end) {
        assert_int_equal(sedlcd_chip_write(lcd, address, (uint8_t)strtoul(hex, &end, 16)), 0);
    }
}

static inline sedlcd_chip *open_chip(const char *part, const char *commands)
{
    sedlcd_chip *lcd = NULL;
    assert_int_equal(sedlcd_chip_open(part, &lcd), SEDLCD_OK);
    send(lcd, SEDLCD_COMMAND, commands);
    return lcd;
}

static inline unsigned lit_dots(sedlcd_chip *lcd)
{
    const struct sedlcd_picture *picture = sedlcd_chip_picture(lcd);
    unsigned count = 0;
    for (unsigned i = 0; i < picture->width * picture->height; i++) {
        count += picture->dots[i];
    }
    return count;
}

static inline void expect_one_dot(sedlcd_chip *lcd, unsigned x, unsigned y)
{
    const struct sedlcd_picture *picture = sedlcd_chip_picture(lcd);
    assert_int_equal(picture->dots[y * picture->width + x], 1);
    assert_int_equal(lit_dots(lcd), 1);
}

static inline struct saved save(const sedlcd_chip *lcd)
{
    struct saved saved = {.size = (size_t)sedlcd_chip_save(lcd, NULL, 0)};
    assert_int_equal(sedlcd_chip_save(lcd, saved.bytes, MAX_STATE), saved.size);
    return saved;
}

static inline void expect_state(const sedlcd_chip *lcd, const struct saved *expected)
{
    struct saved saved = save(lcd);
    assert_int_equal(saved.size, expected->size);
    assert_memory_equal(saved.bytes, expected->bytes, saved.size);
}

static inline uint32_t next_random(uint32_t *seed)
{
    *seed = *seed * 1664525 + 1013904223;
    return *seed >> 8;
}

static inline void random_writes(sedlcd_chip *lcd, const char *part, uint32_t seed)
{
    unsigned addresses = sed_part_find(part)->addressed ? 128 : 2;
    for (unsigned i = 0; i < 300; i++) {
        unsigned address = next_random(&seed) / 256 % addresses;
        assert_int_equal(sedlcd_chip_write(lcd, address, (uint8_t)(next_random(&seed) >> 16)), 0);
    }
}

#endif
