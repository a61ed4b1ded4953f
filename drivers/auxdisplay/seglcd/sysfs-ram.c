// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the picture, by D number and in hex. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "user/parse.h"
#include "sysfs.h"

static int num_segments_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", seglcd_grid(lcd)->num_segments);
}
static SEGLCD_ATTR_RO(num_segments, NULL);

/* Commits a draft whose RAM has been written, without the bits that miss the glass. */
static int seglcd_commit_ram(struct seglcd *lcd, struct seglcd_state *draft)
{
	const struct seglcd_grid *grid = draft->settings.grid;

	bitmap_clear(draft->ram, 0, grid->glass_start);
	bitmap_clear(draft->ram, grid->glass_end, SEGLCD_MAX_BITS - grid->glass_end);

	return seglcd_commit(lcd);
}

static int seglcd_commit_picture(struct seglcd *lcd, struct seglcd_state *draft)
{
	int ret;

	memset(draft->slots, 0, lcd->glass.num_slots * sizeof(*draft->slots));
	ret = seglcd_commit_ram(lcd, draft);
	if (!ret)
		seglcd_messages_forget(lcd, ULONG_MAX);

	return ret;
}

static int ram_show(const struct seglcd *lcd, char *buf)
{
	unsigned int bit;
	int len = 0;

	for (bit = 0; bit < seglcd_grid(lcd)->num_segments; bit += BITS_PER_BYTE)
		len += sysfs_emit_at(buf, len, "%02lx", bitmap_get_value8(lcd->state->ram, bit));

	return len + sysfs_emit_at(buf, len, "\n");
}

static int ram_store(struct seglcd *lcd, const char *buf)
{
	unsigned int num_segments = seglcd_grid(lcd)->num_segments;
	struct seglcd_state *draft = seglcd_edit(lcd);
	u8 bytes[SEGLCD_MAX_BYTES];
	int size;

	size = seglcd_parse_hex(buf, bytes, BITS_TO_BYTES(num_segments));
	if (size < 0)
		return size;

	bitmap_zero(draft->ram, SEGLCD_MAX_BITS);
	while (size--)
		bitmap_set_value8(draft->ram, bytes[size], size * BITS_PER_BYTE);
	if (find_next_bit(draft->ram, SEGLCD_MAX_BITS, num_segments) < SEGLCD_MAX_BITS)
		return -EINVAL;

	return seglcd_commit_picture(lcd, draft);
}
static SEGLCD_ATTR_RW(ram, NULL);

static int segments_show(const struct seglcd *lcd, char *buf)
{
	DECLARE_BITMAP(from_one, SEGLCD_MAX_BITS + 1) = {};
	int len;

	bitmap_copy(from_one, lcd->state->ram, SEGLCD_MAX_BITS);
	bitmap_shift_left(from_one, from_one, 1, SEGLCD_MAX_BITS + 1);
	len = sysfs_emit(buf, "%*pbl\n", SEGLCD_MAX_BITS + 1, from_one);

	return buf[len - 1] == '\n' ? len : -EFBIG;
}

static int seglcd_parse_segments(const struct seglcd *lcd, const char *buf, unsigned long *bits)
{
	bitmap_zero(bits, SEGLCD_MAX_BITS);

	return seglcd_parse_list(buf, bits, seglcd_grid(lcd)->num_segments);
}

static int segments_store(struct seglcd *lcd, const char *buf)
{
	struct seglcd_state *draft = seglcd_edit(lcd);

	return seglcd_parse_segments(lcd, buf, draft->ram) ?: seglcd_commit_picture(lcd, draft);
}
static SEGLCD_ATTR_RW(segments, NULL);

static int seglcd_change_segments(struct seglcd *lcd, const char *buf, bool lit)
{
	struct seglcd_state *draft = seglcd_edit(lcd);
	DECLARE_BITMAP(bits, SEGLCD_MAX_BITS);
	int ret;

	ret = seglcd_parse_segments(lcd, buf, bits);
	if (ret)
		return ret;

	if (lit)
		bitmap_or(draft->ram, draft->ram, bits, SEGLCD_MAX_BITS);
	else
		bitmap_andnot(draft->ram, draft->ram, bits, SEGLCD_MAX_BITS);

	return seglcd_commit_ram(lcd, draft);
}

static int segments_set_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_change_segments(lcd, buf, true);
}
static SEGLCD_ATTR_WO(segments_set, NULL);

static int segments_clear_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_change_segments(lcd, buf, false);
}
static SEGLCD_ATTR_WO(segments_clear, NULL);

static struct attribute *seglcd_ram_attrs[] = {
	&seglcd_attr_num_segments.dev_attr.attr,
	&seglcd_attr_ram.dev_attr.attr,
	&seglcd_attr_segments.dev_attr.attr,
	&seglcd_attr_segments_set.dev_attr.attr,
	&seglcd_attr_segments_clear.dev_attr.attr,
	NULL
};

const struct attribute_group seglcd_ram_group = {
	.attrs = seglcd_ram_attrs,
};
