# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For a case that runs in one place or at one time, and is reported in another.

# record STEM COMMAND...: keep COMMAND's output and verdict in STEM.*.
record()
(
	stem=$1
	shift
	if ("$@") >"$stem.log" 2>&1; then
		: >"$stem.ok"
	fi
)

# replay STEM: print that output, and fail unless COMMAND ran and succeeded.
replay()
{
	cat "$1.log"
	[ -e "$1.ok" ]
}
