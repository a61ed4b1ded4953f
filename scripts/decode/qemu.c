// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads QEMU's trace of a PL061, whose lines start low:
 *
 *	[PID@SECONDS.MICROSECONDS:]pl061_set_output DEVICE setting output 3 to 1
 */

#include <stdlib.h>
#include <string.h>

#include "capture.h"

#define PL061_LINES	8
#define EVENT		"pl061_set_output "
#define SETTING		" setting output "

static void set_line(struct capture *c, unsigned int line, enum level level)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		if (c->channel[signal].rank && c->channel[signal].column == line)
			capture_value(c, signal, level);
}

static void connect_lines(struct capture *c)
{
	static const char *const names[PL061_LINES] = {
		"gpio0", "gpio1", "gpio2", "gpio3", "gpio4", "gpio5", "gpio6", "gpio7",
	};

	for (enum signal_id signal = SIG_CL; signal <= SIG_CE; signal++)
		if (!c->channel[signal].option && !c->model->board->from_tree)
			c->channel[signal].option = names[signal];

	for (unsigned int line = 0; line < PL061_LINES; line++)
		channel_offer(c, &(struct offer){ .name = names[line], .column = line });
	channels_connect(c);
	/* The trace has no inputs. */
	c->model->captured[SIG_DO] = false;

	for (unsigned int line = 0; line < PL061_LINES; line++)
		set_line(c, line, LOW);
	capture_settle(c);
}

/* The host's clock only orders the list, and it may be set back. */
static void read_time(struct capture *c, const char *line, __u64 *origin)
{
	const char *at = line + strspn(line, "0123456789");
	__u64 micro;
	char *end;

	if (*at != '@')
		return;
	micro = strtoull(at + 1, &end, 10) * 1000000;
	if (*end == '.')
		micro += strtoull(end + 1, NULL, 10);
	if (*origin == NEVER)
		*origin = micro;
	if (micro - *origin < NEVER / US && (micro - *origin) * US > c->model->now.time)
		capture_time(c, (micro - *origin) * US);
}

static void read_event(struct capture *c, const char *event)
{
	const char *text = strstr(event, SETTING);

	text = text ? text + strlen(SETTING) : "";
	if (*text < '0' || *text >= '0' + PL061_LINES ||
	    (strcmp(text + 1, " to 0") != 0 && strcmp(text + 1, " to 1") != 0))
		refuse(c, "the event does not end like 'setting output 3 to 1'");
	set_line(c, *text - '0', text[strlen(text) - 1] == '1' ? HIGH : LOW);
	capture_settle(c);
}

void read_qemu(struct capture *c)
{
	char line[MAX_TOKEN] = "";
	__u64 origin = NEVER;

	c->model->waived |= ALL_TIMES;
	c->model->cold = true;
	connect_lines(c);

	while (input_line(c, line, sizeof(line), true)) {
		const char *event = strstr(line, EVENT);

		if (capture_mark(c, line))
			continue;
		if (event) {
			read_time(c, line, &origin);
			read_event(c, event);
		} else if (!strncmp(line, "$enddefinitions", strlen("$enddefinitions"))) {
			refuse(c, "this is a VCD, not a QEMU trace");
		}
	}
}
