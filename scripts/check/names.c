// SPDX-License-Identifier: GPL-2.0-only
/* Warns of the names in a display's node that have no effect, and are likely misspelt. */

#include "check.h"
#include "../model/chips.h"

#define LIST(...)	((const char *const[]){ __VA_ARGS__, NULL })

/**
 * struct scope - a kind of node
 * @what: what it is called in a hint
 * @properties: its properties
 * @mistakes: pairs of what people write, and what they mean
 * @shared: the kernel's core or a bus may read other properties of it
 */
struct scope {
	const char *what;
	const char *const *properties;
	const char *const *mistakes;
	bool shared;
};

static const struct scope display_scope = {
	"the display's node",
	LIST("compatible", "label", "cl-gpios", "di-gpios", "ce-gpios", "el-gpios", "do-gpios",
	     "inh-gpios", "reset-gpios", "max-bus-frequency-hz", "spi-max-frequency",
	     "onnn,bias", "onnn,ccb-address", "onnn,contrast-percent", "onnn,duty",
	     "onnn,frame-frequency-hz", "onnn,key-address", "onnn,last-segment-pin",
	     "onnn,num-ports", "onnn,p1-clock-divider", "onnn,transfers", "blink-ms", "refresh-ms",
	     "vdd-supply", "vlcd-supply", "discharge-delay-ms", "retain-state-suspended",
	     "retain-state-shutdown", "clocks", "clock-frequency", "clock-output-names",
	     "linux,keymap", "autorepeat", "wakeup-source", "poll-interval",
	     "gpio-controller", "gpio-line-names", "#gpio-cells", "#pwm-cells",
	     "#clock-cells", "#daisy-chained-devices"),
	LIST("inhibit-gpios", "inh-gpios", "blank-gpios", "inh-gpios",
	     "clock-gpios", "cl-gpios", "sck-gpios", "cl-gpios", "sclk-gpios", "cl-gpios",
	     "data-gpios", "di-gpios", "mosi-gpios", "di-gpios", "miso-gpios", "do-gpios",
	     "cs-gpios", "ce-gpios", "enable-gpios", "ce-gpios", "latch-gpios", "el-gpios",
	     "load-gpios", "el-gpios", "res-gpios", "reset-gpios", "rst-gpios", "reset-gpios",
	     "vcc-supply", "vdd-supply", "power-supply", "vdd-supply",
	     "onnn,address", "onnn,ccb-address", "onnn,commons", "onnn,duty",
	     "onnn,ports", "onnn,num-ports", "onnn,last-pin", "onnn,last-segment-pin",
	     "onnn,layout", "onnn,transfers"),
	.shared = true,
};

static const struct scope field_scope = {
	"a digits node",
	LIST("row", "default-message", "align", "overflow", "scroll-step-ms", "stale-ms"),
	LIST("message", "default-message", "default-text", "default-message", "line", "row"),
};

static const struct scope digit_scope = {
	"a digit's node",
	LIST("segments", "extra-segments", "point", "comma", "colon"),
	LIST("dp", "point", "dot", "point", "decimal-point", "point", "strokes", "segments"),
};

static const struct scope icon_scope = {
	"an LED's node",
	LIST("level-style", "label", "function", "function-enumerator", "color", "default-state",
	     "linux,default-trigger", "led-pattern", "trigger-sources", "retain-state-shutdown"),
	LIST("style", "level-style", "trigger", "linux,default-trigger"),
	.shared = true,
};

/* The children of a display */
static const struct scope node_scope = {
	.properties = LIST("digits", "leds"),
	.mistakes = LIST("icons", "leds", "symbols", "leds", "text", "digits", "field", "digits"),
};

static bool is_among(const char *const *names, const char *name)
{
	return match_string(names, SIZE_MAX, name) >= 0;
}

static const char *guess_name(const struct scope *scope, const char *wrong)
{
	struct guess guess = { wrong };
	const char *const *name;

	for (name = scope->mistakes; *name; name += 2)
		if (!strcmp(wrong, name[0]))
			return name[1];

	for (name = scope->properties; *name; name++)
		consider(&guess, *name);

	return guess.right;
}

/* Returns a hint for a property that @scope lacks, or "". */
static const char *find_hint(struct check *check, const struct scope *scope, const char *name)
{
	static const struct scope *const scopes[] = {
		&display_scope, &field_scope, &digit_scope, &icon_scope, NULL
	};
	const char *right = guess_name(scope, name);

	if (right)
		return compose(check, "; did you mean %s?", right);

	for (size_t i = 0; scopes[i]; i++)
		if (is_among(scopes[i]->properties, name))
			return compose(check, "; it belongs in %s", scopes[i]->what);

	return "";
}

static void doubt_properties(struct check *check, const struct device_node *node,
			     const struct scope *scope)
{
	const char *const *anywhere = LIST("name", "reg", "status", "phandle", "linux,phandle",
					   "#address-cells", "#size-cells", "clock-names");

	for (const struct property *each = node->properties; each; each = each->next) {
		const char *name = each->name, *hint;

		if (is_among(scope->properties, name) || is_among(anywhere, name))
			continue;

		hint = find_hint(check, scope, name);
		if (*hint || !scope->shared || strstarts(name, "onnn,") || strstr(name, "-gpio"))
			report(check, WARNING, node, "unknown property %s%s", name, hint);
	}
}

static void doubt_children(struct check *check, const struct device_node *node,
			   const struct scope *scope)
{
	for (node = node->child; node; node = node->sibling)
		if (is_enabled(node))
			doubt_properties(check, node, scope);
}

/* Returns a hint for a child of a display that is neither a field nor the LEDs, or "". */
static const char *find_node_hint(struct check *check, const struct device_node *node)
{
	int stem = strcspn(node->name, "-_");
	const char *right = guess_name(&node_scope, compose(check, "%.*s", stem, node->name));

	if (!right)
		return "";
	if (has(node, "segments") || (has(node, "reg") && !node->child))
		return compose(check, "; it belongs in a node named %s", right);
	if (node->name[stem] && !strcmp(right, "digits"))
		return compose(check, "; did you mean digits-%s?", node->name + stem + 1);

	return compose(check, "; did you mean %s?", right);
}

void doubt_names(struct check *check, const struct device_node *display)
{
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
			report(check, WARNING, node, "unknown node%s", find_node_hint(check, node));
		}
	}
}

static void doubt_use(struct check *check, const struct device_node *display, const char *name,
		      bool used, const char *reason)
{
	if (!used && has(display, name))
		report(check, WARNING, display, "%s is ignored: %s", name, reason);
}

/* Warns of the properties that the probe has accepted, and made nothing of. */
void doubt_unused(const struct display *display)
{
	const struct seglcd_board *board = &display->board;
	const struct device_node *node = display->node;
	struct check *check = display->check;

	doubt_use(check, node, "reset-gpios", board->chip->has_reset, "the chip has no RES pin");
	doubt_use(check, node, "do-gpios", board->chip->has_keys, "the chip scans no keys");
	doubt_use(check, node, "linux,keymap", board->keymap, "keys need do-gpios");
	doubt_use(check, node, "onnn,key-address", board->keymap, "keys need do-gpios");
	doubt_use(check, node, "vdd-supply", board->power.has_vdd, "it points at no node");
	doubt_use(check, node, "vlcd-supply", board->power.has_vlcd, "it points at no node");

	if (board->power.has_vlcd && chip_find(board->chip->name)->no_vlcd_pin)
		report(check, WARNING, node,
		       "vlcd-supply is switched, but the chip has no VLCD pin: VDD drives its glass");
}
