// SPDX-License-Identifier: GPL-2.0-only
/*
 * The baseline: an LC75847 at 1/4 duty, driven through the GPIO character
 * device. The lines are requested once and together, DI changes in the call
 * that lowers CL, and nothing waits, since a call outlasts the chip's 160 ns.
 * That makes two calls a bit. With three, DI is set in a call of its own.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>

#include "measure.h"

#define ADDRESS		0x85
#define TRANSFERS	4
#define PAYLOAD_BITS	128
#define RAM_BYTES	53

enum { CL = 1, DI = 2, CE = 4 };

static unsigned char pictures[2][RAM_BYTES];
static bool three_calls;
static int lines;

static void set(unsigned int mask, unsigned int bits)
{
	struct gpio_v2_line_values values = { .bits = bits, .mask = mask };

	if (ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "cannot drive the lines");
}

static void send_bit(bool bit)
{
	static bool di;

	if (three_calls) {
		set(CL, 0);
		set(DI, bit ? DI : 0);
	} else {
		set(bit == di ? CL : CL | DI, bit ? DI : 0);
	}
	set(CL, CL);
	di = bit;
}

static void send_picture(int which)
{
	static const int first_bit[TRANSFERS + 1] = { 0, 108, 212, 316, 420 };

	for (int dd = 0; dd < TRANSFERS; dd++) {
		for (int i = 0; i < 8; i++)
			send_bit(ADDRESS >> i & 1);

		/* CL may rest high. The control bits are all 0. */
		set(CE, CE);
		for (int i = 0, d = first_bit[dd]; i < PAYLOAD_BITS - 2; i++, d++)
			send_bit(d < first_bit[dd + 1] && (pictures[which][d / 8] >> d % 8 & 1));
		send_bit(dd & 2);
		send_bit(dd & 1);
		set(CE, 0);
	}
}

static void read_picture(const char *hex, unsigned char *ram)
{
	const size_t digits = 2 * sizeof(*pictures);

	if (strlen(hex) != digits || strspn(hex, "0123456789abcdef") != digits)
		errx(2, "a picture is %zu hex digits", digits);

	for (; *hex; hex += 2)
		*ram++ = strtoul((char []){ hex[0], hex[1], 0 }, NULL, 16);
}

int main(int argc, char **argv)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2 },
		.num_lines = 3,
		.consumer = "bitbang",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip;

	if (argc != 5 || !strchr("23o", *argv[2]))
		errx(2, "usage: bitbang GPIOCHIP 2|3|once PICTURE PICTURE");

	three_calls = *argv[2] == '3';
	read_picture(argv[3], pictures[0]);
	read_picture(argv[4], pictures[1]);

	chip = open(argv[1], O_RDWR);
	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "%s", argv[1]);
	lines = request.fd;

	if (*argv[2] == 'o') {
		send_picture(0);
		send_picture(1);
	} else {
		measure(send_picture);
	}

	return 0;
}
