#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The part of tests/system/recipes.sh that runs in the guest. systemd is the first
# process of a PID namespace, so its power-off ends only that.

set -eu
clock=/sys/class/seglcd/lcd0/digits-clock/message

# record STEP: keep the recording so far for the host's chip model.
record()
{
	cat /sys/kernel/debug/gpio-recorder/recorder/vcd >"/out/$1.vcd"
}

# Runs a command on the system that systemd manages.
inside()
{
	nsenter -t "$systemd" -m -p -r -w -- "$@"
}

# await COMMAND...
await()
{
	for _ in $(seq 600); do
		! "$@" >/dev/null 2>&1 || return 0
		usleep 200000
	done
	echo "in vain: $*"
	inside /bin/journalctl --no-pager -n 40
	exit 1
}

service_is()
{
	[ "$(inside /bin/systemctl is-active lcd-clock)" = "$1" ]
}

mkdir /system
mount -t tmpfs -o mode=755 tmpfs /system
cd /system
mkdir -p dev proc sys run tmp /var/tmp /usr/local/bin /usr/lib/systemd
for dir in bin etc lib sbin usr var; do
	mkdir $dir
	mount --bind /$dir $dir
done
mount -t sysfs sysfs sys

/recipes/count
record c

# This is where the manual puts the files. On Debian, /lib and /usr/lib are one.
chmod +x /recipes/lcd-clock /recipes/last-words
cp /recipes/lcd-clock usr/local/bin
cp /recipes/lcd-clock.service etc/systemd/system
ln -s ../../../lib/systemd/system-shutdown usr/lib/systemd/system-shutdown
cp /recipes/last-words usr/lib/systemd/system-shutdown/
cp /60-seglcd.rules lib/udev/rules.d
echo root:x:0:0::/:/bin/sh >etc/passwd
printf 'root:x:0:\nseglcd:x:900:\n' >etc/group
echo 0123456789abcdef0123456789abcdef >etc/machine-id

# To save time, the system boots no further than udev and the journal.
cat >etc/systemd/system/sysinit.target <<END
[Unit]
Wants=systemd-udevd.service systemd-journald.service
END
rm -r lib/systemd/system/sysinit.target.wants lib/systemd/system-generators
cat >etc/systemd/system/basic.target <<END
[Unit]
Requires=sysinit.target
END

date -s 10:20:00 >/dev/null

# systemd hangs up its console when it powers off, so it must not have the guest's.
mount -t devtmpfs devtmpfs dev
mount --bind /dev/null dev/console
container=other setsid unshare -mpf sh -c 'mount --move . / &&
	exec chroot . /lib/systemd/systemd --unit=basic.target' </dev/null >/dev/null 2>&1 &
await pidof systemd
systemd=$(pidof systemd)
await inside /bin/systemctl is-active systemd-udevd
echo add >/sys/class/seglcd/lcd0/uevent
await inside /bin/systemctl is-active dev-seglcd-lcd0.device

inside /bin/systemctl enable --now lcd-clock
await grep -q 10:2 $clock
uid=$(awk '$1 == "Uid:" { print $2 }' "/proc/$(pidof lcd-clock)/status")
[ "$uid" -gt 0 ]

echo display >/sys/bus/platform/drivers/seglcd/unbind
await service_is inactive
echo display >/sys/bus/platform/drivers/seglcd/bind
await grep -q 10:2 $clock
record service

inside /bin/systemctl start --no-block poweroff.target
await test ! -e "/proc/$systemd"
record off
