// SPDX-License-Identifier: GPL-2.0-only
/*
 * The baseline: an LC75847 at 1/4 duty, driven through the GPIO character
 * device. The lines are requested once and together, DI changes in the call
 * that lowers CL, and nothing waits, since a call outlasts the chip's 160 ns.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>

#include "measure.h"

enum { CL = 1, DI = 2, CE = 4 };

#define TRANSFERS	4
#define PAYLOAD_BYTES	16
#define RAM_DIGITS	106

/* These bytes go out most significant bit first, so the address 85h is mirrored. */
static const unsigned char address = 0xa1;
static unsigned char payloads[2][TRANSFERS][PAYLOAD_BYTES];
static int lines;

/* Fills payloads[@which] from a value of the driver's ram attribute. The control bits stay 0. */
static void encode(int which, const char *hex)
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

/* CL, DI and CE are the PL061's lines 0 to 2. */
static void request_lines(void)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2 },
		.num_lines = 3,
		.consumer = "bench",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	int chip = open("/dev/gpiochip0", O_RDWR);

	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "/dev/gpiochip0");
	lines = request.fd;
}

static void set(unsigned int mask, unsigned int bits)
{
	struct gpio_v2_line_values values = { .bits = bits, .mask = mask };

	if (ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "cannot drive the lines");
}

static void send_bit(bool bit)
{
	static bool di;

	set(bit == di ? CL : CL | DI, bit ? DI : 0);
	set(CL, CL);
	di = bit;
}

static void send_bytes(const unsigned char *bytes, int size)
{
	for (int i = 0; i < 8 * size; i++)
		send_bit(bytes[i / 8] << i % 8 & 0x80);
}

/* CL may rest high. */
static void send_picture(int which)
{
	for (int dd = 0; dd < TRANSFERS; dd++) {
		send_bytes(&address, 1);
		set(CE, CE);
		send_bytes(payloads[which][dd], PAYLOAD_BYTES);
		set(CE, 0);
	}
}

/* The mode "once" sends both pictures, for a trace of the lines. */
int main(int argc, char **argv)
{
	if (argc != 4)
		errx(2, "usage: bitbang time|once PICTURE PICTURE");

	encode(0, argv[2]);
	encode(1, argv[3]);
	request_lines();
	if (strcmp(argv[1], "once") == 0) {
		send_picture(0);
		send_picture(1);
	} else {
		measure(send_picture);
	}

	return 0;
}
