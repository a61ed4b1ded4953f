// SPDX-License-Identifier: GPL-2.0-only
/* seglcd-map finds which bit lights which stroke of a glass. This file reads its command line. */

#include "commands.h"
#include "session.h"

#define COMMAND_LIST	"ask, nodes, convert, walk or keys"

static const char help[] =
"Usage: seglcd-map ask [-d DISPLAY] SESSION\n"
"       seglcd-map nodes SESSION\n"
"       seglcd-map convert [OPTION]... TABLE\n"
"       seglcd-map walk [-d DISPLAY] MAP\n"
"       seglcd-map keys [-d DISPLAY]\n"
"\n"
"Make and check the \"digits\" and \"leds\" device-tree nodes of a segment LCD.\n"
"\n"
"  ask      light the segments in turn, ask what lit, and print the nodes;\n"
"           every answer is saved in SESSION, and running it again resumes\n"
"  nodes    print the nodes for the answers in SESSION, without the display\n"
"  convert  print the nodes for a glass maker's pin x COM table, which may be\n"
"           CSV or TSV, or stand in a Markdown page, a text or a comment\n"
"  walk     light each stroke of MAP (nodes or a session) and say what it is\n"
"  keys     ask for each key to be pressed and named, and print linux,keymap\n"
"\n"
"  -d, --display NAME   a display in /sys/class/seglcd (default: the only one)\n"
"  -h, --help           print this text\n"
"  --version            print the version\n"
"\n"
"Options of convert:\n"
"  --pins 5-20=1-16     the table's pins 5 to 20 are wired to S1 to S16\n"
"  --coms 4,3,2,1       the chip's COM for each of the table's, lowest first\n"
"  --field [NAME=]4-1   the table's digits in a text field, from left to right\n"
"  --strokes G,K,H,J,M,N,P,R\n"
"                       the table's names for the strokes g1 g2 h i j k l m,\n"
"                       or for a1 a2 b c d1 d2 e f and then those eight\n"
"  --read 'P#=# point'  what a cell's text means; # stands for a number\n"
"--pins, --field and --read may be repeated.\n"
"\n"
"Exit status: 0 done; 1 an error, unfinished, or a stroke was wrong; 2 bad usage.\n";

static const struct option options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "pins", required_argument, NULL, 'p' },
	{ "coms", required_argument, NULL, 'c' },
	{ "field", required_argument, NULL, 'f' },
	{ "strokes", required_argument, NULL, 's' },
	{ "read", required_argument, NULL, 'r' },
	HELP_OPTION,
	VERSION_OPTION,
	{}
};

static int run_nodes(const struct request *request)
{
	fputs(session_nodes(session_read(request->file, read_text(request->file)), false), stdout);
	return EXIT_SUCCESS;
}

static int run_convert(const struct request *request)
{
#ifdef STATIC_PROGRAM
	die("this small build has no convert, which needs no display; run it on a PC");
#else
	fputs(convert(request, plain_text(request->file, read_text(request->file))), stdout);
	return EXIT_SUCCESS;
#endif
}

static const struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *options;	/* the values that getopt_long() returns for them */
	bool takes_file;
} commands[] = {
	{ "ask", run_ask, "d", true },
	{ "nodes", run_nodes, "", true },
	{ "convert", run_convert, "pcfsr", true },
	{ "walk", run_walk, "d", true },
	{ "keys", run_keys, "d", false },
};

static noreturn void refuse(const char *reason)
{
	bad_usage("%s; see seglcd-map --help", reason);
}

static noreturn void inform(int option)
{
	if (option == 'h')
		fputs(help, stdout);
	else
		print_version();
	exit(EXIT_SUCCESS);
}

static const struct command *find_command(const char *name)
{
	if (!*name)
		refuse("give a command: " COMMAND_LIST);
	if (like(name, "^(-h|--help|--version)$"))
		inform(strchr(name, 'h') ? 'h' : OPTION_VERSION);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (equal(name, commands[i].name))
			return &commands[i];
	refuse(format("'%s' is not " COMMAND_LIST, name));
}

static void set_file(const struct command *command, struct request *request, const char *file)
{
	if (request->file || !command->takes_file)
		refuse(format("%s takes %s file", command->name, request->file ? "one" : "no"));
	request->file = *file ? file : NULL;
}

/* @word is the argument that holds the option's name. */
static void set_option(const struct command *command, struct request *request, int option,
		       const char *word)
{
	int length = strcspn(word, "=");

	if (!strchr(command->options, option == ':' ? optopt : option))
		refuse(format("%s has no option %.*s", command->name, length, word));
	if (option == ':' || !*optarg)
		refuse(format("%.*s needs a value", length, word));
	if (option == 'd')
		request->display = optarg;
	else if (option == 'c')
		request->coms = optarg;
	else if (option == 's')
		request->strokes = optarg;
	else
		add_string(option == 'p' ? &request->pins :
			   option == 'f' ? &request->fields : &request->readings, optarg);
}

/* @argv starts with the command's name. */
static void read_arguments(const struct command *command, struct request *request, int argc,
			   char **argv)
{
	for (;;) {
		const char *word = argv[optind];
		/* The dash keeps the arguments in order, and the colon stops the messages. */
		int option = getopt_long(argc, argv, "-:d:h", options, NULL);

		if (option < 0)
			break;
		if (option == 'h' || option == OPTION_VERSION)
			inform(option);
		if (option == 1)
			set_file(command, request, optarg);
		else
			set_option(command, request, option, word);
	}
	while (optind < argc)
		set_file(command, request, argv[optind++]);
	if (command->takes_file && !request->file)
		refuse(format("%s needs a file name", command->name));
}

int main(int argc, char **argv)
{
	const struct command *command;
	struct request request = { .words = argv + 1 };

	tool_start("seglcd-map", EXIT_FAILURE);
	command = find_command(argc > 1 ? argv[1] : "");
	read_arguments(command, &request, argc - 1, argv + 1);
	return command->run(&request);
}
