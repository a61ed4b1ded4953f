// SPDX-License-Identifier: GPL-2.0-only
/* The driver's device-tree reader, with seglcd-check around it to find the displays. */

#include "../../../scripts/check/check.h"
#include "chips/regs.h"
#include "fuzz.h"

/* What the reader accepts, the encoder must be able to send at every duty. */
static void try_encoding(const struct seglcd_board *tree)
{
	struct seglcd_settings settings = tree->settings;
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	u8 image[SEGLCD_MAX_BYTES];
	struct seglcd_regs regs;

	bitmap_fill(ram, SEGLCD_MAX_SEGMENTS);
	for (settings.duty = 0; settings.duty < tree->num_grids; settings.duty++) {
		assert(!seglcd_regs_fill(&regs, tree, &settings, ram));
		seglcd_layout_encode(&tree->grids[settings.duty].layout, &regs, image);
	}
}

int fuzz_one_input(const u8 *data, size_t size)
{
	static FILE *sink;
	struct check check = {};

	sink = sink ?: must_have(fopen("/dev/null", "w"));
	check.out = sink;
	check_tree(&check, devm_kmemdup(&check.memory, data, size, GFP_KERNEL), size);

	for (const struct display *display = check.displays; display; display = display->next) {
		try_encoding(&display->board);
		preview(display, NULL, "12:3.4", false);
	}
	check_release(&check);

	return 0;
}
