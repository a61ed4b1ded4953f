#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints a board with every chip of chips.txt, and some set-ups in
# which not every bit reaches the glass.

line=0

# display LABEL COMPATIBLE [PROPERTIES]
display()
{
	case $2 in
	*,m8439 | *,ay0438) latch=el ;;
	*) latch=ce ;;
	esac
	echo "$1 { compatible = \"$2\"; label = \"$1\"; ${3-}"
	echo "cl-gpios = <&rec $line 0>; di-gpios = <&rec $((line + 1)) 0>;"
	echo "$latch-gpios = <&rec $((line + 2)) 0>; };"
	line=$((line + 3))
}

echo '#include <tests/rig/boards/recorder.dtsi>'
echo '&rec { ngpios = <128>; };'
echo '/ {'
echo 'osc: osc { compatible = "fixed-clock"; #clock-cells = <0>; clock-frequency = <300000>; };'
model=$(dirname "$0")/../../../scripts/model
awk -f "$model/chips.awk" -v columns=chip "$model/chips.txt" | {
	while read -r compatible; do
		[ "$compatible" = onnn,ccb-lcd ] || display "plain-${compatible#*,}" "$compatible"
	done
	display own-layout onnn,ccb-lcd 'onnn,ccb-address = <0x41>; onnn,duty = <2>;
		onnn,transfers = <SEGLCD_D(1, 46) SEGLCD_SC SEGLCD_BU SEGLCD_END>;'
	display ten-commons onnn,ccb-lcd 'onnn,ccb-address = <0x41>; onnn,duty = <10>;
		onnn,transfers = <SEGLCD_D(1, 70) SEGLCD_SC SEGLCD_BU SEGLCD_END>;'
	display ports onnn,lc75843 'onnn,duty = <3>; onnn,num-ports = <4>;'
	display short onnn,lc75854 'onnn,last-segment-pin = <39>;'
	display clocked onnn,lc450029 'clocks = <&osc>;'
	display chain st,m8439 '#daisy-chained-devices = <3>;'
}
echo '};'
