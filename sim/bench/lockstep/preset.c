#include "sim/bench/lockstep/preset.h"

sed_pins preset_idle_pins(const struct sed_part *part, enum sed_bus bus, sed_pins first)
{
    const sed_pins kept = WIRED_PINS | SED_ROLE_PINS | SED_IRS | SED_HPM_N;
    enum sed_bus strapped = sed_pins_bus(part, first);
    sed_pins idle = sed_pins_default(part, strapped != SED_BUS_NONE ? strapped : bus, true);
    return (idle & ~kept) | (first & kept);
}

static void send_serial(struct lockstep *lockstep, sed_pins idle, uint8_t byte)
{
    for (int bit = 7; bit >= 0; bit--) {
        sed_pins data = (byte >> bit & 1) != 0 ? SED_SI : 0;
        lockstep_preset_pins(lockstep, (idle & ~SED_SCL) | data);
        lockstep_preset_pins(lockstep, idle | data);
    }
}

static void send_parallel(struct lockstep *lockstep, sed_pins idle, sed_pins address, uint8_t byte)
{
    sed_pins strobe = lockstep->model.bus == SED_BUS_6800 ? SED_RD_E : SED_WR_RW;
    lockstep_preset_pins(lockstep, (idle | address | byte) ^ strobe);
    lockstep_preset_pins(lockstep, idle | address | byte);
}

void preset_send(struct lockstep *lockstep, uint8_t command)
{
    sed_pins idle = lockstep->model.pins;
    if (lockstep->model.part->addressed) {
        for (int write = 0; write < 4; write++) {
            send_parallel(lockstep, idle, SED_A, command);
        }
        lockstep_preset_pins(lockstep, idle | SED_CS1_N);
    } else if (lockstep->model.bus == SED_BUS_SERIAL) {
        send_serial(lockstep, idle, command);
    } else {
        send_parallel(lockstep, idle, 0, command);
    }
    lockstep_preset_pins(lockstep, idle);
}
