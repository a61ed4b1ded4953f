# SPDX-License-Identifier: GPL-2.0-only
#
# Follows the chips.awk of scripts/model, and prints the rows that a table of the
# manual must have. The variable "table" is features, evidence or readme.

function cell(text)
{
	printf "|%s ", text == "" ? "" : " " text
}

function commas(words)
{
	gsub(/ /, ", ", words)
	return words
}

function at_each_duty(chip, key, prefix,    duty, count, n, text)
{
	count = split(fact[chip, 0, "duties"], duty, " ")
	for (n = 1; n <= count; n++)
		text = text (n > 1 ? ", " : "") prefix fact[chip, duty[n], key]
	return text
}

# Such as "LC75824 (PT6524)".
function title(chip,    clones)
{
	clones = fact[chip, 0, "clones"]
	gsub(/[^ ]*,/, "", clones)
	return toupper(fact[chip, 0, "name"] (clones == "" ? "" : " (" commas(clones) ")"))
}

END {
	for (c = 1; c <= num_chips; c++) {
		if (fact[c, 0, "duties"] == "")
			continue
		cell(title(c))
		if (table == "features") {
			names = fact[c, 0, "chip"] " " fact[c, 0, "clones"]
			sub(/ $/, "", names)
			gsub(/[^ ]+/, "`&`", names)
			cell(commas(names))
			cell(commas(fact[c, 0, "duties"]))
			cell(at_each_duty(c, "last-pin", "S"))
			cell(at_each_duty(c, "bits"))
			cell(fact[c, 0, "ports"])
			cell(commas(fact[c, 0, "pins"]))
		} else if (table == "evidence") {
			cell(fact[c, 0, "address"] (fact[c, 0, "address"] == "" ? "" : "h"))
			cell(fact[c, 0, "evidence"])
			cell(fact[c, 0, "source"])
		} else {
			cell(fact[c, 0, "evidence"])
		}
		print "|"
	}
}
