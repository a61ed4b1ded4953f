#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# tests/run and tap.sh count truthfully, however a test goes wrong.

# shellcheck disable=SC2016 # the tests' own source is quoted
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/lib/host.sh"

# counts STATUS SUMMARY SOURCE: of a checkout whose only test is SOURCE.
counts()
{
	printf '#!/bin/sh\n. tests/lib/tap.sh\n%s\n' "$3" >"$tmp/tests/host/only.sh"
	chmod +x "$tmp/tests/host/only.sh"
	ends "$1" passed env -u SEGLCD_RESULTS "$tmp/tests/run" host
	same "$(sed -n '/^[0-9]* skipped$/{N; s/\n/; /}; $p' "$tmp/output")" "$2"
}

mkdir -p "$tmp/tests/host" "$tmp/scripts"
cp -R tests/run tests/lib "$tmp/tests"
cp -R scripts/lib "$tmp/scripts"

tap_start
tap_check "a pass and a skip" counts 0 "1 skipped; 1 passed, 0 failed" \
	'tap_start; tap_check a true; tap_check b skip why; tap_end'
tap_check "a failure" counts 1 "1 passed, 1 failed" \
	'tap_start; tap_check a false; tap_check b true; tap_end'
tap_check "a failure in a pipeline" counts 1 "0 passed, 1 failed" \
	'f() { same 1 2 | cat; true; }; tap_start; tap_check a f; tap_end'
tap_check "a name is no directive" counts 0 "1 passed, 0 failed" \
	'tap_start; tap_check "a # SKIP" true; tap_end'
tap_check "a whole test skipped" counts 0 "1 skipped; 0 passed, 0 failed" 'tap_start; skip why'
tap_check "no plan" counts 1 "1 passed, 1 failed" 'tap_start; tap_check a true'
tap_check "a short count" counts 1 "1 passed, 1 failed" 'echo 1..2; echo ok 1'
tap_check "a bad status" counts 1 "1 passed, 1 failed" 'echo 1..1; echo ok 1; exit 1'
tap_check "no cases" counts 1 "0 passed, 1 failed" 'echo 1..0'
tap_check "an unknown test" ends 1 "there is no test nothing" tests/run nothing
tap_end
