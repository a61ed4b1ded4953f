// SPDX-License-Identifier: GPL-2.0-only
/* Each field's message and scroller, with the attributes of the kernel's linedisp. */

#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "user/parse.h"
#include "seglcd.h"

#define DEFAULT_STEP_MS	500

enum {
	ATTR_MESSAGE,
	ATTR_NUM_CHARS,
	ATTR_SCROLL_STEP_MS,
	ATTR_MAP_SEG7,
	ATTR_MAP_SEG14,
	NUM_ATTRS
};

/**
 * struct seglcd_message - the text of one field, protected by the display's lock
 * @lcd: the display
 * @field: the field
 * @text: as it was written, or NULL
 * @len: its length
 * @start: the byte that is leftmost on the glass
 * @overflows: it does not fit
 * @step_ms: time between scroll steps; 0 holds it still
 * @maps: the 7- and 14-segment maps that the user gave, if any
 * @scroll_work: makes one step
 * @attrs: the field's copies of the attributes, each pointing back here
 * @list: those of @attrs that the field has
 * @group: their directory
 */
struct seglcd_message {
	struct seglcd *lcd;
	struct seglcd_field *field;
	char *text;
	size_t len;
	size_t start;
	bool overflows;
	unsigned int step_ms;
	void *maps[2];
	struct delayed_work scroll_work;
	struct dev_ext_attribute attrs[NUM_ATTRS];
	struct attribute *list[NUM_ATTRS + 1];
	struct attribute_group group;
};

static struct seglcd_message *to_message(struct device_attribute *attr)
{
	return container_of(attr, struct dev_ext_attribute, attr)->var;
}

static bool seglcd_scrolls(const struct seglcd_message *msg)
{
	return msg->overflows && msg->step_ms;
}

static void seglcd_schedule_step(struct seglcd_message *msg)
{
	if (seglcd_scrolls(msg))
		mod_delayed_work(seglcd_wq, &msg->scroll_work, msecs_to_jiffies(msg->step_ms));
	else
		cancel_delayed_work(&msg->scroll_work);
}

static void seglcd_scroll_work(struct work_struct *work)
{
	struct seglcd_message *msg = container_of(work, struct seglcd_message, scroll_work.work);
	struct seglcd *lcd = msg->lcd;

	guard(seglcd)(lcd);

	/* A writer that got the lock first has stopped the scroller or set it anew. */
	if (!seglcd_scrolls(msg) || delayed_work_pending(&msg->scroll_work))
		return;

	msg->start = seglcd_text_step(msg->field, msg->text, msg->len, msg->start);
	seglcd_text_place(msg->field, lcd->state->slots, msg->text, msg->len, msg->start, 0);
	seglcd_text_draw(msg->field, lcd->state->slots, lcd->state->ram);
	seglcd_sync(lcd);
	seglcd_schedule_step(msg);
}

static void seglcd_set_text(struct seglcd_message *msg, char *text, size_t len, bool overflows)
{
	lockdep_assert_held(&msg->lcd->lock);

	kfree(msg->text);
	msg->text = text;
	msg->len = len;
	msg->start = 0;
	msg->overflows = overflows;
	seglcd_schedule_step(msg);
}

/* Empties the messages of a mask of fields, which something else has drawn over. */
void seglcd_messages_forget(struct seglcd *lcd, unsigned long fields)
{
	unsigned int i;

	for_each_set_bit(i, &fields, lcd->glass.num_fields)
		seglcd_set_text(&lcd->messages[i], NULL, 0, false);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd_message *msg = to_message(attr);

	guard(seglcd)(msg->lcd);

	return sysfs_emit(buf, "%s\n", msg->text ?: "");
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct seglcd_message *msg = to_message(attr);
	size_t len = strnlen(buf, count);
	struct seglcd_state *draft;
	bool overflows;
	char *text;
	int ret;

	if (!seglcd_is_string(buf, count))
		return -EINVAL;

	/* sysfs cuts a longer write at a page, and would bring the rest as a new message. */
	if (count >= PAGE_SIZE && buf[count - 1] != '\n')
		return -EMSGSIZE;

	if (len && buf[len - 1] == '\n')
		len--;
	if (len && buf[len - 1] == '\r')
		len--;

	text = kmemdup_nul(buf, len, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	guard(seglcd)(msg->lcd);

	draft = seglcd_edit(msg->lcd);
	overflows = seglcd_text_place(msg->field, draft->slots, text, len, 0, 0);
	seglcd_text_draw(msg->field, draft->slots, draft->ram);

	ret = seglcd_commit(msg->lcd);
	if (ret) {
		kfree(text);
		return ret;
	}
	seglcd_set_text(msg, text, len, overflows);

	return count;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_message(attr)->field->num_digits);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd_message *msg = to_message(attr);

	guard(seglcd)(msg->lcd);

	return sysfs_emit(buf, "%u\n", msg->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct seglcd_message *msg = to_message(attr);
	unsigned int ms;

	if (count >= PAGE_SIZE || !seglcd_is_string(buf, count) || seglcd_parse_uint(buf, &ms))
		return -EINVAL;

	guard(seglcd)(msg->lcd);

	msg->step_ms = ms;
	seglcd_schedule_step(msg);

	return count;
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd_field *field = to_message(attr)->field;

	guard(seglcd)(to_seglcd(dev));
	memcpy(buf, field->map_seg7, sizeof(*field->map_seg7));

	return sizeof(*field->map_seg7);
}

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd_field *field = to_message(attr)->field;

	guard(seglcd)(to_seglcd(dev));
	memcpy(buf, field->map_seg14, sizeof(*field->map_seg14));

	return sizeof(*field->map_seg14);
}

static ssize_t map_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct seglcd_message *msg = to_message(attr);
	bool seg14 = attr == &msg->attrs[ATTR_MAP_SEG14].attr;
	struct seglcd_state *draft;
	struct seglcd_field field;
	void *map;
	int ret;

	if (count != (seg14 ? sizeof(*field.map_seg14) : sizeof(*field.map_seg7)))
		return -EINVAL;

	map = kmemdup(buf, count, GFP_KERNEL);
	if (!map)
		return -ENOMEM;

	guard(seglcd)(msg->lcd);

	field = *msg->field;
	if (seg14)
		field.map_seg14 = map;
	else
		field.map_seg7 = map;

	draft = seglcd_edit(msg->lcd);
	seglcd_text_redraw(&field, draft->slots, draft->ram);

	ret = seglcd_commit(msg->lcd);
	if (!ret) {
		msg->field->map_seg7 = field.map_seg7;
		msg->field->map_seg14 = field.map_seg14;
		swap(msg->maps[seg14], map);
	}
	kfree(map);

	return ret ?: count;
}

static const struct device_attribute seglcd_message_attrs[NUM_ATTRS] = {
	[ATTR_MESSAGE] = __ATTR(message, 0644, message_show, message_store),
	[ATTR_NUM_CHARS] = __ATTR(num_chars, 0444, num_chars_show, NULL),
	[ATTR_SCROLL_STEP_MS] = __ATTR(scroll_step_ms, 0644, scroll_step_ms_show,
				       scroll_step_ms_store),
	[ATTR_MAP_SEG7] = __ATTR(map_seg7, 0644, map_seg7_show, map_store),
	[ATTR_MAP_SEG14] = __ATTR(map_seg14, 0644, map_seg14_show, map_store),
};

static void seglcd_message_init(struct seglcd_message *msg, struct seglcd *lcd,
				struct seglcd_field *field)
{
	unsigned long present = GENMASK(ATTR_SCROLL_STEP_MS, 0);
	unsigned int i, n = 0;

	msg->lcd = lcd;
	msg->field = field;
	msg->step_ms = DEFAULT_STEP_MS;
	INIT_DELAYED_WORK(&msg->scroll_work, seglcd_scroll_work);

	for (i = 0; i < field->num_digits; i++)
		present |= BIT(field->digits[i].num_strokes == SEGLCD_MAX_STROKES ? ATTR_MAP_SEG14 :
										  ATTR_MAP_SEG7);

	for_each_set_bit(i, &present, NUM_ATTRS) {
		msg->attrs[i] = (struct dev_ext_attribute){ seglcd_message_attrs[i], msg };
		sysfs_attr_init(&msg->attrs[i].attr.attr);
		msg->list[n++] = &msg->attrs[i].attr.attr;
	}
	msg->group.name = field->name;
	msg->group.attrs = msg->list;
}

static void seglcd_messages_release(void *data)
{
	struct seglcd *lcd = data;
	unsigned int i;

	for (i = 0; i < lcd->glass.num_fields; i++) {
		struct seglcd_message *msg = &lcd->messages[i];

		cancel_delayed_work_sync(&msg->scroll_work);
		kfree(msg->text);
		kfree(msg->maps[0]);
		kfree(msg->maps[1]);
	}
	kfree(lcd->messages);
}

/* Gives the class device, which has yet to be added, a group for each field. */
int seglcd_messages_init(struct seglcd *lcd)
{
	unsigned int i, num_fields = lcd->glass.num_fields;

	lcd->messages = kcalloc(num_fields, sizeof(*lcd->messages), GFP_KERNEL);
	if (!lcd->messages)
		return -ENOMEM;

	for (i = 0; i < num_fields; i++) {
		seglcd_message_init(&lcd->messages[i], lcd, &lcd->glass.fields[i]);
		lcd->groups[i] = &lcd->messages[i].group;
	}
	lcd->dev.groups = lcd->groups;

	return devm_add_action_or_reset(lcd->parent, seglcd_messages_release, lcd);
}
