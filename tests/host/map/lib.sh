# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the test sets top
#
# Shared by the host-side tests of seglcd-map, which work in a scratch directory.

# shellcheck source=scripts/lib/common.sh
. "$top/scripts/lib/common.sh"
# shellcheck source=scripts/lib/packages.sh
. "$top/scripts/lib/packages.sh"
# shellcheck source=tests/lib/tap.sh
. "$top/tests/lib/tap.sh"

export LC_ALL=C
data=$top/tests/host/map
# SEGLCD_MAP names another build to test, such as one with sanitizers.
tool=${SEGLCD_MAP:-$("$top/scripts/build-tools")/seglcd-map} || exit 1
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
export SEGLCD_SYSFS="$work/case/sys"
lcd=$SEGLCD_SYSFS/class/seglcd/lcd0

map()
{
	"$tool" "$@"
}

# mock CHIP DUTY SEGMENTS: a display whose attributes are plain files.
mock()
{
	mkdir -p "$lcd"
	echo "$1" >"$lcd/chip"
	echo "$2" >"$lcd/duty"
	echo "$3" >"$lcd/num_segments"
	echo 2,5-7 >"$lcd/segments"
}

in_fresh_directory()
(
	rm -rf "$work/case"
	mkdir "$work/case" && cd "$work/case" && mock lc75847 1/4 420 && "$@"
)

# check NAME COMMAND...: one case, with a display and a directory of its own.
check()
{
	case_name=$1
	shift
	tap_check "$case_name" in_fresh_directory "$@"
}

# exits STATUS ARGUMENT...: run the tool into the files out and err.
exits()
{
	wanted=$1
	shift
	map "$@" >out 2>err
	set -- $? "$*"
	[ "$1" -eq "$wanted" ] && return
	echo "'$2' exited with $1, not $wanted:"
	tail -n 5 err
	return 1
}

# mentions FILE TEXT...
mentions()
{
	file=$1
	shift
	for text; do
		grep -qF -- "$text" "$file" && continue
		echo "no '$text' in:"
		tail -n 20 "$file"
		return 1
	done
}

# holds FILE LINE...: these lines and no others.
holds()
{
	file=$1
	shift
	printf '%s\n' "$@" | diff - "$file"
}

# pairs [NODES]: the glass, in a form that can be compared.
pairs()
{
	awk -f "$data/pairs.awk" "$@" | sort
}

# has_glass LINE...: the nodes in out are this glass.
has_glass()
{
	pairs out >got
	printf '%s\n' "$@" | sort | diff - got
}

# table ROW...
table()
{
	printf '%s\n' "$@" >table.csv
}

# answer STATUS REPLY...
answer()
{
	wanted=$1
	shift
	printf '%s\n' "$@" | exits "$wanted" ask session
}

# randomly SEED COMMONS PROGRAM
randomly()
{
	awk -v seed="$1" -v commons="$2" -f "$data/random.awk" -f "$data/$3.awk"
}
