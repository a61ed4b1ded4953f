// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of a display, apart from text. See Documentation/ABI. */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "parse.h"
#include "seglcd.h"

#define MIN_REFRESH_MS	10

/**
 * struct seglcd_attribute - an attribute; its callbacks run under the lock
 * @dev_attr: name and mode
 * @present: whether a display has it; NULL if all do
 * @show: prints it
 * @store: changes the display as the string asks, or changes nothing
 */
struct seglcd_attribute {
	struct device_attribute dev_attr;
	bool (*present)(const struct seglcd *lcd);
	int (*show)(const struct seglcd *lcd, char *buf);
	int (*store)(struct seglcd *lcd, const char *buf);
};

static struct seglcd_attribute *to_seglcd_attribute(struct attribute *attr)
{
	return container_of(attr, struct seglcd_attribute, dev_attr.attr);
}

static ssize_t seglcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd *lcd = to_seglcd(dev);

	guard(seglcd)(lcd);

	return to_seglcd_attribute(&attr->attr)->show(lcd, buf);
}

static ssize_t seglcd_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct seglcd *lcd = to_seglcd(dev);

	/* A whole page is most likely the first piece of something longer. */
	if (count >= PAGE_SIZE || !seglcd_is_string(buf, count))
		return -EINVAL;

	guard(seglcd)(lcd);

	return to_seglcd_attribute(&attr->attr)->store(lcd, buf) ?: count;
}

#define SEGLCD_ATTR(_name, _mode, _present, _show, _store)			\
	struct seglcd_attribute seglcd_attr_##_name = {				\
		.dev_attr = __ATTR(_name, _mode, seglcd_show, seglcd_store),	\
		.present = _present,						\
		.show = _show,							\
		.store = _store,						\
	}
#define SEGLCD_ATTR_RW(name, present)	SEGLCD_ATTR(name, 0644, present, name##_show, name##_store)
#define SEGLCD_ATTR_RO(name, present)	SEGLCD_ATTR(name, 0444, present, name##_show, NULL)
#define SEGLCD_ATTR_WO(name, present)	SEGLCD_ATTR(name, 0200, present, NULL, name##_store)

static const struct seglcd_scheme *seglcd_scheme(const struct seglcd *lcd)
{
	return lcd->state->ctl.scheme;
}

/* A chip has the same fields at every duty. */
static bool seglcd_has(const struct seglcd *lcd, unsigned int field)
{
	return seglcd_has_field(&lcd->board.schemes[0], field);
}

static int chip_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->board.chip->name);
}
static SEGLCD_ATTR_RO(chip, NULL);

static int num_segments_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", seglcd_scheme(lcd)->num_segments);
}
static SEGLCD_ATTR_RO(num_segments, NULL);

/* The picture */

/* Commits a draft whose RAM has been written, without the bits that miss the glass. */
static int seglcd_commit_ram(struct seglcd *lcd, struct seglcd_state *draft)
{
	const struct seglcd_scheme *scheme = draft->ctl.scheme;

	bitmap_clear(draft->ram, 0, scheme->glass_start);
	bitmap_clear(draft->ram, scheme->glass_end, SEGLCD_MAX_BITS - scheme->glass_end);

	return seglcd_commit(lcd);
}

static int seglcd_commit_picture(struct seglcd *lcd, struct seglcd_state *draft)
{
	int ret;

	memset(draft->cells, 0, lcd->glass.num_cells * sizeof(*draft->cells));
	ret = seglcd_commit_ram(lcd, draft);
	if (!ret)
		seglcd_messages_forget(lcd, ULONG_MAX);

	return ret;
}

static int ram_show(const struct seglcd *lcd, char *buf)
{
	unsigned int bit;
	int len = 0;

	for (bit = 0; bit < seglcd_scheme(lcd)->num_segments; bit += BITS_PER_BYTE)
		len += sysfs_emit_at(buf, len, "%02lx", bitmap_get_value8(lcd->state->ram, bit));

	return len + sysfs_emit_at(buf, len, "\n");
}

static int ram_store(struct seglcd *lcd, const char *buf)
{
	unsigned int num_segments = seglcd_scheme(lcd)->num_segments;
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

	return seglcd_parse_list(buf, bits, seglcd_scheme(lcd)->num_segments);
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

/* How the glass is driven */

static const char *const seglcd_duties[SEGLCD_MAX_DUTY] = { "static", "1/2", "1/3", "1/4" };

static int duty_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_duties[seglcd_scheme(lcd)->mode.duty - 1]);
}

static int duty_store(struct seglcd *lcd, const char *buf)
{
	int duty = seglcd_parse_choice(buf, seglcd_duties, SEGLCD_MAX_DUTY) + 1;
	const struct seglcd_board *board = &lcd->board;
	struct seglcd_state *draft = seglcd_edit(lcd);
	const struct seglcd_mode *mode = board->chip->modes;

	while (mode->duty && mode->duty != duty)
		mode++;
	if (!mode->duty)
		return -EINVAL;

	if (duty != draft->ctl.scheme->mode.duty) {
		if (board->own_layout || board->num_ports || lcd->glass.num_rows ||
		    lcd->glass.num_icons)
			return -EBUSY;

		draft->ctl.scheme = &board->schemes[mode - board->chip->modes];
		bitmap_zero(draft->ram, SEGLCD_MAX_BITS);
	}

	return seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(duty, NULL);

static int duty_available_show(const struct seglcd *lcd, char *buf)
{
	int i, len = 0;

	for (i = 0; i < lcd->board.num_schemes; i++)
		len += sysfs_emit_at(buf, len, "%s%s", i ? " " : "",
				     seglcd_duties[lcd->board.schemes[i].mode.duty - 1]);

	return len + sysfs_emit_at(buf, len, "\n");
}
static SEGLCD_ATTR_RO(duty_available, NULL);

static const char *const seglcd_biases[] = { "1/2", "1/3" };

static bool seglcd_has_bias(const struct seglcd *lcd)
{
	return seglcd_has(lcd, SEGLCD_FIELD_DR);
}

static int bias_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "1/%u\n", lcd->state->ctl.bias);
}

static int bias_store(struct seglcd *lcd, const char *buf)
{
	int index = seglcd_parse_choice(buf, seglcd_biases, ARRAY_SIZE(seglcd_biases));

	if (index < 0)
		return index;
	seglcd_edit(lcd)->ctl.bias = index + 2;

	return seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(bias, seglcd_has_bias);

static int bias_available_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s %s\n", seglcd_biases[0], seglcd_biases[1]);
}
static SEGLCD_ATTR_RO(bias_available, seglcd_has_bias);

static bool seglcd_has_frame(const struct seglcd *lcd)
{
	return seglcd_frame_count(&lcd->board);
}

static int seglcd_emit_frame(const struct seglcd *lcd, char *buf, int at, unsigned int index)
{
	u32 rate = seglcd_frame_rate(&lcd->board, index);

	return sysfs_emit_at(buf, at, "%s%u.%02u", at ? " " : "", rate / SEGLCD_CENTI,
			     rate % SEGLCD_CENTI);
}

static int frame_frequency_show(const struct seglcd *lcd, char *buf)
{
	int len = seglcd_emit_frame(lcd, buf, 0, lcd->state->ctl.frame);

	return len + sysfs_emit_at(buf, len, "\n");
}

static int frame_frequency_store(struct seglcd *lcd, const char *buf)
{
	u32 lowest, highest;
	u64 rate;

	seglcd_frame_reach(&lcd->board, &lowest, &highest);
	if (seglcd_parse_hundredths(buf, &rate) || rate < lowest || rate > highest)
		return -EINVAL;
	seglcd_edit(lcd)->ctl.frame = seglcd_frame_nearest(&lcd->board, rate);

	return seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(frame_frequency, seglcd_has_frame);

static int frame_frequency_available_show(const struct seglcd *lcd, char *buf)
{
	int i, len = 0;

	for (i = 0; i < seglcd_frame_count(&lcd->board); i++)
		len += seglcd_emit_frame(lcd, buf, len, i);

	return len + sysfs_emit_at(buf, len, "\n");
}
static SEGLCD_ATTR_RO(frame_frequency_available, seglcd_has_frame);

static bool seglcd_has_contrast(const struct seglcd *lcd)
{
	return seglcd_has(lcd, SEGLCD_FIELD_CT);
}

static int contrast_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", seglcd_contrast_percent(lcd->state->ctl.contrast));
}

static int contrast_store(struct seglcd *lcd, const char *buf)
{
	unsigned int lowest = seglcd_contrast_percent(lcd->board.chip->contrast_steps - 1);
	unsigned int percent;

	/* As with the frame frequency, more than a fifth too low is a mistake. */
	if (seglcd_parse_uint(buf, &percent) || percent > 100 || percent * 5 < lowest * 4)
		return -EINVAL;
	seglcd_edit(lcd)->ctl.contrast = seglcd_contrast_nearest(&lcd->board, percent);

	return seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(contrast, seglcd_has_contrast);

static int contrast_available_show(const struct seglcd *lcd, char *buf)
{
	int step = lcd->board.chip->contrast_steps, len = 0;

	while (step--)
		len += sysfs_emit_at(buf, len, "%s%u", len ? " " : "",
				     seglcd_contrast_percent(step));

	return len + sysfs_emit_at(buf, len, "\n");
}
static SEGLCD_ATTR_RO(contrast_available, seglcd_has_contrast);

static int blank_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->state->ctl.blank);
}

static int blank_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &seglcd_edit(lcd)->ctl.blank) ?: seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(blank, NULL);

static bool seglcd_has_power_save(const struct seglcd *lcd)
{
	return seglcd_has(lcd, SEGLCD_FIELD_BU) || seglcd_has(lcd, SEGLCD_FIELD_S);
}

static int power_save_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->state->ctl.power_save);
}

static int power_save_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &seglcd_edit(lcd)->ctl.power_save) ?: seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(power_save, seglcd_has_power_save);

static bool seglcd_has_inh(const struct seglcd *lcd)
{
	return lcd->inh;
}

static int inhibit_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->state->ctl.inhibit);
}

static int inhibit_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &seglcd_edit(lcd)->ctl.inhibit) ?: seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(inhibit, seglcd_has_inh);

/* When updates are sent */

static int refresh_ms_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->refresh_ms);
}

static int refresh_ms_store(struct seglcd *lcd, const char *buf)
{
	unsigned int ms;

	if (seglcd_parse_uint(buf, &ms) || (ms && ms < MIN_REFRESH_MS))
		return -EINVAL;
	seglcd_set_refresh(lcd, ms);

	return 0;
}
static SEGLCD_ATTR_RW(refresh_ms, NULL);

static int partial_updates_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->partial_updates);
}

static int partial_updates_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &lcd->partial_updates);
}
static SEGLCD_ATTR_RW(partial_updates, NULL);

static struct attribute *seglcd_attrs[] = {
	&seglcd_attr_chip.dev_attr.attr,
	&seglcd_attr_num_segments.dev_attr.attr,
	&seglcd_attr_ram.dev_attr.attr,
	&seglcd_attr_segments.dev_attr.attr,
	&seglcd_attr_segments_set.dev_attr.attr,
	&seglcd_attr_segments_clear.dev_attr.attr,
	&seglcd_attr_duty.dev_attr.attr,
	&seglcd_attr_duty_available.dev_attr.attr,
	&seglcd_attr_bias.dev_attr.attr,
	&seglcd_attr_bias_available.dev_attr.attr,
	&seglcd_attr_frame_frequency.dev_attr.attr,
	&seglcd_attr_frame_frequency_available.dev_attr.attr,
	&seglcd_attr_contrast.dev_attr.attr,
	&seglcd_attr_contrast_available.dev_attr.attr,
	&seglcd_attr_blank.dev_attr.attr,
	&seglcd_attr_power_save.dev_attr.attr,
	&seglcd_attr_inhibit.dev_attr.attr,
	&seglcd_attr_refresh_ms.dev_attr.attr,
	&seglcd_attr_partial_updates.dev_attr.attr,
	NULL
};

static umode_t seglcd_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct seglcd_attribute *a = to_seglcd_attribute(attr);

	return !a->present || a->present(to_seglcd(kobj_to_dev(kobj))) ? attr->mode : 0;
}

static const struct attribute_group seglcd_group = {
	.attrs = seglcd_attrs,
	.is_visible = seglcd_is_visible,
};

const struct attribute_group *seglcd_groups[] = { &seglcd_group, NULL };
