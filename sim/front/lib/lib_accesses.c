/* The sedlcd_board functions that play whole accesses with the tool's host. */
#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/front/lib/checked.h"

/* Leaves room for the longest access, so that none is cut off by the board's limit. */
#define LATEST_START (BOARD_MAX_TIME - SED_MS)

/* Brings the host to when the access begins, and leaves that in `*time`. */
static int begin(struct sedlcd_board *checked, sed_time *time, int chip, unsigned address)
{
    int status = checked_require_chip(checked, chip == SEDLCD_ALL_CHIPS ? 0 : chip);
    if (status != SEDLCD_OK) {
        return status;
    }
    const struct sed_part *part = checked->live.config->chips[0].part;
    if (address > lib_last_address(part)) {
        return lib_fail_address(part, address);
    }
    if (time == NULL) {
        return lib_fail_null("time");
    }
    if (checked->live.finished) {
        return lib_fail(SEDLCD_ERROR_ORDER, "the board is finished");
    }
    if (checked->driver == NULL && (checked->live.powered || checked->pins_used)) {
        return lib_fail(SEDLCD_ERROR_ORDER, "the board has run on pins, and takes no accesses");
    }
    if (*time < 0 || later(*time, checked->live.now) > LATEST_START) {
        return lib_fail(SEDLCD_ERROR_TIME, "the time %s is not from 0 to the limit of %s",
                        format_time(*time).text, format_time(LATEST_START).text);
    }
    if (checked->driver == NULL) {
        checked->driver = allocate(1, sizeof *checked->driver);
        board_host_init(checked->driver, checked->live.board);
        host_times_fastest(&checked->driver->host.times);
        checked->live.changed = false;
        checked->live.powered = true;
    }
    struct host *host = &checked->driver->host;
    *time = later(*time, checked->live.now);
    host_choose(host, chip == SEDLCD_ALL_CHIPS ? (1U << host->chip_count) - 1 : 1U << chip);
    host_wait(host, *time - host->now);
    checked->result_is_current = false;
    return SEDLCD_OK;
}

/* The pins lag the caller's time by one address setup, so that an access costs only its cycle time.
 */
static void end(struct sedlcd_board *checked, sed_time *time, sed_time duration)
{
    struct host *host = &checked->driver->host;
    *time = later(*time + duration, host->now);
    checked->live.now = *time;

    /* The host sends an edge only once its time has moved past it. */
    host_wait(host, 1);
}

static sed_time cycle_time(const struct sedlcd_board *checked, enum strobe_kind kind)
{
    enum sed_bus bus = checked->live.config->bus;
    struct shape shape;
    host_times_shape(&checked->driver->host.times, bus, &kind, 1, &shape);
    return (shape.width.value + shape.gap.value) * (bus == SED_BUS_SERIAL ? 8 : 1);
}

int sedlcd_board_write(sedlcd_board *board, sedlcd_time *time, int chip, unsigned address,
                       uint8_t byte)
{
    int status = begin(board, time, chip, address);
    if (status == SEDLCD_OK) {
        host_write(&board->driver->host, address, byte);
        end(board, time, cycle_time(board, STROBE_WRITE));
    }
    return status;
}

int sedlcd_board_read(sedlcd_board *board, sedlcd_time *time, int chip, unsigned address)
{
    int status = checked_require_chip(board, chip);
    if (status == SEDLCD_OK && board->live.config->bus == SED_BUS_SERIAL) {
        return lib_fail(SEDLCD_ERROR_UNDRIVEN, "the serial bus has no reads");
    }
    status = status == SEDLCD_OK ? begin(board, time, chip, address) : status;
    if (status != SEDLCD_OK) {
        return status;
    }
    int byte = host_read(&board->driver->host, address);
    end(board, time, cycle_time(board, STROBE_READ));
    return byte != HOST_NO_DATA ? byte : lib_fail(SEDLCD_ERROR_UNDRIVEN, "the chip gave no data");
}

int sedlcd_board_reset(sedlcd_board *board, sedlcd_time *time)
{
    int status = begin(board, time, SEDLCD_ALL_CHIPS, 0);
    if (status == SEDLCD_OK) {
        host_reset(&board->driver->host);
        host_flush(&board->driver->host);
        end(board, time, 0);
    }
    return status;
}
