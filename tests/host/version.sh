#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The module, the packages and every command in them report the one version.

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

# The version of a package that is built from git has the commit's time added.
packages()
{
	CFLAGS=-O0 scripts/packaging/build-debs "$tmp/debs" >"$tmp/built" || fail "the build failed"
	same "$(wc -l <"$tmp/built")" 2 "packages"
	while read -r package; do
		same "$(dpkg-deb -f "$package" Version | sed 's/+git[0-9]*$//')" "$version" "$package"
		dpkg-deb -x "$package" "$tmp/root"
	done <"$tmp/built"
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
tap_check "the packages have it" packages
tap_check "the commands in the packages report it" commands "$tmp"/root/usr/bin/*
tap_end
