#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# SHARE and PACKAGES: the manual's Python recipe runs in "make demo" from a folder of the
# host, and an edit there shows in the running guest.

. "$(dirname "$0")/../lib/host.sh"

share="$tmp/my, \$folder"

# The guest asks for the edit by making a file, and waits for the answer.
editor()
{
	until [ -e "$share/edit" ] || [ -e "$tmp/ended" ]; do
		sleep 0.2
	done
	sed 's/7:45/8:50/' "$share/show.py" >"$tmp/edited"
	cat "$tmp/edited" >"$share/show.py"
	rm -f "$share/edit"
}

demo()
{
	cp scripts/qemu/boards/lc75847.dts "$tmp/panel.dts"
	cat >"$tmp/panel.sh" <<-'END'
	python3 /share/show.py

	: >/share/edit
	while [ -e /share/edit ]; do sleep 0.1; done
	python3 /share/show.py

	echo -3.5°C >message
	echo 7:45 >digits-clock/message

	echo 8:50 >digits-clock/message
	END
	editor &
	make -s demo BOARD="$tmp/panel.dts" SHARE="$share" PACKAGES=python3 >"$tmp/drawings"
	status=$?
	: >"$tmp/ended"
	wait
	cat "$tmp/drawings"
	return "$status"
}

drawing()
{
	awk -v n="$1" '/^╭/ { inside = ++count == n } inside; /^╰/ { inside = 0 }' "$tmp/drawings"
}

# like PYTHON SHELL: the numbers of two drawings.
like()
{
	[ "$(drawing 3)" != "$(drawing 4)" ] || fail "the shell's two drawings are alike"
	same "$(drawing "$1")" "$(drawing "$2")"
}

# refused TEXT VARIABLE=VALUE: make adds a line of its own.
refused()
{
	ends 2 "$1" make -s shell "$2"
	same "$(grep -cv '^make' "$tmp/output")" 1 "the number of lines"
}

previews()
{
	ends 0 '┣━━━━━┫' make -s preview MESSAGE=H
	sed 's/compatible = /onnn,duty = <5>; &/' scripts/qemu/boards/lc75847.dts >"$tmp/bad.dts"
	ends 2 'onnn,duty must be' make -s preview BOARD="$tmp/bad.dts"
}

mkdir "$share"
awk -v title='From Python' -v language=python -f tests/selftests/recipe.awk \
	Documentation/recipes.md >"$share/show.py"

tap_start
tap_check "make demo runs Python from the shared folder" demo
tap_check "the recipe shows a reading and a time" like 1 3
tap_check "an edit on the host shows at the next run" like 2 4
tap_check "a missing folder gets one line" refused "no folder $tmp/none" SHARE="$tmp/none"
tap_check "a misspelt package gets one line" refused "locate package pyhton3" PACKAGES=pyhton3
tap_check "make preview checks a board" previews
tap_end
