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

/*
 * DO is an open drain. The datasheets give it 1.5 us to follow an edge, but only
 * with 4.7 kOhm and 10 pF. With 10 kOhm, the 250 pF of a level shifter and a cable
 * add 3 us. An SPI controller that cannot go so slowly gets the datasheets' limit.
 */
#define DO_SETTLE_NS	5000
#define READ_HZ		100000U
#define READ_MAX_HZ	330000U

static int seglcd_ccb_select(struct seglcd_wire *wire, u8 address)
{
	/* The address goes least significant bit first, which few SPI controllers can do. */
	u8 reversed = bitrev8(address);
	int ret;

	/* An earlier transfer, perhaps a neighbour's, may have failed to lower CE. */
	ret = wire->ops->strobe(wire, 0);
	if (ret)
		return ret;

	ret = wire->ops->shift(wire, &reversed, 1);
	if (ret)
		return ret;

	return wire->ops->strobe(wire, 1);
}

static int seglcd_ccb_send(struct seglcd_wire *wire, u8 address, const u8 *payload, size_t size)
{
	int ret;

	ret = seglcd_ccb_select(wire, address);
	if (!ret)
		ret = wire->ops->shift(wire, payload, size);

	return seglcd_end_transfer(wire, ret);
}

static int seglcd_ccb_read_keys(struct seglcd_wire *wire, u8 key_address, u32 *keys)
{
	u32 hz = clamp(wire->min_hz, READ_HZ, READ_MAX_HZ), samples = 0;
	u8 bytes[4] = { };
	unsigned int i;
	int ret;

	/* A read for which DO has not asked gives invalid data. */
	ret = wire->ops->asks(wire, DO_SETTLE_NS);
	if (ret <= 0)
		return ret;

	ret = seglcd_ccb_select(wire, key_address);
	if (!ret)
		ret = wire->ops->sample(wire, bytes, sizeof(bytes), min(hz, wire->hz));
	ret = seglcd_end_transfer(wire, ret);
	if (ret)
		return ret;

	for (i = 0; i < sizeof(bytes); i++)
		samples |= (u32)bitrev8(bytes[i]) << 8 * i;

	/* The first sample comes before CL has fallen, and means nothing. The last is SA. */
	*keys = samples >> 1 & GENMASK(SEGLCD_NUM_KEYS - 1, 0);

	return 1;
}

const struct seglcd_family seglcd_ccb = {
	.strobe = "ce",
	.has_address = true,
	.max_hz = 3125000,	/* for edges that take no time */
	.default_hz = 1000000,
	.send = seglcd_ccb_send,
	.read_keys = seglcd_ccb_read_keys,
};
