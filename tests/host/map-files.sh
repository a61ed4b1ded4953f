#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map loses no file of the user's, and reports every failed write.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"

long_session()
{
	printf '%s\n' 'seglcd-map session 1' 'chip lc75847' 'duty 1/4' 'segments 420'
	seq 300 | sed 's/.*/D& icon i&/'
}

# A limit on the size of files fails a write as a full disk does, and needs no privilege.
keeps_session()
{
	long_session | tee before >session
	(
		trap '' XFSZ
		ulimit -f 1
		echo "$1" | map ask session 2>&1
		echo "status $?"
	) | cat >err
	mentions err 'status 1' && cmp before session && ! grep 'D301 is\|Took back' err &&
		same "$(echo .[!.]* ./*)" '.[!.]* ./before ./err ./session ./sys' "the files" &&
		holds "$lcd/segments" 2,5-7
}

# fails_to_print ARGUMENT...
fails_to_print()
{
	map "$@" >/dev/full 2>err
	same $? 1 "the status of $*"
	mentions err 'standard output'
}

reports_lost_output()
{
	mock m8439 static 1
	printf '%s\n' 1a '' | fails_to_print ask session && fails_to_print nodes session &&
		fails_to_print convert "$data/clock.csv" && fails_to_print --help &&
		echo n | fails_to_print walk session
}

keeps_link_and_mode()
{
	mkdir store
	long_session >store/radio
	chmod 640 store/radio
	ln -s store/radio session
	answer 1 1a && [ -L session ] && mentions store/radio 'D301 digits 1 a' &&
		same "$(stat -c %a store/radio)" 640 mode
}

starts_behind_link()
{
	ln -s new session
	answer 1 1a && [ -L session ] && mentions new 'D1 digits 1 a'
}

keeps_neighbour()
{
	echo precious >session.new~
	answer 1 1a && holds session.new~ precious
}

keeps_nodes_out_of_session()
{
	mock m8439 static 1
	answer 0 1a '' && cp session before || return
	# shellcheck disable=SC2094 # the user's mistake
	map ask session </dev/null >>session 2>err
	same $? 1 status
	cmp before session
}

stays_readable()
{
	{ long_session && yes '# a comment'; } | head -c 262140 | tee before >session
	answer 1 1a && mentions err 'would be larger than' && cmp before session
}

reports_dead_display()
{
	ln -sf /dev/full "$lcd/full"
	{
		until grep -qs 'what is lit' err; do sleep 0.1; done
		mv "$lcd/full" "$lcd/segments"
		echo 1a
	} | exits 1 ask session && mentions err 'cannot write' 'cannot restore' &&
		mentions session 'D1 digits 1 a'
}

tap_start
check "an answer that cannot be saved leaves the session whole" keeps_session 1a
check "so does an undo" keeps_session undo
check "no command succeeds if its output is lost" reports_lost_output
check "a session that is a symbolic link keeps the link and its mode" keeps_link_and_mode
check "a new session may start behind a link" starts_behind_link
check "saving touches no other file" keeps_neighbour
check "the nodes are not written into the session" keeps_nodes_out_of_session
check "a session never grows too large to open" stays_readable
check "a display that stops taking writes is an error" reports_dead_display
tap_end
