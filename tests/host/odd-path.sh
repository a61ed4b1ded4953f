#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# In a checkout whose path has a space, every target of make works or names the
# cause. None touches the file that the part before the space names.

. "$(dirname "$0")/../lib/host.sh"

copy="$tmp/home/seglcd copy"

# there STATUS TEXT TARGET
there()
{
	ends "$1" "$2" timeout 900 make -C "$copy" KDIR="$kernel/build" CFLAGS=-O0 "$3"
	same "$(ls -A "$tmp/home")" "$(printf 'seglcd\nseglcd copy')" "the neighbours"
	same "$(cat "$tmp/home/seglcd")" precious "the file beside the checkout"
}

builds_tools()
{
	there 0 .build/tools tools
	for tool in check decode map; do
		"$copy/.build/tools/seglcd-$tool" --help || fail "seglcd-$tool does not run"
	done
}

punctuation()
{
	mv "$copy" "$tmp/home/it's"
	ends 2 "or punctuation" make -C "$tmp/home/it's" KDIR="$kernel/build"
}

need_packages make
kernel=$(scripts/kernel 6.12)
mkdir -p "$copy"
cp -R ./* "$copy"
echo precious >"$tmp/home/seglcd"
# Were it newer than the sources, make would take it for up to date.
touch -t 200001010000 "$tmp/home/seglcd"
# If these did start, they would run this test again.
rm -r "$copy"/tests/host/*.sh "$copy"/tests/selftests/*.sh "$copy"/tests/system "$copy"/tests/lint

tap_start
tap_check "make tools works" builds_tools
tap_check "make deb works" there 0 seglcd-tools_ deb
tap_check "make help works" there 0 "make demo" help
tap_check "make clean works" there 0 "" clean
for target in $(sed -n 's/^\.PHONY: //p' Makefile | xargs); do
	case $target in
	tools | deb | help | clean) ;;
	unit) tap_check "make unit works" there 0 " 0 failed" unit ;;
	*) tap_check "make $target names the space" there 2 "has a space" "$target" ;;
	esac
done
tap_check "a cache with a space is refused" \
	ends 1 "has a space" env SEGLCD_CACHE="$tmp/my cache" scripts/kernel 6.12
tap_check "so is a checkout with an apostrophe" punctuation
tap_end
