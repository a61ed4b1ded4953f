// SPDX-License-Identifier: GPL-2.0-only
/*
 * The recorder's interrupts. Like a processor's GPIO block, it latches an edge
 * even while the line is masked. A recorder whose lines sleep is like an
 * expander instead: it knows only edges, and calls their handlers from a thread.
 */

#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>

#include "recorder.h"

/* The caller holds the lock. */
static bool recorder_irq_is_due(struct recorder *rec, unsigned int line)
{
	u8 level = test_bit(line, rec->now.levels) ? IRQ_TYPE_LEVEL_HIGH : IRQ_TYPE_LEVEL_LOW;

	return test_bit(line, rec->unmasked) &&
	       (rec->line[line].edge_seen || rec->line[line].irq_type == level);
}

void recorder_irq_edge(struct recorder *rec, unsigned int line, bool level)
{
	if (rec->line[line].irq_type & (level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING))
		rec->line[line].edge_seen = true;
	if (recorder_irq_is_due(rec, line))
		irq_work_queue(&rec->irq_work);
}

static void recorder_irq_deliver(struct recorder *rec)
{
	unsigned long flags;
	unsigned int line;
	bool due;

	for_each_set_bit(line, rec->unmasked, rec->gc.ngpio) {
		raw_spin_lock_irqsave(&rec->lock, flags);
		due = recorder_irq_is_due(rec, line);
		if (due) {
			rec->line[line].edge_seen = false;
			rec->interrupts++;
		}
		raw_spin_unlock_irqrestore(&rec->lock, flags);

		if (due && rec->gc.can_sleep)
			handle_nested_irq(irq_find_mapping(rec->gc.irq.domain, line));
		else if (due)
			generic_handle_domain_irq(rec->gc.irq.domain, line);
	}
}

static void recorder_nested_work(struct work_struct *work)
{
	recorder_irq_deliver(container_of(work, struct recorder, nested_work));
}

static void recorder_irq_work(struct irq_work *work)
{
	struct recorder *rec = container_of(work, struct recorder, irq_work);

	if (rec->gc.can_sleep)
		schedule_work(&rec->nested_work);
	else
		recorder_irq_deliver(rec);
}

static struct recorder *recorder_of_irq(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

static void recorder_irq_allow(struct recorder *rec, unsigned int line, bool allowed)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&rec->lock, flags);
	__assign_bit(line, rec->unmasked, allowed);
	if (recorder_irq_is_due(rec, line))
		irq_work_queue(&rec->irq_work);
	raw_spin_unlock_irqrestore(&rec->lock, flags);
}

static void recorder_irq_mask(struct irq_data *data)
{
	struct recorder *rec = recorder_of_irq(data);

	recorder_irq_allow(rec, irqd_to_hwirq(data), false);
	gpiochip_disable_irq(&rec->gc, irqd_to_hwirq(data));
}

static void recorder_irq_unmask(struct irq_data *data)
{
	struct recorder *rec = recorder_of_irq(data);

	gpiochip_enable_irq(&rec->gc, irqd_to_hwirq(data));
	recorder_irq_allow(rec, irqd_to_hwirq(data), true);
}

/* The delivery has cleared the latch already, but handle_edge_irq() needs this operation. */
static void recorder_irq_ack(struct irq_data *data)
{
}

static int recorder_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct recorder *rec = recorder_of_irq(data);
	bool is_level = type & IRQ_TYPE_LEVEL_MASK;
	unsigned long flags;

	if (is_level && rec->gc.can_sleep)
		return -EINVAL;

	raw_spin_lock_irqsave(&rec->lock, flags);
	rec->line[irqd_to_hwirq(data)].irq_type = type;
	rec->line[irqd_to_hwirq(data)].edge_seen = false;
	raw_spin_unlock_irqrestore(&rec->lock, flags);
	irq_set_handler_locked(data, is_level ? handle_level_irq : handle_edge_irq);

	return 0;
}

static const struct irq_chip recorder_irq_chip = {
	.name = "gpio-recorder",
	.irq_ack = recorder_irq_ack,
	.irq_mask = recorder_irq_mask,
	.irq_unmask = recorder_irq_unmask,
	.irq_set_type = recorder_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

void recorder_irq_init(struct recorder *rec)
{
	rec->irq_work = IRQ_WORK_INIT_HARD(recorder_irq_work);
	INIT_WORK(&rec->nested_work, recorder_nested_work);
	gpio_irq_chip_set_chip(&rec->gc.irq, &recorder_irq_chip);
	rec->gc.irq.handler = handle_bad_irq;
	rec->gc.irq.threaded = rec->gc.can_sleep;
}
