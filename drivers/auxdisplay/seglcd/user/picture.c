// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the picture, by D number and in hex. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "attribute.h"
#include "parse.h"
#include "user.h"

static int num_segments_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%u\n", seglcd_extent(draft)->num_segments);
}
static SEGLCD_ATTR_RO(num_segments, NULL);

/* Clears the bits that do not reach the glass, such as those of the ports. */
static void seglcd_trim(struct seglcd_draft *draft)
{
	const struct seglcd_grid *extent = seglcd_extent(draft);

	bitmap_clear(draft->ram, 0, extent->glass_start);
	bitmap_clear(draft->ram, extent->glass_end, SEGLCD_MAX_SEGMENTS - extent->glass_end);
}

/* Empties the picture, which leaves no field with any text. */
static void seglcd_wipe(struct seglcd_draft *draft)
{
	bitmap_zero(draft->ram, SEGLCD_MAX_SEGMENTS);
	memset(draft->slots, 0, draft->info->glass->num_slots * sizeof(*draft->slots));
	draft->overdrawn = ULONG_MAX;
}

static int ram_show(const struct seglcd_draft *draft, char *buf)
{
	unsigned int bit;
	int len = 0;

	for (bit = 0; bit < seglcd_extent(draft)->num_segments; bit += BITS_PER_BYTE)
		len += sysfs_emit_at(buf, len, "%02lx", bitmap_get_value8(draft->ram, bit));

	return len + sysfs_emit_at(buf, len, "\n");
}

static int ram_store(struct seglcd_draft *draft, const char *buf)
{
	unsigned int num_segments = seglcd_extent(draft)->num_segments;
	u8 bytes[SEGLCD_MAX_SEGMENTS / BITS_PER_BYTE];
	int size;

	size = seglcd_parse_hex(buf, bytes, BITS_TO_BYTES(num_segments));
	if (size < 0)
		return size;

	seglcd_wipe(draft);
	while (size--)
		bitmap_set_value8(draft->ram, bytes[size], size * BITS_PER_BYTE);
	if (find_next_bit(draft->ram, SEGLCD_MAX_SEGMENTS, num_segments) < SEGLCD_MAX_SEGMENTS)
		return -EINVAL;
	seglcd_trim(draft);

	return 0;
}
static SEGLCD_ATTR_RW(ram, NULL, 0);

static int segments_show(const struct seglcd_draft *draft, char *buf)
{
	DECLARE_BITMAP(from_one, SEGLCD_MAX_SEGMENTS + 1) = {};
	int len;

	bitmap_copy(from_one, draft->ram, SEGLCD_MAX_SEGMENTS);
	bitmap_shift_left(from_one, from_one, 1, SEGLCD_MAX_SEGMENTS + 1);
	len = sysfs_emit(buf, "%*pbl\n", SEGLCD_MAX_SEGMENTS + 1, from_one);

	return buf[len - 1] == '\n' ? len : -EFBIG;
}

static int seglcd_change_segments(struct seglcd_draft *draft, const char *buf, bool lit)
{
	DECLARE_BITMAP(bits, SEGLCD_MAX_SEGMENTS) = {};
	int ret;

	ret = seglcd_parse_list(buf, bits, seglcd_extent(draft)->num_segments);
	if (ret)
		return ret;

	if (lit)
		bitmap_or(draft->ram, draft->ram, bits, SEGLCD_MAX_SEGMENTS);
	else
		bitmap_andnot(draft->ram, draft->ram, bits, SEGLCD_MAX_SEGMENTS);
	seglcd_trim(draft);

	return 0;
}

static int segments_store(struct seglcd_draft *draft, const char *buf)
{
	seglcd_wipe(draft);

	return seglcd_change_segments(draft, buf, true);
}
static SEGLCD_ATTR_RW(segments, NULL, 0);

static int segments_set_store(struct seglcd_draft *draft, const char *buf)
{
	return seglcd_change_segments(draft, buf, true);
}
static SEGLCD_ATTR_WO(segments_set);

static int segments_clear_store(struct seglcd_draft *draft, const char *buf)
{
	return seglcd_change_segments(draft, buf, false);
}
static SEGLCD_ATTR_WO(segments_clear);

static struct attribute *seglcd_picture_attrs[] = {
	&seglcd_attr_num_segments.dev_attr.attr,
	&seglcd_attr_ram.dev_attr.attr,
	&seglcd_attr_segments.dev_attr.attr,
	&seglcd_attr_segments_set.dev_attr.attr,
	&seglcd_attr_segments_clear.dev_attr.attr,
	NULL
};

static const struct attribute_group seglcd_picture_group = {
	.attrs = seglcd_picture_attrs,
};

void seglcd_picture_register(struct seglcd *lcd)
{
	seglcd_add_group(lcd, &seglcd_picture_group);
}
