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

static bool read_line(struct capture *c, char *line, size_t size)
{
	size_t needed = input_line(c, line, size);
	int byte = 0;

	while (needed > size && byte != '\n' && byte != EOF)
		byte = input_byte(c);
	return needed && !*c->error;
}

static void set_line(struct capture *c, char digit, enum level level)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		if (c->channel[signal].id[0] == digit)
			capture_value(c, signal, level);
}

static bool connect_lines(struct capture *c)
{
	static const char *const usual[] = { "gpio0", "gpio1", "gpio2" };
	const struct board *board = c->model->board;
	char name[] = "gpio0";

	for (enum signal_id signal = SIG_CL; signal <= SIG_CE && !board->from_tree; signal++)
		if (!c->channel[signal].option)
			c->channel[signal].option = usual[signal];

	for (char *digit = &name[4]; *digit < '0' + PL061_LINES; ++*digit)
		channel_offer(c, "", name, "", digit, 0, 0);
	if (!channels_connect(c))
		return false;
	/* The trace has no inputs. */
	c->model->captured[SIG_DO] = false;

	for (int line = 0; line < PL061_LINES; line++)
		set_line(c, (char)('0' + line), LOW);
	capture_settle(c);
	return true;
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

static bool read_event(struct capture *c, const char *event)
{
	const char *text = strstr(event, SETTING);

	text = text ? text + strlen(SETTING) : "";
	if (*text < '0' || *text >= '0' + PL061_LINES ||
	    (strcmp(text + 1, " to 0") != 0 && strcmp(text + 1, " to 1") != 0))
		return input_error(c, "the event does not end like 'setting output 3 to 1'");
	set_line(c, *text, text[strlen(text) - 1] == '1' ? HIGH : LOW);
	capture_settle(c);
	return true;
}

bool read_qemu(struct capture *c)
{
	char line[MAX_TOKEN] = "";
	__u64 origin = NEVER;

	c->model->waived |= ALL_TIMES;
	c->model->cold = true;
	if (!connect_lines(c))
		return false;

	while (read_line(c, line, sizeof(line))) {
		const char *event = strstr(line, EVENT);

		if (!strncmp(line, "mark", 4) && (!line[4] || line[4] == ' ')) {
			capture_mark(c, line + 4 + !!line[4]);
		} else if (event) {
			read_time(c, line, &origin);
			if (!read_event(c, event))
				return false;
		} else if (!strncmp(line, "$enddefinitions", strlen("$enddefinitions"))) {
			return input_error(c, "this is a VCD, not a QEMU trace");
		}
	}
	return !*c->error;
}
