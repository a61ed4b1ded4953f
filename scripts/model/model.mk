# SPDX-License-Identifier: GPL-2.0-only
#
# Adds the chip model to a tool. Include it before ../toolkit/tool.mk.

include ../model/chips.mk

sources := $(sort $(sources) $(wildcard ../model/*.c))
depends += $(wildcard ../model/*)
libs += -lfdt
