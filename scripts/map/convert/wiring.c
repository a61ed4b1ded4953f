// SPDX-License-Identifier: GPL-2.0-only
/* The options --pins, --coms and --field, and what is assumed without them. */

#include "convert.h"

static void read_list(const char *option, const char *list, struct numbers *numbers)
{
	if (!expand(list, numbers) || !numbers->count)
		bad_usage("%s: %s is not a list of numbers up to %u, such as 1-4,7", option,
			  quoted(list), MAX_NUMBER);
}

static void read_pins(struct wiring *wiring, const char *option)
{
	struct strings items = split(without(replace(squeezed(option), "seg", ""), "s"), ',');
	bool used[MAX_NUMBER + 1] = {};
	struct numbers from, to;

	for (size_t i = 0; i < items.count; i++) {
		struct strings sides = split(items.string[i], '=');

		if (sides.count != 2)
			bad_usage("--pins takes TABLE=CHIP, as in 5-20=1-16");
		read_list("--pins", sides.string[0], &from);
		read_list("--pins", sides.string[1], &to);
		if (from.count != to.count)
			bad_usage("--pins: the two sides of %s differ in length", items.string[i]);
		for (unsigned int k = 0; k < from.count; k++) {
			if (!to.number[k] || wiring->pin[from.number[k]] || used[to.number[k]])
				bad_usage("--pins: %u=%u repeats a pin, or names S0",
					  from.number[k], to.number[k]);
			wiring->pin[from.number[k]] = to.number[k];
			used[to.number[k]] = true;
		}
	}
}

static void read_field(struct wiring *wiring, const char *option, struct index *names)
{
	const char *list = squeezed(option), *equals = strchr(list, '=');
	const char *name = equals ? format(FIELD_PREFIX "%.*s", (int)(equals - list), list) :
				    "digits";
	struct numbers digits;

	if (!is_field(name) || *index_slot(names, name))
		bad_usage("--field: each needs a name of its own, of up to %u %s", MAX_FIELD_NAME,
			  "letters, digits, _ and -");
	*index_slot(names, name) = wiring;
	read_list("--field", equals ? equals + 1 : list, &digits);
	for (unsigned int k = 0; k < digits.count; k++) {
		if (wiring->digit[digits.number[k]].name)
			bad_usage("--field: digit %u is listed twice", digits.number[k]);
		wiring->digit[digits.number[k]] = (struct element){ .name = name, .number = k + 1 };
	}
	wiring->has_fields = true;
}

void read_wiring(struct wiring *wiring, const struct request *request)
{
	struct index *names = pool_alloc(1, sizeof(*names));

	read_pins(wiring, join(&request->pins, ","));
	for (size_t i = 0; i < request->fields.count; i++)
		read_field(wiring, request->fields.string[i], names);
}

void wire_commons(struct wiring *wiring, const struct table *table, const struct request *request)
{
	const char *list = replace(squeezed(request->coms ?: ""), "com", "");
	bool has_com[MAX_NUMBER + 1] = { [1] = !table->labelled }, from_zero;
	struct numbers coms, given;
	unsigned int used = 0;

	for (size_t i = 0; i < table->num_labels; i++)
		if (table->label[i].com != NONE)
			has_com[table->label[i].com] = true;
	from_zero = has_com[0];
	list_set(has_com, &coms);
	if (coms.count > MAX_GLASS_COMS)
		die("%s: the table has %u commons; the chips drive at most %u", request->file,
		    coms.count, MAX_GLASS_COMS);
	if (*list) {
		read_list("--coms", list, &given);
		if (given.count != coms.count)
			bad_usage("--coms: the table has %u commons", coms.count);
	}

	for (unsigned int i = 0; i < coms.count; i++) {
		unsigned int com = *list ? given.number[i] : coms.number[i] + from_zero;

		if (com < 1 || com > MAX_GLASS_COMS || used & BIT(com))
			die("the chip's commons are COM1 to COM%u; %s", MAX_GLASS_COMS,
			    "give each of the table's its own with --coms");
		used |= BIT(com);
		wiring->com[coms.number[i]] = com;
	}
	if (!table->labelled)
		add_string(&wiring->assumptions,
			   "the glass is static, since no cell names a common");
	else if (!*list && from_zero)
		add_string(&wiring->assumptions,
			   "the table's COM0 is the chip's COM1, and so on (--coms)");
	else if (!*list && used != BIT(coms.count + 1) - 2)
		add_string(&wiring->assumptions,
			   "the table's commons are the chip's, though one is left out (--coms)");
}

/* Without --pins, the table's pins are the chip's, which count from 1. */
void assume_pins(struct wiring *wiring, bool from_zero)
{
	for (unsigned int pin = 0; pin <= MAX_NUMBER; pin++)
		wiring->pin[pin] = pin + from_zero;
	add_string(&wiring->assumptions,
		   from_zero ? "the table's pin 0 is the chip's S1, and so on (--pins)" :
			       "the table's pin numbers are those of the chip's S pins (--pins)");
}

/* Moves an element from the table's digit to its place in a field, or returns why not. */
const char *place_digit(const struct wiring *wiring, struct element *element)
{
	unsigned int digit = element->number;

	if (element->kind != KIND_DIGIT || !equal(element->name, "digits"))
		return NULL;
	if (!wiring->has_fields)
		return digit ? NULL :
			       "list the digits from left to right, as in --field 0-3";
	if (digit > MAX_NUMBER || !wiring->digit[digit].name)
		return format("no --field lists digit %u", digit);
	element->name = wiring->digit[digit].name;
	element->number = wiring->digit[digit].number;
	return NULL;
}
