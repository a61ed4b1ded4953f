#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The scripts that fetch kernels, build modules and copy the driver, and their
# library, on a small checkout of their own.

. "$(dirname "$0")/../lib/host.sh"
. "$top/scripts/lib/archive.sh"

# refused STATUS TEXT COMMAND...
refused()
{
	wanted=$1 text=$2 status=0
	shift 2
	"$@" >stdout 2>stderr || status=$?
	same "$status" "$wanted" "the status"
	same "$(cat stdout)" "" "the output"
	grep -F -e "$text" stderr || fail "it said: $(cat stderr)"
}

# fill DIR SCRIPT: a process of its own, since tap_check turns "set -e" off.
fill()
{
	top=$top sh -ec '. "$top/scripts/lib/common.sh"; cached "$0" eval "$1"' "$tmp/$1" "$2"
}

failure_is_not_cached()
{
	! fill broken 'touch broken/half; false; touch broken/rest' || fail "it succeeded"
	fill broken 'touch broken/whole'
	same "$(ls broken)" whole
}

filled_once()
{
	for _ in 1 2 3; do
		fill shared 'echo run >>runs; sleep 0.2' &
	done
	wait
	fill shared 'echo run >>runs'
	same "$(cat runs)" run
}

finds_missing_packages()
{
	same "$(missing_packages make seglcd-no-such-package)" seglcd-no-such-package
}

# Nothing is at that mirror, so any use of it would fail.
works_offline()
{
	same "$(SEGLCD_MIRROR=file:$tmp/none "$top/scripts/kernel" 6.12 2>&1)" "$kernel"
}

refuses_unsigned_mirror()
{
	mkdir -p mirror/dists/bookworm mirror-security/dists/bookworm-security
	echo 'Suite: bookworm' >mirror/dists/bookworm/Release
	# The host's own security archive is left out of it.
	host_mirror() { :; }
	cache_dir=$tmp/cache SEGLCD_MIRROR=file:$tmp/mirror
	refused 1 'is not signed' eval '(archive_open bookworm arm64)'
}

# The stand-in for host_mirror sees what a download in another process would see.
sources_stay_whole()
{
	cache_dir=$tmp/busy-cache SEGLCD_MIRROR=file:$tmp/mirror
	archive_apt() { :; }
	archive_open bookworm arm64
	cp "$archive_state/sources.list" before
	host_mirror() { cp "$archive_state/sources.list" meanwhile; }
	archive_open bookworm arm64
	[ ! -e meanwhile ] || fail "new lists were fetched again"
	touch -d '1 hour ago' "$archive_state/updated"
	archive_open bookworm arm64
	grep -q '^deb ' before && cmp before meanwhile
}

build()
{
	checkout/scripts/build-module 6.12 module
}

builds_outside_sources()
{
	module=$(build) || fail "it failed"
	same "$(modinfo -F description "$module")" first
	same "$(modinfo -F vermagic "$module" | cut -d ' ' -f 1)" "$(cat "$kernel/release")"
	same "$(ls -A checkout/module)" "$(printf 'Kbuild\nsample.c')"
}

rebuilds_on_change()
{
	module=$(build) || fail "it failed"
	before=$(stat -c %y "$module")
	build || fail "it failed the second time"
	same "$(stat -c %y "$module")" "$before" "the time of an unchanged module"
	echo '#define TEXT "second"' >checkout/text.h
	same "$(modinfo -F description "$(build)")" second
}

hides_stale_module()
{
	rm checkout/text.h
	refused 1 text.h build
}

keeps_foreign_files()
{
	mkdir mine && touch mine/file
	refused 1 'not empty' checkout/scripts/build-module -o mine 6.12 module
	same "$(ls -A mine)" file
}

# leaves_tree VERSION KCONFIG TEXT [HEADER]: copy-to-kernel refuses, and changes nothing.
leaves_tree()
{
	rm -rf tree
	mkdir -p tree/drivers/auxdisplay tree/tools/testing/selftests tree/include/linux
	touch "tree/include/linux/${4:-cleanup.h}"
	printf 'VERSION = %s\nPATCHLEVEL = %s\n' "${1%.*}" "${1#*.}" >tree/Makefile
	echo "$2" >tree/drivers/auxdisplay/Kconfig
	touch tree/drivers/auxdisplay/Makefile tree/tools/testing/selftests/Makefile
	before=$(ls -lR tree)
	refused 1 "$3" "$top/scripts/copy-to-kernel" tree
	same "$(ls -lR tree)" "$before"
}

need_packages kmod
kernel=$("$top/scripts/kernel" 6.12)
cd "$tmp"
mkdir -p checkout/module
cp -R "$top/scripts" checkout
echo 'obj-m := sample.o' >checkout/module/Kbuild
echo '#define TEXT "first"' >checkout/text.h
printf '%s\n' '#include <linux/module.h>' '#include "../text.h"' 'MODULE_LICENSE("GPL");' \
	'MODULE_DESCRIPTION(TEXT);' >checkout/module/sample.c

tap_start
tap_check "cache: a failure part-way is not kept" failure_is_not_cached
tap_check "cache: of several callers, one fills it" filled_once
tap_check "packages: only what is missing is listed" finds_missing_packages
tap_check "kernel: once cached it needs no mirror" works_offline
tap_check "kernel: a mirror that Debian did not sign is refused" refuses_unsigned_mirror
tap_check "kernel: one fetch does not take the sources from under another" sources_stay_whole
tap_check "kernel: an unknown name gets the usage" refused 2 Usage: "$top/scripts/kernel" 2.6
tap_check "build-module: builds for the kernel, away from the sources" builds_outside_sources
tap_check "build-module: rebuilds after a change, and only then" rebuilds_on_change
tap_check "build-module: a failed build prints no module" hides_stale_module
tap_check "build-module: a directory in use is left alone" keeps_foreign_files
tap_check "build-module: a directory without Kbuild is refused" \
	refused 1 'no Kbuild' checkout/scripts/build-module 6.12 scripts
tap_check "copy-to-kernel: another directory is refused" \
	refused 1 "not a kernel's source" "$top/scripts/copy-to-kernel" checkout
tap_check "copy-to-kernel: Linux 5.15 is refused" leaves_tree 5.15 'endif # AUXDISPLAY' '6.1 or'
tap_check "copy-to-kernel: so is Linux 6.4" leaves_tree 6.4 'endif # AUXDISPLAY' 6.1.79 kernel.h
tap_check "copy-to-kernel: an unfamiliar Kconfig is refused" leaves_tree 6.6 endif Kconfig
tap_end
