/* A host and a display clock for one chip of the C model, with no board between them. */
#ifndef TB_SUPPORT_MODEL_RIG_H
#define TB_SUPPORT_MODEL_RIG_H

#include "model/chip.h"

struct model_rig {
    struct sed_chip chip;
    sed_time now;
};

/* Powers up with the pins at their default levels. */
void rig_master(struct model_rig *rig, const char *part, enum sed_bus bus);
void rig_slave(struct model_rig *rig, const char *part);

/* Each of these takes 2 us a pin change, and returns all the events that it caused. */
unsigned rig_set(struct model_rig *rig, sed_pins pins, sed_pins levels);
unsigned rig_raise(struct model_rig *rig, sed_pins pins);
unsigned rig_lower(struct model_rig *rig, sed_pins pins);
unsigned rig_write(struct model_rig *rig, unsigned address, uint8_t byte);
unsigned rig_commands(struct model_rig *rig, const char *hex); /* "AF 81 20" */
unsigned rig_data(struct model_rig *rig, const char *hex);
unsigned rig_reset(struct model_rig *rig);
unsigned rig_clocks(struct model_rig *rig, unsigned count); /* each a fall and a rise */

uint8_t rig_read(struct model_rig *rig, unsigned address);

/* Clocks until `event` comes, and returns how many it took. */
unsigned rig_until(struct model_rig *rig, enum sed_event event);

struct sed_port rig_port(const struct model_rig *rig);
bool rig_pin(const struct model_rig *rig, sed_pins pin); /* which the chip must drive */
unsigned rig_seg(const struct model_rig *rig, unsigned pin);
unsigned rig_com(const struct model_rig *rig, unsigned pin);
bool rig_seg_lit(const struct model_rig *rig, unsigned pin);
bool rig_all_vdd(const struct model_rig *rig); /* every COM and SEG */

/* The one selected COM pin, or one of these. */
enum { RIG_NO_COM = -1, RIG_MANY_COMS = -2 };
int rig_selected_com(const struct model_rig *rig);

#endif
