# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # seglcd-map sets the rest
#
# The "walk" command.

# Set $steps to a line "D-NUMBER DESCRIPTION" for each pair in $text.
plan_walk()
{
	steps=$(printf '%s\n' "$text" | run_awk pins dts walk) || exit 1
}

walk()
{
	text=$(read_text) || exit
	case $text in
	'seglcd-map session'*)
		text=$(printf '%s\n' "$text" | run_awk pins glass session nodes session-nodes) ||
			exit
		;;
	esac
	find_display
	# Refuse a map of another chip before touching the display.
	MAP_USABLE=1-$MAP_SEGMENTS plan_walk
	borrow_display
	plan_walk

	say "Press Enter if just that is lit, n if not; back and quit work too."
	total=$(($(printf '%s\n' "$steps" | wc -l)))
	at=1
	wrong=
	while [ $at -le $total ]; do
		item=$(printf '%s\n' "$steps" | sed -n "${at}p")
		prompt "${item%% *}" "[$at/$total] ${item#* }?" || break
		case $(printf '%s' "$reply" | tr -d ' \t\r' | tr '[:upper:]' '[:lower:]') in
		'' | y | yes | ok) at=$((at + 1)) ;;
		n | no | nothing | wrong)
			wrong="$wrong $at"
			at=$((at + 1))
			;;
		b | back | u | undo)
			[ $at -eq 1 ] || at=$((at - 1))
			wrong=${wrong%" $at"}
			;;
		q | quit | exit) break ;;
		*) say "Answer with Enter, n, back or quit." ;;
		esac
	done

	for item in $wrong; do
		printf '%s\n' "$steps" | sed -n "${item}s/^[0-9]*/wrong:/p"
	done
	[ $at -gt $total ] || die "stopped after $((at - 1)) of $total"
	[ -z "$wrong" ] || exit 1
	say "All $total are right."
}
