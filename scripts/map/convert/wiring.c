// SPDX-License-Identifier: GPL-2.0-only
/* Finds the chip's pin and common for each of the table's, and says what it had to assume. */

#include "convert.h"

#define PANEL_PINS	"a common has a pin, so these are the panel's; "
#define OTHER_PINS	"these numbers may not be the chip's pins; "

/*
 * Drops the cells that name a common under its own pin, and returns the last.
 * A pin is a common's or has segments, so "BP" is an icon where the labels say COM.
 */
const struct cell *drop_commons(struct table *table)
{
	struct index has_segments = {};
	const struct cell *label = NULL, *last = NULL;
	size_t kept = 0;

	for (size_t i = 0; i < table->num_labels; i++)
		label = table->label[i].com != NONE ? &table->label[i] : label;
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++)
		if (!e->cell->blank && e->cell->com == NONE && !e->cell->is_bare_common)
			*index_slot(&has_segments, format("%u", e->pin)) = table;
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		bool is_free = !*index_slot(&has_segments, format("%u", e->pin));
		bool is_alike = !label || label->is_backplane == e->cell->is_backplane;

		if (is_free && (e->cell->com == e->com ||
				(is_alike && (e->cell->com != NONE || e->cell->is_bare_common))))
			last = e->cell;
		else if (is_alike && e->cell->com != NONE)
			doubt(table, e->cell,
			      format("pin %u has segments, so it is no common's; %s", e->pin,
				     "an icon is written 'icon NAME'"));
		else
			table->entry[kept++] = *e;
	}
	table->count = kept;
	return last;
}

void wire_commons(struct converter *conv)
{
	const char *list = replace(squeezed(conv->request->coms ?: ""), "com", "");
	const struct table *table = &conv->table;
	bool has_com[MAX_NUMBER + 1] = { [1] = !table->labelled };
	struct numbers coms, given;
	unsigned int used = 0;

	for (size_t i = 0; i < table->num_labels; i++)
		if (table->label[i].com != NONE)
			has_com[table->label[i].com] = true;
	list_set(has_com, &coms);
	if (coms.count > MAX_GLASS_COMS)
		die("%s: the table has %u commons; the chips drive at most %u", conv->request->file,
		    coms.count, MAX_GLASS_COMS);
	if (*list) {
		read_list("--coms", list, &given);
		if (given.count != coms.count)
			bad_usage("--coms: the table has %u commons", coms.count);
	}

	for (unsigned int i = 0; i < coms.count; i++) {
		unsigned int com = *list ? given.number[i] : coms.number[i] + has_com[0];

		if (com < 1 || com > MAX_GLASS_COMS || used & BIT(com))
			die("the chip's commons are COM1 to COM%u; %s", MAX_GLASS_COMS,
			    "give each of the table's its own with --coms");
		used |= BIT(com);
		conv->com[coms.number[i]] = com;
	}
	if (!table->labelled)
		add_string(&conv->assumptions, "the glass is static, since no cell names a common");
	else if (!*list && has_com[0])
		add_string(&conv->assumptions,
			   "the table's COM0 is the chip's COM1, and so on (--coms)");
	else if (!*list && used != BIT(coms.count + 1) - 2)
		add_string(&conv->assumptions,
			   "the table's commons are the chip's, though one is left out (--coms)");
}

/*
 * A table that gives its commons pins among bare numbers counts the panel's pins.
 * Under "Address" or "GPIO", or beside "(SEG0)", the numbers are no pins of the chip either.
 * Unless there is such a cause to ask, the table's pins are the chip's, which count from 1.
 */
void wire_pins(struct converter *conv, const struct cell *common_pin)
{
	const struct table *table = &conv->table;
	bool is_unwired[MAX_NUMBER + 1] = {}, from_zero = false;
	const struct cell *unwired = NULL, *cause = NULL;
	struct numbers pins;

	for (const struct cell *l = table->label; l < table->label + table->num_labels; l++) {
		from_zero |= !l->pin;
		if (l->pin == NONE || l->is_s_pin || conv->request->pins.count)
			continue;
		if (l->heading && !l->heading->is_label && denies_pins(l->heading))
			cause = l->heading;
		cause = common_pin ?: cause ?: table->buried_pin;
	}
	if (!cause && !conv->request->pins.count) {
		for (unsigned int pin = 0; pin <= MAX_NUMBER; pin++)
			conv->pin[pin] = pin + from_zero;
		add_string(&conv->assumptions,
			   from_zero ? "the table's pin 0 is the chip's S1, and so on (--pins)" :
			   "the table's pin numbers are those of the chip's S pins (--pins)");
	}
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		if (e->pin <= MAX_NUMBER && !conv->pin[e->pin]) {
			is_unwired[e->pin] = true;
			unwired = unwired ?: e->cell;
		}
	}
	list_set(is_unwired, &pins);
	if (unwired)
		refuse(conv, cause ?: unwired,
		       format("%ssay with --pins which S pins the table's pins %s are wired to",
			      !cause ? "" : common_pin ? PANEL_PINS : OTHER_PINS, contract(&pins)),
		       format("--pins '%s=?'", replace(contract(&pins), ",", "=?,")));
}
