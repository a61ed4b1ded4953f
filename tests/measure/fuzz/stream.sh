# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The stream of the device node. panel.h explains the bytes that make a glass.

glass='\01\03\0\04\02\0-------\07\021\03\027\01\020\062\0124\0146\0230\0232\0334'
seeds "${glass}12:34\r\n1.5°C…\b\t\f" "$glass\033[2J\033[Hab\033[Lx2y1;c\033[Lk" \
	"$glass\033[Ld\033[LD\033[LL\033[LR\033[Ll\033[Lr\033[LI\033[LG0ffff;"
options="$options -max_len=512"
build_pure
