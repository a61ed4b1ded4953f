// SPDX-License-Identifier: GPL-2.0-only
/* The "convert" command: makes a map of a table, and reports each thing that it had to assume. */

#include <limits.h>
#include <stdlib.h>

#include "convert.h"

#define MAX_ERRORS	20
#define FIELD_OPTION	"--field '?'"
#define PANEL_PINS	"a common has a pin, so these are the panel's; "
#define OTHER_PINS	"these numbers may not be the chip's pins; "

struct converter {
	const struct request *request;
	struct table table;
	struct wiring wiring;
	struct dialect dialect;
	struct map *map;
	const struct cell *cell_of[MAX_TEXT_FIELDS][MAX_DIGITS];	/* the last of each digit */
	struct strings options;		/* that the user has to complete */
	struct index asked;		/* the same, to look them up */
	struct strings guessed_icons;
	struct strings stars;		/* the names of the cells that hold only "*" */
	size_t dashes;
};

/* Of the cells that one option would settle, only the first is reported. */
static void refuse(struct converter *converter, const struct cell *cell, const char *reason,
		   const char *option)
{
	void **asked = option ? index_slot(&converter->asked, option) : NULL;

	if (asked && *asked)
		return;
	if (asked) {
		*asked = converter;
		add_string(&converter->options, option);
	}
	doubt(&converter->table, cell, reason);
}

static const char *command_to_complete(const struct converter *converter)
{
	const struct request *request = converter->request;
	const char *typed = tool_name;

	for (char *const *word = request->words; *word; word++)
		if (*word != request->file && !equal(*word, "--"))
			typed = format("%s %s", typed, shell_word(*word));
	return format("%s %s %s", typed, join(&converter->options, " "), shell_word(request->file));
}

/* Prints and empties the report, and exits if it holds an error. */
static void print_report(struct converter *converter)
{
	struct table *table = &converter->table;
	const char *name = converter->request->file;

	for (size_t i = 0; i < table->notes.count; i++)
		complain("%s: %s", name, table->notes.string[i]);
	for (size_t i = 0; i < table->errors.count && i < MAX_ERRORS; i++)
		complain("%s: %s", name, table->errors.string[i]);
	if (table->errors.count > MAX_ERRORS)
		complain("%s: and %zu more", name, table->errors.count - MAX_ERRORS);
	if (converter->options.count)
		complain("put your answers in place of each ?, and run:\n%s",
			 command_to_complete(converter));
	if (table->errors.count)
		exit(EXIT_FAILURE);
	table->notes.count = 0;
}

/*
 * Drops the cells that name a common under its own pin, and returns the last.
 * A pin is a common's or has segments, so "BP" is an icon where the labels say COM.
 */
static const struct cell *drop_commons(struct table *table)
{
	struct index *has_segments = pool_alloc(1, sizeof(*has_segments));
	const struct cell *label = NULL, *last = NULL;
	size_t kept = 0;

	for (size_t i = 0; i < table->num_labels; i++)
		label = table->label[i].com != NONE ? table->label[i].cell : label;
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++)
		if (!e->cell->blank && e->cell->com == NONE && !e->cell->is_bare_common)
			*index_slot(has_segments, format("%u", e->pin)) = table;
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		bool is_free = !*index_slot(has_segments, format("%u", e->pin));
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

/*
 * Drops the blank cells, unless --read gives them a meaning. A star is a snowflake
 * in one table and fills the empty cells of another, so one that is alone is an icon.
 */
static void drop_blanks(struct converter *converter)
{
	struct table *table = &converter->table;
	struct entry star = {};
	size_t kept = 0;

	for (size_t i = 0; i < table->count; i++) {
		const struct cell *cell = table->entry[i].cell;
		const char *reading = reading_of(&converter->dialect, cell->text);

		if (reading ? !is_blank(reading) : !cell->blank) {
			table->entry[kept++] = table->entry[i];
		} else if (!reading && equal(cell->text, "*")) {
			add_string(&converter->stars, cell_name(cell));
			star = table->entry[i];
		} else {
			converter->dashes += !reading && equal(cell->text, "-");
		}
	}
	if (star.cell && converter->stars.count == 1) {
		*index_slot(&converter->dialect.readings, "*") = copy("icon star");
		table->entry[kept++] = star;
	}
	table->count = kept;
}

static void check_places(struct table *table)
{
	struct index *places = pool_alloc(1, sizeof(*places));

	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		void **other = index_slot(places, format("%u %u", e->pin, e->com));

		if (*other)
			doubt(table, e->cell, format("pin %u and COM%u already meet in cell %s",
						     e->pin, e->com, cell_name(*other)));
		*other = (void *)e->cell;
	}
}

/*
 * A table that gives its commons pins among bare numbers counts the panel's pins.
 * Under "Address" or "GPIO", or beside "(SEG0)", the numbers are no pins of the chip either.
 */
static void wire_pins(struct converter *converter, const struct cell *common_pin)
{
	struct wiring *wiring = &converter->wiring;
	struct table *table = &converter->table;
	bool is_unwired[MAX_NUMBER + 1] = {};
	const struct cell *unwired = NULL, *cause = NULL;
	struct numbers pins;
	bool has_pins = converter->request->pins.count, from_zero = false;

	for (const struct entry *e = table->label; e < table->label + table->num_labels; e++) {
		const struct cell *heading = e->cell->heading;

		from_zero |= !e->pin;
		if (e->pin == NONE || e->cell->is_s_pin || has_pins)
			continue;
		if (heading && !heading->is_label && denies_pins(heading))
			cause = heading;
		cause = common_pin ?: cause ?: table->buried_pin;
	}
	if (!has_pins && !cause)
		assume_pins(wiring, from_zero);
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		if (e->pin <= MAX_NUMBER && !wiring->pin[e->pin]) {
			is_unwired[e->pin] = true;
			unwired = unwired ?: e->cell;
		}
	}
	list_set(is_unwired, &pins);
	if (unwired)
		refuse(converter, cause ?: unwired,
		       format("%ssay with --pins which S pins the table's pins %s are wired to",
			      !cause ? "" : common_pin ? PANEL_PINS : OTHER_PINS, contract(&pins)),
		       format("--pins '%s=?'", replace(contract(&pins), ",", "=?,")));
}

static void add_element(struct converter *converter, const struct entry *entry,
			const struct element *element)
{
	const struct wiring *wiring = &converter->wiring;
	/*
	 * A pin that is not wired has been refused. Any other lets the remaining checks run.
	 * map_add() refuses one that is too high.
	 */
	struct pair pair = { entry->pin <= MAX_NUMBER ? wiring->pin[entry->pin] ?: 1 : UINT_MAX,
			     wiring->com[entry->com] };
	struct map *map = converter->map;
	const char *refusal = map_add(map, element, pair,
				      format("cell %s", cell_name(entry->cell)));

	if (refusal)
		refuse(converter, entry->cell, refusal, NULL);
	else if (element->kind == KIND_DIGIT)
		converter->cell_of[map_field(map, element->name) - map->glass.field]
				  [element->number - 1] = entry->cell;
}

static void add_entry(struct converter *converter, const struct entry *entry)
{
	struct meaning meaning = cell_meaning(&converter->dialect, entry->cell, converter->map);
	const char *name = meaning.element.name;

	if (!meaning.refusal) {
		meaning.refusal = place_digit(&converter->wiring, &meaning.element);
		meaning.option = FIELD_OPTION;
	}
	if (meaning.refusal) {
		refuse(converter, entry->cell, meaning.refusal, meaning.option);
		return;
	}
	add_element(converter, entry, &meaning.element);
	if (meaning.guessed)
		add_string(&converter->guessed_icons, name);
	if (meaning.guessed && like(name, "-[0-9a-f]{4}$"))
		add_string(&converter->table.notes,
			   format("%s, is the icon %s", cite(entry->cell), name));
}

static unsigned int strokes_of(const struct digit *digit)
{
	unsigned int strokes = 0;

	for (unsigned int i = 0; i < MAX_STROKES; i++)
		strokes |= digit->stroke[i].pin || second_half(digit, i) ? BIT(i) : 0;
	return strokes;
}

/* Text can use a minus sign only as the g of a digit, and a half digit has that place free. */
static void add_sign(struct converter *converter, const struct entry *entry)
{
	const struct glass *glass = &converter->map->glass;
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
		add_entry(converter, entry);
		return;
	}
	add_element(converter, entry, &sign);
	add_string(&converter->wiring.assumptions,
		   format("%s, is the sign of %s (--read)", cite(entry->cell),
			  digit_name(sign.name, sign.number)));
}

static void add_entries(struct converter *converter)
{
	const struct table *table = &converter->table;
	const struct entry *sign = NULL;
	size_t signs = 0;

	for (const struct entry *e = table->entry; e < table->entry + table->count; e++) {
		if (like(e->cell->lower, "^(minus|minus sign|neg|negative|sign)$") &&
		    !reading_of(&converter->dialect, e->cell->text)) {
			sign = e;
			signs++;
		}
	}
	for (const struct entry *e = table->entry; e < table->entry + table->count; e++)
		if (e != sign || signs > 1)
			add_entry(converter, e);
	if (sign && signs == 1)
		add_sign(converter, sign);
}

/* A hole among the digits means that some cell is not the stroke it looks like. */
static void check_digits(struct converter *converter, unsigned int n)
{
	const struct text_field *field = &converter->map->glass.field[n];
	const struct cell *later = NULL;

	for (unsigned int i = field->num_digits; i--;) {
		later = converter->cell_of[n][i] ?: later;
		if (strokes_of(&field->digit[i]))
			continue;
		refuse(converter, later,
		       format("no cell is a stroke of %s; %s", digit_name(field->name, i + 1),
			      "list the digits with --field, or this cell with --read"),
		       converter->wiring.has_fields ? NULL : FIELD_OPTION);
		return;
	}
}

static void assume_list(const char *what, const struct strings *list)
{
	if (list->count)
		complain("assumed: %s (--read): %s", what, join(list, " "));
}

static void print_assumptions(const struct converter *converter)
{
	const struct text_field *digits = map_field(converter->map, "digits");
	const struct wiring *wiring = &converter->wiring;

	for (size_t i = 0; i < wiring->assumptions.count; i++)
		complain("assumed: %s", wiring->assumptions.string[i]);
	if (!wiring->has_fields && digits && digits->num_digits > 1)
		complain("assumed: digit 1 is the leftmost (--field)");
	assume_list("points to the right of the digit with their number",
		    &converter->dialect.guessed_points);
	assume_list("icons", &converter->guessed_icons);
	assume_list(converter->stars.count == 1 ? "the one cell with a * is the icon star" :
						  "the cells with a * are empty",
		    &converter->stars);
	if (converter->dashes == 1)
		complain("assumed: the one cell with a dash is empty; a sign is written MINUS");
}

/* Returns the nodes for the table in @text, or exits. */
const char *convert(const struct request *request, const char *text)
{
	struct converter *converter = pool_alloc(1, sizeof(*converter));
	struct table *table = &converter->table;
	const struct cell *common_pin;

	converter->request = request;
	read_wiring(&converter->wiring, request);
	read_dialect(&converter->dialect, request);
	converter->map = map_new();
	*table = find_table(text);
	if (!table->count) {
		print_report(converter);
		die("%s names no stroke and no icon", request->file);
	}
	common_pin = drop_commons(table);
	drop_blanks(converter);
	check_places(table);
	print_report(converter);

	learn_letters(&converter->dialect, table);
	wire_commons(&converter->wiring, table, request);
	wire_pins(converter, common_pin);
	add_entries(converter);
	for (unsigned int n = 0; n < converter->map->glass.num_fields; n++)
		check_digits(converter, n);
	print_report(converter);

	print_assumptions(converter);
	return format_nodes(converter->map, request->file,
			    "Glass converted from its maker's table");
}
