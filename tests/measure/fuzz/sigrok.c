// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target for the reader of a sigrok session. No changed member would
 * pass its checksum, so here every checksum is 0.
 */

#include <stdlib.h>

#include "capture.h"

#define ENTRY_CRC	16

/* minizip calls this in the place of zlib's own. */
unsigned long crc32(unsigned long crc, const unsigned char *bytes, unsigned int count)
{
	return 0;
}

int fuzz_one_input(const unsigned char *data, size_t size)
{
	unsigned char *copy = must_have(malloc(size ?: 1));

	memcpy(copy, data, size);
	for (size_t i = 0; i + ENTRY_CRC + 4 <= size; i++)
		if (!memcmp(data + i, "PK\1\2", 4))
			memset(copy + i + ENTRY_CRC, 0, 4);
	play(copy, size, read_sigrok);
	free(copy);
	return 0;
}
