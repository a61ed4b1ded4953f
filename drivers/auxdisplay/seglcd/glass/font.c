// SPDX-License-Identifier: GPL-2.0-only
/* The shapes that each character may take, best first. */

#include <linux/ctype.h>

#include "chars.h"
#include "font.h"

/*
 *	 ---A---
 *	|\  |  /|
 *	F H I J B
 *	|  \|/  |
 *	 -G1 G2-	G is both halves of the bar,
 *	|  /|\  |	and IL both halves of the upright.
 *	E K L M C
 *	|/  |  \|
 *	 ---D---
 */
enum {
	A = BIT(BIT_SEG14_A),
	B = BIT(BIT_SEG14_B),
	C = BIT(BIT_SEG14_C),
	D = BIT(BIT_SEG14_D),
	E = BIT(BIT_SEG14_E),
	F = BIT(BIT_SEG14_F),
	G1 = BIT(BIT_SEG14_G1),
	G2 = BIT(BIT_SEG14_G2),
	H = BIT(BIT_SEG14_H),
	J = BIT(BIT_SEG14_J),
	K = BIT(BIT_SEG14_K),
	L = BIT(BIT_SEG14_L),
	M = BIT(BIT_SEG14_M),
	G = SEGLCD_CROSSBAR,
	IL = SEGLCD_UPRIGHT,
};

/* The kernel's two maps add one shape each. */
#define OWN_SHAPES	(SEGLCD_MAX_SHAPES - 2)

static SEG7_DEFAULT_MAP(seglcd_kernel_seg7);
static SEG14_DEFAULT_MAP(seglcd_kernel_seg14);

struct seg7_conversion_map seglcd_default_seg7;
struct seg14_conversion_map seglcd_default_seg14;

/*
 * ASCII is listed only where the kernel's glyphs need a stand-in, because they
 * may not fit or they look like a figure. Each other character ends with a
 * shape for seven segments.
 */
static const u16 seglcd_own_shapes[SEGLCD_NUM_CHARS][OWN_SHAPES] = {
	['&'] = { A | C | D | H | J | K | M },
	['\''] = { J },
	['*'] = { G | H | J | K | M },
	[';'] = { G1 | K, A | K },
	['<'] = { J | M },
	['>'] = { H | K },
	['?'] = { A | B | G2 | K, A | B | E | G },
	['@'] = { A | B | D | E | F | J },
	['{'] = { A | D | H | K },
	['}'] = { A | D | J | M },

	['6'] = { C | D | E | F | G },
	['7'] = { A | B | C | F },
	['9'] = { A | B | C | F | G },

	['B'] = { A | B | C | D | G | IL, C | D | E | F | G },
	['D'] = { B | C | D | E | G },
	['G'] = { A | C | D | E | F },
	['I'] = { E | F },
	['K'] = { IL | J | M, E | F | G | J | M, A | C | E | F | G },
	['M'] = { A | B | C | E | F | IL },
	['Q'] = { A | B | C | F | G },
	['R'] = { E | G },
	['S'] = { A | C | D | G2 | H, A | C | D | G | H },
	['V'] = { C | D | E },
	['W'] = { B | C | D | E | F | IL },
	['Y'] = { B | C | D | F | G },

	['a'] = { A | B | C | D | E | G },
	['e'] = { A | B | D | E | F | G },
	['g'] = { A | B | C | D | G | H, A | C | D | E | F },
	['i'] = { E },
	['m'] = { A | C | E | G },
	['s'] = { A | C | D | G | H },
	['y'] = { B | C | D | G2 | H },
	['z'] = { A | D | J | K },

	[SEGLCD_DEGREE] = { A | B | F | G },
	[SEGLCD_MINUS_ONE] = { B | C | G },

	[SEGLCD_BE] = { A | D | E | F | G1 | M, A | D | E | F | G | M, A | C | D | E | F | G },
	[SEGLCD_GHE] = { A | E | F },
	[SEGLCD_DE] = { B | C | D | J | K, B | C | D | E | G },
	[SEGLCD_ZHE] = { H | IL | J | K | M, B | C | E | F | G | IL, A | D | G },
	[SEGLCD_ZE] = { A | C | D | G2 | J, A | D | J | M, A | B | C | D | G },
	[SEGLCD_I] = { B | C | E | F | J | K, B | C | D | E | F },
	[SEGLCD_SHORT_I] = { A | B | C | E | F | J | K, A | C | D | E },
	[SEGLCD_EL] = { B | C | J | K, A | B | C | E },
	[SEGLCD_PE] = { A | B | C | E | F },
	[SEGLCD_U] = { H | J | K, B | C | D | F | G },
	[SEGLCD_EF] = { A | B | F | G | IL, A | B | F | G },
	[SEGLCD_TSE] = { D | E | F | IL, B | D | F | G },
	[SEGLCD_CHE] = { B | C | G2 | H, B | C | G | H, B | C | F | G },
	[SEGLCD_SHA] = { B | C | D | E | F | IL, B | D | F },
	[SEGLCD_SHCHA] = { B | C | D | E | F | IL | M, B | C | D | F },
	[SEGLCD_HARD_SIGN] = { A | C | D | G2 | IL, A | C | D | G | IL, A | C | D | E | G },
	[SEGLCD_YERU] = { B | C | D | E | F | G1 | L, B | C | E | F | G1 | K,
			  B | C | D | E | F | G },
	[SEGLCD_SOFT_SIGN] = { C | D | E | F | G },
	[SEGLCD_E] = { A | B | C | D | G2, A | B | C | D | G },
	[SEGLCD_YU] = { B | C | E | F | G1 | J | M, B | C | E | F | G | J | M,
			A | B | C | D | E | G },
	[SEGLCD_YA] = { A | B | C | F | G | K, A | B | C | F | G },
	[SEGLCD_DJE] = { A | C | E | F | G },
	[SEGLCD_UKRAINIAN_IE] = { A | D | E | F | G },
	[SEGLCD_TSHE] = { A | C | G2 | IL, C | E | F | G },
	[SEGLCD_DZHE] = { B | F | G | L, B | C | D | E | F },

	[SEGLCD_THETA] = { A | B | C | D | E | F | G1, A | B | C | D | E | F | G },
	[SEGLCD_XI] = { A | D | G },
	[SEGLCD_SIGMA] = { A | D | H | K, A | D | E | F },
	[SEGLCD_PSI] = { B | F | G | IL, B | C | F | G },
	[SEGLCD_OMEGA] = { A | B | D | F | G },
};

/* Returns the kernel's glyph for an ASCII character. */
unsigned int seglcd_kernel_shape(u8 ch, bool starburst)
{
	unsigned int shape;

	if (starburst)
		return map_to_seg14(&seglcd_kernel_seg14, ch);

	shape = map_to_seg7(&seglcd_kernel_seg7, ch);

	return shape & G1 ? shape | G : shape;
}

static bool seglcd_is_figure(unsigned int shape)
{
	u8 ch;

	for (ch = '0'; ch <= '9'; ch++)
		if (shape == seglcd_kernel_shape(ch, false))
			return true;

	return false;
}

/**
 * seglcd_font_shapes() - list the shapes of a character, best first
 * @ch: the character
 * @starburst: the digit has 14 strokes
 * @shapes: the list
 *
 * A figure has its plain shape on every digit. For any other character, a shape
 * that looks like a figure is the last resort.
 *
 * Return: the length of the list, at least 1.
 */
unsigned int seglcd_font_shapes(u8 ch, bool starburst, u16 shapes[SEGLCD_MAX_SHAPES])
{
	const u16 *own = seglcd_own_shapes[ch];
	unsigned int i, count = 0, listed = 0;
	u16 all[SEGLCD_MAX_SHAPES];

	if (isascii(ch))
		all[count++] = seglcd_kernel_shape(ch, starburst && !isdigit(ch));
	for (i = 0; i < OWN_SHAPES && own[i]; i++)
		if (starburst || own[i] <= (A | B | C | D | E | F | G))
			all[count++] = own[i];
	if (isascii(ch) && starburst)
		all[count++] = seglcd_kernel_shape(ch, false);

	for (i = 0; i < count; i++)
		if (isdigit(ch) || !seglcd_is_figure(all[i]))
			shapes[listed++] = all[i];
	for (i = 0; listed < count; i++)
		if (seglcd_is_figure(all[i]))
			shapes[listed++] = all[i];

	return count;
}

/* Every call stores the same values, so the maps of displays that are in use do not change. */
void seglcd_font_fill_maps(void)
{
	u16 shapes[SEGLCD_MAX_SHAPES];
	unsigned int ch;

	for (ch = 0; isascii(ch); ch++) {
		seglcd_font_shapes(ch, false, shapes);
		seglcd_default_seg7.table[ch] = shapes[0] & ~G2;
		seglcd_font_shapes(ch, true, shapes);
		seglcd_default_seg14.table[ch] = __cpu_to_be16(shapes[0]);
	}
}
