#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The module and every command report the one version.

. "$(dirname "$0")/../lib/host.sh"

version=$(project_version)

is_a_version()
{
	echo "$version" | grep -Ex '[0-9]+(\.[0-9]+)+'
}

module()
{
	same "$(modinfo -F version "$(scripts/build-module 6.12)")" "$version"
}

# commands FILE...
commands()
{
	for command; do
		same "$("$command" --version)" "${command##*/} $version"
	done
}

need_packages kmod
tools=$(scripts/build-tools)

tap_start
tap_check "version.h holds a version" is_a_version
tap_check "the module reports it" module
tap_check "the commands of a checkout report it" commands scripts/seglcd-overlay \
	"$tools/seglcd-map" "$tools/seglcd-check" "$tools/seglcd-decode"
tap_end
