#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The frame frequencies on offer are the datasheets', and the chip runs at them.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

# agrees GOT PRINTED: the datasheets round their last digit either way.
agrees()
{
	case $2 in
	*.?) printed=${2%.*}${2#*.}0 slack=5 ;;
	*) printed=${2%.*}${2#*.} slack=1 ;;
	esac
	within $((printed - slack)) "${1%.*}${1#*.}" $((printed + slack)) "100 times $1, for $2,"
}

# runs_at PRINTED
runs_at()
{
	read -r hz <"$lcd/frame_frequency"
	agrees "$hz" "$1"
	shows
	agrees "$m_frame_hz" "$1"
}

frequencies()
{
	runs_at "$1"
	table=$2 code=0
	offered=$(get frame_frequency_available)
	# shellcheck disable=SC2086 # a list
	set -- $offered
	for rate in $table; do
		[ $# -gt 0 ] || fail "$rate is not in $offered"
		agrees "$1" "$rate"
		put frame_frequency "$1"
		runs_at "$rate"
		same "${m_fc:-0}" "$code" FC
		code=$((code + 1))
		shift
	done
	same "$*" "" "beyond the table"
}

nearest()
{
	for pair in 39.07:48.83 52:48.83 53:55.80 100:97.66 105:111.61 468:390.62; do
		put frame_frequency "${pair%:*}"
		runs_at "${pair#*:}"
	done
	for hz in 0 39 469; do
		still refuses EINVAL frame_frequency "$hz"
	done
}

begin
each_row "the datasheet's table" frequencies
tap_check "the nearest setting is taken, up to a fifth outside" on lc75843 nearest
tap_check "the internal oscillator" on lc450029 shows oc=0 exf=0 clock=none
tap_check "a fast clock sets OC" on lc450029-100k shows oc=1 exf=0 clock=on
tap_check "a slow clock sets EXF too" on lc450029-99999 shows oc=1 exf=1 clock=on
tap_end
