# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # tests/run sets the variables
#
# Builds the kselftests, and runs one of them in a guest of its own.

# header KEY FILE: the values of the "# KEY: value" lines in its opening comment.
header()
{
	sed -n "/^#/!q; s/^# $1: //p" "$2"
}

# selftest_header KEY NAME
selftest_header()
{
	header "$1" "$top/tests/selftests/$2.sh"
}

# is_due_on KERNEL NAME: the suites run it there.
is_due_on()
{
	kernels=$(selftest_header kernels "$2")
	case " ${kernels:-6.12} " in
	*" $1 "*) ;;
	*) return 1 ;;
	esac
}

# can_run_on KERNEL NAME: a test that Debian's plain kernel can run needs nothing special.
can_run_on()
{
	is_due_on 6.12 "$2" || is_due_on "$1" "$2"
}

# install_selftests KERNEL DIR: as the kernel's "make install" would lay them out.
install_selftests()
{
	tools=$("$top/scripts/build-tools" --guest "$1")
	shift
	need_packages rsync
	selftests=$("$top/scripts/kernel" --source 6.12)/tools/testing/selftests
	mkdir -p "$build_dir/selftests-$arch" "$1/kselftest"
	selftests_make install INSTALL_PATH="$1/seglcd" >&2
	selftests_make emit_tests COLLECTION=seglcd >"$1/kselftest-list.txt"
	cp "$selftests/run_kselftest.sh" "$1"
	cp "$selftests/kselftest/runner.sh" "$1/kselftest"
	cp "$tools/seglcd-decode" "$tools/seglcd-check" "$1/seglcd"
}

selftests_make()
{
	MAKEFLAGS='' make -s -C "$top/tests/selftests" SELFTESTS="$selftests" \
		OUTPUT="$build_dir/selftests-$arch" CROSS_COMPILE="$triplet-" \
		USERLDFLAGS=-static "$@"
}

# build_for KERNEL: once for all its guests. Options that come later replace these.
build_for()
{
	progress "Building the modules for kernel $1"
	need_guest_packages
	# Nothing else compiles the driver for these kernels, so here a warning is an error.
	case $1 in
	6.1 | armmp | latest) strict=W=1e ;;
	*) strict= ;;
	esac
	for what in ". $strict" scripts/qemu/modules; do
		# shellcheck disable=SC2086 # a directory, and perhaps a variable
		"$top/scripts/build-module" "$1" $what
	done >"$tmp/modules-$1"
}

# run_selftest KERNEL NAME OUT: print the test's own KTAP and exit with its status.
run_selftest()
(
	kernel=$1 name=$2 out=$3
	choose_arch "$kernel"
	cd "$top" || exit
	board=$(selftest_header board "$name")
	board=tests/rig/boards/${board:-$name}.dts
	[ -e "$board" ] || board=$board.sh

	set -- --kernel "$kernel" --board "$board" --out "$out" --timeout 1800 \
		--file "$tmp/kselftest-$arch:/kselftest"
	while read -r module; do
		set -- "$@" --module "$module"
	done <"$tmp/modules-$kernel"
	for file in $(selftest_header field-data "$name"); do
		[ ! -e "$field_data/$file" ] || set -- "$@" --file "$field_data/$file:/field-data/$file"
	done

	# A refresh would make every count of edges or transfers depend on the clock.
	[ "$(selftest_header refresh "$name")" = default ] || set -- "$@" --no-refresh

	# Tracking every object more than doubles a test's time on the debug kernel.
	[ "$(selftest_header checks "$name")" = leaks ] || set -- "$@" --append 'kmemleak=off no_debug_objects'

	status=0
	# shellcheck disable=SC2046,SC2086 # lists of options
	scripts/guest "$@" $(selftest_header guest "$name") ${SEGLCD_GUEST_OPTIONS:-} \
		tests/lib/in-guest.sh "$name" "${TAP_VERBOSE:-}" "$SEGLCD_STRIDE" \
		"${SEGLCD_SEED:-1}" >"$out/runner.log" || status=$?

	# The kernel's runner nests the output, and has the status in its own result.
	sed '1,/^# selftests: seglcd: /d; s/^# //; t; /^\(not \)\{0,1\}ok 1 selftests: /d' \
		"$out/runner.log"
	[ $status -eq 0 ] || exit $status
	! grep -q '^ok 1 selftests: .* # SKIP$' "$out/runner.log" || exit 4
	grep -q '^ok 1 selftests: ' "$out/runner.log"
)
