// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hints for the names that the driver would pass over. A name that is like no
 * known one gets no hint, since it may belong to the bus or to the kernel's core.
 */

#include "check.h"

#define LIST(...)	((const char *const[]){ __VA_ARGS__, NULL })

/**
 * struct scope - a kind of node
 * @what: what it is called in a hint
 * @properties: its properties, in one or two lists
 * @mistakes: pairs of what people write, and what they mean
 */
struct scope {
	const char *what;
	const char *const *properties[2];
	const char *const *mistakes;
};

static const struct scope display_scope = {
	"the display's node",
	{
		seglcd_display_properties,
		LIST("compatible", "label", "max-bus-frequency-hz", "spi-max-frequency",
		     "vdd-supply", "vlcd-supply", "discharge-delay-ms", "retain-state-suspended",
		     "retain-state-shutdown", "clocks", "clock-frequency", "clock-output-names",
		     "linux,keymap", "autorepeat", "wakeup-source", "poll-interval",
		     "gpio-controller", "gpio-line-names", "#gpio-cells", "#pwm-cells",
		     "#clock-cells", "#daisy-chained-devices"),
	},
	LIST("inhibit-gpios", "inh-gpios", "blank-gpios", "inh-gpios",
	     "clock-gpios", "cl-gpios", "sck-gpios", "cl-gpios", "sclk-gpios", "cl-gpios",
	     "data-gpios", "di-gpios", "mosi-gpios", "di-gpios", "miso-gpios", "do-gpios",
	     "cs-gpios", "ce-gpios", "enable-gpios", "ce-gpios", "latch-gpios", "el-gpios",
	     "load-gpios", "el-gpios", "res-gpios", "reset-gpios", "rst-gpios", "reset-gpios",
	     "vcc-supply", "vdd-supply", "power-supply", "vdd-supply",
	     "onnn,address", "onnn,ccb-address", "onnn,commons", "onnn,duty",
	     "onnn,ports", "onnn,num-ports", "onnn,last-pin", "onnn,last-segment-pin",
	     "onnn,layout", "onnn,transfers"),
};

static const struct scope field_scope = {
	"a digits node",
	{ LIST("row", "default-message") },
	LIST("message", "default-message", "default-text", "default-message", "line", "row"),
};

static const struct scope digit_scope = {
	"a digit's node",
	{ seglcd_digit_properties },
	LIST("dp", "point", "dot", "point", "decimal-point", "point", "strokes", "segments"),
};

static const struct scope icon_scope = {
	"an LED's node",
	{
		LIST("level-style", "label", "function", "function-enumerator", "color",
		     "default-state", "linux,default-trigger", "led-pattern", "trigger-sources",
		     "retain-state-shutdown"),
	},
	LIST("style", "level-style", "trigger", "linux,default-trigger"),
};

/* The children of a display */
static const struct scope node_scope = {
	.properties = { LIST("digits", "leds") },
	.mistakes = LIST("icons", "leds", "symbols", "leds", "text", "digits", "field", "digits"),
};

static bool is_among(const char *const *names, const char *name)
{
	return names && match_string(names, SIZE_MAX, name) >= 0;
}

static bool is_known(const struct scope *scope, const char *name)
{
	return is_among(scope->properties[0], name) || is_among(scope->properties[1], name);
}

static const char *guess_name(const struct scope *scope, const char *wrong)
{
	struct guess guess = { wrong };
	const char *const *name;

	for (name = scope->mistakes; *name; name += 2)
		if (!strcmp(wrong, name[0]))
			return name[1];

	for (size_t i = 0; i < ARRAY_SIZE(scope->properties); i++)
		for (name = scope->properties[i]; name && *name; name++)
			consider(&guess, *name);

	return guess.right;
}

/* Returns a hint for a property that @scope lacks, or NULL. */
static const char *find_hint(struct check *check, const struct scope *scope, const char *name)
{
	static const struct scope *const scopes[] = {
		&display_scope, &field_scope, &digit_scope, &icon_scope, NULL
	};
	const char *right = guess_name(scope, name);

	/* Any node may have the first of these, and gpiolib still takes NAME-gpio. */
	if (is_among(LIST("name", "reg", "status", "phandle", "linux,phandle", "#address-cells",
			  "#size-cells", "clock-names"), name) ||
	    (right && strstr(name, "-gpio") && !strcmp(right, compose(check, "%ss", name))))
		return NULL;

	if (right)
		return compose(check, "did you mean %s?", right);

	for (size_t i = 0; scopes[i]; i++)
		if (is_known(scopes[i], name))
			return compose(check, "it belongs in %s", scopes[i]->what);

	return NULL;
}

static void doubt_properties(struct check *check, const struct device_node *node,
			     const struct scope *scope)
{
	const struct property *property;

	for_each_property_of_node(node, property) {
		const char *name = property->name;
		const char *hint = is_known(scope, name) ? NULL : find_hint(check, scope, name);

		if (hint)
			report_with_hint(check, node, compose(check, "unknown property %s", name),
					 hint);
	}
}

static void doubt_children(struct check *check, const struct device_node *node,
			   const struct scope *scope)
{
	for (node = node->child; node; node = node->sibling)
		if (is_enabled(node))
			doubt_properties(check, node, scope);
}

/* Returns a hint for a child of a display that is neither a field nor the LEDs, or NULL. */
static const char *find_node_hint(struct check *check, const struct device_node *node)
{
	int stem = strcspn(node->name, "-_");
	const char *right = guess_name(&node_scope, compose(check, "%.*s", stem, node->name));

	if (!right)
		return NULL;
	if (has(node, "segments") || (has(node, "reg") && !node->child))
		return compose(check, "it belongs in a node named %s", right);
	if (node->name[stem] && !strcmp(right, "digits"))
		return compose(check, "did you mean digits-%s?", node->name + stem + 1);

	return compose(check, "did you mean %s?", right);
}

void doubt_names(struct check *check, const struct device_node *display)
{
	const char *hint;

	doubt_properties(check, display, &display_scope);

	for (const struct device_node *node = display->child; node; node = node->sibling) {
		if (!is_enabled(node) || has(node, "gpio-hog"))
			continue;

		if (strstarts(node->name, "digits")) {
			doubt_properties(check, node, &field_scope);
			doubt_children(check, node, &digit_scope);
		} else if (!strcmp(node->full_name, "leds")) {
			doubt_children(check, node, &icon_scope);
		} else {
			hint = find_node_hint(check, node);
			if (hint)
				report_with_hint(check, node, "unknown node", hint);
		}
	}
}
