# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run sets top, dir and corpus
#
# seglcd-decode's reader of a sigrok session.

. "$top/tests/host/decode/lib.sh"

need_packages sigrok-cli unzip zip
wave "$bus; ccb 44 1 0*55"
as_session 500
unzip -q capture.sr -d members
(cd members && split -b 150 -a 1 --numeric-suffixes=1 logic-1-1 part- &&
	for part in part-*; do mv "$part" "logic-1-${part#part-}"; done &&
	zip -q -0 -X ../stored.zip ./*)
printf '\001' | cat - capture.sr >"$corpus/seed-packed"
printf '\101' | cat - stored.zip >"$corpus/seed-stored"

# The tool's messages would drown libFuzzer's.
options="$options -close_fd_mask=2"
(cd "$top/scripts/model" && awk -f chips.awk -f table.awk chips.txt) >"$dir/chip-table.c"
# shellcheck disable=SC2046 # the project's file names hold no spaces
build_tool -Dexit=leave_reader -lfdt -lminizip -iquote scripts/model "$dir/chip-table.c" \
	$(tool_sources decode model toolkit)
