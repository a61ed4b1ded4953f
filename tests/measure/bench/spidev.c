// SPDX-License-Identifier: GPL-2.0-only
/* The baseline on SPI: an LC75847 through spidev, with CE on the GPIO character device. */

#include <unistd.h>

#include "lc75847.h"
#include "measure.h"

#define CE_LINE	2

static int spi;

static void send_bytes(const unsigned char *bytes, ssize_t size)
{
	if (write(spi, bytes, size) != size)
		err(1, "cannot send");
}

static void send_picture(int which)
{
	for (int dd = 0; dd < TRANSFERS; dd++) {
		send_bytes(&address, 1);
		set(1, 1);
		send_bytes(payloads[which][dd], PAYLOAD_BYTES);
		set(1, 0);
	}
}

int main(int argc, char **argv)
{
	if (argc != 5)
		errx(2, "usage: spidev DEVICE time|once PICTURE PICTURE");

	encode(0, argv[3]);
	encode(1, argv[4]);
	request_lines(CE_LINE, 1);
	spi = open(argv[1], O_WRONLY);
	if (spi < 0)
		err(1, "%s", argv[1]);
	run(argv[2], send_picture);

	return 0;
}
