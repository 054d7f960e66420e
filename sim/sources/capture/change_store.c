#include "sim/sources/capture/change_store.h"

#include "sim/base/memory.h"
#include "sim/base/scratch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PAGE_CHANGES = 128 };

/* In the file, a channel's pages form a chain. Its first page has the channel's own number. */
struct page {
    uint64_t next;
    struct change changes[PAGE_CHANGES];
};

struct queue {
    struct page last; /* the one that is being filled, which never goes to the file */
    struct page read;
    uint64_t put;
    uint64_t taken;
};

struct change_store {
    FILE *file;
    uint64_t page_count;
    struct queue *queues;
};

struct change_store *change_store_open(size_t channels)
{
    struct change_store *store = allocate(1, sizeof *store);
    store->page_count = channels;
    store->queues = allocate(channels, sizeof *store->queues);
    for (size_t channel = 0; channel < channels; channel++) {
        store->queues[channel].last.next = channel;
        store->queues[channel].read.next = channel;
    }
    return store;
}

void change_store_close(struct change_store *store)
{
    if (store->file != NULL) {
        fclose(store->file);
    }
    free(store->queues);
    free(store);
}

static bool file_failed(struct error *error)
{
    return fail(error, "cannot keep the changes in a temporary file in %s: %s", scratch_folder(),
                strerror(errno));
}

bool change_store_put(struct change_store *store, uint32_t channel, const struct change *change,
                      struct error *error)
{
    struct queue *queue = &store->queues[channel];
    struct page *page = &queue->last;
    page->changes[queue->put++ % PAGE_CHANGES] = *change;
    if (queue->put % PAGE_CHANGES != 0) {
        return true;
    }
    off_t place = (off_t)(page->next * sizeof *page);
    page->next = store->page_count++;
    store->file = store->file != NULL ? store->file : scratch_open();
    return (store->file != NULL &&
            pwrite(fileno(store->file), page, sizeof *page, place) == sizeof *page) ||
           file_failed(error);
}

enum source_status change_store_take(struct change_store *store, uint32_t channel,
                                     struct change *change, struct error *error)
{
    struct queue *queue = &store->queues[channel];
    if (queue->taken == queue->put) {
        return SOURCE_END;
    }
    bool in_last = queue->taken / PAGE_CHANGES == queue->put / PAGE_CHANGES;
    struct page *page = in_last ? &queue->last : &queue->read;
    if (!in_last && queue->taken % PAGE_CHANGES == 0 &&
        pread(fileno(store->file), page, sizeof *page, (off_t)(page->next * sizeof *page)) !=
            sizeof *page) {
        file_failed(error);
        return SOURCE_FAILED;
    }
    *change = page->changes[queue->taken++ % PAGE_CHANGES];
    return SOURCE_OK;
}
