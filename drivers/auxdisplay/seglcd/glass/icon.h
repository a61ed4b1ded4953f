/* SPDX-License-Identifier: GPL-2.0-only */
/* Icons, bars and spinners: which of their segments a brightness lights. */
#ifndef SEGLCD_ICON_H
#define SEGLCD_ICON_H

#include <linux/bitops.h>
#include <linux/types.h>

#define SEGLCD_MAX_ICON_SEGMENTS	64

struct fwnode_handle;

/**
 * enum seglcd_level_style - which segments of an icon a brightness n lights; 0 lights none
 * @SEGLCD_LEVEL_WHOLE: all of them; n is at most 1
 * @SEGLCD_LEVEL_BAR: the first n
 * @SEGLCD_LEVEL_DOT: only the nth
 * @SEGLCD_LEVEL_GAP: all but the nth
 */
enum seglcd_level_style {
	SEGLCD_LEVEL_WHOLE,
	SEGLCD_LEVEL_BAR,
	SEGLCD_LEVEL_DOT,
	SEGLCD_LEVEL_GAP,
};

/**
 * struct seglcd_icon - segments that the tree describes as one LED
 * @node: its node, to which a reference is held
 * @bits: the RAM bits of its segments, in the order of reg
 * @num_bits: length of @bits
 * @style: an &enum seglcd_level_style
 * @lit: it has its highest brightness from the start
 */
struct seglcd_icon {
	struct fwnode_handle *node;
	u16 *bits;
	u8 num_bits;
	u8 style;
	bool lit;
};

static inline unsigned int seglcd_icon_max_level(const struct seglcd_icon *icon)
{
	return icon->style == SEGLCD_LEVEL_WHOLE ? 1 : icon->num_bits;
}

static inline bool seglcd_icon_lights(const struct seglcd_icon *icon, unsigned int level,
				      unsigned int index)
{
	switch (icon->style) {
	case SEGLCD_LEVEL_BAR:
		return index < level;
	case SEGLCD_LEVEL_DOT:
		return index + 1 == level;
	case SEGLCD_LEVEL_GAP:
		return level && index + 1 != level;
	default:
		return level;
	}
}

/* Any writer may have lit the segments. The last lit one gives the level, or else the last gap. */
static inline unsigned int seglcd_icon_level(const struct seglcd_icon *icon,
					     const unsigned long *ram)
{
	unsigned int i, last_lit = 0, last_dark = 0;

	for (i = 0; i < icon->num_bits; i++) {
		if (test_bit(icon->bits[i], ram))
			last_lit = i + 1;
		else
			last_dark = i + 1;
	}

	if (icon->style == SEGLCD_LEVEL_GAP && last_lit && last_dark)
		return last_dark;

	return icon->style == SEGLCD_LEVEL_WHOLE ? !!last_lit : last_lit;
}

#endif
