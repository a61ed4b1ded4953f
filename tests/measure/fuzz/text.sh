# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The placing of messages. panel.h explains the bytes that make a glass.

for glass in '\0\03\0\04\02\0-------' '\0\07\021\03\027\01\020\062\0124\0146\0230\0232\0334'; do
	seeds "${glass}09:05" "${glass}1FM 87.5" "${glass}012 34" "${glass}2-1234.56789℃" \
		"${glass}0Привет, Ωmega… \0342\0200\0234é e\0314\0201 \0377"
done
options="$options -max_len=256"
build_pure
