// SPDX-License-Identifier: GPL-2.0-only
/* Decimal numbers, read exactly: a double would lose picoseconds after a few hours. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture.h"

#define DIGITS		"0123456789"
#define MAX_EXPONENT	99
#define MAX_RATE	100000000000ULL

/*
 * Reads a number without a sign, such as "1.5", "1,5" or "15e-1". Sets @value to
 * the nearest integer to it times ten to the @power. Returns the text after the
 * number, or NULL if there is no number or @value would overflow.
 */
const char *scan_decimal(const char *text, int power, __u64 *value)
{
	size_t whole = strspn(text, DIGITS);
	const char *fraction = text + whole + (text[whole] == '.' || text[whole] == ',');
	size_t count = whole + strspn(fraction, DIGITS);
	char *end = (char *)fraction + count - whole;
	long places = (long)whole + power;

	if (!count)
		return NULL;
	if (tolower((unsigned char)*end) == 'e' &&
	    isdigit((unsigned char)end[1 + (end[1] == '-' || end[1] == '+')])) {
		long exponent = strtol(end + 1, &end, 10);

		if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT)
			return NULL;
		places += exponent;
	}

	*value = 0;
	for (size_t i = 0; (long)i <= places; i++) {
		int digit = i >= count ? 0 : (i < whole ? text[i] : fraction[i - whole]) - '0';

		if ((long)i == places)
			digit = digit >= 5;
		else if (__builtin_mul_overflow(*value, 10, value))
			return NULL;
		if (__builtin_add_overflow(*value, digit, value))
			return NULL;
	}
	return end;
}

/*
 * Takes "24000000", "24M", "24 MHz" or "24 MS/s". It gives 0 otherwise,
 * as for "24,000", which is ambiguous.
 */
__u64 parse_rate(const char *text)
{
	static const char prefixes[] = "kmg";
	const char *unit, *prefix;
	int power = 0;
	__u64 hz;

	text += strspn(text, " ");
	unit = scan_decimal(text, 0, &hz);
	if (!unit || strchr(text, ','))
		return 0;
	unit += *unit == ' ';
	prefix = *unit ? strchr(prefixes, tolower((unsigned char)*unit)) : NULL;
	if (prefix) {
		power = 3 * (int)(prefix - prefixes + 1);
		unit++;
	}
	if (*unit && strcasecmp(unit, "Hz") != 0 && strcasecmp(unit, "S/s") != 0)
		return 0;
	return scan_decimal(text, power, &hz) && hz <= MAX_RATE ? hz : 0;
}
