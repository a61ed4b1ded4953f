// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of a text field. Five of them are those of the kernel's linedisp. */

#include <linux/bitmap.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "message.h"
#include "parse.h"
#include "user.h"

/**
 * struct seglcd_field_op - what one attribute of a field does, under the display's lock
 * @name: the attribute
 * @num_strokes: it is present only with such digits; 0 if it always is
 * @any_bytes: @store vets the input itself; for the others, it is a string
 * @show: prints it
 * @store: changes the field and commits, or changes nothing; NULL if read-only
 */
struct seglcd_field_op {
	const char *name;
	u8 num_strokes;
	bool any_bytes;
	int (*show)(const struct seglcd_message *msg, char *buf);
	int (*store)(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
		     size_t count);
};

static int message_show(const struct seglcd_message *msg, char *buf)
{
	return sysfs_emit(buf, "%s\n", msg->text ?: "");
}

static int message_store(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
			 size_t count)
{
	size_t len = strnlen(buf, count);

	if (!seglcd_is_string(buf, count))
		return -EINVAL;

	/* sysfs cuts a longer write at a page, and would bring the rest as a new message. */
	if (count >= PAGE_SIZE && buf[count - 1] != '\n')
		return -EMSGSIZE;

	if (len && buf[len - 1] == '\n')
		len--;
	if (len && buf[len - 1] == '\r')
		len--;

	return seglcd_message_show(msg, draft, buf, len);
}

static int num_chars_show(const struct seglcd_message *msg, char *buf)
{
	return sysfs_emit(buf, "%u\n", msg->field->num_digits);
}

static int scroll_step_ms_show(const struct seglcd_message *msg, char *buf)
{
	return sysfs_emit(buf, "%u\n", msg->field->step_ms);
}

static int scroll_step_ms_store(struct seglcd_message *msg, struct seglcd_draft *draft,
				const char *buf, size_t count)
{
	unsigned int ms;

	if (seglcd_parse_uint(buf, &ms))
		return -EINVAL;

	msg->field->step_ms = ms;
	seglcd_message_schedule(msg, draft->now);

	return 0;
}

/* Changes a setting of the field to @word, and places the message again. */
static int seglcd_restyle(struct seglcd_message *msg, struct seglcd_draft *draft, u8 *setting,
			  int word)
{
	u8 old = *setting;
	int ret = 0;

	if (word < 0)
		return word;

	*setting = word;
	if (msg->text && word != old)
		ret = seglcd_message_show(msg, draft, msg->text, msg->len);
	if (ret)
		*setting = old;

	return ret;
}

static int align_show(const struct seglcd_message *msg, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_aligns[msg->field->align]);
}

static int align_store(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
		       size_t count)
{
	return seglcd_restyle(msg, draft, &msg->field->align,
			      seglcd_parse_choice(buf, seglcd_aligns, SEGLCD_NUM_ALIGNS));
}

static int overflow_show(const struct seglcd_message *msg, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_overflows[msg->field->overflow]);
}

static int overflow_store(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
			  size_t count)
{
	return seglcd_restyle(msg, draft, &msg->field->overflow,
			      seglcd_parse_choice(buf, seglcd_overflows, SEGLCD_NUM_OVERFLOWS));
}

enum { BLINK_ALL, BLINK_MARKS };
static const char *const seglcd_blink_words[] = { "all", "marks" };

static int blink_show(const struct seglcd_message *msg, char *buf)
{
	if (msg->blink_word)
		return sysfs_emit(buf, "%s\n", msg->blink_word);

	return sysfs_emit(buf, "%*pbl\n", SEGLCD_MAX_DIGITS, msg->blink_digits);
}

static int blink_store(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
		       size_t count)
{
	int word = seglcd_parse_choice(buf, seglcd_blink_words, ARRAY_SIZE(seglcd_blink_words));
	const struct seglcd_field *field = msg->field;
	DECLARE_BITMAP(digits, SEGLCD_MAX_DIGITS) = {};
	int ret;

	if (word < 0 && seglcd_parse_range_list(buf, digits, 0, field->num_digits))
		return -EINVAL;

	if (word == BLINK_ALL)
		bitmap_fill(digits, SEGLCD_MAX_DIGITS);
	seglcd_field_mask(field, draft->blink, digits, word >= 0);

	ret = seglcd_commit(draft, 0);
	if (ret)
		return ret;

	msg->blink_word = word < 0 ? NULL : seglcd_blink_words[word];
	bitmap_copy(msg->blink_digits, digits, SEGLCD_MAX_DIGITS);

	return 0;
}

static int map_seg7_show(const struct seglcd_message *msg, char *buf)
{
	memcpy(buf, msg->field->map_seg7, sizeof(*msg->field->map_seg7));

	return sizeof(*msg->field->map_seg7);
}

static int map_seg14_show(const struct seglcd_message *msg, char *buf)
{
	memcpy(buf, msg->field->map_seg14, sizeof(*msg->field->map_seg14));

	return sizeof(*msg->field->map_seg14);
}

static int seglcd_remap(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
			size_t count, bool seg14)
{
	struct seglcd_field field = *msg->field;
	void *map;
	int ret;

	if (count != (seg14 ? sizeof(*field.map_seg14) : sizeof(*field.map_seg7)))
		return -EINVAL;

	map = kmemdup(buf, count, GFP_KERNEL);
	if (!map)
		return -ENOMEM;

	if (seg14)
		field.map_seg14 = map;
	else
		field.map_seg7 = map;
	seglcd_text_redraw(&field, draft->slots, draft->ram);

	ret = seglcd_commit(draft, 0);
	if (!ret) {
		msg->field->map_seg7 = field.map_seg7;
		msg->field->map_seg14 = field.map_seg14;
		swap(msg->maps[seg14], map);
	}
	kfree(map);

	return ret;
}

static int map_seg7_store(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
			  size_t count)
{
	return seglcd_remap(msg, draft, buf, count, false);
}

static int map_seg14_store(struct seglcd_message *msg, struct seglcd_draft *draft, const char *buf,
			   size_t count)
{
	return seglcd_remap(msg, draft, buf, count, true);
}

static const struct seglcd_field_op seglcd_field_ops[] = {
	{ "message", .any_bytes = true, .show = message_show, .store = message_store },
	{ "num_chars", .show = num_chars_show },
	{ "scroll_step_ms", .show = scroll_step_ms_show, .store = scroll_step_ms_store },
	{ "align", .show = align_show, .store = align_store },
	{ "overflow", .show = overflow_show, .store = overflow_store },
	{ "blink", .show = blink_show, .store = blink_store },
	{ "map_seg7", 7, .any_bytes = true, .show = map_seg7_show, .store = map_seg7_store },
	{ "map_seg14", 14, .any_bytes = true, .show = map_seg14_show, .store = map_seg14_store },
};

/* sysfs does not tell an attribute which directory it is in, so each field has its own. */
struct seglcd_field_attribute {
	struct device_attribute dev_attr;
	const struct seglcd_field_op *op;
	struct seglcd_message *msg;
};

struct seglcd_field_group {
	struct attribute_group group;
	struct attribute *list[ARRAY_SIZE(seglcd_field_ops) + 1];
	struct seglcd_field_attribute attrs[ARRAY_SIZE(seglcd_field_ops)];
};

static ssize_t seglcd_field_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd_field_attribute *a = container_of(attr, typeof(*a), dev_attr);

	CLASS(seglcd_draft, draft)(seglcd_of_device(dev), SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	return a->op->show(a->msg, buf);
}

static ssize_t seglcd_field_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct seglcd_field_attribute *a = container_of(attr, typeof(*a), dev_attr);

	if (!a->op->any_bytes && (count >= PAGE_SIZE || !seglcd_is_string(buf, count)))
		return -EINVAL;

	CLASS(seglcd_draft, draft)(seglcd_of_device(dev), SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	return a->op->store(a->msg, draft, buf, count) ?: count;
}

static bool seglcd_field_has(const struct seglcd_field *field, const struct seglcd_field_op *op)
{
	unsigned int x;

	for (x = 0; x < field->num_digits; x++)
		if (!op->num_strokes || op->num_strokes == field->digits[x].num_strokes)
			return true;

	return false;
}

static void seglcd_field_group_init(struct seglcd_field_group *g, struct seglcd_message *msg)
{
	unsigned int i, n = 0;

	for (i = 0; i < ARRAY_SIZE(seglcd_field_ops); i++) {
		const struct seglcd_field_op *op = &seglcd_field_ops[i];
		struct seglcd_field_attribute *a = &g->attrs[i];

		if (!seglcd_field_has(msg->field, op))
			continue;

		a->op = op;
		a->msg = msg;
		a->dev_attr.attr.name = op->name;
		a->dev_attr.attr.mode = op->store ? 0644 : 0444;
		a->dev_attr.show = seglcd_field_show;
		a->dev_attr.store = op->store ? seglcd_field_store : NULL;
		sysfs_attr_init(&a->dev_attr.attr);
		g->list[n++] = &a->dev_attr.attr;
	}
	g->group.name = msg->field->name;
	g->group.attrs = g->list;
}

int seglcd_messages_register(struct seglcd *lcd)
{
	const struct seglcd_info *info = seglcd_info(lcd);
	struct seglcd_field_group *groups;
	struct seglcd_messages *all;
	unsigned int i;

	if (!info->glass->num_fields)
		return 0;

	all = seglcd_messages_create(lcd);
	if (IS_ERR(all))
		return PTR_ERR(all);

	groups = devm_kcalloc(info->dev, info->glass->num_fields, sizeof(*groups), GFP_KERNEL);
	if (!groups)
		return -ENOMEM;

	for (i = 0; i < info->glass->num_fields; i++) {
		seglcd_field_group_init(&groups[i], seglcd_message_of(all, i));
		seglcd_add_group(lcd, &groups[i].group);
	}

	return 0;
}
