# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What all-chips.sh walks and its board holds, as the datasheets give it.

# shellcheck disable=SC2034
buses='gpio spigpio spihost'

# The chip; its commons; its D bits; its most ports; and how many values there
# are of bias, contrast, frame frequency and power_save.
chip_table()
{
	cat <<-END
		onnn,lc75847 4 420 8 2 7 2 2
		onnn,lc75847 3 318 8 2 7 2 2
		onnn,lc75844 4 88 4 2 0 1 2
		onnn,lc450029 4 208 0 0 0 7 2
		onnn,lc450029 3 159 0 0 0 7 2
		onnn,lc75843 4 100 4 0 0 16 2
		onnn,lc75843 3 78 4 0 0 16 2
		onnn,lc75843 2 54 4 0 0 16 2
		onnn,lc75843 1 28 4 0 0 16 2
		st,m8439 1 32 0 0 0 1 0
		microchip,ay0438 1 32 0 0 0 1 0
		onnn,lc75823 3 156 0 2 0 0 2
		onnn,lc75824 4 204 12 2 0 0 2
		onnn,lc75826 4 208 8 2 0 0 2
		onnn,lc75853 3 126 4 2 0 0 2
		onnn,lc75854 4 164 4 2 0 0 2
		onnn,lc75874 4 264 8 2 0 0 2
	END
}

# wirings CHIP PORTS: the control values that only a board can choose. A line
# has properties, a bar, and what the chip must then latch.
wirings()
{
	port=0
	while [ $((port += 1)) -le "$2" ]; do
		case $1-$port in
		lc7585?-1) continue ;;
		lc7585?-*) code=$((port - 1)) ;;
		*) code=$port ;;
		esac
		next=
		[ $port -eq "$2" ] || next=p$((port + 1))=segment
		echo "onnn,num-ports = <$port>;|p=$code p$port=low $next"
	done

	case $1 in
	lc75843)
		echo 'onnn,last-segment-pin = <24>;|dn=0'
		for by in 2 8; do
			echo "onnn,num-ports = <1>; onnn,p1-clock-divider = <$by>;|p1=clock/$by"
		done
		;;
	lc450029 | lc75826) echo 'onnn,last-segment-pin = <50>;|dn=0' ;;
	lc75853) echo 'onnn,last-segment-pin = <40>;|k=0' ;;
	lc75854) printf '%s\n' 'onnn,last-segment-pin = <39>;|k=0' 'onnn,last-segment-pin = <40>;|k=1' ;;
	esac

	case $1 in
	lc75843 | lc450029)
		printf '%s\n' 'clocks = <&fast>;|oc=1 exf=0' 'clocks = <&slow>;|oc=1 exf=1'
		;;
	esac
}
