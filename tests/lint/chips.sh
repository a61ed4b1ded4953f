#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver, the schemas and the manual list the chips that chips.txt does.

. "$(dirname "$0")/../lib/lint.sh"

driver=drivers/auxdisplay/seglcd/chips/tables.c

chips()
{
	awk -f scripts/model/chips.awk "$@" scripts/model/chips.txt
}

# matches COLUMNS [SED_SCRIPT]: the lines of standard input are the words in those columns.
matches()
{
	chips -v columns="$1" | tr '| ' '\n' | sed "/^$/d; ${2:-}" | sort >"$tmp/wanted"
	sort -u | diff -U 0 --label chips.txt --label found "$tmp/wanted" -
}

# The driver matches a clone by its second compatible, but SPI loads it by the first.
driver_compatibles()
{
	sed -n 's/.*{ \.compatible = "\([^"]*\)".*/\1/p' "$1" | matches chip
}

driver_spi_names()
{
	sed -n '/spi_device_id/,/^};/ s/.*\.name = "\([^"]*\)".*/\1/p' "$1" |
		matches 'chip clones' 's/.*,//'
}

schema_compatibles()
{
	sed -n '/^  compatible:/,/^$/ s/^ *\(- \)\{0,1\}\(const: \)\{0,1\}\([a-z]*,[^ ]*\)$/\3/p' "$@" |
		grep -vx onnn,ccb-gpio | matches 'chip clones'
}

# has_table NAME HEADING: the table on standard input that starts so has the rows of that name.
has_table()
{
	chips -v table="$1" -f tests/lint/manual-rows.awk >"$tmp/wanted"
	sed -n "/^| Chip | $2 |/,/^\$/p" | sed '1,2d; /^$/d; s/\*\*//g' |
		diff -U 0 --label chips.txt --label found "$tmp/wanted" -
}

features()
{
	# shellcheck disable=SC2016 # Markdown
	has_table features '`compatible`' <"$1"
}

evidence()
{
	has_table evidence Address <"$1"
}

# The README may say more of a chip, so only its name and its evidence count.
readme()
{
	sed 's/^\(| [^|]*\) |.*\( | [^|]* |\)$/\1\2/' "$1" | has_table readme 'Evidence[^|]*'
}

# misses CHECK FILE: the check notices that the LC75874 is gone from that file.
misses()
{
	grep -vi lc75874 "$2" >"$tmp/planted"
	objects_to "$1" "$tmp/planted" '^-.*75874'
}

tap_start
tap_check "a chip that the driver lacks is found" misses driver_compatibles $driver
tap_check "a chip that the manual lacks is found" misses evidence Documentation/chips.md
tap_check "the driver's compatibles" driver_compatibles $driver
tap_check "the driver's names for SPI" driver_spi_names $driver
tap_check "the schemas' compatibles" schema_compatibles dt-bindings/auxdisplay/*.yaml
tap_check "what each chip has, in chips.md" features Documentation/chips.md
tap_check "each chip's evidence, in chips.md" evidence Documentation/chips.md
tap_check "the README's table" readme README.md
tap_end
