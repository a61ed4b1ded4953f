# SPDX-License-Identifier: GPL-2.0-only
#
# A glass, and the rules that the driver holds it to.
#
# An element is what one pair lights, in the words of a saved session:
# "icon NAME", or "FIELD DIGIT PART..." with FIELD a node name and DIGIT from 1.

BEGIN {
	MAX_DIGITS = 64
	MAX_FIELDS = 8
	MAX_FIELD_NAME = 32
	MAX_ICON_NAME = 24	# leaves room for a suffix and the display's name
	STROKES = split("a b c d e f g1 g2 h i j k l m", STROKE, " ")
}

# glass_pair[FIELD, DIGIT, SLOT]  the pair; SLOT is a STROKE, point, colon or colon2
# glass_field[1..glass_fields]    the fields, and glass_digits[FIELD] their lengths
# glass_icon[PAIR]                an icon's name
# glass_source[PAIR]              where the pair was described, for messages

function is_field(name)
{
	return name ~ /^digits(-[A-Za-z0-9_-]+)?$/ && length(name) <= 7 + MAX_FIELD_NAME
}

function digit_name(field, digit)
{
	return (field == "digits" ? "" : substr(field, 8) " ") "digit " digit
}

function describe(element,    word, n, i, s)
{
	n = split(element, word, " ")
	if (word[1] !~ /^digits/)
		return element
	s = digit_name(word[1], word[2]) ":"
	for (i = 3; i <= n; i++)
		s = s " " word[i]
	return s
}

# Add an element and return ""; or change nothing and return the reason.
function glass_add(element, pair, source,    word, n, i, field, digit, slot, slots)
{
	n = split(element, word, " ")
	if (word[1] == "icon") {
		glass_icon[pair] = word[2]
		glass_source[pair] = source
		return ""
	}

	field = word[1]
	digit = word[2] + 0
	if (digit < 1 || digit > MAX_DIGITS)
		return "digits count from 1 at the left, up to " MAX_DIGITS
	if (!(field in glass_digits) && glass_fields == MAX_FIELDS)
		return "a display has at most " MAX_FIELDS " text fields"
	for (i = 3; i <= n; i++) {
		if (word[i] == "g") {
			slot[++slots] = "g1"
			slot[++slots] = "g2"
		} else if (word[i] == "colon" && ((field, digit, "colon") in glass_pair)) {
			slot[++slots] = "colon2"
		} else {
			slot[++slots] = word[i]
		}
	}
	for (i = 1; i <= slots; i++)
		if ((field, digit, slot[i]) in glass_pair)
			return taken(field, digit, slot[i], element ~ / g( |$)/)

	for (i = 1; i <= slots; i++)
		glass_pair[field, digit, slot[i]] = pair
	if (!(field in glass_digits))
		glass_field[++glass_fields] = field
	if (digit > glass_digits[field])
		glass_digits[field] = digit
	glass_source[pair] = source
	return ""
}

function taken(field, digit, slot, whole_g,    source)
{
	source = glass_source[glass_pair[field, digit, slot]]
	if (slot == "colon2")
		return "both dots of the colon of " digit_name(field, digit) " are already " \
		       glass_source[glass_pair[field, digit, "colon"]] " and " source
	if (whole_g && slot ~ /^g/)
		slot = "g"
	return "the " slot " of " digit_name(field, digit) " is already " source
}
