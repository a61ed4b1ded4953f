# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Makes a board from rows that start "label | chip | wiring | properties". Each
# display gets a recorder of its own, with CL, DI, CE or EL, INH, the clock's
# gate, VDD and VLCD on lines 0 to 6. The wiring is any of these words:
#
#	inh, vdd, vlcd	has that line, or that switched supply
#	kept		has both supplies, but something else keeps them on
#	clock=HZ	has an external clock
#	as=COMPATIBLE	has that compatible in place of the chip's
#	no-strobe	has no CE or EL
#	sleeping	its lines sleep
#	posted		its lines are behind PCI, where writes are posted
#	spi=HZ		is on the test controller, with that spi-max-frequency
#	spi-gpio=HZ	the same on spi-gpio
#	fifo=BYTES	the test controller's longest transfer
#	idles-high	the test controller raises MOSI unless it is asked not to
#	bench		shares lines and supplies with all others that say so,
#			so that only one of them can be bound at a time

tables=$(dirname "$0")/../../selftests
# shellcheck source=tests/selftests/lib-chips.sh
. "$tables/lib-chips.sh"
all_names=$(chip_names)
rigs=0

# rows [TABLE]: standard input by default.
rows()
{
	if [ $# -gt 0 ]; then table_rows "$1"; else awk -f "$tables/rows.awk"; fi
}

# find_chip NAME: set $compatible and $strobe.
find_chip()
{
	while IFS='|' read -r known _ compatible strobe; do
		[ "$known" != "$1" ] || return 0
	done <<-END
	$all_names
	END
	echo "no such chip: $1" >&2
	exit 1
}

# node TEXT: print it for the root node, unless the bench has it already.
node()
{
	case ${printed:-} in
	*" ${1%%:*} "*) return ;;
	esac
	printed="${printed:-} ${1%%:*} "
	printf '/ { %s };\n' "$*"
}

# supply NAME LINE [PROPERTY]
supply()
{
	node "${rig}_$1: $rig-$1 { compatible = \"regulator-fixed\";" \
		"regulator-name = \"$rig-$1\"; gpio = <&$rig $2 0>; enable-active-high; ${3:-} };"
	wired="$wired $1-supply = <&${rig}_$1>;"
}

clock()
{
	node "hz$1: clock-$1 { compatible = \"fixed-clock\"; #clock-cells = <0>;" \
		"clock-frequency = <$1>; };"
	if [ "$rig" = bench ]; then
		wired="$wired clocks = <&hz$1>;"
		return
	fi
	node "${rig}_osc: $rig-osc { compatible = \"gpio-gate-clock\"; #clock-cells = <0>;" \
		"clocks = <&hz$1>; enable-gpios = <&$rig 4 0>; };"
	wired="$wired clocks = <&${rig}_osc>;"
}

# display LABEL CHIP WIRING PROPERTIES. Without a label, the node is display@N.
display()
{
	rigs=$((rigs + 1))
	rig=rig$rigs wired=${1:+"label = \"$1\";"} host='' host_has='' recorder_has=''
	case " $3 " in *" bench "*) rig=bench ;; esac
	find_chip "$2"

	for word in $3; do
		case $word in
		inh) wired="$wired inh-gpios = <&$rig 3 GPIO_ACTIVE_LOW>;" ;;
		vdd) supply vdd 5 ;;
		vlcd) supply vlcd 6 ;;
		kept)
			supply vdd 5 'regulator-always-on;'
			supply vlcd 6 "regulator-always-on; vin-supply = <&${rig}_vdd>;"
			;;
		clock=*) clock "${word#*=}" ;;
		as=*) compatible="\"${word#*=}\"" ;;
		no-strobe) strobe= ;;
		sleeping) recorder_has='sleep-us = <20>;' ;;
		posted) recorder_has='device_type = "pci";' ;;
		spi=*) host=seglcd,spi-test-host hz=${word#*=} ;;
		spi-gpio=*) host=spi-gpio hz=${word#*=} host_has='num-chipselects = <0>;' ;;
		fifo=*) host_has="max-transfer-size = <${word#*=}>;" ;;
		idles-high) host_has='mosi-idles-high;' ;;
		bench) ;;
		*) echo "$1: no such wiring: $word" >&2 && exit 1 ;;
		esac
	done

	node "$rig: $rig { compatible = \"seglcd,gpio-recorder\"; gpio-controller;" \
		"#gpio-cells = <2>; ngpios = <7>; ring-size = <0x20000>; $recorder_has };"
	wired="compatible = $compatible; $wired ${strobe:+$strobe-gpios = <&$rig 2 0>;} $4"
	if [ -z "$host" ]; then
		echo "/ { ${1:-display@$rigs} { cl-gpios = <&$rig 0 0>; di-gpios = <&$rig 1 0>; $wired }; };"
		return
	fi
	echo "/ { spi-${1:-$rigs} { compatible = \"$host\"; #address-cells = <1>; #size-cells = <0>;" \
		"sck-gpios = <&$rig 0 0>; mosi-gpios = <&$rig 1 0>; $host_has" \
		"display@0 { reg = <0>; spi-max-frequency = <$hz>; $wired }; }; };"
}

# Prints the board for the rows on standard input.
board()
{
	printf '#include <dt-bindings/%s>\n' auxdisplay/seglcd.h gpio/gpio.h
	while IFS='|' read -r label chip wiring properties _; do
		display "$label" "$chip" "$wiring" "$properties"
	done
}

# The board for the table that has the name of the calling script.
table_board()
{
	# Not a pipeline: the caller may add displays, which go on counting.
	board <<-END
	$(rows "$(basename "$0" .dts.sh)")
	END
}
