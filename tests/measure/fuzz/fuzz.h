/* SPDX-License-Identifier: GPL-2.0-only */
/* What the targets on the driver's pure files share. A failed assert() is a finding. */
#ifndef FUZZ_H
#define FUZZ_H

/* The build gives this the name that libFuzzer calls. */
int fuzz_one_input(const u8 *data, size_t size);

/* Returns the next byte of the input, or 0 past its end. */
static inline u8 take_byte(const u8 **data, size_t *size)
{
	if (!*size)
		return 0;
	--*size;

	return *(*data)++;
}

#endif
