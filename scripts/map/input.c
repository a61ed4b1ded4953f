// SPDX-License-Identifier: GPL-2.0-only
/* Reads the user's files and replies. */

#include <errno.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../toolkit/import/import.h"
#include "commands.h"

#define MAX_REPLY	1000	/* more than any command accepts */

const char *read_text(const char *path)
{
	char *bytes = pool_alloc(MAX_FILE_BYTES + 1, 1), *loaded, *text;
	FILE *file = fopen(path, "rb");
	struct stat status;
	size_t size;

	if (!stat(path, &status) && S_ISDIR(status.st_mode))
		die("%s is a directory", path);
	if (!file)
		die("cannot read %s: %s", path, strerror(errno));
	size = fread(bytes, 1, MAX_FILE_BYTES + 1, file);
	if (ferror(file))
		die("cannot read %s: %s", path, strerror(errno));
	fclose(file);
	if (size > MAX_FILE_BYTES)
		die("%s is larger than %u bytes", path, MAX_FILE_BYTES);
	loaded = load_text(path, bytes, size);
	text = copy(loaded);
	free(loaded);
	return text;
}

void show_prompt(void)
{
	if (isatty(STDIN_FILENO))
		fputs("> ", stderr);
}

static bool read_byte(char *byte)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	ssize_t length;

	/* Another program may have made the terminal non-blocking. */
	while ((length = read(STDIN_FILENO, byte, 1)) < 0 && (errno == EAGAIN || errno == EINTR))
		poll(&input, 1, -1);
	return length == 1;
}

/*
 * Returns the next line, or NULL at the end of the input. Nothing is read
 * ahead, so poll() can tell whether there is a reply.
 */
const char *read_reply(void)
{
	char *reply = pool_alloc(MAX_REPLY + 1, 1), byte;
	size_t length = 0;

	while (read_byte(&byte)) {
		if (byte == '\n')
			return reply;
		if (byte && length < MAX_REPLY)
			reply[length++] = byte;
	}
	return length ? reply : NULL;
}
