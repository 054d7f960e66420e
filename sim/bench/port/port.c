/* Accesses are played one by one, at the link's pace, and not with the input's timing. */
#include "sim/bench/port/port.h"

#include "sim/base/memory.h"
#include "sim/base/quantity.h"
#include "sim/bench/board/board.h"
#include "sim/bench/board/result.h"
#include "sim/bench/port/identity.h"
#include "sim/bench/port/readback.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define STROBE_PINS (SED_RD_E | SED_WR_RW)

enum { BATCH = 1024, KEY_ADDRESS = 0x53, KEY_DATA = 0xA5, POWER_ON = 0x40 };

/* What the model gave in a read. `driven` is 0 for a request that is not compared. */
struct answer {
    sed_time time;
    uint8_t data;
    uint8_t driven;
};

struct port {
    struct board *board;
    const struct sed_part *part;
    struct link link;
    enum sed_bus strapped; /* as from identity_check */
    struct port_counts counts;
    bool failed;
    struct error error;

    bool powered;
    sed_pins pins; /* the strobes, chip select and reset pins on the FPGA board */

    struct link_request requests[BATCH];
    struct answer answers[BATCH];
    size_t queued;

    uint64_t wrong_reads;
    struct answer first_expected;
    struct link_reply first_wrong;
};

static void give_up(struct port *port)
{
    port->failed = true;
    board_abort(port->board, &port->error);
}

static void flush(struct port *port)
{
    struct link_reply replies[BATCH];
    if (!port->failed &&
        !link_exchange(&port->link, port->requests, replies, port->queued, &port->error)) {
        give_up(port);
    }
    for (size_t i = 0; i < port->queued && !port->failed; i++) {
        struct answer answer = port->answers[i];
        if (answer.driven == 0) {
            continue;
        }
        port->counts.reads++;
        bool right =
            replies[i].driven == answer.driven && (replies[i].data & answer.driven) == answer.data;
        if (!right && port->wrong_reads++ == 0) {
            port->first_expected = answer;
            port->first_wrong = replies[i];
        }
    }
    port->queued = 0;
}

static void send(struct port *port, enum link_operation operation, unsigned address, unsigned data)
{
    if (port->queued == BATCH) {
        flush(port);
    }
    port->answers[port->queued] = (struct answer){0};
    port->requests[port->queued++] =
        (struct link_request){operation, (uint8_t)address, (uint8_t)data};
}

static void send_pins(struct port *port)
{
    static const sed_pins by_bit[] = {SED_RD_E, SED_WR_RW,         SED_CS1_N,
                                      SED_CS2,  SED_RES | SED_SR1, SED_SR2};
    unsigned levels = port->powered ? POWER_ON : 0;
    for (unsigned bit = 0; bit < COUNT_OF(by_bit); bit++) {
        levels |= (port->pins & by_bit[bit]) != 0 ? 1U << bit : 0;
    }
    send(port, LINK_SET_PINS, 0, levels);
}

static void set_pins(struct port *port, sed_pins mask, sed_pins levels)
{
    if (((port->pins ^ levels) & mask) != 0) {
        port->pins = (port->pins & ~mask) | (levels & mask);
        send_pins(port);
    }
}

static enum sed_bus board_bus(const struct port *port)
{
    return port->strapped != SED_BUS_NONE ? port->strapped : sed_pins_bus(port->part, port->pins);
}

static sed_pins idle_strobes(const struct port *port)
{
    return board_bus(port) == SED_BUS_6800 ? 0 : STROBE_PINS;
}

/* These pins may also choose the bus, so the chip is deselected while the strobes take their new
 * idle levels. SR1 and SR2 must not both be low in passing, so pins rise before any falls. */
static void follow_reset_pins(struct port *port, sed_pins levels)
{
    sed_pins pins = SED_RESET_PINS & port->part->pins;
    if (((port->pins ^ levels) & pins) != 0) {
        set_pins(port, SED_CS1_N, SED_CS1_N);
        set_pins(port, pins & levels, levels);
        set_pins(port, pins, levels);
        set_pins(port, STROBE_PINS, idle_strobes(port));
        set_pins(port, SED_CS1_N, 0);
    }
}

static void write_byte(struct port *port, unsigned address, unsigned byte)
{
    if (board_bus(port) == SED_BUS_SERIAL) {
        for (unsigned bit = 0; bit < 8; bit++) {
            send(port, LINK_PULSE_SCL, address, (unsigned)(SED_SCL | (byte << bit & SED_SI)));
        }
    } else if (board_bus(port) == SED_BUS_6800) {
        set_pins(port, SED_WR_RW, 0);
        send(port, LINK_PULSE_RD_E, address, byte);
    } else {
        send(port, LINK_PULSE_WR_RW, address, byte);
    }
}

static void read_byte(struct port *port, sed_time time, const struct sed_access *access)
{
    if (board_bus(port) == SED_BUS_SERIAL) {
        fail(&port->error, "%s: the input reads at %s, but the bitstream's bus is serial",
             port->link.device, format_time(time).text);
        error_help(&port->error, "Load one that was built with BUS=8080 or BUS=6800.\n");
        give_up(port);
        return;
    }
    set_pins(port, SED_WR_RW, SED_WR_RW);
    send(port, LINK_PULSE_RD_E, access->address, 0);

    /* The board's RAM still holds what the last run left there. */
    if ((access->flags & SED_FLAG_UNWRITTEN) == 0) {
        bool nibble = (access->flags & (SED_FLAG_LOW_NIBBLE | SED_FLAG_HIGH_NIBBLE)) != 0;
        port->answers[port->queued - 1] = (struct answer){time, access->byte, nibble ? 0x0F : 0xFF};
    }
}

static void play_access(struct port *port, sed_time time, const struct sed_access *access)
{
    port->counts.accesses++;
    if (access->kind == SED_ACCESS_READ || access->kind == SED_ACCESS_STATUS) {
        read_byte(port, time, access);
    } else {
        bool address_strobe = access->kind == SED_ACCESS_ADDRESS;
        write_byte(port, address_strobe ? access->byte : access->address, access->byte);
    }
}

/* On an addressed bus, four writes reach the command register from any transfer mode. */
static void play_preset(struct port *port, uint8_t command)
{
    if (!port->part->addressed) {
        write_byte(port, 0, command);
        return;
    }
    for (int i = 0; i < 4; i++) {
        write_byte(port, SED_A >> SED_A_SHIFT, command);
    }
    set_pins(port, SED_CS1_N, SED_CS1_N);
    set_pins(port, SED_CS1_N, 0);
}

static void power_up(struct port *port, const struct sed_chip *model)
{
    const struct board_config *config = board_configuration(port->board);
    enum sed_bus bus = model->bus != SED_BUS_NONE ? model->bus : config->bus;
    sed_pins first =
        config->preset_count != 0 ? sed_pins_default(port->part, bus, true) : model->pins;
    port->pins = (first & SED_RESET_PINS) | SED_CS2;
    port->pins |= idle_strobes(port);
    send(port, LINK_TAKE_BUS, KEY_ADDRESS, KEY_DATA);
    send_pins(port);
    port->powered = true;
    send_pins(port);
    for (unsigned i = 0; i < config->preset_count; i++) {
        play_preset(port, config->preset[i]);
    }
}

/* An access that ends as a reset begins came first. */
static void on_pins(void *context, sed_time time, unsigned chip, struct input_pins pins,
                    const struct sed_chip *model, unsigned events)
{
    (void)pins;
    struct port *port = context;
    if (chip != 0 || port->failed) {
        return;
    }
    if (!port->powered) {
        power_up(port, model);
    }
    if ((events & SED_EVENT_ACCESS) != 0) {
        play_access(port, time, &model->access);
    }
    follow_reset_pins(port, model->pins);

    /* Only there does chip select act on whole accesses: it restarts a transfer. */
    if (port->part->addressed) {
        set_pins(port, SED_CS1_N, model->pins);
    }
}

static bool check_master(const struct board *board, struct error *error)
{
    const struct sed_chip *model = board_model(board, 0);
    return model->wiring.master ||
           fail(error,
                "--port needs a master, and this %s is a slave: the USB cable brings it no "
                "clock and no FR",
                model->part->name);
}

struct port *port_open(const char *device, struct board *board, struct error *error)
{
    if (!check_master(board, error)) {
        return NULL;
    }
    struct port *port = allocate(1, sizeof *port);
    port->board = board;
    port->part = board_model(board, 0)->part;
    port->counts.device = device;
    if (!link_open(&port->link, device, error) ||
        !identity_check(&port->link, port->part, &port->strapped, error)) {
        port_close(port);
        return NULL;
    }
    board_observe(board, &(struct board_observer){.context = port, .pins = on_pins});
    return port;
}

static void report_reads(const struct port *port)
{
    struct link_reply got = port->first_wrong;
    struct answer expected = port->first_expected;
    char board_gave[32];
    snprintf(board_gave, sizeof board_gave,
             got.driven == expected.driven ? "gave %02X" : "drove the bits %02X of D",
             got.driven == expected.driven ? got.data & got.driven : got.driven);
    char message[256];
    snprintf(message, sizeof message,
             "The FPGA board differs from the model in %" PRIu64 " of %" PRIu64 " reads. In the "
             "first, at %s, the board %s where the model gave %02X.",
             port->wrong_reads, port->counts.reads, format_time(expected.time).text, board_gave,
             expected.data);
    board_add_cause(port->board, FINDING_FPGA_MISMATCH, "read", message);
}

bool port_finish(struct port *port, struct port_counts *counts, struct error *error)
{
    if (!port->powered) {
        power_up(port, board_model(port->board, 0));
    }
    flush(port);
    if (port->failed) {
        *error = port->error;
        return false;
    }
    struct readback readback;
    if (!check_master(port->board, error) ||
        !readback_compare(&readback, &port->link, board_model(port->board, 0), error)) {
        return false;
    }
    if (port->wrong_reads != 0) {
        report_reads(port);
    }
    if (readback.difference[0] != '\0') {
        board_add_cause(port->board, FINDING_FPGA_MISMATCH, "glass", readback.difference);
    }
    *counts = port->counts;
    counts->dots = readback.dots;
    return true;
}

void port_close(struct port *port)
{
    if (port != NULL) {
        link_close(&port->link);
        free(port);
    }
}
