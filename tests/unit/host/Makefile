# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the suites of tests/unit, and those here that need the shim, into one
# program for the host. tests/unit/run calls this.

top := ../../..
O ?= $(top)/.build/unit
own := $(wildcard $(top)/tests/unit/*.c $(top)/tests/unit/host/*.c)
sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all
mode := -g1 $(sanitize) -include $(top)/tests/unit/host/kunit.h

all: $(O)/unit

include $(top)/scripts/shim/objects.mk

model := $(top)/scripts/model
columns := chip duty address evidence pins supplies ports-of-p oscillator key-pin \
	   last-pin bits lengths

$(O)/chip-rows.c: $(model)/chips.awk $(model)/chips.txt Makefile
	@mkdir -p $(@D)
	awk -f $< -v columns='$(columns)' $(model)/chips.txt >$@.rows
	{ echo 'const char *const chip_rows[] = {'; sed 's/.*/"&",/' $@.rows; echo '0 };'; } >$@

$(O)/unit: $(shim_objects) $(O)/chip-rows.c
	$(CC) $(sanitize) $(LDFLAGS) -o $@ $^ -lfdt

.PHONY: all
