#include "sim/sources/script/script.h"

bool script_play(struct source *source, struct board *board, struct error *error)
{
    struct script *script = script_open(source_name(source), board);
    char *line = NULL;
    enum source_status status = SOURCE_OK;
    do {
        status = source_line(source, &line, error);
    } while (status == SOURCE_OK && script_line(script, line, error));
    bool played = status == SOURCE_END && script_end(script, error);
    script_close(script);
    return played;
}
