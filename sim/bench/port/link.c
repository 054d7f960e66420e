#include "sim/bench/port/link.h"

#include "sim/base/wall_clock.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <string.h>
#include <sys/file.h>
#include <termios.h>
#include <unistd.h>

enum { REQUEST_BYTES = 4, REPLY_BYTES = 3, FIRST_BYTE = 0x80, FIELD = 0x7F, TAGS = 8 };

/* Requests under way at once. Their replies fit the 4 KiB buffers of the FT2232H and of a tty. */
enum { WINDOW = 1024 };

enum { PATIENCE_MS = 1000, GREETINGS = 3 };
#define GREETING_SECONDS 0.9

static uint8_t crc7(unsigned head, unsigned address, unsigned data)
{
    uint32_t bits = (head & FIELD) << 14 | address << 7 | (data & FIELD);
    unsigned crc = FIELD;
    for (int i = 20; i >= 0; i--) {
        bool feedback = ((crc >> 6 ^ bits >> i) & 1) != 0;
        crc = (crc << 1 & FIELD) ^ (feedback ? 0x09 : 0);
    }
    return (uint8_t)crc;
}

static void encode(struct link_request request, uint64_t number, uint8_t *frame)
{
    frame[0] =
        (uint8_t)(FIRST_BYTE | request.operation << 4 | number % TAGS << 1 | request.data >> 7U);
    frame[1] = request.address;
    frame[2] = request.data & FIELD;
    frame[3] = crc7(frame[0], frame[1], frame[2]);
}

static bool decode(const uint8_t *frame, uint64_t number, struct link_reply *reply)
{
    unsigned head = frame[0];
    *reply = (struct link_reply){
        .data = (uint8_t)(head << 7 | frame[1]),
        .driven = (uint8_t)((head >> 4 & 1) * 0x0F | (head >> 5 & 1) * 0xF0),
        .indicator = (head >> 6 & 1) != 0,
    };
    return head >= FIRST_BYTE && frame[1] < FIRST_BYTE && frame[2] == crc7(head, 0, frame[1]) &&
           (head >> 1) % TAGS == number % TAGS;
}

static bool report_silence(const struct link *link, bool heard, struct error *error)
{
    if (heard) {
        return fail(error, "%s: a byte was lost, or the board stopped, after %" PRIu64 " replies",
                    link->device, link->answered);
    }
    fail(error, "%s: no board answers", link->device);
    error_help(error, "Load a bitstream with `make prog`, and name the second of the iCEBreaker's "
                      "two serial ports.\n");
    return false;
}

/* The bytes of one window of requests, and of their replies. */
struct transfer {
    uint8_t out[WINDOW * REQUEST_BYTES];
    uint8_t in[WINDOW * REPLY_BYTES];
    size_t count;
    size_t written;
    size_t received;
};

/* Waits until some bytes can move, and moves them. */
static bool move_bytes(const struct link *link, struct transfer *transfer, struct error *error)
{
    size_t unwritten = transfer->count * REQUEST_BYTES - transfer->written;
    struct pollfd waiting = {.fd = link->fd, .events = unwritten != 0 ? POLLIN | POLLOUT : POLLIN};
    ssize_t moved = poll(&waiting, 1, PATIENCE_MS);
    if (moved == 0) {
        return report_silence(link, link->answered + transfer->received != 0, error);
    }
    if (moved > 0) {
        bool writing = waiting.revents == POLLOUT;
        moved = writing ? write(link->fd, transfer->out + transfer->written, unwritten)
                        : read(link->fd, transfer->in + transfer->received,
                               transfer->count * REPLY_BYTES - transfer->received);
        *(writing ? &transfer->written : &transfer->received) += moved > 0 ? (size_t)moved : 0;
    }
    if (moved > 0 || (moved < 0 && (errno == EAGAIN || errno == EINTR))) {
        return true;
    }
    return fail(error, "%s: %s", link->device, moved == 0 ? "the port has gone" : strerror(errno));
}

static bool is_greeting(const struct transfer *transfer)
{
    bool all = true;
    for (size_t i = 0; i < GREETINGS; i++) {
        struct link_reply reply;
        all = all && decode(transfer->in + i * REPLY_BYTES, 0, &reply);
    }
    return all;
}

/* The board may still be answering a run that was cut short. Those replies' tags count up, so the
 * replies to several requests with one tag mark their end. */
static bool greet(const struct link *link, struct error *error)
{
    struct transfer transfer = {.count = GREETINGS};
    for (size_t i = 0; i < GREETINGS; i++) {
        encode((struct link_request){LINK_IDENTIFY, 0, 0}, 0, transfer.out + i * REQUEST_BYTES);
    }
    for (double deadline = seconds_now() + GREETING_SECONDS; seconds_now() < deadline;) {
        if (!move_bytes(link, &transfer, error)) {
            return false;
        }
        if (transfer.received == (size_t)GREETINGS * REPLY_BYTES) {
            if (is_greeting(&transfer)) {
                return true;
            }
            memmove(transfer.in, transfer.in + 1, --transfer.received);
        }
    }
    return fail(error, "%s: what answers here is not the FPGA board", link->device);
}

bool link_open(struct link *link, const char *device, struct error *error)
{
    int fd = open(device, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    *link = (struct link){.device = device, .fd = fd};
    if (fd < 0) {
        return fail(error, "%s: %s", device, strerror(errno));
    }
    struct termios settings;
    if (tcgetattr(fd, &settings) != 0) {
        return fail(error, "%s: this is not a serial port", device);
    }
    if (flock(fd, LOCK_EX | LOCK_NB) != 0) {
        return fail(error, "%s: another program is using the port", device);
    }
    cfmakeraw(&settings);
    settings.c_iflag &= ~(tcflag_t)IXOFF;
    settings.c_cflag = CS8 | CLOCAL | CREAD;
    if (cfsetspeed(&settings, B3000000) != 0 || tcsetattr(fd, TCSAFLUSH, &settings) != 0) {
        return fail(error, "%s: cannot set 3 Mbaud: %s", device, strerror(errno));
    }
    return greet(link, error);
}

void link_close(struct link *link)
{
    if (link->fd >= 0) {
        /* Else closing waits for unsent bytes, which a dead device never takes. */
        tcflush(link->fd, TCOFLUSH);
        close(link->fd);
    }
}

static bool exchange_window(struct link *link, const struct link_request *requests,
                            struct link_reply *replies, size_t count, struct error *error)
{
    struct transfer transfer = {.count = count};
    for (size_t i = 0; i < count; i++) {
        encode(requests[i], link->answered + i, transfer.out + i * REQUEST_BYTES);
    }
    for (size_t i = 0; i < count; i++, link->answered++) {
        while (transfer.received < (i + 1) * REPLY_BYTES) {
            if (!move_bytes(link, &transfer, error)) {
                return false;
            }
        }
        struct link_reply reply;
        if (!decode(transfer.in + i * REPLY_BYTES, link->answered, &reply)) {
            return fail(error, "%s: a byte was lost or damaged after %" PRIu64 " replies",
                        link->device, link->answered);
        }
        if (replies != NULL) {
            replies[i] = reply;
        }
    }
    return true;
}

bool link_exchange(struct link *link, const struct link_request *requests,
                   struct link_reply *replies, size_t count, struct error *error)
{
    for (size_t done = 0; done < count; done += WINDOW) {
        size_t some = count - done < WINDOW ? count - done : WINDOW;
        if (!exchange_window(link, requests + done, replies != NULL ? replies + done : NULL, some,
                             error)) {
            return false;
        }
    }
    return true;
}
