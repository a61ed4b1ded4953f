// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8 to the characters that a digit can show. */

#include "chars.h"

#define UNKNOWN		'_'
#define MU		0x3bc

#define SPELT(...)	((struct seglcd_spelling){ .ch = { __VA_ARGS__ } })

/* U+00C0 to U+017F without their accents, 32 to a line */
static const char seglcd_latin[][33] = {
	"AAAAAAACEEEEIIIIDNOOOOO_OUUUUYPs",
	"aaaaaaaceeeeiiiidnooooo_ouuuuypy",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg",
	"GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs",
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

/* U+0400 to U+042F, eight to a line */
static const u8 seglcd_cyrillic[] = {
	'E', 'E', SEGLCD_DJE, SEGLCD_GHE, SEGLCD_UKRAINIAN_IE, 'S', 'I', 'I',
	'J', SEGLCD_EL, 'H', SEGLCD_TSHE, 'K', SEGLCD_I, SEGLCD_U, SEGLCD_DZHE,
	'A', SEGLCD_BE, 'B', SEGLCD_GHE, SEGLCD_DE, 'E', SEGLCD_ZHE, SEGLCD_ZE,
	SEGLCD_I, SEGLCD_SHORT_I, 'K', SEGLCD_EL, 'M', 'H', 'O', SEGLCD_PE,
	'P', 'C', 'T', SEGLCD_U, SEGLCD_EF, 'X', SEGLCD_TSE, SEGLCD_CHE,
	SEGLCD_SHA, SEGLCD_SHCHA, SEGLCD_HARD_SIGN, SEGLCD_YERU,
		SEGLCD_SOFT_SIGN, SEGLCD_E, SEGLCD_YU, SEGLCD_YA,
};

/* U+0386 to U+03B0. Unicode has no capital in the place of the final sigma. */
static const u8 seglcd_greek[] = {
	'A', UNKNOWN, 'E', 'H', 'I', UNKNOWN, 'O', UNKNOWN, 'Y', SEGLCD_OMEGA, 'I',
	'A', 'B', SEGLCD_GHE, SEGLCD_DE, 'E', 'Z', 'H', SEGLCD_THETA,
	'I', 'K', SEGLCD_EL, 'M', 'N', SEGLCD_XI, 'O', SEGLCD_PE,
	'P', SEGLCD_SIGMA, SEGLCD_SIGMA, 'T', 'Y', SEGLCD_EF, 'X', SEGLCD_PSI,
	SEGLCD_OMEGA, 'I', 'Y', 'A', 'E', 'H', 'I', 'Y',
};

/* Greek and Cyrillic are shown as capitals. */
static u32 seglcd_capital(u32 code)
{
	switch (code) {
	case 0x3b1 ... 0x3cb:
	case 0x430 ... 0x44f:
		return code - 0x20;
	case 0x3cc:
		return 0x38c;
	case 0x3cd ... 0x3ce:
		return code - 0x3f;
	case 0x450 ... 0x45f:
		return code - 0x50;
	default:
		return code;
	}
}

static struct seglcd_spelling seglcd_spell(u32 code)
{
	code = seglcd_capital(code);

	switch (code) {
	case 0x01 ... 0x7f:
		return SPELT(code);

	case 0xad:		/* soft hyphen */
	case 0x300 ... 0x36f:	/* the blocks of combining marks */
	case 0x483 ... 0x489:
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0xfe20 ... 0xfe2f:
	case 0x200b ... 0x200f:	/* joiners and marks of direction, which have no width */
	case 0x2060:
	case 0xfe00 ... 0xfe0f:	/* variation selectors */
	case 0xfeff:		/* byte order mark */
		return SPELT(0);

	case 0x00:
	case 0xa0:		/* no-break and typographic spaces */
	case 0x2000 ... 0x200a:
	case 0x202f:
		return SPELT(' ');
	case 0x2010 ... 0x2015:	/* hyphens and dashes */
	case 0x2212:		/* minus sign */
	case 0x207b:
	case 0x208b:
	case 0xfe58:
	case 0xfe63:
	case 0xff0d:
		return SPELT('-');
	case 0xb4:		/* acute accent, often typed for an apostrophe */
	case 0x2bc:
	case 0x2018 ... 0x201b:	/* single quotes */
	case 0x2032:
	case 0x2039 ... 0x203a:
		return SPELT('\'');
	case 0xab:		/* double quotes */
	case 0xbb:
	case 0x201c ... 0x201f:
	case 0x2033:
		return SPELT('"');
	case 0x2026:
		return SPELT('.', '.', '.');

	case 0xb9:		/* superscripts and subscripts */
		return SPELT('1');
	case 0xb2 ... 0xb3:
	case 0x2070:
	case 0x2074 ... 0x2079:
	case 0x2080 ... 0x2089:
		return SPELT('0' + code % 16);

	case 0xb0:
	case 0x2da:		/* ring above, often typed for a degree sign */
		return SPELT(SEGLCD_DEGREE);
	case 0x2103:
		return SPELT(SEGLCD_DEGREE, 'C');
	case 0x2109:
		return SPELT(SEGLCD_DEGREE, 'F');
	case 0xaa:		/* ordinal indicators */
		return SPELT('a');
	case 0xba:
		return SPELT('o');
	case 0xb5:		/* micro */
		return SPELT('u');
	case 0x2126:		/* ohm */
		return SPELT(SEGLCD_OMEGA);

	case 0x132:		/* ligatures */
		return SPELT('I', 'J');
	case 0x133:
		return SPELT('i', 'j');
	case 0x152:
		return SPELT('O', 'E');
	case 0x153:
		return SPELT('o', 'e');
	case 0x409 ... 0x40a:
		return SPELT(seglcd_cyrillic[code - 0x400], SEGLCD_SOFT_SIGN);

	case 0x218 ... 0x21b:	/* Romanian letters with a comma below */
		return SPELT("SsTt"[code - 0x218]);
	case 0x490 ... 0x491:	/* Ukrainian ghe with upturn */
		return SPELT(SEGLCD_GHE);
	}

	if (code >= 0xc0 && code <= 0x17f)
		return SPELT(seglcd_latin[(code - 0xc0) / 32][code % 32]);
	if (code >= 0x386 && code <= 0x3b0)
		return SPELT(seglcd_greek[code - 0x386]);
	if (code >= 0x400 && code <= 0x42f)
		return SPELT(seglcd_cyrillic[code - 0x400]);

	return SPELT(UNKNOWN);
}

/* Replaces @spelling with that of the next character. */
static void seglcd_spell_next(struct seglcd_spelling *spelling, u32 code)
{
	struct seglcd_spelling next = seglcd_spell(code);

	if (!next.ch[0]) {
		next.script = spelling->script;
	} else if (code == MU && spelling->script < SEGLCD_GREEK_CAPITAL) {
		next = SPELT('u');
		next.script = SEGLCD_LONE_MU;
	} else if (code >= 0x386 && code <= 0x3ce) {
		next.script = code < 0x3ac ? SEGLCD_GREEK_CAPITAL : SEGLCD_GREEK_SMALL;
	}
	*spelling = next;
}

/**
 * seglcd_chars_decode() - read one character of UTF-8
 * @text: the bytes
 * @len: how many there are, at least 1
 * @spelling: that of the character before; it becomes this one's, "_" if malformed
 *
 * utf8_to_utf32() needs CONFIG_NLS, and cannot tell malformed from unfinished.
 *
 * Return: the number of bytes used, or 0 if @text ends inside the character,
 * which leaves @spelling as it was.
 */
size_t seglcd_chars_decode(const char *text, size_t len, struct seglcd_spelling *spelling)
{
	static const u32 shortest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	u32 code = (u8)text[0];
	size_t size, i;

	if (code < 0xc2 || code > 0xf4) {
		seglcd_spell_next(spelling, code < 0x80 ? code : UNKNOWN);
		return 1;
	}

	size = code < 0xe0 ? 2 : code < 0xf0 ? 3 : 4;
	code &= 0x7f >> size;
	for (i = 1; i < size; i++) {
		if (i == len)
			return 0;
		if ((text[i] & 0xc0) != 0x80)
			break;
		code = code << 6 | (text[i] & 0x3f);
	}
	seglcd_spell_next(spelling, i == size && code >= shortest[size] ? code : UNKNOWN);

	return i;
}

static void seglcd_decoder_refill(struct seglcd_decoder *d)
{
	struct seglcd_spelling next;
	size_t used;

	if (d->len > 1 && d->text[0] == '\r' && d->text[1] == '\n') {
		d->text++;
		d->len--;
	}

	used = seglcd_chars_decode(d->text, d->len, &d->spelling);
	if (!used) {
		d->spelling = SPELT(UNKNOWN);
		used = d->len;
	}
	d->text += used;
	d->len -= used;
	d->spelt = 0;

	next = d->spelling;
	if (next.script == SEGLCD_LONE_MU && next.ch[0] && d->len &&
	    seglcd_chars_decode(d->text, d->len, &next) && next.script == SEGLCD_GREEK_SMALL)
		d->spelling.ch[0] = 'M';
}

/* Returns the next character of a message, or 0 at its end. */
u8 seglcd_chars_next(struct seglcd_decoder *d)
{
	while (!d->spelling.ch[d->spelt] && d->len)
		seglcd_decoder_refill(d);

	if (d->spelling.ch[d->spelt]) {
		d->last = d->spelling.ch[d->spelt++];
		return d->last;
	}
	if (!d->gap || d->last == ' ')
		return 0;
	d->gap--;

	return ' ';
}
