# SPDX-License-Identifier: GPL-2.0-only
#
# Finds the pins and commons in the sheet, and lists the cells between them.
#
# A table is one or more blocks: a line of pins, then a line for each common.
# Lines are rows, or columns if the table is turned. The commons' own pins may
# be among the others, each with its COM label in one cell.
#
# entry_*[1..entries]  text, cell (its name), pin and com, as the table numbers them

function at(line, place,    key)
{
	key = turned ? place SUBSEP line : line SUBSEP place
	return (key in sheet) ? sheet[key] : ""
}

function cell_at(line, place)
{
	return turned ? sheet_name(place, line) : sheet_name(line, place)
}

# Errors are collected, so that one run shows all there is to put right.
function cell_error(cell, text, message)
{
	if (++errors <= 20)
		warn(FILE ": cell " cell ", " quoted(text) ": " message)
}

function stop_on_errors()
{
	if (errors > 20)
		die(FILE ": and " (errors - 20) " more")
	if (errors)
		exit 1
}

function is_blank(s)
{
	return tolower(s) ~ /^([-\/\\_* ]*|n[.\/]?[ca]\.?|#n\/a|none|null|nan|nothing)$/
}

# The number in a label such as "COM1" or "com 1"; -1 if it is none.
function com_number(s)
{
	s = tolower(s)
	if (s !~ /^(com|common|bp)[-_. ]*[0-9]*$/)
		return -1
	gsub(/[^0-9]/, "", s)
	return s == "" ? 1 : s + 0
}

function pin_number(s)
{
	s = tolower(s)
	if (s !~ /^((pin|pad|seg|segment|s|no)[-_.# ]*)?[0-9]+([.,]0+)?$/)
		return -1
	match(s, /[0-9]+/)
	return substr(s, RSTART, RLENGTH) + 0
}

# The common that a line is labelled with: -1 for none, -2 for several.
function com_of_line(line,    place, com, found)
{
	found = -1
	for (place = first_place; place <= places; place++) {
		com = com_number(at(line, place))
		if (com >= 0 && found >= 0 && com != found)
			return -2
		# A bare "COM" also heads the column of labels.
		if (com >= 0 && !(numbered && at(line, place) !~ /[0-9]/))
			found = com
	}
	return found
}

function count_filled(line,    place, n)
{
	for (place = first_place; place <= places; place++)
		n += !is_blank(at(line, place))
	return n
}

function heading(line,    place)
{
	for (place = first_place; place < places && at(line, place) == ""; place++)
		continue
	return tolower(at(line, place))
}

function is_remark(s)
{
	return tolower(s) ~ /^(remark|note|comment|description)/
}

function is_remarks(line)
{
	return is_remark(heading(line))
}

# The pins may also follow their commons, if a heading says that they are pins.
function first_head(    line)
{
	for (line = 1; line <= lines; line++)
		if (heading(line) ~ /^(pin|pad|seg)[^0-9]*$/ && count_filled(line) > 1)
			return line
	return 0
}

# Set line_com[] and line_head[], the line of pins, for each line of a common.
# Return how many cells have a pin and a common when the table is read this way.
function survey(turn,    line, head, place, s, score)
{
	turned = turn
	lines = turned ? sheet_columns : sheet_rows
	places = turned ? sheet_rows : sheet_columns
	first_place = turned ? first_com_row : 1
	split("", line_head)
	head = first_head()
	score = 0
	for (line = 1; line <= lines; line++) {
		if (is_remarks(line))
			continue
		line_com[line] = com_of_line(line)
		if (line_com[line] < 0) {
			if (count_filled(line) > 1 || (!head && count_filled(line)))
				head = line
			continue
		}
		line_head[line] = head
		for (place = first_place; place <= places; place++) {
			s = at(line, place)
			score += !is_blank(s) && com_number(s) < 0 && pin_number(at(head, place)) >= 0
		}
	}
	return score
}

function choose_orientation(    key, half, by_rows, by_columns)
{
	for (key in sheet) {
		if (com_number(sheet[key]) < 0)
			continue
		split(key, half, SUBSEP)
		if (!first_com_row || half[1] + 0 < first_com_row)
			first_com_row = half[1] + 0
		if (sheet[key] ~ /[0-9]/)
			numbered = 1
	}
	if (!first_com_row)
		die(FILE ": no cell names a common; label them COM1, COM2 and so on, " \
		    "and separate the cells with commas, semicolons or tabs")
	by_rows = survey(0)
	by_columns = survey(1)
	if (by_rows == by_columns)
		die(FILE ": cannot tell which cells are the pins; put their numbers (5, S5 or SEG5) " \
		    "above a row for each common, or to the left of a column for each")
	if (by_rows > by_columns)
		survey(0)
}

function left_out(what, line, place)
{
	warn(FILE ": left out the " what " of cell " cell_at(line, place) ", " \
	     quoted(at(line, place)))
}

function list_cell(line, place,    text, head, label, pin, com)
{
	text = at(line, place)
	head = line_head[line]
	label = at(head, place)
	pin = pin_number(label)
	com = line_com[line]
	if (com_number(text) >= 0) {
		if (pin >= 0)
			com_pin_cell = cell_at(line, place)
	} else if (is_blank(text)) {
		dashes += text == "-"
	} else if (pin < 0 && tolower(text) ~ /^(seg|signal|function|name)[a-z.]*$/) {
		return	# the heading of a static glass's only line
	} else if (label == "") {
		cell_error(cell_at(line, place), text, "it has no pin number")
	} else if (pin < 0 && is_remark(label)) {
		if (!reported[head, place]++)
			left_out(turned ? "row" : "column", head, place)
	} else if (pin < 0) {
		if (!reported[head, place]++)
			cell_error(cell_at(head, place), label, "expected a pin, such as 5, S5 or SEG5")
	} else if ((pin, com) in entry_at) {
		cell_error(cell_at(line, place), text, "pin " pin " and COM" com \
			   " already meet in cell " entry_at[pin, com])
	} else {
		entry_text[++entries] = text
		entry_cell[entries] = entry_at[pin, com] = cell_at(line, place)
		entry_pin[entries] = pin
		entry_com[entries] = com
		if (tolower(label) !~ /^s/)
			plain_pins = 1
	}
}

# A line that is neither pins nor a common may be a remark, or a mislabelled common.
function check_stray_line(line, is_title,    place)
{
	for (place = first_place; is_blank(at(line, place)); place++)
		continue
	if (count_filled(line) > 1 && !is_title && !is_remarks(line))
		cell_error(cell_at(line, place), at(line, place), "this " \
			   (turned ? "column" : "row") " is not labelled with one common")
	else if (!is_title || turned || count_filled(line) > 2)
		left_out(turned ? "column" : "row", line, place)
}

# If the line numbers each pin of the next again, return the place of the first; else 0.
function renumbers(line,    place, first, pins)
{
	for (place = places; place >= first_place; place--) {
		if (pin_number(at(line + 1, place)) < 0 || is_blank(at(line, place)))
			continue
		if (pin_number(at(line, place)) < 0)
			return 0
		first = place
		pins++
	}
	return pins > 1 ? first : 0
}

function read_table(    line, place, is_head, started)
{
	choose_orientation()
	for (line in line_head)
		is_head[line_head[line]] = 1
	for (line = 1; line <= lines; line++) {
		if (line in line_head) {
			table_has_com[line_com[line]] = started = 1
			for (place = first_place; place <= places; place++)
				list_cell(line, place)
		} else if (!(line in is_head) && ((line + 1) in is_head) && (place = renumbers(line))) {
			cell_error(cell_at(line, place), at(line, place), "cell " \
				   cell_at(line + 1, place) " numbers this pin too; keep only one " \
				   (turned ? "column" : "row") " of pins")
		} else if (!(line in is_head) && count_filled(line)) {
			check_stray_line(line, !started)
		}
	}
	stop_on_errors()
}
