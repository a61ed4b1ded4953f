// SPDX-License-Identifier: GPL-2.0-only
/* The device node's stream of text and escape sequences. */

#include "fuzz.h"
#include "glass/stream.h"
#include "panel.h"

/* The glass comes first, and then the stream. */
int fuzz_one_input(const u8 *data, size_t size)
{
	struct seglcd_stream *stream;
	struct seglcd_screen screen;
	struct panel panel = {};
	bool blank = false;

	panel_make(&panel, &data, &size);
	screen = (struct seglcd_screen){ panel.fields, panel.num_fields, panel.slots, &blank };
	stream = devm_kzalloc(&panel.memory, sizeof(*stream), GFP_KERNEL);

	/* The driver draws after each write, which may end at any byte. */
	for (size_t i = 0; i < size; i++) {
		seglcd_stream_put(stream, &screen, data[i]);
		assert(stream->len <= sizeof(stream->sequence));
		if (i == size / 2 || i == size - 1)
			panel_draw(&panel);
	}
	shim_device_release(&panel.memory);

	return 0;
}
