#include "sim/run/files.h"

#include "sim/base/memory.h"
#include "sim/checks/glass/image.h"
#include "sim/results/html/html.h"
#include "sim/results/report/access_log.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *option;
    const char *label;
} kinds[FILE_COUNT] = {
    [FILE_PNG] = {"--png", "PNG"},       [FILE_PBM] = {"--pbm", "PBM"},
    [FILE_LOG] = {"--log", "Log"},       [FILE_JSON] = {"--json", "JSON"},
    [FILE_JUNIT] = {"--junit", "JUnit"}, [FILE_SCRIPT] = {"--script", "Script"},
    [FILE_HTML] = {"--html", "HTML"},    [FILE_REPLAY] = {"--replay", "Replay"},
};

struct use {
    const char *role;
    const char *path; /* NULL if the run has none */
};

bool files_use_standard_output(const struct run_options *options)
{
    bool used = options->wave.path != NULL && output_is_standard(options->wave.path);
    for (enum file file = 0; file < FILE_COUNT; file++) {
        used |= options->files[file] != NULL && output_is_standard(options->files[file]);
    }
    return used;
}

static bool check_apart(struct use output, struct use other, bool other_is_output,
                        struct error *error)
{
    if (output.path == NULL || other.path == NULL) {
        return true;
    }
    if (other_is_output && output_is_standard(output.path) && output_is_standard(other.path)) {
        return fail(error, "%s and %s cannot both go to standard output", other.role, output.role);
    }
    bool dash = strcmp(output.path, "-") == 0 || (other_is_output && strcmp(other.path, "-") == 0);
    if (!dash && output_same_file(output.path, other.path)) {
        return fail(error, "%.800s: %s is the same file as %s, and would overwrite it", output.path,
                    output.role, other.role);
    }
    return true;
}

bool files_check(const struct run_options *options, const struct records *records,
                 struct error *error)
{
    enum { INPUTS = 2, FIRST_FILE = 4 };
    bool piped = options->input != NULL && strcmp(options->input, "-") == 0;
    char *layout = options->wave.path != NULL ? wave_layout_path(options->wave.path) : NULL;
    struct use uses[FIRST_FILE + FILE_COUNT] = {
        {"the input", piped ? "/dev/stdin" : options->input},
        {"--expect", options->expect},
        {"--wave", options->wave.path},
        {"the layout of --wave", layout},
    };
    for (enum file file = 0; file < FILE_COUNT; file++) {
        uses[FIRST_FILE + file] = (struct use){kinds[file].option, options->files[file]};
    }
    bool apart = true;
    for (size_t i = 0; apart && i < COUNT_OF(uses); i++) {
        apart = records == NULL || records_spare(records, uses[i].role, uses[i].path, error);
        for (size_t j = 0; apart && i >= INPUTS && j < i; j++) {
            apart = check_apart(uses[i], uses[j], j >= INPUTS, error);
        }
    }
    free(layout);
    return apart;
}

bool files_open(struct files *files, const struct run_options *options, struct board *board,
                struct error *error)
{
    for (enum file file = 0; file < FILE_COUNT; file++) {
        const char *path = options->files[file];
        if (path != NULL && !output_open(&files->outputs[file], path, error)) {
            return false;
        }
    }
    if (options->files[FILE_LOG] != NULL) {
        access_log_start(files->outputs[FILE_LOG].file, board);
    }
    if (options->wave.path == NULL) {
        return true;
    }
    files->layout = wave_layout_path(options->wave.path);
    files->wave = wave_open(&options->wave, board, error);
    return files->wave != NULL;
}

static void write_file(FILE *out, enum file file, const struct report *report)
{
    if (file == FILE_PNG) {
        image_write_png(out, report->picture);
    } else if (file == FILE_PBM) {
        image_write_pbm(out, report->picture);
    } else if (file == FILE_JSON) {
        report_json(out, report);
    } else if (file == FILE_JUNIT) {
        report_junit(out, report);
    } else if (file == FILE_HTML) {
        report_html(out, report);
    }
}

bool files_write(struct files *files, const struct run_options *options, struct report *report,
                 struct error *error)
{
    report->files = files->listed;
    for (enum file file = 0; file < FILE_COUNT; file++) {
        struct output *output = &files->outputs[file];
        if (output->file == NULL) {
            continue;
        }
        write_file(output->file, file, report);
        if (!output_close(output, error)) {
            return false;
        }
        files->listed[report->file_count++] = (struct report_file){kinds[file].label, output->path};
    }
    if (files->wave == NULL) {
        return true;
    }
    files->listed[report->file_count++] = (struct report_file){"Waves", options->wave.path};
    files->listed[report->file_count++] = (struct report_file){"GTKWave", files->layout};
    return wave_write(files->wave, report->result, report->picture, error);
}

bool files_commit(struct files *files, const struct report *report, struct error *error)
{
    for (enum file file = 0; file < FILE_COUNT; file++) {
        if (!output_commit(&files->outputs[file], error)) {
            return false;
        }
    }
    return files->wave == NULL || wave_commit(files->wave, report->result, report->picture, error);
}

void files_discard(struct files *files)
{
    for (enum file file = 0; file < FILE_COUNT; file++) {
        output_discard(&files->outputs[file]);
    }
    wave_close(files->wave);
    free(files->layout);
}
