// SPDX-License-Identifier: GPL-2.0-only
/* Draws a message on a display's glass. The driver's own code lays out the text. */

#include "check.h"
#include "../model/dt.h"

/* NOLINTNEXTLINE(misc-no-recursion): SHIM_MAX_DEPTH bounds it. */
static bool flatten(void *fdt, const struct device_node *node)
{
	bool fits = !fdt_begin_node(fdt, node->full_name);

	for (const struct property *p = node->properties; p && fits; p = p->next)
		fits = !fdt_property(fdt, p->name, p->value, p->length);
	for (const struct device_node *child = node->child; child && fits; child = child->sibling)
		fits = !is_enabled(child) || flatten(fdt, child);

	return fits && !fdt_end_node(fdt);
}

/* The fragments of an overlay may each add to a display, so the file's own node will not do. */
static struct glass *read_glass(const struct device_node *node)
{
	struct glass *glass = must_have(calloc(1, sizeof(*glass)));
	size_t size = BUFSIZ;
	void *fdt = NULL;

	do {
		size *= 2;
		fdt = must_have(realloc(fdt, size));
	} while (fdt_create(fdt, size) || fdt_finish_reservemap(fdt) || !flatten(fdt, node) ||
		 fdt_finish(fdt));
	dt_read_glass(glass, (struct dt_node){ node->full_name, fdt });
	free(fdt);

	return glass;
}

/* Lights the icon as it is at first. */
static void write_icon(const struct seglcd_icon *icon, unsigned long *ram)
{
	unsigned int level = icon->lit ? seglcd_icon_max_level(icon) : 0;

	for (unsigned int i = 0; i < icon->num_bits; i++)
		__assign_bit(icon->bits[i], ram, seglcd_icon_lights(icon, level, i));
}

static void show_ram(struct picture *picture, const struct seglcd_grid *grid,
		     const unsigned long *ram)
{
	for (unsigned int pin = 1; pin <= grid->last_pin; pin++) {
		for (unsigned int com = 1; com <= grid->duty->commons; com++) {
			int bit = seglcd_grid_bit(grid, pin, com);

			if (bit >= 0)
				picture_set(picture, (struct pair){ pin, com },
					    test_bit(bit, ram) ? SEGMENT_LIT : SEGMENT_DARK);
		}
	}
}

/* Returns the field's row, or -1. Without a name, it is the main field or else the first. */
static int find_field(const struct seglcd_glass *glass, const char *wanted)
{
	for (unsigned int y = 0; y < glass->num_fields; y++) {
		const char *name = glass->fields[y].name ?: "digits", *dash = strchr(name, '-');

		if (!strcmp(name, wanted ?: "digits") ||
		    (wanted && dash && !strcmp(dash + 1, wanted)))
			return y;
	}

	return !wanted && glass->num_fields ? 0 : -1;
}

/* Returns whether the text scrolls. */
static bool write_text(struct seglcd_field field, const char *text, unsigned long *ram)
{
	struct seglcd_slot slots[SEGLCD_MAX_DIGITS] = {};
	u8 *chars = shim_need(malloc(strlen(text) + 1));
	bool scrolls;

	field.first_slot = 0;
	seglcd_text_decode(chars, text, strlen(text));
	scrolls = seglcd_text_place(&field, slots, chars, 0);
	seglcd_text_draw(&field, slots, ram);
	free(chars);

	return scrolls;
}

/* Returns false, and draws nothing, if the display has no such field. */
bool preview(const struct display *display, const char *field_name, const char *text, bool colour)
{
	const struct seglcd_glass *from = &display->board.glass;
	int row = find_field(from, field_name);
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS) = {};
	struct picture picture = {};
	struct glass *glass;

	if (row < 0)
		return false;

	for (unsigned int y = 0; y < from->num_fields; y++)
		if (y != row)
			write_text(from->fields[y], from->fields[y].default_message ?: "", ram);
	if (write_text(from->fields[row], text, ram))
		copy_text(picture.note, sizeof(picture.note),
			  "the message does not fit, and scrolls");
	for (unsigned int i = 0; i < from->num_icons; i++)
		write_icon(&from->icons[i], ram);

	glass = read_glass(display->node);
	picture.glass = glass;
	copy_text(picture.title, sizeof(picture.title),
		  display->board.label ?: display->node->full_name);
	show_ram(&picture, &display->board.grids[display->board.settings.duty], ram);

	draw_picture(display->check->out, &picture, colour);
	free(glass);

	return true;
}
