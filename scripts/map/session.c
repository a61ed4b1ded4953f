// SPDX-License-Identifier: GPL-2.0-only
/* Reads, changes and saves a session. Its lines are kept, so that comments survive. */

#include <fcntl.h>
#include <libgen.h>
#include <limits.h>

#include "session.h"

#define HEAD_LINES		4
#define VERSION			3

static noreturn void refuse_line(const struct session *session, size_t line, const char *reason)
{
	die("%s:%zu: %s", session->name, line, reason);
}

static const char *line_at(const struct session *session, size_t line)
{
	return line <= session->lines.count ? session->lines.string[line - 1] : "";
}

static const char *head_value(const struct session *session, size_t line, const char *key)
{
	struct strings words = split_words(line_at(session, line));

	if (words.count != 2 || !equal(words.string[0], key))
		refuse_line(session, line, format("expected '%s VALUE'", key));
	return words.string[1];
}

static void replay_line(struct session *session, size_t line)
{
	char *list = tidy(line_at(session, line)), *saved = strchrnul(list, ' ');
	struct answer *answer;
	struct numbers bits;
	bool something;

	if (!*list || *list == '#')
		return;
	if (*saved)
		*saved++ = '\0';
	something = equal(saved, "something");
	answer = pool_alloc(1, sizeof(*answer));
	answer->line = line;
	if (*list != 'D' || !expand(list + 1, &bits) || !bits.count ||
	    (!something && !read_saved_form(saved, &answer->element)) ||
	    (bits.count > 1 && answer->element.kind != KIND_NOTHING))
		refuse_line(session, line,
			    format("%s is not a saved answer", quoted(line_at(session, line))));

	for (unsigned int i = 0; i < bits.count; i++) {
		unsigned int d = bits.number[i];

		if (d < 1 || d > session->grid.segments)
			refuse_line(session, line,
				    format("D%u is not in D1 to D%u", d, session->grid.segments));
		if (!something)
			session->answer[d] = answer;
	}
	if (something)
		session->seen_group = list + 1;
	session->last_answer_line = line;
}

struct session *session_read(const char *name, const char *text)
{
	struct session *session = pool_alloc(1, sizeof(*session));
	const char *first, *chip, *duty;

	session->name = name;
	session->seen_group = "";
	session->lines = split(text, '\n');
	if (*text && text[strlen(text) - 1] == '\n')
		session->lines.count--;
	first = tidy(line_at(session, 1));
	if (!like(first, "^" SESSION_MAGIC " [0-9]+$"))
		die("%s is not a saved session", name);
	/* Each version has only added kinds of answer. */
	if (!first_number(first) || first_number(first) > VERSION)
		die("%s is a version %s session; this seglcd-map reads versions 1 to %u", name,
		    first + strlen(SESSION_MAGIC " "), VERSION);
	chip = head_value(session, 2, "chip");
	duty = head_value(session, 3, "duty");
	session->grid = grid_from(chip, duty, head_value(session, 4, "segments"));
	for (size_t line = HEAD_LINES + 1; line <= session->lines.count; line++)
		replay_line(session, line);
	return session;
}

/*
 * Dies if another program has claimed the session, and keeps it until this one ends.
 * Saving replaces the file, so the lock is on a byte of its directory, chosen by its name.
 * A directory takes only shared locks: each program sets its own, and then looks for another.
 */
void session_claim(const char *path)
{
	char *real = realpath(path, NULL);
	struct flock lock = { .l_type = F_RDLCK, .l_len = 1 };
	int directory = open(dirname(copy(real ?: path)), O_RDONLY | O_DIRECTORY);

	lock.l_start = hash_name(basename(copy(real ?: path))) % INT_MAX;
	free(real);
	if (directory < 0 || fcntl(directory, F_SETLK, &lock))
		return;
	lock.l_type = F_WRLCK;
	if (!fcntl(directory, F_GETLK, &lock) && lock.l_type != F_UNLCK)
		die("another seglcd-map (process %d) is using %s; end it first", lock.l_pid, path);
}

void session_start(const char *path, const struct grid *grid)
{
	const char *head = format(SESSION_MAGIC " %u\nchip %s\nduty %s\nsegments %u\n", VERSION,
				  grid->chip->name, grid->duty, grid->segments);

	save_file(path, head, strlen(head));
}

/* Saves the session's lines, and returns the session that they now make. */
static struct session *store(struct session *session)
{
	const char *text;

	session->lines.string[0] = format(SESSION_MAGIC " %u", VERSION);
	text = format("%s\n", join(&session->lines, "\n"));
	if (strlen(text) > MAX_FILE_BYTES)
		die("cannot save %s: it would be larger than %u bytes", session->name,
		    MAX_FILE_BYTES);
	save_file(session->name, text, strlen(text));
	return session_read(session->name, text);
}

struct session *session_add(struct session *session, const char *bits, const char *saved)
{
	add_string(&session->lines, format("D%s %s", bits, saved));
	return store(session);
}

struct session *session_drop_last(struct session *session)
{
	struct strings *lines = &session->lines;

	for (size_t i = session->last_answer_line; i < lines->count; i++)
		lines->string[i - 1] = lines->string[i];
	lines->count--;
	return store(session);
}

/* Builds the glass from the answers, but for the bit @except, which is being asked again. */
struct map *session_map(const struct session *session, unsigned int except)
{
	struct map *map = map_new();

	for (unsigned int d = 1; d <= session->grid.segments; d++) {
		const struct answer *answer = session->answer[d];
		const char *refusal;

		if (d == except || !answer)
			continue;
		refusal = map_add(map, &answer->element, grid_pair(&session->grid, d),
				  format("D%u", d));
		if (refusal)
			refuse_line(session, answer->line, refusal);
	}
	return map;
}

/* Unless the session is known to be @finished, this notes where its answers end. */
const char *session_nodes(const struct session *session, bool finished)
{
	struct map *map = session_map(session, 0);
	const struct grid *grid = &session->grid;
	unsigned int last = grid->segments;

	/* Earlier bits without an answer are those of ports. */
	while (last && !session->answer[last])
		last--;
	if (!finished && last < grid->segments)
		complain("%s has no answers from D%u on", session->name, last + 1);
	return format_nodes(map, session->name, format("Glass mapped on the %s at %s duty",
						       grid->chip->name, grid->duty));
}
