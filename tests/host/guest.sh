#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# scripts/guest passes things in and out, and fails on a hang or a kernel's report.

. "$(dirname "$0")/../lib/host.sh"

board=tests/rig/boards/test-modules.dts

passes_through()
{
	echo inward >"$tmp/a file"
	cat >"$tmp/script" <<-'END'
		printf '[%s]' "$@" "$(cat /data/in)" "$(nproc)"
		echo outward >/out/note
		exit 3
	END
	ends 3 "[it's \$x][][inward][2]" scripts/guest --cpus 2 --file "$tmp/a file:/data/in" \
		--get /proc/cmdline --append marker --out "$tmp/out" "$tmp/script" "it's \$x" ''
	same "$(cat "$tmp/out/files/note")" outward
	grep -q marker "$tmp/out/files/proc/cmdline"
}

unsafe_and_lost()
{
	ends 125 "not safe for DMA" in_guest \
		'modprobe misbehave fault=dma; cat /sys/kernel/debug/gpio-recorder/tiny/vcd >/dev/null' \
		--board "$board" --out "$tmp/out"
	grep "Value too large" "$tmp/output" && grep "edges were lost" "$tmp/out/kernel.log"
}

tap_start
tap_check "arguments, files and the status get through" passes_through
tap_check "a hang fails" ends 124 "the guest hung" in_guest 'sleep 1000' --timeout 1
tap_check "a warning fails, even with the log cleared" ends 125 "reported a fault" \
	in_guest 'modprobe misbehave fault=warn; dmesg -c >/dev/null' --board $board
tap_check "an oops fails" ends 125 "the guest crashed" \
	in_guest 'modprobe misbehave fault=oops' --board $board
tap_check "a buffer on the stack and a recorder's overflow are loud" unsafe_and_lost
tap_check "a missing board" ends 1 "cannot read none.dts" in_guest : --board none.dts
tap_check "an unknown kernel" ends 1 "--kernel takes" in_guest : --kernel 2.6
tap_check "a bad number" ends 1 "--cpus takes" in_guest : --cpus 0
tap_check "an unknown option" ends 2 "Usage:" in_guest : --fast
tap_end
