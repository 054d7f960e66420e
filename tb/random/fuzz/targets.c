#include "tb/random/fuzz/targets.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/sources/bind/binding.h"
#include "sim/sources/capture/capture.h"
#include "sim/sources/script/script.h"
#include "tb/random/fuzz/samples.h"

#include <stdlib.h>
#include <string.h>

#define PROMISE(CONDITION) promise(CONDITION, #CONDITION)

static void promise(bool kept, const char *what)
{
    if (!kept) {
        fprintf(stderr, "broken promise: %s\n", what);
        abort();
    }
}

/* A short input may rightly ask for an hour of traffic. The linker's --wrap puts these between the
 * parsers and the board, so that such an input fails early and is not mistaken for a hang. */
enum { MOST_BOARD_CALLS = 20000, WATCH_COST = 2000 };
static unsigned board_calls;

bool __real_board_drive(struct board *, sed_time, const struct input_pins *, struct error *);
bool __wrap_board_drive(struct board *, sed_time, const struct input_pins *, struct error *);
bool __real_board_wait(struct board *, sed_time, struct error *);
bool __wrap_board_wait(struct board *, sed_time, struct error *);
bool __wrap_image_read(const char *, struct picture *, struct error *);

void targets_renew_budget(void)
{
    board_calls = 0;
}

static bool within_budget(unsigned cost, struct error *error)
{
    board_calls += cost;
    return board_calls < MOST_BOARD_CALLS || fail(error, "the test's budget is spent");
}

bool __wrap_board_drive(struct board *board, sed_time time, const struct input_pins *pins,
                        struct error *error)
{
    return within_budget(1, error) && __real_board_drive(board, time, pins, error);
}

bool __wrap_board_wait(struct board *board, sed_time time, struct error *error)
{
    return within_budget(1, error) && __real_board_wait(board, time, error);
}

/* A script may name any file, and none is opened. */
bool __wrap_image_read(const char *path, struct picture *picture, struct error *error)
{
    if (!within_budget(WATCH_COST, error)) {
        return false;
    }
    *picture = sample_picture(strlen(path));
    return true;
}

/* The input's size picks the parts, so that every family is met. */
static struct board_config config_for(size_t size)
{
    enum { SLOWEST_CLOCK_HZ = 10 };
    static const char *const parts[] = {"sed1565", "sed1520,sed1520", "sed1526", "sed1575",
                                        "sed1502"};
    struct error error;
    struct board_config config = board_config_default();
    PROMISE(board_config_set_parts(&config, parts[size % COUNT_OF(parts)], &error));
    config.engine = ENGINE_MODEL;
    config.clock_hz = SLOWEST_CLOCK_HZ;
    config.resolution = SED_US;
    config.guess_pins = size % 4 != 0;
    targets_renew_budget();
    return config;
}

static bool check_time(void *context, sed_time time, struct error *error)
{
    (void)error;
    sed_time *last = context;
    PROMISE(time > *last);
    *last = time;
    return true;
}

static void check_change(void *context, uint32_t channel, const char *digits, size_t length)
{
    (void)context;
    (void)channel;
    PROMISE(length > 0);
    for (size_t i = 0; i < length; i++) {
        PROMISE(digits[i] != '\0' && strchr("01xXzZuUwWlLhH-", digits[i]) != NULL);
    }
}

static bool read_and_list(struct capture *capture, size_t size, struct error *error)
{
    (void)size;
    sed_time last = -1;
    size_t channels = capture_channel_count(capture);
    bool *wanted = memset(allocate(channels, sizeof *wanted), true, channels);
    size_t count = 0;
    const struct signal *signals = capture_signals(capture, &count);
    for (size_t i = 0; i < count; i++) {
        wanted[signals[i].channel] &= signals[i].fault == NULL;
    }
    struct capture_sink sink = {&last, wanted, check_time, check_change, NULL, NULL};
    bool read = capture_read(capture, &sink, CAPTURE_EARLY_PASS, error);
    free(wanted);
    struct blob table;
    FILE *out = open_memstream(&table.bytes, &table.size);
    bool listed = read && capture_print_signals(capture, out, error);
    PROMISE(listed == read);
    fclose(out);
    free(table.bytes);
    return listed;
}

/* Whether the signals fit the part is no concern here, so long as nothing breaks. */
static bool bind_and_play(struct capture *capture, size_t size, struct error *error)
{
    static const char *const options[] = {"a0=!a0", "d=d[7:0]"};
    struct board_config config = config_for(size);
    struct binding *binding =
        binding_make(capture, options, size % 7 < 3 ? size % 7 : 0, &config, error);
    struct board *board = binding != NULL ? board_open(&config, error) : NULL;
    if (board != NULL) {
        binding_play(binding, board, error);
        board_close(board);
    }
    binding_free(binding);
    return true;
}

/* Each use opens the capture anew, as the tool does. */
static bool with_capture(const void *bytes, size_t size,
                         bool (*use)(struct capture *, size_t, struct error *))
{
    struct error error = {"", ""};
    struct source *source = source_open_memory("input", bytes, size, &error);
    struct capture *capture = source != NULL ? capture_open(source, &error) : NULL;
    bool taken = capture != NULL && use(capture, size, &error);
    PROMISE(taken || strncmp(error.message, "input:", 6) == 0);
    capture_close(capture);
    source_close(source);
    return taken;
}

static bool feed_capture(const void *bytes, size_t size)
{
    return with_capture(bytes, size, read_and_list) && with_capture(bytes, size, bind_and_play);
}

static bool feed_parts(const void *bytes, size_t size)
{
    struct blob archive = sample_zip(bytes, size);
    bool taken = archive.size > 0 && feed_capture(archive.bytes, archive.size);
    free(archive.bytes);
    return taken;
}

static bool feed_script(const void *bytes, size_t size)
{
    struct error error = {"", ""};
    struct board_config config = config_for(size);
    config.bus = (enum sed_bus)(size % SED_BUS_COUNT);
    config.bus = sed_part_has_bus(config.chips[0].part, config.bus) ? config.bus : SED_BUS_8080;
    struct board *board = board_open(&config, &error);
    struct source *source = source_open_memory("input.lcd", bytes, size, &error);
    bool taken = source != NULL && source_format(source) == SOURCE_SCRIPT &&
                 script_play(source, board, &error);
    source_close(source);
    board_close(board);
    return taken;
}

static bool feed_image(const void *bytes, size_t size)
{
    struct error error = {"", ""};
    struct picture picture;
    char *copy = memcpy(allocate(size, 1), bytes, size);
    FILE *file = fmemopen(copy, size, "rb");
    bool taken = image_read_file(file, "input", &picture, &error);
    PROMISE(taken || strncmp(error.message, "input", 5) == 0);
    if (taken) {
        PROMISE(picture_count_lit(&picture) <= IMAGE_MAX_PIXELS);
        picture_free(&picture);
    }
    fclose(file);
    free(copy);
    return taken;
}

const struct target targets[TARGET_COUNT] = {
    {"vcd", feed_capture, sample_vcd},           {"csv", feed_capture, sample_csv},
    {"fst", feed_capture, sample_fst},           {"sigrok", feed_capture, sample_sigrok},
    {"saleae", feed_parts, sample_saleae_parts}, {"dsview", feed_parts, sample_dsview_parts},
    {"gzip", feed_capture, sample_gzip},         {"scope", feed_capture, sample_short_scope},
    {"guess", feed_capture, sample_nameless},    {"script", feed_script, sample_script},
    {"image", feed_image, sample_image},
};
