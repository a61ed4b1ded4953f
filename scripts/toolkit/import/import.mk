# SPDX-License-Identifier: GPL-2.0-only
#
# Adds the readers of import.h to a tool. Include it before ../toolkit/tool.mk.
#
# A static program cannot load iconv's modules, so it reads only UTF-8 and has no use for
# uchardet. A tool that needs no CSV in a static program sets csv to $(if $(static),,yes).

static = $(GUEST)$(MINIMAL)$(filter -static,$(LDFLAGS))
csv ?= yes

sources += ../toolkit/import/encoding.c $(if $(csv),../toolkit/import/csv.c)
depends += ../toolkit/import/import.h
flags += $(if $(static),-DSTATIC_PROGRAM)
libs += $(if $(csv),-lcsv)$(if $(static),, -luchardet)
