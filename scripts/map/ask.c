// SPDX-License-Identifier: GPL-2.0-only
/*
 * The "ask" command. Each step works from the saved session alone, so a resumed
 * session behaves exactly like one that never stopped.
 */

#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "session.h"

#define MAX_ANSWER	200

static const char help[] =
"    -- a --       ---- a ----    2a          stroke a of the 2nd digit from the left\n"
"   |       |     | \\   |   / |   2 a d g     several strokes of one digit at once\n"
"   f       b     f  h  i  j  b   3 point     the point after digit 3; also: 3 colon\n"
"   |       |     |   \\ | /   |   field clock 1a   a digit of another text field\n"
"    -- g --       -g1-- --g2-    icon RDS    anything that is not part of a digit\n"
"   |       |     |   / | \\   |   nothing     or just n\n"
"   e       c     e  k  l  m  c   undo        take back the last answer\n"
"   |       |     | /   |   \\ |   back        see the segment before; also: goto 17\n"
"    -- d --       ---- d ----    all         light the whole glass, to count digits\n"
"                                 help, quit\n"
"   part of RDS      one of several segments of the icon RDS\n"
"   bar volume 2     the 2nd step of a bar; also: spinner disc 2, gap disc 2\n"
"   2a1, 2d2         the left half of a split a, the right half of d; also: 3 comma";

struct dialogue {
	const struct display *display;
	struct session *session;
	unsigned int cursor;	/* a bit that the user has gone back to, or 0 */
	struct numbers group;	/* the bits in question */
};

static void plan(struct dialogue *dialogue)
{
	dialogue->group.count = 1;
	dialogue->group.number[0] = dialogue->cursor;
	if (!dialogue->cursor)
		plan_group(dialogue->session, dialogue->display->usable, &dialogue->group);
}

static const char *question(const struct dialogue *dialogue)
{
	const struct numbers *group = &dialogue->group;
	const struct session *session = dialogue->session;
	unsigned int known = 0, usable = 0, d = group->number[0];
	const char *start;

	for (unsigned int i = 1; i <= session->grid.segments; i++) {
		usable += dialogue->display->usable[i];
		known += dialogue->display->usable[i] && session->answer[i];
	}
	start = format("[%u/%u]", known, usable);
	if (!group->count)
		return format("%s Done. Press Enter for the nodes, or undo, back or goto?", start);
	if (group->count > 1)
		return format("%s D%s together: is anything lit (yes or no)?", start,
			      contract(group));
	start = format("%s D%u (%s)", start, d, pair_name(grid_pair(&session->grid, d)));
	if (session->answer[d])
		return format("%s was '%s' (Enter keeps that): what is lit?", start,
			      describe(&session->answer[d]->element));
	return format("%s: what is lit?", start);
}

/* Draws every stroke that has an answer, so that a slip shows as a misshapen digit. */
static void draw_digits(const struct map *map, const struct grid *grid)
{
	struct picture *picture = pool_alloc(1, sizeof(*picture));

	if (!map->glass.num_fields)
		return;
	picture->glass = &map->glass;
	copy_text(picture->title, sizeof(picture->title), "found so far");
	for (unsigned int d = 1; d <= grid->segments; d++)
		picture_set(picture, grid_pair(grid, d), SEGMENT_LIT);
	draw_picture(stderr, picture, wants_colour(STDERR_FILENO));
}

static void record(struct dialogue *dialogue, const char *saved)
{
	dialogue->session = session_add(dialogue->session, contract(&dialogue->group), saved);
	dialogue->cursor = 0;
}

static void undo(struct dialogue *dialogue)
{
	struct session *session = dialogue->session;
	const char *line;

	if (!session->last_answer_line) {
		say("  There is no answer to take back.");
		return;
	}
	line = tidy(session->lines.string[session->last_answer_line - 1]);
	dialogue->session = session_drop_last(session);
	dialogue->cursor = 0;
	say("  Took back: %s", line);
	if (strstr(line, " digits"))
		draw_digits(session_map(dialogue->session, 0), &session->grid);
}

static void go_back(struct dialogue *dialogue)
{
	const struct numbers *group = &dialogue->group;
	unsigned int d = group->count ? group->number[0] - 1 : MAX_NUMBER;

	while (d && !dialogue->display->usable[d])
		d--;
	if (d)
		dialogue->cursor = d;
	else
		say("  This is the first segment.");
}

static void go_to(struct dialogue *dialogue, unsigned int d)
{
	if (d <= MAX_NUMBER && dialogue->display->usable[d])
		dialogue->cursor = d;
	else
		say("  The display can light D%s only.", dialogue->display->usable_list);
}

static void name_element(struct dialogue *dialogue, const char *text)
{
	const struct grid *grid = &dialogue->session->grid;
	unsigned int d = dialogue->group.number[0];
	struct map *map = session_map(dialogue->session, d);
	struct element element;
	const char *refusal = parse_element(text, map, &element);

	if (refusal) {
		say("  Not saved: %s.", refusal);
		return;
	}
	refusal = map_add(map, &element, grid_pair(grid, d), format("D%u", d));
	if (refusal) {
		say("  Not saved: %s.%s", refusal, strstr(refusal, " already ") ?
		    " If that was a slip, 'goto' its number and correct it." : "");
		return;
	}
	record(dialogue, saved_form(&element));
	say("  D%u is %s", d, describe(&element));
	if (element.kind == KIND_DIGIT)
		draw_digits(map, grid);
	else if (element.kind == KIND_ICON && map_count_icons(map, element.name) > 1)
		say("  Another icon has that name. If the two are one, undo and say 'part of %s'.",
		    element.name);
}

/* Takes @text, which is not a command, as the answer to the question. */
static void take_answer(struct dialogue *dialogue, const char *text, const char *s)
{
	unsigned int count = dialogue->group.count;

	if (!count)
		say("  Every segment has an answer.");
	else if (!*s && dialogue->cursor)
		dialogue->cursor = 0;
	else if (like(s, "^(n|no|none|nothing|dark|-)\\.?$"))
		record(dialogue, "nothing");
	else if (count == 1 && !like(s, "^(y|yes)?$"))
		name_element(dialogue, text);
	else if (count == 1)
		say("  Say what is lit, such as '2a', 'icon RDS' or 'nothing'; or 'help'.");
	else if (like(s, "^(y|yes|something)\\.?$"))
		record(dialogue, "something");
	else
		say("  Several segments are on at once, so just say yes or no.");
}

/* Acts on a reply, and returns whether the session is finished. */
static bool act(struct dialogue *dialogue, const char *text)
{
	const struct display *display = dialogue->display;
	const char *s = lower(tidy(text));
	bool quits = like(s, "^(q|quit|exit)$");

	if (strlen(text) > MAX_ANSWER)
		say("  Not saved: an answer has at most %u bytes.", MAX_ANSWER);
	else if (!dialogue->group.count && (quits || !*s))
		return true;
	else if (quits)
		die("not finished; the same command resumes from %s", dialogue->session->name);
	else if (like(s, "^([?]|help)$"))
		say("%s", help);
	else if (equal(s, "all"))
		prompt(display, display->usable_list, "Everything is lit. Press Enter to go on.");
	else if (like(s, "^(u|undo)$"))
		undo(dialogue);
	else if (equal(s, "back"))
		go_back(dialogue);
	else if (like(s, "^go ?(to)? ?d?[0-9]+$"))
		go_to(dialogue, first_number(s));
	else
		take_answer(dialogue, text, s);
	return false;
}

static const char *grid_name(const struct grid *grid)
{
	return format("%s, %s duty, %u segments", grid->chip->name, grid->duty, grid->segments);
}

static struct session *load(const char *path, const struct grid *grid)
{
	struct session *session = session_read(path, read_text(path));

	if (!equal(grid_name(&session->grid), grid_name(grid)))
		die("%s is for another display (%s) than this one (%s)", path,
		    grid_name(&session->grid), grid_name(grid));
	return session;
}

/* Starts the session if there is none, and checks that answers can be saved in it. */
static void prepare_file(const char *path, const struct grid *grid)
{
	struct stat status;
	bool exists = !stat(path, &status);
	char *target;

	if (exists && !S_ISREG(status.st_mode))
		die("%s is not a regular file", path);
	if (is_open_as(path, STDOUT_FILENO))
		die("the nodes would be written into the session %s; send them elsewhere", path);
	if (!exists || !status.st_size)
		session_start(path, grid);
	/* A symbolic link has a target only now. */
	session_claim(path);
	target = realpath(path, NULL);
	if (!target || access(target, W_OK) || access(dirname(target), W_OK))
		die("cannot save answers: %s or its directory is not writable", path);
	free(target);
}

int run_ask(const struct request *request)
{
	struct display *display = find_display(request->display);
	struct dialogue dialogue = { .display = display };
	struct map *map;
	void *mark;

	require_glass(display);
	session_claim(request->file);
	prepare_file(request->file, &display->grid);
	/* A damaged session, or one of another display, is refused before this one is touched. */
	dialogue.session = load(request->file, &display->grid);
	map = session_map(dialogue.session, 0);

	borrow_display(display);
	say("%s", help);
	draw_digits(map, &display->grid);
	mark = pool_mark();
	for (bool finished = false; !finished;) {
		char reply[2 * MAX_ANSWER];
		const char *typed;

		plan(&dialogue);
		typed = prompt(display, contract(&dialogue.group), question(&dialogue));
		copy_text(reply, sizeof(reply), typed ?: "quit");
		pool_release(mark);
		/* The file may have been edited meanwhile, but the reply is about what was lit. */
		dialogue.session = load(request->file, &display->grid);
		finished = act(&dialogue, reply);
	}
	fputs(session_nodes(dialogue.session, true), stdout);
	return EXIT_SUCCESS;
}
