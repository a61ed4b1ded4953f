# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SEGLCD) += seglcd.o

# Data and pure functions
seglcd-y := chips/tables.o chips/layout.o chips/regs.o chips/grid.o
seglcd-y += glass/stream.o glass/text.o user/parse.o

# Core
seglcd-y += board.o core.o device.o glass.o main.o power.o property.o

# Buses
seglcd-y += bus.o bus-gpio.o wait.o
seglcd-$(CONFIG_SPI_MASTER) += bus-spi.o

# Front ends
seglcd-y += chardev.o gpio.o message.o sysfs.o sysfs-ram.o
seglcd-$(CONFIG_COMMON_CLK) += clk.o
seglcd-$(CONFIG_DEBUG_FS) += debugfs.o
seglcd-$(subst m,y,$(CONFIG_LEDS_CLASS)) += leds.o
seglcd-$(CONFIG_PWM) += pwm.o
