/* Telling what a file is from its first block. */
#ifndef SIM_SOURCES_CAPTURE_SNIFF_H
#define SIM_SOURCES_CAPTURE_SNIFF_H

#include "sim/sources/capture/source.h"

bool sniff_is_archive(const char *bytes, size_t size);
bool sniff_is_fst(const char *bytes, size_t size);

/* The name that iconv knows for UTF-16 or UTF-32 text, or NULL for any other bytes. */
const char *sniff_wide_encoding(const char *bytes, size_t size);

/* Fails, with what to export instead, unless the bytes may be UTF-8 or a code page. */
bool sniff_check_text(const char *name, const char *bytes, size_t size, struct error *error);

enum source_format sniff_text_format(const char *name, const char *text);

#endif
