#include "sim/front/cli/help.h"

#include "sim/base/memory.h"
#include "sim/base/sentence.h"
#include "sim/results/report/style.h"

enum { HELP_COLUMNS = 80, SUMMARY_INDENT = 6, OPTION_INDENT = 26 };

struct entry {
    const char *term;
    const char *text;
};

static const char tagline[] = "co-simulate and check Epson SED15xx LCD controllers";

static const char introduction[] =
    "sedlcd plays the pin traffic of a host into the RTL and the reference model of Epson's "
    "SED1500, SED1520, SED1526, SED1565 and SED1575 families, and of the ST7565, ST7567, UC1701 "
    "and SBN1661 that copy them. It checks the AC timing and the "
    "protocol, and shows what the glass would.";

static const char conventions[] =
    "Write --option VALUE or --option=VALUE, before or after the input. Times carry a unit, as in "
    "30ns. An output named - goes to standard output, in place of the text report.";

static const struct entry examples[] = {
    {"sedlcd run trace.vcd --part sed1565 --vdd 3.3 --png screen.png",
     "Check a trace at 3.3 V and draw the screen."},
    {"sedlcd run capture.sal --module dogm128 --guess-pins --html report.html",
     "Check a module from an analyzer's nameless channels, and report on one page."},
    {"sedlcd run pair.vcd --part sed1520,sed1520 --pin 0.e=E1 --pin 1.e=E2",
     "Check two chips that share a bus."},
    {"sedlcd random --part sed1575 --bus serial --seed 7 --count 100000",
     "Compare the RTL with the model on random traffic."},
};

static const struct entry statuses[] = {
    {"0", "All checks passed."},
    {"1", "A check failed. The outputs are still written."},
    {"2", "The call or the input is unusable. No file is replaced."},
};

static const struct entry environment[] = {
    {"NO_COLOR", "If it is set and not empty, there is no colour, even on a terminal."},
    {"COLUMNS", "The width to fit the report to, in place of the terminal's."},
    {"LC_ALL, LC_CTYPE, LANG",
     "The picture is drawn in ASCII unless the first of these that is set names UTF-8."},
};

static struct sentence verb_usage(enum verb verb)
{
    struct sentence usage = {""};
    sentence_add(&usage, "sedlcd %s%s%s", verbs[verb].name,
                 verbs[verb].synopsis[0] != '\0' ? " " : "", verbs[verb].synopsis);
    return usage;
}

static struct sentence option_usage(const struct option_info *option)
{
    struct sentence usage = {""};
    sentence_add(&usage, "--%s", option->name);
    if (option->value != NULL) {
        sentence_add(&usage, " %s", option->value);
    }
    return usage;
}

/* Calls `put` for each option of the verb, or of all verbs, with its group's title if it is the
 * group's first. */
static void put_options(FILE *out, enum verb verb,
                        void (*put)(FILE *out, const char *title, struct entry entry))
{
    for (size_t i = 0; i <= option_group_count; i++) {
        const struct option_group *group =
            i < option_group_count ? &option_groups[i] : &general_options;
        const char *title = group->title;
        for (size_t j = 0; j < group->count; j++) {
            const struct option_info *option = &group->options[j];
            if (verb == VERB_NONE || (option->uses & verbs[verb].use) != 0) {
                put(out, title, (struct entry){option_usage(option).text, option->help});
                title = NULL;
            }
        }
    }
}

/* The text starts at `indent`: beside the term if there is room, or else below it. */
static void put_entry(FILE *out, int indent, struct entry entry)
{
    int column = entry.term != NULL ? fprintf(out, "  %s", entry.term) : 0;
    if (column != 0 && column >= indent) {
        putc('\n', out);
        column = 0;
    }
    fprintf(out, "%*s", indent - column, "");
    style_paragraph(out, &(struct text_style){.columns = HELP_COLUMNS}, (unsigned)indent,
                    entry.text);
}

static void put_entries(FILE *out, const char *title, const struct entry *entries, size_t count)
{
    fprintf(out, "\n%s:\n", title);
    for (size_t i = 0; i < count; i++) {
        put_entry(out, SUMMARY_INDENT, entries[i]);
    }
}

static void put_option(FILE *out, const char *title, struct entry entry)
{
    if (title != NULL) {
        fprintf(out, "\n%s:\n", title);
    }
    put_entry(out, OPTION_INDENT, entry);
}

void help_print(FILE *out, enum verb verb)
{
    fputs("Usage:\n", out);
    for (enum verb each = 0; each < VERB_COUNT; each++) {
        if (verb == VERB_NONE || verb == each) {
            put_entry(out, SUMMARY_INDENT,
                      (struct entry){verb_usage(each).text, verbs[each].summary});
        }
    }
    if (verb == VERB_NONE) {
        putc('\n', out);
        put_entry(out, 0, (struct entry){NULL, introduction});
    }
    put_options(out, verb, put_option);
    if (verb == VERB_NONE || verb == VERB_RUN || verb == VERB_RANDOM) {
        putc('\n', out);
        put_entry(out, 0, (struct entry){NULL, conventions});
        put_entries(out, "Exit status", statuses, COUNT_OF(statuses));
    }
    if (verb == VERB_NONE) {
        put_entries(out, "Examples", examples, COUNT_OF(examples));
    }
}

/* One line of roff text, with hyphens and quotes that can be pasted into a shell. */
static void put_roff(FILE *out, const char *before, const char *text, const char *after)
{
    fputs(before, out);
    for (; *text != '\0'; text++) {
        if (*text == '-' || *text == '\'') {
            fputs(*text == '-' ? "\\-" : "\\(aq", out);
        } else {
            putc(*text, out);
        }
    }
    fprintf(out, "%s\n", after);
}

static void put_roff_entry(FILE *out, const char *title, struct entry entry)
{
    if (title != NULL) {
        put_roff(out, ".SS ", title, "");
    }
    put_roff(out, ".TP\n\\fB", entry.term, "\\fR");
    put_roff(out, "", entry.text, "");
}

static void put_roff_section(FILE *out, const char *title, const struct entry *entries,
                             size_t count)
{
    put_roff(out, ".SH ", title, "");
    for (size_t i = 0; i < count; i++) {
        put_roff_entry(out, NULL, entries[i]);
    }
}

void help_print_man_page(FILE *out)
{
    fputs(".TH SEDLCD 1 \"\" \"sedlcd " SEDLCD_VERSION "\" \"User Commands\"\n.nh\n.ad l\n", out);
    put_roff(out, ".SH NAME\nsedlcd \\- ", tagline, "");
    fputs(".SH SYNOPSIS\n", out);
    for (enum verb verb = 0; verb < VERB_COUNT; verb++) {
        put_roff(out, verb > 0 ? ".br\n" : "", verb_usage(verb).text, "");
    }
    put_roff(out, ".SH DESCRIPTION\n", introduction, "");
    for (enum verb verb = 0; verb < VERB_COUNT; verb++) {
        put_roff_entry(out, NULL, (struct entry){verbs[verb].name, verbs[verb].summary});
    }
    put_roff(out, ".SH OPTIONS\n", conventions, "");
    put_options(out, VERB_NONE, put_roff_entry);
    put_roff_section(out, "EXIT STATUS", statuses, COUNT_OF(statuses));
    put_roff_section(out, "ENVIRONMENT", environment, COUNT_OF(environment));
    put_roff_section(out, "EXAMPLES", examples, COUNT_OF(examples));
    fputs(".SH SEE ALSO\n.BR gtkwave (1),\n.BR pbm (5)\n", out);
}
