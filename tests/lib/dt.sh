# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # common.sh is sourced first
#
# Compiles device-tree fragments and validates them against the schemas. Source
# host.sh first, then call dt_init once.

# The kernel's bindings that the examples use beside ours.
dt_kernel_schemas='
clock/fixed-clock.yaml
clock/gpio-gate-clock.yaml
leds/backlight/pwm-backlight.yaml
leds/leds-gpio.yaml
leds/leds-pwm.yaml
regulator/fixed-regulator.yaml
spi/spi-gpio.yaml
vendor-prefixes.yaml'

# dt_copy_schema DIR NAME: copy a binding of the kernel and all it refers to.
dt_copy_schema()
(
	from=$dt_kernel/Documentation/devicetree/bindings/$2
	# What the kernel lacks is one of dt-schema's own.
	[ -e "$from" ] && [ ! -e "$1/$2" ] || exit 0
	install -D -m 644 "$from" "$1/$2"
	dt_copy_references "$1" "$2"
)

dt_copy_references()
{
	# shellcheck disable=SC2016 # a keyword of the schemas
	sed -n 's/.*$ref: *"\{0,1\}\([^ #"]*\.yaml\).*/\1/p' "$1/$2" | sort -u |
		while read -r ref; do
			case $ref in
			/schemas/*) dt_copy_schema "$1" "${ref#/schemas/}" ;;
			*) dt_copy_schema "$1" "$(dirname "$2")/$ref" ;;
			esac
		done
}

# All 4,000 of the kernel's bindings would take minutes to process.
dt_process_schemas()
{
	mkdir -p "$1/bindings/auxdisplay"
	cp "$top"/dt-bindings/auxdisplay/*.yaml "$1/bindings/auxdisplay" || return
	for schema in "$1"/bindings/auxdisplay/*.yaml; do
		dt_copy_references "$1/bindings" "auxdisplay/${schema##*/}" || return
	done
	for schema in $dt_kernel_schemas; do
		dt_copy_schema "$1/bindings" "$schema" || return
	done
	# It only warns about a schema that it has to leave out.
	dt_silent dt-mk-schema -j -o "$1/processed.json" "$1/bindings"
}

# dt_silent COMMAND...: fail if COMMAND does, or if it prints anything.
dt_silent()
(
	status=0
	output=$("$@" 2>&1) || status=1
	[ -z "$output" ] || printf '%s\n' "$output"
	[ -z "$output" ] && [ $status -eq 0 ]
)

# seglcd-overlay builds seglcd-check if it has to. That may print progress, which
# dt_silent would take for a complaint, so it is done beforehand.
dt_build_check()
{
	"$top/scripts/check/build" >/dev/null || exit 1
}

# Sets dt_kernel, a kernel's source tree, and dt_schemas, which holds bindings/.
dt_init()
{
	need_packages cpp device-tree-compiler dt-schema
	dt_build_check
	dt_kernel=$("$top/scripts/kernel" --source 6.12) || exit 1
	dt_schemas=$build_dir/schemas/$(cat "$top"/dt-bindings/auxdisplay/*.yaml \
		"$top"/tests/lib/dt*.sh "$dt_kernel/Makefile" | cksum | tr ' ' -)
	cached "$dt_schemas" dt_process_schemas "$dt_schemas" || exit 1
}

# dt_build DTB [DTC_OPTION...]: compile standard input. Warnings are errors.
dt_build()
(
	dtb=$1
	shift
	cat >"$dtb.dts"
	dt_silent cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$top" \
		-I "$dt_kernel/include" -o "$dtb.tmp" "$dtb.dts" &&
		dt_silent dtc -I dts -O dtb "$@" -o "$dtb" "$dtb.tmp"
)

dt_board()
{
	printf '/dts-v1/;\n#include <tests/lib/dt-board.dtsi>\n'
}

# dt_display COMPATIBLE: open a display's node; the caller closes it.
dt_display()
{
	printf '%s\n' "lcd: display { compatible = \"$1\";" \
		'cl-gpios = <&gpio 0 0>; di-gpios = <&gpio 1 0>; ce-gpios = <&gpio 2 0>;'
}

# dt_complete FILE COMPATIBLE: print a whole tree around the fragment in FILE.
dt_complete()
{
	dt_board
	if grep -Eq '^(/ *|&[^ ]* *)\{' "$1"; then
		sed '/^\/dts-v1\/;/d' "$1"
	elif grep -Eq '(^|[[:space:]{])compatible *=' "$1"; then
		printf '/ {\n%s\n};\n' "$(cat "$1")"
	else
		printf '/ {\n%s\n%s\n};\n};\n' "$(dt_display "$2")" "$(cat "$1")"
	fi
}

# dt_compile FILE DTB [COMPATIBLE]
#
# FILE is put on dt-board.dtsi, and may be an overlay, top-level source, nodes
# for the root node, or the inside of a display's node. That display is a
# COMPATIBLE, by default an LC75847. Files named DTB.* are left behind.
dt_compile()
{
	cat -- "$1" >/dev/null || return
	if grep -q '^/plugin/;' "$1"; then
		dt_board | dt_build "$2.base" -@ &&
			KDIR=$dt_kernel dt_silent "$top/scripts/seglcd-overlay" \
				-b "$2.base" -o "$2" "$1"
	else
		dt_complete "$1" "${3:-onnn,lc75847}" | dt_build "$2"
	fi
}

# dt_complaints DTB...: what the schemas object to. The name of a DTB must end
# in .dtb. A compatible that no schema knows counts, except the root node's
# and that of the tests' own recorder.
dt_complaints()
{
	{ dt-validate -m -s "$dt_schemas/processed.json" "$@" 2>&1 || echo "dt-validate failed"; } |
		sed -e '/: \/: failed to match any schema/d' \
			-e "/failed to match any schema with compatible: \['seglcd,gpio-recorder'\]/d"
}

# dt_validate DTB...: print the complaints, and fail if there are any.
dt_validate()
{
	# dt-validate passes over a file that is not there.
	ls -- "$@" >/dev/null && dt_silent dt_complaints "$@"
}

# dt_check FILE DTB [COMPATIBLE]: both of the above.
dt_check()
{
	dt_compile "$@" && dt_validate "$2"
}

# dt_validate_all DIR: validate DIR/*.dtb in one run, which is much faster than
# one each. dt_complaints_about DTB then prints the share of one of them.
dt_validate_all()
{
	dt_complaints "$1"/*.dtb >"$1/complaints"
	! grep -e '^Traceback' -e '^dt-validate failed' "$1/complaints"
}

dt_complaints_about()
{
	[ -e "$1" ] || echo "$1 was not compiled"
	awk -v dtb="$1:" '/^[^ \t]/ { mine = index($0, dtb) == 1 } mine' "${1%/*}/complaints"
}
