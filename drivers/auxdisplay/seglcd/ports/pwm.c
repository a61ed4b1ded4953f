// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LC75843's ports as PWMs.
 *
 * Limitations:
 * - All ports share one period, and there are three channels for duty cycles
 *   other than 0 % and 100 %.
 * - The polarity is fixed. A disabled port is low.
 * - Modulated ports are low in power save, and all are while INH is asserted.
 * - The datasheet does not say whether a running period is completed.
 */

#include <linux/module.h>
#include <linux/pwm.h>

#include "chips/regs.h"
#include "ports.h"

/**
 * struct seglcd_pwm - the PWMs, protected by the display's lock
 * @lcd: the display
 * @chip: the PWM chip
 * @slept: the ports that were modulating when the system went to sleep, and
 *	have not since; changed atomically
 * @slept_period: the period that they shared then
 * @slept_requests: what each of them had asked for
 */
struct seglcd_pwm {
	struct seglcd *lcd;
	struct pwm_chip *chip;
	unsigned long slept;
	u8 slept_period;
	struct pwm_state slept_requests[SEGLCD_MAX_PORTS];
};

static unsigned long seglcd_modulating(const struct seglcd_settings *settings)
{
	unsigned long ports = 0;
	unsigned int port;

	for (port = 0; port < SEGLCD_MAX_PORTS; port++)
		if (seglcd_modulates(settings->ports[port]))
			ports |= BIT(port);

	return ports;
}

/*
 * The result is cut to whole nanoseconds, as consumers cut their share of the
 * period: half of 4266667 ns, which they give as 2133333, is 32 steps and not 31.
 */
static u32 seglcd_pulse_ns(u32 period_ns, unsigned int level)
{
	return (u64)period_ns * level / SEGLCD_PORT_HIGH;
}

static bool seglcd_is_steady(const struct pwm_state *state)
{
	return !state->enabled || !state->duty_cycle || state->duty_cycle == state->period;
}

/*
 * Consumers turn their PWMs off for a suspend, and on again in any order. If
 * the first took a longer period than they had shared, the next could not have
 * its own. So a port that repeats its request gets the period that it had.
 */
static unsigned int seglcd_pwm_period(const struct seglcd_pwm *pwm, unsigned int port,
				      const struct pwm_state *state)
{
	const struct seglcd_steps *periods = &pwm->lcd->board->pwm;
	const struct pwm_state *before = &pwm->slept_requests[port];
	unsigned int index = 0;

	if (test_bit(port, &pwm->slept) &&
	    state->period == before->period && state->duty_cycle == before->duty_cycle)
		return pwm->slept_period;

	while (index + 1 < periods->count && periods->values[index] > state->period)
		index++;

	return index;
}

/* Sets the longest period, and then pulse, that are no longer than those asked for. */
static int seglcd_pwm_round(const struct seglcd_pwm *pwm, struct seglcd_settings *settings,
			    unsigned int port, const struct pwm_state *state)
{
	const u32 *periods_ns = pwm->lcd->board->pwm.values;
	unsigned int index = seglcd_pwm_period(pwm, port, state);
	unsigned int level = SEGLCD_PORT_HIGH;
	u32 period_ns;

	if (!(seglcd_modulating(settings) & ~BIT(port)))
		settings->pwm_period = index;
	period_ns = periods_ns[settings->pwm_period];

	/* A steady level fits any period. */
	if (seglcd_is_steady(state)) {
		settings->ports[port] = state->duty_cycle ? SEGLCD_PORT_HIGH : 0;
		return 0;
	}

	if (period_ns > state->period)
		return periods_ns[index] > state->period ? -EINVAL : -EBUSY;

	while (seglcd_pulse_ns(period_ns, level) > state->duty_cycle)
		level--;
	settings->ports[port] = level;

	return 0;
}

static int seglcd_pwm_apply(struct pwm_chip *chip, struct pwm_device *device,
			    const struct pwm_state *state)
{
	struct seglcd_pwm *pwm = pwmchip_get_drvdata(chip);
	unsigned int port = device->hwpwm;
	struct seglcd_regs regs;
	int ret = 0;

	if (state->polarity != PWM_POLARITY_NORMAL)
		return -EINVAL;

	CLASS(seglcd_draft, draft)(pwm->lcd);

	if (state->enabled)
		ret = seglcd_pwm_round(pwm, &draft->settings, port, state);
	else
		draft->settings.ports[port] = 0;

	/* The chip may have no channel left for this level. */
	if (!ret)
		ret = seglcd_regs_fill(&regs, draft->board, &draft->settings, draft->ram);

	/* pwm-backlight drops errors. So a refusal is logged, and a failing bus refuses nothing. */
	if (ret == -EBUSY)
		dev_warn_ratelimited(draft->lcd->dev.parent,
				     "P%u: cannot give %llu of %llu ns: the ports share one period and %u duties\n",
				     port + 1, state->duty_cycle, state->period,
				     SEGLCD_PWM_CHANNELS);
	if (ret)
		return ret;

	seglcd_insist(draft);
	if (!seglcd_is_steady(state))
		clear_bit(port, &pwm->slept);

	return 0;
}

/*
 * This reports what the port is set to, even while power save or INH holds it
 * low. The PWM core may apply the answer again, which must change nothing.
 */
static int seglcd_pwm_get_state(struct pwm_chip *chip, struct pwm_device *device,
				struct pwm_state *state)
{
	struct seglcd_pwm *pwm = pwmchip_get_drvdata(chip);
	unsigned int level;

	CLASS(seglcd_view, view)(pwm->lcd);

	level = view->settings.ports[device->hwpwm];
	state->enabled = level;
	state->polarity = PWM_POLARITY_NORMAL;
	state->period = view->board->pwm.values[view->settings.pwm_period];
	state->duty_cycle = seglcd_pulse_ns(state->period, level);

	return 0;
}

static int seglcd_pwm_request(struct pwm_chip *chip, struct pwm_device *device)
{
	struct seglcd_pwm *pwm = pwmchip_get_drvdata(chip);
	struct seglcd_settings *settings;
	unsigned int port = device->hwpwm;
	int ret;

	CLASS(seglcd_draft, draft)(pwm->lcd);

	ret = seglcd_port_claim(pwm->lcd, port);
	if (ret)
		return ret;

	/* A new user that finds its port held low must not see it come on by itself. */
	settings = &draft->settings;
	if (settings->inhibit ||
	    (settings->power_save && seglcd_modulates(settings->ports[port]))) {
		settings->ports[port] = 0;
		seglcd_insist(draft);
	}

	return 0;
}

static void seglcd_pwm_free(struct pwm_chip *chip, struct pwm_device *device)
{
	struct seglcd_pwm *pwm = pwmchip_get_drvdata(chip);

	clear_bit(device->hwpwm, &pwm->slept);
	seglcd_port_release(pwm->lcd, device->hwpwm);
}

static const struct pwm_ops seglcd_pwm_ops = {
	.request = seglcd_pwm_request,
	.free = seglcd_pwm_free,
	.apply = seglcd_pwm_apply,
	.get_state = seglcd_pwm_get_state,
	SEGLCD_PWM_OWNER
};

/* Notes what the ports have now, for seglcd_pwm_period() after the system's sleep. */
void seglcd_pwm_remember(struct seglcd_pwm *pwm)
{
	unsigned int port;

	CLASS(seglcd_draft, draft)(pwm->lcd);

	pwm->slept = seglcd_modulating(&draft->settings);
	pwm->slept_period = draft->settings.pwm_period;
	for_each_set_bit(port, &pwm->slept, pwm->chip->npwm)
		pwm_get_state(&pwm->chip->pwms[port], &pwm->slept_requests[port]);
}

int seglcd_pwm_register(struct seglcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	struct pwm_chip *chip;
	int ret;

	if (!lcd->board->pwm.count)
		return 0;

	chip = devm_pwmchip_alloc(dev, lcd->board->num_ports, sizeof(*lcd->pwm));
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &seglcd_pwm_ops;
	lcd->pwm = pwmchip_get_drvdata(chip);
	lcd->pwm->lcd = lcd;
	lcd->pwm->chip = chip;

	ret = devm_pwmchip_add(dev, chip);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the ports as PWMs\n");

	return 0;
}
