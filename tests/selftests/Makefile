# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree, set this to a kernel's tools/testing/selftests.
SELFTESTS ?= $(firstword $(dir $(wildcard ../lib.mk ../../lib.mk ../../../lib.mk)))

CFLAGS += -O2 -Wall -Wextra

TEST_PROGS := $(filter-out lib%,$(wildcard *.sh))
TEST_FILES := $(wildcard lib*.sh *.awk *.txt)
TEST_GEN_FILES := $(basename $(wildcard *.c))

include $(SELFTESTS)/lib.mk
