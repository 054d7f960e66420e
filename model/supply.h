/* The LCD supply: booster, regulator, electronic volume and bias divider. */
#ifndef MODEL_SUPPLY_H
#define MODEL_SUPPLY_H

#include "model/chip.h"

/* The RMS voltage at which the usual glass turns dark. The datasheets' typical V5, and so the usual
 * V5 here, puts a lit and a dark dot on either side of it. */
#define SED_USUAL_THRESHOLD 1.7

enum { SED_RATIOS = 8, SED_MAX_BOOST = 6 };

/* Magnitudes: an operating range and an absolute maximum. All 0 where the datasheet has none. */
struct sed_volt_limits {
    double least;
    double most;
    double absolute;
};

#define SED_VOLTS_OF_VSS (-1.0) /* a reference that is the logic supply */

struct sed_reference_data {
    double volts;         /* at 25 C; 0 where the part has no such reference */
    double per_degree;    /* as a share of that */
    const double *ratios; /* the gain for each ratio command, or NULL with resistors outside */
};

struct sed_circuit {
    struct sed_volt_limits lcd;
    struct sed_volt_limits vout;
    bool has_regulator;    /* with a booster and followers; else all of the supply is outside */
    bool bias_by_duty;     /* the board's divider sets the bias, to suit the duty */
    unsigned max_boost;    /* 0 for an ideal booster, which reaches any voltage */
    bool pump_inside;      /* the booster has no capacitors on the board, and follows its command */
    double min_pump_volts; /* a lower logic supply needs another for the pump */
    const struct sed_volt_limits *pump_input; /* VSS2, by the boost; or NULL */
    struct sed_reference_data references[SED_REFERENCE_COUNT];
    double steep_per_degree; /* the gradient while SED_PROGRAM_STEEP is set */
    bool volume_is_current;  /* the volume adds a current through Rb, and does not scale VREG */
    bool follower_needs_regulator;
    bool power_save_clears_power;
};

/* The parts on the board. A field left at 0 takes the part's default, but for the last two.
 * The sign of a voltage does not matter. */
struct sed_supply_board {
    enum sed_reference reference;
    double reference_volts; /* with SED_REFERENCE_EXTERNAL */
    double external_v5;     /* the LCD voltage, from outside the chip */
    double external_vout;   /* the regulator's input from outside, in place of the booster */
    double ra_ohms;         /* with IRS low, and on the SED1526 */
    double rb_ohms;
    unsigned boost; /* the booster's factor */
    unsigned bias;  /* 1/bias of a divider outside the chip */
    double vdd;
    double celsius;
};

enum sed_supply_range {
    SED_SUPPLY_OFF, /* no external V5, and a stage is off or the chip saves power */
    SED_SUPPLY_IN_RANGE,
    SED_SUPPLY_OUT_OF_RANGE,
    SED_SUPPLY_PAST_MAXIMUM
};

/* Signed voltages are from VDD and negative, or on a positive part from VSS. */
struct sed_supply {
    double volts[SED_LEVEL_COUNT]; /* by level code */
    double vout;
    double lcd_volts;     /* from the top level to the bottom one, as a magnitude */
    double wanted_volts;  /* what the regulator is set to, which is more if `limited_by_booster` */
    const char *lcd_name; /* "V5" or "V0" */
    double on_rms;        /* across a lit dot; 0 in power save */
    double off_rms;
    unsigned bias;
    unsigned duty;
    bool external;
    bool limited_by_booster; /* VOUT clips the LCD voltage */
    enum sed_supply_range range;
    const char *range_signal; /* `lcd_name`, "VOUT" or "VSS2": the one that is out of range */
    double range_volts;       /* its value, and the limit that it passed */
    double range_limit;
};

struct sed_contrast {
    bool by_ratio; /* false where resistors on the board set the gain, and `ratio` means nothing */
    unsigned ratio;
    unsigned volume;
    double lcd_volts; /* what they give */
};

/* What on the board the part cannot have, worded to follow its name; NULL if all fits. */
const char *sed_supply_check(const struct sed_part *part, const struct sed_supply_board *board);

void sed_supply_solve(const struct sed_chip *chip, const struct sed_supply_board *board,
                      struct sed_supply *supply);

/* The setting that comes nearest to an LCD voltage. It keeps the chip's ratio if a volume alone
 * gets within 1 %. The chip's own supply must be on. */
struct sed_contrast sed_supply_contrast_for(const struct sed_chip *chip,
                                            const struct sed_supply_board *board, double lcd_volts);

#endif
