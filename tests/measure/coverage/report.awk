# SPDX-License-Identifier: GPL-2.0-only
#
# Reads gcov's listings, "COUNT:LINE:TEXT", of many runs. A line is covered if
# any run reached it.

BEGIN { FS = ":"; target = 95 }

$2 + 0 == 0 && $3 == "Source" {
	file = $4
	if (!sub(/.*drivers\/auxdisplay\/seglcd\//, "", file))
		file = ""
	# A header is one file, from whichever folder it was included.
	while (sub(/[a-z]+\/\.\.\//, "", file))
		continue
	next
}

file != "" && $2 + 0 > 0 && $1 ~ /[0-9#=]/ {
	key = file ":" ($2 + 0)
	if (!(key in text)) {
		text[key] = substr($0, length($1 $2) + 3)
		lines[file]++
		total++
	}
	if ($1 + 0 > 0 && !(key in reached)) {
		reached[key] = 1
		covered[file]++
		all_covered++
	}
}

END {
	if (!total) {
		print "no counts came out of the guests" >"/dev/stderr"
		exit 1
	}

	sorted = "sort -t : -k 1,1 -k 2,2n >'" missed "'"
	printf "" | sorted
	for (key in text)
		if (!(key in reached))
			print key ":" text[key] | sorted
	close(sorted)

	for (file in lines)
		printf "%-20s %4d of %4d\n", file, covered[file], lines[file] | "sort"
	close("sort")
	printf "%d of %d lines, %.1f %% (the target is %d %%)\n", all_covered, total,
		100 * all_covered / total, target
	exit 100 * all_covered < target * total
}
