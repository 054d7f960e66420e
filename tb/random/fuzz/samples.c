#include "tb/random/fuzz/samples.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"

#include "gtkwave/fstapi.h"

static const char *const names[TRACE_BITS] = {"d0", "d1", "d2", "d3",   "d4",    "d5",
                                              "d6", "d7", "a0", "wr_n", "cs1_n", "res_n"};

uint32_t sample_random(uint64_t *seed, uint32_t bound)
{
    uint64_t mixed = *seed += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 31) * UINT64_C(0xD6E8FEB86659FD93);
    return (uint32_t)(mixed >> 32) % bound;
}

#define PICK(SEED, ...)                                                                            \
    ((const char *[]){__VA_ARGS__})[sample_random(                                                 \
        SEED, (uint32_t)(sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *)))]

struct trace sample_trace(uint64_t seed)
{
    struct trace trace = {.levels = {sample_random(&seed, 1 << TRACE_BITS)}};
    for (size_t i = 1; i < TRACE_STEPS; i++) {
        trace.sample[i] = trace.sample[i - 1] + 1 + sample_random(&seed, 30);
        trace.levels[i] = trace.levels[i - 1] ^ (1 + sample_random(&seed, (1 << TRACE_BITS) - 1));
    }
    return trace;
}

struct digits {
    char text[TRACE_BITS + 1];
};

static struct digits digits_of(uint32_t levels, unsigned first, unsigned width)
{
    struct digits digits = {""};
    for (unsigned bit = 0; bit < width; bit++) {
        digits.text[width - 1 - bit] = (char)('0' + (levels >> (first + bit) & 1));
    }
    return digits;
}

/* D is a vector in every other sample. */
static unsigned width_at(uint64_t seed, unsigned bit)
{
    return bit == 0 && seed % 2 == 0 ? 8 : 1;
}

struct blob sample_vcd(uint64_t seed)
{
    struct trace trace = sample_trace(seed);
    uint64_t style = seed;
    const char *code = PICK(&style, "", "#", "$b1");
    const char *gap = PICK(&style, "\n", "\r\n", " ");
    const char *scale = PICK(&style, "10 ns", "10ns");
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    fprintf(out, "$comment at 50 MS/s $end\n$timescale %s $end\n$scope module top $end\n", scale);
    for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
        unsigned width = width_at(seed, bit);
        fprintf(out, "$var wire %u %s%c %s $end\n", width, code, '!' + bit,
                width > 1 ? "d [7:0]" : names[bit]);
    }
    fputs("$var real 64 r volts $end\n$upscope $end\n$enddefinitions $end\n", out);
    for (size_t i = 0; i < TRACE_STEPS; i++) {
        fprintf(out, "#%u%s%s", 2 * trace.sample[i], PICK(&style, "", "", ".0"), gap);
        fputs(PICK(&style, "", "", "", "r3.3 r\n", "$comment 1! $end\n", "$dumpall $end\n"), out);
        for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
            unsigned width = width_at(seed, bit);
            struct digits now = digits_of(trace.levels[i], bit, width);
            if (i == 0 || strcmp(now.text, digits_of(trace.levels[i - 1], bit, width).text) != 0) {
                size_t zeros = width > 1 && now.text[0] == '0';
                fprintf(out, width > 1 ? "b%s %s%c%s" : "%s%s%c%s", now.text + zeros, code,
                        '!' + bit, gap);
            }
        }
    }
    fclose(out);
    return blob;
}

static void write_csv_time(FILE *out, uint64_t seed, uint32_t sample)
{
    unsigned nanoseconds = sample * (unsigned)(TRACE_PERIOD / SED_NS);
    switch (seed / 2 % 4) {
    case 0:
        fprintf(out, "%.9f", nanoseconds * 1e-9 - 1e-6);
        break;
    case 1:
        fprintf(out, "2030-01-02T03:04:05.%09u+01:00", nanoseconds);
        break;
    case 2:
        fprintf(out, "\"%u,%03u us\"", nanoseconds / 1000, nanoseconds % 1000);
        break;
    default:
        fprintf(out, "%.8e", nanoseconds * 1e-9);
    }
}

struct blob sample_csv(uint64_t seed)
{
    struct trace trace = sample_trace(seed);
    uint64_t style = seed;
    const char *separator = PICK(&style, ",", ", ", ";", "\t");
    const char *ending = PICK(&style, "\n", "\r\n", "\n\n");
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    fputs(PICK(&style, "", "\xEF\xBB\xBF", "A title\n", "; Sample rate: 50 MHz\n"), out);
    fputs("Time [s]", out);
    for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
        fprintf(out, "%s%s", separator, width_at(seed, bit) > 1 ? "d" : names[bit]);
    }
    for (size_t i = 0; i < TRACE_STEPS; i++) {
        fputs(ending, out);
        write_csv_time(out, seed, trace.sample[i]);
        for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
            bool bus = width_at(seed, bit) > 1;
            fprintf(out, bus ? "%s0x%02X" : "%s%u", separator,
                    trace.levels[i] >> bit & (bus ? 0xFF : 1));
        }
    }
    fclose(out);
    return blob;
}

struct blob sample_fst(uint64_t seed)
{
    struct trace trace = sample_trace(seed);
    char path[4096];
    snprintf(path, sizeof path, "%s/sample.fst", getenv("SCRATCH"));
    void *fst = fstWriterCreate(path, 1);
    fstWriterSetDate(fst, "today");
    fstWriterSetPackType(fst, (enum fstWriterPackType)(seed % 3));
    fstWriterSetRepackOnClose(fst, seed % 5 == 0);
    fstWriterSetTimescale(fst, -8);
    fstWriterSetComment(fst, "50 MS/s");
    fstHandle handles[TRACE_BITS] = {0};
    for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
        unsigned width = width_at(seed, bit);
        handles[bit] = fstWriterCreateVar(fst, FST_VT_VCD_WIRE, FST_VD_INPUT, width,
                                          width > 1 ? "d" : names[bit], 0);
    }
    for (size_t i = 0; i < TRACE_STEPS; i++) {
        if (i == TRACE_STEPS / 2) {
            fstWriterFlushContext(fst);
        }
        fstWriterEmitTimeChange(fst, 2 * (uint64_t)trace.sample[i]);
        for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
            fstWriterEmitValueChange(fst, handles[bit],
                                     digits_of(trace.levels[i], bit, width_at(seed, bit)).text);
        }
    }
    fstWriterClose(fst);
    return blob_of_file(path);
}

struct blob sample_sigrok(uint64_t seed)
{
    struct trace trace = sample_trace(seed);
    size_t unit = 2 + seed % 3;
    unsigned skipped = (unsigned)(seed % 4);
    struct blob metadata;
    FILE *out = open_memstream(&metadata.bytes, &metadata.size);
    fprintf(out, "[device 1]\ncapturefile=logic-1\nsamplerate=50 MHz\nunitsize=%zu\n", unit);
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        fprintf(out, "probe%u=%s\n", bit + skipped + 1, names[bit]);
    }
    fclose(out);
    size_t size = (trace.sample[TRACE_STEPS - 1] + 1) * unit;
    uint8_t *samples = allocate(size, 1);
    for (size_t at = 0, step = 0; at < size; at++) {
        step += step + 1 < TRACE_STEPS && trace.sample[step + 1] == at / unit;
        samples[at] = (uint8_t)(trace.levels[step] << skipped >> 8 * (at % unit));
    }
    size_t cut = 1 + sample_random(&seed, (uint32_t)size - 1);
    struct blob blob =
        blob_zip((const struct zip_member[]){{"version", "2", 0},
                                             {"metadata", metadata.bytes, 0},
                                             {"logic-1-1", samples, cut},
                                             {"logic-1-2", samples + cut, size - cut},
                                             {NULL, NULL, 0}});
    free(samples);
    free(metadata.bytes);
    return blob;
}

struct blob sample_script(uint64_t seed)
{
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    fputs("version 1\nreset\n", out);
    for (unsigned written = 0; written < SCRIPT_DATA_BYTES; written += 4) {
        fputs(PICK(&seed, "command AF  # on\n", "page 1\ncolumn 3\n", "wait 1.5us\n", "\r\n",
                   "if serial\n  command E3\nend\n", "if serial\n  timing tSDS 90ns\nend\n"),
              out);
        unsigned byte = sample_random(&seed, 256);
        fprintf(out,
                sample_random(&seed, 2) ? "repeat 2\n  data %02X 5a\nend\n" : "data %02X 00*3\n",
                byte);
    }
    fclose(out);
    return blob;
}

struct picture sample_picture(uint64_t seed)
{
    unsigned width = 1 + sample_random(&seed, 20);
    struct picture picture = picture_make(width, 1 + sample_random(&seed, 10));
    for (unsigned i = 0; i < picture.width * picture.height; i++) {
        picture.dots[i].lit = sample_random(&seed, 2) != 0;
    }
    return picture;
}

struct blob sample_image(uint64_t seed)
{
    struct picture picture = sample_picture(seed);
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    if (seed % 3 == 0) {
        image_write_png(out, &picture);
    } else if (seed % 3 == 1) {
        image_write_pbm(out, &picture);
    } else {
        fprintf(out, "P1 # plain\n%u %u\n", picture.width, picture.height);
        for (unsigned i = 0; i < picture.width * picture.height; i++) {
            fprintf(out, "%d%s", picture.dots[i].lit, PICK(&seed, "", " ", "\n"));
        }
    }
    fclose(out);
    picture_free(&picture);
    return blob;
}
