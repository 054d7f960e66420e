/* The page's pictures: the glass with its screens and their time line, and the expected picture. */
#include "sim/checks/glass/compare.h"
#include "sim/results/html/parts.h"

#include <inttypes.h>
#include <stdlib.h>

enum { GLASS_PIXELS = 840, WIDEST_PITCH = 8, GRID_PITCH = 4 };

/* Of an expected picture that is larger than any glass, only this much is shown. */
enum { MOST_COLUMNS = 2400, MOST_ROWS = 256 };

static void put_base64(FILE *out, const unsigned char *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < size; i += 3) {
        uint32_t group = 0;
        for (size_t j = i; j < i + 3; j++) {
            group = group << 8 | (j < size ? bytes[j] : 0U);
        }
        for (size_t j = 0; j < 4; j++) {
            putc(i + j <= size ? digits[group >> (18 - 6 * j) & 0x3F] : '=', out);
        }
    }
}

static void put_image(FILE *out, const struct still *still, const char *attributes)
{
    fprintf(out, "<img %s src=\"data:image/png;base64,", attributes);
    put_base64(out, (const unsigned char *)still->png, still->size);
    fputs("\">", out);
}

static void put_shaded(FILE *out, const struct still *still)
{
    fprintf(out, "<div class=\"dots\" style=\"--lit:%.2f;--unlit:%.2f\">", still->lit_darkness,
            still->unlit_darkness);
    put_image(out, still, "alt=\"The dots of the glass\"");
    fputs("</div>", out);
}

static double percent_of_run(const struct report *report, sed_time time)
{
    return 100.0 * (double)time / (double)(report->result->simulated + 1);
}

static void put_mark(FILE *out, const struct report *report, enum tone tone, const char *target,
                     const char *name, sed_time time)
{
    fprintf(out, "<a class=\"%s\" href=\"#%s\" style=\"left:%.6f%%\" title=\"%s at %s\"></a>\n",
            html_class(tone), target, percent_of_run(report, time), name, format_time(time).text);
}

static void put_time_line(FILE *out, const struct report *report)
{
    const struct board_result *result = report->result;
    const struct film *film = report->records->film;
    fputs("<div class=\"time-line\">\n", out);
    for (unsigned i = 0; i < film->count; i++) {
        fprintf(out, "<i style=\"left:%.6f%%\"></i>", percent_of_run(report, film->stills[i].time));
    }
    for (unsigned i = result->finding_count; i-- > 0;) {
        const struct finding *finding = &result->findings[i];
        const char *name = finding_name(finding->id);
        for (unsigned cause = 0; cause < finding->cause_count; cause++) {
            put_mark(out, report, finding_tone(report->config, finding), name, name,
                     result->causes[finding->first_cause + cause].time);
        }
    }
    for (unsigned i = 0; i < result->timing.row_count; i++) {
        const struct timing_row *row = &result->timing.rows[i];
        if (row->violations != 0) {
            put_mark(out, report, timing_row_tone(row), word_phrase("limit-%u", i).text,
                     sed_symbol_info(row->symbol)->name, row->first.to);
        }
    }
    fprintf(out, "</div>\n<p class=\"axis\"><span>0</span><span>%s</span></p>\n",
            format_time(result->simulated).text);
}

static void put_gallery(FILE *out, const struct records *records)
{
    const struct film *film = records->film;
    if (film->count == 0) {
        return;
    }
    fprintf(out, "<details><summary>%s", word_count(records->screen_count, "screen").text);
    if (film->stride > 1) {
        fprintf(out, ", of which this page has one in %" PRIu64 " and the last", film->stride);
    }
    fputs("</summary>\n<div class=\"gallery\">\n", out);
    for (unsigned i = 0; i < film->count; i++) {
        const struct still *still = &film->stills[i];
        fputs("<figure>", out);
        put_shaded(out, still);
        fprintf(out,
                "<figcaption>Screen %" PRIu64 " of %" PRIu64 ", from %s</figcaption></figure>\n",
                still->number, records->screen_count, format_time(still->time).text);
    }
    fputs("</div></details>\n", out);
}

void html_glass(FILE *out, const struct report *report)
{
    const struct picture *picture = report->picture;
    unsigned pitch = GLASS_PIXELS / picture->width;
    pitch = pitch > WIDEST_PITCH ? WIDEST_PITCH : pitch < 1 ? 1 : pitch;
    html_section(out, "Glass", word_picture(report).text);
    fprintf(out, "<figure id=\"glass\" style=\"--columns:%u;--pitch:%upx\"><div class=\"bezel%s\">",
            picture->width, pitch, pitch >= GRID_PITCH ? " grid" : "");
    struct still final = still_of(picture);
    put_shaded(out, &final);
    free(final.png);
    fputs("</div>\n<figcaption aria-live=\"polite\">The final picture</figcaption></figure>\n"
          "<input type=\"range\" id=\"slider\" aria-label=\"Screen\" hidden>\n",
          out);
    put_time_line(out, report);
    fputs("<label><input type=\"checkbox\" id=\"ideal\"> Full contrast, whatever the LCD voltage"
          "</label>\n",
          out);
    put_gallery(out, report->records);
    fputs("</section>\n", out);
}

static bool is_lit(const struct picture *picture, unsigned x, unsigned y)
{
    return picture != NULL && x < picture->width && y < picture->height &&
           picture_dot(picture, x, y)->lit;
}

/* Draws on `canvas` the dots that only one of the two has lit. The second may be NULL. */
static void put_exclusive(FILE *out, struct picture *canvas, const struct picture *a,
                          const struct picture *b, const char *attributes)
{
    for (unsigned y = 0; y < canvas->height; y++) {
        for (unsigned x = 0; x < canvas->width; x++) {
            picture_dot(canvas, x, y)->lit = is_lit(a, x, y) != is_lit(b, x, y);
        }
    }
    struct still still = still_of(canvas);
    put_image(out, &still, attributes);
    free(still.png);
}

static unsigned common_side(unsigned seen, unsigned wanted, unsigned most)
{
    return seen > wanted ? seen : wanted < most ? wanted : most;
}

void html_comparison(FILE *out, const struct report *report)
{
    if (report->expected == NULL) {
        return;
    }
    const struct picture *seen = report->picture;
    struct picture wanted = picture_at_scale(report->golden, seen);
    struct picture canvas = picture_make(common_side(seen->width, wanted.width, MOST_COLUMNS),
                                         common_side(seen->height, wanted.height, MOST_ROWS));
    html_section(out, "Expected picture", report->expected);
    fputs("<div class=\"comparison\">\n<figure><div class=\"dots\">", out);
    put_exclusive(out, &canvas, &wanted, NULL, "alt=\"The wanted picture\"");
    fprintf(out,
            "</div><figcaption>Wanted, %u x %u</figcaption></figure>\n<figure><div class=\"dots\">",
            wanted.width, wanted.height);
    put_exclusive(out, &canvas, seen, NULL, "alt=\"The real picture\"");
    fprintf(
        out,
        "</div><figcaption>Real, %u x %u</figcaption></figure>\n<figure><div class=\"difference\">",
        seen->width, seen->height);
    put_exclusive(out, &canvas, seen, NULL, "alt=\"\"");
    put_exclusive(out, &canvas, seen, &wanted, "alt=\"The dots that differ\"");
    unsigned count = picture_count_lit(&canvas);
    fprintf(out, "</div><figcaption>%s differ%s</figcaption></figure>\n</div>\n</section>\n",
            word_count(count, "dot").text, count == 1 ? "s" : "");
    picture_free(&canvas);
    picture_free(&wanted);
}
