// SPDX-License-Identifier: GPL-2.0-only
/* Commits the fault that it is asked to, to show that the guest runner notices. */

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#define BLOCK_SIZE_BYTES	64

static char *fault = "";
module_param(fault, charp, 0);
MODULE_PARM_DESC(fault, "warn, oops, overrun, leak, or dma on spi0.0");

static int misbehave_overrun(void)
{
	char *block = kzalloc(BLOCK_SIZE_BYTES, GFP_KERNEL);

	if (!block)
		return -ENOMEM;

	OPTIMIZER_HIDE_VAR(block);
	READ_ONCE(block[BLOCK_SIZE_BYTES]);
	kfree(block);

	return 0;
}

/* Several, since a stale copy of a pointer hides its block. */
static void misbehave_leak(void)
{
	int i;

	for (i = 0; i < 16; i++) {
		void *block = kzalloc(BLOCK_SIZE_BYTES, GFP_KERNEL);

		barrier_data(block);
	}
}

static int misbehave_dma(void)
{
	struct device *dev = bus_find_device_by_name(&spi_bus_type, NULL, "spi0.0");
	u8 on_stack = 0;

	if (!dev)
		return -ENODEV;

	spi_write(to_spi_device(dev), &on_stack, 1);
	put_device(dev);

	return 0;
}

static int __init misbehave_init(void)
{
	int *nowhere = NULL;

	OPTIMIZER_HIDE_VAR(nowhere);
	if (!strcmp(fault, "warn"))
		WARN(1, "as asked\n");
	else if (!strcmp(fault, "oops"))
		WRITE_ONCE(*nowhere, 0);
	else if (!strcmp(fault, "overrun"))
		return misbehave_overrun();
	else if (!strcmp(fault, "leak"))
		misbehave_leak();
	else if (!strcmp(fault, "dma"))
		return misbehave_dma();
	else
		return -EINVAL;

	return 0;
}
module_init(misbehave_init);

MODULE_DESCRIPTION("Deliberate faults for the seglcd tests");
MODULE_LICENSE("GPL");
