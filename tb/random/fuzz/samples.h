/* Valid inputs of every kind, made from a seed. The seed also picks the dialect. */
#ifndef TB_RANDOM_FUZZ_SAMPLES_H
#define TB_RANDOM_FUZZ_SAMPLES_H

#include "sim/checks/glass/picture.h"
#include "tb/support/captures.h"

/* A number below `bound`, from the generator whose state is `*seed`. */
uint32_t sample_random(uint64_t *seed, uint32_t bound);

enum { TRACE_BITS = 12, TRACE_STEPS = 60 };

#define TRACE_PERIOD (20 * SED_NS)

/* An 8080 bus: D in the low bits, then A0, /WR, /CS1 and /RES. Each step changes some. */
struct trace {
    uint32_t sample[TRACE_STEPS];
    uint32_t levels[TRACE_STEPS];
};

struct trace sample_trace(uint64_t seed);
struct blob sample_vcd(uint64_t seed);
struct blob sample_csv(uint64_t seed);
struct blob sample_fst(uint64_t seed);
struct blob sample_sigrok(uint64_t seed);
struct blob sample_gzip(uint64_t seed);
struct blob sample_scope(uint64_t seed); /* whose edges lie half a sample before the trace's */
struct blob sample_short_scope(uint64_t seed); /* the start of one, or another vendor's layout */

/* A session's members in the clear, each after "\n@@NAME ", so that damage reaches their reader and
 * is not stopped by the archive's checksums. sample_zip packs any bytes of that form. */
struct blob sample_saleae_parts(uint64_t seed);
struct blob sample_dsview_parts(uint64_t seed);
struct blob sample_zip(const void *parts, size_t size);

struct blob sample_nameless(uint64_t seed); /* a driver's traffic, for guessing the pins */

/* The script writes SCRIPT_DATA_BYTES with A0 high. */
enum { SCRIPT_DATA_BYTES = 24 };
struct blob sample_script(uint64_t seed);

struct picture sample_picture(uint64_t seed);
struct blob sample_image(uint64_t seed); /* that picture, as a PBM or a PNG */

#endif
