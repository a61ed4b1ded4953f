# SPDX-License-Identifier: GPL-2.0-only
#
# Adds the reader of glass, which dt-glass.h declares, to a tool. Include it
# before ../toolkit/tool.mk.

sources += ../model/dt.c ../model/dt-glass.c
depends += ../model/dt.h ../model/dt-glass.h
libs += -lfdt
