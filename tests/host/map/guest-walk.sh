# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # look sets m_*
#
# Runs on the board that was given the nodes in /glass.dtsi.

# shellcheck source=tests/host/map/guest-lib.sh
. /data/guest-lib.sh

# What the model sees lit, in the words of the walk, without their spaces.
seen()
{
	look
	awk -v digits="$m_digits" -v preset="$m_digits_preset" -v icons="$m_icons" '
	function field(name, list,    digit, i) {
		for (i = split(list, digit, ","); i > 0; i--) {
			sub(/\./, "point", digit[i])
			if (digit[i] != "-")
				printf "%sdigit%d:%s", name, i, digit[i]
		}
	}
	BEGIN {
		field("", digits)
		field("preset", preset)
		print (icons == "" ? "" : "icon" icons)
	}'
}

shows_hello()
{
	put message HELLO
	shows digits=bcefg1g2,adefg1,def,def,abcdef,-,-,- icons=
}

walks()
{
	put message HELLO
	look
	before=$m_lit
	converse person_walking seglcd-map walk /glass.dtsi || fail "the walk failed"
	same "$(wc -l <"$work/dialogue")" "$1" steps
	same "$(tr -d ' ' <"$work/dialogue" | awk -F = '$1 != $2')" '' "said = seen"
	shows "lit=$before"
	reads message HELLO
}

begin
use lcd0
tap_check "the board shows HELLO" shows_hello
tap_check "the walk lights what it says, and the text returns" walks "$1"
tap_end
