/* Telling what a file is from its first block. */
#ifndef SIM_SOURCES_CAPTURE_SNIFF_H
#define SIM_SOURCES_CAPTURE_SNIFF_H

#include "sim/sources/capture/source.h"

/* True for an FST or a ZIP archive, which may be a sigrok session. */
bool sniff_packed_format(const char *bytes, size_t size, enum source_format *format);

/* The name that iconv knows for UTF-16 or UTF-32 text, or NULL for any other bytes. */
const char *sniff_wide_encoding(const char *bytes, size_t size);

/* Fails, with what to export instead, unless the bytes may be UTF-8 or a code page. */
bool sniff_check_text(const char *name, const char *bytes, size_t size, struct error *error);

enum source_format sniff_text_format(const char *name, const char *text);

#endif
