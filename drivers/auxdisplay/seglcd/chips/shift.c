// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shift registers M8439 and AY0438. A transfer has no address, and a pulse
 * on EL latches it.
 */

#include "family.h"

static int seglcd_shift_send(struct seglcd_wire *wire, u8 address, const u8 *payload, size_t size)
{
	int ret;

	/* An earlier transfer may have failed to lower EL. */
	ret = wire->ops->strobe(wire, 0);
	if (!ret)
		ret = wire->ops->shift(wire, payload, size);
	if (!ret)
		ret = wire->ops->strobe(wire, 1);

	return seglcd_end_transfer(wire, ret);
}

const struct seglcd_family seglcd_shift_register = {
	.strobe = "el",
	.strobe_optional = true,
	.falling_edge = true,
	.max_hz = 1500000,	/* promised at 10 V only */
	.default_hz = 500000,
	.send = seglcd_shift_send,
};
