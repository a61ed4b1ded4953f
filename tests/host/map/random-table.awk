# SPDX-License-Identifier: GPL-2.0-only
#
# Reads a glass in the form of pairs.awk, and prints it as one of the tables
# that makers and spreadsheets produce. The pins are the panel's: the commons
# come first, so S1 is pin commons + 1. The strokes g1 to m are G K H J M N R S.

BEGIN {
	split("g1 g2 h i j k l m", ours, " ")
	split("G K H J M N R S", theirs, " ")
	for (i = 1; i <= 8; i++)
		maker[ours[i]] = theirs[i]
	letter_first = random(2)
}

{
	key = $1 + commons SUBSEP $2
	letter = ($5 in maker) ? maker[$5] : any_case($5)
	before = text[key]
	if ($3 == "icon")
		text[key] = $4
	else if ($3 != "digits" || $5 ~ /point|colon/)
		text[key] = before != "" ? before " " $5 : \
			    ($3 == "digits" ? "digit" : "field " substr($3, 8)) " " $4 " " $5
	else
		text[key] = (before != "" ? before pick(",|/| ") : "") \
			    (letter_first ? letter $4 : $4 letter)
}

function cell(pin, com)
{
	if (!com)
		return pin ? pin_prefix pin : "PIN"
	if (!pin || pin == com)
		return com_prefix (com - from_zero)
	return ((pin, com) in text) ? text[pin, com] : blank
}

function put(s, last)
{
	if (quote_all || index(s, separator))
		s = "\"" s "\""
	printf "%s%s", s, (last ? line_end : separator)
}

function print_block(first, last,    pin, com)
{
	if (turned) {
		for (pin = first - 1; pin <= last; pin++)
			for (com = 0; com <= commons; com++)
				put(cell(pin < first ? 0 : pin, com), com == commons)
	} else {
		for (com = 0; com <= commons; com++)
			for (pin = first - 1; pin <= last; pin++)
				put(cell(pin < first ? 0 : pin, com), pin == last)
	}
}

END {
	separator = pick(",|;|\t")
	line_end = pick("\n|\r\n")
	blank = pick("|-|/|---|NC|\342\200\224")
	com_prefix = pick("COM|com |Com-")
	pin_prefix = pick("|PIN |pin")
	from_zero = random(2)
	quote_all = !random(4)
	turned = random(2)

	printf "%s", pick("|\357\273\277")
	if (random(2))
		put("LCD 1234, rev. B; pin table", 1)
	split_at = random(2) ? 20 : 40 + commons
	print_block(1, split_at)
	if (split_at == 20) {
		printf "%s", pick("|" line_end)
		print_block(21, 40 + commons)
	}
}
