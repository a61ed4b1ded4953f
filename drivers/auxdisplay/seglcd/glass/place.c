// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where a message goes on its field.
 *
 * A number has a gap where two of its figures are not on neighbouring digits,
 * because a mark took a digit of its own or a digit handed a figure on. Text
 * that fits is moved to close its gaps. Moving text right never makes it end
 * sooner, so each search stops at the first place where it does not fit.
 */

#include <linux/ctype.h>

#include "chars.h"
#include "pen.h"

/* A digit holds a character, a point and a colon. Two more show that text overflows, and how. */
#define WINDOW(digits)	(3 * (digits) + 2)

/* What the functions that count gaps return for text that does not fit */
#define OVERFLOWS	(-1)

/**
 * struct seglcd_reader - reads a message a character at a time
 * @text: the message
 * @len: its length in bytes
 * @pos: the first byte that has not been decoded
 * @spelling: what was decoded last
 * @spelt: how much of @spelling has been read
 */
struct seglcd_reader {
	const char *text;
	size_t len;
	size_t pos;
	struct seglcd_spelling spelling;
	unsigned int spelt;
};

/**
 * struct seglcd_line - as much of a message as could reach a field
 * @field: the field
 * @slots: the display's slots, on which each placement is tried
 * @len: the number of characters
 * @ch: the characters, and then a 0
 */
struct seglcd_line {
	const struct seglcd_field *field;
	struct seglcd_slot *slots;
	unsigned int len;
	u8 ch[WINDOW(SEGLCD_MAX_DIGITS) + 1];
};

/* Returns the next character, or 0 at the end. */
static u8 seglcd_read(struct seglcd_reader *r)
{
	while (!r->spelling.ch[r->spelt]) {
		const char *rest = r->text + r->pos;
		size_t left = r->len - r->pos;

		if (!left)
			return 0;

		if (left > 1 && rest[0] == '\r' && rest[1] == '\n') {
			r->pos++;
		} else {
			r->pos += seglcd_chars_decode(rest, left, &r->spelling) ?: left;
			r->spelt = 0;
		}
	}

	return r->spelling.ch[r->spelt++];
}

static struct seglcd_reader seglcd_reader_at(const char *text, size_t len, size_t start)
{
	struct seglcd_reader reader = { .text = text ?: "", .len = len };

	while (start && seglcd_read(&reader))
		start--;

	return reader;
}

/* Takes the characters from @start on. Unless that is 0, the message wraps around. */
static void seglcd_line_read(struct seglcd_line *line, const char *text, size_t len, size_t start)
{
	struct seglcd_reader reader = seglcd_reader_at(text, len, start);

	for (line->len = 0; line->len < WINDOW(line->field->num_digits); line->len++) {
		u8 ch = seglcd_read(&reader);

		if (!ch && start) {
			reader = seglcd_reader_at(text, len, 0);
			ch = seglcd_read(&reader);
		}
		if (!ch)
			break;
		line->ch[line->len] = ch;
	}
	line->ch[line->len] = 0;
}

/* Writes the characters from @from up to @to with @pen, and counts their gaps. */
static int seglcd_write(const struct seglcd_line *line, unsigned int from, unsigned int to,
			struct seglcd_pen *pen)
{
	const struct seglcd_slot *slots = line->slots + line->field->first_slot;
	/* This is the digit where the number goes on, or 0 outside a number. */
	unsigned int i, follows = 0;
	int gaps = 0;

	for (i = from; i < to; i++) {
		u8 ch = line->ch[i];

		if (!seglcd_pen_put(line->field, line->slots, pen, ch, line->ch[i + 1]))
			return OVERFLOWS;

		if (isdigit(ch)) {
			gaps += follows && pen->x != follows + 1;
			follows = slots[pen->x - 1].ch == ch ? pen->x : 0;
		} else if (!seglcd_mark_of(ch) || !isdigit(line->ch[i + 1])) {
			follows = 0;
		}
	}

	return gaps;
}

/* Moves @pen right over @count digits, which stay dark and take no marks. */
static void seglcd_skip(const struct seglcd_line *line, struct seglcd_pen *pen, unsigned int count)
{
	if (!count)
		return;

	seglcd_slots_fill(line->field, line->slots, pen->x, pen->x + count, ' ');
	pen->x += count;
	pen->marks = SEGLCD_POINT | SEGLCD_COLON;
}

/* Counts the gaps of a word that is moved right by @shift, if the rest of the line still fits. */
static int seglcd_try_word(const struct seglcd_line *line, unsigned int from, unsigned int to,
			   struct seglcd_pen pen, unsigned int shift)
{
	int gaps;

	seglcd_skip(line, &pen, shift);
	gaps = seglcd_write(line, from, to, &pen);

	return seglcd_write(line, to, line->len, &pen) == OVERFLOWS ? OVERFLOWS : gaps;
}

/* Writes a word at the first place from @pen on where it has the fewest gaps, and counts them. */
static int seglcd_write_word(const struct seglcd_line *line, unsigned int from, unsigned int to,
			     struct seglcd_pen *pen)
{
	int gaps, fewest = seglcd_try_word(line, from, to, *pen, 0);
	unsigned int shift, best = 0;

	if (fewest == OVERFLOWS)
		return OVERFLOWS;

	for (shift = 1; fewest; shift++) {
		gaps = seglcd_try_word(line, from, to, *pen, shift);
		if (gaps == OVERFLOWS)
			break;
		if (gaps < fewest) {
			fewest = gaps;
			best = shift;
		}
	}
	seglcd_skip(line, pen, best);

	return seglcd_write(line, from, to, pen);
}

/* Writes the line word by word after @indent dark digits, and counts its gaps. */
static int seglcd_arrange(const struct seglcd_line *line, unsigned int indent,
			  struct seglcd_pen *pen)
{
	unsigned int from, to = 0;
	int gaps, total = 0;

	*pen = (struct seglcd_pen){};
	seglcd_skip(line, pen, indent);

	while (to < line->len) {
		/* A word includes the spaces before it, so no mark folds back out of it. */
		from = to;
		while (line->ch[to] == ' ')
			to++;
		while (line->ch[to] && line->ch[to] != ' ')
			to++;

		gaps = seglcd_write_word(line, from, to, pen);
		if (gaps == OVERFLOWS)
			return OVERFLOWS;
		total += gaps;
	}

	return total;
}

/* Returns the largest indent at which the line has the fewest gaps. */
static unsigned int seglcd_right_indent(const struct seglcd_line *line)
{
	unsigned int indent, best = 0;
	int gaps, fewest = line->len;
	struct seglcd_pen pen;

	for (indent = 0; indent < line->field->num_digits; indent++) {
		gaps = seglcd_arrange(line, indent, &pen);
		if (gaps == OVERFLOWS)
			break;
		if (gaps <= fewest) {
			fewest = gaps;
			best = indent;
		}
	}

	return best;
}

/* From character @i on, turns each @from that stands between two figures into @to. */
static void seglcd_replace_separators(struct seglcd_line *line, unsigned int i, u8 from, u8 to)
{
	for (; i < line->len; i++)
		if (line->ch[i] == from && isdigit(line->ch[i - 1]) && isdigit(line->ch[i + 1]))
			line->ch[i] = to;
}

/* Returns whether the line ends with a space and two figures. */
static bool seglcd_ends_with_minutes(const struct seglcd_line *line)
{
	const u8 *end = line->ch + line->len;

	return line->len > 3 && end[-3] == ' ' && isdigit(end[-2]) && isdigit(end[-1]);
}

/* Returns whether the line fits, and turns its spaces into dark colons if it needs them. */
static bool seglcd_make_fit(struct seglcd_line *line)
{
	unsigned int end = line->field->num_digits;
	struct seglcd_pen pen = {};
	bool fits = seglcd_write(line, 0, line->len, &pen) != OVERFLOWS;

	if (!fits) {
		seglcd_replace_separators(line, 1, ' ', SEGLCD_DARK_COLON);
		if (seglcd_arrange(line, 0, &pen) != OVERFLOWS)
			return true;
	} else if (pen.x == end && seglcd_ends_with_minutes(line)) {
		/* "9 05" just fills 88:88 as it is, but must stand where "9:05" does. */
		seglcd_replace_separators(line, line->len - 3, ' ', SEGLCD_DARK_COLON);
		if (!seglcd_arrange(line, 0, &pen) && pen.x == end)
			return true;
	}
	seglcd_replace_separators(line, 1, SEGLCD_DARK_COLON, ' ');

	return fits;
}

/**
 * seglcd_text_place() - fill a field from a message
 * @field: the text field
 * @slots: the display's slots
 * @text: the message
 * @len: its length in bytes
 * @start: 0, or how far it has scrolled, from seglcd_text_step()
 *
 * Return: true if the text scrolls.
 */
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const char *text, size_t len, size_t start)
{
	struct seglcd_line line = { .field = field, .slots = slots };
	struct seglcd_pen pen = {};

	seglcd_line_read(&line, text, len, start);

	if (seglcd_make_fit(&line)) {
		seglcd_arrange(&line, field->align ? seglcd_right_indent(&line) : 0, &pen);
		seglcd_slots_fill(field, slots, pen.x, field->num_digits, ' ');
		return false;
	}

	if (field->overflow == SEGLCD_OVERFLOW_DASHES) {
		seglcd_text_dashes(field, slots);
		return false;
	}
	seglcd_write(&line, 0, line.len, &pen);

	return true;
}

void seglcd_text_dashes(const struct seglcd_field *field, struct seglcd_slot *slots)
{
	seglcd_slots_fill(field, slots, 0, field->num_digits, '-');
}

/*
 * Returns the start after one scroll step, as a count of characters. A mark that
 * is folded into the first digit leaves with its character.
 */
size_t seglcd_text_step(const struct seglcd_field *field, const char *text, size_t len,
			size_t start)
{
	struct seglcd_reader reader = seglcd_reader_at(text, len, start);
	u8 first = seglcd_read(&reader);
	u8 next = seglcd_read(&reader);

	if (seglcd_digit_mark(field->digits, next) && !seglcd_digit_mark(field->digits, first)) {
		next = seglcd_read(&reader);
		start++;
	}

	return next ? start + 1 : 0;
}
