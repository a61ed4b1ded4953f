// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keys as an input device. The chip pulls DO low when it has seen a key
 * down, and does so again after each read while one still is. It says nothing
 * of a release, so that is inferred from its silence.
 */

#include <linux/bitops.h>
#include <linux/devm-helpers.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/pm_wakeirq.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "user.h"

/* After a read that failed or made no sense, DO is left alone for this long. */
#define FAULT_PAUSE_MS	250

/* A DO that is still low after this many faults in a row is not a dip in the supply. */
#define FAULTS_TO_BLAME	5

/* A press keeps the system awake for this long, so that user space can read it. */
#define WAKE_MS		100

/* These are the usual values of a keyboard. User space can change them. */
#define REPEAT_DELAY_MS		250
#define REPEAT_PERIOD_MS	33

/**
 * struct seglcd_keys - the keys
 * @lcd: the display
 * @input: the input device
 * @work: looks at DO. It is freezable, so it never meets a suspended bus.
 * @codes: each key's code, which the input core may change
 * @poll_ms: how often @work runs, or 0 if the interrupt queues it
 * @open: somebody has the input device open; otherwise @work does nothing
 * @asleep: the display is suspended, and a request is to wake the system
 * @down: the keys that were last reported as down
 * @newest: the key that was pressed last, which is the one that repeats
 * @faults: how many reads in a row have failed or made no sense
 * @read_at: when the last read ended, and so the chip's next scan began
 * @repeat_due: when @newest is next to repeat
 *
 * The members from @down on need no lock. They belong to @work, and others
 * touch them only while that is frozen or the device is closed.
 */
struct seglcd_keys {
	struct seglcd *lcd;
	struct input_dev *input;
	struct delayed_work work;
	u16 codes[SEGLCD_NUM_KEYS];
	unsigned int poll_ms;
	bool open;
	bool asleep;

	u32 down;
	unsigned int newest;
	unsigned int faults;
	ktime_t read_at;
	ktime_t repeat_due;
};

static void seglcd_keys_report(struct seglcd_keys *keys, u32 down)
{
	unsigned long changed = keys->down ^ down;
	unsigned int key;

	if (!changed)
		return;

	for_each_set_bit(key, &changed, SEGLCD_NUM_KEYS) {
		input_event(keys->input, EV_MSC, MSC_SCAN, key);
		input_report_key(keys->input, READ_ONCE(keys->codes[key]), down & BIT(key));
		if (down & BIT(key)) {
			keys->newest = key;
			keys->repeat_due = ktime_add_ms(ktime_get(), keys->input->rep[REP_DELAY]);
		}
	}
	input_sync(keys->input);
	keys->down = down;
}

/*
 * The input core's timer would go on repeating a key whose release has yet to be
 * inferred. So a key repeats only if a scan that began after it was due found it down.
 */
static void seglcd_keys_repeat(struct seglcd_keys *keys, ktime_t scanned_from)
{
	struct input_dev *input = keys->input;

	if (!test_bit(EV_REP, input->evbit) || !input->rep[REP_DELAY] || !input->rep[REP_PERIOD])
		return;
	if (!(keys->down & BIT(keys->newest)) || scanned_from < keys->repeat_due)
		return;

	input_event(input, EV_KEY, READ_ONCE(keys->codes[keys->newest]), 2);
	input_sync(input);
	keys->repeat_due = max(ktime_add_ms(keys->repeat_due, input->rep[REP_PERIOD]),
			       scanned_from);
}

/* @error is that of the bus, or 0 if DO is low although no key is down. */
static void seglcd_keys_fault(struct seglcd_keys *keys, int error)
{
	struct device *dev = keys->lcd->dev.parent;

	seglcd_keys_report(keys, 0);
	keys->faults++;

	if (error && keys->faults == 1)
		dev_err_ratelimited(dev, "cannot read the keys: %pe\n", ERR_PTR(error));
	if (error)
		return;

	if (keys->faults == FAULTS_TO_BLAME)
		dev_err_ratelimited(dev, "do-gpios: DO is stuck low; it needs a pull-up\n");
	if (keys->faults >= FAULTS_TO_BLAME)
		return;

	/* A chip that has lost its supply holds DO low until it is loaded again. */
	CLASS(seglcd_draft, draft)(keys->lcd);
	seglcd_forget_chip(draft);
	seglcd_commit(draft);
}

static ktime_t seglcd_release_due(const struct seglcd_keys *keys)
{
	return ktime_add_ms(keys->read_at, SEGLCD_KEY_SILENCE_MS);
}

/* Serves a request of the chip, if there is one. Returns whether there was. */
static bool seglcd_keys_serve(struct seglcd_keys *keys)
{
	ktime_t scanned_from = keys->read_at;
	bool overdue;
	u32 down = 0;
	int ret;

	/* This is decided first: a DO that was high just before the deadline proves no release. */
	overdue = ktime_get() >= seglcd_release_due(keys);

	ret = seglcd_read_keys(keys->lcd, &down);
	if (ret)
		keys->read_at = ktime_get();

	/* A chip asks only for a key that is down, so a report of none is a fault too. */
	if (ret && !down) {
		seglcd_keys_fault(keys, min(ret, 0));
		return false;
	}
	keys->faults = 0;

	if (!ret && overdue)
		seglcd_keys_report(keys, 0);

	if (ret && !seglcd_keys_have_ghost(down)) {
		seglcd_keys_report(keys, down);
		seglcd_keys_repeat(keys, scanned_from);
	}

	return ret;
}

static void seglcd_keys_work(struct work_struct *work)
{
	struct seglcd_keys *keys = container_of(work, struct seglcd_keys, work.work);
	ktime_t due = KTIME_MAX, now;

	if (!READ_ONCE(keys->open))
		return;

	if (!keys->faults || ktime_ms_delta(ktime_get(), keys->read_at) >= FAULT_PAUSE_MS)
		if (seglcd_keys_serve(keys))
			pm_wakeup_event(keys->lcd->dev.parent, WAKE_MS);

	now = ktime_get();
	if (keys->poll_ms)
		due = ktime_add_ms(now, keys->poll_ms);
	if (keys->down)
		due = min(due, seglcd_release_due(keys));
	if (keys->faults)
		due = ktime_add_ms(keys->read_at, FAULT_PAUSE_MS);

	/* If the interrupt has queued the work again, that earlier time stands. */
	if (due != KTIME_MAX)
		queue_delayed_work(system_freezable_wq, &keys->work,
				   usecs_to_jiffies(max(ktime_us_delta(due, now), 1LL)));
}

/* DO also falls during a read, and after each transfer while a request is pending. */
static irqreturn_t seglcd_keys_irq(int irq, void *data)
{
	struct seglcd_keys *keys = data;

	if (READ_ONCE(keys->asleep))
		pm_wakeup_hard_event(keys->lcd->dev.parent);
	mod_delayed_work(system_freezable_wq, &keys->work, 0);

	return IRQ_HANDLED;
}

/* The chip may have kept a tap from hours ago. A key that is still held asks again. */
static void seglcd_keys_discard(struct seglcd_keys *keys)
{
	u32 down;

	seglcd_read_keys(keys->lcd, &down);
}

static int seglcd_keys_open(struct input_dev *input)
{
	struct seglcd_keys *keys = input_get_drvdata(input);

	seglcd_keys_discard(keys);
	WRITE_ONCE(keys->open, true);
	mod_delayed_work(system_freezable_wq, &keys->work, 0);

	return 0;
}

static void seglcd_keys_close(struct input_dev *input)
{
	struct seglcd_keys *keys = input_get_drvdata(input);

	WRITE_ONCE(keys->open, false);
	cancel_delayed_work_sync(&keys->work);
	seglcd_keys_report(keys, 0);
}

/* This is called while the chip still answers. */
void seglcd_keys_suspend(struct seglcd_keys *keys)
{
	struct device *dev = keys->lcd->dev.parent;

	/* With a request pending DO cannot fall, and no key could wake the system. */
	if (device_may_wakeup(dev)) {
		if (!READ_ONCE(keys->open))
			seglcd_keys_discard(keys);
		WRITE_ONCE(keys->asleep, true);
		if (READ_ONCE(keys->open) && seglcd_keys_serve(keys))
			pm_wakeup_hard_event(dev);
	}
	seglcd_keys_report(keys, 0);
}

/* This is called once the chip has been loaded again. */
void seglcd_keys_resume(struct seglcd_keys *keys)
{
	if (!keys->asleep && READ_ONCE(keys->open))
		seglcd_keys_discard(keys);
	WRITE_ONCE(keys->asleep, false);
	mod_delayed_work(system_freezable_wq, &keys->work, 0);
}

static int seglcd_keys_add_input(struct seglcd_keys *keys, const struct seglcd_keymap *keymap)
{
	struct device *dev = keys->lcd->dev.parent;
	struct input_dev *input;
	unsigned int key;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", dev_name(&keys->lcd->dev));
	if (!input->name)
		return -ENOMEM;

	memcpy(keys->codes, keymap->codes, sizeof(keys->codes));
	input->id.bustype = BUS_HOST;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = SEGLCD_NUM_KEYS;
	input->open = seglcd_keys_open;
	input->close = seglcd_keys_close;
	input_set_drvdata(input, keys);

	/* The input core takes KEY_RESERVED, the code of an unmapped key, out again. */
	input_set_capability(input, EV_MSC, MSC_SCAN);
	for (key = 0; key < SEGLCD_NUM_KEYS; key++)
		input_set_capability(input, EV_KEY, keys->codes[key]);

	/* The input core leaves the repeating to a driver that has set these. */
	if (keymap->autorepeat) {
		__set_bit(EV_REP, input->evbit);
		input->rep[REP_DELAY] = REPEAT_DELAY_MS;
		input->rep[REP_PERIOD] = REPEAT_PERIOD_MS;
	}

	keys->input = input;

	return input_register_device(input);
}

static void seglcd_keys_forget_wakeup(void *dev)
{
	dev_pm_clear_wake_irq(dev);
	device_init_wakeup(dev, false);
}

static int seglcd_keys_add_irq(struct seglcd_keys *keys, int irq, bool wakeup)
{
	bool active_low = gpiod_is_active_low(keys->lcd->wire->data_out);
	struct device *dev = keys->lcd->dev.parent;
	int ret;

	ret = devm_request_any_context_irq(dev, irq, seglcd_keys_irq,
					   active_low ? IRQF_TRIGGER_RISING : IRQF_TRIGGER_FALLING,
					   keys->input->name, keys);
	if (ret < 0)
		return dev_err_probe(dev, ret, "do-gpios: cannot get the line's interrupt\n");

	/* DO may have fallen before there was an interrupt to see it. */
	mod_delayed_work(system_freezable_wq, &keys->work, 0);

	if (!wakeup)
		return 0;

	ret = devm_add_action(dev, seglcd_keys_forget_wakeup, dev);
	if (ret)
		return ret;

	ret = device_init_wakeup(dev, true);
	if (ret)
		return ret;

	return dev_pm_set_wake_irq(dev, irq);
}

int seglcd_keys_register(struct seglcd *lcd)
{
	const struct seglcd_keymap *keymap = lcd->board->keymap;
	struct device *dev = lcd->dev.parent;
	struct seglcd_keys *keys;
	int irq, ret;

	if (!keymap)
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	irq = gpiod_to_irq(lcd->wire->data_out);
	lcd->keys = keys;
	keys->lcd = lcd;
	keys->poll_ms = irq > 0 ? 0 : keymap->poll_ms;

	if (keys->poll_ms && keymap->wakeup)
		dev_warn(dev, "wakeup-source is ignored: do-gpios has no interrupt\n");

	ret = devm_delayed_work_autocancel(dev, &keys->work, seglcd_keys_work);
	if (ret)
		return ret;

	ret = seglcd_keys_add_input(keys, keymap);
	if (ret || keys->poll_ms)
		return ret;

	return seglcd_keys_add_irq(keys, irq, keymap->wakeup);
}
