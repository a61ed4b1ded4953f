// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: raise-gpio /dev/gpiochipN LINE
 *
 * Claims LINE as a high output. Unlike a write to its value in sysfs, this can
 * report the driver's error on every kernel.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	struct gpio_v2_line_request request = {
		.num_lines = 1,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.config.num_attrs = 1,
		.config.attrs[0].mask = 1,
		.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
		.config.attrs[0].attr.values = 1,
	};
	int chip;

	if (argc != 3)
		errx(2, "give a GPIO chip's node and a line");

	request.offsets[0] = strtoul(argv[2], NULL, 10);
	chip = open(argv[1], O_RDWR);
	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "%s", argv[1]);

	return 0;
}
