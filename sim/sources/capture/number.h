/* Numbers, times, rates and bit ranges as capture files write them. */
#ifndef SIM_SOURCES_CAPTURE_NUMBER_H
#define SIM_SOURCES_CAPTURE_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Picoseconds, with room for calendar dates. */
__extension__ typedef __int128 wide_time;

/* Exactly `digits` times 10 to the power of `exponent`, which is the last printed digit's. */
struct decimal {
    wide_time digits;
    int exponent;
};

static inline bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

/* Takes white space off both ends, in place. */
char *trim(char *text);

/* Reads "-1.5", "1,5", "2.5e-7" or "4.860 530". Returns what follows, or NULL for no number. */
const char *parse_decimal(const char *text, struct decimal *number);

/* Rounds to a whole number. False if that has more than 30 digits. */
bool decimal_round(struct decimal number, wide_time *whole);

/* The power of ten that turns a unit such as "ns" or "seconds" into picoseconds. */
bool parse_time_unit(const char *text, int *exponent);

/* Reads an ISO 8601 date and time as seconds since 1970. */
bool parse_date(const char *text, struct decimal *seconds);

/* Reads a rate such as "24 MHz", "50MS/s" or "1e+08", and gives its period in picoseconds. */
bool parse_sample_period(const char *text, long double *period);

/* Reads "2e-9", in seconds, or "2 ns", as picoseconds. False unless it is from 1 ps to under 1 s.
 */
bool parse_sample_interval(const char *text, long double *period);

/* Finds a statement of the sample rate in free text. A clock's "16 MHz" is none. */
bool find_sample_period(const char *text, long double *period);

struct bit_range {
    int left;
    int right;
};

/* Reads "[7:0]" or "[3]" at the end of a name. Returns the length of the name before it, which is
 * the whole length if there is none. */
size_t parse_range_suffix(const char *name, struct bit_range *range);
uint32_t bit_range_width(struct bit_range range);

#endif
