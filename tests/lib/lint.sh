# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the linters in tests/lint share. Each checks the files that it is given,
# counted from the top of the checkout, or else all that it knows how to.

# shellcheck source=tests/lib/host.sh
. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/record.sh"

# Files that are not committed yet count too. The released ones cannot be mended.
project_files()
{
	if [ -e .git ]; then
		git ls-files --cached --others --exclude-standard
	else
		find . -name .build -prune -o -type f -print | sed 's|^\./||'
	fi | grep -v ^tests/released/ | sort -u | while read -r file; do
		[ ! -f "$file" ] || [ -L "$file" ] || echo "$file"
	done
}

# lint_files LINTER FILE...: a result for each, from the function LINTER, which
# runs on all processors.
lint_files()
{
	linter=$1
	shift
	[ $# -gt 0 ] || die "found no files to check"
	for _ in $(seq "$(nproc)"); do
		n=0
		for file; do
			n=$((n + 1))
			# Whichever job makes the directory has the file.
			mkdir "$tmp/$n" 2>/dev/null || continue
			record "$tmp/$n" "$linter" "$file"
		done &
	done
	wait
	n=0
	for file; do
		n=$((n + 1))
		tap_check "$file" replay "$tmp/$n"
	done
}

# objects_to LINTER FILE PATTERN: LINTER fails on FILE, and says PATTERN.
objects_to()
{
	! "$1" "$2" >"$tmp/complaint" 2>&1 && grep -e "$3" "$tmp/complaint" && return
	cat "$tmp/complaint"
	return 1
}
