# SPDX-License-Identifier: GPL-2.0-only
#
# Builds seglcd-decode, which needs libfdt.
#
#	O=DIR		build there instead of in the checkout's .build
#	GUEST=1		a static arm64 program, for the test guest

top := $(abspath ../..)
O ?= $(top)/.build/decode$(if $(GUEST),-guest)
prefix ?= /usr/local
CFLAGS ?= -O2 -g

flags := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wmissing-prototypes

ifdef GUEST
override CC := aarch64-linux-gnu-gcc
sysroot = $(eval sysroot := $(or $(shell ./guest-libfdt),$(error no libfdt for arm64)))$(sysroot)
guest_flags = -static -s -idirafter $(sysroot)/usr/include -L$(sysroot)/usr/lib/aarch64-linux-gnu
endif

all: $(O)/seglcd-decode

# Renamed into place, so that a test never runs half a program.
$(O)/seglcd-decode: $(wildcard *.c *.h) Makefile
	@mkdir -p $(@D)
	$(CC) $(flags) $(guest_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@.$$$$ \
		$(filter %.c,$^) -lfdt && mv $@.$$$$ $@

install: all
	install -D -m 755 $(O)/seglcd-decode "$(DESTDIR)$(prefix)/bin/seglcd-decode"

clean:
	rm -f $(O)/seglcd-decode

.PHONY: all install clean
