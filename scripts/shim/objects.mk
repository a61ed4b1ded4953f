# SPDX-License-Identifier: GPL-2.0-only
#
# Adds to shim.mk the rules for $(shim_objects), which are compiled one by one
# with the further flags in $(mode). The files in $(own) must start with $(top).

include $(top)/scripts/shim/shim.mk

shim_objects := $(patsubst $(top)/%.c,$(O)/%.o,$(shim_sources))

$(O)/%.o: $(top)/%.c $(MAKEFILE_LIST) | stand-ins
	@mkdir -p $(@D)
	$(CC) $(shim_flags) $(mode) -MMD -MP -c -o $@ $<

stand-ins:
	@$(make_stand_ins)

# For clang-tidy
flags: stand-ins
	@echo $(shim_flags) $(mode)

.PHONY: stand-ins flags

-include $(shim_objects:.o=.d)
