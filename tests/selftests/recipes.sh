#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The shell scripts and device trees of the manual's recipes. Those for C, Python and
# systemd are run by tests/system/recipes.sh.
# guest: --file Documentation/recipes.md

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

# fetch TITLE: make that recipe's script the file $recipe.
fetch()
{
	recipe=$scratch/recipe
	awk -v title="$1" -v language=sh -f "$here/recipe.awk" /recipes.md >"$recipe" ||
		fail "there is no recipe '$1'"
	chmod +x "$recipe"
}

# launch TITLE: run the recipe until the case ends.
launch()
{
	fetch "$1"
	setsid "$recipe" &
	launched=$!
	trap 'kill -- -$launched' EXIT
}

# The player says $scratch/title, and notes each command in $scratch/asked.
fake_player()
{
	cat >"$scratch/mpc" <<-END
		#!/bin/sh
		echo "\$1" >>$scratch/asked
		[ "\$1" != current ] || cat $scratch/title
	END
	chmod +x "$scratch/mpc"
	: >"$scratch/asked"
	PATH=$scratch:$PATH
}

# asked COUNT: the player has had at least that many commands.
asked()
{
	[ "$(wc -l <"$scratch/asked")" -ge "$1" ]
}

clock()
{
	date -s 09:58:58 >/dev/null
	launch 'A clock'
	will_show digits_clock=abcdef,abcdfg:,acdfg,abcdfg
	will_show digits_clock=abcdef,abcdfg,acdfg,abcdfg
	put digits-clock/blink ''
}

# The display is gone when the script starts, and for its next write.
clock_survives()
{
	date -s 09:58:05 >/dev/null
	unbind
	launch 'A clock'
	sleep 1.5
	bind
	will_show digits_clock=abcdef,abcdfg:,acdfg,abcdefg
	put digits-clock/blink ''
}

# reading MILLIDEGREES TEXT...
reading()
{
	fetch 'A signed reading'
	while [ $# -gt 0 ]; do
		echo "$1" >"$scratch/temp"
		"$recipe" "$scratch/temp" || fail "it failed for $1"
		glass . "$2"
		shift 2
	done
}

# With the scrolling stopped part of the way, a restart would show the start again.
title()
{
	fake_player
	put message ''
	put scroll_step_ms 50
	echo '123456789 A' >"$scratch/title"
	launch 'A title that keeps scrolling'
	eventually stopped_on_the_way
	polls=$(wc -l <"$scratch/asked")
	still eventually asked $((polls + 2))
	reads message '123456789 A'

	echo 42 >"$scratch/title"
	will_show digits=bcfg,abdeg,-,-,-,-
}

stopped_on_the_way()
{
	put scroll_step_ms 50
	usleep 100000
	put scroll_step_ms 0
	[ -n "$(get message)" ] && ! holds digits=bc,abdeg,abcdg,bcfg,acdfg,acdefg
}

# One update of the LC75854 has four transfers.
volume()
{
	fetch 'A volume bar'
	sends 4 "$recipe" 50
	shows 'icons=volume#3'
	glass . 'U0L 50'
	for step in '1 volume#1' '100 volume#5' '0 '; do
		"$recipe" "${step% *}" || fail "it failed for ${step% *}"
		shows "icons=${step#* }"
	done
}

reads_events()
{
	readlink "/proc/$launched/fd/0" | grep -q /dev/input/event
}

keys()
{
	fake_player
	chip=$rec/keys-lcd0
	launch 'Keys in a shell script'
	eventually reads_events
	tap_keys 1
	will_show sc=1
	tap_keys 2 3 1
	will_show sc=0
	same "$(cat "$scratch/asked")" next "what the player was told"
}

last_words()
{
	fetch 'Text at boot and at shutdown'
	"$recipe" reboot || fail "it failed"
	glass . 'AEb00[defg]' clock '    '
	"$recipe" poweroff || fail "it failed"
	glass . '0FF   '
}

all_are_run()
{
	same "$(sed -n 's/^```\(..*\)/\1/p' /recipes.md | sort | uniq -c | xargs)" \
		'1 c 3 dts 1 ini 1 python 6 sh' "the blocks of code"
}

begin
use lcd0
tap_check "text at boot" glass . 'HELL0 '
tap_check "a clock" clock
tap_check "it tries again after a failed write" clock_survives
tap_check "a signed reading" reading 21500 '21.50°C' -3255 '-3.26°C' -4 '-.004°C' \
	-120000 '-120°C' -1200000 ------
tap_check "a title that keeps scrolling" title
tap_check "a volume bar" volume
tap_check "keys in a shell script" keys
tap_check "text at shutdown" last_words
tap_check "no recipe is left out" all_are_run
tap_end
