# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # look sets m_*
#
# Maps the glass of a bare LC75823. The person knows nothing of D numbers:
# /typed tells what lies at each pin and common that the model sees lit.

# shellcheck source=tests/host/map/guest-lib.sh
. /data/guest-lib.sh

seen()
{
	look
	awk -v lit=",$m_pins," 'index(lit, "," $1 "." $2 ",") {
		print substr($0, length($1 $2) + 3)
	}' /typed
}

maps_glass()
{
	put segments 1,20-22
	put blank 1
	shows ram=1,20-22 lit=
	converse person_mapping seglcd-map ask /out/session >/out/glass.dtsi ||
		fail "$(tail "$work/dialogue")"
	shows ram=1,20-22 lit=
}

# The disk fills up after the session was saved, with room for no second copy.
survives_full_disk()
{
	mkdir /small && mount -t tmpfs -o size=16k tmpfs /small || return
	sed 100q /out/session | tee /before >/small/session
	cat /dev/zero >/small/filler
	echo undo | seglcd-map ask /small/session 2>"$work/said"
	same $? 1 status
	grep 'No space left' "$work/said" && cmp /before /small/session || return
	seglcd-map nodes /before >/small/nodes
	same $? 1 status
}

begin
use lcd0
tap_check "the glass is mapped, and the display left as it was" maps_glass
tap_check "a full disk is an error, and leaves the session whole" survives_full_disk
tap_end
