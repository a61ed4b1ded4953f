// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, clock, INH and RES in the order that the datasheets ask for, and system sleep. */

#include <linux/clk-provider.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/regulator/consumer.h>
#include <linux/timekeeping.h>
#include <linux/xarray.h>

#include "wire/line.h"
#include "private.h"

#define POWER_ON_MS	1

/* These clocks have outlasted an unbind, each with one enable. The key is their clk_hw. */
static DEFINE_XARRAY(seglcd_kept_clocks);

/* msleep() counts jiffies, which can lag behind the clock, and so it may end early. */
static void seglcd_sleep_ms(u32 ms)
{
	usleep_range(ms * USEC_PER_MSEC, (ms + 1) * USEC_PER_MSEC);
}

static int seglcd_supply_enable(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

static void seglcd_supply_disable(struct regulator *supply)
{
	if (supply)
		regulator_disable(supply);
}

/* The M8439 resets only if VDD has been off for a second. */
static void seglcd_wait_for_reset(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;
	s64 left_ms;

	left_ms = lcd->board->chip->off_ms -
		  ktime_ms_delta(ktime_get_boottime(), power->off_since);
	if (left_ms > 0 && power->vdd && regulator_is_enabled(power->vdd) <= 0)
		seglcd_sleep_ms(left_ms);
}

static int seglcd_supplies_on(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;
	int ret;

	seglcd_wait_for_reset(lcd);

	ret = seglcd_supply_enable(power->vdd);
	if (ret)
		return dev_err_probe(lcd->dev.parent, ret, "vdd-supply: cannot switch it on\n");

	ret = seglcd_supply_enable(power->vlcd);
	if (ret) {
		dev_err_probe(lcd->dev.parent, ret, "vlcd-supply: cannot switch it on\n");
		goto vdd_off;
	}

	seglcd_sleep_ms(lcd->board->chip->rise_ms + POWER_ON_MS);

	ret = gpiod_set_value_cansleep(power->reset, 0);
	if (ret) {
		dev_err_probe(lcd->dev.parent, ret, "reset-gpios: cannot release the chip\n");
		goto vlcd_off;
	}

	ret = power->clk_on ? 0 : clk_prepare_enable(power->clk);
	if (ret) {
		dev_err_probe(lcd->dev.parent, ret, "clocks: cannot start the clock\n");
		goto vlcd_off;
	}

	power->on = true;
	power->clk_on = true;

	return 0;

vlcd_off:
	gpiod_set_value_cansleep(power->reset, 1);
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

static void seglcd_supplies_off(struct seglcd *lcd, bool glass_at_rest)
{
	u32 discharge_ms = lcd->board->power.discharge_ms;
	struct seglcd_power *power = &lcd->power;

	gpiod_set_value_cansleep(power->reset, 1);
	if (glass_at_rest)
		seglcd_clock_off(power);
	if (discharge_ms)
		seglcd_sleep_ms(discharge_ms);
	seglcd_supply_disable(power->vlcd);
	seglcd_supply_disable(power->vdd);

	/* Glass that is still driven would get DC without the clock, and VDD may be shared. */
	if (power->vdd && !regulator_is_enabled(power->vdd))
		seglcd_clock_off(power);

	power->off_since = ktime_get_boottime();
	power->on = false;
}

/*
 * Sends everything and starts the timer. @was_off says that the chip's RAM is
 * random, and @power_error that the chip could not be powered at all.
 */
static int seglcd_start(struct seglcd *lcd, bool was_off, int power_error)
{
	CLASS(seglcd_draft, draft)(lcd);

	lcd->link.power_error = power_error;
	WRITE_ONCE(lcd->link.reachable, !power_error);
	if (was_off)
		lcd->link.loaded = 0;
	seglcd_forget_chip(draft);

	draft->hold_until = 0;
	if (IS_ENABLED(CONFIG_SEGLCD_TEXT))
		seglcd_messages_expire(draft, ktime_get_boottime());

	return seglcd_insist(draft);
}

/* The timer is about to stop, so what is held is shown, and what blinks is lit. */
static void seglcd_leave_lit(struct seglcd_state *draft)
{
	draft->lcd->timer.dark = false;
	draft->hold_until = 0;
	seglcd_commit_later(draft);

	/* Nothing will run when a reading goes stale, so the glass shows its dashes already. */
	if (IS_ENABLED(CONFIG_SEGLCD_TEXT))
		seglcd_messages_expire(draft, KTIME_MAX);
	seglcd_show(draft);
}

enum seglcd_leave {
	LEAVE_LIT,
	LEAVE_DARK,
	LEAVE_OFF,
};

/* Stops the timer, and sends nothing more after this. The state is kept. */
static void seglcd_stop(struct seglcd *lcd, enum seglcd_leave how)
{
	struct seglcd_state *draft;
	bool at_rest = false;

	if (!lcd->power.on)
		return;

	draft = seglcd_begin(lcd);
	if (how == LEAVE_LIT)
		seglcd_leave_lit(draft);
	else
		at_rest = seglcd_link_darken(draft);
	seglcd_link_cut(lcd, how != LEAVE_LIT);
	seglcd_end(draft);

	if (how == LEAVE_OFF)
		seglcd_supplies_off(lcd, at_rest);
}

/* Gives up the enable that an unbind left on @clk, once somebody else has one. */
static void seglcd_drop_kept_clock(struct clk *clk)
{
	struct clk *kept;

	if (!IS_ENABLED(CONFIG_COMMON_CLK) || !clk)
		return;

	kept = xa_erase(&seglcd_kept_clocks, (unsigned long)__clk_get_hw(clk));
	clk_disable_unprepare(kept);
	clk_put(kept);
}

/* A clock that could not be stopped is kept for the next bind, by a handle of no device. */
static void seglcd_power_off(void *data)
{
	struct seglcd *lcd = data;
	struct clk_hw *hw;
	struct clk *kept;

	seglcd_stop(lcd, LEAVE_OFF);
	if (!IS_ENABLED(CONFIG_COMMON_CLK) || !lcd->power.clk || !lcd->power.clk_on)
		return;

	seglcd_drop_kept_clock(lcd->power.clk);
	hw = __clk_get_hw(lcd->power.clk);
	kept = clk_hw_get_clk(hw, NULL);
	if (!IS_ERR(kept) && xa_insert(&seglcd_kept_clocks, (unsigned long)hw, kept, GFP_KERNEL))
		clk_put(kept);
}

/* The glass needs those clocks even without the module, so they are left running. */
void seglcd_power_exit(void)
{
	unsigned long hw;
	struct clk *clk;

	xa_for_each(&seglcd_kept_clocks, hw, clk)
		clk_put(clk);
	xa_destroy(&seglcd_kept_clocks);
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

/* Gets the resources, with INH and RES asserted and nothing switched on. */
static int seglcd_power_get(struct seglcd *lcd)
{
	const struct seglcd_power_plan *plan = &lcd->board->power;
	struct seglcd_power *power = &lcd->power;
	struct device *dev = lcd->dev.parent;
	int ret = 0;

	lcd->link.inh.level = plan->has_inh;

	if (plan->has_inh)
		ret = seglcd_line_get(dev, "inh", GPIOD_OUT_HIGH, &lcd->link.inh.desc);
	if (!ret && plan->has_reset)
		ret = seglcd_line_get(dev, "reset", GPIOD_OUT_HIGH, &power->reset);
	if (!ret && plan->has_vdd)
		ret = seglcd_supply_get(dev, "vdd", &power->vdd);
	if (!ret && plan->has_vlcd)
		ret = seglcd_supply_get(dev, "vlcd", &power->vlcd);

	return ret;
}

/* Powers and loads the chip, until the driver is unbound. @clk may be NULL. */
int devm_seglcd_power_on(struct seglcd *lcd, struct clk *clk)
{
	int ret;

	ret = seglcd_power_get(lcd);
	if (ret)
		return ret;

	/* VDD may have gone off just now, with the last unbind. */
	lcd->power.off_since = ktime_get_boottime();
	lcd->power.clk = clk;

	ret = seglcd_supplies_on(lcd);
	if (ret)
		return ret;

	seglcd_drop_kept_clock(clk);
	ret = devm_add_action_or_reset(lcd->dev.parent, seglcd_power_off, lcd);
	if (ret)
		return ret;

	ret = seglcd_start(lcd, true, 0);
	if (ret)
		return dev_err_probe(lcd->dev.parent, ret, "cannot load the chip\n");

	return 0;
}

void seglcd_power_shutdown(struct seglcd *lcd)
{
	WRITE_ONCE(lcd->closed, true);
	seglcd_stop(lcd, lcd->board->power.retain_shutdown ? LEAVE_LIT : LEAVE_OFF);
}

void seglcd_power_suspend(struct seglcd *lcd)
{
	/* A chip whose keys are to wake the system needs its power to scan them. */
	if (lcd->board->power.retain_suspended)
		seglcd_stop(lcd, LEAVE_LIT);
	else
		seglcd_stop(lcd, device_may_wakeup(lcd->dev.parent) ? LEAVE_DARK : LEAVE_OFF);
}

int seglcd_power_resume(struct seglcd *lcd)
{
	bool was_off = !lcd->power.on;
	int ret;

	ret = was_off ? seglcd_supplies_on(lcd) : 0;

	/* If only the bus fails, the timer keeps trying. */
	seglcd_start(lcd, was_off, ret);

	return ret;
}
