// SPDX-License-Identifier: GPL-2.0-only
/* The command line of seglcd-check. */

#include <libfdt.h>
#include <unistd.h>

#include "check.h"

static void print_help(void)
{
	fputs("Usage: seglcd-check [--message TEXT [--field NAME]] FILE\n"
	      "\n"
	      "Reads the compiled device tree or overlay FILE with the driver's own code, and\n"
	      "prints what the driver would refuse or warn of. A FILE of - is standard input.\n"
	      "\n"
	      "  -m, --message TEXT  also draw TEXT on the glass\n"
	      "  -f, --field NAME    put it in the field digits-NAME instead of the main one\n"
	      "  -h, --help          print this text\n"
	      "      --version       print the version\n"
	      "\n"
	      "Exit status: 0 if the tree is clean, 1 for a finding, 2 for a wrong command\n"
	      "line or a FILE that cannot be read.\n", stdout);
}

/* As in the message attribute, a line end at the end is no part of the text. */
static void trim_message(char *text)
{
	size_t len = strlen(text);

	if (len > SEGLCD_MAX_DEFAULT_MESSAGE)
		die("the message is longer than %d bytes", SEGLCD_MAX_DEFAULT_MESSAGE);
	if (len && text[len - 1] == '\n')
		text[--len] = '\0';
	if (len && text[len - 1] == '\r')
		text[--len] = '\0';
}

static void draw_message(const struct check *check, const char *field, const char *text)
{
	bool drawn = false;

	for (const struct display *display = check->displays; display; display = display->next)
		drawn |= preview(display, field, text, wants_colour(STDOUT_FILENO));

	/* If a display has been left out, a finding says why. */
	if (drawn || check->num_errors || !check->displays)
		return;
	if (field)
		die("no display has a field named %s", field);
	die("no display has digits to show a message on");
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "message", required_argument, NULL, 'm' },
		{ "field", required_argument, NULL, 'f' },
		HELP_OPTION, VERSION_OPTION, { }
	};
	struct check check = { .out = stdout };
	char *message = NULL, *field = NULL, *path, *blob;
	size_t size;
	int option;

	tool_start("seglcd-check", EXIT_TROUBLE);
	while ((option = next_option(argc, argv, "hm:f:", options, print_help)) != -1)
		*(option == 'm' ? &message : &field) = optarg;
	if (optind != argc - 1)
		die("%s FILE; see --help", optind == argc ? "no" : "more than one");
	if (field && !message)
		die("--field needs --message");
	if (message)
		trim_message(message);

	path = argv[optind];
	blob = strcmp(path, "-") ? load_file(path, MAX_TREE_SIZE, &size) :
				   load_stream(stdin, "standard input", MAX_TREE_SIZE, &size);
	if (size < sizeof(fdt32_t) || fdt_magic(blob) != FDT_MAGIC)
		die("%s is not a compiled device tree; seglcd-overlay or dtc makes one", path);
	if (!check_tree(&check, blob, size))
		die("%s is damaged or cut short", path);

	if (message)
		draw_message(&check, field, message);
	check_release(&check);
	free(blob);

	return check.num_errors || check.num_warnings ? EXIT_FAULT : EXIT_SUCCESS;
}
