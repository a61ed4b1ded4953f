# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the lines "@ NAME VALUE" into the benchmark's table, and a list of missed targets.

$1 == "@" { figures[$2] = $3 }

function refuse(why)
{
	print "bench: " why >"/dev/stderr"
	exit 1
}

function get(name)
{
	if (figures[name] == "")
		refuse("there is no figure for " name)
	return figures[name]
}

function us(ns)
{
	return sprintf("%.0f µs", ns / 1000)
}

function kib(bytes)
{
	return sprintf("%.1f KiB", bytes / 1024)
}

function times(ratio)
{
	return sprintf("%.2f ×", ratio)
}

function percent(share)
{
	return sprintf("%.0f %%", 100 * share)
}

# row MEASURE RESULT [VALUE LIMIT]: with a LIMIT, the target is a VALUE of at most that.
function row(measure, result, value, limit)
{
	table = table sprintf("| %s | %s |\n", measure, result)
	if (limit != "" && value + 0 > limit + 0)
		missed = missed sprintf("Missed: %s: %.4g, against %.4g\n", measure, value, limit)
}

# The floor of an update is two GPIO calls and one clock period for each of its bits.
function against_floor(measure, name, period_ns, limit,    floor_ns, ratio)
{
	floor_ns = BITS * (2 * get("call_ns") + period_ns)
	ratio = get(name "_ns") / floor_ns
	row(measure, us(get(name "_ns")) ", " times(ratio) " the floor of " us(floor_ns), ratio, limit)
}

function speed(    words_ns)
{
	against_floor("Full LC75847 update on GPIO lines at the default 1 MHz", "default", 1000, 1.10)
	against_floor("The same at 3.125 MHz", "limit", 320)
	row("The same on `spi-gpio` at 1 MHz", us(get("bang_ns")))
	row("The same from a program on the GPIO character device", us(get("program_ns")))
	row("One icon with `partial_updates`", us(get("icon_ns")))
	words_ns = get("points_ns") > get("plain_ns") ? get("points_ns") : get("plain_ns")
	row("Eight words `1.1`, right-aligned on 64 digits", us(words_ns), words_ns / 1e6, 2)
}

# A write's time includes its own update.
function load(    wait)
{
	row("Scrolling at its fastest that changes no segment",
	    percent(get("unseen_cpu")) " of a processor", get("unseen_cpu"), 0.03)
	row("Scrolling, blinking and refresh at their fastest on a 100 kHz bus",
	    percent(get("hurried_cpu")) " of a processor", get("hurried_cpu"), 0.5)
	wait = get("hurried_worst_ns") / get("slow_ns") - 1
	row("The longest that a write then waits for the bus", sprintf("%.1f updates", wait), wait, 2)
}

function taps(measure, name,    wrong)
{
	wrong = get(name "_presses") - 20
	row(measure, get(name "_presses") " presses", wrong < 0 ? -wrong : wrong, 0)
}

function keys()
{
	row("From DO's request to the input event",
	    us(get("key_ns")) ", at worst " us(get("key_worst_ns")), get("key_worst_ns") / 1e6, 1)
	taps("20 taps with text scrolling, 4 a second on a 400 kHz expander", "i2c400")
	taps("The same, 2 a second on a 100 kHz expander", "i2c100")
}

function sizes()
{
	row("Memory for an LC75847 with 8 digits",
	    kib(get("own_bytes")) "; " kib(get("all_bytes")) " with what the kernel allocates for it",
	    get("own_bytes") / 1024, 8)
	row("`seglcd.ko`", kib(get("module_bytes")))
}

END {
	BITS = 544
	# Two updates have eight transfers, and each of those has two brackets.
	if (get("program_bits") != get("driver_bits") || length(get("driver_bits")) != 2 * BITS + 16)
		refuse("the program and the driver did not send the same two full updates")
	if (!(get("own_bytes") * get("hurried_cpu")))
		refuse("a counter saw nothing where there is something to see")

	speed()
	load()
	keys()
	sizes()
	printf "| Measure | Result |\n|---|---|\n%s\n%s", table, missed ? missed : "No target was missed.\n"
}
