#include "sim/base/scratch.h"

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

const char *scratch_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder != NULL && *folder != '\0' ? folder : "/tmp";
}

FILE *scratch_open(void)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/sedlcd-XXXXXX", scratch_folder());
    int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor < 0) {
        return NULL;
    }
    unlink(path);
    return fdopen(descriptor, "w+b");
}
