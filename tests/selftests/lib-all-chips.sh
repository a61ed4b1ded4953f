# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # the test and its board use the variables
#
# What all-chips.sh walks and its board holds. Source lib-chips.sh first.

chip_table()
{
	chips 'chip duty bits pins controls ports-of-p contrast-steps frame-divider dn-pin key-pin'
}

# Reads the next row of that table.
read_chip()
{
	IFS='|' read -r compatible duty bits pins controls ports_of_p contrasts dividers dn_pin \
		key_pin && chip=${compatible#*,}
}

# The control values that only a board can choose, for the chip that was read. A
# line has properties, a bar, and what the chip must then latch.
wirings()
{
	code=0
	for port in ${ports_of_p#0}; do
		next=p$((port + 1))=segment
		[ "$port" != "${ports_of_p##* }" ] || next=
		echo "onnn,num-ports = <$port>;|p=$((code += 1)) p$port=low $next"
	done

	if [ -n "$dn_pin" ]; then
		echo "onnn,last-segment-pin = <$(pin_before "$dn_pin")>;|dn=0"
	fi
	if [ -n "$key_pin" ]; then
		echo "onnn,last-segment-pin = <$((key_pin - 1))>;|k=0 scan=1-6"
		echo "onnn,last-segment-pin = <$key_pin>;|k=1 scan=2-6"
	fi
	if among PS "$controls"; then
		for by in 2 8; do
			echo "onnn,num-ports = <1>; onnn,p1-clock-divider = <$by>;|p1=clock/$by"
		done
	fi
	if among EXF "$controls"; then
		printf '%s\n' 'clocks = <&fast>;|oc=1 exf=0' 'clocks = <&slow>;|oc=1 exf=1'
	fi
}

# pin_before PIN: the S pin that comes before it at this duty, where pins may be skipped.
pin_before()
{
	chips 'chip duty order' | awk -F '[|]' -v chip="$compatible" -v duty="$duty" -v pin="$1" '
	$1 == chip && $2 == duty { print index($3, " " pin) ? substr($3, 3) + 0 : pin - 1 }'
}
