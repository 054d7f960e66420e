#include "sim/sources/bind/plan.h"

#include <stdlib.h>
#include <string.h>

uint32_t wire_position(const struct wire *wire)
{
    return (uint32_t)abs(wire->index - wire->signal->right);
}

bool wires_carry_the_same(const struct wire *one, const struct wire *other)
{
    return one->signal != NULL && other->signal != NULL &&
           one->signal->channel == other->signal->channel &&
           wire_position(one) == wire_position(other);
}

int signal_lowest_index(const struct signal *signal)
{
    return signal->left < signal->right ? signal->left : signal->right;
}

bool signal_is_nested(const struct signal *inner, const struct signal *outer)
{
    size_t length = (size_t)(outer->leaf - outer->name);
    return (size_t)(inner->leaf - inner->name) > length &&
           strncmp(inner->name, outer->name, length) == 0;
}

sed_pins part_inputs(const struct sed_part *part)
{
    return (sed_pins_of(part) & ~SED_FRS) | (part->reset == SED_RESET_STRAPS ? SED_RES : 0);
}

bool plan_is_addressed(const struct plan *plan)
{
    return plan->config->chips[0].part->addressed;
}

bool plan_is_address_byte(sed_pins pins, uint32_t width)
{
    return pins == SED_A && width == 8;
}

sed_pins plan_set_pins(const struct plan *plan, unsigned chip)
{
    sed_pins pins = 0;
    for (unsigned number = 0; number < SED_PIN_COUNT; number++) {
        pins |= wire_is_set(&plan->wires[chip][number]) ? SED_BIT(number) : 0;
    }
    return pins;
}

bool plan_uses(const struct plan *plan, const struct wire *wire, sed_pins except)
{
    for (unsigned chip = 0; chip < plan->config->chip_count; chip++) {
        FOR_EACH_PIN (pin, ~except & (SED_BIT(SED_PIN_COUNT) - 1)) {
            if (wires_carry_the_same(&plan->wires[chip][pin_number(pin)], wire)) {
                return true;
            }
        }
    }
    return false;
}

static bool has_signal(const struct plan *plan, unsigned chip, sed_pins pin)
{
    return plan->wires[chip][pin_number(pin)].signal != NULL;
}

sed_pins plan_missing_pins(const struct plan *plan, unsigned chip)
{
    const sed_pins low_nibble = 0x0F;
    sed_pins data = plan_is_addressed(plan) ? low_nibble : SED_D;
    sed_pins strobe = SED_RD_E;
    if (plan->bus == SED_BUS_SERIAL) {
        data = SED_SI;
        strobe = SED_SCL;
    } else if (plan->bus == SED_BUS_8080 && !has_signal(plan, chip, SED_RD_E)) {
        strobe = SED_WR_RW;
    }
    return ((SED_A0 | data) & ~plan_set_pins(plan, chip)) |
           (has_signal(plan, chip, strobe) ? 0 : strobe);
}

sed_pins plan_own_pins(const struct plan *plan)
{
    if (plan->config->chip_count == 1) {
        return 0;
    }
    if ((plan->config->chips[0].part->pins & SED_CS1_N) != 0) {
        return SED_CS1_N;
    }
    return plan->bus == SED_BUS_6800 ? SED_RD_E : SED_RD_E | SED_WR_RW;
}

sed_time plan_until(const struct plan *plan)
{
    return plan->config->until != 0 ? plan->config->until : INT64_MAX;
}
