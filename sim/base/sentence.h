/* Text that is built in pieces and returned by value. */
#ifndef SIM_BASE_SENTENCE_H
#define SIM_BASE_SENTENCE_H

#include "sim/base/error.h"

struct sentence {
    char text[1024];
};

/* Each appends, as far as it fits. An item follows a comma unless it is the first. */
void sentence_add(struct sentence *sentence, const char *format, ...) PRINTF_LIKE(2);
void sentence_add_item(struct sentence *list, const char *item);

#endif
