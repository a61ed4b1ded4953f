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
	for file in "$top"/tests/selftests/lib*.sh "$top/tests/lib/tap.sh" "$tools/seglcd-decode"; do
		set -- --file "$file" "$@"
	done
	"$top/scripts/guest" --file "$tools/seglcd-map:/bin/seglcd-map" \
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
	in_guest --board bare.dts --file typed --out mapped \
		"$data/guest-ask.sh" &&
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

# keys_board COMPATIBLE SCANNER PROPERTIES
keys_board()
{
	cat <<-END
		#include <tests/rig/boards/recorder.dtsi>
		#include <dt-bindings/auxdisplay/seglcd.h>
		#include <dt-bindings/input/input.h>
		&rec { keys-lcd0 { SCANNER("$2", 0); }; };
		/ { display { compatible = "onnn,$1"; KEY_LINES(0);
		$3
		}; };
	END
}

# The keys of an unlisted chip are named. The keymap is then judged as an LC75854
# gets it: row, column and code in one cell. It leaves the first two rows to segments.
maps_keys()
{
	keys_board ccb-lcd lc75808 "$(sed -n '/^onnn/,$p' "$top/dt-bindings/examples/lc75808.dtsi")
		linux,keymap = <MATRIX_KEY(4, 4, KEY_A)>;" >keys.dts
	in_guest --board keys.dts --out keys "$data/guest-keys.sh" || return
	keys_board lc75854 lc75854 "$(cat keys/files/keymap.dtsi)" >named.dts
	echo 'seglcd-map keys </dev/null 2>&1 | grep "Rows KS1 and KS2 cannot be seen"' >bound.sh
	in_guest --board named.dts --out named bound.sh &&
		same "$(fdtget -t x named/board.dtb /display linux,keymap)" '2000073 4040080 5040007'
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
tap_check "keys that are pressed and named make a keymap that the driver takes" maps_keys
tap_end
