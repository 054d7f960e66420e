/* The AC limits of every part at every supply grade, as data. */
#ifndef MODEL_LIMITS_H
#define MODEL_LIMITS_H

#include "model/part.h"

enum sed_symbol {
    /* 8080 */
    SED_T_AW8,
    SED_T_AH8,
    SED_T_CYC8,
    SED_T_CCLW,
    SED_T_CCLR,
    SED_T_CC,
    SED_T_CCHW,
    SED_T_CCHR,
    SED_T_DS8,
    SED_T_DH8,
    SED_T_ACC8,
    SED_T_OH8,
    /* 6800 */
    SED_T_AW6,
    SED_T_AH6,
    SED_T_CYC6,
    SED_T_EWHW,
    SED_T_EWHR,
    SED_T_EWLW,
    SED_T_EWLR,
    SED_T_DS6,
    SED_T_DH6,
    SED_T_ACC6,
    SED_T_OH6,
    /* Serial */
    SED_T_SCYC,
    SED_T_SHW,
    SED_T_SLW,
    SED_T_SAS,
    SED_T_SAH,
    SED_T_SDS,
    SED_T_SDH,
    SED_T_CSS,
    SED_T_CSH,
    /* The SED1500's bus */
    SED_T_RC,
    SED_T_WC,
    SED_T_W,
    SED_T_AS,
    SED_T_AW,
    SED_T_WR,
    SED_T_AH,
    SED_T_PS,
    SED_T_DS,
    SED_T_DH,
    SED_T_A1,
    SED_T_A0,
    SED_T_RX,
    SED_T_OD,
    SED_T_OHA,
    SED_T_ODW,
    /* Reset */
    SED_T_RW,
    SED_T_R,
    /* The display clock. tDFR is the chip's on a master, and the board's on a slave. */
    SED_T_DFR,
    SED_T_DSNC,
    SED_T_DFR_IN,
    SED_T_WLCL,
    SED_T_WHCL,
    SED_F_CL,
    SED_CL_DUTY,
    /* Edges */
    SED_T_RISE,
    SED_T_FALL,
    SED_T_RISE_CL,
    SED_T_FALL_CL,
    SED_SYMBOL_COUNT
};

/* Who answers for a parameter. */
enum sed_side {
    SED_SIDE_HOST,
    SED_SIDE_CHIP,
    SED_SIDE_CLOCK,      /* whoever gives the display clock and FR */
    SED_SIDE_NOT_CHECKED /* a logic trace cannot show it */
};

/* Every value is in thousandths of its unit, so a time is a sed_time. */
enum sed_unit { SED_UNIT_NS, SED_UNIT_HZ, SED_UNIT_PERCENT };

struct sed_symbol_info {
    const char *name;
    const char *description;
    enum sed_bus bus; /* SED_BUS_NONE if it holds on every bus */
    enum sed_side side;
    enum sed_unit unit;
};

#define SED_NO_MIN INT64_MIN
#define SED_NO_MAX INT64_MAX

struct sed_limit {
    int64_t min;
    int64_t max;
};

enum { SED_MAX_GRADES = 3 };

struct sed_grade {
    unsigned min_millivolts;
    unsigned max_millivolts;
};

/* A typical chip's output delays, well inside its limits. */
struct sed_delays {
    sed_time access;
    sed_time release;
    sed_time frame; /* the datasheets' typical tDFR */
};

struct sed_ac_table {
    unsigned grade_count;
    unsigned first_column;                   /* of the rows, for a type that lacks the fastest */
    unsigned millivolts[SED_MAX_GRADES + 1]; /* the borders of the grades, from the top */
    const struct sed_ac_row *rows[3];        /* lists, which other tables may share */
    const struct sed_delays *typical;        /* by column */
    bool cycle_between_ends;                 /* tCYC6 runs from one fall of E to the next */
};

const struct sed_symbol_info *sed_symbol_info(enum sed_symbol symbol);

/* Grade 0 is the fastest. */
unsigned sed_grade_count(const struct sed_part *part);
struct sed_grade sed_grade_at(const struct sed_part *part, unsigned grade);

/* The grade for a supply, the faster one on a border. False if no AC table holds for it, and
 * `grade` is then the nearest. */
bool sed_grade_find(const struct sed_part *part, double vdd, unsigned *grade);

struct sed_delays sed_typical_delays(const struct sed_part *part, unsigned grade);

/* False if the part has no such parameter. */
bool sed_limit_find(const struct sed_part *part, unsigned grade, enum sed_symbol symbol,
                    struct sed_limit *limit);

#endif
