# SPDX-License-Identifier: GPL-2.0-only
#
# Prints "D-NUMBER DESCRIPTION" for each pair of the glass, in reading order.

# Note that a pair lights a part of the owner; parts that share it make one step.
function add_step(name, title, pair, part)
{
	if (pair == "0 0")
		return
	if (!(pair in bit_at))
		die(FILE ": " name ": the display has no segment at " pair_name(pair) " (" chip ", " \
		    duty " duty); is the pin a port, or the map for another chip or duty?")
	if (!(pair in step_owner)) {
		step_pair[++steps] = pair
		step_owner[pair] = name
		step_text[pair] = title
	} else if (step_owner[pair] != name) {
		die(FILE ": " pair_name(pair) " belongs to both " step_owner[pair] " and " name)
	}
	step_text[pair] = step_text[pair] " " part
}

# PARTS names each pair that the property must have.
function add_property(name, title, property, parts,    cell, cells, part, i)
{
	cells = split(owner_value[name, property], cell, " ")
	if (cells != 2 * split(parts, part, " "))
		die(FILE ": " name ": " property " has the wrong number of cells")
	for (i = 1; 2 * i <= cells; i++)
		add_step(name, title, cell[2 * i - 1] " " cell[2 * i], part[i])
}

function cells_in(name, property,    cell)
{
	return split(owner_value[name, property], cell, " ")
}

function add_digit(name,    title)
{
	if (cells_in(name, "reg") != 1)
		die(FILE ": " name ": reg must be one number")
	title = substr(name, 8, index(name, "/") - 8)
	title = append(title, " ", "digit " (owner_value[name, "reg"] + 1) ":")
	add_property(name, title, "segments", cells_in(name, "segments") > 14 ? \
		     "a b c d e f g1 g2 h i j k l m" : "a b c d e f g")
	if (cells_in(name, "point"))
		add_property(name, title, "point", "point")
	if (cells_in(name, "colon"))
		add_property(name, title, "colon", cells_in(name, "colon") > 2 ? "colon colon" : "colon")
}

function add_icon(name,    label)
{
	label = owner_value[name, "label"]
	if (label == "")
		label = owner_value[name, "function"]
	add_property(name, "icon", "reg", label == "" ? name : replace(label, " ", "-"))
}

BEGIN {
	use_display()
	for (n = list_usable(usable); n > 0; n--)
		bit_at[pair_of(usable[n])] = usable[n]

	read_dts()
	for (n = 1; n <= owners; n++)
		if (owner_kind[owner[n]] == "digit")
			add_digit(owner[n])
		else
			add_icon(owner[n])
	if (!steps)
		die(FILE " is neither a session nor source with digits or leds nodes")

	for (n = 1; n <= steps; n++) {
		key = step_pair[n]
		print bit_at[key], step_text[key] " (D" bit_at[key] ", " pair_name(key) ")"
	}
}
