# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the lines "@ NAME VALUE" into the benchmark's table.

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

function row(measure, target, result, verdict)
{
	table = table sprintf("| %s | %s | %s | %s |\n", measure, target, result, verdict)
}

function verdict(met)
{
	return met ? "met" : "**missed**"
}

function at_most(value, limit)
{
	return value <= limit ? "met" : sprintf("**missed** by %.0f %%", 100 * (value / limit - 1))
}

function against_both(ns, user_ns)
{
	return us(ns) ", " times(ns / floor) " the floor, " times(user_ns / ns) " as fast"
}

function speed()
{
	row("Full LC75847 update, against the floor", "at most 1.35 ×",
	    us(full) " / " us(floor) " = " times(full / floor), at_most(full, 1.35 * floor))
	row("The same, against the program", "at least 3.5 × as fast",
	    us(user) " / " us(full) " = " times(user / full), at_most(full, user / 3.5))
	row("One icon with `partial_updates`: transfers", 1, get("icon_transfers"),
	    verdict(get("icon_transfers") == 1))
	row("The same, against the program", "at least 13 × as fast",
	    us(user) " / " us(icon) " = " times(user / icon), at_most(icon, user / 13))
}

# Each update of the display that takes the bursts is four transfers.
function counts(    bits, calls, changes)
{
	bits = get("full_bits")
	calls = get("full_calls")
	changes = get("full_changes")
	row("GPIO calls a bit", "2, and 1 when DI changes",
	    calls " calls for " bits " bits and " changes " changes",
	    verdict(calls <= 2 * bits + changes))
	row("Updates for 1000 trigger changes, on an icon", "far fewer: a tenth",
	    get("icon_burst") / 4, at_most(get("icon_burst") / 4, 100))
	row("The same, on a port with `gpio-leds`", "far fewer: a tenth",
	    get("port_burst") / 4, at_most(get("port_burst") / 4, 100))
	row("Idle for 10 s", "no wake-ups, no edges",
	    get("idle_wakeups") " wake-ups, " get("idle_calls") " GPIO calls",
	    verdict(get("idle_wakeups") + get("idle_calls") == 0))
	row("GPIO calls with interrupts or preemption disabled", "none",
	    get("atomic_calls"), verdict(get("atomic_calls") == 0))
	row("Allocations for RAM and control updates", "none",
	    get("allocations"), verdict(get("allocations") == 0))
}

function sizes(    long, short)
{
	long = get("chain30_ns")
	short = get("chain3_ns")
	row("M8439 chain of 30 against one of 3", "at most 11 ×",
	    us(long) " / " us(short) " = " times(long / short), at_most(long, 11 * short))
	row("`seglcd.ko`, text and data by `size`", "at most 48 KiB",
	    kib(get("module_bytes")), at_most(get("module_bytes"), 48 * 1024))
	row("The same without `__versions` and `.modinfo`", "",
	    kib(get("module_bytes") - get("module_tables")), "")
	row("Memory for an LC75847 with 8 digits", "at most 8 KiB",
	    kib(get("own_bytes")), at_most(get("own_bytes"), 8 * 1024))
	row("The same with what the kernel allocates for it", "", kib(get("all_bytes")), "")
}

function comparisons()
{
	row("Full update, worst pattern", "", against_both(get("worst_ns"), get("user_worst_ns")), "")
	row("Full update, 8 characters by `message`", "",
	    us(get("text_ns")) ", " times(get("text_ns") / floor) " the floor", "")
	row("The program with three calls a bit", "", us(get("user_three_ns")) "; the update is " \
	    times(get("user_three_ns") / full) " and the icon " \
	    times(get("user_three_ns") / icon) " as fast", "")
}

# The counts cover two updates. A transfer adds two calls and four waits for CE.
function profile(    calls, waits)
{
	calls = (get("full_calls") + 2 * get("full_transfers")) / 2
	waits = (2 * get("full_bits") + 4 * get("full_transfers")) / 2
	row("Of the full update: system call and sysfs", "", us(get("syscall_ns")), "")
	row("parsing, encoding and comparing", "", us(get("unchanged_ns") - get("syscall_ns")), "")
	row(calls " gpiolib calls of " get("call_ns") " ns", "", us(calls * get("call_ns")), "")
	row(waits " waits of 160 ns", "", us(waits * 160), "")
	row("the waits' excess, and the loop", "",
	    us(full - get("unchanged_ns") - calls * get("call_ns") - waits * 160), "")
}

END {
	if (get("full_wire") != get("user_wire") || get("full_bits") != 2 * 544)
		refuse("the driver and the program did not send the same two full updates")
	if (!(get("own_bytes") * get("watched_calls") * get("busy_wakeups") * \
	      get("icon_burst") * get("port_burst")))
		refuse("a counter saw nothing where there is something to see")

	floor = 544 * (2 * get("call_ns") + 320)
	full = get("full_ns")
	icon = get("icon_ns")
	user = get("user_ns")

	speed()
	counts()
	sizes()
	comparisons()
	profile()
	printf "| Measure | Target | Result | Verdict |\n|---|---|---|---|\n%s", table
}
