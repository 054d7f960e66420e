#include "sim/results/wave/levels.h"

static void declare_pins(struct signal **signals, const struct playback *playback,
                         struct drive_pin pin, const char *scope, const char *prefix)
{
    unsigned count = drive_pin_count(playback->config->chips[pin.chip].part, pin.common);
    for (; pin.number < count; pin.number++) {
        signals[pin.number] = dump_add(playback->dump, pin.chip, scope, SIGNAL_BITS, SED_LEVEL_BITS,
                                       "%s%s", prefix, drive_pin_name(playback->config, pin).text);
    }
}

void level_signals_declare(struct level_signals *signals, const struct playback *playback,
                           unsigned chip, const char *scope, const char *prefix)
{
    declare_pins(signals->com, playback, (struct drive_pin){chip, true, 0}, scope, prefix);
    declare_pins(signals->seg, playback, (struct drive_pin){chip, false, 0}, scope, prefix);
}

static void set_pins(struct signal *const *signals, unsigned count, const struct sed_levels *before,
                     const struct sed_levels *levels)
{
    for (unsigned word = 0; word < SED_LINE_WORDS; word++) {
        uint64_t changed = 0;
        for (unsigned plane = 0; plane < SED_LEVEL_BITS; plane++) {
            changed |= before->plane[plane].word[word] ^ levels->plane[plane].word[word];
        }
        for (; changed != 0; changed &= changed - 1) {
            unsigned pin = 64 * word + (unsigned)__builtin_ctzll(changed);
            signal_set(pin < count ? signals[pin] : NULL, sed_level_at(levels, pin));
        }
    }
}

void level_signals_set(struct level_signals *signals, const struct sed_drive *drive)
{
    set_pins(signals->com, SED_MAX_COMMONS + 1, &signals->drive.com, &drive->com);
    set_pins(signals->seg, SED_MAX_COLUMNS, &signals->drive.seg, &drive->seg);
    signals->drive = *drive;
}
