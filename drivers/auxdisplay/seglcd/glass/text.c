// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8 to slots, and from slots to RAM bits. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "text.h"

#define UNKNOWN		'_'

/* Strokes a to g have the same bits in both maps; 14 segments split g in two. */
#define STROKES_ONE	(BIT(BIT_SEG7_B) | BIT(BIT_SEG7_C))
#define STROKES_G	(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define STROKES_DEGREE	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | STROKES_G)

static u8 seglcd_fold(u32 code)
{
	switch (code) {
	case 0x01 ... 0x7f:
		return code;
	case 0x00:
	case 0xa0:		/* the no-break spaces */
	case 0x2007:
	case 0x202f:
		return ' ';
	case 0xaa:
		return 'a';
	case 0xb0:
		return SEGLCD_DEGREE;
	case 0xb5:
		return 'u';
	case 0xba:
		return 'o';
	case 0xc0 ... 0xdf:
		return "AAAAAAACEEEEIIIIDNOOOOO_OUUUUYPs"[code - 0xc0];
	case 0xe0 ... 0xff:
		return "aaaaaaaceeeeiiiidnooooo_ouuuuypy"[code - 0xe0];
	case 0x2010 ... 0x2015:	/* hyphens and dashes */
	case 0x2212:		/* minus sign */
	case 0xfe58:
	case 0xfe63:
	case 0xff0d:
		return '-';
	default:
		return UNKNOWN;
	}
}

/**
 * seglcd_text_decode() - read one character of UTF-8
 * @text: the bytes
 * @len: how many there are, at least 1
 * @ch: what a slot shows for it, which is '_' for a malformed one
 *
 * utf8_to_utf32() needs CONFIG_NLS, and cannot tell malformed from unfinished.
 *
 * Return: the number of bytes used, or 0 if @text ends inside the character.
 */
size_t seglcd_text_decode(const char *text, size_t len, u8 *ch)
{
	static const u32 shortest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	u32 code = (u8)text[0];
	size_t size, i;

	*ch = code < 0x80 ? seglcd_fold(code) : UNKNOWN;
	if (code < 0xc2 || code > 0xf4)
		return 1;

	size = code < 0xe0 ? 2 : code < 0xf0 ? 3 : 4;
	code &= 0x7f >> size;
	for (i = 1; i < size; i++) {
		if (i == len)
			return 0;
		if ((text[i] & 0xc0) != 0x80)
			return i;
		code = code << 6 | (text[i] & 0x3f);
	}
	if (code >= shortest[size])
		*ch = seglcd_fold(code);

	return size;
}

/* Reads the character at @pos of a whole text, and returns the next position. */
static size_t seglcd_read(const char *text, size_t len, size_t pos, u8 *ch)
{
	if (len - pos > 1 && text[pos] == '\r' && text[pos + 1] == '\n')
		pos++;

	return pos + (seglcd_text_decode(text + pos, len - pos, ch) ?: len - pos);
}

/* Returns the mark of @digit that stands for @ch, or 0 if it has none. */
static u8 seglcd_mark(const struct seglcd_digit *digit, u8 ch)
{
	if (ch == '.' || ch == ',')
		return digit->point ? SEGLCD_POINT : 0;

	return ch == ':' && digit->colon[0] ? SEGLCD_COLON : 0;
}

/* Returns the marks that would hide @mark, or be hidden by it. */
static u8 seglcd_rivals(const struct seglcd_digit *digit, u8 mark)
{
	bool shared = digit->point == digit->colon[0] || digit->point == digit->colon[1];

	return shared ? SEGLCD_POINT | SEGLCD_COLON : mark;
}

/* Returns '1' for a half digit, '-' for a sign and 0 for a whole digit. */
static u8 seglcd_only_char(const struct seglcd_digit *digit)
{
	unsigned int i, present = 0;

	for (i = 0; i < digit->num_strokes; i++)
		if (digit->strokes[i])
			present |= BIT(i);

	if (present == STROKES_ONE)
		return '1';

	return present && !(present & ~STROKES_G) ? '-' : 0;
}

/* Returns what @digit shows for @ch, or 0 if it hands @ch on to the next digit. */
static u8 seglcd_take(const struct seglcd_digit *digit, u8 prev, u8 ch, u8 next)
{
	u8 only = seglcd_only_char(digit);

	if (seglcd_mark(digit, ch))
		return ' ';
	if (!only || ch == ' ')
		return ch;

	/* Only a leading zero may vanish: "0.5" must not read ".5", nor "103" "1 3". */
	if (ch == '0')
		return !isdigit(prev) && isdigit(next) ? ' ' : 0;

	/* "1:30" belongs on the digit that has the colon. */
	if (ch == '1' && (next == '.' || next == ',' || next == ':') && !seglcd_mark(digit, next))
		return 0;

	return ch == only ? ch : 0;
}

/**
 * seglcd_text_put() - put a character where the pen is, and move the pen on
 * @field: the text field
 * @slots: the display's slots
 * @pen: the pen
 * @ch: the character
 * @next: the one after it, 0 at the end, or any figure if it is not yet known
 *
 * Return: false if the field had no room for it.
 */
bool seglcd_text_put(const struct seglcd_field *field, struct seglcd_slot *slots,
		     struct seglcd_pen *pen, u8 ch, u8 next)
{
	const struct seglcd_digit *digit;
	u8 mark, shown, prev = 0;

	slots += field->first_slot;

	if (pen->x && pen->x <= field->num_digits) {
		digit = &field->digits[pen->x - 1];
		mark = seglcd_mark(digit, ch);
		if (mark && !(pen->marks & seglcd_rivals(digit, mark))) {
			slots[pen->x - 1].marks |= mark;
			slots[pen->x - 1].dirty = true;
			pen->marks |= mark;
			return true;
		}
		prev = slots[pen->x - 1].ch;
	}

	while (pen->x < field->num_digits) {
		digit = &field->digits[pen->x];
		shown = seglcd_take(digit, prev, ch, next);
		pen->marks = seglcd_mark(digit, ch);
		slots[pen->x++] = (struct seglcd_slot){
			.ch = shown ?: ' ', .marks = pen->marks, .dirty = true,
		};
		if (shown)
			return true;
	}

	/* A mark that follows lost text must not land on the last digit. */
	pen->x = field->num_digits + 1;

	return false;
}

/* Puts spaces on the digits from @from up to, but not including, @to. */
void seglcd_text_clear(const struct seglcd_field *field, struct seglcd_slot *slots,
		       unsigned int from, unsigned int to)
{
	for (; from < min(to, field->num_digits); from++)
		slots[field->first_slot + from] = (struct seglcd_slot){ .ch = ' ', .dirty = true };
}

/**
 * seglcd_text_place() - fill a field from a message
 * @field: the text field
 * @slots: the display's slots
 * @text: the message
 * @len: its length in bytes
 * @start: the byte to start at; unless that is 0, the message wraps around
 * @style: %SEGLCD_ALIGN_RIGHT and %SEGLCD_OVERFLOW_DASHES
 *
 * Return: true if it overflows the field.
 */
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const char *text, size_t len, size_t start, unsigned int style)
{
	struct seglcd_pen pen = {};
	size_t pos = start;
	u8 ch, next;

	while (pos < len) {
		pos = seglcd_read(text, len, pos, &ch);
		if (pos == len && start)
			pos = 0;

		next = 0;
		if (pos < len)
			seglcd_read(text, len, pos, &next);

		if (!seglcd_text_put(field, slots, &pen, ch, next))
			return true;
	}
	seglcd_text_clear(field, slots, pen.x, field->num_digits);

	return false;
}

/* Returns the start after one scroll step. A folded mark leaves with its character. */
size_t seglcd_text_step(const struct seglcd_field *field, const char *text, size_t len, size_t start)
{
	size_t after_mark;
	u8 first, second;

	start = seglcd_read(text, len, start, &first);
	if (start == len)
		return 0;

	after_mark = seglcd_read(text, len, start, &second);
	if (seglcd_mark(field->digits, second) && !seglcd_mark(field->digits, first))
		start = after_mark;

	return start % len;
}

static unsigned int seglcd_glyph(const struct seglcd_field *field, const struct seglcd_digit *digit,
				 u8 ch)
{
	if (ch == SEGLCD_DEGREE)
		return STROKES_DEGREE;

	return digit->num_strokes == SEGLCD_MAX_STROKES ? map_to_seg14(field->map_seg14, ch) :
							  map_to_seg7(field->map_seg7, ch);
}

/* Sets or clears those of @count D numbers that are in the mask @which. */
static void seglcd_paint(unsigned long *ram, const u16 *d, unsigned int count,
			 unsigned long which, bool lit)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (d[i] && (which & BIT(i)))
			__assign_bit(d[i] - 1, ram, lit);
}

static void seglcd_paint_digit(unsigned long *ram, const struct seglcd_digit *digit,
			       unsigned int strokes, u8 marks, bool lit)
{
	seglcd_paint(ram, digit->strokes, digit->num_strokes, strokes, lit);
	if (marks & SEGLCD_POINT)
		seglcd_paint(ram, &digit->point, 1, ULONG_MAX, lit);
	if (marks & SEGLCD_COLON)
		seglcd_paint(ram, digit->colon, SEGLCD_COLON_DOTS, ULONG_MAX, lit);
}

/* Draws the field's dirty slots, and returns whether there were any. */
bool seglcd_text_draw(const struct seglcd_field *field, struct seglcd_slot *slots, unsigned long *ram)
{
	bool drawn = false;
	unsigned int x;

	for (x = 0; x < field->num_digits; x++) {
		struct seglcd_slot *slot = &slots[field->first_slot + x];
		const struct seglcd_digit *digit = &field->digits[x];

		if (!slot->dirty)
			continue;

		/* Clear first: a bit that strokes share is lit if any of them is. */
		seglcd_paint_digit(ram, digit, UINT_MAX, SEGLCD_POINT | SEGLCD_COLON, false);
		seglcd_paint_digit(ram, digit, seglcd_glyph(field, digit, slot->ch), slot->marks,
				   true);
		slot->dirty = false;
		drawn = true;
	}

	return drawn;
}

/* Draws every slot of the field that holds text. */
void seglcd_text_redraw(const struct seglcd_field *field, struct seglcd_slot *slots,
			unsigned long *ram)
{
	unsigned int i;

	for (i = field->first_slot; i < field->first_slot + field->num_digits; i++)
		slots[i].dirty = !!slots[i].ch;

	seglcd_text_draw(field, slots, ram);
}

/* All fields share these, and replace them rather than write to them. */
void seglcd_field_prepare(struct seglcd_field *field)
{
	static SEG7_DEFAULT_MAP(seg7);
	static SEG14_DEFAULT_MAP(seg14);

	field->map_seg7 = &seg7;
	field->map_seg14 = &seg14;
}
