/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A shape is a mask of a starburst's strokes, in the bit order of map_seg14.
 * A 7-segment digit counts as a starburst whose middle bar is one piece and
 * that lacks the inner strokes.
 */
#ifndef SEGLCD_FONT_H
#define SEGLCD_FONT_H

#include "text.h"

#define SEGLCD_CROSSBAR		(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define SEGLCD_UPRIGHT		(BIT(BIT_SEG14_I) | BIT(BIT_SEG14_L))

/* The font offers at most this many shapes for a character. */
#define SEGLCD_MAX_SHAPES	5

/* These hold the best shape of each character. */
extern struct seg7_conversion_map seglcd_default_seg7;
extern struct seg14_conversion_map seglcd_default_seg14;

unsigned int seglcd_kernel_shape(u8 ch, bool starburst);
unsigned int seglcd_font_shapes(u8 ch, bool starburst, u16 shapes[SEGLCD_MAX_SHAPES]);
void seglcd_font_fill_maps(void);

#endif
