// SPDX-License-Identifier: GPL-2.0-only
/* The charlcd stream of the device node. */

#include <linux/string.h>

#include "glass.h"
#include "glass/stream.h"

#define CSI	"\033["
#define LCD	"\033[L"

struct terminal {
	struct glass *glass;
	struct seglcd_stream stream;
	bool blank;
};

static struct terminal *terminal_new(struct kunit *test, const char *sketch)
{
	struct terminal *t = test_alloc(test, sizeof(*t));

	t->glass = glass_new(test, sketch);

	return t;
}

static void terminal_write(struct terminal *t, const char *bytes, size_t len)
{
	const struct seglcd_screen screen = {
		.fields = t->glass->fields,
		.num_fields = t->glass->num_fields,
		.slots = t->glass->slots,
		.blank = &t->blank,
	};

	while (len--)
		seglcd_stream_put(&t->stream, &screen, *bytes++);
}

static const char *terminal_print(struct terminal *t, const char *text)
{
	terminal_write(t, text, strlen(text));

	return glass_read(t->glass);
}

/* All on the glass "88.88|888". See glass_read() for what is shown. */
static const struct stream_case {
	const char *name;
	const char *bytes;
	const char *shown;
	bool blank;
} streams[] = {
	{ "text leaves other slots alone", "ab", "ab~~|~~~" },
	{ "long text is cut", "abcdef", "abcd|~~~" },
	{ "point folds", "87.9", "87'9~|~~~" },
	{ "UTF-8", "é°€", "e*_~|~~~" },
	{ "one character spelt with two, or none", "e\314\201℃", "e*C~|~~~" },
	{ "number does not move to its point", "1.5", "1 '5~|~~~" },
	{ "tab is a space", "a\tb", "a b~|~~~" },
	{ "line feed clears the rest", "a\nb", "a   |b~~" },
	{ "line feed wraps to the top", "a\nb\nc", "c   |b  " },
	{ "CR LF keeps the line", "ab\r\nc", "ab  |c~~" },
	{ "carriage return", "abc\rx", "xbc~|~~~" },
	{ "backspace", "abc\b\bx", "ax ~|~~~" },
	{ "backspace at the left edge", "\b\bx", "x~~~|~~~" },
	{ "backspace after lost text", "abcdef\b", "abc |~~~" },
	{ "form feed", "ab\nc\fx", "x   |   " },
	{ "clear", "ab" CSI "2Jx", "x   |   " },
	{ "home", "ab\nc" CSI "Hx", "xb  |c~~" },
	{ "go to x and y", LCD "x2y1;a", "~~~~|~~a" },
	{ "go to y keeps x", "a" LCD "y1;b", "a~~~|~b~" },
	{ "go past the right edge", LCD "x256;a", "~~~~|~~~" },
	{ "go below the last row", LCD "y4294967296;a" LCD "k", "~~~~|~~~" },
	{ "malformed go-to moves nothing", "a" LCD "x3y;b", "ab~~|~~~" },
	{ "kill to the end of the row", "abcd\ra" LCD "k", "a   |~~~" },
	{ "left", "ab" LCD "lx", "ax~~|~~~" },
	{ "right", LCD "r" LCD "rx", "~~x~|~~~" },
	{ "shift left moves all rows", "abcd\nefg" LCD "L", "bcd |fg " },
	{ "shift right moves all rows", "abcd\nefg" LCD "R", " abc| ef" },
	{ "shift leaves digits without text alone", "a" LCD "R", " a~~|~~~" },
	{ "cursor follows a shift left", "abcd" LCD "Le" LCD "Lf", "cdef|~~~" },
	{ "cursor follows a shift right", "a" LCD "Rb", " ab~|~~~" },
	{ "point moves with its figure", "87.9" LCD "R" LCD "L", "87'9 |~~~" },
	{ "what is shifted out is lost", "ab" LCD "L" LCD "R", " b ~|~~~" },
	{ "display off", "a" LCD "d", "a~~~|~~~", true },
	{ "display on", LCD "d" LCD "D", "~~~~|~~~" },
	{ "initialise", "ab" LCD "d" LCD "Ix", "x   |   " },
	{ "cursor and backlight are ignored", LCD "C" LCD "b" LCD "+" LCD "*a", "a~~~|~~~" },
	{ "custom character is ignored", LCD "G0040e1f0404040400;a", "a~~~|~~~" },
	{ "colour is ignored", CSI "1;31ma", "a~~~|~~~" },
	{ "line feed ends a sequence", LCD "x1\na", "    |a~~" },
	{ "escape starts afresh", LCD "x1" LCD "x2;a", "~~a~|~~~" },
	{ "endless sequence is given up", LCD "x000000000000000000000ab", "ab~~|~~~" },
	{ "escape cuts a character short", "\342\202" LCD "x2;a", "_~a~|~~~" },
};

KUNIT_ARRAY_PARAM_DESC(streams, streams, name);

static void stream_is_played(struct kunit *test)
{
	const struct stream_case *c = test->param_value;
	struct terminal *t = terminal_new(test, "88.88|888");

	KUNIT_EXPECT_STREQ(test, terminal_print(t, c->bytes), c->shown);
	KUNIT_EXPECT_EQ(test, t->blank, c->blank);
}

/* The node cannot look ahead, and must still put these as a message would. */
static const struct reading_case {
	const char *name;
	const char *sketch;
	const char *bytes;
	const char *shown;
} readings[] = {
	{ "false plus is dark", "-1.8.8", "+12.3", " 12'3" },
	{ "and keeps its column", "888", "-12\r+34", " 34" },
	{ "sign hands letters on", "P188", "OL", "  OL" },
	{ "leading zero is dark", "18:88", "09:30", " 9!30" },
	{ "zero alone is not", "-18", "0", "  0" },
	{ "one o'clock keeps its colon", "18:88", "1:30", " 1!30" },
	{ "point joins its figure", "-188.8", "-17.4", "- 17'4" },
	{ "sign and half digit in one", "M.8.8.8", "-1.234", "#'234" },
	{ "which leave no figure behind", "M.888", "-1.", "#' ~~" },
	{ "half digit is dark for a dash", "18:88", "--:--", " -!--" },
	{ "a number that is cut gives dashes", "8888", "23456", "----" },
	{ "whatever follows it", "888.8", "23456.7 A", "----" },
	{ "other words and letters stay", "888888", "1 A234", "1 A234" },
	{ "even beside dashes", "888888", "1 A2345", "1 A---" },
	{ "and so does another number of the word", "888888", "A1-2345", "A1----" },
	{ "a figure that a small five refuses is lost too", "885", "910", "-- " },
	{ "so is one past the longest word", "888888888888888", "1234567890123456",
	  "---------------" },
	{ "decimals are only cut", "8.88", "3.14159", "3'14" },
	{ "so are seconds", "88:88", "12:34:56", "12!34" },
	{ "a lost unit takes no figure with it", "M888", "-1234C5", "#234" },
	{ "micro sign and mu", "XXXXX", "μA μη", "uA MH" },
};

KUNIT_ARRAY_PARAM_DESC(readings, readings, name);

static void reading_is_placed(struct kunit *test)
{
	const struct reading_case *c = test->param_value;

	KUNIT_EXPECT_STREQ(test, terminal_print(terminal_new(test, c->sketch), c->bytes), c->shown);
}

static void restart_forgets_what_is_unfinished(struct kunit *test)
{
	struct terminal *t = terminal_new(test, "8888");

	terminal_print(t, "a" CSI);
	seglcd_stream_restart(&t->stream);
	terminal_print(t, "H\302");
	seglcd_stream_restart(&t->stream);

	KUNIT_EXPECT_STREQ(test, terminal_print(t, "\260"), "aH_~");
}

static void mark_after_lost_text_is_lost_too(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, terminal_print(terminal_new(test, "88."), "12a."), "12");
}

static void shifted_figure_is_dark_where_it_cannot_show(struct kunit *test)
{
	struct terminal *t = terminal_new(test, "85");

	terminal_print(t, "7" LCD "R");
	seglcd_text_draw(t->glass->fields, t->glass->slots, t->glass->ram);
	KUNIT_EXPECT_STREQ(test, glass_shape(t->glass, 1), "");

	terminal_print(t, LCD "L");
	seglcd_text_draw(t->glass->fields, t->glass->slots, t->glass->ram);
	KUNIT_EXPECT_STREQ(test, glass_shape(t->glass, 0), "abc");
}

static void random_bytes_stay_in_their_fields(struct kunit *test)
{
	static const char *const pieces[] = {
		"0", "1", "8", "-", ".", ":", ";", "x", "y", "°", "€", "\b", "\f", "\n", "\r",
		CSI, CSI "H", LCD, LCD "x", LCD "x3;", LCD "y2;", LCD "y99;", LCD "k", LCD "l",
		LCD "r", LCD "G", LCD "L", LCD "R", "…",
	};
	struct terminal *t = terminal_new(test, "-18.:8;|1|X.X8:-1.");
	struct rnd_state *rng = rng_new(test);
	unsigned int round, y;
	char bytes[100];

	for (round = 0; round < 1000; round++) {
		terminal_write(t, bytes,
			       random_text(rng, pieces, ARRAY_SIZE(pieces), bytes, sizeof(bytes)));
		for (y = 0; y < t->glass->num_fields; y++)
			glass_draw_within(test, t->glass, y, rng);

		/* No rubbish leaves the parser stuck. */
		KUNIT_ASSERT_STREQ_MSG(test, terminal_print(t, "\n\f-12:3\n1\nab"),
				       "-12!3|1|ab   ", "round %u", round);
	}
}

static struct kunit_case stream_cases[] = {
	KUNIT_CASE_PARAM(stream_is_played, streams_gen_params),
	KUNIT_CASE_PARAM(reading_is_placed, readings_gen_params),
	KUNIT_CASE(restart_forgets_what_is_unfinished),
	KUNIT_CASE(mark_after_lost_text_is_lost_too),
	KUNIT_CASE(shifted_figure_is_dark_where_it_cannot_show),
	KUNIT_CASE(random_bytes_stay_in_their_fields),
	{ }
};

static struct kunit_suite stream_suite = {
	.name = "seglcd-stream",
	.test_cases = stream_cases,
};

kunit_test_suite(stream_suite);
