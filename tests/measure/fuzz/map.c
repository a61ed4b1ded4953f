// SPDX-License-Identifier: GPL-2.0-only
/*
 * A libFuzzer target for the readers of seglcd-map. The first byte chooses one:
 * a table, with or without options; a session; answers; device-tree source.
 * The tool refuses its input by exiting, so the build renames exit() to the
 * function here.
 */

#include <setjmp.h>
#include <stdlib.h>

#include "../../../scripts/map/commands.h"
#include "../../../scripts/map/session.h"
#include "../../../scripts/map/walk.h"

static jmp_buf refused;

void leave_reader(int status)
{
	longjmp(refused, 1);
}

/* Whatever nodes the tool prints, it can read them back. */
static void check_nodes(const char *nodes)
{
	if (setjmp(refused))
		abort();
	if (!read_dts("nodes", nodes).count)
		abort();
}

static void read_table_with(const char *text, bool options)
{
	struct request request = { .words = (char *[]){ "convert", NULL }, .file = "table" };

	if (options) {
		request.strokes = "G,K,H,J,M,N,P,R";
		add_string(&request.pins, "0-99=100-1");
		add_string(&request.fields, "4-0");
		add_string(&request.fields, "clock=5-9");
		add_string(&request.readings, "T#=bar volume #");
		add_string(&request.readings, "-=part of minus");
	}
	check_nodes(convert(&request, text));
}

static void read_session(const char *text)
{
	struct session *session = session_read("session", text);
	struct numbers usable, group;

	expand(format("1-%u", session->grid.segments), &usable);
	plan_group(session, &usable, &group);
	if (session->last_answer_line)
		session_drop_last(session);
	check_nodes(session_nodes(session, false));
}

/* An answer that is accepted comes back the same from a session. */
static void read_answers(const char *text)
{
	struct strings lines = split(text, '\n');
	struct map *map = map_new();

	for (unsigned int i = 0; i < lines.count; i++) {
		struct element element, again;

		if (strlen(lines.string[i]) > 200 ||
		    parse_element(lines.string[i], map, &element) ||
		    map_add(map, &element, (struct pair){ i / 4 + 1, i % 4 + 1 }, "an answer"))
			continue;
		if (!read_saved_form(saved_form(&element), &again) ||
		    !equal(describe(&element), describe(&again)))
			abort();
	}
	check_nodes(format_nodes(map, "answers", "Answers"));
}

static void read_source(const char *text)
{
	struct grid grid = grid_from("lc75843", "1/4", "100");
	struct owners owners = read_dts("source", text);
	struct numbers usable;

	expand("1-100", &usable);
	list_steps("source", &owners, &grid, &usable);
}

static void read_input(char reader, const char *bytes, size_t size)
{
	if (reader == 's')
		read_session(decode("session", bytes, size));
	else if (reader == 'a')
		read_answers(copy_part(bytes, size));
	else if (reader == 'd')
		read_source(plain_text("source", bytes, size));
	else
		read_table_with(plain_text("table", bytes, size), reader == 'o');
}

/* The build gives this the name that libFuzzer calls. FUZZ_READER overrides the first byte. */
int fuzz_one_input(const unsigned char *data, size_t size)
{
	const char *only = getenv("FUZZ_READER");

	if (!size)
		return 0;
	if (!setjmp(refused))
		read_input(only ? *only : (char)*data, (const char *)data + 1, size - 1);
	pool_release(NULL);
	return 0;
}
