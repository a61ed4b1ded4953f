// SPDX-License-Identifier: GPL-2.0-only
/* What the text of a cell looks like: a label, a stroke, a heading or nothing. */

#include <ctype.h>
#include <stdlib.h>

#include "table.h"

#define COMMON		"(com|common|bp)[-_. ]*"
/* The label of a common may give its pin too, as in "10 - COM1" or "COM1 (pin 10)". */
#define ITS_PIN		"(pin ?)?[0-9]+"
#define COMMON_LABEL \
	"^((" ITS_PIN "( ?[-:/=] ?| | ?[(]))?" COMMON "[0-9]+[)]?|" \
	COMMON "[0-9]+ ?[-:/=(] ?" ITS_PIN "[)]?)$"

/* Returns the name that a spreadsheet gives the cell. */
const char *cell_name(const struct cell *cell)
{
	const char *letters = "";

	for (unsigned int column = cell->column; column; column = (column - 1) / 26)
		letters = format("%c%s", 'A' + (column - 1) % 26, letters);
	return format("%s%u", letters, cell->line);
}

const char *cite(const struct cell *cell)
{
	return format("cell %s, %s", cell_name(cell), quoted(cell->text));
}

void doubt(struct table *table, const struct cell *cell, const char *reason)
{
	add_string(&table->errors, format("%s: %s", cite(cell), reason));
}

bool is_blank(const char *text)
{
	return like(lower(text), "^([-/\\_* ]*|n[./]?[ca]\\.?|#n/a|none|null|nan|nothing)$");
}

/* Bare numbers are not the chip's pins under a heading in words that does not say so. */
bool denies_pins(const struct cell *cell)
{
	return like(cell->lower, "addr|gpio|mcu|cpu|arduino|avr|esp|stm32|rasp") ||
	       (like(cell->lower, "[a-z]{2}") &&
		!like(cell->lower, "pin|pad|seg|com|bp|lcd|out|^n[or]|^num|[0-9]{4}"));
}

static void note_looks(struct cell *cell, const char *s)
{
	cell->is_label = cell->pin != NONE || cell->com != NONE;
	cell->is_s_pin = cell->pin != NONE && *s == 's';
	cell->is_backplane = strchr(s, 'b');
	cell->is_bare_common = like(s, "^" COMMON "$");
	cell->is_pin_heading = like(s, "^([^0-9]*[^a-z0-9])?(pin|pad|seg)[^0-9]*$");
	cell->is_remark = like(s, "^(remark|note|comment|description)|(^| )(addr|ram( |$))");
	cell->is_heading = !cell->is_label && like(s, "^[^0-9]*([a-z]{3}|[^ -~])[^0-9]*$|^.{6}") &&
			   !like(s, "^(c[o0]m|bp|seg|pin)(..?$|[-_ ]?[0-9])");
	cell->is_address = like(s, "^(0x[0-9a-f]+|(b|d|bit|gp|gpio|io|p[a-h])?[0-9]+)$");
}

/* Takes off the emphasis of Markdown and HTML, and the quotes that keep ="1E" or '1E text. */
static const char *undress(const char *text)
{
	size_t marks;
	regmatch_t tag;

	while (strpbrk(text, "<&") && find(text, "</?(b|i|em|strong|code|br ?/?)>|&nbsp;", &tag))
		text = tidy(format("%.*s %s", (int)tag.rm_so, text, text + tag.rm_eo));
	text += starts_with(text, "=\"") || equal(text, "\\*");
	marks = strspn(text, "*_`'\"");
	if (marks && 2 * marks < strlen(text) && text[strlen(text) - 1] == *text)
		return tidy(copy_part(text + marks, strlen(text) - 2 * marks));
	return equal(text, "\"\"") ? "" : text + (*text == '\'' && isalnum((unsigned char)text[1]));
}

struct cell make_cell(const char *text)
{
	struct cell cell = { .text = tidy(text), .pin = NONE, .com = NONE };
	const char *s, *common;

	if (strlen(cell.text) <= MAX_CELL)
		cell.text = undress(cell.text);
	s = lower(copy_part(cell.text, strnlen(cell.text, MAX_CELL)));
	/* "D1A" and "DIG1A" are 1A. */
	if (like(s, "^(d|dig|digit|lcd)[-_]?[0-9]+[-_.]?([a-z]|[adg][12]|dp)$"))
		s = strpbrk(s, FIGURES);
	cell.lower = s;
	common = strstr(s, "com") ?: strstr(s, "bp");
	if (!strpbrk(s, FIGURES)) {
		cell.blank = is_blank(s);
	} else if (common && like(s, COMMON_LABEL) && first_number(common) <= MAX_NUMBER) {
		cell.com = first_number(common);
	} else if (like(s, "^[0-9]+[-_. ]?([a-g]{1,3}|[adg][12])([,+&/].*)?$")) {
		cell.style = NUMBER_FIRST;
	} else if (like(s, "^[a-g][-_. ]?[0-9]+([,+&/].*)?$")) {
		cell.style = LETTER_FIRST;
	} else if (like(s, "^((pin|pad|seg|segment|s|no)[-_.# ]*)?[0-9]+([.,]0+)?$")) {
		cell.pin = first_number(s);
	} else if (like(s, "^[0-9]([.,][0-9]+)?e[+]?0*[0-3]$")) {
		/* A program may write a whole number as 1.2E+01. */
		double number = strtod(replace(s, ",", "."), NULL);

		cell.pin = number == (int)number ? (int)number : NONE;
	}
	note_looks(&cell, s);
	return cell;
}
