// SPDX-License-Identifier: GPL-2.0-only
/*
 * The baseline: an LC75847 at 1/4 duty, driven through the GPIO character
 * device. The lines are requested once and together, DI changes in the call
 * that lowers CL, and nothing waits, since a call outlasts the chip's 160 ns.
 * That makes two calls a bit. With three, DI is set in a call of its own.
 */

#include <stdbool.h>

#include "lc75847.h"
#include "measure.h"

enum { CL = 1, DI = 2, CE = 4 };

static bool three_calls;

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

int main(int argc, char **argv)
{
	if (argc != 4 || !strchr("23o", *argv[1]))
		errx(2, "usage: bitbang 2|3|once PICTURE PICTURE");

	three_calls = *argv[1] == '3';
	encode(0, argv[2]);
	encode(1, argv[3]);
	request_lines(0, 3);
	run(argv[1], send_picture);

	return 0;
}
