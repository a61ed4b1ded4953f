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

begin
use lcd0
tap_check "the glass is mapped, and the display left as it was" maps_glass
tap_end
