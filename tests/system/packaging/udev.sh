#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The part of tests/system/packages.sh that runs in the guest: Debian's udev
# with the installed rule, and two ordinary users.

set -eux

lcd=/sys/class/seglcd/lcd0
icon=/sys/class/leds/lcd0::alarm

# as USER VALUE FILE
as()
{
	su "$1" -c "echo $2 >$3"
}

refused()
{
	as "$@" 2>&1 | grep 'Permission denied'
}

# The rule must do with BusyBox's commands, which are all that a small image has.
ln -s /bin/busybox /usr/bin/find
cp /installed/60-seglcd.rules /lib/udev/rules.d
cp /installed/group /etc/group
cat >/etc/passwd <<END
root:x:0:0::/:/bin/sh
member:x:1000:$(cut -d : -f 3 /etc/group)::/:/bin/sh
other:x:1001:1001::/:/bin/sh
END
chmod 755 /
mkdir -p /run

rmmod pwm_bl seglcd
/lib/systemd/systemd-udevd --daemon
modprobe -a seglcd pwm_bl
settle
udevadm settle

for file in $lcd/message $lcd/blank $lcd/segments_set /dev/seglcd/lcd0 $icon/brightness \
	/sys/class/backlight/backlight/brightness; do
	refused other 1 "$file"
	as member 1 "$file"
done
refused member add $lcd/uevent
refused member 1 $lcd/num_segments

as member timer $icon/trigger
udevadm settle
as member 100 $icon/delay_on
as member none $icon/trigger

as member 0 $lcd/blank
as member 1234 $lcd/digits-clock/message
[ "$(cat $lcd/digits-clock/message)" = 1234 ]

keys=/dev/input/$(basename /sys/class/seglcd/keys/device/input/input*/event*)
su member -c ": <$keys"
su other -c ": <$keys" 2>&1 | grep 'Permission denied'

udevadm info $lcd | grep 'TAGS=.*:systemd:'
udevadm info $lcd | grep "SYSTEMD_ALIAS=$lcd\$"
