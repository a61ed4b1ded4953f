# SPDX-License-Identifier: GPL-2.0-only
#
# For Yocto. It has not been tested. A recipe of device trees that depends on this one finds
# the header in ${STAGING_INCDIR}.

SUMMARY = "Driver and tools for segment LCD chips"
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://LICENSE;md5=b234ee4d69f5fce4486a80fdaf4a4263"

inherit module externalsrc useradd
EXTERNALSRC = "/path/to/seglcd"
EXTERNALSRC_BUILD = "${EXTERNALSRC}"
# seglcd-decode would also need libcsv, minizip and zlib. Without MINIMAL, seglcd-map needs
# libcsv and uchardet.
DEPENDS += "dtc"
EXTRA_OEMAKE += "KDIR=${STAGING_KERNEL_DIR} INSTALL_MOD_PATH=${D}"
MODULES_INSTALL_TARGET = "install"

do_install:append() {
	for tool in check map; do
		make -C ${S}/scripts/$tool O=${WORKDIR}/$tool CC="${CC}" CFLAGS="${TARGET_CFLAGS}" \
			LDFLAGS="${TARGET_LDFLAGS}" MINIMAL=1 DESTDIR=${D} prefix=${prefix} install
	done
	install -D -m 644 -t ${D}${nonarch_base_libdir}/udev/rules.d \
		${S}/scripts/packaging/tools/60-seglcd.rules
	install -D -m 644 -t ${D}${includedir}/dt-bindings/auxdisplay \
		${S}/dt-bindings/auxdisplay/seglcd.h
}

PACKAGES =+ "${PN}-tools"
FILES:${PN}-tools = "${bindir} ${nonarch_base_libdir}/udev"
USERADD_PACKAGES = "${PN}-tools"
GROUPADD_PARAM:${PN}-tools = "--system seglcd"
