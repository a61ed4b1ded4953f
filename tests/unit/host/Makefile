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

$(O)/unit: $(shim_objects)
	$(CC) $(sanitize) $(LDFLAGS) -o $@ $^ -lfdt

.PHONY: all
