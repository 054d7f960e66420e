/* A queue of changes for each channel: all are put, and then all are taken. What does not fit a
 * small buffer waits in a temporary file, so that memory stays constant. */
#ifndef SIM_SOURCES_CAPTURE_CHANGE_STORE_H
#define SIM_SOURCES_CAPTURE_CHANGE_STORE_H

#include "sim/sources/capture/reader.h"

struct change_store *change_store_open(size_t channels);
void change_store_close(struct change_store *store);

bool change_store_put(struct change_store *store, uint32_t channel, const struct change *change,
                      struct error *error);
enum source_status change_store_take(struct change_store *store, uint32_t channel,
                                     struct change *change, struct error *error);

#endif
