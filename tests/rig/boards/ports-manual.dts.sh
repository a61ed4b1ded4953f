#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the first two boards of Documentation/ports.md, wired to the recorder.

echo '#include "recorder.dtsi"'
echo '/ {'
awk '/^```/ { on = /^```dts/ && ++count <= 2; next } on { sub(/&gpio /, "\\&rec "); print }' \
	"$(dirname "$0")/../../../Documentation/ports.md"
echo '};'
