// SPDX-License-Identifier: GPL-2.0-only
/* Lists a step for each pair of a glass, in reading order. Parts that share a pair make one. */

#include "map.h"
#include "walk.h"

struct planner {
	const char *name;
	const struct grid *grid;
	bool usable[MAX_NUMBER + 1];
	struct step *step_of[MAX_NUMBER + 1];	/* by D number */
	struct steps steps;
};

static void add_step(struct planner *planner, const struct owner *owner, const unsigned int *cell,
		     const char *title, const char *part)
{
	const struct grid *grid = planner->grid;
	struct pair pair = { cell[0], cell[1] };
	unsigned int d = pair.pin <= MAX_GLASS_PINS ? chip_d(grid->chip, grid->commons, pair) : 0;
	struct step *step;

	if (!pair.pin && !pair.com)
		return;
	if (d > MAX_NUMBER || !planner->usable[d])
		die("%s: %s: the display has no segment at %s (%s, %s duty); %s", planner->name,
		    owner->path, pair_name(pair), grid->chip->name, grid->duty,
		    "is the pin a port, or the map for another chip or duty?");
	step = planner->step_of[d];
	if (!step) {
		step = &planner->steps.step[planner->steps.count++];
		*step = (struct step){ .d = d, .text = title, .owner = owner };
		planner->step_of[d] = step;
	} else if (step->owner != owner) {
		die("%s: %s belongs to both %s and %s", planner->name, pair_name(pair),
		    step->owner->path, owner->path);
	}
	step->text = format("%s %s", step->text, part);
}

/* Returns the cells of a property that must have @pairs pairs. */
static const unsigned int *cells_of(const struct planner *planner, const struct owner *owner,
				    unsigned int property, size_t pairs)
{
	if (owner->cells[property].count != 2 * pairs)
		die("%s: %s: %s has the wrong number of cells", planner->name, owner->path,
		    cell_list_names[property]);
	return owner->cells[property].cell;
}

/* A stroke with extra segments is walked as a1, a2 and so on, and a g1 as g1-1. */
static void add_stroke(struct planner *planner, const struct owner *owner, const char *title,
		       unsigned int stroke, const char *name)
{
	const struct cell_list *extras = &owner->cells[CELLS_EXTRAS];
	const char *stem = format("%s%s", name, *name == 'g' ? "-" : "");
	unsigned int pieces = 1;

	for (size_t i = 0; i < extras->count; i += 3)
		pieces += extras->cell[i] == stroke;
	add_step(planner, owner, &owner->cells[CELLS_SEGMENTS].cell[2 * (size_t)stroke], title,
		 pieces > 1 ? format("%s1", stem) : name);
	pieces = 1;
	for (size_t i = 0; i < extras->count; i += 3)
		if (extras->cell[i] == stroke)
			add_step(planner, owner, &extras->cell[i + 1], title,
				 format("%s%u", stem, ++pieces));
}

static void add_digit(struct planner *planner, const struct owner *owner)
{
	unsigned int strokes = owner->cells[CELLS_SEGMENTS].count > 14 ? MAX_STROKES : 7;
	const struct cell_list *extras = &owner->cells[CELLS_EXTRAS];
	const char *title;

	if (owner->cells[CELLS_REG].count != 1)
		die("%s: %s: reg must be one number", planner->name, owner->path);
	for (size_t i = 0; i < extras->count; i += 3)
		if (extras->count % 3 || extras->cell[i] >= strokes)
			die("%s: %s: extra-segments takes a stroke below %u, a pin and a common",
			    planner->name, owner->path, strokes);
	title = format("%s:", digit_name(owner->parent, owner->cells[CELLS_REG].cell[0] + 1));
	cells_of(planner, owner, CELLS_SEGMENTS, strokes);
	for (unsigned int i = 0; i < strokes; i++)
		add_stroke(planner, owner, title, i, strokes == 7 ? part_names[i] : stroke_name(i));
	for (unsigned int mark = CELLS_POINT; mark <= CELLS_COLON; mark++) {
		size_t dots = mark == CELLS_COLON && owner->cells[mark].count > 2 ? 2 : 1;

		for (size_t i = 0; owner->cells[mark].count && i < dots; i++)
			add_step(planner, owner, cells_of(planner, owner, mark, dots) + 2 * i,
				 title, cell_list_names[mark]);
	}
}

static void add_icon(struct planner *planner, const struct owner *owner)
{
	const char *name = replace(owner->label ?: owner->function ?: owner->path, " ", "-");
	size_t pairs = owner->cells[CELLS_REG].count / 2;
	const char *style = owner->level_style;
	const char *title = !style ? "icon" : equal(style, "dot") ? "spinner" : style;
	const unsigned int *cell;

	if (!pairs || pairs > MAX_ICON_PAIRS)
		pairs = 1;
	cell = cells_of(planner, owner, CELLS_REG, pairs);
	for (size_t i = 0; i < pairs; i++)
		add_step(planner, owner, cell + 2 * i, title, pairs == 1 ? name :
			 format("%s, %s %zu of %zu", name, style ? "step" : "part", i + 1, pairs));
}

/* Dies if the glass has a pair that is not among the @usable bits. */
struct steps list_steps(const char *name, const struct owners *owners, const struct grid *grid,
			const struct numbers *usable)
{
	struct planner *planner = pool_alloc(1, sizeof(*planner));
	struct steps *steps = &planner->steps;

	planner->name = name;
	planner->grid = grid;
	steps->step = pool_alloc(MAX_NUMBER, sizeof(*steps->step));
	for (unsigned int i = 0; i < usable->count; i++)
		planner->usable[usable->number[i]] = true;
	for (size_t i = 0; i < owners->count; i++) {
		if (owners->owner[i].is_digit)
			add_digit(planner, &owners->owner[i]);
		else
			add_icon(planner, &owners->owner[i]);
	}
	if (!steps->count)
		die("%s is neither a session nor source with digits or leds nodes", name);

	for (struct step *step = steps->step; step < steps->step + steps->count; step++)
		step->text = format("%s (D%u, %s)", step->text, step->d,
				    pair_name(grid_pair(grid, step->d)));
	return *steps;
}
