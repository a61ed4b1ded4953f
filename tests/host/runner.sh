#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# tests/run and tap.sh count truthfully, however a test goes wrong.

# shellcheck disable=SC2016 # the tests' own source is quoted
. "$(dirname "$0")/../lib/host.sh"

# counts STATUS SUMMARY SOURCE: of a checkout whose only test is SOURCE.
counts()
{
	printf '#!/bin/sh\n. tests/lib/tap.sh\n%s\n' "$3" >"$tmp/tests/host/only.sh"
	chmod +x "$tmp/tests/host/only.sh"
	ends "$1" passed env -u SEGLCD_RESULTS "$tmp/tests/run" host
	same "$(sed -n '/^[0-9]* skipped$/{N; s/\n/; /}; $p' "$tmp/output")" "$2"
}

# lists WANTED OPTION...: of a checkout with a plain, a marked and a thinned test.
lists()
{
	wanted=$1
	shift
	same "$("$tmp/tests/run" --list "$@" | xargs)" "$wanted"
}

suites()
{
	rm -f "$tmp/tests/host/only.sh"
	echo '#!/bin/sh' >"$tmp/tests/host/plain.sh"
	printf '#!/bin/sh\n# suite: all\n' >"$tmp/tests/host/slow.sh"
	printf '#!/bin/sh\necho "# $SEGLCD_STRIDE"\n' >"$tmp/tests/host/walk.sh"
	chmod +x "$tmp"/tests/host/*.sh
	lists "host/plain host/walk"
	lists "host/plain host/walk host/slow" --all
	lists "host/slow" host/slow
	for run in 17: 1:--all 1:host/walk; do
		# shellcheck disable=SC2086 # an option or none
		env -u SEGLCD_RESULTS "$tmp/tests/run" ${run#*:}
		same "$(cat "$tmp/.build/results/host/walk/tap")" "# ${run%:*}" "the stride"
	done
	echo '# suite: al' >>"$tmp/tests/host/plain.sh"
	ends 1 "can only be" "$tmp/tests/run" --list
}

kernels()
{
	rm "$tmp"/tests/host/*.sh
	mkdir "$tmp/tests/selftests"
	echo '#!/bin/sh' >"$tmp/tests/selftests/any.sh"
	printf '#!/bin/sh\n# kernels: 6.12 latest\n' >"$tmp/tests/selftests/both.sh"
	printf '#!/bin/sh\n# kernels: debug\n' >"$tmp/tests/selftests/special.sh"
	printf '#!/bin/sh\n# kernels: 6.12 debug\n' >"$tmp/tests/selftests/spared.sh"
	lists "6.12/any 6.12/both debug/spared debug/special latest/both" --all
	lists "6.12/any 6.12/both 6.12/spared" selftests
	lists "debug/any debug/both debug/spared debug/special" --kernel debug selftests
	ends 1 "needs --kernel debug" "$tmp/tests/run" special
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
tap_check "marked tests and whole walks wait for the full suite" suites
tap_check "a selftest runs on 6.12 alone unless it, or the user, says more" kernels
tap_check "an unknown test" ends 1 "there is no test nothing" tests/run nothing
tap_end
