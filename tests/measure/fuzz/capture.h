/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the targets for the capture readers share. A capture goes through the
 * model and every output. Its first byte chooses the chip and some options.
 */
#ifndef FUZZ_CAPTURE_H
#define FUZZ_CAPTURE_H

#include <minizip/unzip.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "../../../scripts/decode/capture.h"
#include "../../../scripts/decode/output.h"

#define MAX_CHIPS	16

static FILE *sink;
static jmp_buf refused;

/* The build makes this the tool's exit(), by which a reader refuses a capture. */
void leave_reader(int status)
{
	longjmp(refused, 1);
}

static void on_mark(struct capture *c, const char *text)
{
	print_state(sink, c->model, text);
}

static const struct board *choose_board(unsigned int choice)
{
	static struct board boards[MAX_CHIPS];
	static unsigned int count;

	/* The last chip has no layout without a device tree. */
	for (; count < MAX_CHIPS && chips[count + 1].name; count++)
		board_from_chip(&boards[count], &chips[count]);
	return &boards[choice % (count ?: 1)];
}

static void play(const unsigned char *data, size_t size, void (*reader)(struct capture *c))
{
	static struct capture capture;
	static struct model model;
	static iconv_t utf8;

	if (!sink) {
		sink = fopen("/dev/null", "w");
		/* An unknown encoding would end the program, and uchardet is not ours to test. */
		utf8 = open_text("input", "", 0);
	}
	if (!sink || !size)
		return;

	memset(&model, 0, sizeof(model));
	model.board = choose_board(*data & 0x0f);
	model.source = "input";
	model.log = sink;
	model.listing = sink;
	model.on_transfer = list_transfer;

	unzClose(capture.archive);
	memset(&capture, 0, sizeof(capture));
	capture.model = &model;
	capture.mark = on_mark;
	capture.converter = utf8;
	capture.fd = -1;
	capture.next = data + 1;
	capture.end = data + size;
	if (*data & 0x20)
		capture.channel[SIG_DI].option = "top.bus[1]";
	if (*data & 0x40)
		capture_rate(&capture, 4000000);

	if (setjmp(refused))
		return;
	reader(&capture);
	capture_settle(&capture);
	print_state(sink, &model, "end");
	draw_picture(sink, take_picture(&model, ""), true);
	free(make_svg(take_picture(&model, "")));
	diagnose_capture(&model);
}

/* The build gives this the name that libFuzzer calls. */
int fuzz_one_input(const unsigned char *data, size_t size);

#endif
