#include "sim/results/wave/scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *parent_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder != NULL && *folder != '\0' ? folder : "/tmp";
}

static void make_template(char path[PATH_MAX])
{
    snprintf(path, PATH_MAX, "%s/sedlcd-XXXXXX", parent_folder());
}

bool scratch_folder(char folder[PATH_MAX])
{
    make_template(folder);
    return mkdtemp(folder) != NULL;
}

int scratch_file(void)
{
    char path[PATH_MAX];
    make_template(path);
    int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor >= 0) {
        unlink(path);
    }
    return descriptor;
}

bool scratch_fail(struct error *error, const char *path, int cause)
{
    return fail(error, "%.400s: cannot write its temporary file in %.400s: %s", path,
                parent_folder(), strerror(cause != 0 ? cause : EIO));
}
