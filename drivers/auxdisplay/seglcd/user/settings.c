// SPDX-License-Identifier: GPL-2.0-only
/* The attributes for the settings. See Documentation/ABI. */

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "attribute.h"
#include "parse.h"
#include "user.h"

#define HOLD_MS	1000

/* A list is printed with a space after each item. This ends its line. */
static int seglcd_end_list(char *buf, int len)
{
	buf[len - 1] = '\n';

	return len;
}

static int chip_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%s\n", state->board->chip->name);
}

/* How the glass is driven */

static const char *const seglcd_duties[SEGLCD_MAX_COMMONS] = {
	"static", "1/2", "1/3", "1/4", "1/5", "1/6", "1/7", "1/8", "1/9", "1/10",
};

static int duty_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_duties[seglcd_grid_of(state)->duty->commons - 1]);
}

static int duty_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	int commons = seglcd_parse_choice(buf, seglcd_duties, SEGLCD_MAX_COMMONS) + 1;
	const struct seglcd_board *board = draft->board;

	if (commons <= 0 || !(seglcd_chip_commons(board->chip) & BIT(commons)))
		return -EINVAL;
	if (commons == seglcd_grid_of(draft)->duty->commons)
		return 0;

	/* What the tree says of a layout, of ports or of glass holds at one duty only. */
	if (board->own_layout || board->num_ports || board->glass.num_fields ||
	    board->glass.num_icons)
		return -EBUSY;

	/* Every bit now drives another segment, so changing the duty clears the display. */
	draft->settings.duty = hweight16(seglcd_chip_commons(board->chip) & (BIT(commons) - 1));
	bitmap_zero(draft->ram, SEGLCD_MAX_SEGMENTS);

	return 0;
}

static int duty_available_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	const struct seglcd_board *board = state->board;
	int i, len = 0;

	for (i = 0; i < board->num_grids; i++)
		len += sysfs_emit_at(buf, len, "%s ",
				     seglcd_duties[board->grids[i].duty->commons - 1]);

	return seglcd_end_list(buf, len);
}

static const char *const seglcd_biases[] = { "1/2", "1/3" };

static int bias_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "1/%u\n", state->settings.bias);
}

static int bias_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	int index = seglcd_parse_choice(buf, seglcd_biases, ARRAY_SIZE(seglcd_biases));

	if (index < 0)
		return index;
	draft->settings.bias = index + 2;

	return 0;
}

static int bias_available_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%s %s\n", seglcd_biases[0], seglcd_biases[1]);
}

static int seglcd_choose_step(const struct seglcd_steps *steps, u64 value, u8 *index)
{
	if (value < steps->lowest || value > steps->highest)
		return -EINVAL;
	*index = seglcd_nearest_step(steps, value);

	return 0;
}

static bool frame_present(const struct seglcd_board *board)
{
	return board->frame.count;
}

static int seglcd_emit_frames(char *buf, const u32 *rates, unsigned int count)
{
	int len = 0;

	for (; count; count--, rates++)
		len += sysfs_emit_at(buf, len, "%u.%02u ", *rates / SEGLCD_CENTI,
				     *rates % SEGLCD_CENTI);

	return seglcd_end_list(buf, len);
}

static int frame_frequency_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return seglcd_emit_frames(buf, &state->board->frame.values[state->settings.frame], 1);
}

static int frame_frequency_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	u64 rate;

	if (seglcd_parse_hundredths(buf, &rate))
		return -EINVAL;

	return seglcd_choose_step(&draft->board->frame, rate, &draft->settings.frame);
}

static int frame_frequency_available_show(const struct seglcd_state *state, unsigned int arg,
					  char *buf)
{
	const struct seglcd_steps *steps = &state->board->frame;

	return seglcd_emit_frames(buf, steps->values, steps->count);
}

static bool contrast_present(const struct seglcd_board *board)
{
	return board->contrast.count;
}

static int contrast_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	const struct seglcd_steps *steps = &state->board->contrast;

	return sysfs_emit(buf, "%u\n", steps->values[state->settings.contrast]);
}

static int contrast_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	unsigned int percent;

	if (seglcd_parse_uint(buf, &percent))
		return -EINVAL;

	return seglcd_choose_step(&draft->board->contrast, percent, &draft->settings.contrast);
}

static int contrast_available_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	const struct seglcd_steps *steps = &state->board->contrast;
	int step = steps->count, len = 0;

	while (step--)
		len += sysfs_emit_at(buf, len, "%u ", steps->values[step]);

	return seglcd_end_list(buf, len);
}

/* The switches. The argument of each is its offset in the state. */

static int switch_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	const bool *on = (const void *)state + arg;

	return sysfs_emit(buf, "%d\n", *on);
}

static int switch_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	return seglcd_parse_bool(buf, (void *)draft + arg);
}

#define SEGLCD_ATTR_SWITCH(_name, _member, ...) \
	SEGLCD_ATTR_AS(_name, switch, .arg = offsetof(struct seglcd_state, _member), __VA_ARGS__)

static bool inhibit_present(const struct seglcd_board *board)
{
	return board->power.has_inh;
}

/* When updates are sent */

static int hold_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%d\n", !!state->hold_until);
}

static int hold_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	bool hold;

	if (seglcd_parse_bool(buf, &hold))
		return -EINVAL;

	/* The hold lapses by itself, so that a script that dies cannot freeze the glass. */
	draft->hold_until = hold ? ktime_add_ms(ktime_get_boottime(), HOLD_MS) : 0;

	return 0;
}

static int blink_ms_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->blink_ms);
}

static int blink_ms_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	if (seglcd_parse_uint(buf, &draft->blink_ms) ||
	    draft->blink_ms < SEGLCD_MIN_BLINK_MS || draft->blink_ms > SEGLCD_MAX_BLINK_MS)
		return -EINVAL;

	return 0;
}

static int refresh_ms_show(const struct seglcd_state *state, unsigned int arg, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->refresh_ms);
}

static int refresh_ms_store(struct seglcd_state *draft, unsigned int arg, const char *buf)
{
	if (seglcd_parse_uint(buf, &draft->refresh_ms))
		return -EINVAL;

	return draft->refresh_ms && draft->refresh_ms < SEGLCD_MIN_REFRESH_MS ? -EINVAL : 0;
}

static struct attribute *seglcd_settings_attrs[] = {
	SEGLCD_ATTR_RO(chip),
	SEGLCD_ATTR_RW(duty),
	SEGLCD_ATTR_RO(duty_available),
	SEGLCD_ATTR_RW(bias, .present = seglcd_has_bias),
	SEGLCD_ATTR_RO(bias_available, .present = seglcd_has_bias),
	SEGLCD_ATTR_RW(frame_frequency, .present = frame_present),
	SEGLCD_ATTR_RO(frame_frequency_available, .present = frame_present),
	SEGLCD_ATTR_RW(contrast, .present = contrast_present),
	SEGLCD_ATTR_RO(contrast_available, .present = contrast_present),
	SEGLCD_ATTR_SWITCH(blank, settings.blank),
	SEGLCD_ATTR_SWITCH(power_save, settings.power_save, .present = seglcd_has_power_save),
	SEGLCD_ATTR_SWITCH(inhibit, settings.inhibit, .present = inhibit_present),
	SEGLCD_ATTR_SWITCH(lamp_test, lamp_test),
	SEGLCD_ATTR_RW(hold),
	SEGLCD_ATTR_RW(blink_ms, .no_bus = true),
	SEGLCD_ATTR_RW(refresh_ms, .no_bus = true),
	SEGLCD_ATTR_SWITCH(partial_updates, partial_updates, .no_bus = true),
	NULL
};

static umode_t seglcd_setting_is_visible(struct kobject *kobj, struct attribute *plain, int n)
{
	const struct seglcd_board *board = to_seglcd(kobj_to_dev(kobj))->board;
	const struct seglcd_attribute *attr = to_seglcd_attribute(plain);

	return !attr->present || attr->present(board) ? plain->mode : 0;
}

const struct attribute_group seglcd_settings_group = {
	.attrs = seglcd_settings_attrs,
	.is_visible = seglcd_setting_is_visible,
};
