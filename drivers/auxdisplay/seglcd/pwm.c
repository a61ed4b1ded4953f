// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ports as PWMs.
 *
 * Limitations:
 * - All ports share one period, and there are three channels for duties other
 *   than 0 % and 100 %.
 * - The polarity is fixed. A disabled port is low.
 * - Modulated ports are low in power save, and all are while INH is asserted.
 * - The datasheets do not say whether a running period is completed.
 */

#include <linux/math64.h>
#include <linux/module.h>
#include <linux/pwm.h>

#include "compat.h"
#include "seglcd.h"

static u32 seglcd_period_ns(const struct seglcd_board *board, unsigned int index)
{
	return DIV_ROUND_UP_ULL((u64)board->chip->pwm.values[index] * NSEC_PER_SEC,
				board->clock_hz);
}

/*
 * Cut to whole nanoseconds, as consumers cut their share of the period: half of
 * 4266667 ns, which they give as 2133333, is 32 steps and not 31.
 */
static u32 seglcd_duty_ns(u32 period_ns, unsigned int level)
{
	return (u64)period_ns * level / SEGLCD_PORT_HIGH;
}

/* Sets the longest period, and then duty, that are no longer than those asked for. */
static int seglcd_pwm_round(const struct seglcd *lcd, struct seglcd_settings *settings,
			    unsigned int port, const struct pwm_state *state)
{
	unsigned int index = 0, level = SEGLCD_PORT_HIGH;
	bool steady = !state->duty_cycle || state->duty_cycle == state->period;
	const struct seglcd_board *board = &lcd->board;
	u32 period_ns;

	while (index + 1 < board->chip->pwm.count && seglcd_period_ns(board, index) > state->period)
		index++;

	/* At resume, the first port to go on must leave a period that suits the next. */
	if (lcd->ports_paused & ~BIT(port) && (steady || index < settings->pwm_period))
		index = settings->pwm_period;
	if (!(seglcd_modulating(settings) & ~BIT(port)))
		settings->pwm_period = index;
	period_ns = seglcd_period_ns(board, settings->pwm_period);

	/* A steady level fits any period. */
	if (steady) {
		settings->ports[port] = state->duty_cycle ? SEGLCD_PORT_HIGH : 0;
		return 0;
	}

	if (period_ns > state->period)
		return seglcd_period_ns(board, index) > state->period ? -EINVAL : -EBUSY;

	while (seglcd_duty_ns(period_ns, level) > state->duty_cycle)
		level--;
	settings->ports[port] = level;

	return 0;
}

static int seglcd_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			    const struct pwm_state *state)
{
	struct seglcd *lcd = pwmchip_get_drvdata(chip);
	struct seglcd_settings *settings;
	int ret = 0;

	if (state->polarity != PWM_POLARITY_NORMAL)
		return -EINVAL;

	guard(seglcd)(lcd);

	settings = &seglcd_edit(lcd)->settings;
	if (state->enabled)
		ret = seglcd_pwm_round(lcd, settings, pwm->hwpwm, state);
	else
		settings->ports[pwm->hwpwm] = 0;

	ret = ret ?: seglcd_commit(lcd);
	if (!ret && state->enabled)
		__clear_bit(pwm->hwpwm, &lcd->ports_paused);

	/* pwm-backlight drops the error, which would leave no trace. */
	if (ret == -EBUSY)
		dev_warn_ratelimited(lcd->parent,
				     "P%u: cannot give %llu of %llu ns: the ports share one period and %u duties\n",
				     pwm->hwpwm + 1, state->duty_cycle, state->period,
				     SEGLCD_PWM_CHANNELS);

	return ret;
}

/* Returns what the pin does, which may be less than what it was asked to. */
static unsigned int seglcd_pin_level(const struct seglcd *lcd, unsigned int port)
{
	const struct seglcd_settings *settings = &lcd->state->settings;
	unsigned int level = settings->ports[port];

	if (!lcd->link.powered || settings->inhibit || (settings->power_save && seglcd_modulates(level)))
		return 0;

	return level;
}

static int seglcd_pwm_get_state(struct pwm_chip *chip, struct pwm_device *pwm,
				struct pwm_state *state)
{
	struct seglcd *lcd = pwmchip_get_drvdata(chip);
	unsigned int level;

	guard(seglcd)(lcd);

	level = seglcd_pin_level(lcd, pwm->hwpwm);
	state->enabled = level;
	state->polarity = PWM_POLARITY_NORMAL;
	state->period = seglcd_period_ns(&lcd->board, lcd->state->settings.pwm_period);
	state->duty_cycle = seglcd_duty_ns(state->period, level);

	return 0;
}

static int seglcd_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct seglcd *lcd = pwmchip_get_drvdata(chip);
	int ret;

	ret = seglcd_port_claim(lcd, pwm->hwpwm);
	if (ret)
		return ret;

	guard(seglcd)(lcd);

	/* The new user is told that a silenced port is disabled, so it must not wake up. */
	lcd->state->settings.ports[pwm->hwpwm] = seglcd_pin_level(lcd, pwm->hwpwm);
	seglcd_sync(lcd);

	return 0;
}

static void seglcd_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct seglcd *lcd = pwmchip_get_drvdata(chip);

	scoped_guard(seglcd, lcd)
		__clear_bit(pwm->hwpwm, &lcd->ports_paused);
	seglcd_port_release(lcd, pwm->hwpwm);
}

static const struct pwm_ops seglcd_pwm_ops = {
	.request = seglcd_pwm_request,
	.free = seglcd_pwm_free,
	.apply = seglcd_pwm_apply,
	.get_state = seglcd_pwm_get_state,
	SEGLCD_PWM_OWNER
};

int seglcd_pwm_register(struct seglcd *lcd)
{
	struct pwm_chip *chip;
	int ret;

	if (!seglcd_has_pwm(&lcd->board))
		return 0;

	chip = devm_pwmchip_alloc(lcd->parent, lcd->board.num_ports, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &seglcd_pwm_ops;
	pwmchip_set_drvdata(chip, lcd);

	ret = devm_pwmchip_add(lcd->parent, chip);
	if (ret)
		return dev_err_probe(lcd->parent, ret, "cannot register the ports as PWMs\n");

	return 0;
}
