# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # common.sh is sourced first
#
# Recent kernels refuse Debian 12's dt-schema as too old. The one in
# trixie-backports is unpacked with its own Python and C library instead.

fetch_dtschema()
{
	progress "Fetching a newer dt-schema (once)"
	archive_open trixie+trixie-backports "$(dpkg --print-architecture)"
	root=$1/root
	archive_unpack_all "$root" dt-schema
	loader=$(find "$root/usr/lib" -type f -name 'ld-linux*')
	mkdir "$1/bin"
	for tool in "$root"/usr/bin/dt-*; do
		cat >"$1/bin/${tool##*/}" <<-EOF
		#!/bin/sh
		PYTHONHOME='$root/usr' PYTHONPATH='$root/usr/lib/python3/dist-packages' \\
		exec '$loader' --library-path '${loader%/*}' '$root/usr/bin/python3' -s '$tool' "\$@"
		EOF
		chmod +x "$1/bin/${tool##*/}"
	done
}

use_new_dtschema()
{
	cached "$cache_dir/dtschema" fetch_dtschema "$cache_dir/dtschema"
	PATH=$cache_dir/dtschema/bin:$PATH
}
