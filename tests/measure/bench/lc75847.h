/* SPDX-License-Identifier: GPL-2.0-only */
/* What the programs that drive an LC75847 from user space share. It runs at 1/4 duty. */
#ifndef LC75847_H
#define LC75847_H

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#define TRANSFERS	4
#define PAYLOAD_BYTES	16
#define RAM_DIGITS	106

/* These bytes go out most significant bit first, so the address 85h is mirrored. */
static const unsigned char address = 0xa1;
static unsigned char payloads[2][TRANSFERS][PAYLOAD_BYTES];
static int lines;

/* Fills payloads[@which] from a value of the driver's ram attribute. The control bits stay 0. */
static inline void encode(int which, const char *hex)
{
	static const int first_bit[TRANSFERS + 1] = { 0, 108, 212, 316, 420 };

	if (strlen(hex) != RAM_DIGITS || strspn(hex, "0123456789abcdef") != RAM_DIGITS)
		errx(2, "a picture is %d hex digits", RAM_DIGITS);

	for (int dd = 0; dd < TRANSFERS; dd++) {
		for (int i = 0, d = first_bit[dd]; d < first_bit[dd + 1]; i++, d++) {
			const char *byte = &hex[d / 8 * 2L];

			if (strtoul((char []){ byte[0], byte[1], 0 }, NULL, 16) >> d % 8 & 1)
				payloads[which][dd][i / 8] |= 0x80 >> i % 8;
		}
		payloads[which][dd][PAYLOAD_BYTES - 1] |= dd;
	}
}

/* Takes @count lines of the PL061 as outputs. In set(), bit 0 is the line @first. */
static inline void request_lines(unsigned int first, unsigned int count)
{
	struct gpio_v2_line_request request = {
		.offsets = { first, first + 1, first + 2 },
		.num_lines = count,
		.consumer = "bench",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip = open("/dev/gpiochip0", O_RDWR);

	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "/dev/gpiochip0");
	lines = request.fd;
}

static inline void set(unsigned int mask, unsigned int bits)
{
	struct gpio_v2_line_values values = { .bits = bits, .mask = mask };

	if (ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "cannot drive the lines");
}

#endif
