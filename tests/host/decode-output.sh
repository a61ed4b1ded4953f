#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-decode loses no file and no output, and reports each write that fails.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

# Each case has a directory of its own, with a capture and a tree.
prepare()
{
	mkdir "case-$tap_count"
	cd "case-$tap_count" || fail "no directory"
	wave "$bus; ccb 44 1*44 0*12"
	display onnn,lc75844
}

# keeps_input FILE SVG ARGUMENT...: with --svg SVG, FILE is refused as an input.
keeps_input()
{
	prepare
	ln -s capture.vcd soft && ln capture.vcd hard && cp "$1" before
	input=$1 svg=$2
	shift 2
	"$decode" --svg "$svg" "$@" <capture.vcd 2>err
	same $? 2 status
	cmp "$input" before && grep "would overwrite" err
}

keeps_link_and_mode()
{
	prepare
	mkdir pictures && echo old >pictures/real.svg && chmod 640 pictures/real.svg
	ln -s real.svg pictures/link.svg && ln -s new.svg pictures/dangling.svg
	umask 022
	clean --chip lc75844 --svg pictures/link.svg
	clean --chip lc75844 --svg pictures/dangling.svg
	same "$(find pictures ! -type d -printf '%f %y %m\n' | sort | tr '\n' ,)" \
		'dangling.svg l 777,link.svg l 777,new.svg f 644,real.svg f 640,'
	grep -q '</svg>' pictures/real.svg && cmp pictures/real.svg pictures/new.svg
}

# A limit on the size of files stands in for a full disk.
keeps_old_picture()
{
	prepare
	mkdir pictures && echo old >pictures/glass.svg
	prlimit --fsize=500 "$decode" --chip lc75844 --svg pictures/glass.svg capture.vcd 2>err
	same "$? $(cat err)" "2 seglcd-decode: pictures/glass.svg: File too large"
	same "$(ls -A pictures) $(cat pictures/glass.svg)" "glass.svg old"
}

svg_after_other_output()
{
	prepare
	clean --chip lc75844 --svg /dev/stdout
	same "$(sed -n '1s/ .*//p; $p' out | tr '\n' ' ')" 'mark=end </svg> '
}

full_output()
{
	prepare
	"$decode" "$@" capture.vcd >/dev/full 2>err
	same $? 2 status
	grep 'No space left on device' err
}

# The pipe is full and non-blocking, as QEMU leaves a slow terminal. It is read
# only once the decoder waits or has ended.
waits_for_room()
{
	prepare
	"$decode" --chip lc75844 "$1" capture.vcd >wanted
	mkfifo terminal
	{
		dd if=/dev/zero bs=4096 oflag=nonblock 2>/dev/null || :
		: >full
		exec "$decode" --chip lc75844 "$1" capture.vcd
	} >terminal &
	exec 3<terminal
	tries=0
	until [ -e full ] && ! grep -qsv '(seglcd-decode) S\|) Z' "/proc/$!/stat"; do
		[ $((tries += 1)) -lt 1200 ] || fail "the decoder neither waits nor ends"
		sleep 0.05
	done
	tr -d '\0' <&3 >got
	wait $! || fail "status $?"
	cmp wanted got
}

tap_start
tap_check "--svg spares the capture" keeps_input capture.vcd capture.vcd --chip lc75844 capture.vcd
tap_check "behind a symbolic link" keeps_input capture.vcd soft --chip lc75844 capture.vcd
tap_check "or a hard link" keeps_input capture.vcd hard --chip lc75844 capture.vcd
tap_check "or on standard input" keeps_input capture.vcd capture.vcd --chip lc75844 -
tap_check "--svg spares the tree" keeps_input board.dtb ./board.dtb --dtb board.dtb capture.vcd
tap_check "--svg keeps links and modes" keeps_link_and_mode
tap_check "a failed write keeps the old picture" keeps_old_picture
tap_check "--svg /dev/stdout follows the other output" svg_after_other_output
for option in --list --state --draw --live --svg=/dev/full --help --version; do
	tap_check "$option reports a full disk" full_output --chip lc75844 "$option"
done
for option in --live --draw --list; do
	tap_check "$option waits for a non-blocking terminal" waits_for_room "$option"
done
tap_end
