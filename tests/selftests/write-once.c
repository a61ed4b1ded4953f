// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: write-once FILE [LINE]
 *
 * Writes LINE and a line feed, or else standard input, to FILE in one piece,
 * and prints OK or the name of the error. A shell may split a write, and has no
 * errno.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define NAME(code)	[code] = #code

static const char *const names[] = {
	[0] = "OK", NAME(E2BIG), NAME(EACCES), NAME(EAGAIN), NAME(EBUSY), NAME(EFBIG), NAME(EINVAL),
	NAME(EIO), NAME(EMSGSIZE), NAME(ENODEV), NAME(ENOENT), NAME(ENOMEM), NAME(EPERM),
	NAME(ERANGE),
};

static int write_to(const char *path, const char *data, size_t size)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		return errno;

	while (size) {
		ssize_t taken = write(fd, data, size);

		if (taken <= 0)
			return taken ? errno : ENOSPC;
		data += taken;
		size -= taken;
	}

	return close(fd) ? errno : 0;
}

int main(int argc, char **argv)
{
	static char data[1 << 20];
	size_t size, error;

	if (argc == 2)
		size = fread(data, 1, sizeof(data), stdin);
	else if (argc == 3)
		size = snprintf(data, sizeof(data), "%s\n", argv[2]);
	else
		size = sizeof(data);
	if (size >= sizeof(data)) {
		fputs("Usage: write-once FILE [LINE], with less than 1 MiB\n", stderr);
		return 2;
	}

	error = write_to(argv[1], data, size);
	if (error < sizeof(names) / sizeof(*names) && names[error])
		puts(names[error]);
	else
		puts(strerror((int)error));

	return 0;
}
