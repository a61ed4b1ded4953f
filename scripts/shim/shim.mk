# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the driver's pure files for the host. A Makefile sets these, and then
# includes this file:
#
#	top	the top of the checkout, as a relative path
#	O	the directory to build in
#	own	its own files that are written as kernel code, counted from the top
#	mode	more flags for the compiler, such as sanitizers
#
# It links $(shim_objects) with -lfdt.

driver := drivers/auxdisplay/seglcd
in_top = $(patsubst $(top)/%,%,$(wildcard $(addprefix $(top)/,$(1))))

pure := $(call in_top,$(addprefix $(driver)/,chips/*.c glass/*.c tree/*.c user/parse.c))
shim_objects := $(patsubst %.c,$(O)/%.o,$(pure) $(call in_top,scripts/shim/*.c) $(own))

# The kernel's char is unsigned, and its code is not written for -Wsign-compare.
shim_flags := -std=gnu11 -D_GNU_SOURCE -funsigned-char -fno-strict-aliasing -Wall \
	-Wmissing-prototypes -Wno-pointer-sign -Werror=implicit-function-declaration \
	-I$(O)/include -I$(top) -I$(top)/$(driver) -include $(top)/scripts/shim/shim.h

# Each kernel header that is named gets an empty stand-in, but for those that
# the kernel also packages for user space.
packaged := errno input input-event-codes limits map_to_14segment map_to_7segment types
named := $(shell cd $(top) && sed -n 's/^.include <\(\(linux\|kunit\)\/.*\)>.*/\1/p' \
	$(pure) $(own) $(call in_top,$(driver)/*/*.h $(addsuffix *.h,$(sort $(dir $(own))))))
stand_ins := $(addprefix $(O)/include/,$(filter-out $(packaged:%=linux/%.h),$(sort $(named))))

$(stand_ins):
	@mkdir -p $(@D)
	@: >$@

$(O)/%.o: $(top)/%.c $(top)/scripts/shim/shim.mk Makefile | $(stand_ins)
	@mkdir -p $(@D)
	$(CC) $(shim_flags) $(mode) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# For clang-tidy
shim-flags: $(stand_ins)
	@echo $(shim_flags) $(mode)

.PHONY: shim-flags

-include $(shim_objects:.o=.d)
