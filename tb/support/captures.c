#include "tb/support/captures.h"

#include "sim/base/memory.h"

#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zip.h>
#define ZLIB_CONST
#include <zlib.h>

struct blob blob_zip(const struct zip_member *members)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(memory);
    zip_t *archive = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    for (; members->name != NULL; members++) {
        size_t size = members->size > 0 ? members->size : strlen(members->bytes);
        zip_source_t *content = zip_source_buffer(archive, members->bytes, size, 0);
        zip_int64_t index = zip_file_add(archive, members->name, content, 0);
        if (index < 0) {
            zip_source_free(content);
        }

        /* The date would make the bytes differ from run to run. */
        zip_file_set_dostime(archive, (zip_uint64_t)index, 0, 0x21, 0);
    }
    zip_close(archive);
    zip_stat_t status;
    status.size = zip_source_stat(memory, &status) == 0 ? status.size : 0;
    struct blob blob = {allocate(status.size + 1, 1), status.size};
    zip_source_open(memory);
    zip_source_read(memory, blob.bytes, blob.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return blob;
}

struct blob blob_of_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        abort();
    }
    fseek(file, 0, SEEK_END);
    struct blob blob = {.size = (size_t)ftell(file)};
    rewind(file);
    blob.bytes = allocate(blob.size, 1);
    blob.size = fread(blob.bytes, 1, blob.size, file);
    fclose(file);
    return blob;
}

struct blob blob_gzip(const void *bytes, size_t size)
{
    enum { GZIP_HEADER = 16, MEMORY_LEVEL = 8 };
    z_stream stream = {.next_in = bytes, .avail_in = (uInt)size};
    deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_HEADER + MAX_WBITS, MEMORY_LEVEL,
                 Z_DEFAULT_STRATEGY);
    stream.avail_out = (uInt)deflateBound(&stream, size);
    struct blob blob = {allocate(stream.avail_out, 1), 0};
    stream.next_out = (Bytef *)blob.bytes;
    deflate(&stream, Z_FINISH);
    blob.size = stream.total_out;
    deflateEnd(&stream);
    return blob;
}

struct blob blob_fst(const char *vcd, const char *option)
{
    char words[4][4096] = {"vcd2fst"};
    snprintf(words[1], sizeof words[1], "%s", option);
    snprintf(words[2], sizeof words[2], "%s/sample.vcd", getenv("SCRATCH"));
    snprintf(words[3], sizeof words[3], "%s/sample.fst", getenv("SCRATCH"));
    char *const arguments[] = {words[0], words[1], words[2], words[3], NULL};
    FILE *file = fopen(words[2], "w");
    pid_t child = 0;
    int status = 0;
    if (file == NULL || fputs(vcd, file) < 0 || fclose(file) != 0 ||
        posix_spawnp(&child, words[0], NULL, NULL, arguments, environ) != 0 ||
        waitpid(child, &status, 0) != child || status != 0) {
        fputs("vcd2fst, which comes with GTKWave, did not convert the sample\n", stderr);
        abort();
    }
    return blob_of_file(words[3]);
}

static void put_number(FILE *out, uint64_t number, unsigned bytes)
{
    for (unsigned i = 0; i < bytes; i++) {
        fputc(i < 8 ? (int)(number >> 8 * i & 0xFF) : 0, out);
    }
}

void put_saleae_header(FILE *out, unsigned version, uint64_t first, uint64_t last, uint64_t blocks)
{
    const double hertz = 50e6;
    fputs("<SALEAE>", out);
    put_number(out, version, 4);
    put_number(out, 100, 4);
    put_number(out, 1, 1);
    fwrite(&hertz, sizeof hertz, 1, out);
    put_number(out, 0, 16);
    put_number(out, first != 0, 1);
    put_number(out, first, first != 0 ? 8 : 0);
    put_number(out, last != 0, 1);
    put_number(out, last, last != 0 ? 8 : 0);
    put_number(out, blocks, 8);
}

void put_saleae_block(FILE *out, unsigned version, uint64_t first, bool level, const uint64_t *runs)
{
    struct blob coded;
    FILE *code = open_memstream(&coded.bytes, &coded.size);
    uint64_t end = first;
    for (; *runs != 0; runs++) {
        end += *runs;
        int shift = 0;
        while ((*runs - 1) >> shift >= 0x40) {
            shift += 7;
        }
        fputc((int)((*runs - 1) >> shift) | (shift > 0 ? 0x40 : 0), code);
        for (shift -= 7; shift >= 0; shift -= 7) {
            fputc((int)((*runs - 1) >> shift & 0x7F) | (shift > 0 ? 0x80 : 0), code);
        }
    }
    fclose(code);
    put_number(out, first, 8);
    put_number(out, end, 8);
    put_number(out, version == 1 ? end - first : level, version == 1 ? 24 : 2);
    put_number(out, coded.size, 8);
    fwrite(coded.bytes, 1, coded.size, out);
    if (version == 1) {
        put_number(out, 1, 24);
        put_number(out, level, 4);
    }
    free(coded.bytes);
}

struct teller {
    FILE *out;
    const struct signal *signals;
};

static bool tell_time(void *context, sed_time time, struct error *error)
{
    (void)error;
    const struct teller *teller = context;
    fprintf(teller->out, " @%.15g", (double)time / SED_NS);
    return true;
}

static void tell_change(void *context, uint32_t channel, const char *digits, size_t length)
{
    const struct teller *teller = context;
    const struct signal *signal = teller->signals;
    while (signal->channel != channel) {
        signal++;
    }
    fprintf(teller->out, " %s=", signal->leaf);
    for (size_t position = signal->width; position-- > 0;) {
        enum level level = capture_digit(digits, length, position);
        fprintf(teller->out, level == LEVEL_UNKNOWN ? "x" : "%d", level);
    }
}

static bool tell(struct capture *capture, FILE *out, struct error *error)
{
    size_t count = 0;
    struct teller teller = {out, capture_signals(capture, &count)};
    bool *wanted = allocate(capture_channel_count(capture), sizeof *wanted);
    for (size_t i = 0; i < count; i++) {
        const struct signal *signal = &teller.signals[i];
        wanted[signal->channel] |= signal->width > 0 && signal->name[0] != '_';
        fprintf(out, "%s%s", i > 0 ? " " : "", signal->name);
        if (signal->has_range || signal->width > 1) {
            fprintf(out, "[%d:%d]", signal->left, signal->right);
        }
    }
    if (capture_resolution(capture) > 0) {
        fprintf(out, " T=%.15g", (double)capture_resolution(capture) / SED_NS);
    }
    struct capture_sink sink = {&teller, wanted, tell_time, tell_change, NULL, NULL};
    bool read = capture_assume_period(capture, 0, error) &&
                capture_read(capture, &sink, CAPTURE_LAST_PASS, error);
    fputs(read && capture_truncation(capture) != NULL ? " cut" : "", out);
    free(wanted);
    return read;
}

const char *capture_story(const char *name, const void *bytes, size_t size)
{
    static struct error error;
    static struct blob story;
    free(story.bytes);
    FILE *out = open_memstream(&story.bytes, &story.size);
    struct source *source = source_open_memory(name, bytes, size, &error);
    struct capture *capture = source != NULL ? capture_open(source, &error) : NULL;
    bool told = capture != NULL && tell(capture, out, &error);
    capture_close(capture);
    source_close(source);
    fclose(out);
    return told ? story.bytes : error.message;
}

const char *text_story(const char *name, const char *text)
{
    return capture_story(name, text, strlen(text));
}
