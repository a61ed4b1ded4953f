# SPDX-License-Identifier: GPL-2.0-only
#
# Builds seglcd-decode, which needs libfdt, minizip, libcsv and uchardet.
# ../toolkit/tool.mk lists the options.

tool := decode
sources := $(wildcard *.c)
libs := -lminizip -lz

include ../model/model.mk
include ../toolkit/import/import.mk
include ../toolkit/tool.mk
