#include "tb/random/fuzz/samples.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "tb/support/captures_traffic.h"

#include <stdlib.h>
#include <string.h>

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
    static const char *const packings[] = {"-4", "-F", "-Z", "-c"};
    struct trace trace = sample_trace(seed);
    struct blob vcd;
    FILE *out = open_memstream(&vcd.bytes, &vcd.size);
    fputs("$comment\n50 MS/s\n$end\n$timescale 10ns $end\n", out);
    for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
        unsigned width = width_at(seed, bit);
        fprintf(out, "$var wire %u %c %s $end\n", width, 'A' + bit, width > 1 ? "d" : names[bit]);
    }
    fputs("$enddefinitions $end\n", out);
    for (size_t i = 0; i < TRACE_STEPS; i++) {
        fprintf(out, "#%u\n", 2 * trace.sample[i]);
        for (unsigned bit = 0; bit < TRACE_BITS; bit += width_at(seed, bit)) {
            unsigned width = width_at(seed, bit);
            fprintf(out, width > 1 ? "b%s %c\n" : "%s%c\n",
                    digits_of(trace.levels[i], bit, width).text, 'A' + bit);
        }
    }
    fclose(out);
    struct blob blob = blob_fst(vcd.bytes, packings[seed / 2 % COUNT_OF(packings)]);
    free(vcd.bytes);
    return blob;
}

struct blob sample_gzip(uint64_t seed)
{
    struct blob (*const writers[])(uint64_t) = {sample_vcd, sample_csv, sample_sigrok};
    struct blob plain = writers[seed % COUNT_OF(writers)](seed);
    struct blob blob = blob_gzip(plain.bytes, plain.size);
    free(plain.bytes);
    return blob;
}

static uint32_t levels_at(const struct trace *trace, uint32_t sample)
{
    size_t step = 0;
    while (step + 1 < TRACE_STEPS && trace->sample[step + 1] <= sample) {
        step++;
    }
    return trace->levels[step];
}

struct blob sample_scope(uint64_t seed)
{
    static const char *const heads[][3] = {{"x-axis", "second", "Volt"},
                                           {"Time", "(s)", "(mV)"},
                                           {"Model,MSO\nVertical Offset,0\nTIME", "", "V"},
                                           {"X", "Sequence", "Volt"}};
    const size_t vendor = seed % COUNT_OF(heads);
    struct trace trace = sample_trace(seed);
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    fputs(heads[vendor][0], out);
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        fprintf(out, ",%s", names[bit]);
    }
    fprintf(out, "%s\n%s", vendor == 3 ? ",Start,Increment," : "", heads[vendor][1]);
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        fprintf(out, ",%s", heads[vendor][2]);
    }
    fputs(vendor == 3 ? ",-1e-6,2e-8\n" : "\n", out);
    for (uint32_t sample = 0; sample <= trace.sample[TRACE_STEPS - 1] + 1; sample++) {
        fprintf(out, "%.8g", vendor == 3 ? sample : sample * 2e-8 - 1e-6);
        for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
            bool high = (levels_at(&trace, sample) >> bit & 1) != 0;
            fputs(!high ? ",0.0" : vendor == 1 ? ",3300" : ",3.3", out);
        }
        fputc('\n', out);
    }
    fclose(out);
    return blob;
}

struct blob sample_short_scope(uint64_t seed)
{
    static const char *const others[] = {
        "Record Length,4,,0,0.0,,Record Length,4,,0,3.3\nSample "
        "Interval,1e-8,,1e-8,1.7,,,,,1e-8,3.3\n"
        "Source,scl,,2e-8,3.3,,Source,si,,2e-8,0.1\n,,,3e-8,0.0,,Vertical Units,V,,3e-8,0.1\n",
        "Sample Interval,CH1:1e-8\nLabel,a0,scl,,,si\nTIME,CH1,CH2,,TIME,D0\n0,0.0,3.3,,0,1\n"
        "0,0.1,0.0,,0,0\n0,0.0,2.1,,0,1\n0,0.1,0.0,,0,1\n0,0.0,3.3,,0,0\n"};
    const size_t other = seed % 6;
    if (other < COUNT_OF(others)) {
        return (struct blob){copy_text(others[other]), strlen(others[other])};
    }
    struct blob blob = sample_scope(seed);
    blob.size = (size_t)(strchr(blob.bytes + 2000, '\n') - blob.bytes);
    return blob;
}

#define PART_MARK "\n@@"

struct blob sample_zip(const void *parts, size_t size)
{
    enum { MOST_MEMBERS = 64 };
    struct zip_member members[MOST_MEMBERS + 1] = {{NULL, NULL, 0}};
    char labels[MOST_MEMBERS][24];
    const char *end = (const char *)parts + size;
    const char *at = memmem(parts, size, PART_MARK, strlen(PART_MARK));
    for (size_t count = 0; at != NULL && count < MOST_MEMBERS; count++) {
        const char *name = at + strlen(PART_MARK);
        const char *body = memchr(name, ' ', (size_t)(end - name));
        if (body == NULL) {
            break;
        }
        snprintf(labels[count], sizeof labels[count], "%.*s", (int)(body++ - name), name);
        at = memmem(body, (size_t)(end - body), PART_MARK, strlen(PART_MARK));
        size_t length = (size_t)((at != NULL ? at : end) - body);
        members[count] = (struct zip_member){labels[count], length > 0 ? body : "", length};
    }
    return blob_zip(members);
}

struct blob sample_saleae_parts(uint64_t seed)
{
    const unsigned version = 1 + (unsigned)(seed % 3);
    struct trace trace = sample_trace(seed);
    const uint32_t ends[] = {trace.sample[TRACE_STEPS / 2] + (uint32_t)(seed % 2),
                             trace.sample[TRACE_STEPS - 1] + 100};
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    fputs(PART_MARK "meta.json {\"data\":{\"rowsSettings\":[{}", out);
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        fprintf(out, ",{\"name\":\"%s\",\"channel\":{\"type\":\"Digital\",\"deviceChannel\":%u}}",
                names[bit], bit);
    }
    fputs("]}}", out);
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        fprintf(out, PART_MARK "digital-%u.bin ", bit);
        put_saleae_header(out, version, 0, seed % 4 == 0 ? ends[1] - 50 : 0, COUNT_OF(ends));
        for (uint32_t block = 0, first = 0; block < COUNT_OF(ends); first = ends[block++]) {
            uint64_t runs[TRACE_STEPS + 1] = {1};
            for (uint32_t sample = first + 1, run = 0; sample < ends[block]; sample++) {
                run += (levels_at(&trace, sample) ^ levels_at(&trace, sample - 1)) >> bit & 1;
                runs[run]++;
            }
            put_saleae_block(out, version, first, (levels_at(&trace, first) >> bit & 1) != 0, runs);
        }
    }
    fclose(out);
    return blob;
}

struct blob sample_dsview_parts(uint64_t seed)
{
    struct trace trace = sample_trace(seed);
    const uint32_t samples = trace.sample[TRACE_STEPS - 1] + 1;
    const uint32_t second_block = 8 * (1 + sample_random(&seed, samples / 8 - 1));
    struct blob blob;
    FILE *out = open_memstream(&blob.bytes, &blob.size);
    fprintf(out,
            PART_MARK "header [version]\nversion = 3\n[header]\ndevice mode = 0\n"
                      "total samples = %u\ntotal blocks = 2\nsamplerate = 50 MHz\n",
            samples);
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        fprintf(out, "probe%u = %s\n", 2 * bit, names[bit]);
    }
    for (unsigned bit = 0; bit < TRACE_BITS; bit++) {
        for (uint32_t first = 0; first < samples; first += 8) {
            if (first == 0 || first == second_block) {
                fprintf(out, PART_MARK "L-%u/%d ", 2 * bit, first != 0);
            }
            uint32_t byte = 0;
            for (uint32_t i = 0; i < 8; i++) {
                byte |= (levels_at(&trace, first + i) >> bit & 1) << i;
            }
            fputc((int)byte, out);
        }
    }
    fclose(out);
    return blob;
}

struct blob sample_nameless(uint64_t seed)
{
    return traffic_vcd(&(struct traffic){.bus = (enum sed_bus)(seed % SED_BUS_COUNT),
                                         .seed = seed,
                                         .pages = 2,
                                         .columns = 3,
                                         .reads = seed % 2 != 0},
                       NULL);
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
