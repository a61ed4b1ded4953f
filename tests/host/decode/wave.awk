# SPDX-License-Identifier: GPL-2.0-only
#
# Turns a script into "TIME TEXT" events, for wave() in lib.sh. Commands are
# separated by ";" or line ends, and times are in nanoseconds.
#
#	wires NAME=LEVEL...	the first three are clock, data and enable
#	time NAME=NS...		change the intervals that BEGIN lists
#	rest LEVEL		where the clock rests
#	set NAME=LEVEL...	all at one instant
#	wait NS
#	mark TEXT
#	bits BITS...		clock these out for a rising edge
#	ccb HEX BITS...		a whole transfer to this address
#	shift BITS...		clock these out for a falling edge
#	latch			pulse the enable
#
# BITS are "101", "0*5", "x", "h8c2e" (hex), or "d5-12:6,9": the display bits
# D5 to D12, of which D6 and D9 are 1.

BEGIN {
	now = 10000
	times("high=1000 low=1000 setup=500 before=1000 after=1000 last=1000 gap=1000 width=1000")
}

function times(list,    word, pair, i) {
	for (i = split(list, word, " "); i; i--) {
		split(word[i], pair, "=")
		ns[pair[1]] = pair[2]
	}
}

function emit(time, text) {
	printf "%.0f %s\n", time, text
}

function drive(time, wire, value) {
	if (level[wire] != value "")
		emit(time, value "w" wire)
	level[wire] = value ""
}

function binary(value, width, backwards,    out) {
	for (out = ""; width--; value = int(value / 2))
		out = backwards ? out value % 2 : value % 2 out
	return out
}

function hex(digit) {
	return index("0123456789abcdef", digit) - 1
}

function expand(word,    part, out, i) {
	if (word ~ /^h/) {
		for (i = 2; i <= length(word); i++)
			out = out binary(hex(substr(word, i, 1)), 4)
	} else if (split(word, part, "*") == 2) {
		for (i = part[2] + 0; i; i--)
			out = out part[1]
	} else if (word ~ /^d/) {
		split(substr(word, 2), part, /[-:]/)
		for (i = part[1] + 0; i <= part[2] + 0; i++)
			out = out (index("," part[3] ",", "," i ",") ? 1 : 0)
	} else {
		out = word
	}
	return out
}

function payload(from,    out) {
	for (; from <= NF; from++)
		out = out expand($from)
	return out
}

# The first edge comes after "lead", and "now" is left at the last.
function clock(bits, lead, falling,    i, first, second) {
	first = rest ? "low" : "high"
	second = rest ? "high" : "low"
	for (i = 1; i <= length(bits); i++) {
		now += i == 1 ? lead : ns[second]
		drive(now - ns["setup"] + (rest || falling ? ns[first] : 0), 2, substr(bits, i, 1))
		drive(now, 1, 1 - rest)
		now += ns[first]
		drive(now, 1, rest + 0)
	}
}

function enable(delay, value) {
	drive(now += delay, 3, value)
}

function assign(declare,    pair, i) {
	for (i = 2; i <= NF; i++) {
		split($i, pair, "=")
		if (declare) {
			number[pair[1]] = i - 1
			emit(-2, "$var wire 1 w" (i - 1) " " pair[1] " $end")
		}
		drive(declare ? 0 : now, number[pair[1]], pair[2])
	}
}

function command() {
	if ($1 == "wires" || $1 == "set") {
		assign($1 == "wires")
	} else if ($1 == "time") {
		times($0)
	} else if ($1 == "rest") {
		rest = $2 + 0
	} else if ($1 == "wait") {
		now += $2
	} else if ($1 == "mark") {
		emit(now, "$comment " $0 " $end")
	} else if ($1 == "bits" || $1 == "shift") {
		clock(payload(2), ns["gap"], $1 == "shift")
	} else if ($1 == "ccb") {
		clock(binary(16 * hex(substr($2, 1, 1)) + hex(substr($2, 2)), 8, 1), ns["gap"])
		enable(ns["before"], 1)
		clock(payload(3), ns["after"])
		enable(ns["last"], 0)
	} else if ($1 == "latch") {
		enable(ns["before"], 1)
		enable(ns["width"], 0)
	} else if (NF) {
		print "wave.awk: no such command: " $1 >"/dev/stderr"
		exit 1
	}
}

{
	count = split($0, commands, ";")
	for (each = 1; each <= count; each++) {
		$0 = commands[each]
		command()
	}
}
