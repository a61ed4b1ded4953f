#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Two chips on one bus: neither latches the other's data, and no update is torn
# or lost when two processes write at once.
#
# guest: --cpus 2
# kernels: 6.12 debug latest

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

# writer LABEL FIRST: D<FIRST> and one other, a different one each time.
writer()
{
	use "$1"
	: >"$scratch/ready.$1"
	until [ -e "$scratch/ready.$a" ] && [ -e "$scratch/ready.$b" ]; do :; done
	for n in $(seq "$rounds"); do
		put segments "$2,$((n % 24 + 8))"
	done
}

# turns_of LABEL: turn the model's list on standard input into lines for the file "turns".
turns_of()
{
	awk -v who="$1" '$2 == "write" { print $1, who }'
}

# latched LABEL FIRST BLOCKS: the chip got just those pictures, each whole, in order.
latched()
{
	use "$1"
	wanted_list=$(awk -v n="$rounds" -v first="$2" -v blocks="$3" 'BEGIN {
		for (i = 1; i <= n; i++)
			for (block = 1; block <= blocks; block++)
				print block == 1 ? first "," (i % 24 + 8) : ""
	}')
	decode --list >"$scratch/list" 2>/dev/null
	same "$(sed -n '/ write /s/.* d=\([^ ]*\).*/\1/p; t; / write /s/.*//p' "$scratch/list")" \
		"$wanted_list" "$1"
	same "$(grep -c ' write ' "$scratch/list")" $((rounds * $3)) "transfers to $1"
	turns_of "$1" <"$scratch/list" >>"$scratch/turns"
	shows "lit=$2,$((rounds % 24 + 8))" ignored=0
}

# The file "turns" has the time and the display of each transfer.
took_turns()
{
	[ "$(sort -n "$scratch/turns" | cut -d' ' -f2 | uniq | wc -l)" -ge 4 ]
}

# at_once A BLOCKS B BLOCKS ROUNDS
at_once()
{
	a=$1 a_blocks=$2 b=$3 b_blocks=$4 rounds=$5
	for name in "$a" "$b"; do
		use "$name"
		[ -e "$scratch/$name.states" ] || start_model
		put segments 2
		shows undefined=
	done

	# A race in which one finished before the other began has shown nothing.
	for _ in $(seq 10); do
		rm -f "$scratch"/ready.* "$scratch/turns"
		restart_recording
		writer "$a" 1 &
		first_writer=$!
		writer "$b" 3 &
		wait $! || fail "the writer to $b failed"
		wait "$first_writer" || fail "the writer to $a failed"
		latched "$a" 1 "$a_blocks"
		latched "$b" 3 "$b_blocks"
		! took_turns || return 0
	done
	fail "the writers never overlapped"
}

# The timer waits for the bus in another way than a writer, whom a signal may interrupt.
refresh_meanwhile()
{
	use sleeping-a
	put segments 2
	restart_recording
	put refresh_ms 10
	for n in $(seq 40); do
		put "$class/sleeping-b/segments" "$n"
	done
	put refresh_ms 0
	shows lit=2 ignored=0
	on sleeping-b shows lit=40 ignored=0

	for name in sleeping-a sleeping-b; do
		on "$name" decode --list 2>/dev/null | turns_of "$name"
	done >"$scratch/turns"
	took_turns || fail "the refresh did not run between the writes"
}

# neighbour_leaves A B
neighbour_leaves()
{
	on "$2" put segments 6
	use "$1"
	unbind
	shows lit=
	on "$2" shows lit=6
	put segments 7
	use "$1"
	bind
	put segments 4
	shows lit=4
	on "$2" shows lit=7
}

ce_is()
{
	grep "^2 $1 " "$rec/lines"
}

# The last two calls of an update lower CE and DI. No resend follows an unbind's.
last_ce_fails()
{
	use one-a
	[ -e "$rec/fail_set" ] || skip "a set cannot fail in this kernel"
	unbind
	bind
	calls_of unbind
	bind
	put "$rec/fail_set" $((calls - 1))
	unbind
	ce_is 0 || fail "CE stayed high"
	bind
}

# The lines die as a write is about to lower CE. Fails if the resend comes first.
die_with_ce_high()
{
	put "$rec/fail_set" 0
	put segments 1
	calls_of put segments 2
	put segments 1
	put "$rec/fail_set" $((calls - 1))
	{ echo 2 >"$lcd/segments"; } 2>/dev/null
	put "$rec/fail_set" -1
	ce_is 1
}

stuck_ce()
{
	on one-b put segments 6
	use one-a
	[ -e "$rec/fail_set" ] || skip "a set cannot fail in this kernel"
	eventually die_with_ce_high
	unbind
	put "$rec/fail_set" 0
	ce_is 1 || fail "CE did not stay high"
	use one-b
	put segments 5
	shows lit=5 ignored=0
	bind ccb-one:one-a
}

same_address()
{
	bound=twin-a refused=twin-b
	[ -e "$class/twin-a" ] || bound=twin-b refused=twin-a
	use "$bound"
	still probe_fails "ccb-twins:$refused" ce-gpios address 0x44
	unbind
	bind "ccb-twins:$refused"
	probe_fails "ccb-twins:$bound" ce-gpios address 0x44
}

parent_leaves()
{
	use one-a
	put segments all
	put /sys/bus/platform/drivers/seglcd-ccb-gpio/unbind ccb-one
	shows lit=
	on one-b shows lit=
	put /sys/bus/platform/drivers/seglcd-ccb-gpio/bind ccb-one
	put segments 9
	shows lit=9
}

two_wire_on_spi()
{
	use spi-a
	probe_fails "${device%.*}.3" el-gpios
}

begin
tap_check "own CE lines, written at once" at_once own-a 2 own-b 2 100
tap_check "one CE and two addresses, written at once" at_once one-a 2 one-b 4 100
tap_check "a CCB chip and an M8439, written at once" at_once mixed-a 2 mixed-b 1 100
tap_check "lines that sleep, written at once" at_once sleeping-a 2 sleeping-b 2 10
tap_check "SPI, written at once" at_once spi-a 2 spi-b 2 100
tap_check "two SPI modes, written at once" at_once spi-a 2 spi-c 1 100
tap_check "spi-gpio, written at once" at_once bang-a 2 bang-b 2 20
tap_check "one chip is refreshed while the other is written" refresh_meanwhile
tap_check "a chip outlives its neighbour on one CE" neighbour_leaves one-a one-b
tap_check "and on SPI" neighbour_leaves spi-a spi-b
tap_check "it lowers a CE that its neighbour left high" stuck_ce
tap_check "an unbind tries again to lower CE" last_ce_fails
tap_check "unbinding the parent darkens its chips" parent_leaves
tap_check "one address twice on one CE is refused, while it is in use" same_address
tap_check "shared GPIOs need EL" probe_fails ccb-mixed:no-el el-gpios
tap_check "shared SPI needs EL" two_wire_on_spi
tap_check "a child needs a CE" probe_fails ccb-mixed:no-ce ce-gpios
tap_check "a child cannot have a CL" probe_fails ccb-mixed:own-cl cl-gpios parent
tap_end
