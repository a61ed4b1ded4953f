# SPDX-License-Identifier: GPL-2.0-only
#
# Builds a target that uses the driver's pure files. The script "run" calls this.

top := ../../..
out := $(top)/.build/fuzz
O := $(out)/objects
CC := clang
targets := $(basename $(shell grep -l '^build_pure' *.sh))
check := $(filter-out %/main.c,$(wildcard $(top)/scripts/check/*.c))
own := $(targets:%=$(top)/tests/measure/fuzz/%.c) $(check)

include $(top)/scripts/shim/objects.mk

common := $(filter-out $(O)/tests/% $(O)/scripts/check/%,$(shim_objects))

$(targets): %: $(O)/tests/measure/fuzz/%.o $(common)
	$(CC) -D_GNU_SOURCE $(mode) -iquote $(top)/scripts/model -o $(out)/$@/target $^ -lfdt

# This target has seglcd-check in it, which needs the toolkit and the model's chips and glass.
tree: $(check:$(top)/%.c=$(O)/%.o) $(wildcard $(top)/scripts/toolkit/*.c)
tree: $(addprefix $(top)/scripts/model/,chips.c dt.c dt-glass.c) $(O)/chip-table.c

$(O)/chip-table.c: $(addprefix $(top)/scripts/model/,chips.awk table.awk chips.txt) | stand-ins
	awk -f $(word 1,$^) -f $(word 2,$^) $(word 3,$^) >$@

.PHONY: $(targets)
.DELETE_ON_ERROR:
