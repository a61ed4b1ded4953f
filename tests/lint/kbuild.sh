#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# W=1 and sparse on the modules of every Kbuild file.

. "$(dirname "$0")/../lib/lint.sh"

# Test modules may call what only the debug kernel exports. Their real builds
# check the linking.
flags='W=1 C=1 KBUILD_MODPOST_WARN=1'

# silent COMMAND...: sparse and kernel-doc only warn, so any message is a fault.
silent()
(
	status=0
	messages=$("$@" 2>&1 >/dev/null) || status=1
	! printf %s "$messages" | grep -Ev 'modpost: .*(undefined!|unresolved symbol)' &&
		[ "$status" -eq 0 ]
)

# Only files that are compiled get checked, so objects are kept only from a run
# that found nothing.
check_kbuild()
(
	out=$build_dir/lint/$(echo "$1" | tr / -)
	rm "$out/.clean" 2>/dev/null || rm -rf "$out"
	# shellcheck disable=SC2086 # a list
	silent scripts/build-module -o "$out" 6.12 "$(dirname "$1")" $flags && : >"$out/.clean"
)

check_planted()
{
	rm -f "$1/planted.o"
	# shellcheck disable=SC2086 # a list
	silent make -s -C "$kernel/build" M="$1" $flags planted.o
}

need_packages perl sparse
kernel=$(scripts/kernel 6.12)
# shellcheck disable=SC2046 # the project's file names hold no spaces
[ $# -gt 0 ] || set -- $(project_files | grep -E '(^|/)Kbuild$')

tap_start
echo 'obj-m := planted.o' >"$tmp/Kbuild"
cat >"$tmp/planted.c" <<'END'
int peek(int __user *p);
int peek(int __user *p) { int unread; unread = 1; return *p; }
END
tap_check "sparse finds a user pointer that is dereferenced" \
	objects_to check_planted "$tmp" noderef
tap_check "W=1 finds a variable that is never read" \
	objects_to check_planted "$tmp" unused-but-set
for kbuild; do
	tap_check "$kbuild" check_kbuild "$kbuild"
done
tap_end
