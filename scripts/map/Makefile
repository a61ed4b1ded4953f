# SPDX-License-Identifier: GPL-2.0-only
#
# Builds seglcd-map, which needs only libc. ../toolkit/tool.mk lists the settings.

tool := map
sources := $(wildcard *.c)
generated := key-names.c
flags := -iquote .

include ../model/chips.mk
include ../toolkit/tool.mk

%/key-names.c: list-keys
	@mkdir -p "$(O)"
	./list-keys $(CC) $(CPPFLAGS) $(CFLAGS) >"$@.$$$$" && mv "$@.$$$$" "$@"
