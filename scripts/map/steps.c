// SPDX-License-Identifier: GPL-2.0-only
/* Lists a step for each pair of a glass, in reading order. Parts that share a pair make one. */

#include "map.h"
#include "walk.h"

struct planner {
	const struct display *display;
	const struct node *node;		/* the digit or icon at hand */
	const char *title;			/* of its steps */
	struct step *step_of[MAX_NUMBER + 1];	/* by D number */
	struct steps steps;
};

static noreturn void refuse(const struct node *node, const char *reason)
{
	die("%s: %s: %s", node->file, node->path, reason);
}

static void add_step(struct planner *planner, const unsigned int *cell, const char *part)
{
	const struct grid *grid = &planner->display->grid;
	const struct node *node = planner->node;
	struct pair pair = { cell[0], cell[1] };
	unsigned int d = pair.pin <= MAX_GLASS_PINS ? chip_d(grid->chip, grid->commons, pair) : 0;
	struct step *step;

	if (!pair.pin && !pair.com)
		return;
	if (d > MAX_NUMBER || !planner->display->usable[d])
		refuse(node, format("the display has no segment at %s (%s, %s duty); %s",
				    pair_name(pair), grid->chip->name, grid->duty,
				    "is the pin a port, or the map for another chip or duty?"));
	step = planner->step_of[d];
	if (!step) {
		step = &planner->steps.step[planner->steps.count++];
		*step = (struct step){ d, planner->title, node };
		planner->step_of[d] = step;
	} else if (step->owner != node) {
		die("%s: %s belongs to both %s and %s", node->file, pair_name(pair),
		    step->owner->path, node->path);
	}
	step->text = format("%s %s", step->text, part);
}

/* Returns the cells of a property that has from @least to @most pairs. */
static struct cells pairs_of(const struct node *node, const char *name, size_t least, size_t most)
{
	struct cells cells = node_cells(node, name);

	if (cells.count % 2 || cells.count < 2 * least || cells.count > 2 * most)
		refuse(node, format("%s has the wrong number of cells", name));
	return cells;
}

/* A stroke with extra segments is walked as a1, a2 and so on, and a g1 as g1-1. */
static void add_stroke(struct planner *planner, const unsigned int *cell, struct cells extras,
		       unsigned int stroke, const char *name)
{
	const char *stem = format("%s%s", name, *name == 'g' ? "-" : "");
	unsigned int pieces = 1;

	for (size_t i = 0; i < extras.count; i += 3)
		if (extras.cell[i] == stroke)
			name = format("%s1", stem);
	add_step(planner, &cell[2 * (size_t)stroke], name);
	for (size_t i = 0; i < extras.count; i += 3)
		if (extras.cell[i] == stroke)
			add_step(planner, &extras.cell[i + 1], format("%s%u", stem, ++pieces));
}

static void add_digit(struct planner *planner, const struct node *node)
{
	unsigned int strokes = node_cells(node, "segments").count > 14 ? MAX_STROKES : 7;
	struct cells reg = node_cells(node, "reg"), extras = node_cells(node, "extra-segments");
	struct cells cells = pairs_of(node, "segments", strokes, strokes);

	if (reg.count != 1)
		refuse(node, "reg must be one number");
	for (size_t i = 0; i < extras.count; i += 3)
		if (extras.count % 3 || extras.cell[i] >= strokes)
			refuse(node, format("extra-segments takes a stroke below %u, %s", strokes,
					    "a pin and a common"));
	planner->title = format("%s:", digit_name(node->parent->name, *reg.cell + 1));
	for (unsigned int i = 0; i < strokes; i++)
		add_stroke(planner, cells.cell, extras, i, stroke_name(i, strokes));
	for (enum named_part mark = NAMED_POINT; mark <= NAMED_COLON; mark++) {
		cells = pairs_of(node, part_names[mark], 0, mark == NAMED_COLON ? 2 : 1);
		for (size_t i = 0; i < cells.count; i += 2)
			add_step(planner, &cells.cell[i], part_names[mark]);
	}
}

static void add_icon(struct planner *planner, const struct node *node)
{
	const char *name = node_string(node, "label") ?: node_string(node, "function");
	const char *style = node_string(node, "level-style");
	struct cells reg = pairs_of(node, "reg", 1, MAX_ICON_PAIRS);
	size_t pairs = reg.count / 2;

	name = replace(name ?: node->path, " ", "-");
	planner->title = !style ? "icon" : equal(style, "dot") ? "spinner" : style;
	for (size_t i = 0; i < pairs; i++)
		add_step(planner, &reg.cell[2 * i], pairs == 1 ? name :
			 format("%s, %s %zu of %zu", name, style ? "step" : "part", i + 1, pairs));
}

/* Dies if the source in @text has a pair that the display cannot light. */
struct steps list_steps(const char *file, const char *text, const struct display *display)
{
	struct planner planner = { .display = display };
	struct index paths = {};

	planner.steps.step = pool_alloc(MAX_NUMBER, sizeof(*planner.steps.step));
	for (const struct node *node = read_dts(file, text); node; node = node->next) {
		bool is_digit = like(node->parent->name, "^digits(-.+)?$");

		if (!is_digit && !like(node->path, "^leds/.*@"))
			continue;
		if (index_claim(&paths, node->path, node))
			die("%s:%zu: a second %s; give the nodes of one display only", file,
			    node->line, node->path);
		planner.node = node;
		if (is_digit)
			add_digit(&planner, node);
		else
			add_icon(&planner, node);
	}
	if (!planner.steps.count)
		die("%s is neither a session nor source with digits or leds nodes", file);
	return planner.steps;
}
