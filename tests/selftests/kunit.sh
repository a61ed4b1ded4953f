#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs the suites of tests/unit, and reports each of their cases.
#
# kernels: debug
# guest: --module tests/unit

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# report RESULTS: a case's parameters and messages come before its own line.
report()
{
	suite=${1%/results}
	suite=${suite##*/}
	details=
	while IFS= read -r line; do
		case $line in
		'    ok '*) tap_pass "$suite: ${line#*ok * }" ;;
		'    not ok '*)
			tap_note "$details"
			tap_fail "$suite: ${line#*ok * }"
			;;
		'        ok '*) continue ;;
		*)
			details="$details$line
"
			continue
			;;
		esac
		details=
	done <"$1"
	grep -q "^ok [0-9]* $suite\$" "$1" || tap_fail "$suite"
}

begin
modprobe seglcd-kunit ${SEGLCD_SEED:+"seed=$SEGLCD_SEED"} || fail "cannot load the suites"
for results in "$debugfs"/kunit/seglcd-*/results; do
	report "$results"
done
tap_end
