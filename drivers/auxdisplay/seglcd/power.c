// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, clock and INH, in the order that the datasheets ask for. */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/regulator/consumer.h>
#include <linux/timekeeping.h>

#include "seglcd.h"

#define POWER_ON_US		1000
#define MAX_DISCHARGE_MS	10000

static int seglcd_supply_enable(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

static void seglcd_supply_disable(struct regulator *supply)
{
	if (supply)
		regulator_disable(supply);
}

/* Some chips reset only after VDD has been off for a while. */
static void seglcd_wait_for_reset(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;
	s64 left_ms;

	left_ms = lcd->board.chip->off_ms - ktime_ms_delta(ktime_get_boottime(), power->off_since);
	if (left_ms > 0 && power->vdd && regulator_is_enabled(power->vdd) <= 0)
		msleep(left_ms);
}

static int seglcd_supplies_on(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;
	int ret;

	seglcd_wait_for_reset(lcd);

	ret = seglcd_supply_enable(power->vdd);
	if (ret)
		return dev_err_probe(lcd->parent, ret, "vdd-supply: cannot switch it on\n");

	ret = seglcd_supply_enable(power->vlcd);
	if (ret) {
		dev_err_probe(lcd->parent, ret, "vlcd-supply: cannot switch it on\n");
		goto vdd_off;
	}

	fsleep(POWER_ON_US);

	ret = power->clk_on ? 0 : clk_prepare_enable(power->clk);
	if (ret) {
		dev_err_probe(lcd->parent, ret, "clocks: cannot start the clock\n");
		goto vlcd_off;
	}

	power->on = true;
	power->clk_on = true;

	return 0;

vlcd_off:
	seglcd_supply_disable(power->vlcd);
vdd_off:
	seglcd_supply_disable(power->vdd);
	return ret;
}

static void seglcd_clock_off(struct seglcd_power *power)
{
	if (power->clk_on)
		clk_disable_unprepare(power->clk);
	power->clk_on = false;
}

void seglcd_power_off(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;

	if (!power->on)
		return;

	if (seglcd_stop(lcd))
		seglcd_clock_off(power);
	if (power->discharge_ms)
		fsleep(power->discharge_ms * USEC_PER_MSEC);
	seglcd_supply_disable(power->vlcd);
	seglcd_supply_disable(power->vdd);

	/* Glass that is still driven would get DC without the clock, and VDD may be shared. */
	if (power->vdd && !regulator_is_enabled(power->vdd))
		seglcd_clock_off(power);

	power->off_since = ktime_get_boottime();
	power->on = false;
}

static void seglcd_power_release(void *lcd)
{
	seglcd_power_off(lcd);
}

/* Powers and loads the chip, until the driver is unbound. */
int seglcd_power_init(struct seglcd *lcd)
{
	int ret;

	/* VDD may have gone off just now, with the last unbind. */
	lcd->power.off_since = ktime_get_boottime();

	ret = seglcd_supplies_on(lcd);
	if (ret)
		return ret;

	ret = seglcd_start(lcd);
	if (ret) {
		seglcd_power_off(lcd);
		return dev_err_probe(lcd->parent, ret, "cannot load the chip\n");
	}

	return devm_add_action_or_reset(lcd->parent, seglcd_power_release, lcd);
}

static int seglcd_supply_get(struct device *dev, const char *name, struct regulator **supply)
{
	*supply = devm_regulator_get_optional(dev, name);
	if (PTR_ERR(*supply) == -ENODEV)
		*supply = NULL;
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "%s-supply: cannot get it\n", name);

	return 0;
}

/* Gets the resources, with INH asserted and nothing switched on. */
int seglcd_power_get(struct seglcd *lcd)
{
	const struct seglcd_chip *chip = lcd->board.chip;
	struct seglcd_power *power = &lcd->power;
	struct device *dev = lcd->parent;
	int ret;

	if ((chip->no_inh && seglcd_forbid(dev, "inh-gpios", "the chip has no INH pin")) ||
	    (chip->no_vlcd && seglcd_forbid(dev, "vlcd-supply", "the chip has no VLCD pin")) ||
	    (!chip->clock_input.max_hz &&
	     seglcd_forbid(dev, "clocks", "the chip takes no external clock")) ||
	    seglcd_read_range(dev, "discharge-delay-ms", 0, MAX_DISCHARGE_MS, &power->discharge_ms))
		return -EINVAL;

	ret = seglcd_get_line(dev, "inh", GPIOD_OUT_HIGH, &lcd->inh);
	if (ret)
		return ret;

	if (device_property_present(dev, "clocks")) {
		power->clk = devm_clk_get(dev, NULL);
		if (IS_ERR(power->clk))
			return dev_err_probe(dev, PTR_ERR(power->clk),
					     "clocks: cannot get the clock\n");
	}

	return seglcd_supply_get(dev, "vdd", &power->vdd) ?:
	       seglcd_supply_get(dev, "vlcd", &power->vlcd);
}

/* Between this and the suspend, most consumers disable their PWMs. */
static int seglcd_prepare(struct device *dev)
{
	struct seglcd *lcd = dev_get_drvdata(dev);

	guard(seglcd)(lcd);
	lcd->ports_paused = seglcd_modulating(&lcd->state->settings);

	return 0;
}

/* Some never did, and others go on later, from a work item. */
static void seglcd_complete(struct device *dev)
{
	struct seglcd *lcd = dev_get_drvdata(dev);

	guard(seglcd)(lcd);
	lcd->ports_paused &= ~seglcd_modulating(&lcd->state->settings);
}

/* All work has stopped by now: it runs on a freezable queue. */
static int seglcd_suspend(struct device *dev)
{
	seglcd_power_off(dev_get_drvdata(dev));

	return 0;
}

static int seglcd_resume(struct device *dev)
{
	struct seglcd *lcd = dev_get_drvdata(dev);
	int ret;

	ret = seglcd_supplies_on(lcd);
	scoped_guard(seglcd, lcd)
		lcd->link.power_error = ret;
	if (ret)
		return ret;

	/* If the bus fails, the core keeps trying. */
	seglcd_start(lcd);

	return 0;
}

const struct dev_pm_ops seglcd_pm_ops = {
	.prepare = pm_sleep_ptr(seglcd_prepare),
	.complete = pm_sleep_ptr(seglcd_complete),
	SYSTEM_SLEEP_PM_OPS(seglcd_suspend, seglcd_resume)
};
