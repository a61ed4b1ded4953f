# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run sets top, dir and corpus
#
# seglcd-decode's reader of an analyser's CSV.

. "$top/tests/host/decode/lib.sh"

wave "$bus INH=1; ccb 44 1 0*55"
{ printf '\101' && as_csv; } >"$corpus/seed-write"
wave "$bus; shift 1*4 0*28; latch"
{ printf '\004' && as_csv | iconv -t UTF-16; } >"$corpus/seed-utf-16"
seeds '\0001; Sample rate: 2.5 MHz\r\n"Time(us)"; "a""b"; CL; DI; CE\r\n-1,5e-3; 7; 0; 1,00; X\r\n'

(cd "$top/scripts/model" && awk -f chips.awk -f table.awk chips.txt) >"$dir/chip-table.c"
# shellcheck disable=SC2046 # the project's file names hold no spaces
build_tool -lfdt -lz -iquote scripts/model "$dir/chip-table.c" $(tool_sources decode model toolkit)
