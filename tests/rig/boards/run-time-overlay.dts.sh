#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A board without a display, whose recorder stands for a Raspberry Pi's header,
# and a loader that holds the example overlay.

set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
overlay=$(mktemp)
trap 'rm -f "$overlay"' EXIT
"$top/scripts/seglcd-overlay" --no-check -o "$overlay" "$top/dt-bindings/examples/rpi-gpio.dtso"
# dtoverlay too keeps an overlay's labels private. The kernel would never free them.
fdtput -r "$overlay" /__symbols__

cat <<END
#include <tests/rig/boards/recorder.dtsi>

/ {
	__symbols__ {
		gpio = &rec;
	};

	loader {
		compatible = "seglcd,overlay-loader";
		/* A node has a phandle, which the overlay needs, only if something refers to it. */
		header = <&rec>;
		overlay = [$(od -An -v -tx1 "$overlay")];
	};
};
END
