// SPDX-License-Identifier: GPL-2.0-only
/* Borrows a display through sysfs, and gives it back as it was, whatever ends the program. */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <signal.h>
#include <sys/file.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"

#define MAX_ATTRIBUTE	65536

/* A write that gives the display back. A signal handler makes it, so it is ready to go. */
struct setting {
	const char *path;
	const char *line;
	const char *complaint;
	const char *meanwhile;	/* the value while the display is borrowed, or NULL */
};

static struct setting *settings;
static size_t num_settings;

static bool exists(const char *path)
{
	return !access(path, F_OK);
}

/* Returns the paths in @directory whose last part matches the shell's @pattern, sorted. */
struct strings list_paths(const char *directory, const char *pattern)
{
	struct strings paths = {};
	struct dirent **entries;
	int count = scandir(directory, &entries, NULL, alphasort);

	for (int i = 0; i < count; i++) {
		if (!fnmatch(pattern, entries[i]->d_name, FNM_PERIOD))
			add_string(&paths, format("%s/%s", directory, entries[i]->d_name));
		free(entries[i]);
	}
	if (count >= 0)
		free(entries);
	return paths;
}

/* Returns the value as one line, without its line end. */
const char *read_attribute(const char *path)
{
	size_t size;
	char *data = load_file(path, MAX_ATTRIBUTE, &size);
	const char *value = copy_part(data, size - (size && data[size - 1] == '\n'));

	free(data);
	return replace(value, "\n", " ");
}

/* A signal handler may call this. */
static bool write_line(int fd, const char *line)
{
	/* NOLINTNEXTLINE(bugprone-signal-handler): write_all() only writes and polls. */
	return write_all(fd, line, strlen(line));
}

static bool write_attribute(const char *path, const char *line)
{
	int fd = open(path, O_WRONLY | O_TRUNC);
	bool written;

	if (fd < 0)
		return false;
	written = write_line(fd, line);
	return !close(fd) && written;
}

static const char *attribute(const struct display *display, const char *name)
{
	return format("%s/%s", display->path, name);
}

static void put(const char *path, const char *value)
{
	if (!write_attribute(path, format("%s\n", value)))
		die("cannot write %s: %s", path, strerror(errno));
}

/* @name is that of a display or its directory, or NULL for the only one. */
struct display *find_display(const char *name)
{
	const char *sysfs = getenv("SEGLCD_SYSFS");
	const char *class = format("%s/class/seglcd", sysfs && *sysfs ? sysfs : "/sys");
	struct display *display = pool_alloc(1, sizeof(*display));
	struct strings paths = list_paths(class, "*"), names = {};
	char *chosen;

	for (size_t i = 0; i < paths.count; i++)
		if (exists(format("%s/segments", paths.string[i])))
			add_string(&names, paths.string[i] + strlen(class) + 1);
	if (!names.count)
		die("no display in %s: see dmesg for why the driver has not bound", class);
	if (!name && names.count > 1)
		die("choose a display with -d: %s", join(&names, " "));

	chosen = copy(name ?: names.string[0]);
	if (chosen[strlen(chosen) - 1] == '/')
		chosen[strlen(chosen) - 1] = '\0';
	if (starts_with(chosen, format("%s/", class)))
		chosen += strlen(class) + 1;
	display->name = chosen;
	display->path = format("%s/%s", class, display->name);
	if (!exists(attribute(display, "segments")))
		die("no display '%s'; there is: %s", display->name, join(&names, " "));
	return display;
}

static void set_usable(struct display *display, const char *list)
{
	struct numbers bits;
	bool valid = expand(list, &bits);

	memset(display->usable, 0, sizeof(display->usable));
	for (unsigned int i = 0; valid && i < bits.count; i++) {
		valid = bits.number[i] && bits.number[i] <= display->grid.segments;
		display->usable[bits.number[i]] = true;
	}
	if (!valid)
		die("the display's segments read %s", quoted(list));
	display->usable_list = list;
}

struct grid read_grid(const struct display *display)
{
	const char *chip = read_attribute(attribute(display, "chip"));
	const char *duty = read_attribute(attribute(display, "duty"));

	return grid_from(chip, duty, read_attribute(attribute(display, "num_segments")));
}

/* Locks the display for this run. Until it is borrowed, every bit counts as usable. */
void require_glass(struct display *display)
{
	const char *segments = attribute(display, "segments");
	int lock = open(segments, O_WRONLY);

	if (lock < 0)
		die("cannot write %s: %s", segments, strerror(errno));
	if (flock(lock, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
		die("another seglcd-map is using %s; end it first", display->name);
	display->grid = read_grid(display);
	set_usable(display, format("1-%u", display->grid.segments));
}

static bool restore(void)
{
	bool restored = true;
	sigset_t all;

	/* A second Ctrl-C must not leave the job half done. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	for (size_t i = 0; i < num_settings; i++) {
		if (write_attribute(settings[i].path, settings[i].line))
			continue;
		write_line(STDERR_FILENO, settings[i].complaint);
		restored = false;
	}
	return restored;
}

static void restore_at_exit(void)
{
	if (restore())
		return;
	fflush(stdout);
	_exit(EXIT_FAILURE);
}

static void restore_at_signal(int number)
{
	_exit(restore() ? 128 + number : EXIT_FAILURE);
}

static void arrange_restoring(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	atexit(restore_at_exit);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (signal(signals[i], restore_at_signal) == SIG_IGN)
			signal(signals[i], SIG_IGN);
}

static void restore_later(const char *path, const char *value, const char *meanwhile)
{
	*APPEND(settings, num_settings) = (struct setting){
		.path = path,
		.line = format("%s\n", value),
		.complaint = format("%s: cannot restore %s\n", tool_name, path),
		.meanwhile = meanwhile,
	};
}

/* Borrows the attribute if there is one, unless it is @idle already. Returns whether it did. */
static bool borrow(const char *directory, const char *name, const char *idle)
{
	const char *path = format("%s/%s", directory, name);
	const char *value = exists(path) ? read_attribute(path) : idle;

	if (!equal(value, idle))
		restore_later(path, value, idle);
	return !equal(value, idle);
}

/* Makes the glass visible and steady, and finds the bits that can be lit. */
void borrow_display(struct display *display)
{
	static const char *const switches[] = { "inhibit", "power_save", "blank", "lamp_test" };
	struct strings fields = list_paths(display->path, "digits-*");
	const char *segments = attribute(display, "segments");

	restore_later(segments, read_attribute(segments), NULL);
	add_string(&fields, display->path);
	for (size_t i = 0; i < fields.count; i++) {
		/*
		 * Writing segments empties the messages, which would stop a scrolling one.
		 * A reading that can go stale must not come back as if it were fresh.
		 */
		if (borrow(fields.string[i], "stale_ms", "0"))
			restore_later(format("%s/message", fields.string[i]), "", NULL);
		else
			borrow(fields.string[i], "message", "");
		borrow(fields.string[i], "blink", "");
	}
	for (size_t i = 0; i < ARRAY_SIZE(switches); i++)
		borrow(display->path, switches[i], "0");
	arrange_restoring();

	/* The bits of ports and of disabled pins read back as 0. */
	put(segments, display->usable_list);
	set_usable(display, read_attribute(segments));
	for (size_t i = 0; i < num_settings; i++)
		if (settings[i].meanwhile)
			put(settings[i].path, settings[i].meanwhile);
}

/* Lights @bits and asks. Returns the reply, or NULL at the end of the input. */
const char *prompt(const struct display *display, const char *bits, const char *question)
{
	put(attribute(display, "segments"), bits);
	say("%s", question);
	show_prompt();
	return read_reply();
}
