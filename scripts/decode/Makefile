# SPDX-License-Identifier: GPL-2.0-only
#
# Builds seglcd-decode, which needs libfdt and zlib. ../toolkit/tool.mk lists the options.

tool := decode
sources := $(wildcard *.c)
libs := -lz

include ../model/model.mk
include ../toolkit/tool.mk
