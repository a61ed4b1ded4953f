// SPDX-License-Identifier: GPL-2.0-only
/* Times the write() of two values in turn, to files that are kept open. */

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

int main(int argc, char **argv)
{
	if (argc != 5)
		errx(2, "usage: time-write FILE VALUE FILE VALUE");

	for (int i = 0; i < 2; i++) {
		files[i].name = argv[1 + 2 * i];
		files[i].value = argv[2 + 2 * i];
		files[i].size = (ssize_t)strlen(files[i].value);
		files[i].fd = open(files[i].name, O_WRONLY);
		if (files[i].fd < 0)
			err(1, "%s", files[i].name);
	}
	measure(write_value);

	return 0;
}
