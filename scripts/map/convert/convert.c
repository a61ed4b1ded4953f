// SPDX-License-Identifier: GPL-2.0-only
/* The "convert" command: makes a map of a table, and reports each thing that it had to assume. */

#include <limits.h>

#include "convert.h"

#define MAX_ERRORS	20
#define SIGN		"^(minus|minus sign|neg|negative|sign)$"
#define FIELD_OPTION	"--field '?'"

/* Prints and empties the report, and exits if it holds an error. */
static void print_report(struct converter *conv)
{
	struct table *table = &conv->table;
	const char *name = conv->request->file;

	for (size_t i = 0; i < table->notes.count; i++)
		complain("%s: %s", name, table->notes.string[i]);
	for (size_t i = 0; i < table->errors.count && i < MAX_ERRORS; i++)
		complain("%s: %s", name, table->errors.string[i]);
	if (table->errors.count > MAX_ERRORS)
		complain("%s: and %zu more", name, table->errors.count - MAX_ERRORS);
	if (conv->options.count)
		complain("put your answers in place of each ?, and run:\n%s",
			 command_to_complete(conv));
	if (table->errors.count)
		exit(EXIT_FAILURE);
	table->notes.count = 0;
}

/* Lists the cells that match @pattern and have no reading, and returns the only one, or NULL. */
static struct entry *only_entry(struct table *table, const char *pattern, struct strings *names)
{
	struct entry *found = NULL;

	*names = (struct strings){};
	for (struct entry *e = table->entry; e < table->entry + table->count; e++) {
		if (!e->reading && like(e->cell->lower, pattern)) {
			add_string(names, cell_name(e->cell));
			found = e;
		}
	}
	return names->count == 1 ? found : NULL;
}

static void assume_list(struct converter *conv, const char *what, const struct strings *list)
{
	if (list->count)
		add_string(&conv->assumptions, format("%s (--read): %s", what, join(list, " ")));
}

/*
 * Gives each cell its reading. A star is a snowflake in one table and fills the empty
 * cells of another, so one that is alone is an icon.
 */
static void find_readings(struct converter *conv)
{
	struct table *table = &conv->table;
	struct strings names;
	struct entry *star;

	for (struct entry *e = table->entry; e < table->entry + table->count; e++)
		e->reading = reading_of(conv, e->cell->text);
	star = only_entry(table, "^[*]$", &names);
	if (star)
		star->reading = "icon star";
	assume_list(conv, star ? "the one cell with a * is the icon star" :
				 "the cells with a * are empty", &names);
	if (only_entry(table, "^-$", &names))
		add_string(&conv->assumptions,
			   "the one cell with a dash is empty; a sign is written MINUS");
}

/* Each cell that is left must have a pin and a common to itself. */
static void drop_blanks(struct table *table)
{
	struct index places = {};
	size_t kept = 0;

	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		const struct cell *other;

		if (e->reading ? is_blank(e->reading) : e->cell->blank)
			continue;
		other = index_claim(&places, format("%u %u", e->pin, e->com), e->cell);
		if (other)
			doubt(table, e->cell, format("pin %u and COM%u already meet in cell %s",
						     e->pin, e->com, cell_name(other)));
		table->entry[kept++] = *e;
	}
	table->count = kept;
}

static void add_element(struct converter *conv, const struct entry *entry,
			const struct element *element)
{
	/*
	 * A pin that is not wired has been refused. Any other lets the remaining checks run.
	 * map_add() refuses one that is too high.
	 */
	struct pair pair = { entry->pin <= MAX_NUMBER ? conv->pin[entry->pin] ?: 1 : UINT_MAX,
			     conv->com[entry->com] };
	const char *refusal = map_add(conv->map, element, pair,
				      format("cell %s", cell_name(entry->cell)));

	if (refusal)
		refuse(conv, entry->cell, refusal, NULL);
	else if (element->kind == KIND_DIGIT)
		conv->cell_of[map_field(conv->map, element->name) - conv->map->glass.field]
			     [element->number - 1] = entry->cell;
}

/* Moves an element from the table's digit to its place in a field, or returns why not. */
static const char *place_digit(const struct converter *conv, struct element *element)
{
	unsigned int digit = element->number;

	if (element->kind != KIND_DIGIT || !equal(element->name, "digits"))
		return NULL;
	if (!conv->request->fields.count)
		return digit ? NULL : "list the digits from left to right, as in --field 0-3";
	if (digit > MAX_NUMBER || !conv->digit[digit].name)
		return format("no --field lists digit %u", digit);
	element->name = conv->digit[digit].name;
	element->number = conv->digit[digit].number;
	return NULL;
}

static void add_entry(struct converter *conv, const struct entry *entry)
{
	struct meaning meaning = cell_meaning(conv, entry);
	const char *refusal = meaning.refusal ?: place_digit(conv, &meaning.element);

	if (refusal)
		refuse(conv, entry->cell, refusal, meaning.refusal ? meaning.option : FIELD_OPTION);
	else
		add_element(conv, entry, &meaning.element);
}

static unsigned int strokes_of(const struct digit *digit)
{
	unsigned int strokes = 0;

	for (unsigned int i = 0; i < MAX_STROKES; i++)
		strokes |= digit->stroke[i].pin || second_half(digit, i) ? BIT(i) : 0;
	return strokes;
}

/* Text can use a minus sign only as the g of a digit, and a half digit has that place free. */
static void add_sign(struct converter *conv, const struct entry *entry)
{
	const struct glass *glass = &conv->map->glass;
	struct element sign = { .kind = KIND_DIGIT, .parts = BIT(NAMED_G) };
	unsigned int half_digits = 0;

	for (const struct text_field *f = glass->field; f < glass->field + glass->num_fields; f++) {
		for (unsigned int i = 0; i < f->num_digits; i++) {
			if (strokes_of(&f->digit[i]) != (BIT(PART_B) | BIT(PART_C)))
				continue;
			sign.name = f->name;
			sign.number = i + 1;
			half_digits++;
		}
	}
	if (half_digits != 1) {
		add_entry(conv, entry);
		return;
	}
	add_element(conv, entry, &sign);
	add_string(&conv->assumptions,
		   format("%s, is the sign of %s (--read)", cite(entry->cell),
			  digit_name(sign.name, sign.number)));
}

/* A hole among the digits means that some cell is not the stroke it looks like. */
static void check_digits(struct converter *conv, unsigned int n)
{
	const struct text_field *field = &conv->map->glass.field[n];
	const struct cell *later = NULL;

	for (unsigned int i = field->num_digits; i--;) {
		later = conv->cell_of[n][i] ?: later;
		if (strokes_of(&field->digit[i]))
			continue;
		refuse(conv, later,
		       format("no cell is a stroke of %s; %s", digit_name(field->name, i + 1),
			      "list the digits with --field, or this cell with --read"),
		       conv->request->fields.count ? NULL : FIELD_OPTION);
		return;
	}
}

static void add_entries(struct converter *conv)
{
	struct table *table = &conv->table;
	struct strings names;
	const struct entry *sign = only_entry(table, SIGN, &names);

	for (const struct entry *e = table->entry; e < table->entry + table->count; e++)
		if (e != sign)
			add_entry(conv, e);
	if (sign)
		add_sign(conv, sign);
	for (unsigned int n = 0; n < conv->map->glass.num_fields; n++)
		check_digits(conv, n);
}

/* Returns the nodes for the table in @text, or exits. */
const char *convert(const struct request *request, const char *text)
{
	struct converter *conv = pool_alloc(1, sizeof(*conv));
	const struct text_field *digits;
	const struct cell *common_pin;

	conv->request = request;
	read_options(conv);
	conv->map = map_new();
	conv->table = find_table(text);
	if (!conv->table.count) {
		print_report(conv);
		die("%s names no stroke and no icon", request->file);
	}
	common_pin = drop_commons(&conv->table);
	find_readings(conv);
	drop_blanks(&conv->table);
	print_report(conv);

	wire_commons(conv);
	wire_pins(conv, common_pin);
	learn_letters(conv);
	add_entries(conv);
	print_report(conv);

	digits = map_field(conv->map, "digits");
	if (!request->fields.count && digits && digits->num_digits > 1)
		add_string(&conv->assumptions, "digit 1 is the leftmost (--field)");
	assume_list(conv, "points to the right of the digit with their number",
		    &conv->guessed_points);
	assume_list(conv, "icons", &conv->guessed_icons);
	for (size_t i = 0; i < conv->assumptions.count; i++)
		complain("assumed: %s", conv->assumptions.string[i]);
	return format_nodes(conv->map, request->file, "Glass converted from its maker's table");
}
