#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map on the real driver, judged by the chip model: from a bare LC75823
# with the radio glass to HELLO.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"
# shellcheck source=tests/lib/dt.sh
. "$top/tests/lib/dt.sh"

# in_guest OPTION... SCRIPT [ARGUMENT...]
in_guest()
{
	for file in "$top"/tests/selftests/lib*.sh "$tools/seglcd-decode"; do
		set -- --file "$file" "$@"
	done
	"$top/scripts/guest" --file "$top/scripts/map" \
		--file "$data:/data" --timeout 1800 "$@"
}

# radio_board [NODES]
radio_board()
{
	echo '#include <tests/rig/boards/recorder.dtsi>'
	echo '/ { display { compatible = "onnn,lc75823"; CCB_LINES(0);'
	[ $# -eq 0 ] || cat "$1"
	echo '}; };'
}

recovers_glass()
{
	radio_board >bare.dts
	randomly 1 3 typist <radio >typed
	in_guest --board bare.dts --file typed --out mapped "$data/guest-ask.sh" &&
		pairs "$nodes" | diff radio -
}

validates()
{
	[ -s "$nodes" ] && dt_check "$nodes" glass.dtb onnn,lc75823
}

uses_glass()
{
	radio_board "$nodes" >glass.dts &&
		in_guest --board glass.dts --file "$nodes" "$data/guest-walk.sh" "$(wc -l <typed)"
}

knows_pins()
{
	in_guest --board "$data/chips.dts.sh" "$data/guest-pins.sh" \
		"$("$data/chips.dts.sh" | grep -c 'label =')"
}

dt_init
tools=$("$top/scripts/build-tools" --guest) || exit 1
cd "$work" || exit 1
pairs "$top/dt-bindings/examples/glass-radio.dtsi" >radio
nodes=mapped/files/glass.dtsi

tap_start
tap_check "answers from the model recover the radio glass" recovers_glass
tap_check "the nodes compile and validate" validates
tap_check "booted with them, the board shows HELLO, and the walk lights what it says" uses_glass
tap_check "pins and commons agree with debugfs for every chip and duty" knows_pins
tap_end
