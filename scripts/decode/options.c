// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */

#include <string.h>

#include "capture.h"
#include "options.h"

#define MAX_MIN_PULSE_NS	1000000000
#define OPT_CHANNEL		256

struct options options;

static const char usage[] =
"Usage: seglcd-decode [--chip NAME | --dtb FILE [--display LABEL]] [OPTION]... FILE|-\n"
"Tell what a segment-LCD chip would latch and show, from a capture of its bus.\n"
"Without --chip or --dtb, name the chips that fit the capture. If none does, or with\n"
"--chip ccb-lcd, print a device-tree node to start from.\n"
"FILE is a VCD, a sigrok session (.sr), or a CSV from Saleae or Kingst.\n"
"\n"
"  --chip NAME        the chip; its glass is drawn as a grid of pins and commons\n"
"  --dtb FILE         take chip, wiring, layout and glass from a device tree\n"
"  --display LABEL    which display of that tree (default: the first)\n"
"  --format qemu      FILE is QEMU's trace of pl061_set_output\n"
"  --sample-rate HZ   the analyser's rate, such as 24M, if FILE does not give it\n"
"  --cl NAME, --di NAME, --ce NAME, --el NAME, --inh NAME,\n"
"  --vdd NAME, --vlcd NAME, --osc NAME, --res NAME, --do NAME\n"
"                     the channel of a signal, if it has no common name\n"
"\n"
"  --list             print each transfer\n"
"  --state            print a line of key=value words at each mark and the end\n"
"  --draw             draw the glass at each mark and the end (default)\n"
"  --live             keep redrawing the glass at the top of the terminal\n"
"  --svg FILE         save the last picture\n"
"\n"
"  --cold             the capture starts before the chip's first load\n"
"  --min-pulse NS     raise each minimum of the bus timing to NS nanoseconds\n"
"  --ignore NAME,...  do not count these violations, or any of 'timing'\n"
"  --help             print this\n"
"  --version          print the version\n"
"\n"
"Exit status: 0 if all is well, 1 for a violation or a diagnosis, 2 for trouble.\n"
"\n"
"Chips:";

static const struct option long_options[] = {
	{ "chip", required_argument, NULL, 'c' },
	{ "dtb", required_argument, NULL, 'b' },
	{ "display", required_argument, NULL, 'n' },
	{ "format", required_argument, NULL, 'f' },
	{ "sample-rate", required_argument, NULL, 'r' },
	{ "list", no_argument, &options.list, true },
	{ "state", no_argument, &options.state, true },
	{ "draw", no_argument, &options.draw, true },
	{ "live", no_argument, &options.live, true },
	{ "svg", required_argument, NULL, 'g' },
	{ "cold", no_argument, &options.cold, true },
	{ "min-pulse", required_argument, NULL, 'm' },
	{ "ignore", required_argument, NULL, 'i' },
	HELP_OPTION,
	VERSION_OPTION,
	{ "cl", required_argument, NULL, OPT_CHANNEL + SIG_CL },
	{ "di", required_argument, NULL, OPT_CHANNEL + SIG_DI },
	{ "ce", required_argument, NULL, OPT_CHANNEL + SIG_CE },
	{ "el", required_argument, NULL, OPT_CHANNEL + SIG_CE },
	{ "inh", required_argument, NULL, OPT_CHANNEL + SIG_INH },
	{ "vdd", required_argument, NULL, OPT_CHANNEL + SIG_VDD },
	{ "vlcd", required_argument, NULL, OPT_CHANNEL + SIG_VLCD },
	{ "osc", required_argument, NULL, OPT_CHANNEL + SIG_OSC },
	{ "res", required_argument, NULL, OPT_CHANNEL + SIG_RES },
	{ "do", required_argument, NULL, OPT_CHANNEL + SIG_DO },
	{ }
};

static void help(void)
{
	unsigned int count = 0;

	fputs(usage, stdout);
	for (const struct chip *chip = chips; chip->name; chip++) {
		if (!chip_is_listed(chip))
			continue;
		for (size_t i = 0; i < ARRAY_SIZE(chip->compatible) && chip->compatible[i]; i++)
			printf("%s%s", count++ % 8 ? " " : "\n  ",
			       strchr(chip->compatible[i], ',') + 1);
	}
	putchar('\n');
}

static unsigned int parse_violations(char *names)
{
	unsigned int set = 0;

	while (names) {
		const char *name = strsep(&names, ",");
		unsigned int found = strcmp(name, "timing") ? 0 : ALL_TIMES;

		for (enum violation rule = 0; rule < NUM_VIOLATIONS; rule++)
			if (!strcmp(name, rules[rule].name))
				found = BIT(rule);
		if (!found)
			die("--ignore: no violation is called '%s'", name);
		set |= found;
	}
	return set;
}

static void take_option(struct options *o, int option)
{
	switch (option) {
	case 'c':
		o->chip = chip_find(optarg);
		if (!o->chip)
			die("no chip is called '%s'; --help lists them", optarg);
		break;
	case 'b':
		o->dtb = optarg;
		break;
	case 'n':
		o->display = optarg;
		break;
	case 'f':
		o->qemu = !strcmp(optarg, "qemu");
		if (!o->qemu && strcmp(optarg, "vcd") != 0)
			die("--format is vcd or qemu, not '%s'; other formats need no option",
			    optarg);
		break;
	case 'r':
		o->sample_rate = parse_rate(optarg);
		if (!o->sample_rate)
			die("--sample-rate is 1 Hz to 100 GHz, such as 24M, not '%s'", optarg);
		break;
	case 'g':
		o->svg = optarg;
		break;
	case 'm':
		if (!parse_number(optarg, &o->min_pulse) || o->min_pulse > MAX_MIN_PULSE_NS)
			die("--min-pulse is 0 to %d ns, not '%s'", MAX_MIN_PULSE_NS, optarg);
		o->min_pulse *= NS;
		break;
	case 'i':
		o->waived |= parse_violations(optarg);
		break;
	case OPT_CHANNEL ... OPT_CHANNEL + NUM_SIGNALS - 1:
		o->channel[option - OPT_CHANNEL] = optarg;
	}
}

void parse_options(int argc, char **argv)
{
	struct options *o = &options;
	int option;

	while ((option = next_option(argc, argv, "h", long_options, help)) != -1)
		take_option(o, option);

	if (o->chip && o->dtb)
		die("give either --chip or --dtb, not both");
	o->survey = !o->dtb && !(o->chip && chip_is_listed(o->chip));
	if (o->survey && (o->state || o->draw || o->live || o->svg))
		die("give --dtb or a listed --chip; without them there is only --list");
	if (o->display && !o->dtb)
		die("--display needs --dtb");
	if (o->qemu && (o->min_pulse || o->sample_rate))
		die("--%s does not apply: a QEMU trace proves no timing",
		    o->min_pulse ? "min-pulse" : "sample-rate");
	if (optind != argc - 1)
		die("give one capture, or - for standard input; see --help");
	o->capture = argv[optind];
	if (!o->list && !o->state && !o->live && !o->svg)
		o->draw = true;
}
