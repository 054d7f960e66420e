/* Value change dumps. Errors give the cause alone, and `line` is their place. */
#ifndef SIM_SOURCES_CAPTURE_VCD_H
#define SIM_SOURCES_CAPTURE_VCD_H

#include "sim/sources/capture/identifiers.h"
#include "sim/sources/capture/reader.h"

struct vcd {
    struct capture *capture;
    struct identifiers identifiers;
    struct decimal tick; /* in picoseconds */
    uint64_t whole_tick; /* the same, or 0 if it is no whole number */

    /* The lines at hand. The last one ends in '\n', so that no word runs past `end`. */
    struct source *source;
    char *at;
    char *end;
    unsigned long line;
    enum source_status status;

    bool has_early_values; /* before the first time */
};

/* Valid until the next word is taken. */
struct word {
    const char *text;
    size_t length;
};

/* Takes its words from the source's next line on, which counts as line 1. */
void vcd_attach(struct vcd *vcd, struct source *source);
bool vcd_next_lines(struct vcd *vcd, struct error *error);

static inline bool vcd_is_space(char character)
{
    return (unsigned char)character <= ' ';
}

/* Moves to the next word. If there is none, `status` says why. */
static inline bool vcd_seek_word(struct vcd *vcd, struct error *error)
{
    do {
        for (char *at = vcd->at; at != vcd->end; at++) {
            if (!vcd_is_space(*at)) {
                vcd->at = at;
                return true;
            }
            vcd->line += *at == '\n';
        }
    } while (vcd_next_lines(vcd, error));
    return false;
}

static inline struct word vcd_take_word(struct vcd *vcd)
{
    char *at = vcd->at;
    while (!vcd_is_space(*at)) {
        at++;
    }
    struct word word = {vcd->at, (size_t)(at - vcd->at)};
    vcd->at = at;
    return word;
}

bool word_is(struct word word, const char *keyword);

/* For "%.*s": as much of the word as a message should quote. */
int word_shown(struct word word);

/* Takes the words up to $end, and joins as many as fit in `size` bytes with spaces. */
bool vcd_take_section(struct vcd *vcd, char *text, size_t size, struct error *error);

bool vcd_read_header(struct vcd *vcd, struct error *error);
bool vcd_skip_header(struct vcd *vcd, struct error *error);
bool vcd_read_changes(struct vcd *vcd, struct error *error);

#endif
