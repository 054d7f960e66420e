/* Voltages are magnitudes in this file, and take their sign only in the result. */
#include "model/supply.h"

#include "model/ratings.h"

#include <math.h>

#define ROOM_CELSIUS 25.0
#define DEFAULT_RB_OHMS 1e6

enum { MIN_BOOST = 2, BOOST_WITHOUT_COMMAND = 4, MIDDLE_VOLUME = 32 };

static const char *check_boost(const struct sed_circuit *circuit, unsigned boost)
{
    static const char *const factors[SED_MAX_BOOST + 1] = {
        [3] = "boosts 2 or 3 times", [4] = "boosts 2, 3 or 4 times", [6] = "boosts 2 to 6 times"};
    if (boost == 0) {
        return NULL;
    }
    if (circuit->max_boost == 0 || circuit->pump_inside) {
        return "has its booster's capacitors inside, so the board does not set the boost";
    }
    return boost < MIN_BOOST || boost > circuit->max_boost ? factors[circuit->max_boost] : NULL;
}

const char *sed_supply_check(const struct sed_part *part, const struct sed_supply_board *board)
{
    const struct sed_circuit *circuit = part->circuit;
    bool resistors = board->ra_ohms != 0 || board->rb_ohms != 0;
    bool other_reference = board->reference != SED_REFERENCE_STANDARD;
    if (!circuit->has_regulator && (other_reference || board->reference_volts != 0 || resistors ||
                                    board->external_vout != 0 || board->boost != 0)) {
        return "has no booster or regulator; it takes an external V5 and a bias";
    }
    const char *objection = check_boost(circuit, board->boost);
    if (objection != NULL) {
        return objection;
    }
    if (other_reference && circuit->references[board->reference].volts == 0) {
        return circuit->references[SED_REFERENCE_EXTERNAL].volts != 0
                   ? "has only the standard and the external reference"
                   : "has only the standard reference";
    }
    if (other_reference && part->reference != SED_REFERENCE_STANDARD &&
        board->reference != part->reference) {
        return "is made with another reference";
    }
    if (resistors && circuit->references[0].ratios != NULL && (part->pins & SED_IRS) == 0) {
        return "has no pins for resistors; its ratio command sets the gain";
    }
    if (board->bias != 0 && board->bias < 4) {
        return "needs a bias of 1/4 or finer, so that V2 stays above V3";
    }
    return board->ra_ohms < 0 || board->rb_ohms < 0 ? "needs resistors above 0 ohms" : NULL;
}

/* A dot sees 1/bias of the LCD voltage in every row but its own, and there `steps` times that. */
static double rms_per_volt(unsigned duty, unsigned bias, double steps)
{
    return sqrt((steps * steps + duty - 1) / duty) / bias;
}

/* What a board's designer would trim the LCD voltage to, to a tenth of a volt. */
static double default_lcd_volts(const struct sed_part *part, unsigned duty, unsigned bias)
{
    struct sed_volt_limits limits = part->circuit->lcd;
    double middle = sqrt(rms_per_volt(duty, bias, bias) * rms_per_volt(duty, bias, bias - 2.0));
    return fmin(fmax(round(10 * SED_USUAL_THRESHOLD / middle) / 10, limits.least), limits.most);
}

static unsigned bias_of(const struct sed_chip *chip, const struct sed_supply_board *board,
                        unsigned duty)
{
    if (board->bias != 0) {
        return board->bias;
    }
    if (chip->part->circuit->bias_by_duty && duty <= 20) {
        return duty <= 11 ? 4 : 5;
    }
    return chip->part->bias[chip->registers.bias];
}

static bool at_most(double volts, double limit)
{
    return sed_within((struct sed_range){0, limit}, volts);
}

/* The board's capacitors set the factor, up to what the booster command allows. By default they are
 * the most that keep the booster in range. */
static unsigned boost_of(const struct sed_chip *chip, const struct sed_supply_board *board,
                         double input)
{
    const struct sed_circuit *circuit = chip->part->circuit;
    unsigned steps = chip->registers.booster == 3 ? 2 : chip->registers.booster & 1U;
    unsigned boost = BOOST_WITHOUT_COMMAND + steps;
    boost = boost < circuit->max_boost ? boost : circuit->max_boost;
    if (circuit->pump_inside) {
        return boost;
    }
    if (board->boost >= MIN_BOOST) {
        return board->boost < boost ? board->boost : boost;
    }
    while (boost > MIN_BOOST &&
           (!at_most(boost * input, circuit->vout.most) ||
            (circuit->pump_input != NULL && input > circuit->pump_input[boost].most))) {
        boost--;
    }
    return boost;
}

static struct sed_reference_data reference_of(const struct sed_chip *chip,
                                              const struct sed_supply_board *board)
{
    const struct sed_circuit *circuit = chip->part->circuit;
    enum sed_reference kind =
        board->reference != SED_REFERENCE_STANDARD ? board->reference : chip->part->reference;
    struct sed_reference_data reference = circuit->references[kind];
    if (kind == SED_REFERENCE_EXTERNAL && board->reference_volts != 0) {
        reference.volts = fabs(board->reference_volts);
    } else if (reference.volts == SED_VOLTS_OF_VSS) {
        reference.volts = board->vdd;
    }
    if ((chip->registers.program & SED_PROGRAM_STEEP) != 0) {
        reference.per_degree = circuit->steep_per_degree;
    }
    if ((chip->part->pins & ~chip->pins & SED_IRS) != 0) {
        reference.ratios = NULL;
    }
    return reference;
}

/* The share of the reference that the electronic volume passes. */
static double volume_share(const struct sed_circuit *circuit, unsigned volume)
{
    return circuit->volume_is_current ? 1 : 1 - (63.0 - volume) / 162;
}

/* The regulator's output, were its input high enough. */
static double regulate(const struct sed_chip *chip, const struct sed_supply_board *board,
                       unsigned ratio, unsigned volume)
{
    const struct sed_part *part = chip->part;
    const struct sed_circuit *circuit = part->circuit;
    struct sed_reference_data reference = reference_of(chip, board);
    double warming = board->celsius - ROOM_CELSIUS;
    double input =
        reference.volts * (1 + reference.per_degree * warming) * volume_share(circuit, volume);
    if (reference.ratios != NULL) {
        return reference.ratios[ratio] * input;
    }

    double rb = board->rb_ohms > 0 ? board->rb_ohms : DEFAULT_RB_OHMS;
    double default_gain = default_lcd_volts(part, part->duty, part->bias[0]) /
                          (reference.volts * volume_share(circuit, MIDDLE_VOLUME));
    double gain = board->ra_ohms > 0 ? 1 + rb / board->ra_ohms : fmax(default_gain, 1);
    if (!circuit->volume_is_current) {
        return gain * input;
    }
    /* The SED1526's IREF, with the gradient that its worked examples need. */
    double full_amps = 2.4e-6 + 0.022e-6 * warming;
    return gain * input + rb * full_amps * volume / 31;
}

static double signed_volts(const struct sed_part *part, double magnitude)
{
    return part->positive || magnitude == 0 ? magnitude : -magnitude;
}

/* Keeps the worst complaint, and the first of equals. */
static void check_range(const struct sed_part *part, struct sed_supply *supply, const char *signal,
                        double volts, struct sed_volt_limits limits)
{
    if (limits.absolute == 0 || sed_within((struct sed_range){limits.least, limits.most}, volts)) {
        return;
    }
    bool destructive = !at_most(volts, limits.absolute);
    enum sed_supply_range range = destructive ? SED_SUPPLY_PAST_MAXIMUM : SED_SUPPLY_OUT_OF_RANGE;
    double operating_limit = volts < limits.least ? limits.least : limits.most;
    if (range > supply->range) {
        supply->range = range;
        supply->range_signal = signal;
        supply->range_volts = signed_volts(part, volts);
        supply->range_limit = signed_volts(part, destructive ? limits.absolute : operating_limit);
    }
}

/* VOUT, which is there and has its maximum whether or not the regulator uses it. It is 0 with the
 * booster off, and infinite from an ideal one. */
static double solve_vout(const struct sed_chip *chip, const struct sed_supply_board *board,
                         unsigned power, struct sed_supply *supply)
{
    const struct sed_part *part = chip->part;
    const struct sed_circuit *circuit = part->circuit;
    bool boosts = board->external_vout == 0 && (power & SED_POWER_BOOSTER) != 0;
    if (boosts && circuit->max_boost == 0) {
        return INFINITY;
    }
    double input = board->vdd < circuit->min_pump_volts ? part->ratings->default_vdd : board->vdd;
    unsigned boost = boost_of(chip, board, input);
    double vout = boosts ? boost * input : fabs(board->external_vout);
    struct sed_volt_limits limits = circuit->vout;
    if (vout == 0 || (power & SED_POWER_REGULATOR) == 0 || supply->external) {
        limits.least = 0; /* only the regulator needs the minimum */
    }
    check_range(part, supply, "VOUT", vout, limits);
    if (boosts && circuit->pump_input != NULL) {
        check_range(part, supply, "VSS2", input, circuit->pump_input[boost]);
    }
    supply->vout = signed_volts(part, vout);
    return vout;
}

static void divide(const struct sed_chip *chip, struct sed_supply *supply)
{
    double volts = supply->lcd_volts;
    double bias = supply->bias;
    const double steps_down[SED_LEVEL_COUNT] = {0, 1, 2, bias - 2, bias - 1, bias};
    for (unsigned level = 0; level < SED_LEVEL_COUNT; level++) {
        double top = chip->part->positive ? bias : 0;
        supply->volts[level] = volts * ((top - steps_down[level]) / bias);
    }
    if (sed_chip_static_drive(chip)) {
        supply->on_rms = volts;
        supply->off_rms = volts;
    } else if (!sed_chip_power_save(chip)) {
        supply->on_rms = volts * rms_per_volt(supply->duty, supply->bias, bias);
        supply->off_rms = volts * rms_per_volt(supply->duty, supply->bias, bias - 2);
    }
}

void sed_supply_solve(const struct sed_chip *chip, const struct sed_supply_board *board,
                      struct sed_supply *supply)
{
    const struct sed_part *part = chip->part;
    const struct sed_registers *registers = &chip->registers;
    unsigned duty = sed_chip_frame_rows(chip);
    bool has_stages = part->circuit->has_regulator && chip->wiring.master;
    *supply = (struct sed_supply){
        .lcd_name = sed_part_level_name(part, part->positive ? SED_VDD : SED_V5),
        .duty = duty,
        .bias = bias_of(chip, board, duty),
        .external = board->external_v5 != 0 || !has_stages,
    };
    unsigned power = sed_chip_power_save(chip) ? 0 : registers->power;
    double vout = has_stages ? solve_vout(chip, board, power, supply) : 0;
    bool divided = (power & SED_POWER_FOLLOWER) != 0 || board->bias != 0;

    if (board->external_v5 != 0) {
        supply->lcd_volts = fabs(board->external_v5);
    } else if (supply->external) {
        supply->lcd_volts = default_lcd_volts(part, duty, supply->bias);
    } else if (vout != 0 && (power & SED_POWER_REGULATOR) != 0 && divided) {
        supply->wanted_volts = regulate(chip, board, registers->ratio, registers->volume);
        supply->limited_by_booster = !at_most(supply->wanted_volts, vout);
        supply->lcd_volts = fmin(supply->wanted_volts, vout);
    } else {
        return;
    }
    divide(chip, supply);
    check_range(part, supply, supply->lcd_name, supply->lcd_volts, part->circuit->lcd);
    if (supply->range == SED_SUPPLY_OFF) {
        supply->range = SED_SUPPLY_IN_RANGE;
    }
}

static struct sed_contrast best_volume(const struct sed_chip *chip,
                                       const struct sed_supply_board *board, unsigned ratio,
                                       double wanted)
{
    struct sed_chip trial = *chip;
    struct sed_contrast best = {reference_of(chip, board).ratios != NULL, ratio, 0, INFINITY};
    trial.registers.ratio = (uint8_t)ratio;
    for (unsigned volume = 0; volume <= sed_command_max(chip->part, SED_COMMAND_VOLUME); volume++) {
        struct sed_supply supply;
        trial.registers.volume = (uint8_t)volume;
        sed_supply_solve(&trial, board, &supply);
        if (fabs(supply.lcd_volts - wanted) < fabs(best.lcd_volts - wanted)) {
            best.volume = volume;
            best.lcd_volts = supply.lcd_volts;
        }
    }
    return best;
}

/* Lower is better. Of the ratios that get within 1 %, the best leaves most room to trim. */
static double shortfall(struct sed_contrast setting, double wanted)
{
    double miss = fabs(setting.lcd_volts / wanted - 1);
    return miss > 0.01 ? 1 + miss : fabs((double)setting.volume - MIDDLE_VOLUME) / 64;
}

struct sed_contrast sed_supply_contrast_for(const struct sed_chip *chip,
                                            const struct sed_supply_board *board, double lcd_volts)
{
    double wanted = fabs(lcd_volts);
    struct sed_contrast best = best_volume(chip, board, chip->registers.ratio, wanted);
    if (!best.by_ratio || shortfall(best, wanted) < 1) {
        return best;
    }
    for (unsigned ratio = 0; ratio < SED_RATIOS; ratio++) {
        struct sed_contrast other = best_volume(chip, board, ratio, wanted);
        if (shortfall(other, wanted) < shortfall(best, wanted)) {
            best = other;
        }
    }
    return best;
}
