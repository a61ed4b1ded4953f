// SPDX-License-Identifier: GPL-2.0-only
/* The options that every tool has. */

#include <stdlib.h>

#include "../../drivers/auxdisplay/seglcd/version.h"
#include "toolkit.h"

void print_version(void)
{
	printf("%s %s\n", tool_name, SEGLCD_VERSION);
}

/*
 * Returns what getopt_long() does, but ends the program for --help, --version
 * and a bad option. @letters includes "h".
 */
int next_option(int argc, char **argv, const char *letters, const struct option *options,
		void (*print_help)(void))
{
	int option;

	/* getopt_long() starts its messages with this. */
	argv[0] = (char *)tool_name;
	option = getopt_long(argc, argv, letters, options, NULL);
	if (option == '?')
		die("see --help");
	if (option == 'h')
		print_help();
	else if (option == OPTION_VERSION)
		print_version();
	else
		return option;
	exit(EXIT_SUCCESS);
}
