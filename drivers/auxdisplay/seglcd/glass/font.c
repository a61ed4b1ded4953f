// SPDX-License-Identifier: GPL-2.0-only
/* The shapes that each character may take. */

#include <linux/ctype.h>
#include <linux/kernel.h>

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

/* These stand in for the kernel's glyphs, where those may not fit or look like a figure. */
static const u16 seglcd_stand_ins[SEGLCD_FIRST_LETTER][OWN_SHAPES] = {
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
};

/*
 * Each of the @codes is shown as this letter, whose last shape is for seven segments.
 * A Greek letter that looks like a Cyrillic one shares its entry.
 */
static const struct seglcd_letter {
	const wchar_t *codes;
	u16 shapes[OWN_SHAPES];
} seglcd_letters[] = {
	[SEGLCD_MINUS_ONE - SEGLCD_FIRST_LETTER] = { L"", { B | C | G } },
	{ L"°˚", { A | B | F | G } },

	{ L"Бб", { A | D | E | F | G1 | M, A | D | E | F | G | M, A | C | D | E | F | G } },
	{ L"ГгЃѓҐґΓγ", { A | E | F } },
	{ L"ДдΔδ", { B | C | D | J | K, B | C | D | E | G } },
	{ L"Жж", { H | IL | J | K | M, B | C | E | F | G | IL, A | D | G } },
	{ L"Зз", { A | C | D | G2 | J, A | D | J | M, A | B | C | D | G } },
	{ L"ИиЍѝ", { B | C | E | F | J | K, B | C | D | E | F } },
	{ L"Йй", { A | B | C | E | F | J | K, A | C | D | E } },
	{ L"ЛлΛλ", { B | C | J | K, A | B | C | E } },
	{ L"ПпΠπ", { A | B | C | E | F } },
	{ L"УуЎў", { H | J | K, B | C | D | F | G } },
	{ L"ФфΦφ", { A | B | F | G | IL, A | B | F | G } },
	{ L"Цц", { D | E | F | IL, B | D | F | G } },
	{ L"Чч", { B | C | G2 | H, B | C | G | H, B | C | F | G } },
	{ L"Шш", { B | C | D | E | F | IL, B | D | F } },
	{ L"Щщ", { B | C | D | E | F | IL | M, B | C | D | F } },
	{ L"Ъъ", { A | C | D | G2 | IL, A | C | D | G | IL, A | C | D | E | G } },
	{ L"Ыы", { B | C | D | E | F | G1 | L, B | C | E | F | G1 | K, B | C | D | E | F | G } },
	{ L"Ьь", { C | D | E | F | G } },
	{ L"Ээ", { A | B | C | D | G2, A | B | C | D | G } },
	{ L"Юю", { B | C | E | F | G1 | J | M, B | C | E | F | G | J | M,
		   A | B | C | D | E | G } },
	{ L"Яя", { A | B | C | F | G | K, A | B | C | F | G } },
	{ L"Ђђ", { A | C | E | F | G } },
	{ L"Єє", { A | D | E | F | G } },
	{ L"Ћћ", { A | C | G2 | IL, C | E | F | G } },
	{ L"Џџ", { B | F | G | L, B | C | D | E | F } },

	{ L"Θθ", { A | B | C | D | E | F | G1, A | B | C | D | E | F | G } },
	{ L"Ξξ", { A | D | G } },
	{ L"Σσς", { A | D | H | K, A | D | E | F } },
	{ L"Ψψ", { B | F | G | IL, B | C | F | G } },
	{ L"ΩωΏώ\x2126", { A | B | D | F | G } },	/* U+2126 is the ohm sign. */
};

bool seglcd_is_among(u16 code, const wchar_t *codes)
{
	while (*codes && *codes != code)
		codes++;

	return *codes;
}

/* Returns the character for a code point of Unicode. */
u8 seglcd_font_char(u16 code)
{
	unsigned int i;

	if (code < SEGLCD_FIRST_LETTER)
		return code;

	for (i = 0; i < ARRAY_SIZE(seglcd_letters); i++)
		if (seglcd_is_among(code, seglcd_letters[i].codes))
			return SEGLCD_FIRST_LETTER + i;

	return SEGLCD_UNKNOWN;
}

/* Returns the kernel's glyph for an ASCII character. */
unsigned int seglcd_kernel_shape(u8 ch, bool starburst)
{
	unsigned int shape;

	if (starburst)
		return map_to_seg14(&seglcd_kernel_seg14, ch);

	shape = map_to_seg7(&seglcd_kernel_seg7, ch);

	return shape & G1 ? shape | G : shape;
}

/* Lists the shapes of @ch, at least one. A figure starts with its plain shape on every digit. */
unsigned int seglcd_font_shapes(u8 ch, bool starburst, u16 shapes[SEGLCD_MAX_SHAPES])
{
	const u16 *own = isascii(ch) ? seglcd_stand_ins[ch] :
				       seglcd_letters[ch - SEGLCD_FIRST_LETTER].shapes;
	unsigned int i, count = 0;

	if (isascii(ch))
		shapes[count++] = seglcd_kernel_shape(ch, starburst && !isdigit(ch));
	for (i = 0; i < OWN_SHAPES && own[i]; i++)
		if (starburst || own[i] <= (A | B | C | D | E | F | G))
			shapes[count++] = own[i];
	if (isascii(ch) && starburst)
		shapes[count++] = seglcd_kernel_shape(ch, false);

	return count;
}
