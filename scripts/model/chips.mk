# SPDX-License-Identifier: GPL-2.0-only
#
# Adds the table of chips, which chips.h declares, to a tool. Include it before
# ../toolkit/tool.mk.

sources += ../model/chips.c
depends += ../model/chips.h ../model/layout.h
generated += chip-table.c
flags += -iquote ../model

%/chip-table.c: ../model/chips.awk ../model/table.awk ../model/chips.txt
	@mkdir -p "$(O)"
	awk -f ../model/chips.awk -f ../model/table.awk ../model/chips.txt >"$@.$$$$" && \
		mv "$@.$$$$" "$@"
