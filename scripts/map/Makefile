# SPDX-License-Identifier: GPL-2.0-only
#
# Builds seglcd-map, which needs libcsv and uchardet. A static one needs only libc, and
# has no convert. ../toolkit/tool.mk lists the settings.

tool := map
sources := $(wildcard *.c)
depends := $(wildcard convert/*.h)
generated := key-names.c
flags := -iquote .

csv = $(if $(static),,yes)

include ../model/chips.mk
include ../toolkit/import/import.mk
sources += $(if $(static),,$(wildcard convert/*.c))
include ../toolkit/tool.mk

%/key-names.c: list-keys
	@mkdir -p "$(O)"
	./list-keys $(CC) $(CPPFLAGS) $(CFLAGS) >"$@.$$$$" && mv "$@.$$$$" "$@"
