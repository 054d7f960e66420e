/* How text is laid out for whoever reads it. */
#ifndef SIM_RESULTS_REPORT_STYLE_H
#define SIM_RESULTS_REPORT_STYLE_H

#include <stdbool.h>
#include <stdio.h>

/* Zeroed, it is the whole report in plain ASCII, with no line wrapped. */
struct text_style {
    bool colour;
    bool unicode;
    bool brief;       /* only the violations, the findings and the verdict */
    unsigned columns; /* 0 is no limit */
};

enum tone { TONE_PLAIN, TONE_HEADING, TONE_FAINT, TONE_GOOD, TONE_WARNING, TONE_BAD, TONE_GLASS };

/* What to print to take up a tone; "" without colour. */
const char *style_tone(const struct text_style *style, enum tone tone);

/* Ends a line, which is at column `indent`, with a user's text. It wraps at spaces. */
void style_paragraph(FILE *out, const struct text_style *style, unsigned indent, const char *text);

#endif
