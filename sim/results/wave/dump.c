#include "sim/results/wave/format.h"

#include "sim/base/memory.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_PATH = 256 };

struct dump {
    struct dump_setup setup;
    void *writer;
    struct signal **signals;
    unsigned count;
    struct signal *touched;
    int64_t written_ticks; /* -1 until a time is written */
};

struct dump *dump_make(const struct dump_setup *setup)
{
    struct dump *dump = allocate(1, sizeof *dump);
    dump->setup = *setup;
    dump->written_ticks = -1;
    return dump;
}

void dump_free(struct dump *dump)
{
    for (unsigned i = 0; i < dump->count; i++) {
        struct signal *signal = dump->signals[i];
        free(signal->scope);
        free(signal->value);
        free(signal->written);
        free(signal);
    }
    free(dump->signals);
    free(dump);
}

static void touch(struct signal *signal)
{
    if (!signal->touched) {
        signal->touched = true;
        signal->next_touched = signal->dump->touched;
        signal->dump->touched = signal;
    }
}

struct signal *dump_add(struct dump *dump, unsigned chip, const char *scope, enum signal_kind kind,
                        unsigned width, const char *name, ...)
{
    char path[MAX_PATH];
    size_t used = (size_t)(scope != NULL ? snprintf(path, sizeof path, "chip%u.%s.", chip, scope)
                                         : snprintf(path, sizeof path, "chip%u.", chip));
    va_list arguments;
    va_start(arguments, name);
    vsnprintf(path + used, sizeof path - used, name, arguments);
    va_end(arguments);

    struct signal *signal = allocate(1, sizeof *signal);
    signal->scope = copy_text(path);
    signal->name = strrchr(signal->scope, '.');
    *signal->name++ = '\0';
    signal->kind = kind;
    signal->width = kind == SIGNAL_BITS ? width : 0;
    signal->dump = dump;
    signal->number = dump->count;
    signal->size = kind == SIGNAL_VOLTS ? sizeof(double) : signal->width;
    size_t room = (kind == SIGNAL_TEXT ? SIGNAL_MAX_TEXT : signal->size) + 1;
    signal->value = allocate(room, 1);
    signal->written = allocate(room, 1);
    for (unsigned bit = 0; bit < signal->width; bit++) {
        signal->value[bit] = '0';
        signal->written[bit] = 'x';
    }
    touch(signal);

    dump->signals = reallocate(dump->signals, dump->count + 1, sizeof(struct signal *));
    dump->signals[dump->count++] = signal;
    return signal;
}

static int compare_scopes(const void *left, const void *right)
{
    const struct signal *a = *(struct signal *const *)left;
    const struct signal *b = *(struct signal *const *)right;
    int order = strverscmp(a->scope, b->scope);
    return order != 0 ? order : (int)a->number - (int)b->number;
}

static const char *next_scope(const char *path)
{
    path = strchrnul(path, '.');
    return *path == '.' ? path + 1 : path;
}

static void change_scope(struct dump *dump, const char *from, const char *to)
{
    size_t length = strcspn(from, ".");
    while (length != 0 && length == strcspn(to, ".") && memcmp(from, to, length) == 0) {
        from = next_scope(from);
        to = next_scope(to);
        length = strcspn(from, ".");
    }
    for (; *from != '\0'; from = next_scope(from)) {
        dump->setup.format->leave_scope(dump->writer);
    }
    for (; *to != '\0'; to = next_scope(to)) {
        char name[MAX_PATH];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(to, "."), to);
        dump->setup.format->enter_scope(dump->writer, name);
    }
}

void dump_begin(struct dump *dump)
{
    /* In sigrok's words, so that the dump is judged as its input was when it is run again. */
    char rate[96];
    bool sampled = dump->setup.resolution != 0;
    snprintf(rate, sizeof rate, "Acquisition with %u/%u channels at %.12g Hz", dump->count,
             dump->count, sampled ? (double)SED_S / (double)dump->setup.resolution : 0);
    dump->writer = dump->setup.format->open(&dump->setup, dump->count, sampled ? rate : NULL);
    qsort(dump->signals, dump->count, sizeof(struct signal *), compare_scopes);
    const char *scope = "";
    for (unsigned i = 0; i < dump->count; i++) {
        struct signal *signal = dump->signals[i];
        change_scope(dump, scope, signal->scope);
        scope = signal->scope;
        signal->number = i;
        dump->setup.format->declare(dump->writer, signal);
    }
    change_scope(dump, scope, "");
}

static void set_time(struct dump *dump, sed_time time)
{
    /* Division by a constant is far quicker, and nanoseconds are the usual tick. */
    int64_t ticks = dump->setup.tick == SED_NS ? time / SED_NS : time / dump->setup.tick;
    if (ticks > dump->written_ticks) {
        dump->written_ticks = ticks;
        dump->setup.format->set_time(dump->writer, ticks);
    }
}

/* Most changes are of one bit, which is worth sparing the calls of the C library. */
static bool has_changed(const struct signal *signal)
{
    return signal->value[0] != signal->written[0] ||
           (signal->size > 0 && signal->width != 1 &&
            memcmp(signal->value, signal->written, signal->size + 1) != 0);
}

void dump_write(struct dump *dump, sed_time time)
{
    bool first = dump->written_ticks < 0;
    for (struct signal *signal = dump->touched; signal != NULL; signal = signal->next_touched) {
        signal->touched = false;
        if (first || has_changed(signal)) {
            set_time(dump, time);
            dump->setup.format->change(dump->writer, signal);
            signal->written[0] = signal->value[0];
            if (signal->width != 1) {
                memcpy(signal->written, signal->value, signal->size + 1);
            }
        }
    }
    dump->touched = NULL;
}

void dump_end(struct dump *dump)
{
    set_time(dump, dump->setup.end);
    dump->setup.format->close(dump->writer);
}

void signal_set(struct signal *signal, uint64_t value)
{
    signal_set_wires(signal, value, 0, 0);
}

void signal_set_wires(struct signal *signal, uint64_t level, uint64_t unknown, uint64_t floating)
{
    if (signal == NULL) {
        return;
    }
    for (unsigned i = 0; i < signal->width; i++) {
        unsigned bit = signal->width - 1 - i;
        uint64_t state = (unknown >> bit & 1) != 0 ? 2 : level >> bit & 1;
        signal->value[i] = "01xz"[(floating >> bit & 1) != 0 ? 3 : state];
    }
    touch(signal);
}

void signal_set_bytes(struct signal *signal, const uint8_t *bytes)
{
    if (signal == NULL) {
        return;
    }
    for (unsigned bit = 0; bit < signal->width; bit++) {
        signal->value[signal->width - 1 - bit] = "01"[bytes[bit / 8] >> (bit % 8) & 1];
    }
    touch(signal);
}

void signal_set_volts(struct signal *signal, double volts)
{
    if (signal != NULL) {
        /* To the millivolt. Adding 0 turns a negative zero into a plain one. */
        volts = rint(volts * 1000) / 1000 + 0.0;
        memcpy(signal->value, &volts, sizeof volts);
        touch(signal);
    }
}

void signal_set_text(struct signal *signal, const char *text)
{
    if (signal != NULL) {
        signal->size = 0;
        signal_add_text(signal, text);
    }
}

void signal_add_text(struct signal *signal, const char *text)
{
    size_t length = strnlen(text, SIGNAL_MAX_TEXT - signal->size);
    memcpy(signal->value + signal->size, text, length);
    signal->size += (unsigned)length;
    signal->value[signal->size] = '\0';
    touch(signal);
}
