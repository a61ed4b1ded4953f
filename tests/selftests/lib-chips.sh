# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The rows that tests and boards take from chips.txt, so that a new chip is
# tested without an edit here. Outside a selftest, set $tables to this directory.

: "${tables:=${here:?}}"

# chips COLUMNS [KEY]: a row for each chip, or for each duty if "duty" is a
# column. With KEY, only those that have it. chips.awk lists the columns.
chips()
{
	awk -f "$tables/chips.awk" -v columns="$1" -v having="${2:-}" "$tables/chips.txt"
}

# among WORD LIST
among()
{
	case " $2 " in
	*" $1 "*) ;;
	*) return 1 ;;
	esac
}

# A row for each name that a board may use: the name; the chip's name; the value
# of its compatible; and its strobe, ce or el.
chip_names()
{
	chips 'name chip clones pins' | awk -F '|' '{
		strobe = $4 ~ /EL/ ? "el" : "ce"
		print $1 "|" $1 "|\"" $2 "\"|" strobe
		for (n = split($3, clone, " "); n; n--)
			print substr(clone[n], index(clone[n], ",") + 1) "|" $1 "|\"" clone[n] \
			      "\", \"" $2 "\"|" strobe
	}'
}

# Each built-in layout of a CCB chip: chip | duty | address | evidence | transfers
layout_rows()
{
	chips 'name duty address evidence transfer' address |
		awk -F '|' '{ print $1 "|" $2 "|0x" $3 "|" $4 "|layout(" $5 ")" }'
}

# A chip with no assumed position never warns.
assumed_rows()
{
	chips 'name evidence' evidence | awk -F '|' '$2 !~ /assumed/ { print $1 "|" $1 "|||0|0|0" }'
}

# Each chip with all its lines, and the attributes that it must then have.
attribute_rows()
{
	chips 'name duties pins controls frame-divider' duties | awk -F '|' '{
		controls = " " $4 " "
		wiring = $3 ~ /INH/ ? "inh" : ""
		names = (controls ~ / DR / ? " bias" : "") (controls ~ / CT / ? " contrast" : "")
		names = names ($5 != "" ? " frame_frequency" : "") (wiring ? " inhibit" : "")
		names = names (controls ~ / (BU|S) / ? " power_save" : "")
		gsub(/[0-9]+/, "1/&", $2)
		sub(/^1\/1/, "static", $2)
		print $1 "|" $1 "|" wiring "||" names "|" $2
	}'
}

# table_rows NAME: the rows that chips.txt gives that table, and those of NAME.txt.
table_rows()
{
	{
		case $1 in
		layouts) layout_rows ;;
		assumed) assumed_rows ;;
		chip-attributes) attribute_rows ;;
		esac
		[ "$1" = layouts ] || cat "$tables/$1.txt"
	} | awk -f "$tables/rows.awk"
}
