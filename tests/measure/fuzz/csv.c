// SPDX-License-Identifier: GPL-2.0-only
/* A libFuzzer target for the reader of an analyser's CSV. */

#include "capture.h"

int fuzz_one_input(const unsigned char *data, size_t size)
{
	/* A VCD starts with this character, and has a target of its own. */
	if (!memchr(data, '$', size))
		play(data, size, read_capture);
	return 0;
}
