// SPDX-License-Identifier: GPL-2.0-only
/* The layout parser. A layout that it accepts must send each display bit exactly once. */

#include "chips/layout.h"
#include "fuzz.h"

static void try_encoding(struct device *memory, const struct seglcd_layout *layout)
{
	const struct seglcd_transfer *last = &layout->transfers[layout->num_transfers - 1];
	size_t size = last->offset + last->size, dark;
	u8 *image = devm_kzalloc(memory, SEGLCD_MAX_BYTES, GFP_KERNEL);
	struct seglcd_regs regs = {};

	assert(size <= SEGLCD_MAX_BYTES);
	seglcd_layout_encode(layout, &regs, image);
	dark = memweight(image, size);

	bitmap_fill(regs.ram, SEGLCD_MAX_SEGMENTS);
	seglcd_layout_encode(layout, &regs, image);
	assert(memweight(image, size) == dark + layout->num_bits);
	assert(!memchr_inv(image + size, 0, SEGLCD_MAX_BYTES - size));
}

/* The first byte gives the chip's number of display bits, or 0 for no chip. Cells follow. */
int fuzz_one_input(const u8 *data, size_t size)
{
	struct seglcd_layout layout, chip = {
		.num_bits = take_byte(&data, &size),
		.control_bits = { [SEGLCD_CONTROL_SC] = 0x1, [SEGLCD_CONTROL_FC] = 0x7 },
	};
	char reason[SEGLCD_REASON_SIZE] = "", name[SEGLCD_CELL_NAME_SIZE];
	size_t count = size / sizeof(u32);
	struct device memory = {};
	u32 *cells = devm_kmemdup(&memory, data, count * sizeof(u32), GFP_KERNEL);

	if (seglcd_layout_parse(&layout, cells, count, chip.num_bits ? &chip : NULL, reason)) {
		assert(*reason);
	} else {
		try_encoding(&memory, &layout);
		while (count--)
			assert(*seglcd_cell_name(cells[count], name));
	}
	shim_device_release(&memory);

	return 0;
}
