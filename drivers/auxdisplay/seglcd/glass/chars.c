// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8 to the characters of the font. */

#include <linux/kernel.h>

#include "chars.h"
#include "font.h"

#define MU	0x3bc

/* A Greek mu is the micro sign, unless it follows a Greek letter or a small one follows it. */
enum seglcd_script {
	SEGLCD_NOT_GREEK,
	SEGLCD_LONE_MU,
	SEGLCD_GREEK,
};

/* U+00C0 to U+017F without their accents, 32 to a line. Ligatures are among the aliases. */
static const char seglcd_latin[][33] = {
	"AAAAAAACEEEEIIIIDNOOOOO_OUUUUYPs",
	"aaaaaaaceeeeiiiidnooooo_ouuuuypy",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg",
	"GgGgHhHhIiIiIiIiIi__JjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOo__RrRrRrSsSsSs",
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

/* Each of the @codes is shown as the @spelling. */
static const struct seglcd_alias {
	const wchar_t *codes;
	const wchar_t *spelling;
} seglcd_aliases[] = {
	/* Cyrillic, and then Greek, that looks like a Latin capital */
	{ L"АаΑαΆά", L"A" },
	{ L"ВвΒβ", L"B" },
	{ L"Сс", L"C" },
	{ L"ЕеЀѐЁёΕεΈέ", L"E" },
	{ L"НнΗηΉή", L"H" },
	{ L"ІіЇїΙιΊίΪϊΐ", L"I" },
	{ L"Јј", L"J" },
	{ L"КкЌќΚκ", L"K" },
	{ L"МмΜμ", L"M" },
	{ L"Νν", L"N" },
	{ L"ОоΟοΌό", L"O" },
	{ L"РрΡρ", L"P" },
	{ L"Ѕѕ", L"S" },
	{ L"ТтΤτ", L"T" },
	{ L"ХхΧχ", L"X" },
	{ L"ΥυΎύΫϋΰ", L"Y" },
	{ L"Ζζ", L"Z" },

	{ L"‐‑‒–—―−⁻₋﹘﹣－", L"-" },
	{ L"´ʼ‘’‚‛′‹›", L"'" },
	{ L"«»“”„‟″", L"\"" },
	{ L"…", L"..." },

	{ L"℃", L"°C" },
	{ L"℉", L"°F" },
	{ L"µ", L"u" },
	{ L"ª", L"a" },
	{ L"º", L"o" },

	{ L"Ĳ", L"IJ" },
	{ L"ĳ", L"ij" },
	{ L"Œ", L"OE" },
	{ L"œ", L"oe" },
	{ L"Љљ", L"ЛЬ" },
	{ L"Њњ", L"HЬ" },
};

/* Returns the one character for @code, 0 if it has no width, or else SEGLCD_UNKNOWN. */
static u8 seglcd_plain(u16 code)
{
	switch (code) {
	case 0xad:		/* soft hyphen */
	case 0x300 ... 0x36f:	/* the blocks of combining marks */
	case 0x483 ... 0x489:
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0xfe20 ... 0xfe2f:
	case 0x200b ... 0x200f:	/* joiners and marks of direction */
	case 0x2060:
	case 0xfe00 ... 0xfe0f:	/* variation selectors */
	case 0xfeff:		/* byte order mark */
		return 0;
	case 0x00:
	case 0xa0:		/* no-break and typographic spaces */
	case 0x2000 ... 0x200a:
	case 0x202f:
		return ' ';
	case 0xb9:		/* superscripts and subscripts */
		return '1';
	case 0xb2 ... 0xb3:
	case 0x2070:
	case 0x2074 ... 0x2079:
	case 0x2080 ... 0x2089:
		return '0' + code % 16;
	case 0xc0 ... 0x17f:
		return seglcd_latin[(code - 0xc0) / 32][code % 32];
	case 0x218 ... 0x21b:	/* Romanian letters with a comma below */
		return "SsTt"[code - 0x218];
	default:
		return seglcd_font_char(code);
	}
}

/* Writes the characters for @code to @out, and returns their end. */
static u8 *seglcd_spell(struct seglcd_decoder *decoder, u16 code, u8 *out)
{
	u8 ch = seglcd_plain(code), before = decoder->script;
	const wchar_t *spelling;
	unsigned int i;

	if (!ch)
		return out;

	decoder->script = code >= 0x386 && code <= 0x3ce ? SEGLCD_GREEK : SEGLCD_NOT_GREEK;
	if (code == MU && before != SEGLCD_GREEK) {
		decoder->script = SEGLCD_LONE_MU;
		ch = 'u';
	} else if (before == SEGLCD_LONE_MU && code >= 0x3ac && code <= 0x3ce) {
		out[-1] = 'M';
	}

	for (i = 0; ch == SEGLCD_UNKNOWN && i < ARRAY_SIZE(seglcd_aliases); i++) {
		if (!seglcd_is_among(code, seglcd_aliases[i].codes))
			continue;

		for (spelling = seglcd_aliases[i].spelling; *spelling; spelling++)
			*out++ = seglcd_font_char(*spelling);
		return out;
	}
	*out++ = ch;

	return out;
}

/**
 * seglcd_decode_byte() - take one byte of UTF-8
 * @decoder: the state, which starts as zeros
 * @byte: the byte
 * @out: where the characters go; the one before them is changed if it proves to be a mu
 *
 * utf8_to_utf32() needs CONFIG_NLS, and cannot tell malformed from unfinished.
 *
 * Return: the end of the characters.
 */
u8 *seglcd_decode_byte(struct seglcd_decoder *decoder, u8 byte, u8 *out)
{
	if (decoder->got < decoder->more && (byte & 0xc0) == 0x80) {
		decoder->code = decoder->code << 6 | (byte & 0x3f);
		if (++decoder->got < decoder->more)
			return out;

		/* No known character takes four bytes, and an overlong form is malformed. */
		if (decoder->more == 3 || (decoder->more == 2 && decoder->code < 0x800))
			decoder->code = SEGLCD_UNKNOWN;
		return seglcd_spell(decoder, decoder->code, out);
	}

	/* A byte that cuts a character short starts the next. */
	if (decoder->got < decoder->more)
		out = seglcd_spell(decoder, SEGLCD_UNKNOWN, out);
	decoder->got = 0;
	decoder->more = 0;

	if (byte < 0xc2 || byte > 0xf4)
		return seglcd_spell(decoder, byte < 0x80 ? byte : SEGLCD_UNKNOWN, out);

	decoder->more = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
	decoder->code = byte & (0x3f >> decoder->more);

	return out;
}

/* Turns @len bytes of a message into at most as many characters, and then a 0. */
void seglcd_text_decode(u8 *out, const char *utf8, size_t len)
{
	struct seglcd_decoder decoder = {};
	size_t i;

	for (i = 0; i < len; i++)
		if (utf8[i] != '\r' || i + 1 == len || utf8[i + 1] != '\n')
			out = seglcd_decode_byte(&decoder, utf8[i], out);

	if (decoder.got < decoder.more)
		*out++ = SEGLCD_UNKNOWN;
	*out = 0;
}
