// SPDX-License-Identifier: GPL-2.0-only
/* Placing a message. It stays in its field, and its scrolling comes round to the start. */

#include "fuzz.h"
#include "panel.h"

/* The glass comes first, then a byte for each setting, then the message. */
int fuzz_one_input(const u8 *data, size_t size)
{
	struct panel panel = {};
	struct seglcd_field *field = panel.fields;
	size_t start = 0, steps = 0;
	bool scrolls;
	u8 *text;

	panel_make(&panel, &data, &size);
	field->align = take_byte(&data, &size) % SEGLCD_NUM_ALIGNS;
	field->overflow = take_byte(&data, &size) % SEGLCD_NUM_OVERFLOWS;
	text = devm_kzalloc(&panel.memory, size + 1, GFP_KERNEL);
	seglcd_text_decode(text, (const char *)data, size);

	scrolls = seglcd_text_place(field, panel.slots, text, 0);
	panel_draw(&panel);
	while (scrolls && (start = seglcd_text_step(field, text, start))) {
		steps++;
		assert(steps <= size + 3);
		seglcd_text_place(field, panel.slots, text, start);
	}
	panel_draw(&panel);

	assert(!memchr_inv(panel.slots + field->num_digits, 0,
			   (panel.num_slots - field->num_digits) * sizeof(*panel.slots)));
	shim_device_release(&panel.memory);

	return 0;
}
