# SPDX-License-Identifier: GPL-2.0-only
#
# Reads CSV or TSV into sheet[ROW, COLUMN], leaving out the empty cells.

BEGIN {
	MAX_SHEET = 1100	# rows or columns: the pins of the longest chain, and some
}

# The name that a spreadsheet gives the cell.
function sheet_name(row, column,    s)
{
	for (s = ""; column > 0; column = int((column - 1) / 26))
		s = sprintf("%c", 65 + (column - 1) % 26) s
	return s row
}

# Cells may hold any of the separators, but only the true one stands beside a
# COM label each time. Failing that, take the most frequent.
function find_separator(line, lines,    candidate, i, n, s, score, best, separator)
{
	split("\t ; , |", candidate, "[ ]")
	best = -1
	for (i = 1; i <= 4; i++) {
		score = 0
		for (n = 1; n <= lines; n++) {
			s = tolower(line[n])
			gsub(/[" ]/, "", s)
			score += 1000 * gsub("com[0-9][" candidate[i] "]", "", s)
			score += gsub("[" candidate[i] "]", "", s)
		}
		if (score > best) {
			best = score
			separator = candidate[i]
		}
	}
	return separator
}

function store_cell(row, column, s)
{
	s = tidy(s)
	if (s ~ /^=?".*"$/) {
		sub(/^=?"/, "", s)
		s = tidy(replace(substr(s, 1, length(s) - 1), "\"\"", "\""))
	}
	if (s == "")
		return
	if (row > MAX_SHEET || column > MAX_SHEET)
		die(FILE ": a table has at most " MAX_SHEET " rows and columns")
	if (length(s) > 1000)
		die(FILE ": cell " sheet_name(row, column) " has more than 1000 bytes")
	sheet[row, column] = s
	if (row > sheet_rows)
		sheet_rows = row
	if (column > sheet_columns)
		sheet_columns = column
}

function in_quotes(s)
{
	return s ~ /^ *"/ && gsub(/"/, "", s) % 2
}

function read_sheet(    line, lines, s, separator, n, piece, pieces, i, row, column, open)
{
	while ((getline s) > 0)
		line[++lines] = s
	n = 1
	if (line[1] ~ /^"?sep=[\t;,|]"?$/) {
		separator = substr(line[1], index(line[1], "=") + 1, 1)
		n++
	} else {
		separator = find_separator(line, lines)
	}

	for (; n <= lines; n++) {
		if (!open) {
			row++
			column = 0
		}
		pieces = split(line[n], piece, "[" separator "]")
		for (i = 1; i <= pieces; i++) {
			s = open ? s (i > 1 ? separator : " ") piece[i] : piece[i]
			open = in_quotes(s)
			if (!open)
				store_cell(row, ++column, s)
			else if (length(s) > 1000)
				break
		}
		if (i <= pieces)
			break
	}
	if (open)
		die(FILE ": the quotation mark that opens cell " sheet_name(row, column + 1) \
		    " is not closed")
}
