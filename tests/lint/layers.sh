#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver's calls run one way: down through its layers, and never in a circle.
# This is judged by the symbols that each object file defines and needs. Likewise,
# the tests use the scripts, and the scripts use no test.

. "$(dirname "$0")/../lib/lint.sh"

# Each folder, with the folders that it may use besides itself. "." is the top.
# The files of user/ are front ends, so they may use only the parts that they share.
# Pure functions of chips/ print a layout for debugfs, find ghost keys, and tell a PWM
# whether the chip has a channel left.
layers='
.	user ports core tree glass chips wire
user	core glass chips/steps chips/keypad user/attribute user/parse
user/debugfs	chips/grid chips/layout
ports	core
ports/pwm	chips/regs
core	glass chips wire
tree	glass chips
glass
chips
wire
'

# calls DIR: a line "CALLER CALLEE SYMBOL" for the objects below DIR.
calls()
{
	(cd "$1" && find . -name '*.o' ! -name 'seglcd.*' ! -name '.*' -exec nm -A {} +) | awk '
	{
		file = $1
		sub(/^\.\//, "", file)
		sub(/\.o:.*/, "", file)
	}
	$(NF - 1) == "U" { needs[file " " $NF] }
	$(NF - 1) ~ /^[TDRB]$/ { owner[$NF] = file }
	END {
		for (need in needs) {
			split(need, word, " ")
			if (word[2] in owner)
				print word[1], owner[word[2]], word[2]
		}
	}' | sort
}

# runs_down FILE: FILE is what calls() prints.
runs_down()
{
	echo "$layers" | awk '
	function folder(file) { return sub(/\/.*/, "", file) ? file : "." }
	NR == FNR { for (i = 2; i <= NF; i++) may[$1, $i]; next }
	{ from = folder($1); to = folder($2) }
	from == to && from != "user" { next }
	!((from, to) in may) && !((from, $2) in may) && !(($1, $2) in may) {
		print $1 " must not use " $3 " of " $2
		bad = 1
	}
	END { exit bad }' - "$1"
}

has_no_circle()
{
	cut -d ' ' -f 1,2 "$1" | tsort >/dev/null
}

# planted CALL...: the driver's own calls, and these.
planted()
{
	printf '%s\n' "$@" | cat "$tmp/calls" - >"$tmp/planted"
	echo "$tmp/planted"
}

# core_is_private DIR: no symbol shows that a file reads what is the core's alone.
core_is_private()
{
	! grep -rnE --include='*.[ch]' --exclude-dir=core \
		'private\.h|lcd->(id|closed|turns|power|posts|lock|draft|link|timer|held|state)\b' "$1"
}

# includes_stay_below DIR: headers are named from the driver's directory.
includes_stay_below()
{
	! grep -rn --include='*.[ch]' '^#include.*\.\./' "$1"
}

# The demo must work for a user who has left tests/ behind. Comments may name a test.
scripts_need_no_tests()
{
	! grep -rnE --exclude=README.md --exclude=copy-to-kernel '^([^#]|#include)[^#]*tests/' scripts
}

need_packages binutils gcc libc6-dev libfdt-dev
module=$(scripts/build-module 6.12)
calls "${module%/*}" >"$tmp/calls"
mkdir "$tmp/model"
(cd "$tmp/model" && cc -D_GNU_SOURCE -c "$top"/scripts/model/*.c)
calls "$tmp/model" >"$tmp/model-calls"

tap_start
tap_check "the calls are found" grep '^user/attribute core/draft seglcd_commit$' "$tmp/calls"
tap_check "a call upwards is found" \
	objects_to runs_down "$(planted 'wire/gpio core/draft seglcd_commit')" 'wire/gpio must not'
tap_check "a call between front ends is found" \
	objects_to runs_down "$(planted 'ports/gpio user/leds x')" 'ports/gpio must not'
tap_check "so is one within user/" \
	objects_to runs_down "$(planted 'user/leds user/keys x')" 'user/leds must not'
tap_check "a circle is found" \
	objects_to has_no_circle "$(planted 'core/link core/draft seglcd_commit')" loop
echo '#include "../board.h"' >"$tmp/planted.c"
tap_check "an include that climbs is found" objects_to includes_stay_below "$tmp" board.h
echo 'lcd->link.behind = true;' >"$tmp/planted.c"
tap_check "a look into the core is found" objects_to core_is_private "$tmp" behind
tap_check "every call runs downwards" runs_down "$tmp/calls"
tap_check "no calls run in a circle" has_no_circle "$tmp/calls"
tap_check "the chip model's calls are found" grep '^ccb keys keys_read$' "$tmp/model-calls"
tap_check "none of them run in a circle" has_no_circle "$tmp/model-calls"
tap_check "only the core uses its own header and members" core_is_private drivers
tap_check "no include of the driver climbs with ../" includes_stay_below drivers
tap_check "scripts/ uses nothing of tests/" scripts_need_no_tests
tap_end
