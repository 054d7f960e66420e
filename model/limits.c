/* The datasheets' AC tables. docs/timing.md lists where they needed a correction or a choice. */
#include "model/tables.h"

#include <math.h>

enum bound { END, MIN, MAX };

/* One bound of a parameter, in its unit, with a column for each grade. */
struct sed_ac_row {
    enum sed_symbol symbol;
    enum bound bound;
    int32_t at_grade[SED_MAX_GRADES];
};

/* clang-format off */
/* SED1500, 4.3 and 4.4. */
static const struct sed_ac_row sed1500[] = {
    /*                    4.5-5.5 V */
    {SED_T_RC,      MIN, {  1000}},
    {SED_T_WC,      MIN, {  1000}},
    {SED_T_W,       MIN, {   800}},
    {SED_T_AS,      MIN, {   200}},
    {SED_T_AW,      MIN, {     0}},
    {SED_T_WR,      MIN, {   200}},
    {SED_T_AH,      MIN, {   100}},
    {SED_T_PS,      MIN, {   200}},
    {SED_T_DS,      MIN, {   300}},
    {SED_T_DH,      MIN, {   100}},
    {SED_T_A1,      MAX, {   800}},
    {SED_T_A0,      MAX, {   800}},
    {SED_T_RX,      MAX, {   150}},
    {SED_T_OD,      MIN, {    30}},
    {SED_T_OHA,     MIN, {    20}},
    {SED_T_ODW,     MAX, {     0}},

    {SED_CL_DUTY,   MIN, {    45}},
    {SED_CL_DUTY,   MAX, {    55}},
    {SED_T_RISE_CL, MAX, {   300}},
    {SED_T_FALL_CL, MAX, {   300}},
    {.bound = END},
};

/* SED1520, 5.3. The SBN1661G has the same bus limits. */
static const struct sed_ac_row sed1520_bus[] = {
    /*                   4.5-5.5 2.4-4.5 V */
    {SED_T_AW8,     MIN, {    20,     40}},
    {SED_T_AH8,     MIN, {    10,     20}},
    {SED_T_CYC8,    MIN, {  1000,   2000}},
    {SED_T_CC,      MIN, {   200,    400}},
    {SED_T_DS8,     MIN, {    80,    160}},
    {SED_T_DH8,     MIN, {    10,     20}},
    {SED_T_ACC8,    MAX, {    90,    180}},
    {SED_T_OH8,     MIN, {    10,     20}},
    {SED_T_OH8,     MAX, {    60,    120}},

    {SED_T_AW6,     MIN, {    20,     40}},
    {SED_T_AH6,     MIN, {    10,     20}},
    {SED_T_CYC6,    MIN, {  1000,   2000}},
    {SED_T_EWHW,    MIN, {    80,    160}},
    {SED_T_EWHR,    MIN, {   100,    200}},
    {SED_T_DS6,     MIN, {    80,    160}},
    {SED_T_DH6,     MIN, {    10,     20}},
    {SED_T_ACC6,    MAX, {    90,    180}},
    {SED_T_OH6,     MIN, {    10,     20}},
    {SED_T_OH6,     MAX, {    60,    120}},

    {SED_T_R,       MIN, {  1000,   1000}},
    {SED_T_RISE,    MAX, {    15,     15}},
    {SED_T_FALL,    MAX, {    15,     15}},
    {.bound = END},
};

static const struct sed_ac_row sed1520[] = {
    {SED_T_RW,      MIN, {  1000,   1000}},
    {SED_T_DFR,     MAX, {   400,    800}},
    {SED_T_DFR_IN,  MIN, { -2000,  -4000}},
    {SED_T_DFR_IN,  MAX, {  2000,   4000}},
    {SED_T_RISE_CL, MAX, {   150,    300}},
    {SED_T_FALL_CL, MAX, {   150,    300}},
    {.bound = END},
};

/* Only the 2 kHz types can meet these: a phase of an 18 kHz clock lasts 28 us. */
static const struct sed_ac_row sed1520aa[] = {
    {SED_T_WLCL,    MIN, { 35000,  70000}},
    {SED_T_WHCL,    MIN, { 35000,  70000}},
    {.bound = END},
};

static const struct sed_ac_row sbn1661[] = {
    /*                   4.5-5.5 2.7-4.5 V */
    {SED_T_DFR,     MAX, {   360,    600}},
    {SED_T_DFR_IN,  MIN, { -2000,  -3600}},
    {SED_T_DFR_IN,  MAX, {  1600,   3600}},
    {.bound = END},
};

static const struct sed_ac_row sed1526[] = {
    /*                   4.5-5.5 2.7-4.5 V */
    {SED_T_AW8,     MIN, {     5,     10}},
    {SED_T_AH8,     MIN, {     5,     10}},
    {SED_T_CYC8,    MIN, {   400,    800}},
    {SED_T_CCLW,    MIN, {   100,    185}},
    {SED_T_CCLR,    MIN, {    75,    185}},
    {SED_T_CCHW,    MIN, {   145,    285}},
    {SED_T_CCHR,    MIN, {   145,    285}},
    {SED_T_DS8,     MIN, {    80,    160}},
    {SED_T_DH8,     MIN, {    10,     20}},
    {SED_T_ACC8,    MAX, {    80,    180}},
    {SED_T_OH8,     MIN, {    10,     20}},
    {SED_T_OH8,     MAX, {    60,    120}},

    {SED_T_AW6,     MIN, {    20,     40}},
    {SED_T_AH6,     MIN, {    10,     20}},
    {SED_T_CYC6,    MIN, {   400,    800}},
    {SED_T_EWHW,    MIN, {    75,    145}},
    {SED_T_EWHR,    MIN, {    85,    185}},
    {SED_T_EWLW,    MIN, {   145,    325}},
    {SED_T_EWLR,    MIN, {   135,    285}},
    {SED_T_DS6,     MIN, {    80,    160}},
    {SED_T_DH6,     MIN, {    10,     20}},
    {SED_T_ACC6,    MAX, {    90,    180}},
    {SED_T_OH6,     MIN, {    10,     20}},
    {SED_T_OH6,     MAX, {    60,    120}},

    {SED_T_SCYC,    MIN, {   500,   1000}},
    {SED_T_SHW,     MIN, {   150,    300}},
    {SED_T_SLW,     MIN, {   150,    300}},
    {SED_T_SAS,     MIN, {   120,    250}},
    {SED_T_SAH,     MIN, {   200,    400}},
    {SED_T_SDS,     MIN, {   120,    250}},
    {SED_T_SDH,     MIN, {   120,    250}},
    {SED_T_CSS,     MIN, {    80,    160}},
    {SED_T_CSH,     MIN, {   400,    800}},

    {SED_T_RW,      MIN, { 10000,  30000}},
    {SED_T_R,       MIN, {  1000,   3000}},

    {SED_T_DFR,     MAX, {   400,    800}},
    {SED_T_DFR_IN,  MIN, { -1000,  -2000}},
    {SED_T_DFR_IN,  MAX, {  1000,   2000}},
    {SED_T_WLCL,    MIN, { 35000,  70000}},
    {SED_T_WHCL,    MIN, { 35000,  70000}},

    {SED_T_RISE,    MAX, {    15,     15}},
    {SED_T_FALL,    MAX, {    15,     15}},
    {SED_T_RISE_CL, MAX, {   120,    240}},
    {SED_T_FALL_CL, MAX, {   120,    240}},
    {.bound = END},
};

static const struct sed_ac_row sed1565[] = {
    /*                   4.5-5.5 2.7-4.5 1.8-2.7 V */
    {SED_T_CYC8,    MIN, {   166,    300,   1000}},
    {SED_T_CYC6,    MIN, {   166,    300,   1000}},
    {SED_T_OH6,     MIN, {    10,     10,     10}},
    {.bound = END},
};

static const struct sed_ac_row sed1575[] = {
    /*                   4.5-5.5 3.6-4.5 2.4-3.6 V */
    {SED_T_CYC8,    MIN, {   250,    300,    800}},
    {SED_T_CYC6,    MIN, {   250,    300,    800}},
    {SED_T_OH6,     MIN, {     5,     10,     10}},
    {SED_T_DSNC,    MAX, {    40,     80,    200}},
    {.bound = END},
};

/* All else is the same in those two datasheets, grade for grade. */
static const struct sed_ac_row sed1565_and_1575[] = {
    {SED_T_AW8,     MIN, {     0,      0,      0}},
    {SED_T_AH8,     MIN, {     0,      0,      0}},
    {SED_T_CCLW,    MIN, {    30,     60,    120}},
    {SED_T_CCLR,    MIN, {    70,    120,    240}},
    {SED_T_CCHW,    MIN, {    30,     60,    120}},
    {SED_T_CCHR,    MIN, {    30,     60,    120}},
    {SED_T_DS8,     MIN, {    30,     40,     80}},
    {SED_T_DH8,     MIN, {    10,     15,     30}},
    {SED_T_ACC8,    MAX, {    70,    140,    280}},
    {SED_T_OH8,     MIN, {     5,     10,     10}},
    {SED_T_OH8,     MAX, {    50,    100,    200}},

    {SED_T_AW6,     MIN, {     0,      0,      0}},
    {SED_T_AH6,     MIN, {     0,      0,      0}},
    {SED_T_EWHW,    MIN, {    30,     60,    120}},
    {SED_T_EWHR,    MIN, {    70,    120,    240}},
    {SED_T_EWLW,    MIN, {    30,     60,    120}},
    {SED_T_EWLR,    MIN, {    30,     60,    120}},
    {SED_T_DS6,     MIN, {    30,     40,     80}},
    {SED_T_DH6,     MIN, {    10,     15,     30}},
    {SED_T_ACC6,    MAX, {    70,    140,    280}},
    {SED_T_OH6,     MAX, {    50,    100,    200}},

    {SED_T_SCYC,    MIN, {   200,    250,    400}},
    {SED_T_SHW,     MIN, {    75,    100,    150}},
    {SED_T_SLW,     MIN, {    75,    100,    150}},
    {SED_T_SAS,     MIN, {    50,    150,    250}},
    {SED_T_SAH,     MIN, {   100,    150,    250}},
    {SED_T_SDS,     MIN, {    50,    100,    150}},
    {SED_T_SDH,     MIN, {    50,    100,    150}},
    {SED_T_CSS,     MIN, {   100,    150,    250}},
    {SED_T_CSH,     MIN, {   100,    150,    250}},

    {SED_T_RW,      MIN, {   500,   1000,   1500}},
    {SED_T_R,       MIN, {   500,   1000,   1500}},

    {SED_T_DFR,     MAX, {    40,     80,    200}},

    {SED_T_RISE,    MAX, {    15,     15,     15}},
    {SED_T_FALL,    MAX, {    15,     15,     15}},
    {.bound = END},
};

/* The ST7565R, ST7565P and ST7567. Below 3.3 V their 6800 tables seem to swap the widths of E high
 * and E low, so the smaller figure stands for both. */
static const struct sed_ac_row sitronix[] = {
    /*                       3.3     2.7     1.8 V */
    {SED_T_AW8,     MIN, {     0,      0,      0}},
    {SED_T_CYC8,    MIN, {   240,    400,    640}},
    {SED_T_CCLW,    MIN, {    80,    220,    360}},
    {SED_T_CCLR,    MIN, {   140,    220,    360}},
    {SED_T_CCHW,    MIN, {    80,    180,    280}},
    {SED_T_CCHR,    MIN, {    80,    180,    280}},
    {SED_T_DS8,     MIN, {    40,     40,     80}},
    {SED_T_ACC8,    MAX, {    70,    140,    240}},
    {SED_T_OH8,     MIN, {     5,     10,     10}},
    {SED_T_OH8,     MAX, {    50,    100,    200}},

    {SED_T_AW6,     MIN, {     0,      0,      0}},
    {SED_T_CYC6,    MIN, {   240,    400,    640}},
    {SED_T_EWHW,    MIN, {    80,    180,    280}},
    {SED_T_EWHR,    MIN, {   140,    180,    280}},
    {SED_T_EWLW,    MIN, {    80,    180,    280}},
    {SED_T_EWLR,    MIN, {    80,    180,    280}},
    {SED_T_DS6,     MIN, {    40,     40,     80}},
    {SED_T_ACC6,    MAX, {    70,    140,    240}},
    {SED_T_OH6,     MIN, {     5,     10,     10}},
    {SED_T_OH6,     MAX, {    50,    100,    200}},

    {SED_T_SCYC,    MIN, {    50,    100,    200}},
    {SED_T_SHW,     MIN, {    25,     50,     80}},
    {SED_T_SLW,     MIN, {    25,     50,     80}},
    {SED_T_SAS,     MIN, {    20,     30,     60}},
    {SED_T_SAH,     MIN, {    10,     20,     30}},
    {SED_T_SDS,     MIN, {    20,     30,     60}},
    {SED_T_SDH,     MIN, {    10,     20,     30}},
    {SED_T_CSS,     MIN, {    20,     30,     40}},
    {SED_T_CSH,     MIN, {    40,     60,    100}},

    {SED_T_RW,      MIN, {  1000,   2000,   3000}},
    {SED_T_R,       MIN, {  1000,   2000,   3000}},

    {SED_T_RISE,    MAX, {    15,     15,     15}},
    {SED_T_FALL,    MAX, {    15,     15,     15}},
    {.bound = END},
};

/* They differ only in their hold times. */
static const struct sed_ac_row st7565r[] = {
    {SED_T_AH8,     MIN, {     0,      0,      0}},
    {SED_T_AH6,     MIN, {     0,      0,      0}},
    {SED_T_DH8,     MIN, {    20,      0,      0}},
    {SED_T_DH6,     MIN, {    10,      0,      0}},
    {.bound = END},
};

static const struct sed_ac_row st7565p[] = {
    {SED_T_AH8,     MIN, {     0,      0,      0}},
    {SED_T_AH6,     MIN, {     0,      0,      0}},
    {SED_T_DH8,     MIN, {     0,      0,      0}},
    {SED_T_DH6,     MIN, {     0,      0,      0}},
    {.bound = END},
};

static const struct sed_ac_row st7567[] = {
    {SED_T_AH8,     MIN, {    10,      0,      0}},
    {SED_T_AH6,     MIN, {    10,      0,      0}},
    {SED_T_DH8,     MIN, {    20,     20,     20}},
    {SED_T_DH6,     MIN, {    10,     20,     20}},
    {.bound = END},
};

/* Under Epson's symbols. tR is its tRD, and its datasheet has no limit on edges. */
static const struct sed_ac_row uc1701[] = {
    /*                   2.5-3.6 1.65-2.5 V */
    {SED_T_SCYC,    MIN, {    30,     60}},
    {SED_T_SHW,     MIN, {    15,     30}},
    {SED_T_SLW,     MIN, {    15,     30}},
    {SED_T_SAS,     MIN, {     0,      0}},
    {SED_T_SAH,     MIN, {     0,      0}},
    {SED_T_SDS,     MIN, {    12,     24}},
    {SED_T_SDH,     MIN, {     0,      0}},
    {SED_T_CSS,     MIN, {     5,     10}},
    {SED_T_CSH,     MIN, {     5,     10}},

    {SED_T_RW,      MIN, {  3000,   3000}},
    {SED_T_R,       MIN, {6000000, 6000000}},
    {.bound = END},
};

#define DELAYS(ACCESS, RELEASE, FRAME) {(ACCESS) * SED_NS, (RELEASE) * SED_NS, (FRAME) * SED_NS}
static const struct sed_delays slow[] = {DELAYS(100, 60, 200)};
static const struct sed_delays medium[] = {DELAYS(50, 30, 200), DELAYS(100, 60, 400)};
static const struct sed_delays fast[] = {DELAYS(40, 20, 10), DELAYS(80, 40, 20),
                                         DELAYS(160, 80, 50)};

#define GRADES(COUNT, ...) .grade_count = (COUNT), .millivolts = {__VA_ARGS__}
#define ROWS(TYPICAL, ...) .rows = {__VA_ARGS__}, .typical = (TYPICAL)
#define LIKE_SED1520(...) ROWS(medium, sed1520_bus, __VA_ARGS__), .cycle_between_ends = true
#define SED1575 ROWS(fast, sed1575, sed1565_and_1575)

/* Sitronix gives each table for one voltage. That it holds up to the next is inferred. */
const struct sed_ac_table
    sed1500_ac       = {GRADES(1, 5500, 4500),             ROWS(slow, sed1500)},
    sed1520_ac       = {GRADES(2, 5500, 4500, 2400),       LIKE_SED1520(sed1520)},
    sed1520aa_ac     = {GRADES(2, 5500, 4500, 2400),       LIKE_SED1520(sed1520, sed1520aa)},
    sbn1661_ac       = {GRADES(2, 5500, 4500, 2700),       LIKE_SED1520(sbn1661)},
    sed1526_ac       = {GRADES(2, 5500, 4500, 2700),       ROWS(medium, sed1526)},
    sed1565_ac       = {GRADES(3, 5500, 4500, 2700, 1800), ROWS(fast, sed1565, sed1565_and_1575)},
    sed1575_ac       = {GRADES(3, 5500, 4500, 3600, 2400), SED1575},
    sed1575_type0_ac = {GRADES(2, 5500, 4500, 3600),       SED1575},
    sed1575_type3_ac = {GRADES(1, 3600, 2400),             SED1575, .first_column = 2},
    st7565r_ac       = {GRADES(3, 3600, 3300, 2700, 1800), ROWS(fast, sitronix, st7565r)},
    st7565p_ac       = {GRADES(3, 3600, 3300, 2700, 1800), ROWS(fast, sitronix, st7565p)},
    st7567_ac        = {GRADES(3, 3600, 3300, 2800, 1800), ROWS(fast, sitronix, st7567)},
    uc1701_ac        = {GRADES(2, 3600, 2500, 1650),       ROWS(fast, uc1701)};
/* clang-format on */

unsigned sed_grade_count(const struct sed_part *part)
{
    return part->ac->grade_count;
}

struct sed_grade sed_grade_at(const struct sed_part *part, unsigned grade)
{
    return (struct sed_grade){part->ac->millivolts[grade + 1], part->ac->millivolts[grade]};
}

bool sed_grade_find(const struct sed_part *part, double vdd, unsigned *grade)
{
    const struct sed_ac_table *table = part->ac;
    double top = fmax(table->millivolts[0] / 1000.0, part->ratings->tolerated_vdd);
    for (*grade = 0; *grade < table->grade_count; ++*grade) {
        if (sed_within((struct sed_range){table->millivolts[*grade + 1] / 1000.0, top}, vdd)) {
            return true;
        }
    }
    *grade = vdd > top ? 0 : table->grade_count - 1;
    return false;
}

struct sed_delays sed_typical_delays(const struct sed_part *part, unsigned grade)
{
    return part->ac->typical[part->ac->first_column + grade];
}

bool sed_limit_find(const struct sed_part *part, unsigned grade, enum sed_symbol symbol,
                    struct sed_limit *limit)
{
    const struct sed_ac_table *table = part->ac;
    *limit = (struct sed_limit){SED_NO_MIN, SED_NO_MAX};
    if (grade >= table->grade_count || (symbol == SED_T_DFR && !sed_part_can_be_master(part))) {
        return false;
    }
    /* fCL goes by the part, not by the supply. */
    if (symbol == SED_F_CL && part->external_range.max != 0) {
        *limit = (struct sed_limit){llround(part->external_range.min * 1000),
                                    llround(part->external_range.max * 1000)};
    }
    for (size_t list = 0; list < SED_COUNT_OF(table->rows) && table->rows[list] != NULL; list++) {
        for (const struct sed_ac_row *row = table->rows[list]; row->bound != END; row++) {
            if (row->symbol == symbol) {
                int64_t *bound = row->bound == MIN ? &limit->min : &limit->max;
                *bound = INT64_C(1000) * row->at_grade[table->first_column + grade];
            }
        }
    }
    return limit->min != SED_NO_MIN || limit->max != SED_NO_MAX;
}
