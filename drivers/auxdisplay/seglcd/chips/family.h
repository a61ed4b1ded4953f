/* SPDX-License-Identifier: GPL-2.0-only */
/* A family is the way in which its chips take a transfer from a wire. */
#ifndef SEGLCD_FAMILY_H
#define SEGLCD_FAMILY_H

#include <linux/types.h>

#include "wire/wire.h"

/**
 * struct seglcd_family - what the chips of one family share
 * @strobe: the name of the line that latches a transfer
 * @strobe_optional: that line may be tied high, if the chip has the bus to itself
 * @has_address: a transfer starts with the chip's address, so chips can share a strobe
 * @falling_edge: data is sampled as the clock falls
 * @max_hz: the fastest clock; half its period covers every set-up and hold time
 * @default_hz: a clock that leaves a margin on any board
 * @send: sends one transfer on a locked wire, and leaves the strobe low even
 *	if that fails
 * @read_keys: on a locked wire, reads the keys at their own address if the chip asks
 *	for that, and returns 1 if it did. Bit 0 of the result is KD1.
 */
struct seglcd_family {
	const char *strobe;
	bool strobe_optional;
	bool has_address;
	bool falling_edge;
	u32 max_hz;
	u32 default_hz;
	int (*send)(struct seglcd_wire *wire, u8 address, const u8 *payload, size_t size);
	int (*read_keys)(struct seglcd_wire *wire, u8 key_address, u32 *keys);
};

/* Lowers the strobe, even after the transfer has met @error. Returns the first error. */
static inline int seglcd_end_transfer(struct seglcd_wire *wire, int error)
{
	int ret = wire->ops->strobe(wire, 0);

	return error ? error : ret;
}

extern const struct seglcd_family seglcd_ccb;
extern const struct seglcd_family seglcd_shift_register;

#endif
