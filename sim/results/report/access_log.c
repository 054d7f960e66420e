#include "sim/results/report/access_log.h"

#include "sim/chip/describe.h"

#include <string.h>

enum { TIME_WIDTH = 14, CHIP_WIDTH = 5 };

/* A log may have millions of lines, and printf would take most of the run. */
static char *put_decimal(char *end, uint64_t number, size_t width, char padding)
{
    char *digit = end + width;
    do {
        *--digit = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0 && digit > end);
    memset(end, padding, (size_t)(digit - end));
    return end + width;
}

static void on_access(void *context, sed_time time, unsigned chip, const struct sed_chip *model)
{
    static const char *const kinds[] = {
        [SED_ACCESS_COMMAND] = " command ", [SED_ACCESS_OPERAND] = " operand ",
        [SED_ACCESS_WRITE] = " write   ",   [SED_ACCESS_READ] = " read    ",
        [SED_ACCESS_STATUS] = " status  ",  [SED_ACCESS_ADDRESS] = " address ",
    };
    static const char hexadecimal[] = "0123456789ABCDEF";
    const struct sed_access *access = &model->access;
    char line[64 + sizeof(struct access_text)];
    char *end = put_decimal(line, (uint64_t)(time / SED_NS), TIME_WIDTH, ' ');
    *end++ = '.';
    end = put_decimal(end, (uint64_t)(time % SED_NS), 3, '0');
    end = put_decimal(end, chip, CHIP_WIDTH, ' ');
    end = stpcpy(end, kinds[access->kind]);
    *end++ = hexadecimal[access->byte >> 4];
    *end++ = hexadecimal[access->byte & 0xF];
    end = stpcpy(end, "   ");
    end = stpcpy(end, describe_access(model->part, access).text);
    *end++ = '\n';
    fwrite(line, 1, (size_t)(end - line), context);
}

void access_log_start(FILE *out, struct board *board)
{
    fputs("#          time_ns chip kind    byte meaning (log version 1)\n", out);
    board_observe(board, &(struct board_observer){.context = out, .access = on_access});
}
