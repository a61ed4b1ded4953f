# SPDX-License-Identifier: GPL-2.0-only
#
# Reads a glass in the form of pairs.awk, and prints it as a table in a random
# form with random surroundings. The strokes g1 to m are G K H J M N R S. If the
# seed is even, one slip is made in it that must not lead to another glass.

BEGIN {
	split("g1 g2 h i j k l m", ours, " ")
	split("G K H J M N R S", theirs, " ")
	for (i = 1; i <= 8; i++)
		maker[ours[i]] = theirs[i]
	form = pick(",|;|\t|bars|aligned|aligned|single")
	is_spaced = form == "aligned" || form == "single"
	letter_first = !random(3)
}

{
	before = text[$1, $2]
	letter = ($5 in maker) ? maker[$5] : any_case($5)
	if ($3 == "icon")
		text[$1, $2] = $4
	else if ($3 == "digits" && $5 !~ /point|comma|colon|[ad][12]/)
		text[$1, $2] = (before != "" ? before pick(",|/|+") : "") \
			       (letter_first ? letter $4 : $4 letter)
	else if (before != "")
		text[$1, $2] = before "+" $5
	else
		text[$1, $2] = ($3 == "digits" ? "" : "field " substr($3, 8) " ") $4 $5
	if ($1 > pins)
		pins = $1
}

function add(s)
{
	cell[rows, ++width[rows]] = s
}

function pin_label(pin)
{
	return pin_prefix (pin - pins_from_zero)
}

function com_label(com)
{
	return com_prefix (com - coms_from_zero)
}

function segment(pin, com)
{
	return text[pin, com] != "" ? text[pin, com] : blank
}

function pins_above(first, last,    pin, com)
{
	if (has_ports) {
		rows++
		add("")
		add("")
		for (pin = first; pin <= last; pin++)
			add("GP" pin)
	}
	head[++rows] = 1
	if (has_ports)
		add("")
	add(corner)
	for (pin = first; pin <= last; pin++)
		add(pin_label(pin))
	for (com = 1; com <= commons; com++) {
		body[++rows] = 2 + has_ports
		if (has_ports)
			add("GP" 40 + com)
		add(com_label(com))
		for (pin = first; pin <= last; pin++)
			add(segment(pin, com))
	}
}

function commons_above(first, last,    pin, com)
{
	head[++rows] = 1
	add(corner)
	for (com = commons; com >= 1; com--) {
		add(com_label(com))
		if (com == address_after)
			add("Address")
	}
	for (pin = first; pin <= last; pin++) {
		body[++rows] = 2
		add(pin_label(pin))
		for (com = commons; com >= 1; com--) {
			add(segment(pin, com))
			if (com == address_after)
				add(2 * pin)
		}
	}
}

function list(    pin, com)
{
	head[++rows] = 1
	add("COM")
	add("Pin")
	add("Lights")
	for (pin = 1; pin <= pins; pin++) {
		for (com = 1; com <= commons; com++) {
			body[++rows] = 3
			add(com_label(com))
			add(pin_label(pin))
			add(segment(pin, com))
		}
	}
}

# A label is mistyped or lost, a cell is lost or doubled, or a separator is another. Without
# the label of pin 0, or with a tab less, a table is just another one that is well formed.
function make_slip(    row, column, kind)
{
	do
		row = 1 + random(rows)
	while (!(row in body))
	column = body[row] + random(width[row] - body[row] + 1)
	kind = random(5)
	if (kind == 0)
		sub(/[0-9]$/, "l", cell[row, body[row] - 1])
	else if (kind == 1 && cell[row, body[row] - 1] !~ /[^0-9]0$|^0$/)
		cell[row, body[row] - 1] = ""
	else if (kind == 2 && form != "\t" && form != "aligned")
		lost[row, column] = 1
	else if (kind == 3 && form != "aligned" && blank != "")
		doubled[row, column] = 1
	else if (form != "\t" || blank != "")
		spaced[row, column] = 1
}

function dressed(row, column,    s)
{
	s = cell[row, column]
	if (form == "aligned")
		return sprintf("%" side size[column] "s", s)
	if (form == "bars")
		return " " (column == 1 && s != "" ? bold s bold : s) " "
	return !is_spaced && (quote_all || index(s, form)) ? "\"" s "\"" : s
}

function print_row(row,    column, line, separator)
{
	separator = form == "bars" ? "|" : form == "aligned" ? gap : form == "single" ? " " : form
	for (column = 1; column <= width[row]; column++) {
		if ((row, column) in lost)
			continue
		if ((row, column) in doubled)
			line = line separator blank
		line = line (column == 1 ? "" : (row, column) in spaced && !is_spaced ? " " : separator)
		line = line dressed(row, column)
	}
	if (form == "bars")
		line = "|" line "|"
	if (has_drawing)
		line = pick("  --a-- | f     b|  --g-- |        ") "   " line
	printf "%s%s%s", comment, line, line_end
	if (form == "bars" && row in head)
		printf "%s|---|---|%s", comment, line_end
}

function print_text(s)
{
	printf "%s%s%s", comment, s, line_end
}

END {
	for (key in text)
		has_phrase += text[key] ~ / /
	if (has_phrase && form == "single")
		form = "aligned"
	line_end = pick("\n|\r\n")
	blank = pick("-|/|---|NC|\342\200\224" (form == "single" ? "" : "|"))
	if (form == "aligned" && blank ~ /\342/)
		blank = ""
	com_prefix = pick("COM|com |Com-|BP")
	pin_prefix = pick("|PIN |S|SEG")
	corner = pin_prefix == "" || random(2) ? pick("Pin|LCD-Pin") : ""
	coms_from_zero = random(2)
	pins_from_zero = random(2)
	quote_all = !random(4)
	bold = pick("|**")
	side = pick("-|")
	gap = pick("  |   ")
	has_ports = !random(3)
	has_drawing = form == "aligned" && !random(3)
	address_after = random(2 * commons)
	comment = form ~ /[,;]/ ? "" : pick("||// | * |# ")

	shape = commons == 1 ? 0 : random(5)
	if (shape == 4 && has_phrase && is_spaced) {
		form = "bars"
		is_spaced = has_drawing = 0
	}
	half = random(2) ? int(pins / 2) : 0
	if (shape == 4) {
		list()
	} else if (shape < 2) {
		if (half)
			pins_above(1, half)
		pins_above(half + 1, pins)
	} else {
		if (half)
			commons_above(1, half)
		commons_above(half + 1, pins)
	}
	if (seed % 2 == 0)
		make_slip()
	for (row = 1; row <= rows; row++)
		for (column = 1; column <= width[row]; column++)
			if (length(cell[row, column]) > size[column])
				size[column] = length(cell[row, column])

	printf "%s", pick("|\357\273\277")
	if (comment == " * ")
		printf "/*%s", line_end
	print_text(pick("|LCD 1234, rev. B; pin table|Segment Wiring For 2 Glasses|It has COM1 and more"))
	print_text("")
	for (row = 1; row <= rows; row++)
		print_row(row)
	print_text("")
	print_text(pick("|All 12 pins are on one side|Note: seen from the front"))
	if (comment == " * ")
		printf " */%sint rows = 4;%s", line_end, line_end
}
