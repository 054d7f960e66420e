/* Linked in place of the shrinker: a mutant that has failed needs no short script. */
#include "sim/sources/random/random.h"

bool random_shrink(const struct random_run *run, const struct board_config *config, double seconds,
                   FILE *script, struct random_replay *replay, struct error *error)
{
    (void)run, (void)config, (void)seconds, (void)script, (void)error;
    *replay = (struct random_replay){0};
    return true;
}
