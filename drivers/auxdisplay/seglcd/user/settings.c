// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the settings. See Documentation/ABI. */

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "attribute.h"
#include "parse.h"
#include "user.h"

#define MIN_REFRESH_MS	10
#define MIN_BLINK_MS	50
#define MAX_BLINK_MS	60000
#define HOLD_MS		1000

/* A list is printed with a space after each item. This ends its line. */
static int seglcd_end_list(char *buf, int len)
{
	buf[len - 1] = '\n';

	return len;
}

static int chip_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%s\n", draft->info->caps->chip->name);
}
static SEGLCD_ATTR_RO(chip, NULL);

/* How the glass is driven */

static const char *const seglcd_duties[SEGLCD_MAX_COMMONS] = {
	"static", "1/2", "1/3", "1/4", "1/5", "1/6", "1/7", "1/8", "1/9", "1/10",
};

static int duty_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_duties[seglcd_extent(draft)->duty->commons - 1]);
}

static int duty_store(struct seglcd_draft *draft, const char *buf)
{
	int commons = seglcd_parse_choice(buf, seglcd_duties, SEGLCD_MAX_COMMONS) + 1;
	const struct seglcd_board *caps = draft->info->caps;

	if (commons <= 0 || !(seglcd_chip_commons(caps->chip) & BIT(commons)))
		return -EINVAL;
	if (commons == seglcd_extent(draft)->duty->commons)
		return 0;
	if (draft->info->duty_is_fixed)
		return -EBUSY;

	/* Every bit now drives another segment, so changing the duty clears the display. */
	draft->settings.duty = hweight16(seglcd_chip_commons(caps->chip) & (BIT(commons) - 1));
	bitmap_zero(draft->ram, SEGLCD_MAX_SEGMENTS);

	return 0;
}
static SEGLCD_ATTR_RW(duty, NULL, 0);

static int duty_available_show(const struct seglcd_draft *draft, char *buf)
{
	const struct seglcd_board *caps = draft->info->caps;
	int i, len = 0;

	for (i = 0; i < caps->num_grids; i++)
		len += sysfs_emit_at(buf, len, "%s ", seglcd_duties[caps->grids[i].duty->commons - 1]);

	return seglcd_end_list(buf, len);
}
static SEGLCD_ATTR_RO(duty_available, NULL);

static const char *const seglcd_biases[] = { "1/2", "1/3" };

static bool seglcd_offers_bias(const struct seglcd_info *info)
{
	return seglcd_has_bias(info->caps);
}

static int bias_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "1/%u\n", draft->settings.bias);
}

static int bias_store(struct seglcd_draft *draft, const char *buf)
{
	int index = seglcd_parse_choice(buf, seglcd_biases, ARRAY_SIZE(seglcd_biases));

	if (index < 0)
		return index;
	draft->settings.bias = index + 2;

	return 0;
}
static SEGLCD_ATTR_RW(bias, seglcd_offers_bias, 0);

static int bias_available_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%s %s\n", seglcd_biases[0], seglcd_biases[1]);
}
static SEGLCD_ATTR_RO(bias_available, seglcd_offers_bias);

static int seglcd_choose_step(const struct seglcd_steps *steps, u64 value, u8 *index)
{
	if (value < steps->lowest || value > steps->highest)
		return -EINVAL;
	*index = seglcd_nearest_step(steps, value);

	return 0;
}

static bool seglcd_has_frame(const struct seglcd_info *info)
{
	return info->caps->frame.count;
}

static int seglcd_emit_frames(char *buf, const u32 *rates, unsigned int count)
{
	int len = 0;

	for (; count; count--, rates++)
		len += sysfs_emit_at(buf, len, "%u.%02u ", *rates / SEGLCD_CENTI,
				     *rates % SEGLCD_CENTI);

	return seglcd_end_list(buf, len);
}

static int frame_frequency_show(const struct seglcd_draft *draft, char *buf)
{
	return seglcd_emit_frames(buf, &draft->info->caps->frame.values[draft->settings.frame], 1);
}

static int frame_frequency_store(struct seglcd_draft *draft, const char *buf)
{
	u64 rate;

	return seglcd_parse_hundredths(buf, &rate) ?:
	       seglcd_choose_step(&draft->info->caps->frame, rate, &draft->settings.frame);
}
static SEGLCD_ATTR_RW(frame_frequency, seglcd_has_frame, 0);

static int frame_frequency_available_show(const struct seglcd_draft *draft, char *buf)
{
	const struct seglcd_steps *steps = &draft->info->caps->frame;

	return seglcd_emit_frames(buf, steps->values, steps->count);
}
static SEGLCD_ATTR_RO(frame_frequency_available, seglcd_has_frame);

static bool seglcd_has_contrast(const struct seglcd_info *info)
{
	return info->caps->contrast.count;
}

static int contrast_show(const struct seglcd_draft *draft, char *buf)
{
	const struct seglcd_steps *steps = &draft->info->caps->contrast;

	return sysfs_emit(buf, "%u\n", steps->values[draft->settings.contrast]);
}

static int contrast_store(struct seglcd_draft *draft, const char *buf)
{
	unsigned int percent;

	return seglcd_parse_uint(buf, &percent) ?:
	       seglcd_choose_step(&draft->info->caps->contrast, percent, &draft->settings.contrast);
}
static SEGLCD_ATTR_RW(contrast, seglcd_has_contrast, 0);

static int contrast_available_show(const struct seglcd_draft *draft, char *buf)
{
	const struct seglcd_steps *steps = &draft->info->caps->contrast;
	int step = steps->count, len = 0;

	while (step--)
		len += sysfs_emit_at(buf, len, "%u ", steps->values[step]);

	return seglcd_end_list(buf, len);
}
static SEGLCD_ATTR_RO(contrast_available, seglcd_has_contrast);

/* Three ways to darken the glass */

static int blank_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%d\n", draft->settings.blank);
}

static int blank_store(struct seglcd_draft *draft, const char *buf)
{
	return seglcd_parse_bool(buf, &draft->settings.blank);
}
static SEGLCD_ATTR_RW(blank, NULL, 0);

static bool seglcd_offers_power_save(const struct seglcd_info *info)
{
	return seglcd_has_power_save(info->caps);
}

static int power_save_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%d\n", draft->settings.power_save);
}

static int power_save_store(struct seglcd_draft *draft, const char *buf)
{
	return seglcd_parse_bool(buf, &draft->settings.power_save);
}
static SEGLCD_ATTR_RW(power_save, seglcd_offers_power_save, 0);

static bool seglcd_has_inhibit(const struct seglcd_info *info)
{
	return info->has_inhibit;
}

static int inhibit_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%d\n", draft->settings.inhibit);
}

static int inhibit_store(struct seglcd_draft *draft, const char *buf)
{
	return seglcd_parse_bool(buf, &draft->settings.inhibit);
}
static SEGLCD_ATTR_RW(inhibit, seglcd_has_inhibit, SEGLCD_INH_SUFFICES);

/* When updates are sent */

static int hold_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%d\n", !!draft->hold_until);
}

static int hold_store(struct seglcd_draft *draft, const char *buf)
{
	bool hold;

	if (seglcd_parse_bool(buf, &hold))
		return -EINVAL;

	/* The hold lapses by itself, so that a script that dies cannot freeze the glass. */
	draft->hold_until = hold ? ktime_add_ms(ktime_get(), HOLD_MS) : 0;

	return 0;
}
static SEGLCD_ATTR_RW(hold, NULL, 0);

static int blink_ms_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%u\n", draft->blink_ms);
}

static int blink_ms_store(struct seglcd_draft *draft, const char *buf)
{
	if (seglcd_parse_uint(buf, &draft->blink_ms))
		return -EINVAL;

	return draft->blink_ms < MIN_BLINK_MS || draft->blink_ms > MAX_BLINK_MS ? -EINVAL : 0;
}
static SEGLCD_ATTR_RW(blink_ms, NULL, SEGLCD_STANDS);

static int refresh_ms_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%u\n", draft->refresh_ms);
}

static int refresh_ms_store(struct seglcd_draft *draft, const char *buf)
{
	if (seglcd_parse_uint(buf, &draft->refresh_ms))
		return -EINVAL;

	return draft->refresh_ms && draft->refresh_ms < MIN_REFRESH_MS ? -EINVAL : 0;
}
static SEGLCD_ATTR_RW(refresh_ms, NULL, SEGLCD_STANDS);

static int partial_updates_show(const struct seglcd_draft *draft, char *buf)
{
	return sysfs_emit(buf, "%d\n", draft->partial_updates);
}

static int partial_updates_store(struct seglcd_draft *draft, const char *buf)
{
	return seglcd_parse_bool(buf, &draft->partial_updates);
}
static SEGLCD_ATTR_RW(partial_updates, NULL, SEGLCD_STANDS);

static struct attribute *seglcd_settings_attrs[] = {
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
	&seglcd_attr_hold.dev_attr.attr,
	&seglcd_attr_blink_ms.dev_attr.attr,
	&seglcd_attr_refresh_ms.dev_attr.attr,
	&seglcd_attr_partial_updates.dev_attr.attr,
	NULL
};

static const struct attribute_group seglcd_settings_group = {
	.attrs = seglcd_settings_attrs,
	.is_visible = seglcd_attr_is_visible,
};

void seglcd_settings_register(struct seglcd *lcd)
{
	seglcd_add_group(lcd, &seglcd_settings_group);
}
