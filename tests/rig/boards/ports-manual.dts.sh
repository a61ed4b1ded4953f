#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the first board of Documentation/ports.md, wired to the recorder.

echo '#include "recorder.dtsi"'
echo '/ {'
sed '1,/^```dts/d; /^```/,$d; s/&gpio /\&rec /' "$(dirname "$0")/../../../Documentation/ports.md"
echo '};'
