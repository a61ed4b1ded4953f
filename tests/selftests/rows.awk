# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the rows of a table, one a line, without the blanks around each "|". A
# line that starts with a tab continues the row; one that starts with # is a
# comment.
#
# layout(...) becomes onnn,transfers, from the notation of a datasheet's figure:
# D1-44 is display data, 0*5 five zeros, 01 those bits, W10-15 six control bits,
# SC one, X a bit that is sent as 0, and / the end of a transfer, which the
# last one needs too.

function cells(word,    part, name, text, n)
{
	if (word == "/")
		return " SEGLCD_END"
	if (word ~ /^D[0-9]/) {
		n = split(substr(word, 2), part, "-")
		return " SEGLCD_D(" part[1] ", " part[n] ")"
	}
	if (word == "X")
		return " SEGLCD_FIXED(1, 0)"
	if (word ~ /^0\*/)
		return " SEGLCD_FIXED(" substr(word, 3) ", 0)"
	if (word ~ /^[01]+$/) {
		for (n = 1; n <= length(word); n++)
			text = text " SEGLCD_FIXED(1, " substr(word, n, 1) ")"
		return text
	}
	if (!match(word, /[0-9]+-[0-9]+$/))
		return " SEGLCD_" word

	name = substr(word, 1, RSTART - 1)
	split(substr(word, RSTART), part, "-")
	for (n = part[1] + 0; n <= part[2] + 0; n++)
		text = text " SEGLCD_" name n
	return text
}

function flush(    before, after, word, text, i, n)
{
	if (match(row, /layout\([^)]*\)/)) {
		before = substr(row, 1, RSTART - 1)
		after = substr(row, RSTART + RLENGTH)
		n = split(substr(row, RSTART + 7, RLENGTH - 8), word, " ")
		for (i = 1; i <= n; i++)
			text = text cells(word[i])
		row = before "onnn,transfers = <" substr(text, 2) ">;" after
	}
	gsub(/ *\| */, "|", row)
	if (row != "")
		print row
	row = ""
}

/^#/ { next }
sub(/^\t+/, " ") { row = row $0; next }
{ flush(); row = $0 }
END { flush() }
