// SPDX-License-Identifier: GPL-2.0-only
/* Times a key from the fall of DO, as the key scanner notes it, until read() returns its press. */

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <string.h>
#include <unistd.h>

#include "measure.h"

static void await_key(int device, int value)
{
	struct input_event event;

	do {
		if (read(device, &event, sizeof(event)) != sizeof(event))
			err(1, "cannot read an event");
	} while (event.type != EV_KEY || event.value != value);
}

static long long request_ns(void)
{
	int file = open("request_ns", O_RDONLY);
	char text[32] = "";

	if (file < 0 || read(file, text, sizeof(text) - 1) <= 0)
		err(1, "request_ns");
	close(file);

	return strtoll(text, NULL, 10);
}

int main(int argc, char **argv)
{
	static const char key[] = "11";
	long long took[ROUNDS];
	int device, tap;

	if (argc != 3)
		errx(2, "usage: key-latency SCANNER DEVICE");
	if (chdir(argv[1]))
		err(1, "%s", argv[1]);

	tap = open("tap", O_WRONLY);
	device = open(argv[2], O_RDONLY);
	if (tap < 0 || device < 0)
		err(1, "cannot open tap and %s", argv[2]);

	for (int i = 0; i < ROUNDS; i++) {
		if (write(tap, key, strlen(key)) < 0)
			err(1, "tap");
		await_key(device, 1);
		took[i] = now_ns();
		took[i] -= request_ns();
		await_key(device, 0);
	}
	print_median_and_worst(took);

	return 0;
}
