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
#include "../../../scripts/toolkit/import/import.h"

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
	if (!read_dts("nodes", nodes))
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
	bool usable[MAX_NUMBER + 1];
	struct numbers group;

	memset(usable, true, sizeof(usable));
	plan_group(session, usable, &group);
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
	struct display display = { .grid = grid_from("lc75843", "1/4", "100") };

	memset(display.usable + 1, true, display.grid.segments);
	list_steps("source", text, &display);
}

static const char *decoded(const char *bytes, size_t size)
{
	char *loaded = load_text("input", bytes, size), *text = copy(loaded);

	free(loaded);
	return text;
}

static void read_input(char reader, const char *bytes, size_t size)
{
	if (reader == 's')
		read_session(decoded(bytes, size));
	else if (reader == 'a')
		read_answers(copy_part(bytes, size));
	else if (reader == 'd')
		read_source(plain_text("source", decoded(bytes, size)));
	else
		read_table_with(plain_text("table", decoded(bytes, size)), reader == 'o');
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
