# SPDX-License-Identifier: GPL-2.0-only
#
# Lists digits and leds nodes as lines "PIN COM FIELD DIGIT PART" and
# "PIN COM icon NAME", the form in which the tests compare glasses. The segments
# of an LED with several are "PIN COM part NAME", or "PIN COM bar|dot|gap NAME STEP".

BEGIN {
	RS = ";"
}

match($0, /digits[-_a-zA-Z0-9]* [{]/) {
	field = substr($0, RSTART, RLENGTH - 2)
}

{
	if (/[}]/ && name != "")
		print_led()
	sub(/^.*[{]/, "")
	gsub(/[<>,"=]/, " ")
}

$1 == "reg" {
	digit = $2 + 1
	cells = split($0, cell, " ")
}

$1 == "segments" {
	split(NF == 15 ? "a b c d e f g" : "a b c d e f g1 g2 h i j k l m", stroke, " ")
}

$1 ~ /^(segments|point|comma|colon)$/ {
	for (i = 2; i < NF; i += 2)
		if ($i)
			print $i, $(i + 1), field, digit, ($1 == "segments" ? stroke[i / 2] : $1)
}

$1 == "extra-segments" {
	for (i = 2; i < NF; i += 3)
		print $(i + 1), $(i + 2), field, digit, stroke[$i + 1] 2
}

$1 == "label" || $1 == "function" {
	name = $2
}

$1 == "level-style" {
	style = $2
}

function print_led(    i, kind)
{
	kind = style != "" ? style : cells > 3 ? "part" : "icon"
	for (i = 2; i < cells; i += 2)
		print cell[i], cell[i + 1], kind, name (style != "" ? " " i / 2 : "")
	name = style = ""
}
