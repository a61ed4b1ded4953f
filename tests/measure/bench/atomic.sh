#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Counts the GPIO calls that are made in atomic context. It needs a kernel that
# keeps track of preemption, which Debian's stock ones do not.

set -eu
cd /sys/class/seglcd/glass
echo 20 >scroll_step_ms
echo "WRITTEN, THEN SCROLLED" >message
echo 20 >refresh_ms
echo timer >/sys/class/leds/glass::fm/trigger
sleep 2
echo display-glass >device/driver/unbind

cd /sys/kernel/debug/gpio-recorder/recorder
echo "@ watched_calls $(cat calls)"
echo "@ atomic_calls $(cat atomic_calls)"
