// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO lines of a display: what gpiolib would refuse, and levels that look wrong. */

#include <libfdt.h>

#include "check.h"

#define ACTIVE_LOW	1

/**
 * struct claim - a line that a node asks for
 * @node: that node
 * @property: the line's property there
 * @controller: the node that it points at, or NULL
 * @num_cells: how many cells that controller takes, the flags being the last
 * @next: the claim before it
 */
struct claim {
	const struct device_node *node;
	const struct property *property;
	const struct device_node *controller;
	u32 num_cells;
	struct claim *next;
};

static u32 cell(const struct claim *claim, unsigned int index)
{
	return fdt32_ld((const fdt32_t *)claim->property->value + index);
}

static bool is_whole(const struct claim *claim)
{
	return claim->num_cells && claim->num_cells < claim->property->length / sizeof(u32);
}

/* Returns NULL if the node has no such line. */
static struct claim *read_claim(struct check *check, const struct device_node *node,
				const char *name)
{
	const struct property *property =
		shim_property(&node->fwnode, compose(check, "%s-gpios", name));
	u32 phandle = property ? cell_of(node, property->name, 0) : 0;
	struct claim *claim;

	if (!phandle)
		return NULL;

	claim = devm_kzalloc(&check->memory, sizeof(*claim), GFP_KERNEL);
	claim->node = node;
	claim->property = property;
	claim->controller = shim_find_phandle(check->root, phandle);
	/* A controller that is outside the overlay takes at least a number and flags. */
	if (claim->controller && is_stand_in(claim->controller))
		claim->num_cells = max(property->length / (int)sizeof(u32) - 1, 2);
	else if (claim->controller)
		claim->num_cells = cell_of(claim->controller, "#gpio-cells", 0);

	return claim;
}

static bool same_line(const struct claim *a, const struct claim *b)
{
	return a->controller == b->controller && a->num_cells == b->num_cells &&
	       !memcmp(a->property->value, b->property->value, max(a->num_cells, 2U) * sizeof(u32));
}

/* Returns why the line cannot be had, or NULL. */
static const char *find_obstacle(struct check *check, const struct claim *claim,
				 const struct claim *others)
{
	if (!claim->num_cells)
		return "it points at no GPIO controller";
	if (!is_whole(claim))
		return compose(check, "%pOF takes %u cells", claim->controller, claim->num_cells);
	if (!is_enabled(claim->controller))
		return compose(check, "%pOF is disabled", claim->controller);

	for (; others; others = others->next)
		if (others->property != claim->property && same_line(claim, others))
			return others->node == claim->node ?
			       compose(check, "it is also %s", others->property->name) :
			       compose(check, "%pOF has it as %s", others->node,
				       others->property->name);

	return NULL;
}

/* Adds the lines to @taken, in the order of the probe. Returns false if one is not free. */
static bool add_claims(const struct display *display, struct claim **taken)
{
	const struct seglcd_wiring *wiring = &display->board.wiring;
	const struct device_node *node = display->node;
	bool shared = wiring->bus == SEGLCD_SHARED_GPIOS, own = wiring->bus == SEGLCD_OWN_GPIOS;
	const struct {
		const struct device_node *node;
		const char *name;
		bool used;
	} lines[] = {
		{ node->parent, "cl", shared },
		{ node->parent, "di", shared },
		{ node->parent, "ce", shared },
		{ node, wiring->strobe, wiring->strobe },
		{ node, "do", wiring->has_do },
		{ node, "cl", own },
		{ node, "di", own },
		{ node, "inh", display->board.power.has_inh },
		{ node, "reset", display->board.power.has_reset },
	};
	struct check *check = display->check;
	struct claim *claims = *taken, *claim;
	const char *obstacle;

	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		claim = lines[i].used ? read_claim(check, lines[i].node, lines[i].name) : NULL;
		if (!claim)
			continue;

		obstacle = find_obstacle(check, claim, claims);
		if (obstacle) {
			report(check, ERROR, claim->node, "%s-gpios: cannot get the line: %s",
			       lines[i].name, obstacle);
			return false;
		}
		claim->next = claims;
		claims = claim;
	}
	*taken = claims;

	return true;
}

/* A fault in the display's own node comes before a clash with another display. */
bool claim_lines(struct display *display)
{
	struct claim *alone = NULL;

	return add_claims(display, &alone) && add_claims(display, &display->check->claims);
}

void doubt_levels(struct check *check, const struct device_node *node)
{
	static const struct {
		const char *name;
		bool low;
	} usual[] = {
		{ "cl" }, { "di" }, { "ce" }, { "el" }, { "do" },
		{ "inh", true }, { "reset", true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(usual); i++) {
		const struct claim *claim = read_claim(check, node, usual[i].name);

		if (claim && is_whole(claim) && claim->num_cells > 1 &&
		    (cell(claim, claim->num_cells) & ACTIVE_LOW) != usual[i].low)
			report(check, WARNING, node,
			       "%s is active %s; without an inverter it must be GPIO_ACTIVE_%s",
			       claim->property->name, usual[i].low ? "high" : "low",
			       usual[i].low ? "LOW" : "HIGH");
	}
}
