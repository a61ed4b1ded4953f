# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SEGLCD) += seglcd.o

# Headers are named from this directory. Before Linux 6.10, src may be relative.
ccflags-y += $(addprefix -I,$(wildcard $(src) $(srctree)/$(src)))

# From the top layer down
seglcd-y := module.o
seglcd-$(CONFIG_SEGLCD_BUS_GPIO) += shared-gpios.o

seglcd-y += user/attribute.o user/parse.o user/picture.o user/settings.o
seglcd-$(CONFIG_SEGLCD_TEXT) += user/field.o
seglcd-$(CONFIG_SEGLCD_CHARDEV) += user/chardev.o
seglcd-$(CONFIG_SEGLCD_LEDS) += user/leds.o
seglcd-$(CONFIG_SEGLCD_KEYS) += user/keys.o chips/keypad.o
seglcd-$(CONFIG_SEGLCD_DEBUGFS) += user/debugfs.o

seglcd-$(CONFIG_SEGLCD_PORT_CLK) += ports/clk.o
seglcd-$(CONFIG_SEGLCD_PORT_GPIO) += ports/gpio.o
seglcd-$(CONFIG_SEGLCD_PORT_PWM) += ports/pwm.o

seglcd-y += core/device.o core/displays.o core/draft.o core/link.o core/power.o core/schedule.o
seglcd-y += core/state.o core/timer.o core/turns.o
seglcd-$(CONFIG_SEGLCD_TEXT) += core/message.o

seglcd-y += tree/claims.o tree/digits.o tree/drive.o tree/glass.o tree/icons.o tree/keymap.o
seglcd-y += tree/pins.o tree/read.o tree/tree.o tree/wiring.o

seglcd-y += glass/words.o
seglcd-$(CONFIG_SEGLCD_TEXT) += glass/arrange.o glass/chars.o glass/draw.o glass/fit.o
seglcd-$(CONFIG_SEGLCD_TEXT) += glass/font.o glass/number.o glass/pen.o glass/place.o
seglcd-$(CONFIG_SEGLCD_CHARDEV) += glass/stream.o

seglcd-y += chips/ccb.o chips/grid.o chips/layout.o chips/regs.o chips/shift.o
seglcd-y += chips/steps.o chips/tables.o

seglcd-y += wire/line.o
seglcd-$(CONFIG_SEGLCD_BUS_GPIO) += wire/gpio.o
seglcd-$(CONFIG_SEGLCD_BUS_SPI) += wire/spi.o wire/spi-gpio.o
