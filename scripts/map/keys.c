// SPDX-License-Identifier: GPL-2.0-only
/*
 * The "keys" command: has each key pressed and named, and prints linux,keymap.
 * The driver reports MSC_SCAN when a key goes down and when it comes up, also
 * for a key that no keymap has, and says nothing else of such a key. It reads
 * the keys only while the device is open, so that stays open throughout.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "key-names.h"

#define KEY_COLUMNS	5
#define NUM_KEYS	(6 * KEY_COLUMNS)
#define MAX_SUGGESTIONS	6
#define NO_KEY		(-1)

/* A key's number is its scan code, which is KD - 1. */
struct keypad {
	const char *path;
	int fd;
	bool down[NUM_KEYS];
	const char *name[NUM_KEYS];
	int last;			/* the key that undo goes back on */
	const char *last_name;		/* the name that it had before */
};

static const char *find_event_device(const struct display *display)
{
	struct strings inputs = list_paths(format("%s/device/input", display->path), "input*");
	const char *dev = getenv("SEGLCD_DEV");

	for (size_t i = 0; i < inputs.count; i++) {
		struct strings events = list_paths(inputs.string[i], "event*");

		if (!equal(read_attribute(format("%s/name", inputs.string[i])),
			   format("%s keys", display->name)))
			continue;
		if (!events.count)
			die("the keys of %s have no event device; try 'modprobe evdev'",
			    display->name);
		return format("%s/input%s", dev && *dev ? dev : "/dev",
			      strrchr(events.string[0], '/'));
	}
	die("%s has no keys; a chip that scans keys needs do-gpios in its node", display->name);
}

static void open_keypad(struct keypad *keypad, const struct display *display)
{
	keypad->path = find_event_device(display);
	keypad->fd = open(keypad->path, O_RDONLY);
	if (keypad->fd < 0)
		die("cannot read %s: %s", keypad->path, strerror(errno));
	/* A key that is already mapped, such as KEY_POWER, must not act on the system meanwhile. */
	if (ioctl(keypad->fd, EVIOCGRAB, 1) && errno == EBUSY)
		die("another program has taken %s for itself; stop it first", keypad->path);
}

/* Reads one event, and returns the key that it presses, or NO_KEY. */
static int read_press(struct keypad *keypad)
{
	struct input_event event;
	ssize_t size = read(keypad->fd, &event, sizeof(event));

	if (size != sizeof(event))
		die("cannot read %s: %s", keypad->path,
		    size < 0 ? strerror(errno) : "the device has gone");
	if (event.type == EV_SYN && event.code == SYN_DROPPED)
		memset(keypad->down, 0, sizeof(keypad->down));
	if (event.type != EV_MSC || event.code != MSC_SCAN || event.value < 0 ||
	    event.value >= NUM_KEYS)
		return NO_KEY;
	keypad->down[event.value] = !keypad->down[event.value];
	return keypad->down[event.value] ? event.value : NO_KEY;
}

/* Returns the next key that is pressed, or NO_KEY if a reply comes first. */
static int await_press(struct keypad *keypad)
{
	struct pollfd sources[] = {
		{ .fd = keypad->fd, .events = POLLIN },
		{ .fd = STDIN_FILENO, .events = POLLIN },
	};
	int key = NO_KEY;

	while (key == NO_KEY) {
		if (poll(sources, ARRAY_SIZE(sources), -1) < 0)
			die("cannot wait for a key: %s", strerror(errno));
		if (!sources[0].revents)
			break;
		key = read_press(keypad);
	}
	return key;
}

/* Leaves what two spellings of a name have in common. */
static const char *essence(const char *name)
{
	return lower(without(name, " \t\r_-"));
}

/* Returns the macro for "volume up" or "KEY_VOLUMEUP", or says which are near and returns NULL. */
static const char *find_macro(const char *reply)
{
	const char *wanted = essence(reply);
	struct strings near = {};

	for (const char *const *name = key_names; *name; name++) {
		const char *known = essence(*name), *bare = known + strlen("key");

		if (equal(known, wanted) || (starts_with(known, "key") && equal(bare, wanted)))
			return *name;
		/* A system shuts down on these, so they are never suggested. */
		if (starts_with(*name, "KEY_POWER"))
			continue;
		if (near.count < MAX_SUGGESTIONS && strlen(wanted) > 2 &&
		    (strstr(bare, wanted) || (strlen(bare) > 3 && strstr(wanted, bare))))
			add_string(&near, *name);
	}
	say("  %s is not in linux/input-event-codes.h%s%s.", quoted(tidy(reply)),
	    near.count ? ", which has " : "", join(&near, ", "));
	return NULL;
}

static void name_key(struct keypad *keypad, int key)
{
	const char *old = keypad->name[key], *macro = NULL;

	while (!macro) {
		const char *reply;

		say("KD%d (KS%d KI%d)%s: what is its name?", key + 1, key / KEY_COLUMNS + 1,
		    key % KEY_COLUMNS + 1, old ? format(" was %s (Enter keeps that)", old) : "");
		show_prompt();
		reply = read_reply();
		if (!reply || !*tidy(reply))
			return;
		macro = find_macro(reply);
	}
	keypad->last = key;
	keypad->last_name = old;
	keypad->name[key] = macro;
	say("  KD%d is %s", key + 1, macro);
}

/* Acts on what was typed instead of a press, and returns whether that ends the dialogue. */
static bool take_command(struct keypad *keypad)
{
	const char *reply = lower(tidy(read_reply() ?: ""));

	if (like(reply, "^(q|quit|exit|done)?$"))
		return true;
	if (!like(reply, "^(u|undo)$")) {
		say("  Press the key first, and then give its name.");
	} else if (keypad->last == NO_KEY) {
		say("  There is no name to take back.");
	} else {
		say("  Took back: KD%d %s", keypad->last + 1, keypad->name[keypad->last]);
		keypad->name[keypad->last] = keypad->last_name;
		keypad->last = NO_KEY;
	}
	return false;
}

static void print_keymap(const struct keypad *keypad)
{
	struct strings entries = {};

	for (int key = 0; key < NUM_KEYS; key++)
		if (keypad->name[key])
			add_string(&entries, format("<MATRIX_KEY(%d, %d, %s)>", key / KEY_COLUMNS,
						    key % KEY_COLUMNS, keypad->name[key]));
	if (!entries.count)
		die("no key was named");
	puts("/* The macros come from <dt-bindings/input/input.h>. */");
	printf("linux,keymap = %s;\n", join(&entries, ",\n\t       "));
}

/* The first two rows share their pins with segments, and the display ends before a row's pin. */
static void warn_of_hidden_rows(const struct display *display)
{
	struct grid grid = read_grid(display);
	unsigned int first = grid.chip->key_pin, last = grid_pair(&grid, grid.segments).pin;

	if (!first || last < first)
		return;
	if (last == first)
		say("Row KS1 cannot be seen, since S%u drives segments.", first);
	else
		say("Rows KS1 and KS2 cannot be seen, since S%u and S%u drive segments.",
		    first, first + 1);
	say("If the glass ends earlier, describe it first, or add onnn,last-segment-pin = <%u>.",
	    first - 1);
}

int run_keys(const struct request *request)
{
	const struct display *display = find_display(request->display);
	struct keypad keypad = { .last = NO_KEY };

	open_keypad(&keypad, display);
	warn_of_hidden_rows(display);
	say("Name each key as Linux does, such as 'mute', 'volume up', '1' or 'KEY_EJECTCD'.");
	for (;;) {
		int key;

		say("Press a key on the panel, or Enter for the keymap; undo works too.");
		key = await_press(&keypad);
		if (key != NO_KEY)
			name_key(&keypad, key);
		else if (take_command(&keypad))
			break;
	}
	print_keymap(&keypad);
	return EXIT_SUCCESS;
}
