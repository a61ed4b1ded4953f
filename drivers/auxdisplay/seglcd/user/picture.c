// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the picture, by D number and in hex. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "attribute.h"
#include "parse.h"
#include "user.h"

static int num_segments_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%u\n", seglcd_grid_of(state)->num_segments);
}

/*
 * Lights or darkens the segments in @bits, which is used up. Ports are not the picture's,
 * and nor is an icon while it blinks, since its trigger would never light it again.
 */
static void seglcd_paint(struct seglcd_state *draft, unsigned long *bits, bool lit)
{
	const struct seglcd_glass *glass = &draft->board->glass;
	const struct seglcd_grid *grid = seglcd_grid_of(draft);
	unsigned int i, n;

	bitmap_clear(bits, 0, grid->glass_start);
	bitmap_clear(bits, grid->glass_end, SEGLCD_MAX_SEGMENTS - grid->glass_end);
	for (i = 0; i < glass->num_icons; i++)
		for (n = 0; n < glass->icons[i].num_bits; n++)
			if (test_bit(glass->icons[i].bits[n], draft->blink))
				__clear_bit(glass->icons[i].bits[n], bits);

	if (lit)
		bitmap_or(draft->ram, draft->ram, bits, SEGLCD_MAX_SEGMENTS);
	else
		bitmap_andnot(draft->ram, draft->ram, bits, SEGLCD_MAX_SEGMENTS);
}

/* Empties the picture, which leaves no field with any text. */
static noinline_for_stack void seglcd_wipe(struct seglcd_state *draft)
{
	const struct seglcd_glass *glass = &draft->board->glass;
	DECLARE_BITMAP(all, SEGLCD_MAX_SEGMENTS);
	unsigned int row;

	bitmap_fill(all, SEGLCD_MAX_SEGMENTS);
	seglcd_paint(draft, all, false);
	memset(draft->slots, 0, glass->num_slots * sizeof(*draft->slots));
	for (row = 0; row < glass->num_fields; row++)
		seglcd_message_overdrawn(&draft->messages[row]);
}

static int ram_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	unsigned int bit;
	int len = 0;

	for (bit = 0; bit < seglcd_grid_of(state)->num_segments; bit += BITS_PER_BYTE)
		len += sysfs_emit_at(buf, len, "%02lx", bitmap_get_value8(state->ram, bit));

	return len + sysfs_emit_at(buf, len, "\n");
}

static int ram_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	unsigned int num_segments = seglcd_grid_of(draft)->num_segments;
	u8 bytes[SEGLCD_MAX_SEGMENTS / BITS_PER_BYTE];
	DECLARE_BITMAP(bits, SEGLCD_MAX_SEGMENTS) = {};
	int size;

	size = seglcd_parse_hex(buf, bytes, BITS_TO_BYTES(num_segments));
	if (size < 0)
		return size;

	while (size--)
		bitmap_set_value8(bits, bytes[size], size * BITS_PER_BYTE);
	if (find_next_bit(bits, SEGLCD_MAX_SEGMENTS, num_segments) < SEGLCD_MAX_SEGMENTS)
		return -EINVAL;

	seglcd_wipe(draft);
	seglcd_paint(draft, bits, true);

	return 0;
}

static int segments_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	DECLARE_BITMAP(from_one, SEGLCD_MAX_SEGMENTS + 1) = {};
	int len;

	bitmap_copy(from_one, state->ram, SEGLCD_MAX_SEGMENTS);
	bitmap_shift_left(from_one, from_one, 1, SEGLCD_MAX_SEGMENTS + 1);
	len = sysfs_emit(buf, "%*pbl\n", SEGLCD_MAX_SEGMENTS + 1, from_one);

	return buf[len - 1] == '\n' ? len : -EFBIG;
}

static int change_store(struct seglcd_state *draft, unsigned int lit, const char *buf)
{
	DECLARE_BITMAP(bits, SEGLCD_MAX_SEGMENTS) = {};
	int ret;

	ret = seglcd_parse_list(buf, bits, seglcd_grid_of(draft)->num_segments);
	if (ret)
		return ret;

	seglcd_paint(draft, bits, lit);

	return 0;
}

static int segments_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	seglcd_wipe(draft);

	return change_store(draft, true, buf);
}

static struct attribute *seglcd_picture_attrs[] = {
	SEGLCD_ATTR_RO(num_segments),
	SEGLCD_ATTR_RW(ram),
	SEGLCD_ATTR_RW(segments),
	SEGLCD_ATTR_WO(segments_set, change, .arg = true),
	SEGLCD_ATTR_WO(segments_clear, change, .arg = false),
	NULL
};

const struct attribute_group seglcd_picture_group = {
	.attrs = seglcd_picture_attrs,
};
