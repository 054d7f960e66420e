/* Putting in order of time the changes that a file keeps channel by channel. */
#include "sim/base/memory.h"
#include "sim/sources/capture/reader.h"

#include <stdlib.h>

struct head {
    uint32_t channel;
    struct change change;
};

bool capture_merge(struct capture *capture, change_giver *next, struct error *error)
{
    struct head *heads = allocate(capture->channel_count, sizeof *heads);
    size_t count = 0;
    enum source_status status = SOURCE_OK;
    for (uint32_t channel = 0; channel < capture->channel_count && status != SOURCE_FAILED;
         channel++) {
        heads[count].channel = channel;
        status = next(capture, channel, &heads[count].change, error);
        count += status == SOURCE_OK;
    }
    while (count > 0 && status != SOURCE_FAILED) {
        struct head *first = heads;
        for (struct head *head = heads + 1; head < heads + count; head++) {
            first = head->change.time < first->change.time ? head : first;
        }
        status = SOURCE_FAILED;
        if (capture_advance(capture, first->change.time, error)) {
            capture_deliver(capture, first->channel, &first->change);
            status = next(capture, first->channel, &first->change, error);
        }
        if (status == SOURCE_END) {
            *first = heads[--count];
        }
    }
    free(heads);
    return status != SOURCE_FAILED;
}
