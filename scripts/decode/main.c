// SPDX-License-Identifier: GPL-2.0-only
/* seglcd-decode: plays a capture into the chip model, and prints what was asked for. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "capture.h"
#include "options.h"
#include "output.h"

static struct board board;
static struct model model;
static struct capture capture;
static char caption[MAX_MARK];
static bool colour;
static FILE *out;

static void show(const char *mark)
{
	if (options.state)
		print_state(out, &model, mark);
	if (options.draw)
		draw_picture(out, take_picture(&model, caption), colour);
	if (options.live)
		live_draw(out, take_picture(&model, caption), colour);
	flush_output(out);
}

static void on_transfer(const struct model *m, const struct transfer *t)
{
	if (options.list)
		list_transfer(m, t);
	if (options.survey)
		survey_transfer(m, t);
}

static void on_mark(struct capture *c, const char *text)
{
	copy_text(caption, sizeof(caption), text);
	show(text);
}

static void on_idle(struct capture *c)
{
	static unsigned long drawn;

	if (!model.started)
		return;
	capture_settle(c);
	print_violations(&model);
	if (drawn != model.revision)
		live_draw(out, take_picture(&model, caption), colour);
	drawn = model.revision;
}

static void protect_inputs(const char *path)
{
	/* A terminal may well be both the input and the output. */
	if (is_open_as(path, capture.fd) && !isatty(capture.fd))
		die("--svg %s would overwrite the capture", path);
	if (options.dtb && same_file(path, options.dtb))
		die("--svg %s would overwrite the device tree", path);
}

static void set_up(void)
{
	/* One write for each picture, so that a program sharing the terminal cannot split it. */
	static char buffer[1 << 16];
	bool piped = !strcmp(options.capture, "-");

	out = patient_stream(stdout);
	setvbuf(out, buffer, _IOFBF, sizeof(buffer));
	colour = wants_colour(STDOUT_FILENO);

	if (options.dtb)
		board_from_dtb(&board, options.dtb, options.display);
	else if (!options.survey)
		board_from_chip(&board, options.chip);

	model.board = &board;
	model.source = piped ? "stdin" : options.capture;
	model.log = patient_stream(stderr);
	setvbuf(model.log, NULL, _IOLBF, 0);
	model.listing = options.list ? out : NULL;
	model.on_transfer = on_transfer;
	model.waived = options.waived;
	model.min_pulse = options.min_pulse;
	model.cold = options.cold;
	if (options.survey)
		survey_start(&model, &board, !options.chip);

	capture.model = &model;
	capture.out = out;
	capture_rate(&capture, options.sample_rate);
	capture.mark = on_mark;
	capture.idle = options.live ? on_idle : NULL;
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		capture.channel[signal].option = options.channel[signal];
	capture.fd = piped ? STDIN_FILENO : open(options.capture, O_RDONLY);
	if (capture.fd < 0)
		die("%s: %s", options.capture, strerror(errno));
	if (options.svg)
		protect_inputs(options.svg);
}

int main(int argc, char **argv)
{
	bool diagnosed;

	tool_start("seglcd-decode", EXIT_TROUBLE);
	parse_options(argc, argv);
	set_up();
	if (options.qemu)
		read_qemu(&capture);
	else
		read_capture(&capture);

	capture_settle(&capture);
	if (options.survey)
		return print_survey(out, &model) ? EXIT_SUCCESS : EXIT_FAULT;
	*caption = '\0';
	show("end");
	if (options.svg) {
		char *svg = make_svg(take_picture(&model, ""));

		save_file(options.svg, svg, strlen(svg));
		free(svg);
	}
	diagnosed = diagnose_capture(&model);
	return diagnosed || model.violated ? EXIT_FAULT : EXIT_SUCCESS;
}
