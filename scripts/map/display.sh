# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # seglcd-map sets the rest
#
# Borrows a display through sysfs, and gives it back as it was.

# Set $device, and what the awk programs need to know about the chip.
find_display()
{
	class=${SEGLCD_SYSFS:-/sys}/class/seglcd
	names=
	for device in "$class"/*; do
		[ ! -e "$device/segments" ] || names="${names:+$names }${device##*/}"
	done
	[ -n "$names" ] || die "no display in $class: see dmesg for why the driver has not bound"
	case $display:$names in
	:*' '*) die "choose a display with -d: $names" ;;
	esac

	display=${display%/}
	display=${display#"$class"/}
	device=$class/${display:-$names}
	[ -e "$device/segments" ] || die "no display '$display'; there is: $names"
	[ -w "$device/segments" ] || die "no permission to write $device/segments"

	{
		read -r MAP_CHIP <"$device/chip" &&
			read -r MAP_DUTY <"$device/duty" &&
			read -r MAP_SEGMENTS <"$device/num_segments"
	} || die "cannot read the attributes in $device"
	export MAP_CHIP MAP_DUTY MAP_SEGMENTS
}

# put ATTRIBUTE VALUE
put()
{
	printf '%s\n' "$2" >"$device/$1"
}

light()
{
	put segments "$1" || die "cannot write $device/segments"
}

restore_display()
{
	status=$?
	# A second Ctrl-C must not leave the job half done.
	trap '' HUP INT QUIT TERM PIPE
	put segments "$saved_segments" || status=1
	while IFS= read -r entry; do
		[ -z "$entry" ] || put "${entry%%=*}" "${entry#*=}" || status=1
	done <<END
$saved_attributes
END
	exit $status
}

# Make the glass visible until we exit, and list the bits that can be lit in
# MAP_USABLE: those of ports and disabled pins read back as 0.
borrow_display()
{
	saved_segments=$(cat "$device/segments") || exit 1
	saved_attributes=
	# Writing segments empties the messages, which would stop a scrolling one.
	for file in "$device"/message "$device"/digits-*/message; do
		[ -e "$file" ] || continue
		value=$(tr '\n' ' ' <"$file") || exit 1
		[ -z "${value% }" ] ||
			saved_attributes=$saved_attributes${file#"$device"/}=${value% }$newline
	done

	trap restore_display EXIT
	trap 'exit 129' HUP
	trap 'exit 130' INT
	trap 'exit 131' QUIT
	trap 'exit 141' PIPE
	trap 'exit 143' TERM

	light "1-$MAP_SEGMENTS"
	MAP_USABLE=$(cat "$device/segments") || exit 1
	export MAP_USABLE
	for switch in inhibit power_save blank; do
		if [ -e "$device/$switch" ] && [ "$(cat "$device/$switch")" != 0 ]; then
			saved_attributes=$saved_attributes$switch=1$newline
			put $switch 0 || die "cannot write $device/$switch"
		fi
	done
}

# prompt LIST QUESTION: light LIST, then ask; the answer is left in $reply.
# Fails at the end of the input.
prompt()
{
	light "$1"
	say "$2"
	[ ! -t 0 ] || printf '> ' >&2
	IFS= read -r reply || [ -n "$reply" ]
}
