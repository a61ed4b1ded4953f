# SPDX-License-Identifier: GPL-2.0-only
#
# The "convert" command: takes the table's pins, commons and digits to the
# chip's and the driver's, and reports each thing that it had to assume.

function option_list(option, list, number,    n)
{
	n = expand(list, number)
	if (n < 1)
		bad_usage(option ": " quoted(list) " is not a list of numbers up to " MAX_NUMBER \
			  ", such as 1-4,7")
	return n
}

function read_pins(list,    item, items, i, side, from, to, n, k, used)
{
	list = squeezed(list)
	gsub(/seg|s/, "", list)
	items = split(list, item, ",")
	for (i = 1; i <= items; i++) {
		if (split(item[i], side, "=") != 2)
			bad_usage("--pins takes TABLE=CHIP, as in 5-20=1-16")
		n = option_list("--pins", side[1], from)
		if (option_list("--pins", side[2], to) != n)
			bad_usage("--pins: the two sides of " item[i] " differ in length")
		for (k = 1; k <= n; k++) {
			if (!to[k] || (from[k] in chip_pin) || used[to[k]]++)
				bad_usage("--pins: " from[k] "=" to[k] " repeats a pin, or names S0")
			chip_pin[from[k]] = to[k]
		}
	}
	have_pins = items
}

function read_fields(list,    line, i, name, digit, n, k, used)
{
	have_fields = split(list, line, "\n")
	for (i = 1; i < have_fields; i++) {
		list = squeezed(line[i])
		k = index(list, "=")
		name = k ? "digits-" substr(list, 1, k - 1) : "digits"
		if (!is_field(name) || used[name]++)
			bad_usage("--field: each needs a name of its own, of up to " MAX_FIELD_NAME \
				  " letters, digits, _ and -")
		n = option_list("--field", substr(list, k + 1), digit)
		for (k = 1; k <= n; k++) {
			if (digit[k] in digit_place)
				bad_usage("--field: digit " digit[k] " is listed twice")
			digit_place[digit[k]] = name " " k
		}
	}
}

function wire_commons(list,    com, count, given, i, used)
{
	for (i = 0; i <= MAX_NUMBER; i++)
		if (i in table_has_com)
			com[++count] = i
	if (count > MAX_COM)
		die(FILE ": the table has " count " commons; the chips drive at most " MAX_COM)
	list = squeezed(list)
	gsub(/com/, "", list)
	if (list != "" && option_list("--coms", list, given) != count)
		bad_usage("--coms: the table has " count " commons")

	for (i = 1; i <= count; i++) {
		if (list == "")
			given[i] = com[i] + (com[1] == 0)
		if (given[i] < 1 || given[i] > MAX_COM || used[given[i]]++)
			die("the chip's commons are COM1 to COM" MAX_COM "; give each of " \
			    "the table's its own with --coms")
		chip_com[com[i]] = given[i]
	}
	if (list == "" && com[1] == 0)
		assume("the table's COM0 is the chip's COM1, and so on (--coms)")
	else if (list == "" && com[count] != count)
		assume("the table's commons are the chip's, though one is left out (--coms)")
}

function assume(what)
{
	assumptions = assumptions "seglcd-map: assumed: " what "\n"
}

function wire_pins(    i, pin)
{
	if (!have_pins && com_pin_cell != "" && plain_pins)
		die(FILE ": cell " com_pin_cell " gives a common a pin number, so these are the " \
		    "panel's pins; say which S pins they are wired to, as in --pins 5-20=1-16")
	for (i = 1; i <= entries; i++) {
		pin = entry_pin[i]
		if (!have_pins && pin >= 1 && pin <= MAX_NUMBER)
			chip_pin[pin] = pin
		if (!(pin in chip_pin) && !unwired[pin]++)
			cell_error(entry_cell[i], entry_text[i], "say with --pins which of the " \
				   "chip's pins, from S1, the table's pin " pin " is wired to")
	}
	stop_on_errors()
	if (!have_pins)
		assume("the table's pin numbers are those of the chip's S pins (--pins)")
}

# Move an element from the table's digit to its place in a field.
function place_element(element,    word)
{
	split(element, word, " ")
	if (word[1] != "digits")
		return element
	if (!have_fields)
		return word[2] > 0 ? element : \
		       refuse("list the digits from left to right, as in --field 0-3")
	if (!(word[2] in digit_place))
		return refuse("no --field lists digit " word[2])
	sub(/^digits [0-9]+/, digit_place[word[2]], element)
	return element
}

function add_entry(i,    element, word)
{
	element = cell_element(entry_text[i])
	if (element == "nothing")
		return
	if (element != "")
		element = place_element(element)
	if (element != "")
		refusal = glass_add(element, chip_pin[entry_pin[i]] " " chip_com[entry_com[i]],
				    "cell " entry_cell[i])
	if (element == "" || refusal != "")
		return cell_error(entry_cell[i], entry_text[i], refusal)

	split(element, word, " ")
	if (word[1] != "icon") {
		digit_entry[word[1], word[2]] = i
		if (word[3] !~ /point|colon/)
			has_stroke[word[1], word[2]] = 1
	} else if (tolower(entry_text[i]) !~ /^icon / && reading_of(entry_text[i]) == "") {
		icon_guess = append(icon_guess, " ", word[2])
	}
}

# Where G is the left half of the bar, it is still the whole bar of a 7-stroke digit.
function widen_bars(field,    digit, i)
{
	for (digit = 1; digit <= glass_digits[field]; digit++) {
		for (i = 8; i <= STROKES && !((field, digit, STROKE[i]) in glass_pair); i++)
			continue
		if (i > STROKES && ((field, digit, "g1") in glass_pair))
			glass_pair[field, digit, "g2"] = glass_pair[field, digit, "g1"]
	}
}

# A hole among the digits means that some cell is not the stroke it looks like.
function check_digits(field,    digit, later, i)
{
	for (digit = glass_digits[field]; digit >= 1; digit--) {
		if ((field, digit) in digit_entry)
			later = digit_entry[field, digit]
		if ((field, digit) in has_stroke)
			continue
		return cell_error(entry_cell[later], entry_text[later], "no cell is a stroke of " \
				  digit_name(field, digit) "; list the digits with --field, " \
				  "or give this cell's meaning with --read")
	}
}

BEGIN {
	read_pins(ENVIRON["MAP_PINS"])
	read_fields(ENVIRON["MAP_FIELDS"])
	read_stroke_names(ENVIRON["MAP_STROKES"])
	read_readings(ENVIRON["MAP_READINGS"])

	read_sheet()
	read_table()
	wire_commons(ENVIRON["MAP_COMS"])
	wire_pins()

	for (n = 1; n <= entries; n++)
		if (tolower(entry_text[n]) ~ /^[a-g][-_. ]?[0-9]+$/)
			style++
		else if (tolower(entry_text[n]) ~ /^[0-9]+[-_. ]?[a-g]$/)
			style--
	letter_first = style > 0
	for (n = 1; n <= entries; n++)
		add_entry(n)
	stop_on_errors()
	for (n = 1; n <= glass_fields; n++) {
		check_digits(glass_field[n])
		if ("g" in maker_stroke)
			widen_bars(glass_field[n])
	}
	stop_on_errors()

	if (!have_fields && ("digits" in glass_digits) && glass_digits["digits"] > 1)
		assume("digit 1 is the leftmost (--field)")
	if (point_guess != "")
		assume("points to the right of the digit with their number (--read): " point_guess)
	if (icon_guess != "")
		assume("icons (--read): " icon_guess)
	if (dashes == 1)
		assume("the one cell with a dash is empty; a minus sign is written 'icon minus'")
	printf "%s", assumptions >"/dev/stderr"
	print_nodes("Glass converted from its maker's table")
}
