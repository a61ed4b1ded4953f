# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: runs /demo.sh in the display's directory, a paragraph at a time.
# Each is printed, run, and drawn. The first argument becomes $MESSAGE.

# shellcheck disable=SC2034 # for the demo's script
MESSAGE=$1

# Has the host draw the glass, and waits for it. LEDs follow after 10 ms.
draw()
{
	sleep 0.05
	settle
	echo @@draw
	read -r answer </dev/console
	[ "$answer" != stop ] || exit 0
}

# A paragraph that draws for itself is not drawn again.
run_step()
{
	printf %s "$step" | grep -qv '^#' || return 0
	printf '\n%s' "$step"
	eval "$step"
	printf %s "$step" | grep -v '^[[:space:]]*#' | grep -qw draw || draw
}

cd /sys/class/seglcd/* 2>/dev/null || {
	echo "The board has no display that works, or several:"
	dmesg | grep seglcd
	exit 1
}
echo "\$ cd $PWD"

set -e
step=
while IFS= read -r line <&3 || [ -n "$line" ]; do
	if [ -n "$line" ]; then
		step="$step$line
"
	else
		run_step
		step=
	fi
done 3</demo.sh
run_step
