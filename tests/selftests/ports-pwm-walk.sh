#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Every duty at every period, and random requests on all four ports.
#
# board: ports-pwm

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

seed=${SEGLCD_SEED:-1}

# request PORT ATTRIBUTE VALUE: write, and mark the result. Port 0 is the display.
request()
{
	file=$pwm_chip/pwm$(($1 - 1))/$2
	[ "$1" != 0 ] || file=$lcd/$2
	if echo "$3" 2>"$scratch/error" >"$file"; then
		result=OK
	else
		read -r result <"$scratch/error"
		case $result in
		*busy) result=EBUSY ;;
		*'Invalid argument') result=EINVAL ;;
		*) fail "$file: $result" ;;
		esac
	fi
	mark "$1,$2,$3,$result"
}

# judged COMMAND...: play COMMAND's requests; the outcomes are then in $outcomes.
judged()
{
	for port in 1 2 3 4; do ready_pwm "$port" 5120000 0; done
	outcomes=$(states "$@" | awk -f "$here/pwm-judge.awk") || fail "$outcomes"
	echo "$outcomes"
	shows ignored=0
}

# Each step's shortest pulse, and the nanosecond below it
duties()
{
	request "$1" period "$2"
	request "$1" enable 1
	step=0
	while [ $((step += 1)) -le 64 ]; do
		request "$1" duty_cycle $(($2 * step / 64 - 1))
		request "$1" duty_cycle $(($2 * step / 64))
	done
}

# all_duties PORT PERIOD HZ
all_duties()
{
	judged duties "$1" "$2"
	echo "$outcomes" | grep -x 'OK-rounded 127' || fail "not all duties were judged"
	put "$pwm_chip/pwm$(($1 - 1))/duty_cycle" $(($2 / 2))
	shows "p$1=pwm:32/64@$3"
}

# roll N: set $rolled to a number below N.
roll()
{
	seed=$(((seed * 1103515245 + 12345) % 2147483648))
	rolled=$((seed / 256 % $1))
}

# pick WORD...: set $picked to one of them.
pick()
{
	roll $#
	shift "$rolled"
	picked=$1
}

# Few values, so that ports often meet. The PWM core itself refuses a pulse that
# is longer than the period, so none is asked for.
random_request()
{
	pick 1 2 3 4
	port=$picked
	read -r period <"$pwm_chip/pwm$((port - 1))/period"
	read -r duty <"$pwm_chip/pwm$((port - 1))/duty_cycle"
	pick duty duty duty duty any period period enable enable display
	case $picked in
	duty)
		pick 0 1 1 5 5 9 9 32 63 64
		request "$port" duty_cycle $((period * picked / 64))
		;;
	any)
		roll $((period + 1))
		request "$port" duty_cycle "$rolled"
		;;
	period)
		pick 853333 853334 2560000 4266666 4266667 4266667 4266667 5120000 9000000
		[ "$picked" -lt "$duty" ] || request "$port" period "$picked"
		;;
	enable)
		pick 0 1 1
		request "$port" enable "$picked"
		;;
	display)
		pick "segments 1-78" "segments 13" "power_save 1" "power_save 0" "power_save 0"
		request 0 "${picked% *}" "${picked#* }"
		;;
	esac
}

random_requests()
{
	for _ in $(seq 1000); do random_request; done
}

served_if_possible()
{
	echo "seed $seed"
	judged random_requests
	for outcome in OK-steady OK-rounded OK-sharing EBUSY-period EBUSY-channel EINVAL-short; do
		echo "$outcomes" | grep -q "^$outcome " || fail "$outcome never came up"
	done
}

begin
use typical
while read -r port period hz; do
	tap_check "all 64 duties at $hz Hz on P$port" afresh all_duties "$port" "$period" "$hz"
done <<EOF
1 5120000 195.31
2 4693334 213.07
3 4266667 234.37
4 3840000 260.42
1 3413334 292.97
2 2986667 334.82
3 2560000 390.62
4 2133334 468.75
1 1706667 585.94
2 1280000 781.25
3 853334 1171.87
EOF
tap_check "random requests fail only if they must, and move no other port" afresh served_if_possible
tap_end
