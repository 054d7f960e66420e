#include "sim/bench/port/identity.h"

#include <string.h>

/* The bytes of IDENTITY in rtl/fpga/sedlcd_icebreaker.v. The name's last letter comes first. */
enum { AT_VERSION, AT_BUS, AT_MASTER, AT_DUTY, AT_NAME, NAME_BYTES = 24 };
enum { IDENTITY_BYTES = AT_NAME + NAME_BYTES, PROTOCOL_VERSION = 1 };

bool identity_check(struct link *link, const struct sed_part *part, enum sed_bus *strapped,
                    struct error *error)
{
    struct link_request requests[IDENTITY_BYTES];
    struct link_reply replies[IDENTITY_BYTES];
    for (unsigned i = 0; i < IDENTITY_BYTES; i++) {
        requests[i] = (struct link_request){LINK_IDENTIFY, (uint8_t)i, 0};
    }
    if (!link_exchange(link, requests, replies, IDENTITY_BYTES, error)) {
        return false;
    }
    char name[NAME_BYTES + 1] = "";
    for (unsigned i = IDENTITY_BYTES; i-- > AT_NAME;) {
        name[strlen(name)] = (char)replies[i].data;
    }
    *strapped = replies[AT_BUS].data;

    /* A key is the name of the logic, with the duty appended where pins select it. */
    const char *wanted = part->duty_by_pins ? part->name : part->key;
    const char *device = link->device;
    if (replies[AT_VERSION].data != PROTOCOL_VERSION || *strapped > SED_BUS_NONE) {
        fail(error, "%s: the bitstream is from another version of sedlcd", device);
    } else if (strcmp(name, wanted) != 0) {
        fail(error, "%s: the bitstream is for %s, not %s", device, name, wanted);
    } else if (replies[AT_DUTY].data != part->duty) {
        fail(error, "%s: the bitstream is for 1/%u duty, not 1/%u", device, replies[AT_DUTY].data,
             part->duty);
    } else if (replies[AT_MASTER].data == 0) {
        fail(error, "%s: the bitstream is a slave, which has no clock without its master", device);
    } else {
        return true;
    }
    error_help(error, "Load the right one with `make prog PART=%s", wanted);
    if (part->duty_by_pins) {
        error_help(error, " DUTY=%u", part->duty);
    }
    error_help(error, "`.\n");
    return false;
}
