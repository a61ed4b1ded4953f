# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # lib.sh sets the variables
#
# The manual's shell examples. A test has the pages copied to the guest's root.

# example PAGE N KEY=VALUE...: the Nth sh block runs, and leads to this state.
example()
{
	awk -v n="$2" '/^```/ { on = /^```sh/ && ++count == n; next } on' "/$1" >"$scratch/block"
	sh -e "$scratch/block" >"$scratch/printed" || fail "it failed: $(cat "$scratch/block")"
	shift 2
	will_show "$@"
}

# examples_in PAGE COUNT: so that none is added without a case.
examples_in()
{
	same "$(grep -c '^```sh' "/$1")" "$2" "examples in $1"
}
