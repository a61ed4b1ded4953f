# SPDX-License-Identifier: GPL-2.0-only
#
# Builds a target that uses the driver's pure files. The script "run" calls this.

top := ../../..
O := $(top)/.build/fuzz/objects
CC := clang
targets := $(basename $(shell grep -l '^build_pure' *.sh))
own := $(targets:%=$(top)/tests/measure/fuzz/%.c)

include $(top)/scripts/shim/objects.mk

$(targets): %: $(O)/tests/measure/fuzz/%.o $(filter-out $(O)/tests/%,$(shim_objects))
	$(CC) $(mode) -o $(top)/.build/fuzz/$@/target $^ -lfdt

.PHONY: $(targets)
