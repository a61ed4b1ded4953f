# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the bytes of a text file, as "od -tu1" lists them, into UTF-8 with LF
# line ends. Spreadsheets save UTF-8, UTF-16 and Windows-1252. Awk has no hex
# constants, so code points are in decimal.

function put(c)
{
	if (c == 10 && previous == 13) {
		previous = c
		return
	}
	previous = c
	if (c == 65279 || c == 8203 || c == 26)	# BOM, zero-width space, DOS's end of file
		return
	if (c >= 768 && c <= 879)	# accents that follow their letter
		return
	if (c > 65535)
		c = 65533
	else if (c == 13)
		c = 10
	else if (c >= 65281 && c <= 65374)	# full-width ASCII
		c -= 65248
	else if ((c >= 8208 && c <= 8213) || c == 8722 || c == 9472)	# dashes
		c = 45
	else if (c == 160 || (c >= 8192 && c <= 8202) || c == 8239 || c == 12288)
		c = 32
	else if (c < 32 && c != 9 && c != 10 && c != 12)
		die(FILE " is not text; save a spreadsheet as CSV first")

	if (c < 128)
		printf "%c", c
	else if (c < 2048)
		printf "%c%c", 192 + int(c / 64), 128 + c % 64
	else
		printf "%c%c%c", 224 + int(c / 4096), 128 + int(c / 64) % 64, 128 + c % 64
}

# Put the character at byte[at] and return its length. What is not UTF-8 is
# taken as Windows-1252, where 150 and 151 are dashes.
function put_narrow(at,    c, more, i)
{
	c = byte[at]
	more = c >= 240 ? 3 : c >= 224 ? 2 : c >= 194
	if (more)
		c %= more == 1 ? 32 : 16
	for (i = 1; i <= more; i++) {
		if (int(byte[at + i] / 64) != 2) {
			put(byte[at])
			return 1
		}
		c = c * 64 + byte[at + i] % 64
	}
	put(!more && (c == 150 || c == 151) ? 45 : c)
	return more + 1
}

{
	for (i = 1; i <= NF; i++)
		byte[++bytes] = $i + 0
}

END {
	if (bytes > ENVIRON["MAP_MAX_BYTES"] + 0)
		die(FILE " is larger than " ENVIRON["MAP_MAX_BYTES"] " bytes")
	little = byte[1] == 255 && byte[2] == 254
	if (little || (byte[1] == 254 && byte[2] == 255)) {
		for (i = 1; i < bytes; i += 2)
			put(256 * byte[i + little] + byte[i + 1 - little])
	} else {
		for (i = 1; i <= bytes; i += used)
			used = put_narrow(i)
	}
}
