# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# bash completion for the seglcd commands. The words come from each command's
# --help, so that this file needs no list of its own.

_seglcd_complete()
{
	local command=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]}
	local before=${COMP_WORDS[COMP_CWORD - 1]} words=

	if [[ $word == -* ]]; then
		words=$("$command" --help 2>/dev/null | grep -oE -e '--[a-z][a-z-]*')
	elif [[ $command == *-map && ($before == -d || $before == --display) ]]; then
		words=$(ls /sys/class/seglcd 2>/dev/null)
	elif [[ $COMP_CWORD == 1 ]]; then
		words=$("$command" --help 2>/dev/null |
			sed -nE "s/^(Usage:)? +${command##*/} ([a-z]+).*/\2/p")
	fi

	# With no match, bash completes the name of a file.
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word" | sort -u)
}

complete -o default -F _seglcd_complete seglcd-check seglcd-decode seglcd-map seglcd-overlay
