/* GTKWave's FST format, as far as the reader here and the writer of the waves need it. No
 * distribution packages its library, and that library trusts its input.
 *
 * A file is a chain of blocks. Each is a type byte, a length that counts itself, and a body.
 * A "word" is 64 bits, big-endian. A "varint" is LEB128. Something "packed" is a zlib stream, or
 * the bytes themselves if its two sizes are equal. Each signal has a handle, from 1, and may have
 * several names.
 *
 * A block of changes holds:
 *   3 words     its first time, its last time, and the size of all its chains unpacked
 *   frame       varints for size, packed size and handles; then, packed, each signal's value at
 *               the first time, as a character a bit or as a double
 *   chains      a varint for the handles, a byte that names the packer, and for each signal that
 *               changes its size as a varint (0 if it is not packed) and its changes
 *   index       where each chain starts, counted from the packer's byte; then a word for its size
 *   times       varint differences, packed; then words for size, packed size and count
 *
 * A change starts with a varint. Its upper bits are the steps through the times since the signal's
 * previous change:
 *   one bit     steps << 2 | level << 1, or steps << 4 | place in FST_OTHER_LEVELS << 1 | 1
 *   a vector    steps << 1 and its bits in bytes, leftmost first; or steps << 1 | 1 and a
 *               character a bit
 *   a real      steps << 1 | 1 and a double
 *   a string    steps << 1, its length as a varint, and its bytes */
#ifndef SIM_SOURCES_CAPTURE_FST_FORMAT_H
#define SIM_SOURCES_CAPTURE_FST_FORMAT_H

#define FST_OTHER_LEVELS "xzhuwl-?"

enum fst_block_type {
    FST_HEADER,
    FST_CHANGES,
    FST_BLACKOUTS,
    FST_GEOMETRY,
    FST_HIERARCHY_GZIP,
    FST_CHANGES_SHARED, /* signals that change alike share a chain */
    FST_HIERARCHY_LZ4,
    FST_HIERARCHY_LZ4_TWICE,
    FST_CHANGES_SHARED_SIGNED, /* the same, with signed varints in the index */
    FST_WRAPPER = 254          /* a whole file in gzip */
};

/* The first byte of an entry in the hierarchy. Those up to FST_SHORTREAL are types of signal. */
enum fst_entry {
    FST_EVENT = 0,
    FST_REAL = 3,
    FST_REAL_PARAMETER = 4,
    FST_WIRE = 16,
    FST_PORT = 18,
    FST_REALTIME = 20,
    FST_STRING = 21,
    FST_SHORTREAL = 29,
    FST_ATTRIBUTE = 252,
    FST_ATTRIBUTE_END,
    FST_SCOPE,
    FST_UPSCOPE
};

enum fst_packer { FST_ZLIB = 'Z', FST_LZ4 = '4', FST_FASTLZ = 'F' };

enum { FST_WORD = 8 };

#endif
