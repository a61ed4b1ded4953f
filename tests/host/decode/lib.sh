# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the test sets top
#
# Shared by the tests of seglcd-decode: builds it, and enters a scratch
# directory. SEGLCD_DECODE names another build to test.

. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/tests/lib/tap.sh"

need_packages make gcc libc6-dev libcsv-dev libfdt-dev libuchardet-dev libminizip-dev zlib1g-dev \
	cpp device-tree-compiler
decode=${SEGLCD_DECODE:-$build_dir/decode/seglcd-decode}
[ -n "${SEGLCD_DECODE:-}" ] || make -s -C "$top/scripts/decode" O="$build_dir/decode" >&2

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# shellcheck disable=SC2034 # for the tests
bus='wires CL=0 DI=0 CE=0'
file=capture.vcd

# wave SCRIPT...: write capture.vcd; the commands are those of wave.awk.
wave()
{
	printf '%s\n' "$@" | awk -f "$top/tests/host/decode/wave.awk" >events || fail "bad script"
	events_to_vcd
}

events_to_vcd()
{
	sort -s -n -k 1,1 events | awk '
		BEGIN { print "$timescale 1 ns $end"; time = -2 }
		$1 != time { print (time < 0 ? "$enddefinitions $end\n#" : "#") $1; time = $1 }
		{ sub(/^[^ ]* /, ""); print }' >capture.vcd
}

# as_csv: print capture.vcd as Saleae's Logic 2 exports a capture.
as_csv()
{
	awk 'function row(    i, line) {
		for (i = 1; i <= count; i++)
			line = line "," level[i]
		printf "%.9f%s\n", time / 1e9, line
	}
	/^\$var/ { names = names "," $5; count++ }
	/^#/ { if (rows++) row(); else print "Time [s]" names; time = substr($0, 2) }
	/^[01]w/ { level[substr($0, 3)] = substr($0, 1, 1) }
	END { row() }' capture.vcd
}

# as_session NS: let sigrok-cli sample capture.vcd at that interval, into capture.sr.
as_session()
{
	# The last sample of a capture is not written.
	awk '{ print } /^#/ { time = substr($0, 2) } END { printf "#%.0f\n", time + 10000 }' \
		capture.vcd >longer.vcd
	sigrok-cli -I "vcd:downsample=$1" -i longer.vcd -o capture.sr || fail "sigrok-cli"
}

# tree SOURCE...: write board.dtb. SOURCE goes in the root node, beside &gpio.
tree()
{
	mkdir -p include/dt-bindings/gpio
	printf '#define GPIO_ACTIVE_%s\n' 'HIGH 0' 'LOW 1' >include/dt-bindings/gpio/gpio.h
	printf '%s\n' '/dts-v1/;' '#include <dt-bindings/auxdisplay/seglcd.h>' \
		'/ { gpio: gpio { gpio-controller; #gpio-cells = <2>; };' "$@" '};' |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$top" -I include |
		dtc -q -o board.dtb || fail "bad tree"
}

# display CHIP SOURCE...: a tree with one display, on lines 0 to 2.
display()
{
	chip=$1
	shift
	tree "lcd: display { compatible = \"$chip\";" \
		'cl-gpios = <&gpio 0 0>; di-gpios = <&gpio 1 0>; ce-gpios = <&gpio 2 0>;' "$@" '};'
}

# demo_board NAME: board.dtb from scripts/qemu/boards.
demo_board()
{
	tree '};' "#include <scripts/qemu/boards/$1.dts>" '/ {'
}

# run OPTION...: decode $file into the files out and err, and set $status.
run()
{
	status=0
	"$decode" "$@" "$file" >out 2>err || status=$?
	cat out err
}

# at MARK KEY=VALUE...: the state at that mark has these words.
at()
{
	line=" $(grep "^mark=$1 " out) " mark=$1
	shift
	for word; do
		case $line in
		*" $word "*) ;;
		*) fail "at $mark: wanted $word" ;;
		esac
	done
}

# clean OPTION...: decode, and find no fault.
clean()
{
	run --state "$@"
	same "$status $(cat err)" "0 " "status and messages"
}

# breaks NAMES OPTION...: decode, and find exactly these violations.
breaks()
{
	names=$1
	shift
	run --state "$@"
	at end "violated=$names"
	same "$status" 1 status
	grep -q "^$file:[0-9]*: at [-0-9.]* s: ${names%%,*}: " err || fail "not reported"
}

# trouble TEXT OPTION...: end with status 2 and this message.
trouble()
{
	text=$1
	shift
	run "$@"
	same "$status" 2 status
	grep -qF -e "$text" err || fail "wanted the message: $text"
}
