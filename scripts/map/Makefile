# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map needs no building. The link is relative, so that the installed
# tree also works below DESTDIR.

prefix ?= /usr/local

mapdir := share/seglcd/map

all:

install:
	install -d "$(DESTDIR)$(prefix)/bin" "$(DESTDIR)$(prefix)/$(mapdir)"
	install -m 644 *.awk *.sh "$(DESTDIR)$(prefix)/$(mapdir)"
	install -m 755 seglcd-map "$(DESTDIR)$(prefix)/$(mapdir)"
	ln -sf ../$(mapdir)/seglcd-map "$(DESTDIR)$(prefix)/bin/seglcd-map"

.PHONY: all install
