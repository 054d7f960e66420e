#include "sim/sources/host/board_sink.h"

static bool drive(void *context, sed_time time, const struct input_pins *pins)
{
    struct board_host *driver = context;
    return board_drive(driver->board, time, pins, &driver->error);
}

static bool sample(void *context, sed_time time, unsigned chip, struct sed_port *port)
{
    struct board_host *driver = context;
    if (!board_wait(driver->board, time, &driver->error)) {
        return false;
    }
    *port = board_port(driver->board, chip);
    return true;
}

void board_host_init(struct board_host *driver, struct board *board)
{
    driver->board = board;
    host_init(&driver->host, board_configuration(board), (struct host_sink){driver, drive, sample});
}

bool board_host_sync(struct board_host *driver)
{
    struct host *host = &driver->host;
    host_flush(host);
    host_wait(host, board_now(driver->board) - host->now);
    host->failed = host->failed || !board_wait(driver->board, host->now, &driver->error);
    return !host->failed;
}
