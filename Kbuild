# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree there is no Kconfig to select the driver, and
# <dt-bindings/auxdisplay/seglcd.h> is found from this directory.
export CONFIG_SEGLCD := m
subdir-ccflags-y := -I$(src)

obj-m := drivers/auxdisplay/seglcd/
