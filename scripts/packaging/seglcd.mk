# SPDX-License-Identifier: GPL-2.0-only
#
# For Buildroot, as package/seglcd/seglcd.mk. It has not been tested.

SEGLCD_SITE = /path/to/seglcd
SEGLCD_SITE_METHOD = local
SEGLCD_LICENSE = GPL-2.0-only
SEGLCD_LICENSE_FILES = LICENSE
SEGLCD_DEPENDENCIES = dtc libcsv minizip-zlib zlib

# MINIMAL does without uchardet, for which Buildroot has no package.
SEGLCD_MAKE_TOOL = $(TARGET_MAKE_ENV) $(MAKE) $(TARGET_CONFIGURE_OPTS) MINIMAL=1 \
	-C $(@D)/scripts/$(tool)

define SEGLCD_BUILD_CMDS
	$(foreach tool,check decode map,$(SEGLCD_MAKE_TOOL)$(sep))
endef

define SEGLCD_INSTALL_TARGET_CMDS
	$(foreach tool,check decode map,\
		$(SEGLCD_MAKE_TOOL) DESTDIR=$(TARGET_DIR) prefix=/usr install$(sep))
	$(INSTALL) -D -m 644 -t $(TARGET_DIR)/usr/lib/udev/rules.d \
		$(@D)/scripts/packaging/tools/60-seglcd.rules
endef

# The kernel compiles its device trees before this package is built. Buildroot reads this
# file even when the package is off.
ifeq ($(BR2_PACKAGE_SEGLCD),y)
define SEGLCD_COPY_HEADER
	$(INSTALL) -D -m 644 -t $(LINUX_DIR)/include/dt-bindings/auxdisplay \
		$(SEGLCD_SITE)/dt-bindings/auxdisplay/seglcd.h
endef
LINUX_PRE_BUILD_HOOKS += SEGLCD_COPY_HEADER
endif

define SEGLCD_USERS
	- - seglcd -1 * - - - users of segment LCDs
endef

$(eval $(kernel-module))
$(eval $(generic-package))
