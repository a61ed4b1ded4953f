#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# onnn,ccb-lcd does what a listed chip's table does: the same bits, port levels
# and key events. It also drives the LC75808, and up to ten commons.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# The twin's DR cannot follow a chip on which 1 is 1/3 bias.
exercise()
{
	unbind
	bind
	put segments "9,11-20,$(get num_segments)"
	[ -z "$ports" ] || set_gpio 2 1
	[ "$bias_of_dr" != '3 2' ] || put bias 1/2
	put blank 1
	put power_save 1
	put power_save 0
}

# Both recordings are judged as those of the listed chip.
latched()
{
	use "$1"
	wire exercise
	seglcd-decode --chip "$chip_name" --cl gpio0 --di gpio1 --ce gpio2 --state "$rec/vcd" |
		tr ' ' '\n' | grep -E '^(ram|pins|p[0-9]+|duty|bias|sc|scan|ignored|violations)='
}

same_bits()
{
	latched "$1" >"$scratch/listed"
	latched "$1-twin" | diff "$scratch/listed" - || fail "the twin differs"
	for wanted in sc=1 ignored=0 ${ports:+p1=low p2=high}; do
		grep -qx "$wanted" "$scratch/listed" || fail "no $wanted in $(cat "$scratch/listed")"
	done
}

# KD1 and KD7 are on the rows that share their pins with segments.
has_keys()
{
	for display; do
		listen "$display"
		tap_keys 1,7,30
		reports s0 s6 s29 s0 s6 s29
		read_properly
	done
}

zeros=$(printf %026d 0)

# The model reads its layout from the tree, so these bytes were worked out by hand.
lc75808_bytes()
{
	same "$(wire put segments 1,120-121,360,480)" \
		"42:80${zeros}0100 42:80${zeros}0001 42:00${zeros}0102 42:00${zeros}0103 42:000004"
	same "$(wire put blank 1 | sed 's/.* //')" 42:000104 SC
	put blank 0
	same "$(wire put power_save 1 | sed 's/.* //')" 42:000084 SP
	put power_save 0
}

lc75808_pins()
{
	reads duty 1/8
	reads num_segments 480
	put segments 1,8-9,480
	shows duty=1/8 pins=1.1,1.8,2.1,60.8
	grep -x 'D480 S60 COM8' "$debugfs/seglcd/$label/segments" || fail "debugfs disagrees"
	each_pattern lights_pattern
}

ten_commons()
{
	reads duty_available 1/10
	put duty 1/10
	put message 0.
	put /sys/class/leds/ten::alarm/brightness 1
	will_show duty=1/10 digits=abcdef. icons=alarm lit=4-9,20,30
	put message -
	shows pins=1.10,2.10
}

begin
chips 'name duty ports-of-p bias-of-dr key-pin' address >"$scratch/chips"
while IFS='|' read -r chip_name duty ports bias_of_dr key_pin <&3; do
	name=$chip_name-$duty
	[ -z "$key_pin" ] || tap_check "$name: the same keys" has_keys "$name" "$name-twin"
	tap_check "$name: the same bits and ports" same_bits "$name"
done 3<"$scratch/chips"
tap_check "the LC75808's pins and commons" on lc75808 lc75808_pins
tap_check "the LC75808's bytes" on lc75808 lc75808_bytes
tap_check "its keys, also at onnn,key-address" has_keys lc75808 elsewhere
tap_check "text and an icon on the tenth common" on ten ten_commons
tap_end
