// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the settings. See Documentation/ABI. */

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "user/parse.h"
#include "sysfs.h"

#define MIN_REFRESH_MS	10

static struct seglcd_attribute *to_seglcd_attribute(struct attribute *attr)
{
	return container_of(attr, struct seglcd_attribute, dev_attr.attr);
}

ssize_t seglcd_attr_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd *lcd = to_seglcd(dev);

	guard(seglcd)(lcd);

	return to_seglcd_attribute(&attr->attr)->show(lcd, buf);
}

ssize_t seglcd_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct seglcd *lcd = to_seglcd(dev);

	/* A whole page is most likely the first piece of something longer. */
	if (count >= PAGE_SIZE || !seglcd_is_string(buf, count))
		return -EINVAL;

	guard(seglcd)(lcd);

	return to_seglcd_attribute(&attr->attr)->store(lcd, buf) ?: count;
}

/* A chip has the same fields at every duty. */
static bool seglcd_has(const struct seglcd *lcd, unsigned int field)
{
	return seglcd_has_control(&lcd->board.grids[0], field);
}

static int chip_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->board.chip->name);
}
static SEGLCD_ATTR_RO(chip, NULL);

/* How the glass is driven */

static const char *const seglcd_duties[SEGLCD_MAX_DUTY] = { "static", "1/2", "1/3", "1/4" };

static int duty_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_duties[seglcd_grid(lcd)->duty.commons - 1]);
}

static int duty_store(struct seglcd *lcd, const char *buf)
{
	int duty = seglcd_parse_choice(buf, seglcd_duties, SEGLCD_MAX_DUTY) + 1;
	const struct seglcd_board *board = &lcd->board;
	struct seglcd_state *draft = seglcd_edit(lcd);
	const struct seglcd_duty *mode = board->chip->duties;

	while (mode->commons && mode->commons != duty)
		mode++;
	if (!mode->commons)
		return -EINVAL;

	if (duty != draft->settings.grid->duty.commons) {
		if (board->own_layout || board->num_ports || lcd->glass.num_fields ||
		    lcd->glass.num_icons)
			return -EBUSY;

		draft->settings.grid = &board->grids[mode - board->chip->duties];
		bitmap_zero(draft->ram, SEGLCD_MAX_BITS);
	}

	return seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(duty, NULL);

static int duty_available_show(const struct seglcd *lcd, char *buf)
{
	int i, len = 0;

	for (i = 0; i < lcd->board.num_grids; i++)
		len += sysfs_emit_at(buf, len, "%s%s", i ? " " : "",
				     seglcd_duties[lcd->board.grids[i].duty.commons - 1]);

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
	return sysfs_emit(buf, "1/%u\n", lcd->state->settings.bias);
}

static int bias_store(struct seglcd *lcd, const char *buf)
{
	int index = seglcd_parse_choice(buf, seglcd_biases, ARRAY_SIZE(seglcd_biases));

	if (index < 0)
		return index;
	seglcd_edit(lcd)->settings.bias = index + 2;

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
	int len = seglcd_emit_frame(lcd, buf, 0, lcd->state->settings.frame);

	return len + sysfs_emit_at(buf, len, "\n");
}

static int frame_frequency_store(struct seglcd *lcd, const char *buf)
{
	u32 lowest, highest;
	u64 rate;

	seglcd_frame_reach(&lcd->board, &lowest, &highest);
	if (seglcd_parse_hundredths(buf, &rate) || rate < lowest || rate > highest)
		return -EINVAL;
	seglcd_edit(lcd)->settings.frame = seglcd_frame_nearest(&lcd->board, rate);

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
	return sysfs_emit(buf, "%u\n", seglcd_contrast_percent(lcd->state->settings.contrast));
}

static int contrast_store(struct seglcd *lcd, const char *buf)
{
	unsigned int lowest = seglcd_contrast_percent(lcd->board.chip->contrast_steps - 1);
	unsigned int percent;

	/* As with the frame frequency, more than a fifth too low is a mistake. */
	if (seglcd_parse_uint(buf, &percent) || percent > 100 || percent * 5 < lowest * 4)
		return -EINVAL;
	seglcd_edit(lcd)->settings.contrast = seglcd_contrast_nearest(&lcd->board, percent);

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
	return sysfs_emit(buf, "%d\n", lcd->state->settings.blank);
}

static int blank_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &seglcd_edit(lcd)->settings.blank) ?: seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(blank, NULL);

static bool seglcd_has_power_save(const struct seglcd *lcd)
{
	return seglcd_can_save_power(&lcd->board.grids[0]);
}

static int power_save_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->state->settings.power_save);
}

static int power_save_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &seglcd_edit(lcd)->settings.power_save) ?: seglcd_commit(lcd);
}
static SEGLCD_ATTR_RW(power_save, seglcd_has_power_save);

static bool seglcd_has_inh(const struct seglcd *lcd)
{
	return lcd->inh;
}

static int inhibit_show(const struct seglcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", lcd->state->settings.inhibit);
}

static int inhibit_store(struct seglcd *lcd, const char *buf)
{
	return seglcd_parse_bool(buf, &seglcd_edit(lcd)->settings.inhibit) ?: seglcd_commit(lcd);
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

const struct attribute_group *seglcd_groups[] = { &seglcd_group, &seglcd_ram_group, NULL };
