/* The tables that the rows of part.c point to. */
#ifndef MODEL_TABLES_H
#define MODEL_TABLES_H

#include "model/codes.h"
#include "model/limits.h"
#include "model/ratings.h"
#include "model/supply.h"

#define SED_COUNT_OF(ARRAY) (sizeof(ARRAY) / sizeof((ARRAY)[0]))

extern const struct sed_command_set sed1500_commands, sed1520_commands, sed1526_commands,
    sed1565_commands, sed1575_commands, st7565_commands, st7567_commands, uc1701_commands,
    sbn1661_commands;

extern const struct sed_ac_table sed1500_ac, sed1520_ac, sed1520aa_ac, sed1526_ac, sed1565_ac,
    sed1575_ac, sed1575_type0_ac, sed1575_type3_ac, st7565r_ac, st7565p_ac, st7567_ac, uc1701_ac,
    sbn1661_ac;

extern const struct sed_ratings sed1500_ratings, sed1520_ratings, sed1526_ratings, sed1565_ratings,
    sed1575_ratings, sed1575_type0_ratings, sed1575_type3_ratings, st7565_ratings, st7567_ratings,
    uc1701_ratings, sbn1661_ratings;

extern const struct sed_circuit sed1500_circuit, sed1520_circuit, sed1526_circuit, sed1565_circuit,
    sed1575_circuit, sed1577_circuit, st7565r_circuit, st7565p_circuit, st7567_circuit,
    uc1701_circuit, sbn1661_circuit;

#endif
