# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # the tests use the variables
#
# What every selftest sources. A helper that finds something wrong ends the
# running case, so none needs "|| return". The libraries and the *.awk and *.txt
# files are installed in $here, and $scratch is for the test's own files.

set -u
here=$(cd "$(dirname "$0")" && pwd)
PATH=$here:$PATH
# shellcheck source=tests/lib/tap.sh
. "$here/tap.sh"
# shellcheck source=tests/selftests/lib-model.sh
. "$here/lib-model.sh"

class=/sys/class/seglcd
debugfs=/sys/kernel/debug
scratch=$(mktemp -d) || exit 1
# look sets these, among others.
m_period_ns='' m_update_ns=''

clean_up()
{
	stop_models
	rm -rf "$scratch" 2>/dev/null
}

trap clean_up EXIT
trap 'exit 1' HUP INT TERM

# begin: the start of a test that needs its own board, and so the recorder.
begin()
{
	tap_start
	[ -n "${SEGLCD_OWN_BOARD:-}" ] || skip "needs its own board in QEMU, with the GPIO recorder"
}

# use LABEL: choose the display that the other helpers work on. It sets $lcd to its
# directory, $device to its name on its bus and $rec to its recorder's directory.
use()
{
	label=$1 lcd=$class/$1
	[ -d "$lcd" ] || [ -e "$scratch/$label.display" ] || fail "there is no display $label"
	if [ ! -e "$scratch/$label.display" ]; then
		device=$(readlink -f "$lcd/device")
		echo "${device##*/} $(find_recorder "$device/of_node")" >"$scratch/$label.display"
	fi
	read -r device rec <"$scratch/$label.display"
}

# An ATTRIBUTE is a path, counted from the display's directory unless absolute.
locate()
{
	case $1 in
	/*) path=$1 ;;
	*) path=$lcd/$1 ;;
	esac
}

# put ATTRIBUTE VALUE: write VALUE and a line feed.
put()
{
	locate "$1"
	printf '%s\n' "$2" >"$path" || fail "$1 refused '$2'"
}

# get ATTRIBUTE
get()
{
	locate "$1"
	cat "$path" || fail "cannot read $1"
}

# reads ATTRIBUTE VALUE: its first line is VALUE.
reads()
{
	locate "$1"
	IFS= read -r got <"$path" || fail "cannot read a line from $1"
	same "$got" "$2" "$1"
}

# try_put ATTRIBUTE: write standard input in one piece; print OK or the errno.
try_put()
{
	locate "$1"
	[ -e "$path" ] || fail "there is no $1"
	write-once "$path"
}

# refuses ERRNO ATTRIBUTE VALUE: the write fails with that error.
refuses()
{
	locate "$2"
	same "$(write-once "$path" "$3")" "$1" "writing '$3' to $2"
}

# eventually COMMAND...: repeat COMMAND until it succeeds; fail after a minute.
eventually()
{
	read -r started _ </proc/uptime
	until "$@"; do
		read -r uptime _ </proc/uptime
		[ $((${uptime%.*} - ${started%.*})) -lt 60 ] ||
			fail "waited in vain for: $*${state:+; the model says: $state}"
		sleep 0.02
	done
}

# calls_of COMMAND...: set $calls to the recorder's calls during COMMAND.
calls_of()
{
	calls=$(get "$rec/calls")
	"$@"
	calls=$(($(get "$rec/calls") - calls))
}

# is_resent: a condition. No resend is due that could take the next fault.
is_resent()
{
	[ -n "$(get "$debugfs/seglcd/$label/transfers")" ]
}

# Sets driver to the directory of the driver for the device named $1.
find_driver()
{
	driver=/sys/bus/platform/drivers/seglcd
	[ ! -e "/sys/bus/spi/devices/$1" ] || driver=/sys/bus/spi/drivers/seglcd
}

# unbind [DEVICE], bind [DEVICE]: by default the display in use.
# shellcheck disable=SC2120
unbind()
{
	find_driver "${1:-$device}"
	put "$driver/unbind" "${1:-$device}"
}

# shellcheck disable=SC2120
bind()
{
	find_driver "${1:-$device}"
	put "$driver/bind" "${1:-$device}"
}

# log_mark, then log_since: what the kernel has logged in between.
log_mark()
{
	log_token=$(mktemp "$scratch/mark.XXXXXX")
	echo "selftest mark $log_token" >/dev/kmsg
}

log_since()
{
	dmesg | awk -v mark="$log_token" 'found; index($0, mark) { found = 1 }'
}

# probe_fails DEVICE TEXT...: binding fails, and the log has each TEXT.
probe_fails()
{
	find_driver "$1"
	[ -e "${driver%/drivers/*}/devices/$1" ] || fail "there is no device $1"
	[ ! -e "$driver/$1" ] || fail "$1 is bound"
	log_mark
	[ "$(write-once "$driver/bind" "$1")" != OK ] || fail "$1 was accepted"
	said=$(log_since)
	shift
	for text; do
		case $said in
		*"$text"*) ;;
		*) fail "the log lacks '$text': $said" ;;
		esac
	done
}

# suspend_resume [SECONDS]: suspend all devices, for 0 s by default.
# shellcheck disable=SC2120
suspend_resume()
{
	[ -e /sys/power/pm_test ] || skip "needs CONFIG_PM_DEBUG"
	put /sys/module/suspend/parameters/pm_test_delay "${1:-0}"
	put /sys/power/pm_test devices
	put /sys/power/state freeze
	put /sys/power/pm_test none
}
