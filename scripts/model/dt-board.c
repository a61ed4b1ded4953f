// SPDX-License-Identifier: GPL-2.0-only
/* Finds a display in a device tree, and reads its chip and layout. */

#include "board.h"
#include "dt.h"

static const struct chip *chip_of(struct dt_node node)
{
	const char *compatible;

	for (int i = 0; (compatible = dt_string(node, "compatible", i)); i++)
		if (chip_find(compatible))
			return chip_find(compatible);
	return NULL;
}

static bool is_display(struct dt_node node)
{
	return chip_of(node) && dt_enabled(node) && dt_enabled(dt_parent(node));
}

static struct dt_node find_display(struct board *board, struct dt_node root, const char *wanted)
{
	unsigned int unlabelled = 0;
	char others[256] = "";

	for (struct dt_node node = root; dt_exists(node); node = dt_next(node)) {
		const char *label = dt_string(node, "label", 0);
		size_t used = strlen(others);

		if (!is_display(node))
			continue;
		if (label)
			copy_text(board->label, sizeof(board->label), label);
		else
			snprintf(board->label, sizeof(board->label), "lcd%u", unlabelled++);

		if (!wanted || !strcmp(wanted, board->label) || !strcmp(wanted, dt_name(node)) ||
		    (*wanted == '/' && fdt_path_offset(root.fdt, wanted) == node.offset))
			return node;
		snprintf(others + used, sizeof(others) - used, " %s", board->label);
	}
	if (*others)
		die("%s: no display is called %s; there are:%s", root.path, wanted, others);
	die("%s: no enabled node has the compatible of a known chip", root.path);
}

static void read_layout(struct board *board, struct dt_node display)
{
	unsigned int cells = dt_count(display, "onnn,transfers");
	struct layout *layout = &board->layout[board->duty];
	const char *error;

	memset(board->layout, 0, sizeof(board->layout));
	for (unsigned int i = 0; i < cells; i++) {
		error = layout_add_cell(layout, dt_cell(display, "onnn,transfers", i));
		if (error)
			dt_die(display, "onnn,transfers has %s (cell %u)", error, i + 1);
	}
	error = layout_check(layout);
	if (error)
		dt_die(display, "onnn,transfers has %s", error);
}

static void read_ccb(struct board *board, struct dt_node display)
{
	static const char *const needed[] = { "onnn,transfers", "onnn,ccb-address", "onnn,duty" };
	bool listed = chip_is_listed(board->chip);

	for (size_t i = 0; !listed && i < ARRAY_SIZE(needed); i++)
		if (!dt_has(display, needed[i]))
			dt_die(display, "%s is missing", needed[i]);

	board->address = dt_number(display, "onnn,ccb-address", 0, 255, board->address);
	if (listed ? board->chip->key_address : dt_has(display, "do-gpios"))
		board->key_address = (int)dt_number(display, "onnn,key-address", 0, 255,
						    (board->address + 1) % 256);
	if (!listed)
		board->num_ports = dt_number(display, "onnn,num-ports", 0, MAX_PORTS, 0);
	board->duty = dt_number(display, "onnn,duty", 1, MAX_DUTY, board->duty);
	if (listed && !board->layout[board->duty].num_blocks)
		dt_die(display, "onnn,duty is %u, which this chip lacks", board->duty);
	if (dt_has(display, "onnn,transfers"))
		read_layout(board, display);
}

void board_from_dtb(struct board *board, const char *path, const char *name)
{
	struct dt_node root = dt_open(path);
	struct dt_node display = find_display(board, root, name);

	board_from_chip(board, chip_of(display));
	board->from_tree = true;
	board->last_pin = dt_number(display, "onnn,last-segment-pin", 1, MAX_D, 0);
	board->oscillator_hz = dt_number(display, "clock-frequency", 1, ~0U, board->oscillator_hz);

	if (board->chip->shift_register)
		board->layout[1].num_d *= dt_number(display, "#daisy-chained-devices", 1,
						    MAX_CHAIN, 1);
	else
		read_ccb(board, display);
	dt_read_wiring(board, display);
	dt_read_glass(&board->glass, display);
	dt_close(root);
}
