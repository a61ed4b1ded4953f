# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # common.sh is sourced first
#
# Judges a Raspberry Pi's tree after an example overlay has been applied.

# rpi_dtb KERNEL BOARD: a tree in Debian's kernel package.
rpi_dtb()
{
	echo "$("$top/scripts/kernel" "$1")/dtbs/broadcom/$2.dtb"
}

# rpi_expect DTB NODE PROPERTY VALUE
rpi_expect()
{
	rpi_got=$(fdtget "$1" "$2" "$3") && [ "$rpi_got" = "$4" ] && return
	echo "$3 of $2 is \"$rpi_got\", not \"$4\""
	return 1
}

# rpi_wired_gpio DTB CONTROLLER
rpi_wired_gpio()
{
	rpi_node=/$(fdtget -l "$1" / | grep '^display-')
	rpi_gpio=$(fdtget "$1" "$2" phandle) &&
		rpi_expect "$1" "$rpi_node" cl-gpios "$rpi_gpio 17 0" &&
		rpi_expect "$1" "$rpi_node" di-gpios "$rpi_gpio 27 0" &&
		rpi_expect "$1" "$rpi_node" ce-gpios "$rpi_gpio 22 0" &&
		rpi_expect "$1" "$rpi_node" inh-gpios "$rpi_gpio 23 1" &&
		rpi_expect "$1" "$rpi_node/digits/digit@5" reg 5
}

# rpi_wired_spi DTB CONTROLLER
rpi_wired_spi()
{
	rpi_spi=/soc/spi@7e204000
	rpi_pins=$2/$(fdtget -l "$1" "$2" | grep '^spi0.gpio7$') &&
		rpi_expect "$1" $rpi_spi status okay &&
		rpi_expect "$1" $rpi_spi pinctrl-0 "$(fdtget "$1" "$rpi_pins" phandle)" &&
		rpi_expect "$1" $rpi_spi/spidev@0 status disabled &&
		rpi_expect "$1" $rpi_spi/spidev@1 status disabled &&
		rpi_gpio=$(fdtget "$1" "$2" phandle) &&
		rpi_expect "$1" $rpi_spi cs-gpios "$rpi_gpio 8 1 $rpi_gpio 7 1" &&
		rpi_expect "$1" $rpi_spi/display@0 ce-gpios "$rpi_gpio 22 0"
}

# rpi_applies EXAMPLE BASE [CONTROLLER]: leaves the result in merged.dtb.
rpi_applies()
{
	dt_silent "$top/scripts/seglcd-overlay" -b "$2" -o merged.dtb \
		"$top/dt-bindings/examples/rpi-$1.dtso" || return
	case $1 in
	spi) rpi_wired_spi merged.dtb "${3:-/soc/gpio@7e200000}" ;;
	*) rpi_wired_gpio merged.dtb "${3:-/soc/gpio@7e200000}" ;;
	esac
}
