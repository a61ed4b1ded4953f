// SPDX-License-Identifier: GPL-2.0-only
/*
 * The CCB family. A transfer is an address with CE low, and then the payload
 * with CE high. The chip latches the payload when CE falls.
 */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/minmax.h>

#include "family.h"
#include "keypad.h"

/* DO is an open drain, and takes this long to settle after an edge. */
#define DO_SETTLE_NS	1500
#define READ_MAX_HZ	330000U

static int seglcd_ccb_select(struct seglcd_wire *wire, u8 address)
{
	/* The address goes least significant bit first, which few SPI controllers can do. */
	u8 reversed = bitrev8(address);

	/* An earlier transfer, perhaps a neighbour's, may have failed to lower CE. */
	return wire->ops->strobe(wire, 0) ?:
	       wire->ops->shift(wire, &reversed, 1) ?:
	       wire->ops->strobe(wire, 1);
}

static int seglcd_ccb_send(struct seglcd_wire *wire, u8 address, const u8 *payload, size_t size)
{
	int ret = seglcd_ccb_select(wire, address) ?: wire->ops->shift(wire, payload, size);
	int lowered = wire->ops->strobe(wire, 0);

	return ret ?: lowered;
}

static int seglcd_ccb_read_keys(struct seglcd_wire *wire, u8 address, u32 *keys)
{
	u32 hz = min(wire->wiring->hz, READ_MAX_HZ), samples = 0;
	unsigned int i;
	int ret, lowered;
	u8 bytes[4];

	/* A read for which DO has not asked gives invalid data. */
	ret = wire->ops->asks(wire, DO_SETTLE_NS);
	if (ret <= 0)
		return ret;

	ret = seglcd_ccb_select(wire, address + 1) ?:
	      wire->ops->sample(wire, bytes, sizeof(bytes), hz);
	lowered = wire->ops->strobe(wire, 0);
	if (ret || lowered)
		return ret ?: lowered;

	for (i = 0; i < sizeof(bytes); i++)
		samples |= (u32)bitrev8(bytes[i]) << 8 * i;

	/* With CL resting low, the first sample means nothing and the last is SA. */
	*keys = samples >> 1 & GENMASK(SEGLCD_NUM_KEYS - 1, 0);

	return 1;
}

static const struct seglcd_foreign seglcd_ccb_foreign[] = {
	{ "el-gpios", "the chip takes ce-gpios" },
	{ }
};

const struct seglcd_family seglcd_ccb = {
	.strobe = "ce",
	.has_address = true,
	.max_hz = 3125000,	/* for edges that take no time */
	.default_hz = 1000000,
	.foreign = seglcd_ccb_foreign,
	.send = seglcd_ccb_send,
	.read_keys = seglcd_ccb_read_keys,
};
