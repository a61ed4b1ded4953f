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

# The floor of an update: two GPIO calls and one clock period for each of its bits
function floor_ns(period_ns)
{
	return BITS * (2 * get("call_ns") + period_ns)
}

function against_floor(measure, name, period_ns, limit,    ratio)
{
	ratio = get(name "_ns") / floor_ns(period_ns)
	row(measure, us(get(name "_ns")) ", " times(ratio) " the floor of " us(floor_ns(period_ns)),
	    ratio, limit)
}

function gpio_speed(    user)
{
	user = get("user_ns")
	against_floor("Full LC75847 update at the default 1 MHz", "default", 1000, 1.15)
	against_floor("The same at 3.125 MHz", "full", 320, 1.15)
	against_floor("At 3.125 MHz, with the worst pattern", "worst", 320)
	against_floor("At 3.125 MHz, 8 characters through `message`", "text", 320)
	row("At 3.125 MHz, one icon with `partial_updates`",
	    us(get("icon_ns")) ", " get("icon_transfers") " transfer", get("icon_transfers"), 1)
	row("The full update from a program on the GPIO character device",
	    us(user) "; the driver is " times(user / get("default_ns")) " as fast at 1 MHz and " \
	    times(user / get("full_ns")) " at 3.125 MHz")
	row("That program with the worst pattern, and with three calls a bit",
	    us(get("user_worst_ns")) ", " us(get("user_three_ns")))
	row("M8439 chains of 3 and of 30", us(get("chain3_ns")) ", " us(get("chain30_ns")),
	    get("chain30_ns") / get("chain3_ns"), 11)
}

# The program's count of messages covers two updates.
function spi_speed(name, controller)
{
	row("Full update on " controller, us(get(name "_ns")) ", " get(name "_messages") " messages")
	row("The same from a program on spidev",
	    us(get(name "_user_ns")) ", " get(name "_user_messages") / 2 " messages")
}

# Each update of the display that takes the bursts is four transfers.
function counts(    bits, calls, changes, hidden)
{
	bits = get("full_bits") / 2
	calls = get("full_calls") / 2
	changes = get("full_changes") / 2
	row("Calls for CL and DI in a full update",
	    calls " for " bits " bits, in which DI changes " changes " times", calls, 2 * bits + changes)
	# Each of the eight bursts of clocks may need one call more, to set its first bit.
	row("The same on an expander that has both, with the worst pattern",
	    sprintf("%d, or %.2f a bit", get("expander_calls"), get("expander_calls") / BITS),
	    get("expander_calls"), 2 * BITS + 9)
	row("Updates in 50 steps of six scrolling fields", get("six_updates"), get("six_updates"), 51)
	hidden = get("blank_updates") + get("inhibit_updates") + get("power_save_updates")
	row("Updates for scrolling and blinking while blanked, inhibited or in power save",
	    hidden, hidden, 0)
	row("Updates for 1000 changes by an LED trigger, on an icon", get("icon_burst") / 4,
	    get("icon_burst") / 4, 100)
	row("The same on a port with `gpio-leds`", get("port_burst") / 4, get("port_burst") / 4, 100)
}

# A write's time includes its own update.
function load(    bus, cpu, wait)
{
	bus = get("hurried_updates") * get("slow_ns") / 1e9
	cpu = 1 - get("hurried_idle") / get("hurried_time")
	wait = get("hurried_worst_ns") / get("slow_ns") - 1
	row("Scrolling, blinking and refresh at their fastest on a 100 kHz bus",
	    percent(bus) " of the bus, " percent(cpu) " of a processor", bus > cpu ? bus : cpu, 0.5)
	row("The longest that a write then waits for the bus", sprintf("%.1f updates", wait), wait, 2)
}

function latency(    idle)
{
	row("From DO's request to the input event, on an idle bus",
	    us(get("key_ns")) ", at worst " us(get("key_worst_ns")), get("key_worst_ns"), 1e6)
	idle = get("idle_wakeups") + get("idle_interrupts")
	row("Idle for 10 s, with keys on an interrupt",
	    idle " wake-ups, " get("idle_edges") + get("idle_calls") " edges",
	    idle + get("idle_edges") + get("idle_calls"), 0)
	row("GPIO calls with interrupts or preemption disabled", get("atomic_calls"),
	    get("atomic_calls"), 0)
}

function sizes()
{
	row("Allocations for updates of the RAM and the settings", get("allocations"),
	    get("allocations"), 0)
	row("Memory for an LC75847 with 8 digits",
	    kib(get("own_bytes")) "; " kib(get("all_bytes")) " with what the kernel allocates for it",
	    get("own_bytes") / 1024, 8)
	row("`seglcd.ko`, whole", kib(get("module_bytes")))
	row("`seglcd.ko` with only text on GPIO lines", kib(get("smallest_bytes")))
}

# The counts cover two updates. A transfer adds two calls and four waits for CE.
function profile(    calls, waits)
{
	calls = (get("full_calls") + 2 * get("full_transfers")) / 2
	waits = (2 * get("full_bits") + 4 * get("full_transfers")) / 2
	table = table "\n| Part of the full update at 3.125 MHz | Time |\n|---|---|\n"
	row("System call and sysfs", us(get("syscall_ns")))
	row("Parsing, encoding and comparing", us(get("unchanged_ns") - get("syscall_ns")))
	row(calls " GPIO calls of " get("call_ns") " ns", us(calls * get("call_ns")))
	row(waits " waits of 160 ns", us(waits * 160))
	row("What the waits take beyond that, and the loop",
	    us(get("full_ns") - get("unchanged_ns") - calls * get("call_ns") - waits * 160))
}

END {
	BITS = 544
	count = split("user default bang bang_user host host_user", senders, " ")
	for (i = 1; i <= count; i++)
		if (get(senders[i] "_wire") != get("full_wire") || get("full_bits") != 2 * BITS)
			refuse("\"" senders[i] "\" did not send the same two full updates as the driver")
	if (!(get("own_bytes") * get("watched_calls") * get("busy_wakeups") * get("icon_burst") * \
	      get("port_burst") * get("six_updates") * get("hurried_updates") * \
	      get("bang_messages") * get("host_messages")))
		refuse("a counter saw nothing where there is something to see")

	gpio_speed()
	spi_speed("bang", "`spi-gpio`, which keeps no time")
	spi_speed("host", "the test SPI controller at 3.125 MHz")
	counts()
	load()
	latency()
	sizes()
	profile()
	printf "| Measure | Result |\n|---|---|\n%s\n%s", table, missed ? missed : "No target was missed.\n"
}
