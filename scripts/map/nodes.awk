# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the glass as "digits" and "leds" nodes.

function pair_at(field, digit, slot)
{
	return ((field, digit, slot) in glass_pair) ? glass_pair[field, digit, slot] : "0 0"
}

function has_14_strokes(field, digit,    i)
{
	for (i = 9; i <= STROKES; i++)
		if ((field, digit, STROKE[i]) in glass_pair)
			return 1
	return pair_at(field, digit, "g1") != pair_at(field, digit, "g2")
}

function print_digit(field, digit,    count, i, pair, s, lacks, lacking)
{
	count = has_14_strokes(field, digit) ? STROKES : 7
	for (i = 1; i <= count; i++) {
		pair = pair_at(field, digit, STROKE[i])
		s = append(s, i == 8 ? ",\n\t\t\t   " : ", ", "<" pair ">")
		if (pair == "0 0") {
			lacks = lacks " " (count == 7 && i == 7 ? "g" : STROKE[i])
			lacking++
		}
	}
	if (lacking)
		warn(digit_name(field, digit) (lacking == count ? " has no strokes" : " lacks" lacks))

	printf "\n\tdigit@%x {\n\t\treg = <%d>;\n\t\tsegments = %s;\n", digit - 1, digit - 1, s
	if ((field, digit, "point") in glass_pair)
		print "\t\tpoint = <" glass_pair[field, digit, "point"] ">;"
	if ((field, digit, "colon") in glass_pair) {
		s = "<" glass_pair[field, digit, "colon"] ">"
		if ((field, digit, "colon2") in glass_pair)
			s = s ", <" glass_pair[field, digit, "colon2"] ">"
		print "\t\tcolon = " s ";"
	}
	print "\t};"
}

function open_node(name, address_cells)
{
	printf "\n%s {\n\t#address-cells = <%d>;\n\t#size-cells = <0>;\n", name, address_cells
}

# Applying an overlay reverses its nodes, so one of several fields states its row.
function print_field(field, row,    digit)
{
	open_node(field, 1)
	if (glass_fields > 1)
		print "\trow = <" row ">;"
	for (digit = 1; digit <= glass_digits[field]; digit++)
		print_digit(field, digit)
	print "};"
}

# The first icon of a name keeps it; others get a suffix that no icon has.
function unique_name(pair, wanted, given,    name, label)
{
	label = name = glass_icon[pair]
	while ((name in given) && (label == name || (label in wanted)))
		label = name "-" (++given[name])
	if (label == name)
		given[name] = 1
	else
		warn("there is another icon " name ", so " glass_source[pair] " is named " label)
	return label
}

function print_leds(    pair, half, last_pin, pin, com, wanted, given)
{
	split("", given)
	for (pair in glass_icon) {
		wanted[glass_icon[pair]] = 1
		split(pair, half, " ")
		if (half[1] + 0 > last_pin)
			last_pin = half[1] + 0
	}
	if (!last_pin)
		return
	open_node("leds", 2)
	for (pin = 1; pin <= last_pin; pin++)
		for (com = 1; com <= MAX_COM; com++)
			if ((pin " " com) in glass_icon)
				printf "\n\tled@%x,%x {\n\t\treg = <%d %d>;\n\t\tlabel = \"%s\";\n\t};\n",
				       pin, com, pin, com, unique_name(pin " " com, wanted, given)
	print "};"
}

function print_nodes(title,    pair, pairs, row, i)
{
	for (pair in glass_source)
		pairs++
	if (!pairs)
		die(FILE " names no stroke and no icon")

	print "/* " title "; each pair is <S pin, COM>. */"
	if ("digits" in glass_digits)
		print_field("digits", row++)
	for (i = 1; i <= glass_fields; i++)
		if (glass_field[i] != "digits")
			print_field(glass_field[i], row++)
	print_leds()
}
