// SPDX-License-Identifier: GPL-2.0-only
/*
 * Times the write() of two values in turn, to files that are kept open. With a pause,
 * each write is timed alone, and comes at another moment of the driver's own work.
 */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "measure.h"

static struct {
	const char *name;
	const char *value;
	ssize_t size;
	int fd;
} files[2];

static void write_value(int which)
{
	if (write(files[which].fd, files[which].value, files[which].size) != files[which].size)
		err(1, "%s", files[which].name);
}

static void measure_singly(long pause_us)
{
	long long took[ROUNDS];

	for (int i = 0; i < ROUNDS; i++) {
		long long start;

		usleep(pause_us + i * pause_us / ROUNDS);
		start = now_ns();
		write_value(i % 2);
		took[i] = now_ns() - start;
	}
	print_median_and_worst(took);
}

int main(int argc, char **argv)
{
	if (argc != 5 && argc != 6)
		errx(2, "usage: time-write FILE VALUE FILE VALUE [PAUSE_US]");

	for (int i = 0; i < 2; i++) {
		files[i].name = argv[1 + 2 * i];
		files[i].value = argv[2 + 2 * i];
		files[i].size = (ssize_t)strlen(files[i].value);
		files[i].fd = open(files[i].name, O_WRONLY);
		if (files[i].fd < 0)
			err(1, "%s", files[i].name);
	}
	if (argc == 6)
		measure_singly(strtol(argv[5], NULL, 10));
	else
		measure(write_value);

	return 0;
}
