#include "sim/results/record/traffic.h"

#include "sim/base/memory.h"

#include <string.h>
#include <zlib.h>

/* When the list is full, it keeps its two ends and what is near a finding. */
enum { CAPACITY = 32768, END_LENGTH = 4096, BEFORE = 6, AFTER = 3, MESSAGES = 32 };

_Static_assert(2 * END_LENGTH + FINDING_COUNT * MESSAGES * (BEFORE + AFTER + 1) < CAPACITY,
               "dropping the rest makes room");

struct traffic {
    unsigned chip_count;
    uint64_t serial;
    uint64_t keep_until; /* a serial */
    unsigned count;
    struct transfer transfers[CAPACITY];
    unsigned message_counts[FINDING_COUNT];
    unsigned long message_hashes[FINDING_COUNT][MESSAGES];
};

static void drop_middle(struct traffic *traffic)
{
    traffic->count = END_LENGTH;
    for (unsigned i = END_LENGTH; i < CAPACITY; i++) {
        if (traffic->transfers[i].kept || i >= CAPACITY - END_LENGTH) {
            traffic->transfers[traffic->count++] = traffic->transfers[i];
        }
    }
}

/* Chips that are selected together have their runs side by side. */
static struct transfer *run_to_extend(struct traffic *traffic, unsigned chip,
                                      const struct sed_access *access)
{
    bool data = access->kind == SED_ACCESS_WRITE || access->kind == SED_ACCESS_READ;
    for (unsigned back = 1; data && back <= traffic->chip_count && back <= traffic->count; back++) {
        struct transfer *run = &traffic->transfers[traffic->count - back];
        if (run->first.kind != access->kind) {
            break;
        }
        if (run->chip == chip) {
            return run->first.page == access->page && run->first.flags == access->flags ? run
                                                                                        : NULL;
        }
    }
    return NULL;
}

static void on_access(void *context, sed_time time, unsigned chip, const struct sed_chip *model)
{
    struct traffic *traffic = context;
    struct transfer *transfer = run_to_extend(traffic, chip, &model->access);
    if (transfer == NULL) {
        if (traffic->count == CAPACITY) {
            drop_middle(traffic);
        }
        transfer = &traffic->transfers[traffic->count++];
        *transfer = (struct transfer){
            .serial = traffic->serial,
            .time = time,
            .first = model->access,
            .chip = (uint8_t)chip,
            .kept = traffic->serial < traffic->keep_until,
        };
        traffic->serial++;
    }
    transfer->count++;
    transfer->last_column = model->access.column;
}

/* The report gives only the first occurrence of each cause, and a new cause has a new message. */
static void on_finding(void *context, sed_time time, enum finding_id id, const char *message)
{
    (void)time;
    struct traffic *traffic = context;
    unsigned long hash = crc32_z(0, (const Bytef *)message, strlen(message));
    unsigned *count = &traffic->message_counts[id];
    for (unsigned i = 0; i < *count; i++) {
        if (traffic->message_hashes[id][i] == hash || *count == MESSAGES) {
            return;
        }
    }
    traffic->message_hashes[id][(*count)++] = hash;
    traffic->keep_until = traffic->serial + AFTER + 1;
    for (unsigned back = 1; back <= BEFORE && back <= traffic->count; back++) {
        traffic->transfers[traffic->count - back].kept = true;
    }
}

struct traffic *traffic_open(struct board *board)
{
    struct traffic *traffic = allocate(1, sizeof *traffic);
    traffic->chip_count = board_configuration(board)->chip_count;
    board_observe(board, &(struct board_observer){
                             .context = traffic, .access = on_access, .finding = on_finding});
    return traffic;
}

/* Whether nothing was dropped between a transfer and the one before it. */
static bool follows_on(const struct traffic *traffic, unsigned index)
{
    return index == 0 || index == traffic->count ||
           traffic->transfers[index].serial == traffic->transfers[index - 1].serial + 1;
}

struct traffic_span traffic_around(const struct traffic *traffic, sed_time time)
{
    unsigned next = 0;
    while (next < traffic->count && traffic->transfers[next].time <= time) {
        next++;
    }
    unsigned first = next;
    unsigned end = next;
    while (first > 0 && next - first < BEFORE && follows_on(traffic, first)) {
        first--;
    }
    while (end < traffic->count && end - next < AFTER && follows_on(traffic, end)) {
        end++;
    }
    return (struct traffic_span){&traffic->transfers[first], end - first, next - first};
}
