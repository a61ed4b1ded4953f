#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Checks the schemas as the kernel's dt_binding_check does, then validates their
# examples, the example overlays and the demo boards.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"

check_examples()
{
	dt-extract-example "$1" | dt_build example.dtb -Wno-avoid_unnecessary_addr_size &&
		dt_validate example.dtb
}

need_packages yamllint
dt_init
cd "$tmp"
tap_start

for schema in "$dt_schemas"/bindings/auxdisplay/*.yaml; do
	name=${schema##*/}
	tap_check "yamllint: $name" dt_silent yamllint -s -f parsable \
		-c "$dt_kernel/Documentation/devicetree/bindings/.yamllint" "$schema"
	tap_check "meta-schema: $name" dt_silent dt-doc-validate -u "$dt_schemas/bindings" "$schema"
	if grep -q '^examples:' "$schema"; then
		tap_check "examples: $name" check_examples "$schema"
	fi
done

for source in "$top"/dt-bindings/examples/*.dtso "$top"/scripts/qemu/boards/*.dts; do
	tap_check "valid: ${source#"$top"/}" dt_check "$source" tree.dtb
done
tap_end
