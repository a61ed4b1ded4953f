# SPDX-License-Identifier: GPL-2.0-only
#
# Builds and installs one C tool together with the toolkit. The user may set:
#
#	O=DIR		build there instead of in the checkout's .build
#	CC, CFLAGS, CPPFLAGS, LDFLAGS, LDLIBS, prefix, DESTDIR
#			as usual; LDFLAGS=-static gives one file that needs no library
#	MINIMAL=1	leave out what a static program leaves out, and so need no uchardet
#	GUEST=ARCH	a static program for the test guest, which is arm64 or armhf
#
# The tool's Makefile sets these, and then includes this file:
#
#	tool		the program's name after "seglcd-"
#	sources		its C files
#	generated	C files that its own rules make in O
#	depends		other files that it is made from, besides the headers beside it
#	flags, libs	what it adds to the compiler's and the linker's options
#
# Make splits words at spaces, so these paths are relative. Only O may hold a space.

program := seglcd-$(tool)
O ?= ../../.build/$(tool)$(GUEST:%=-%)
prefix ?= /usr/local
CFLAGS ?= -O2 -g

sources += $(wildcard ../toolkit/*.c)
depends += $(wildcard *.h ../toolkit/*.h) ../../drivers/auxdisplay/seglcd/version.h
flags += -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	 -Wall -Wextra -Wno-unused-parameter -Wmissing-prototypes

ifdef GUEST
triplet := $(if $(filter armhf,$(GUEST)),arm-linux-gnueabihf,aarch64-linux-gnu)
override CC := $(triplet)-gcc
flags += -static -s
ifneq ($(strip $(libs)),)
fetch = $(or $(shell ../toolkit/guest-libraries $(GUEST)),$(error no libraries for $(GUEST)))
sysroot = $(eval sysroot := $$(fetch))$(sysroot)
guest_flags = -idirafter "$(sysroot)/usr/include" -L"$(sysroot)/usr/lib/$(triplet)"
endif
endif

space := $() $()
out := $(subst :,\:,$(subst $(space),\ ,$(O)))
target := $(out)/$(program)

.DEFAULT_GOAL := all
all: $(target)

# This file changes when the compiler or its options do. A checkout that is copied into an
# image builder would otherwise install the host's program.
settings := $(out)/.$(program).settings
depends += $(settings)
$(settings): export SETTINGS = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LDLIBS) $(MINIMAL)
$(settings): FORCE
	@mkdir -p "$(O)"
	@echo "$$SETTINGS" | cmp -s - "$@" || echo "$$SETTINGS" >"$@"

# The program is renamed into place, so that a test never runs half of it.
$(target): $(sources) $(foreach file,$(generated),$(out)/$(file)) $(depends) $(MAKEFILE_LIST)
	@mkdir -p "$(O)"
	$(CC) $(flags) $(guest_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o "$@.$$$$" \
		$(sources) $(generated:%="$(O)/%") $(libs) $(LDLIBS) && mv "$@.$$$$" "$@"

install: all
	install -D -m 755 "$(O)/$(program)" "$(DESTDIR)$(prefix)/bin/$(program)"

clean:
	rm -f "$(O)/$(program)" "$(O)/.$(program).settings" $(generated:%="$(O)/%")

.PHONY: all install clean FORCE
