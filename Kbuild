# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree there is no Kconfig, so this file does its work: it turns
# on every part that the kernel can serve. "make CONFIG_SEGLCD_KEYS=n" leaves one out.
seglcd-if = $(if $(filter y m,$(1)),y,n)

export CONFIG_SEGLCD := m
export CONFIG_SEGLCD_BUS_GPIO := y
export CONFIG_SEGLCD_BUS_SPI := $(call seglcd-if,$(CONFIG_SPI_MASTER))
export CONFIG_SEGLCD_TEXT := y
export CONFIG_SEGLCD_CHARDEV := $(CONFIG_SEGLCD_TEXT)
export CONFIG_SEGLCD_LEDS := $(call seglcd-if,$(CONFIG_LEDS_CLASS))
export CONFIG_SEGLCD_KEYS := $(call seglcd-if,$(CONFIG_INPUT))
export CONFIG_SEGLCD_PORT_GPIO := y
export CONFIG_SEGLCD_PORT_PWM := $(call seglcd-if,$(CONFIG_PWM))
export CONFIG_SEGLCD_PORT_CLK := $(call seglcd-if,$(CONFIG_COMMON_CLK))
export CONFIG_SEGLCD_DEBUGFS := $(call seglcd-if,$(CONFIG_DEBUG_FS))

seglcd-parts := BUS_GPIO BUS_SPI TEXT CHARDEV LEDS KEYS PORT_GPIO PORT_PWM PORT_CLK DEBUGFS
subdir-ccflags-y := $(foreach part,$(seglcd-parts), \
	$(if $(filter y,$(CONFIG_SEGLCD_$(part))),-DCONFIG_SEGLCD_$(part)=1))

# <dt-bindings/auxdisplay/seglcd.h> is found from this directory.
subdir-ccflags-y += -I$(src)

obj-m := drivers/auxdisplay/seglcd/
