# SPDX-License-Identifier: GPL-2.0-only
#
# Messages, strings and lists of numbers; part of every awk program here.
# Parameters after a wide gap are local variables.

BEGIN {
	FILE = ENVIRON["MAP_FILE"]
	MAX_NUMBER = 2048	# of a D bit or an S pin
	MAX_COM = 4
}

function say(message)
{
	print message >"/dev/stderr"
}

function warn(message)
{
	say("seglcd-map: " message)
}

function die(message)
{
	warn(message)
	exit 1
}

function bad_usage(message)
{
	warn(message)
	exit 2
}

# The user's text as it may stand in a message.
function quoted(s)
{
	gsub(/[[:cntrl:]]/, "?", s)
	return "'" (length(s) > 40 ? substr(s, 1, 40) "..." : s) "'"
}

function append(list, separator, item)
{
	return list == "" ? item : list separator item
}

function replace(s, old, new,    at, done)
{
	done = ""
	while ((at = index(s, old)) > 0) {
		done = done substr(s, 1, at - 1) new
		s = substr(s, at + length(old))
	}
	return done s
}

# Trim, and reduce each run of spaces (no-break ones too) to one.
function tidy(s)
{
	s = replace(s, "\302\240", " ")
	gsub(/[ \t\r\n]+/, " ", s)
	sub(/^ /, "", s)
	sub(/ $/, "", s)
	return s
}

# Expand "1-3,9-7" into number[1..] and return the count; -1 if it is no such list.
function expand(list, number,    item, items, end, i, n, v, step)
{
	split("", number)
	n = 0
	items = split(list, item, ",")
	for (i = 1; i <= items; i++) {
		if (item[i] !~ /^[0-9]+(-[0-9]+)?$/)
			return -1
		if (split(item[i], end, "-") == 1)
			end[2] = end[1]
		if (end[1] + 0 > MAX_NUMBER || end[2] + 0 > MAX_NUMBER || n > MAX_NUMBER)
			return -1
		step = end[1] + 0 <= end[2] + 0 ? 1 : -1
		for (v = end[1] + 0; v != end[2] + step; v += step)
			number[++n] = v
	}
	return n
}

# The reverse, for the rising numbers number[1..n].
function contract(number, n,    list, first, i)
{
	list = ""
	for (i = 1; i <= n; i++) {
		first = number[i]
		while (i < n && number[i + 1] == number[i] + 1)
			i++
		list = append(list, ",", first == number[i] ? first : first "-" number[i])
	}
	return list
}
