// SPDX-License-Identifier: GPL-2.0-only
/* Reads whole files, and replaces them so that no failure loses the old contents. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "toolkit.h"

#define MAX_LINKS	40

/* Returns the rest of @file with a NUL after it, for the caller to free. Errors are fatal. */
char *load_stream(FILE *file, const char *name, size_t limit, size_t *size)
{
	size_t room = 0;
	char *data = NULL;

	*size = 0;
	while (*size == room && *size <= limit) {
		room = 2 * room + BUFSIZ < limit ? 2 * room + BUFSIZ : limit + 1;
		data = must_have(realloc(data, room + 1));
		*size += fread(data + *size, 1, room - *size, file);
		if (ferror(file))
			die("%s: %s", name, strerror(errno));
	}
	if (*size > limit)
		die("%s: the file is larger than the limit of %zu KiB", name, limit / 1024);
	data[*size] = '\0';
	return data;
}

char *load_file(const char *path, size_t limit, size_t *size)
{
	FILE *file = fopen(path, "rb");
	char *data;

	if (!file)
		die("%s: %s", path, strerror(errno));
	data = load_stream(file, path, limit, size);
	fclose(file);
	return data;
}

/*
 * Waits for room, even if another program has made @fd non-blocking. Returns
 * false with errno set. A signal handler may call this.
 */
bool write_all(int fd, const void *data, size_t size)
{
	struct pollfd output = { .fd = fd, .events = POLLOUT };
	const char *next = data;

	while (size) {
		ssize_t written = write(fd, next, size);

		if (written >= 0) {
			next += written;
			size -= written;
		} else if (errno == EAGAIN) {
			poll(&output, 1, -1);
		} else if (errno != EINTR) {
			return false;
		}
	}
	return true;
}

static ssize_t write_cookie(void *cookie, const char *data, size_t size)
{
	return write_all(fileno(cookie), data, size) ? (ssize_t)size : 0;
}

/*
 * Returns a stream that writes where @file does, but with write_all(). A plain
 * stream drops its buffer when a non-blocking terminal is full.
 */
FILE *patient_stream(FILE *file)
{
	return must_have(fopencookie(file, "w", (cookie_io_functions_t){ .write = write_cookie }));
}

static bool same_inode(const struct stat *a, const struct stat *b)
{
	return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool same_file(const char *path, const char *other)
{
	struct stat a, b;

	return !stat(path, &a) && !stat(other, &b) && same_inode(&a, &b);
}

bool is_open_as(const char *path, int fd)
{
	struct stat a, b;

	return !stat(path, &a) && !fstat(fd, &b) && same_inode(&a, &b);
}

static char *base_name(char *path)
{
	char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static bool follow_links(char *path)
{
	for (unsigned int i = 0; i < MAX_LINKS; i++) {
		char target[PATH_MAX], *to;
		ssize_t length = readlink(path, target, sizeof(target));

		if (length < 0)
			return errno == EINVAL || errno == ENOENT;
		to = *target == '/' ? path : base_name(path);
		if (to - path + length >= PATH_MAX) {
			errno = ENAMETOOLONG;
			return false;
		}
		memcpy(to, target, length);
		to[length] = '\0';
	}
	errno = ELOOP;
	return false;
}

/* Closes @fd, and keeps the errno of an earlier failure. */
static bool close_after(int fd, bool succeeded)
{
	int error = errno;

	if (succeeded)
		return !close(fd);
	close(fd);
	errno = error;
	return false;
}

/* Only root may give a file away, and FAT has no modes, so neither failure is an error. */
static void inherit(int fd, const struct stat *old)
{
	mode_t mask = umask(0), mode = old ? old->st_mode & 07777 : 0666 & ~mask;

	umask(mask);
	if (old && fchown(fd, old->st_uid, old->st_gid) && fchown(fd, -1, old->st_gid))
		mode &= ~(S_ISUID | S_ISGID);
	fchmod(fd, mode);
}

static bool replace(const char *path, const struct stat *old, const void *data, size_t size)
{
	static const char pattern[] = ".seglcd-XXXXXX";
	char target[PATH_MAX], draft[PATH_MAX + sizeof(pattern)];
	int fd, error;

	snprintf(target, sizeof(target), "%s", path);
	if (!follow_links(target) || (old && access(target, W_OK)))
		return false;
	memcpy(draft, target, sizeof(target));
	memcpy(base_name(draft), pattern, sizeof(pattern));
	fd = mkstemp(draft);
	if (fd < 0)
		return false;
	inherit(fd, old);
	if (close_after(fd, write_all(fd, data, size) && !fsync(fd)) && !rename(draft, target))
		return true;
	error = errno;
	unlink(draft);
	errno = error;
	return false;
}

static bool save(const char *path, const void *data, size_t size)
{
	sigset_t all, before;
	struct stat old;
	bool exists = !stat(path, &old), saved;

	if (!exists && errno != ENOENT)
		return false;
	if (is_open_as(path, STDOUT_FILENO))
		return !fflush(NULL) && write_all(STDOUT_FILENO, data, size);
	if (exists && !S_ISREG(old.st_mode)) {
		int fd = open(path, O_WRONLY);

		return fd >= 0 && close_after(fd, write_all(fd, data, size));
	}

	/* Ctrl-C must not leave the draft behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	saved = replace(path, exists ? &old : NULL, data, size);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return saved;
}

/*
 * Gives @path these contents, or dies and leaves it as it was. A symbolic link
 * stays a link, and the file keeps its mode and owner. A device, a pipe and the
 * standard output are written in place.
 */
void save_file(const char *path, const void *data, size_t size)
{
	if (!save(path, data, size))
		die("%s: %s", path, strerror(errno));
}
