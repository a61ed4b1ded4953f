# SPDX-License-Identifier: GPL-2.0-only
#
# Reads and checks chips.txt, and prints columns of it, parted by "|":
#
#	awk -f chips.awk -v columns='name duty bits' [-v having=KEY] chips.txt
#
# There is a row for each chip, or for each duty if "duty" is a column. With
# having=KEY, only the rows that have that key are printed. A column is a key of
# chips.txt, or one of these:
#
#	name		the compatible without its vendor
#	duties		the chip's duties, lowest first
#	ports		the most ports that it can have
#	controls	the names of its controls, such as "P DR SC BU"
#	bits		the number of D bits; for a chip, at its highest duty
#	last-pin	the highest S pin; for a chip, at its highest duty
#	lengths		the number of bits in each transfer
#	transfer	all the transfers, each followed by " /"
#
# Without columns it prints nothing, and leaves fact[] to a second program.

BEGIN {
	CHIP_KEYS = "chip clones evidence source address pins supplies bias-of-dr ports-of-p " \
		    "contrast-steps oscillator frame-divider pwm-divider dn-pin oc-pin " \
		    "key-address key-pin quirks"
	DUTY_KEYS = "duty dt bias evidence order transfer"
	DERIVED_KEYS = "name duties ports controls bits last-pin lengths"
}

function fail(text)
{
	print FILENAME ": " text | "cat >&2"
	failed = 1
	exit 1
}

function has(list, word)
{
	return index(" " list " ", " " word " ") > 0
}

# fact[CHIP, DUTY, KEY] holds a value. The duty is 0 for a key of the chip.
function append(duty, key, value,    before)
{
	before = fact[num_chips, duty, key]
	fact[num_chips, duty, key] = before (before == "" ? "" : " ") value
}

function lookup(chip, duty, key)
{
	return fact[chip, duty, key] != "" ? fact[chip, duty, key] : fact[chip, 0, key]
}

# The number of items in "5" or in "1-44", which may also fall.
function run_length(run,    ends)
{
	if (split(run, ends, "-") == 1)
		return 1
	return (ends[2] + 0 > ends[1] + 0 ? ends[2] - ends[1] : ends[1] - ends[2]) + 1
}

# Notes a struct span of layout.h, and returns its number of bits.
function add_span(kind, value, first, last)
{
	append(in_duty, "spans", "{ ROLE_" kind ", " value ", " first ", " last " },")
	return run_length(first "-" last)
}

# "SC", or a run such as "FC0-3" and "W10-15", in which the last digit numbers the bits.
function add_control(word,    name, dash)
{
	name = word
	sub(/[0-9].*/, "", name)
	if (!has(fact[num_chips, 0, "controls"], name))
		append(0, "controls", name)
	dash = index(word, "-")
	if (!dash)
		return add_span("CONTROL", "C_" word, 0, 0)
	return add_span("CONTROL", "C_" substr(word, 1, dash - 2), substr(word, dash - 1, 1),
			substr(word, length(word)))
}

function add_transfer(    i, n, ends, bits)
{
	for (i = 2; i <= NF; i++) {
		if ($i ~ /^[01]+$/) {
			for (n = 1; n <= length($i); n++)
				bits += add_span("SELECT", substr($i, n, 1), 0, 0)
		} else if ($i == "X") {
			bits += add_span("FREE", 0, 0, 0)
		} else if ($i ~ /^0\*[0-9]+$/) {
			bits += add_span("PADDING", 0, 1, substr($i, 3))
		} else if ($i ~ /^D[0-9]+-[0-9]+$/) {
			split(substr($i, 2), ends, "-")
			bits += add_span("DATA", 0, ends[1], ends[2])
			fact[num_chips, in_duty, "bits"] += run_length(substr($i, 2))
		} else if ($i ~ /^[A-Z]+([0-9]+-[0-9]+)?$/) {
			bits += add_control($i)
		} else {
			fail("line " FNR ": " $i " is not part of a figure")
		}
	}
	if (bits % 8)
		fail("line " FNR ": " bits " bits are not whole bytes")
	append(in_duty, "spans", "/")
	append(in_duty, "lengths", bits)
	fact[num_chips, 0, "bits"] = fact[num_chips, in_duty, "bits"]
}

function add_order(    i, last)
{
	if (NF > 3 || $2 !~ /^1-/)
		fail("line " FNR ": the pins must start at 1, and have one gap at most")
	for (i = 2; i <= NF; i++)
		num_pins[num_chips, in_duty] += run_length($i)
	last = $NF
	sub(/.*-/, "", last)
	fact[num_chips, in_duty, "last-pin"] = fact[num_chips, 0, "last-pin"] = last
}

function print_row(chip, duty,    column, count, i, row)
{
	if (having != "" && lookup(chip, duty, having) == "")
		return
	count = split(columns, column, " ")
	for (i = 1; i <= count; i++) {
		if (!has(CHIP_KEYS " " DUTY_KEYS " " DERIVED_KEYS, column[i]))
			fail("there is no column " column[i])
		row = row (i > 1 ? "|" : "") lookup(chip, duty, column[i])
	}
	print row
}

/^[ \t]*(#|$)/ { next }

$1 == "chip" {
	num_chips++
	in_duty = 0
	append(0, "name", substr($2, index($2, ",") + 1))
}

$1 == "duty" {
	if ($2 + 0 <= in_duty)
		fail("line " FNR ": the duties must rise")
	in_duty = $2 + 0
	append(0, "duties", in_duty)
}

{
	if (!num_chips || NF < 2 || !has(in_duty ? DUTY_KEYS : CHIP_KEYS, $1))
		fail("line " FNR ": " $1 " is unknown here, or has no value")
	if ($1 != "transfer" && fact[num_chips, in_duty, $1] != "")
		fail("line " FNR ": " $1 " is repeated")
	value = $0
	sub(/^[ \t]*[^ \t]+[ \t]+/, "", value)
	append(in_duty, $1, value ($1 == "transfer" ? " /" : ""))
}

$1 == "transfer" { add_transfer() }
$1 == "order" { add_order() }
$1 == "ports-of-p" { append(0, "ports", $NF) }

END {
	if (failed)
		exit 1
	for (c = 1; c <= num_chips; c++) {
		if (columns != "" && !has(columns, "duty"))
			print_row(c, 0)
		num_duties = split(fact[c, 0, "duties"], duties, " ")
		for (n = 1; n <= num_duties; n++) {
			if (num_pins[c, duties[n]] * duties[n] != fact[c, duties[n], "bits"])
				fail(fact[c, 0, "name"] ": at duty " duties[n] \
				     ", the pins do not match the D bits")
			if (has(columns, "duty"))
				print_row(c, duties[n])
		}
	}
}
