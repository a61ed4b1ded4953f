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

#define NAMED(code)	{ code, #code }

static const struct {
	int code;
	const char *name;
} errors[] = {
	{ 0, "OK" }, NAMED(E2BIG), NAMED(EACCES), NAMED(EAGAIN), NAMED(EBUSY), NAMED(EFBIG),
	NAMED(EINVAL), NAMED(EIO), NAMED(EMSGSIZE), NAMED(ENODEV), NAMED(ENOMEM), NAMED(EPERM),
	NAMED(ERANGE),
};

static const char *name_of(int code)
{
	for (size_t i = 0; i < sizeof(errors) / sizeof(*errors); i++)
		if (errors[i].code == code)
			return errors[i].name;

	return strerror(code);
}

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
	size_t size;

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

	puts(name_of(write_to(argv[1], data, size)));

	return 0;
}
