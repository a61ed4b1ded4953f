#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What only the debug kernel can see fails a run there.

. "$(dirname "$0")/../lib/host.sh"

# reports FAULT TEXT
reports()
{
	ends 125 "$2" in_guest "modprobe misbehave fault=$1" --kernel debug --module scripts/qemu/modules
}

tap_start
tap_check "KASAN" reports overrun "KASAN: slab-out-of-bounds"
tap_check "kmemleak" reports leak "unreferenced object"
tap_check "ACPI, which would hang it, is refused" ends 1 "needs a kernel with CONFIG_ACPI" \
	in_guest : --kernel debug --acpi dt-bindings/examples/acpi-panel.asl
tap_end
