// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keys as an input device. The chip pulls DO low when it has seen a key
 * down, and does so again after each read while one still is. It says nothing
 * of a release, so that is inferred from its silence.
 */

#include <linux/bitops.h>
#include <linux/input.h>
#include <linux/interrupt.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/pm_wakeirq.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "core/core.h"
#include "user.h"

/* After a read that failed or made no sense, DO is left alone for this long. */
#define FAULT_PAUSE_MS	250

/* A press keeps the system awake for this long, so that user space can read it. */
#define WAKE_MS		100

/**
 * struct seglcd_keys - the keys; the display's lock protects all from @down on
 * @lcd: the display
 * @client: tells of system sleep
 * @input: the input device
 * @work: looks at DO. It is freezable, so it never meets a suspended bus.
 * @codes: each key's code, which the input core may change
 * @poll_ms: how often @work runs, or 0 if the interrupt queues it
 * @asleep: the display is suspended, and a request is to wake the system
 * @down: the keys that were last reported as down
 * @release_due: when they count as released, unless the chip has asked again
 * @pause_until: after a fault, when DO is next looked at; 0 if there is no fault
 */
struct seglcd_keys {
	struct seglcd *lcd;
	struct seglcd_client client;
	struct input_dev *input;
	struct delayed_work work;
	u16 codes[SEGLCD_NUM_KEYS];
	unsigned int poll_ms;
	bool asleep;

	u32 down;
	ktime_t release_due;
	ktime_t pause_until;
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
	}
	input_sync(keys->input);
	keys->down = down;
}

/* Only the first fault in a row is logged. */
static void seglcd_keys_fault(struct seglcd_keys *keys, struct device *dev, int error)
{
	if (!keys->pause_until && error < 0)
		dev_err_ratelimited(dev, "cannot read the keys: %pe\n", ERR_PTR(error));
	else if (!keys->pause_until)
		dev_err_ratelimited(dev, "do-gpios: DO is stuck low; it needs a pull-up\n");

	keys->pause_until = ktime_add_ms(ktime_get(), FAULT_PAUSE_MS);
	seglcd_keys_report(keys, 0);
}

/* Serves a request of the chip, if there is one. Returns whether there was. */
static bool seglcd_keys_serve(struct seglcd_keys *keys, struct seglcd_draft *draft)
{
	/* Silence counts only up to a moment at which DO had not been looked at yet. */
	ktime_t looked = ktime_get();
	u32 down = 0;
	int ret;

	/* A chip asks only for a key that is down, so a report of none is a fault too. */
	ret = seglcd_read_keys(draft, &down);
	if (ret && !down) {
		seglcd_keys_fault(keys, draft->info->dev, ret);
		return false;
	}
	keys->pause_until = 0;

	if (ret) {
		keys->release_due = ktime_add_ms(ktime_get(), SEGLCD_KEY_SILENCE_MS);
		if (!seglcd_keys_have_ghost(down))
			seglcd_keys_report(keys, down);
	} else if (looked >= keys->release_due) {
		seglcd_keys_report(keys, 0);
	}

	return ret;
}

static void seglcd_keys_work(struct work_struct *work)
{
	struct seglcd_keys *keys = container_of(work, struct seglcd_keys, work.work);
	ktime_t due = KTIME_MAX, now;

	CLASS(seglcd_draft, draft)(keys->lcd, SEGLCD_KERNEL);

	if (ktime_get() >= keys->pause_until && seglcd_keys_serve(keys, draft))
		pm_wakeup_event(draft->info->dev, WAKE_MS);

	now = ktime_get();
	if (keys->poll_ms)
		due = ktime_add_ms(now, keys->poll_ms);
	if (keys->down)
		due = min(due, keys->release_due);
	if (keys->pause_until)
		due = keys->pause_until;

	/* If the interrupt has queued the work again, that earlier time stands. */
	if (due != KTIME_MAX)
		queue_delayed_work(system_freezable_wq, &keys->work,
				   usecs_to_jiffies(max(ktime_us_delta(due, now), 1LL)));
}

/* DO also falls during a read, and after each update while a request is pending. */
static irqreturn_t seglcd_keys_irq(int irq, void *data)
{
	struct seglcd_keys *keys = data;

	if (READ_ONCE(keys->asleep))
		pm_wakeup_hard_event(seglcd_info(keys->lcd)->dev);
	mod_delayed_work(system_freezable_wq, &keys->work, 0);

	return IRQ_HANDLED;
}

static void seglcd_keys_event(struct seglcd_client *client, struct seglcd_draft *draft,
			      enum seglcd_event event)
{
	struct seglcd_keys *keys = container_of(client, struct seglcd_keys, client);
	struct device *dev = draft->info->dev;
	u32 stale;

	if (event == SEGLCD_SUSPENDING) {
		WRITE_ONCE(keys->asleep, device_may_wakeup(dev));

		/* With a request pending DO cannot fall, and no key could wake the system. */
		if (keys->asleep && seglcd_keys_serve(keys, draft))
			pm_wakeup_hard_event(dev);
		seglcd_keys_report(keys, 0);
	} else if (event == SEGLCD_RESUMED) {
		/* The chip may have kept a tap from hours ago. A key that is held asks again. */
		if (!keys->asleep)
			seglcd_read_keys(draft, &stale);
		WRITE_ONCE(keys->asleep, false);
		mod_delayed_work(system_freezable_wq, &keys->work, 0);
	}
}

static void seglcd_keys_stop(void *data)
{
	struct seglcd_keys *keys = data;

	cancel_delayed_work_sync(&keys->work);
	seglcd_keys_report(keys, 0);
}

static int seglcd_keys_add_input(struct seglcd_keys *keys, const struct seglcd_info *info)
{
	struct input_dev *input;
	unsigned int key;

	input = devm_input_allocate_device(info->dev);
	if (!input)
		return -ENOMEM;

	input->name = devm_kasprintf(info->dev, GFP_KERNEL, "%s keys", info->name);
	if (!input->name)
		return -ENOMEM;

	memcpy(keys->codes, info->keymap->codes, sizeof(keys->codes));
	input->id.bustype = BUS_HOST;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = SEGLCD_NUM_KEYS;

	/* The input core takes KEY_RESERVED, the code of an unmapped key, out again. */
	input_set_capability(input, EV_MSC, MSC_SCAN);
	for (key = 0; key < SEGLCD_NUM_KEYS; key++)
		input_set_capability(input, EV_KEY, keys->codes[key]);
	if (info->keymap->autorepeat)
		__set_bit(EV_REP, input->evbit);

	keys->input = input;

	return input_register_device(input);
}

static void seglcd_keys_forget_wakeup(void *dev)
{
	dev_pm_clear_wake_irq(dev);
	device_init_wakeup(dev, false);
}

static int seglcd_keys_add_irq(struct seglcd_keys *keys, const struct seglcd_info *info)
{
	struct device *dev = info->dev;
	int ret;

	ret = devm_request_any_context_irq(dev, info->key_irq, seglcd_keys_irq,
					   info->key_irq_flags, keys->input->name, keys);
	if (ret < 0)
		return dev_err_probe(dev, ret, "do-gpios: cannot get the line's interrupt\n");
	if (!info->keymap->wakeup)
		return 0;

	return devm_add_action(dev, seglcd_keys_forget_wakeup, dev) ?:
	       device_init_wakeup(dev, true) ?:
	       dev_pm_set_wake_irq(dev, info->key_irq);
}

int seglcd_keys_register(struct seglcd *lcd)
{
	const struct seglcd_info *info = seglcd_info(lcd);
	struct seglcd_keys *keys;
	int ret;

	if (!info->keymap)
		return 0;

	keys = devm_kzalloc(info->dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->lcd = lcd;
	keys->client.event = seglcd_keys_event;
	keys->poll_ms = info->key_irq > 0 ? 0 : info->keymap->poll_ms;
	INIT_DELAYED_WORK(&keys->work, seglcd_keys_work);

	if (keys->poll_ms && info->keymap->wakeup)
		dev_warn(info->dev, "wakeup-source is ignored: do-gpios has no interrupt\n");

	ret = seglcd_keys_add_input(keys, info) ?:
	      devm_add_action(info->dev, seglcd_keys_stop, keys) ?:
	      devm_seglcd_add_client(lcd, &keys->client);
	if (!ret && !keys->poll_ms)
		ret = seglcd_keys_add_irq(keys, info);
	if (ret)
		return ret;

	/* DO may have fallen before there was an interrupt to see it. */
	mod_delayed_work(system_freezable_wq, &keys->work, 0);

	return 0;
}
