# SPDX-License-Identifier: GPL-2.0-only
#
# Says how the driver's pure files are compiled for the host. A Makefile sets
# these, and then includes this file:
#
#	top	the top of the checkout, as a relative path
#	O	the directory to build in
#	own	its own files that use the shim
#
# It runs $(make_stand_ins), compiles $(shim_sources) with $(shim_flags), and
# links them with -lfdt.

driver := $(top)/drivers/auxdisplay/seglcd
pure := $(addprefix $(driver)/,chips/*.c glass/*.c tree/*.c user/parse.c)
shim_sources := $(wildcard $(pure) $(top)/scripts/shim/*.c) $(own)
shim_headers := $(wildcard $(driver)/*.h $(driver)/*/*.h $(addsuffix *.h,$(sort $(dir $(shim_sources)))))

# The kernel's char is unsigned.
shim_flags = -std=gnu11 -D_GNU_SOURCE -funsigned-char -fno-strict-aliasing -Wall \
	-Wmissing-prototypes -Wno-pointer-sign -Werror=implicit-function-declaration \
	-I"$(O)/include" -I$(top) -I$(driver) -include $(top)/scripts/shim/shim.h

# Each kernel header that is named gets an empty stand-in, except for those that
# the kernel also packages for user space.
packaged := errno input input-event-codes limits map_to_14segment map_to_7segment types
named := $(shell sed -En 's,^.include <((linux|kunit)/.*)>.*,\1,p' $(shim_sources) $(shim_headers))
stand_ins := $(filter-out $(packaged:%=linux/%.h),$(sort $(named)))
make_stand_ins = mkdir -p "$(O)/include" && cd "$(O)/include" && \
	mkdir -p $(sort $(dir $(stand_ins))) && touch -a $(stand_ins)
