# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: awk -v name=NAME [-v write=1] -f plant.awk faults.txt SOURCE...
#
# Finds the one place of that fault in the sources, and with write=1 plants it.

NR == FNR {
	if (/^[a-z]/)
		mine = $1 == name
	else if (mine && /^[-+@]/)
		text[substr($0, 1, 1)] = substr($0, 3)
	next
}

FNR == 1 { looking = !("@" in text) }
{ line[FILENAME, FNR] = $0; lines[FILENAME] = FNR }
"@" in text && index($0, text["@"]) { looking = 1 }

looking && (at = index($0, text["-"])) {
	line[FILENAME, FNR] = substr($0, 1, at - 1) text["+"] substr($0, at + length(text["-"]))
	file = FILENAME
	places++
	looking = !("@" in text)
}

END {
	if (places != 1) {
		print name ": the driver has " places + 0 " places for \"" text["-"] "\""
		exit 1
	}
	for (i = 1; write && i <= lines[file]; i++)
		print line[file, i] >file
}
