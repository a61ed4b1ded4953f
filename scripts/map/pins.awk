# SPDX-License-Identifier: GPL-2.0-only
#
# Which S pin and common a D bit drives. sysfs does not tell, and debugfs may
# be absent, so the chips' orders are repeated here. A pair is "PIN COM".

BEGIN {
	split("ay0438 ccb-lcd lc450029 lc75823 lc75824 lc75826 lc75843 lc75844 " \
	      "lc75847 lc75853 lc75854 lc75874 m8439", CHIPS, " ")
	# "FROM TO": where the usual order would reach pin FROM, it goes on at TO.
	PIN_GAP["lc450029", "1/4"] = "51 52"
	PIN_GAP["lc75843", "1/2"] = "27 28"
	PIN_GAP["lc75843", "1/3"] = "26 28"
	PIN_GAP["lc75843", "1/4"] = "25 28"
	COMMONS_REVERSED["lc75823"] = 1
}

function use_chip(name, ratio, count,    i, known, gap)
{
	for (i in CHIPS)
		if (CHIPS[i] == name)
			known = 1
	if (!known)
		die("the pin order of the chip " quoted(name) " is unknown to this version")
	if (ratio !~ /^(static|1\/[234])$/)
		die("the duty " quoted(ratio) " is not static, 1/2, 1/3 or 1/4")
	if (count !~ /^[1-9][0-9]*$/ || count + 0 > MAX_NUMBER)
		die("the number of segments, " quoted(count) ", is not 1 to " MAX_NUMBER)

	chip = name
	duty = ratio
	segments = count + 0
	commons = duty == "static" ? 1 : substr(duty, 3) + 0
	split(PIN_GAP[chip, duty], gap, " ")
	gap_start = gap[1] + 0
	gap_width = gap[2] - gap[1]
}

function use_display()
{
	use_chip(ENVIRON["MAP_CHIP"], ENVIRON["MAP_DUTY"], ENVIRON["MAP_SEGMENTS"])
}

function pair_of(d,    pin, com)
{
	pin = int((d - 1) / commons) + 1
	com = (d - 1) % commons + 1
	if (pin >= gap_start)
		pin += gap_width
	if (chip in COMMONS_REVERSED)
		com = commons + 1 - com
	return pin " " com
}

function pair_name(pair)
{
	return "S" replace(pair, " ", " COM")
}

# List the bits that the display can light in usable[1..], and count them.
function list_usable(usable,    n)
{
	n = expand(ENVIRON["MAP_USABLE"], usable)
	if (n < 0)
		die("the display's segments read " quoted(ENVIRON["MAP_USABLE"]))
	return n
}
