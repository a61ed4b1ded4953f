# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run sets top, dir and corpus
#
# seglcd-decode's readers of a VCD, a CSV and QEMU's trace.

. "$top/tests/host/decode/lib.sh"

# seed FIRST_BYTE SCRIPT...
seed()
{
	byte=$1
	shift
	wave "$@"
	printf %b "\\0$byte" | cat - capture.vcd >"$corpus/seed-$byte"
}

seed 000 "$bus INH=0; ccb 85 1*8 0*120; mark one; set INH=1"
seed 001 "$bus VDD=0 VLCD=0; set VDD=1 VLCD=1; ccb 44 1 0*55; ccb 44 0*55 1"
seed 002 "$bus OSC_EN=1; ccb 44 1 0*44 110; ccb 44 0*27 1*8 100 0*9 1"
seed 004 "$bus; shift 1*4 0*28; latch"
seed 011 "$bus; ccb 42 1 0*55; ccb 43 0*32"
{ printf '\101' && as_csv; } >"$corpus/seed-csv"
seeds '\0001; Sample rate: 2.5 MHz\r\n"Time"; "a""b"; CL; DI; CE\r\nus\r\n-1,5e-3 s; 7; 0; 1,00; X\r\n'
printf '\020%s\nmark one\n' '1@2.3:pl061_set_output /gpio setting output 2 to 1' \
	>"$corpus/seed-qemu"
# shellcheck disable=SC2016 # keywords of a VCD
printf '\041%s\n' 'META x
$timescale 1fs $end $scope module top $end $var wire 4 ! bus [3:0] $end $var reg 1 a CL $end
$var wire 1 b CE $end $var real 1 c v $end $upscope $end $enddefinitions $end
#0 $dumpvars bx1 ! r1.5 c 0a zb $end #7 b10 ! 1a' >"$corpus/seed-vector"

# The tool's messages would drown libFuzzer's.
options="$options -close_fd_mask=2"
(cd "$top/scripts/model" && awk -f chips.awk -f table.awk chips.txt) >"$dir/chip-table.c"
# shellcheck disable=SC2046 # the project's file names hold no spaces
build_tool -Dexit=leave_reader -lfdt -lminizip -iquote scripts/model "$dir/chip-table.c" \
	$(tool_sources decode model toolkit)
