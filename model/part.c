/* The rows. A macro holds what the parts of one datasheet share. */
#include "model/tables.h"

/* clang-format off */
enum {
    ONLY_8080 = 1 << SED_BUS_8080,
    ONLY_SERIAL = 1 << SED_BUS_SERIAL,
    PARALLEL = ONLY_8080 | 1 << SED_BUS_6800,
    EVERY_BUS = PARALLEL | ONLY_SERIAL,
};

#define PARALLEL_PINS (SED_D | SED_A0 | SED_RD_E | SED_WR_RW)
#define NAMED(NAME) .name = (NAME), .key = (NAME)
#define OSCILLATOR(HZ, MIN, MAX, CLOCKS)                                                           \
    .oscillator_hz = (HZ), .oscillator_range = {(MIN), (MAX)}, .row_clocks = (CLOCKS)
#define EXTERNAL(HZ, MIN, MAX, CLOCKS)                                                             \
    .external_hz = (HZ), .external_range = {(MIN), (MAX)}, .external_row_clocks = (CLOCKS)

/* SED1500, 2.2 and 4.3. The datasheet gives the nominal clock both as 32.8 kHz and as the rate that
 * makes 64 frames a second, so each range takes in both. */
#define SED1500_CLOCKS(DUTY) (16 * ((DUTY) <= 9 ? 4 : (DUTY) <= 12 ? 3 : 2))
#define FOR_64_FRAMES(DUTY) (64 * (DUTY)*SED1500_CLOCKS(DUTY))
#define LOW_RATE(DUTY, PERCENT)                                                                    \
    ((FOR_64_FRAMES(DUTY) < 32768 ? FOR_64_FRAMES(DUTY) : 32768) * (PERCENT) / 100.0)
#define HIGH_RATE(DUTY, PERCENT)                                                                   \
    ((FOR_64_FRAMES(DUTY) > 32768 ? FOR_64_FRAMES(DUTY) : 32768) * (PERCENT) / 100.0)
#define SED1500_BIAS(DUTY) ((DUTY) <= 11 ? 4 : 5)
#define SED1500(NAME, DUTY, COMMONS, SEGMENTS)                                                     \
    NAMED(NAME), .series = "sed1500", .segments = (SEGMENTS), .commons = (COMMONS), .columns = 42, \
    .lines = 16, .duty = (DUTY), .bias = {SED1500_BIAS(DUTY), SED1500_BIAS(DUTY)},                 \
    .split_commons = (COMMONS) < (DUTY),                                                           \
    .pins = PARALLEL_PINS | SED_A | SED_CS1_N | SED_EI | SED_OSC | SED_CL | SED_SYNC,              \
    .buses = ONLY_8080, .reset = SED_RESET_NONE, .addressed = true,                                \
    OSCILLATOR(32768, LOW_RATE(DUTY, 84), HIGH_RATE(DUTY, 116), SED1500_CLOCKS(DUTY)),             \
    EXTERNAL(32768, LOW_RATE(DUTY, 94), HIGH_RATE(DUTY, 116), SED1500_CLOCKS(DUTY)),               \
    .cl_output = SED_CL_BUFFERED, .commands = &sed1500_commands, .ac = &sed1500_ac,                \
    .ratings = &sed1500_ratings, .circuit = &sed1500_circuit

/* Resistors on the board set the bias, and 1/6 is the usual one at 1/32 duty. `PINS` has the
 * oscillator or /CS, which share a pad. */
#define LIKE_SED1520(NAME, COMMONS, SEGMENTS, PINS, HZ, CLOCKS)                                    \
    NAMED(NAME), .series = "sed1520", .segments = (SEGMENTS), .commons = (COMMONS), .columns = 80, \
    .lines = 32, .duty = 32, .bias = {6, 6}, .short_duty = 16, .split_commons = (COMMONS) != 0,    \
    .slave_reversed = true, .pins = PARALLEL_PINS | SED_RES | SED_CL | SED_FR | (PINS),            \
    .buses = PARALLEL, .reset = SED_RESET_EDGE, .select_is_address = true, .status_bits = 0xF0,    \
    .row_clocks = (CLOCKS), EXTERNAL(HZ, 0, 0, CLOCKS), .cl_output = SED_CL_GATED
#define SED1520(AC)                                                                                \
    .column_end = SED_COLUMN_STOPS_PAST, .commands = &sed1520_commands, .ac = &(AC),               \
    .ratings = &sed1520_ratings, .circuit = &sed1520_circuit

#define SED1526(NAME, COMMONS, SHORT_DUTY, SEGMENTS, BIAS, SPEED)                                  \
    NAMED(NAME), .series = "sed1526", .segments = (SEGMENTS), .commons = (COMMONS), .columns = 80, \
    .lines = 32, .duty = (COMMONS), .bias = {(BIAS), (BIAS)}, .short_duty = (SHORT_DUTY),          \
    .has_coms = true, .slave_reversed = true,                                                      \
    .pins = PARALLEL_PINS | SED_SELECT_PINS | SED_SR1 | SED_SR2 | SED_M_S | SED_OSC | SED_CL |     \
            SED_FR,                                                                                \
    .buses = EVERY_BUS, .reset = SED_RESET_STRAPS, .status_bits = 0xF8,                            \
    .column_end = SED_COLUMN_STOPS_PAST,                                                           \
    OSCILLATOR(2900 * (SPEED), 2400 * (SPEED), 3700 * (SPEED), 32 / (COMMONS)),                    \
    EXTERNAL(2900 * (SPEED), 0, 0, 32 / (COMMONS)), .cl_output = SED_CL_RUNNING,                   \
    .settling_clocks = 576 * (SPEED), .commands = &sed1526_commands, .ac = &sed1526_ac,            \
    .ratings = &sed1526_ratings, .circuit = &sed1526_circuit

/* What the SED1565 shares with the SED1575 and with the chips that copy it. */
#define BIAS_A2(DUTY) ((DUTY) == 65 ? 9 : (DUTY) == 33 ? 6 : 8)
#define BIAS_A3(DUTY) ((DUTY) == 65 ? 7 : (DUTY) == 33 ? 5 : 6)
#define LIKE_SED1565(DUTY, COLUMNS, SEGMENTS)                                                      \
    .segments = (SEGMENTS), .commons = (DUTY)-1, .columns = (COLUMNS), .lines = 64,                \
    .duty = (DUTY), .bias = {BIAS_A2(DUTY), BIAS_A3(DUTY)}, .has_coms = true,                      \
    .reset = SED_RESET_LOW, .cl_output = SED_CL_ROW
#define ST7567_PINS (PARALLEL_PINS | SED_CS1_N | SED_RES | SED_C86 | SED_PS | SED_OSC)
#define ST7565_PINS (ST7567_PINS | SED_CS2 | SED_FR | SED_DOF_N | SED_IRS | SED_HPM_N)
#define SED1565_PINS (ST7565_PINS | SED_M_S | SED_CLS | SED_CL | SED_FRS)

#define SED1565_SERIES(KEY, TYPE, DUTY, REFERENCE)                                                 \
    .name = KEY TYPE, .key = (KEY), .series = "sed1565", LIKE_SED1565(DUTY, 132, 132),             \
    .pins = SED1565_PINS, .buses = EVERY_BUS, .status_bits = 0xF0, .column_end = SED_COLUMN_STOPS, \
    .slow_blink_mode = 1, .reference = SED_REFERENCE_##REFERENCE, .commands = &sed1565_commands,   \
    .ac = &sed1565_ac, .ratings = &sed1565_ratings, .circuit = &sed1565_circuit
#define AT_22_KHZ(CLOCKS)                                                                          \
    OSCILLATOR(22000, 18000, 26000, CLOCKS), EXTERNAL(22000, 18000, 26000, CLOCKS)
#define AT_33_KHZ OSCILLATOR(33000, 27000, 39000, 8), EXTERNAL(17000, 14000, 20000, 4)
#define SED1565(TYPE, REFERENCE) SED1565_SERIES("sed1565", TYPE, 65, REFERENCE), AT_22_KHZ(4)
#define SED1566(TYPE, REFERENCE) SED1565_SERIES("sed1566", TYPE, 49, REFERENCE), AT_33_KHZ
#define SED1567(TYPE, REFERENCE) SED1565_SERIES("sed1567", TYPE, 33, REFERENCE), AT_22_KHZ(8)

#define SED1575_SERIES(KEY, TYPE, DUTY, SEGMENTS, TABLES)                                          \
    .name = KEY TYPE, .key = (KEY), .series = "sed1575", LIKE_SED1565(DUTY, 200, SEGMENTS),        \
    .pins = SED1565_PINS | SED_SYNC, .buses = EVERY_BUS, .status_bits = 0xF0,                      \
    .column_end = SED_COLUMN_STOPS, .power_save = SED_SAVE_BY_COMMAND, .blanking = SED_BLANK_IDLE, \
    .idle_after_reset = true, .slow_blink_mode = 2, .commands = &sed1575_commands,                 \
    .ac = &TABLES##_ac, .ratings = &TABLES##_ratings
#define SED1575(TYPE, TABLES)                                                                      \
    SED1575_SERIES("sed1575", TYPE, 65, 168, TABLES), OSCILLATOR(22000, 18000, 26000, 4),          \
    EXTERNAL(5500, 4500, 6500, 1), .circuit = &sed1575_circuit
#define SED1577(TYPE, TABLES)                                                                      \
    SED1575_SERIES("sed1577", TYPE, 33, 200, TABLES), OSCILLATOR(22000, 18000, 26000, 8),          \
    EXTERNAL(2750, 2250, 3250, 1), .circuit = &sed1577_circuit

/* These run only as lone masters on their own oscillator, so they lack M/S, CLS and CL here. */
#define SED1565_COPY(NAME, SUFFIX, DUTY)                                                           \
    .name = (NAME), .key = NAME SUFFIX, .series = "sed1565", .compatible = true,                   \
    LIKE_SED1565(DUTY, 132, 132), .duty_by_pins = true, .column_set_in_rmw = true,                 \
    .idle_after_reset = true, .positive = true
#define ST7565(NAME, SUFFIX, DUTY, CLOCK)                                                          \
    SED1565_COPY(NAME, SUFFIX, DUTY), .pins = ST7565_PINS, .buses = EVERY_BUS,                     \
    .status_bits = 0xF0, .column_end = SED_COLUMN_WRAPS, CLOCK((DUTY) == 65 ? 4 : 8),              \
    .commands = &st7565_commands, .ratings = &st7565_ratings
#define AT_20_KHZ(CLOCKS) OSCILLATOR(20000, 17000, 24000, CLOCKS)
#define AT_30_KHZ(CLOCKS) OSCILLATOR(30000, 25000, 35000, CLOCKS)
#define ST7565R(SUFFIX, DUTY, CLOCK)                                                               \
    ST7565("st7565r", SUFFIX, DUTY, CLOCK), .status_in_doubt = 0xC0, .blanking = SED_BLANK_IDLE,   \
    .ac = &st7565r_ac, .circuit = &st7565r_circuit
#define ST7565P(SUFFIX, DUTY, CLOCK)                                                               \
    ST7565("st7565p", SUFFIX, DUTY, CLOCK), .ac = &st7565p_ac, .circuit = &st7565p_circuit

/* These two datasheets give a frame rate and no oscillator. The clocks a row are inferred. */
#define FRAME_RATE(DUTY, CLOCKS, HZ, MIN, MAX)                                                     \
    OSCILLATOR((CLOCKS) * (DUTY) * (HZ), (CLOCKS) * (DUTY) * (MIN), (CLOCKS) * (DUTY) * (MAX),     \
               CLOCKS)
#define ST7567(SUFFIX, DUTY)                                                                       \
    SED1565_COPY("st7567", SUFFIX, DUTY), .pins = ST7567_PINS, .buses = EVERY_BUS,                 \
    .status_bits = 0x70, .status_inverted = 0x40, .column_end = SED_COLUMN_WRAPS,                  \
    FRAME_RATE(DUTY, (DUTY) == 65 ? 4 : 8, 75, 70, 80), .blanking = SED_BLANK_IDLE,                \
    .commands = &st7567_commands, .ac = &st7567_ac, .ratings = &st7567_ratings,                    \
    .circuit = &st7567_circuit
#define UC1701(SUFFIX, DUTY, HZ)                                                                   \
    SED1565_COPY("uc1701", SUFFIX, DUTY),                                                          \
    .pins = SED_SCL | SED_SI | SED_A0 | SED_CS1_N | SED_RES | SED_OSC, .buses = ONLY_SERIAL,       \
    .resets_at_power_up = true, .status_bits = 0xF0, .status_inverted = 0x60,                      \
    FRAME_RATE(DUTY, (DUTY) == 33 ? 8 : 4, HZ, 0.9 * (HZ), 1.1 * (HZ)),                            \
    .column_end = SED_COLUMN_STOPS, .power_save = SED_SAVE_BY_DISPLAY_OFF,                         \
    .blanking = SED_BLANK_IDLE, .commands = &uc1701_commands, .ac = &uc1701_ac,                    \
    .ratings = &uc1701_ratings, .circuit = &uc1701_circuit
/* clang-format on */

/* The library numbers the parts in this order, so a new one goes last. */
static const struct sed_part parts[] = {
    {SED1500("sed1500", 8, 8, 42)},
    {SED1500("sed1501", 10, 10, 40)},
    {SED1500("sed1502", 16, 16, 34)},
    {SED1500("sed1503", 16, 8, 42)},
    {SED1500("sed1504", 12, 6, 42)},
    {LIKE_SED1520("sed1520", 16, 61, SED_M_S | SED_OSC, 18000, 8), SED1520(sed1520_ac),
     .oscillator_hz = 18000, .oscillator_range = {15000, 21000},
     .oscillator_range_3v = {11000, 21000}},
    {LIKE_SED1520("sed1521", 0, 80, SED_CS1_N, 18000, 8), SED1520(sed1520_ac)},
    {LIKE_SED1520("sed1520aa", 16, 61, SED_M_S | SED_CS1_N, 2000, 1), SED1520(sed1520aa_ac)},
    {LIKE_SED1520("sed1521aa", 0, 80, SED_CS1_N, 2000, 1), SED1520(sed1520aa_ac)},
    {SED1526("sed1526", 16, 8, 80, 5, 1)},
    {SED1526("sed1528", 32, 0, 64, 7, 1)},
    {SED1526("sed1526b", 16, 8, 80, 5, 2)},
    {SED1526("sed1528b", 32, 0, 64, 7, 2)},
    {SED1565("", STANDARD)},
    {SED1566("", STANDARD)},
    {SED1567("", STANDARD)},
    {SED1565_SERIES("sed1568", "", 55, STANDARD), AT_33_KHZ},
    {SED1565_SERIES("sed1569", "", 53, STANDARD), AT_33_KHZ},
    {SED1575("", sed1575)},
    {SED1577("", sed1575)},
    {SED1500("sed1500-9", 9, 9, 41), .metal_option = true},
    {SED1500("sed1500-11", 11, 11, 39), .metal_option = true},
    {SED1500("sed1500-12", 12, 12, 38), .metal_option = true},
    {SED1500("sed1500-13", 13, 13, 37), .metal_option = true},
    {SED1500("sed1500-14", 14, 14, 36), .metal_option = true},
    {SED1500("sed1500-15", 15, 15, 35), .metal_option = true},
    {SED1500("sed1500-8-split", 8, 4, 42), .metal_option = true},
    {SED1500("sed1500-9-split", 9, 5, 42), .metal_option = true},
    {SED1500("sed1500-10-split", 10, 5, 42), .metal_option = true},
    {SED1500("sed1500-11-split", 11, 6, 42), .metal_option = true},
    {SED1500("sed1500-13-split", 13, 7, 42), .metal_option = true},
    {SED1500("sed1500-14-split", 14, 7, 42), .metal_option = true},
    {SED1500("sed1500-15-split", 15, 8, 42), .metal_option = true},
    {ST7565R("", 65, AT_20_KHZ)},
    {ST7565P("", 65, AT_20_KHZ)},
    {ST7567("", 65)},
    {UC1701("", 65, 77)},
    {LIKE_SED1520("sbn1661", 16, 61, SED_M_S | SED_OSC, 18000, 8), .compatible = true,
     .status_inverted = 0x40, .column_end = SED_COLUMN_WRAPS, .oscillator_hz = 18000,
     .oscillator_range = {17600, 25900}, .oscillator_range_3v = {15700, 22800},
     .blanking = SED_BLANK_FROZEN, .idle_after_reset = true, .commands = &sbn1661_commands,
     .ac = &sbn1661_ac, .ratings = &sbn1661_ratings, .circuit = &sbn1661_circuit},
};

static const struct sed_part variants[] = {
    {SED1565("d1b", STEEP)},
    {SED1565("d2b", EXTERNAL)},
    {SED1566("d1b", STEEP)},
    {SED1566("d2b", EXTERNAL)},
    {SED1567("d1b", STEEP)},
    {SED1567("d2b", EXTERNAL)},
    {SED1575("d0b", sed1575_type0)},
    {SED1575("d3b", sed1575_type3)},
    {SED1577("d0b", sed1575_type0)},
    {SED1577("d3b", sed1575_type3)},
    {ST7565R("-55", 55, AT_30_KHZ)},
    {ST7565R("-53", 53, AT_30_KHZ)},
    {ST7565R("-49", 49, AT_30_KHZ)},
    {ST7565R("-33", 33, AT_20_KHZ)},
    {ST7565P("-55", 55, AT_30_KHZ)},
    {ST7565P("-53", 53, AT_30_KHZ)},
    {ST7565P("-49", 49, AT_30_KHZ)},
    {ST7565P("-33", 33, AT_20_KHZ)},
    {ST7567("-55", 55)},
    {ST7567("-49", 49)},
    {ST7567("-33", 33)},
    {UC1701("-55", 55, 136)},
    {UC1701("-49", 49, 153)},
    {UC1701("-33", 33, 76)},
};

size_t sed_part_count(void)
{
    return SED_COUNT_OF(parts);
}

size_t sed_part_count_with_variants(void)
{
    return SED_COUNT_OF(parts) + SED_COUNT_OF(variants);
}

const struct sed_part *sed_part_at(size_t index)
{
    if (index < sed_part_count()) {
        return &parts[index];
    }
    return index < sed_part_count_with_variants() ? &variants[index - sed_part_count()] : NULL;
}

enum sed_bus sed_part_default_bus(const struct sed_part *part)
{
    return sed_part_has_bus(part, SED_BUS_8080) ? SED_BUS_8080 : SED_BUS_SERIAL;
}

bool sed_part_can_follow(const struct sed_part *first, const struct sed_part *next)
{
    return next->external_hz != 0 && next->external_hz == first->external_hz &&
           next->commands == first->commands && next->duty == first->duty &&
           (sed_part_can_be_master(first) || !sed_part_can_be_master(next));
}

const char *sed_bus_name(enum sed_bus bus)
{
    static const char *const names[] = {"8080", "6800", "serial", "none"};
    return names[bus];
}
