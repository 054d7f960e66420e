#include "sim/results/report/style.h"

#include "sim/base/text.h"

#include <stdlib.h>
#include <string.h>

const char *style_tone(const struct text_style *style, enum tone tone)
{
    static const char *const codes[] = {
        [TONE_PLAIN] = "\033[0m",
        [TONE_HEADING] = "\033[1m",
        [TONE_FAINT] = "\033[2m",
        [TONE_GOOD] = "\033[32m",
        [TONE_WARNING] = "\033[33m",
        [TONE_BAD] = "\033[1;31m",
        [TONE_GLASS] = "\033[38;5;233;48;5;149m",
    };
    return style->colour ? codes[tone] : "";
}

void style_paragraph(FILE *out, const struct text_style *style, unsigned indent, const char *text)
{
    char *printable = text_printable(text);
    size_t column = indent;
    for (const char *word = printable; *word != '\0';) {
        size_t spaces = strspn(word, " ");
        size_t length = spaces + strcspn(word + spaces, " ");
        if (style->columns != 0 && column > indent && column + length > style->columns) {
            fprintf(out, "\n%*s", (int)indent, "");
            column = indent;
            word += spaces;
            length -= spaces;
        }
        fwrite(word, 1, length, out);
        word += length;
        column += length;
    }
    putc('\n', out);
    free(printable);
}
