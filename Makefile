# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
BOARD = lc75847
KERNEL = 6.12
SHARE =
PACKAGES =

# make would expand a $ in these, both in a recipe and on exporting them.
unexport MESSAGE SHARE
demo preview: export SEGLCD_MESSAGE := $(value MESSAGE)
demo shell: export SEGLCD_SHARE := $(value SHARE)
guest = --kernel "$(KERNEL)" --board "$(BOARD)" --share "$$SEGLCD_SHARE" --packages "$(PACKAGES)"

# Kbuild splits a path at its spaces and hands it to the shell unquoted, so it could write outside
# the checkout. This command fails for such a path, as need_plain_path does in the scripts.
plain_path = for path in "$$(pwd -P)" "$(KDIR)"; do \
	test -z "$$(echo "$$path" | LC_ALL=C tr -d '[:alnum:]/._+~@\200-\377-')" || { \
	echo "The kernel's build system cannot work in \"$$path\"," \
		"since that path has a space or punctuation in it." >&2; exit 1; }; done

.PHONY: lint preview compile_commands.json
.PHONY: all install clean tools demo shell unit test test-all bench coverage mutants deb help

all:
	@$(plain_path)
	@test -d "$(KDIR)" || { echo "There are no kernel headers in $(KDIR):" \
		"install them, or set KDIR. 'make demo' needs none." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

install: all
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules_install
	@# Without a System.map, as in a headers package, Kbuild skips depmod.
	@test -n "$(INSTALL_MOD_PATH)" || PATH="$$PATH:/usr/sbin:/sbin" depmod \
		"$$(PATH="$$PATH:/usr/sbin:/sbin" modinfo -F vermagic \
		drivers/auxdisplay/seglcd/seglcd.ko | cut -d ' ' -f 1)"

clean:
	rm -rf .build compile_commands.json
	@if test -d "$(KDIR)" && ($(plain_path)) 2>/dev/null; then \
		$(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi

tools:
	@scripts/build-tools

demo:
	@scripts/demo $(guest) --message "$$SEGLCD_MESSAGE"

shell:
	@scripts/shell $(guest)

preview:
	@scripts/preview --board "$(BOARD)" --message "$$SEGLCD_MESSAGE"

unit:
	@tests/unit/run

test:
	@tests/run

test-all:
	@tests/run --all

lint:
	@tests/run lint

compile_commands.json:
	@scripts/compile-commands --kernel "$(KERNEL)"

bench coverage mutants:
	@$(plain_path)
	@tests/measure/$@/run

deb:
	@scripts/packaging/build-debs

help:
	@echo 'make            build seglcd.ko for the running kernel, or for KDIR='
	@echo 'make install    install it'
	@echo 'make clean      remove all build output'
	@echo 'make tools      build the C tools into .build/tools'
	@echo 'make deb        build the DKMS and tools packages'
	@echo 'make demo       draw a display in QEMU; takes MESSAGE='
	@echo 'make shell      a prompt in QEMU, with the glass drawn live'
	@echo '                both take BOARD=, KERNEL=, SHARE=DIR and PACKAGES="python3 ..."'
	@echo 'make preview    check BOARD= and draw MESSAGE= on it, without a boot'
	@echo 'make unit       the unit tests, on the host and in seconds'
	@echo 'make test       the quick tests: selftests on Linux 6.12, host tests, linters'
	@echo 'make test-all   those, the slow tests, and the selftests on more kernels'
	@echo 'make lint       all the linters'
	@echo 'make bench      measure what an update costs'
	@echo 'make coverage   measure the line coverage of the driver'
	@echo 'make mutants    plant faults in the driver and see the tests catch them'
	@echo 'make compile_commands.json   tell an editor how each C file is compiled'
