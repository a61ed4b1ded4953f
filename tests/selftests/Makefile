# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree, set this to a kernel's tools/testing/selftests.
SELFTESTS ?= $(firstword $(dir $(wildcard ../lib.mk ../../lib.mk ../../../lib.mk)))

CFLAGS += -O2 -Wall -Wextra

TEST_PROGS := $(filter-out lib% tap.sh,$(wildcard *.sh))
# In a kernel tree, tap.sh lies beside the tests.
TEST_FILES := $(wildcard lib*.sh *.awk *.txt tap.sh ../lib/tap.sh)
TEST_GEN_FILES := $(basename $(wildcard *.c))

include $(SELFTESTS)/lib.mk
