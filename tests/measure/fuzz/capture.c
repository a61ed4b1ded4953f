// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target for the capture readers, and for the model and the outputs
 * behind them. The first byte chooses the chip and the format.
 */

#include <string.h>

#include "../../../scripts/decode/capture.h"
#include "../../../scripts/decode/output.h"

#define MAX_CHIPS	16

static FILE *sink;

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

/* The build gives this the name that libFuzzer calls. */
int fuzz_one_input(const unsigned char *data, size_t size)
{
	static struct capture capture;
	static struct model model;

	if (!sink)
		sink = fopen("/dev/null", "w");
	if (!sink || !size)
		return 0;

	memset(&model, 0, sizeof(model));
	model.board = choose_board(*data & 0x0f);
	model.source = "input";
	model.log = sink;
	model.listener = list_to(sink);

	memset(&capture, 0, sizeof(capture));
	capture.model = &model;
	capture.mark = on_mark;
	capture.fd = -1;
	capture.next = data + 1;
	capture.end = data + size;
	if (*data & 0x20)
		capture.channel[SIG_DI].option = "top.bus[1]";

	if (!(*data & 0x10 ? read_qemu(&capture) : read_vcd(&capture)))
		return 0;
	capture_settle(&capture);
	print_state(sink, &model, "end");
	draw_picture(sink, take_picture(&model, ""), true);
	write_svg(sink, take_picture(&model, ""));
	diagnose_capture(&model);
	return 0;
}
