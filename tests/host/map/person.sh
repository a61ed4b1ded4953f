# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the test sets work
#
# A person at the bench, who reads the questions and looks at the glass.
# The test supplies seen(), which prints a line for each thing that is lit.

# Answer the questions of "seglcd-map ask".
person_mapping()
{
	while IFS= read -r line; do
		printf '%s\n' "$line" >>"$work/dialogue"
		case $line in
		*'is anything lit'*) [ -n "$(seen)" ] && echo yes || echo no ;;
		*'what is lit?')
			answer=$(seen)
			printf '%s\n' "${answer:-nothing}"
			;;
		*'Not saved'*) echo quit ;;
		'['*) echo ;;
		esac
	done
}

# Agree with all that "seglcd-map walk" says, noting what it said and what was lit.
person_walking()
{
	while IFS= read -r line; do
		case $line in
		'['*)
			line=${line#*] }
			printf '%s = %s\n' "${line% (*}" "$(seen)" >>"$work/dialogue"
			echo
			;;
		esac
	done
}

# Meet each request of "seglcd-map keys" with the next line of $work/actions,
# which is "press KD" or else is typed. The test supplies press.
person_pressing()
{
	while IFS= read -r line; do
		printf '%s\n' "$line" >>"$work/dialogue"
		case $line in
		'Press a key'* | *'its name?')
			IFS= read -r action <&4 || action=
			case $action in
			'press '*) press "${action#* }" >&2 ;;
			*) printf '%s\n' "$action" ;;
			esac
			;;
		esac
	done 4<"$work/actions"
}

# converse PERSON COMMAND...: returns the command's status.
converse()
{
	person=$1
	shift
	rm -f "$work/questions" "$work/replies"
	: >"$work/dialogue"
	mkfifo "$work/questions" "$work/replies"
	"$person" >"$work/replies" <"$work/questions" &
	"$@" <"$work/replies" 2>"$work/questions"
	set -- $?
	wait $!
	return "$1"
}
