# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Prints the results of a test in KTAP, which TAP readers accept too. It runs
# under dash and busybox, with or without "set -eu".
#
#	tap_start
#	tap_check "name of the case" COMMAND ARG...
#	tap_end

tap_start()
{
	tap_count=0 tap_failed=0 tap_skipped=0 tap_dir=
	echo "KTAP version 1"
}

# tap_note [TEXT]: print TEXT, or else standard input, as a comment.
# shellcheck disable=SC2120
tap_note()
{
	if [ $# -gt 0 ]; then printf '%s\n' "$*"; else cat; fi | awk '{ print "# " $0 }'
}

# A "#" in a name would start a directive.
tap_result()
{
	tap_count=$((tap_count + 1))
	case $2 in
	*'#'* | *'
'*) set -- "$1" "$(printf %s "$2" | tr '#\n' '_ ')" "${3:-}" ;;
	esac
	printf '%s %d %s%s\n' "$1" $tap_count "$2" "${3:+ # $3}"
}

# tap_pass NAME, tap_fail NAME, tap_skip NAME REASON
tap_pass()
{
	tap_result ok "$1"
}

tap_fail()
{
	tap_failed=$((tap_failed + 1))
	tap_result "not ok" "$1"
}

tap_skip()
{
	tap_skipped=$((tap_skipped + 1))
	tap_result ok "$1" "SKIP $2"
}

# tap_check NAME COMMAND...: one case, which passes if COMMAND succeeds. COMMAND
# runs in a subshell, where "set -e" has no effect. Its output is shown if it
# fails, or if TAP_VERBOSE is set.
tap_check()
{
	tap_name=$1
	shift
	# Once for all cases, since a process is dear in an emulated guest.
	[ -n "$tap_dir" ] || tap_dir=$(mktemp -d) || exit 1
	tap_log=$tap_dir/$tap_count
	if ! ("$@") >"$tap_log" 2>&1 && [ ! -e "$tap_log.skip" ] || [ -e "$tap_log.fail" ]; then
		tap_note <"$tap_log"
		tap_fail "$tap_name"
	elif [ -e "$tap_log.skip" ]; then
		tap_skip "$tap_name" "$(cat "$tap_log.skip")"
	else
		[ -z "${TAP_VERBOSE:-}" ] || tap_note <"$tap_log"
		tap_pass "$tap_name"
	fi
	tap_log=
}

# fail TEXT: end the running case as failed; this counts even from a pipeline or
# a command substitution. Outside a case it ends the test.
fail()
{
	printf '%s\n' "$*" >&2
	[ -z "${tap_log:-}" ] || : >"$tap_log.fail"
	exit 1
}

# skip REASON: end the running case as skipped. Outside a case, and before the
# first, it skips the whole test.
skip()
{
	if [ -n "${tap_log:-}" ]; then
		printf %s "$*" >"$tap_log.skip"
	else
		echo "1..0 # SKIP $*"
	fi
	exit 4
}

# same GOT WANTED [WHAT]: fail unless the two are equal.
same()
{
	[ "$1" = "$2" ] || fail "${3:+$3: }got '$1', wanted '$2'"
}

# Prints the plan and exits: 1 if a case failed, 4 if all were skipped.
tap_end()
{
	[ -z "$tap_dir" ] || rm -rf "$tap_dir"
	echo "1..$tap_count"
	[ "$tap_failed" -eq 0 ] && [ "$tap_count" -gt 0 ] || exit 1
	[ "$tap_skipped" -lt "$tap_count" ] || exit 4
	exit 0
}
