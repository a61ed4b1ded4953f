# SPDX-License-Identifier: GPL-2.0-only
#
# Reads a glass in the form of pairs.awk, and prints "PIN COM ANSWER" for each
# pair, typed in one of the ways that people do.

{
	pair = $1 " " $2
	if ($3 == "icon") {
		text[pair] = any_case("icon") pick(" |  |: ") $4
	} else if (pair in text) {
		text[pair] = text[pair] pick(" |, | and | + ") pick("|" $4) any_case($5)
	} else {
		text[pair] = $3 == "digits" ? pick("||digit ") : "field " substr($3, 8) " "
		text[pair] = any_case(text[pair] $4 pick("| |-") $5)
	}
}

END {
	for (pair in text)
		print pair, pick("| |\t") text[pair] pick("| |\r")
}
