/* board-sim PATH [FAULT]: runs the Verilated board with its UART on a pseudo-terminal that is
 * linked at PATH, until it is stopped. The board's time stands still while the line is quiet.
 *
 * A FAULT of the line is for the tests. `lose-in=N`, `lose-out=N`, `flip-in=N` and `flip-out=N`
 * drop or damage the N-th byte that goes to or comes from the board, and `silent` passes it none.
 */
#include "rtl/fpga/timing/build.h"
#include "sim/base/memory.h"
#include "tb/hardware/fpga/uart.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

/* Byte times after the last request in which its reply may still be on its way. */
enum { TRAILING_BYTES = 8, CHUNK = 256 };

/* One direction of the line. The bytes count from 1. */
struct line {
    unsigned long bytes;
    unsigned long lose;
    unsigned long flip;
};

struct faults {
    struct line in;
    struct line out;
    bool silent;
};

static const char *link_path;

static void stop(int signal_number)
{
    (void)signal_number;
    unlink(link_path);
    _exit(0);
}

static bool parse_fault(struct faults *faults, const char *word)
{
    const struct {
        const char *prefix;
        unsigned long *byte;
    } damages[] = {{"lose-in=", &faults->in.lose},
                   {"lose-out=", &faults->out.lose},
                   {"flip-in=", &faults->in.flip},
                   {"flip-out=", &faults->out.flip}};
    for (size_t i = 0; i < COUNT_OF(damages); i++) {
        size_t length = strlen(damages[i].prefix);
        if (strncmp(word, damages[i].prefix, length) == 0) {
            *damages[i].byte = strtoul(word + length, NULL, 10);
            return *damages[i].byte != 0;
        }
    }
    faults->silent = strcmp(word, "silent") == 0;
    return faults->silent;
}

static int carry(struct line *line, int byte)
{
    if (byte == UART_IDLE || ++line->bytes == line->lose) {
        return UART_IDLE;
    }
    return line->bytes == line->flip ? byte ^ 1 : byte;
}

/* Returns the master side, or -1. The other side stays open too, so that it outlives each user. */
static int open_terminal(void)
{
    int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0) {
        return -1;
    }
    int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    struct termios settings;
    if (slave < 0 || tcgetattr(slave, &settings) != 0) {
        return -1;
    }
    cfmakeraw(&settings);
    return tcsetattr(slave, TCSANOW, &settings) == 0 ? master : -1;
}

/* Replaces the link of a simulator that was killed, and nothing else. */
static bool link_terminal(const char *terminal, const char *path)
{
    char old[sizeof "/dev/pts/"] = "";
    if (readlink(path, old, sizeof old - 1) > 0 && strcmp(old, "/dev/pts/") == 0) {
        unlink(path);
    }
    return symlink(terminal, path) == 0;
}

/* Returns only if the terminal fails. */
static void serve(int terminal, struct uart *uart, struct faults *faults)
{
    for (unsigned quiet = 0;;) {
        poll(&(struct pollfd){.fd = terminal, .events = POLLIN}, 1,
             quiet < TRAILING_BYTES ? 0 : -1);
        uint8_t in[CHUNK];
        ssize_t count = read(terminal, in, sizeof in);
        if (count < 0 && errno != EAGAIN && errno != EINTR) {
            return;
        }
        bool idle = count <= 0 || faults->silent;
        quiet = idle ? quiet + 1 : 0;

        uint8_t out[CHUNK];
        size_t replied = 0;
        for (ssize_t i = 0; i < (idle ? 1 : count); i++) {
            int sent = carry(&faults->in, idle ? UART_IDLE : in[i]);
            int received = carry(&faults->out, uart_run(uart, sent));
            if (received != UART_IDLE) {
                out[replied++] = (uint8_t)received;
            }
        }

        /* A read over the link must never turn the transceiver toward a real host. */
        assert((uart->pads_seen_high & PAD(PAD_DIRECTION)) == 0);

        /* What nobody reads is lost, as on a real port. */
        if (write(terminal, out, replied) < 0 && errno != EAGAIN) {
            return;
        }
    }
}

int main(int argc, char **argv)
{
    struct faults faults = {0};
    if (argc < 2 || argc > 3 || (argc == 3 && !parse_fault(&faults, argv[2]))) {
        fputs("usage: board-sim PATH [FAULT]\n", stderr);
        return 2;
    }
    struct uart uart = {.fixture = fixture_open()};
    uart_run(&uart, UART_IDLE);

    link_path = argv[1];
    int terminal = open_terminal();
    if (terminal < 0 || !link_terminal(ptsname(terminal), link_path)) {
        fprintf(stderr, "board-sim: %s: %s\n", link_path, strerror(errno));
        return 2;
    }
    signal(SIGINT, stop);
    signal(SIGTERM, stop);
    signal(SIGHUP, stop);
    printf("The simulated board is at %s. Ctrl-C stops it.\n", link_path);
    fflush(stdout);

    serve(terminal, &uart, &faults);
    perror("board-sim");
    unlink(link_path);
    return 2;
}
