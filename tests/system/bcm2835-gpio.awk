# SPDX-License-Identifier: GPL-2.0-only
#
# Turns QEMU's memory_region_ops_write trace into a VCD of the BCM2835's GPIO0
# to GPIO29, since QEMU has no event for those pins. A pin floats until it is
# an output. Time counts register writes, and so means nothing.

function hex(text,	i, n)
{
	for (i = 3; i <= length(text); i++)
		n = n * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return n
}

function bits(value, first, count)
{
	return int(value / 2 ^ first) % 2 ^ count
}

BEGIN {
	PINS = 30
	GPFSEL2 = 8
	GPSET0 = 28
	GPCLR0 = 40
	print "$timescale 1 ms $end"
	for (pin = 0; pin < PINS; pin++)
		printf "$var wire 1 p%d gpio%d $end\n", pin, pin
	print "$enddefinitions $end"
}

$NF ~ /bcm2835_gpio/ {
	register = hex($(NF - 6)) % 256
	value = hex($(NF - 4))
	print "#" time++
	for (pin = 0; pin < PINS; pin++) {
		if (register <= GPFSEL2 && int(pin / 10) == register / 4)
			output[pin] = bits(value, pin % 10 * 3, 3) == 1
		if ((register == GPSET0 || register == GPCLR0) && bits(value, pin, 1))
			high[pin] = register == GPSET0
		level = output[pin] ? high[pin] + 0 "" : "z"
		if (level != shown[pin])
			print level "p" pin
		shown[pin] = level
	}
}
