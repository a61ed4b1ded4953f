// SPDX-License-Identifier: GPL-2.0-only
/* A libFuzzer target for the readers of a VCD, a CSV and QEMU's trace. */

#include "capture.h"

int fuzz_one_input(const unsigned char *data, size_t size)
{
	play(data, size, size && *data & 0x10 ? read_qemu : read_capture);
	return 0;
}
