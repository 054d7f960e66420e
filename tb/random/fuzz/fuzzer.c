/* libFuzzer's entry points. FUZZ_TARGET names the parser, and SCRATCH is a folder whose `corpus`
 * gets the valid samples to start from. */
#include "tb/random/fuzz/targets.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerInitialize(const int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static const struct target *target;

static void write_samples(const char *folder)
{
    enum { SAMPLES = 12 };
    for (unsigned seed = 0; seed < SAMPLES; seed++) {
        char path[4096];
        snprintf(path, sizeof path, "%s/corpus/sample-%u", folder, seed);
        struct blob blob = target->sample(seed);
        FILE *file = fopen(path, "wb");
        if (file == NULL || fwrite(blob.bytes, 1, blob.size, file) != blob.size ||
            fclose(file) != 0) {
            perror(path);
            exit(2);
        }
        free(blob.bytes);
    }
}

int LLVMFuzzerInitialize(const int *count, char ***arguments)
{
    (void)count;
    (void)arguments;
    const char *name = getenv("FUZZ_TARGET");
    const char *folder = getenv("SCRATCH");
    for (size_t i = 0; i < TARGET_COUNT && name != NULL; i++) {
        target = strcmp(name, targets[i].name) == 0 ? &targets[i] : target;
    }
    if (target == NULL) {
        fputs("Set FUZZ_TARGET to a parser's name, as `make fuzz` does.\n", stderr);
        exit(2);
    }
    if (folder != NULL) {
        write_samples(folder);
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    target->feed(bytes, size);
    return 0;
}
