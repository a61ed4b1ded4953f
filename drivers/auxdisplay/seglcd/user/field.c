// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of a text field. Five of them are those of the kernel's linedisp. */

#include <linux/bitmap.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "attribute.h"
#include "parse.h"
#include "user.h"

#define SEG7_SIZE	sizeof(struct seg7_conversion_map)
#define SEG14_SIZE	sizeof(struct seg14_conversion_map)

static int message_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	return sysfs_emit(buf, "%s\n", state->messages[row].text ?: "");
}

static int message_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	size_t len = strlen(buf);

	if (len && buf[len - 1] == '\n')
		len--;
	if (len && buf[len - 1] == '\r')
		len--;

	return seglcd_message_write(draft, row, buf, len);
}

static int num_chars_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->fields[row].num_digits);
}

static int scroll_step_ms_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->fields[row].step_ms);
}

static int scroll_step_ms_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	draft->messages[row].step_due = 0;

	return seglcd_parse_uint(buf, &draft->fields[row].step_ms);
}

static int stale_ms_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->fields[row].stale_ms);
}

static int stale_ms_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	return seglcd_parse_uint(buf, &draft->fields[row].stale_ms);
}

/* Sets @setting to the index of one of @count words, and places the message anew if that is new. */
static int seglcd_restyle(struct seglcd_state *draft, unsigned int row, const char *buf,
			  const char *const *words, size_t count, u8 *setting)
{
	int index = seglcd_parse_choice(buf, words, count);

	if (index < 0)
		return index;

	if (index != *setting) {
		*setting = index;
		seglcd_message_restart(draft, row);
	}

	return 0;
}

static int align_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_aligns[state->fields[row].align]);
}

static int align_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	return seglcd_restyle(draft, row, buf, seglcd_aligns, ARRAY_SIZE(seglcd_aligns),
			      &draft->fields[row].align);
}

static int overflow_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_overflows[state->fields[row].overflow]);
}

static int overflow_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	return seglcd_restyle(draft, row, buf, seglcd_overflows, ARRAY_SIZE(seglcd_overflows),
			      &draft->fields[row].overflow);
}

enum { BLINK_ALL, BLINK_MARKS };
static const char *const seglcd_blink_words[] = { "all", "marks" };

static int blink_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	const struct seglcd_message *msg = &state->messages[row];
	bool only_marks = bitmap_empty(msg->blink_digits, SEGLCD_MAX_DIGITS);

	if (!msg->blink_marks)
		return sysfs_emit(buf, "%*pbl\n", SEGLCD_MAX_DIGITS, msg->blink_digits);

	return sysfs_emit(buf, "%s\n", seglcd_blink_words[only_marks ? BLINK_MARKS : BLINK_ALL]);
}

static int blink_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	int word = seglcd_parse_choice(buf, seglcd_blink_words, ARRAY_SIZE(seglcd_blink_words));
	const struct seglcd_field *field = &draft->fields[row];
	struct seglcd_message *msg = &draft->messages[row];

	bitmap_zero(msg->blink_digits, SEGLCD_MAX_DIGITS);
	if (word == BLINK_ALL)
		bitmap_set(msg->blink_digits, 0, field->num_digits);
	if (word < 0 && seglcd_parse_range_list(buf, msg->blink_digits, 0, field->num_digits))
		return -EINVAL;

	msg->blink_marks = word >= 0;
	seglcd_field_mask(field, draft->blink, msg->blink_digits, msg->blink_marks);

	return 0;
}

static int map_seg7_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	memcpy(buf, state->fields[row].map_seg7, SEG7_SIZE);

	return SEG7_SIZE;
}

static int map_seg7_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	draft->fields[row].map_seg7 = kmemdup(buf, SEG7_SIZE, GFP_KERNEL);
	if (!draft->fields[row].map_seg7)
		return -ENOMEM;

	seglcd_text_redraw(&draft->fields[row], draft->slots, draft->ram);

	return 0;
}

static int map_seg14_show(const struct seglcd_state *state, unsigned int row, char *buf)
{
	memcpy(buf, state->fields[row].map_seg14, SEG14_SIZE);

	return SEG14_SIZE;
}

static int map_seg14_store(struct seglcd_state *draft, unsigned int row, const char *buf)
{
	draft->fields[row].map_seg14 = kmemdup(buf, SEG14_SIZE, GFP_KERNEL);
	if (!draft->fields[row].map_seg14)
		return -ENOMEM;

	seglcd_text_redraw(&draft->fields[row], draft->slots, draft->ram);

	return 0;
}

static const struct attribute *const seglcd_field_attrs[] = {
	SEGLCD_ATTR_RW(message, .is_text = true),
	SEGLCD_ATTR_RO(num_chars),
	SEGLCD_ATTR_RW(scroll_step_ms, .no_bus = true),
	SEGLCD_ATTR_RW(stale_ms, .no_bus = true),
	SEGLCD_ATTR_RW(align),
	SEGLCD_ATTR_RW(overflow),
	SEGLCD_ATTR_RW(blink),
	SEGLCD_ATTR_RW(map_seg7, .size = SEG7_SIZE),
	SEGLCD_ATTR_RW(map_seg14, .size = SEG14_SIZE),
};

/* A field has the glyph map of each kind of digit that it has, and all other attributes. */
static umode_t seglcd_field_is_visible(struct kobject *kobj, struct attribute *plain, int n)
{
	const struct seglcd_attribute *attr = to_seglcd_attribute(plain);
	const struct seglcd_glass *glass = &to_seglcd(kobj_to_dev(kobj))->board->glass;
	const struct seglcd_field *field = &glass->fields[attr->arg];
	unsigned int x;

	for (x = 0; x < field->num_digits; x++)
		if (attr->size != (field->digits[x].num_strokes == 7 ? SEG14_SIZE : SEG7_SIZE))
			return plain->mode;

	return 0;
}

/* sysfs does not tell an attribute which directory it is in, so each field has a copy of all. */
struct seglcd_field_group {
	struct attribute_group group;
	struct attribute *list[ARRAY_SIZE(seglcd_field_attrs) + 1];
	struct seglcd_attribute attrs[ARRAY_SIZE(seglcd_field_attrs)];
};

int seglcd_fields_register(struct seglcd *lcd)
{
	const struct seglcd_glass *glass = &lcd->board->glass;
	struct seglcd_field_group *g;
	unsigned int row, i;

	g = devm_kcalloc(lcd->dev.parent, glass->num_fields, sizeof(*g), GFP_KERNEL);
	if (!g)
		return -ENOMEM;

	for (row = 0; row < glass->num_fields; row++, g++) {
		for (i = 0; i < ARRAY_SIZE(g->attrs); i++) {
			g->attrs[i] = *to_seglcd_attribute(seglcd_field_attrs[i]);
			g->attrs[i].arg = row;
			g->list[i] = &g->attrs[i].dev_attr.attr;
			sysfs_attr_init(g->list[i]);
		}
		g->group.name = glass->fields[row].name;
		g->group.attrs = g->list;
		g->group.is_visible = seglcd_field_is_visible;
		lcd->groups[lcd->num_groups++] = &g->group;
	}

	return 0;
}
