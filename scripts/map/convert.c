// SPDX-License-Identifier: GPL-2.0-only
/* The "convert" command: makes a map of a table, and reports each thing that it had to assume. */

#include "wiring.h"

#define HOLE_ADVICE	"list the digits with --field, or give this cell's meaning with --read"

struct converter {
	struct table *table;
	struct wiring *wiring;
	struct dialect *dialect;
	struct map *map;
	const struct cell *cell_of[MAX_TEXT_FIELDS][MAX_DIGITS];	/* the last of each digit */
	struct strings guessed_icons;
	struct strings stars;	/* the names of the cells that hold only "*" */
	size_t dashes;
};

/*
 * A star is a snowflake in one table and fills the empty cells of another. One
 * that stands alone is taken for an icon. The other blank cells are dropped
 * here, unless --read gives them a meaning.
 */
static void drop_blank_cells(struct converter *converter)
{
	struct table *table = converter->table;
	struct entry star = {};
	size_t kept = 0;

	for (size_t i = 0; i < table->count; i++) {
		const struct cell *cell = table->entry[i].cell;
		const char *reading = reading_of(converter->dialect, cell->text);

		if (!cell->blank || (reading && !is_blank(reading))) {
			table->entry[kept++] = table->entry[i];
		} else if (!reading && equal(cell->text, "*")) {
			add_string(&converter->stars, cell_name(cell));
			star = table->entry[i];
		} else {
			converter->dashes += !reading && equal(cell->text, "-");
		}
	}
	if (star.cell && converter->stars.count == 1) {
		*index_slot(&converter->dialect->readings, "*") = copy("icon star");
		table->entry[kept++] = star;
	}
	table->count = kept;

	/* A blank cell that is kept now needs its segment to itself. */
	for (size_t i = 0; i < table->count; i++)
		if (table->entry[i].cell->blank)
			claim_place(table, &table->entry[i]);
}

static void check_pins(struct converter *converter)
{
	struct index *reported = pool_alloc(1, sizeof(*reported));
	struct table *table = converter->table;

	for (size_t i = 0; i < table->count; i++) {
		const struct entry *entry = &table->entry[i];
		void **slot;

		if (entry->pin <= MAX_NUMBER && converter->wiring->pin[entry->pin])
			continue;
		slot = index_slot(reported, format("%u", entry->pin));
		if (!*slot)
			report_cell(&table->report, entry->cell,
				    format("%s, the table's pin %u is wired to",
					   "say with --pins which of the chip's pins, from S1",
					   entry->pin));
		*slot = table;
	}
}

static void add_entry(struct converter *converter, const struct entry *entry)
{
	const struct wiring *wiring = converter->wiring;
	struct pair pair = { wiring->pin[entry->pin], wiring->com[entry->com] };
	struct map *map = converter->map;
	struct element element;
	const char *refusal;
	bool guessed;

	refusal = cell_meaning(converter->dialect, entry->cell, map, &element, &guessed) ?:
		  place_digit(wiring, &element) ?:
		  map_add(map, &element, pair, format("cell %s", cell_name(entry->cell)));
	if (refusal)
		report_cell(&converter->table->report, entry->cell, refusal);
	else if (element.kind == KIND_DIGIT)
		converter->cell_of[map_field(map, element.name) - map->glass.field]
				  [element.number - 1] = entry->cell;
	else if (guessed)
		add_string(&converter->guessed_icons, element.name);
}

static bool has_stroke_from(const struct digit *digit, unsigned int first)
{
	for (unsigned int i = first; i < MAX_STROKES; i++)
		if (digit->stroke[i].pin)
			return true;
	return false;
}

/* A hole among the digits means that some cell is not the stroke it looks like. */
static void check_digits(struct converter *converter, unsigned int n)
{
	const struct text_field *field = &converter->map->glass.field[n];
	const struct cell *later = NULL;

	for (unsigned int i = field->num_digits; i--;) {
		later = converter->cell_of[n][i] ?: later;
		if (has_stroke_from(&field->digit[i], PART_A))
			continue;
		report_cell(&converter->table->report, later,
			    format("no cell is a stroke of %s; %s", digit_name(field->name, i + 1),
				   HOLE_ADVICE));
		return;
	}
}

/* Where G is the left half of the bar, it is still the whole bar of a 7-stroke digit. */
static void widen_bars(struct text_field *field)
{
	for (unsigned int i = 0; i < field->num_digits; i++) {
		struct digit *digit = &field->digit[i];

		if (!has_stroke_from(digit, PART_G2)) {
			digit->stroke[PART_G2] = digit->stroke[PART_G1];
			count_strokes(digit);
		}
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
	const struct wiring *wiring = converter->wiring;

	for (size_t i = 0; i < wiring->assumptions.count; i++)
		complain("assumed: %s", wiring->assumptions.string[i]);
	if (!wiring->has_fields && digits && digits->num_digits > 1)
		complain("assumed: digit 1 is the leftmost (--field)");
	assume_list("points to the right of the digit with their number",
		    &converter->dialect->guessed_points);
	assume_list("icons", &converter->guessed_icons);
	assume_list(converter->stars.count == 1 ? "the one cell with a * is the icon star" :
						  "the cells with a * are empty",
		    &converter->stars);
	if (converter->dashes == 1)
		complain("assumed: the one cell with a dash is empty; %s",
			 "a minus sign is written 'icon minus'");
}

/* Returns the nodes for the table in @text, or exits. */
const char *convert(const struct request *request, const char *text)
{
	struct converter *converter = pool_alloc(1, sizeof(*converter));
	struct table *table;
	struct glass *glass;

	converter->wiring = read_wiring(request);
	converter->dialect = read_dialect(request);
	converter->map = map_new();
	table = locate_table(text);
	converter->table = table;
	converter->dialect->letter_first = table->style == LETTER_FIRST;
	report_print(&table->report, request->file);

	drop_blank_cells(converter);
	check_digit_size(converter->dialect, table);
	report_print(&table->report, request->file);
	wire_commons(converter->wiring, table, request);
	wire_pins(converter->wiring, table);
	check_pins(converter);
	report_print(&table->report, request->file);

	for (size_t i = 0; i < table->count; i++)
		add_entry(converter, &table->entry[i]);
	report_print(&table->report, request->file);
	glass = &converter->map->glass;
	for (unsigned int n = 0; n < glass->num_fields; n++) {
		check_digits(converter, n);
		if (*index_slot(&converter->dialect->stroke_names, "g"))
			widen_bars(&glass->field[n]);
	}
	report_print(&table->report, request->file);

	print_assumptions(converter);
	return format_nodes(converter->map, request->file,
			    "Glass converted from its maker's table");
}
