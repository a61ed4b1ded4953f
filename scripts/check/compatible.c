// SPDX-License-Identifier: GPL-2.0-only
/* Which chip a node names, or was meant to name. */

#include "check.h"
#include "../model/chips.h"

/* Returns the place of @compatible among the node's. Like the kernel, this ignores case. */
static int place_of(const struct device_node *node, const char *compatible)
{
	int count = fwnode_property_string_array_count(&node->fwnode, "compatible");
	const char *text = text_of(node, "compatible");

	for (int i = 0; i < count; i++, text += strlen(text) + 1)
		if (!strcasecmp(text, compatible))
			return i;

	return INT_MAX;
}

bool is_compatible(const struct device_node *node, const char *compatible)
{
	return place_of(node, compatible) < INT_MAX;
}

static const struct seglcd_chip *match_compatible(const struct device_node *node)
{
	const struct of_device_id *id, *best = seglcd_of_ids;

	for (id = seglcd_of_ids; id->data; id++)
		if (place_of(node, id->compatible) < place_of(node, best->compatible))
			best = id;

	return is_compatible(node, best->compatible) ? best->data : NULL;
}

/* Where no compatible matches, the SPI core goes by the first one without its vendor. */
static const struct seglcd_chip *match_spi_name(const char *compatible)
{
	const struct spi_device_id *id = seglcd_spi_ids;

	while (id->driver_data && strcmp(id->name, without_vendor(compatible)))
		id++;

	return (const void *)id->driver_data; /* NOLINT(performance-no-int-to-ptr) */
}

/* A part with another number is another chip, however alike the two names are. */
static bool same_number(const char *a, const char *b)
{
	static const char figures[] = "0123456789";
	size_t length;

	a += strcspn(a, figures);
	b += strcspn(b, figures);
	length = strspn(a, figures);

	return length == strspn(b, figures) && !strncmp(a, b, length);
}

/* Returns the likely value, in quotes, or NULL. A clone names its original second. */
static const char *guess_compatible(struct check *check, const char *wrong)
{
	struct guess guess = { wrong };
	const char *original = NULL;

	consider(&guess, SHARED_BUS);
	for (const struct chip *chip = chips; chip->name; chip++) {
		for (size_t i = 0; i < ARRAY_SIZE(chip->compatible) && chip->compatible[i]; i++) {
			if (same_number(without_vendor(wrong), chip->compatible[i]))
				consider(&guess, chip->compatible[i]);
			if (guess.right == chip->compatible[i])
				original = i ? chip->compatible[0] : NULL;
		}
	}
	if (original)
		return compose(check, "\"%s\", \"%s\"", guess.right, original);

	return guess.right ? compose(check, "\"%s\"", guess.right) : NULL;
}

static bool looks_like_ours(const struct device_node *node)
{
	const char *name = text_of(node, "compatible") ?: "";

	if ((has(node, "cl-gpios") && has(node, "di-gpios")) || has(node, "onnn,transfers") ||
	    (has(node, "ce-gpios") && strstr(name, ",lc")) ||
	    is_compatible(node->parent, SHARED_BUS))
		return true;

	for (node = node->child; node; node = node->sibling)
		if (strstarts(node->name, "digits") && node->child && has(node->child, "segments"))
			return true;

	return false;
}

/* Returns whether the node is, or seems meant to be, a display. @chip is NULL unless it binds. */
bool find_chip(struct check *check, const struct device_node *node, const struct seglcd_chip **chip)
{
	const char *name = text_of(node, "compatible"), *right;
	bool ours = looks_like_ours(node);

	*chip = name ? match_compatible(node) : NULL;
	if (*chip)
		return true;

	if (!name) {
		if (!ours || is_stand_in(node))
			return false;
		report(check, ERROR, node, "compatible is required");
		return true;
	}

	right = guess_compatible(check, name);
	*chip = find_bus(node) == SEGLCD_SPI ? match_spi_name(name) : NULL;
	if (*chip)
		report(check, WARNING, node,
		       "compatible \"%s\" binds only on SPI; did you mean %s?", name, right);
	else if (right)
		report(check, ours || has(node, "ce-gpios") ? ERROR : WARNING, node,
		       "unknown compatible \"%s\"; did you mean %s?", name, right);
	else if (ours)
		report(check, ERROR, node,
		       "unknown compatible \"%s\"; for a chip that is not listed, see layouts.md",
		       name);

	return right || ours;
}
