# SPDX-License-Identifier: GPL-2.0-only
#
# "make -C scripts/font" draws Documentation/font.svg with the driver's own code.
#
#	SVG=FILE	write that file instead
#	ALL=1		add small letters, signs, and starbursts that lack diagonals

top := ../..
O ?= $(top)/.build/font
SVG ?= $(top)/Documentation/font.svg
own := $(top)/scripts/font/sheet.c

all: $(O)/sheet
	$< $(if $(ALL),all) >"$(SVG)"

include $(top)/scripts/shim/objects.mk

$(O)/sheet: $(shim_objects)
	$(CC) $(LDFLAGS) -o $@ $^ -lfdt

.PHONY: all
