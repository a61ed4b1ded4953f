/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Values as people type them. Each parser takes a string, allows white space
 * around the value and returns -EINVAL for anything that it would have to guess.
 */
#ifndef SEGLCD_PARSE_H
#define SEGLCD_PARSE_H

#include <linux/types.h>

bool seglcd_is_string(const char *buf, size_t count);
int seglcd_parse_choice(const char *s, const char *const *choices, size_t count);
int seglcd_parse_bool(const char *s, bool *value);
int seglcd_parse_uint(const char *s, unsigned int *value);
int seglcd_parse_hundredths(const char *s, u64 *value);
int seglcd_parse_range_list(const char *s, unsigned long *bits, unsigned int base,
			    unsigned int nbits);
int seglcd_parse_list(const char *s, unsigned long *bits, unsigned int nbits);
int seglcd_parse_hex(const char *s, u8 *bytes, size_t size);

#endif
