# SPDX-License-Identifier: GPL-2.0-only
#
# Builds seglcd-check, which needs libfdt. The options are in ../toolkit/tool.mk.

tool := check
top := ../..
own := $(wildcard *.c)
include ../shim/shim.mk

sources := ../model/dt.c ../model/dt-glass.c
depends := ../model/dt.h

# These and the toolkit are compiled without the shim, so the rest is linked into one object first.
libs = "$(O)/$(program).o" -lfdt
include ../model/chips.mk
include ../toolkit/tool.mk

$(target): $(target).o

$(target).o: $(shim_sources) $(shim_headers) $(depends) $(MAKEFILE_LIST)
	@$(make_stand_ins)
	$(CC) $(shim_flags) $(guest_flags) $(CPPFLAGS) $(CFLAGS) -r -o "$@.$$$$" $(shim_sources) && \
		mv "$@.$$$$" "$@"

clean: clean-object

clean-object:
	rm -f "$(O)/$(program).o"

.PHONY: clean-object
