/* The sedlcd_chip functions that drive a chip and draw it. */
#include "model/supply.h"
#include "sim/front/lib/emulated.h"
#include "sim/front/lib/status.h"

#include <stdlib.h>
#include <string.h>

int sedlcd_chip_open(const char *part, sedlcd_chip **chip)
{
    if (chip == NULL) {
        return lib_fail_null("chip");
    }
    *chip = NULL;
    if (part == NULL) {
        return lib_fail_null("part");
    }
    const struct sed_part *found = sed_part_find(part);
    if (found == NULL) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT,
                        "unknown part '%.64s'; sedlcd_part_name() lists them", part);
    }
    struct sedlcd_chip *opened = calloc(1, sizeof *opened);
    if (opened == NULL) {
        return lib_fail(SEDLCD_ERROR_MEMORY, "out of memory");
    }
    emulated_power_up(&opened->model, found);
    opened->last_address = lib_last_address(found);
    opened->picture =
        (struct sedlcd_picture){found->segments, emulated_picture_height(found), opened->dots};
    *chip = opened;
    return SEDLCD_OK;
}

void sedlcd_chip_close(sedlcd_chip *chip)
{
    if (chip != NULL) {
        free(chip->shades);
    }
    free(chip);
}

static int refuse_access(const sedlcd_chip *chip, unsigned address)
{
    if (chip == NULL) {
        return lib_fail_null("chip");
    }
    return lib_fail_address(chip->model.part, address);
}

int sedlcd_chip_write(sedlcd_chip *chip, unsigned address, uint8_t byte)
{
    if (chip == NULL || address > chip->last_address) {
        return refuse_access(chip, address);
    }
    sed_chip_write(&chip->model, address, byte);
    return SEDLCD_OK;
}

int sedlcd_chip_read(sedlcd_chip *chip, unsigned address)
{
    if (chip == NULL || address > chip->last_address) {
        return refuse_access(chip, address);
    }
    return sed_chip_read(&chip->model, address);
}

int sedlcd_chip_reset(sedlcd_chip *chip)
{
    if (chip == NULL) {
        return lib_fail_null("chip");
    }
    sed_pins idle = chip->model.pins;
    sed_chip_set_pins(&chip->model, 0, idle ^ sed_pins_reset(chip->model.part, chip->model.bus));
    sed_chip_set_pins(&chip->model, 0, idle);
    return SEDLCD_OK;
}

int sedlcd_chip_advance(sedlcd_chip *chip, sedlcd_time duration)
{
    if (chip == NULL) {
        return lib_fail_null("chip");
    }
    if (duration < 0) {
        return lib_fail(SEDLCD_ERROR_TIME, "the duration is negative");
    }
    emulated_advance(chip, duration);
    return SEDLCD_OK;
}

const struct sedlcd_picture *sedlcd_chip_picture(sedlcd_chip *chip)
{
    if (chip == NULL) {
        lib_fail_null("chip");
        return NULL;
    }
    emulated_draw(&chip->model, chip->dots);
    chip->picture_given = true;
    return &chip->picture;
}

int sedlcd_chip_picture_changed(const sedlcd_chip *chip)
{
    if (chip == NULL) {
        return lib_fail_null("chip");
    }
    uint8_t dots[MAX_DOTS];
    emulated_draw(&chip->model, dots);
    return !chip->picture_given ||
           memcmp(dots, chip->dots, (size_t)chip->picture.width * chip->picture.height) != 0;
}

int sedlcd_chip_indicator(const sedlcd_chip *chip)
{
    if (chip == NULL) {
        return lib_fail_null("chip");
    }
    return sed_chip_indicator_lit(&chip->model) && !sed_chip_clock_stopped(&chip->model);
}

int sedlcd_chip_lcd_volts(const sedlcd_chip *chip, double vdd, double *volts)
{
    if (chip == NULL || volts == NULL) {
        return lib_fail_null(chip == NULL ? "chip" : "volts");
    }
    if (!(vdd > 0 && vdd <= 7)) {
        return lib_fail(SEDLCD_ERROR_ARGUMENT, "a supply of %g V is outside 0 to 7 V", vdd);
    }
    struct sed_supply supply;
    sed_supply_solve(&chip->model, &(struct sed_supply_board){.vdd = vdd, .celsius = 25}, &supply);
    *volts = supply.lcd_volts;
    return SEDLCD_OK;
}
