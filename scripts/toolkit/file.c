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

static noreturn void fail(const char *name)
{
	die("%s: %s", name, strerror(errno));
}

/* Returns the rest of @file with a NUL after it, for the caller to free. Errors are fatal. */
char *load_stream(FILE *file, const char *name, size_t limit, size_t *size)
{
	char *data = must_have(malloc(limit + 1));

	*size = fread(data, 1, limit + 1, file);
	if (ferror(file))
		fail(name);
	if (*size > limit)
		die("%s: the file is larger than the limit of %zu KiB", name, limit / 1024);
	data[*size] = '\0';
	return must_have(realloc(data, *size + 1));
}

char *load_file(const char *path, size_t limit, size_t *size)
{
	FILE *file = fopen(path, "rb");
	char *data;

	if (!file)
		fail(path);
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

/*
 * Unlike realpath(), this also follows a link to a file that does not exist yet.
 * readlink() refuses a path of PATH_MAX bytes, so @path needs room for twice as many.
 */
static void follow_links(char *path)
{
	for (unsigned int i = 0; i < MAX_LINKS; i++) {
		char target[PATH_MAX] = "";

		if (readlink(path, target, sizeof(target) - 1) < 0)
			return;
		memcpy(*target == '/' ? path : base_name(path), target, sizeof(target));
	}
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

static void replace(const char *path, const struct stat *old, const void *data, size_t size)
{
	static const char pattern[] = ".seglcd-XXXXXX";
	char target[2 * PATH_MAX], draft[sizeof(target) + sizeof(pattern)];
	sigset_t all, before;
	int fd;

	snprintf(target, sizeof(target), "%s", path);
	follow_links(target);
	if (old && access(target, W_OK))
		fail(path);
	memcpy(draft, target, sizeof(target));
	memcpy(base_name(draft), pattern, sizeof(pattern));

	/* Ctrl-C must not leave the draft behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	fd = mkstemp(draft);
	if (fd < 0)
		fail(path);
	inherit(fd, old);
	if (!write_all(fd, data, size) || fsync(fd) || close(fd) || rename(draft, target)) {
		int error = errno;

		unlink(draft);
		die("%s: %s", path, strerror(error));
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/*
 * Gives @path these contents, or dies and leaves it as it was. A symbolic link
 * stays a link, and the file keeps its mode and owner. A device, a pipe and the
 * standard output are written in place.
 */
void save_file(const char *path, const void *data, size_t size)
{
	struct stat old;
	bool exists = !stat(path, &old);

	if (!exists && errno != ENOENT)
		fail(path);
	if (is_open_as(path, STDOUT_FILENO)) {
		if (fflush(NULL) || !write_all(STDOUT_FILENO, data, size))
			fail(path);
	} else if (exists && !S_ISREG(old.st_mode)) {
		int fd = open(path, O_WRONLY);

		if (fd < 0 || !write_all(fd, data, size) || close(fd))
			fail(path);
	} else {
		replace(path, exists ? &old : NULL, data, size);
	}
}
