// SPDX-License-Identifier: GPL-2.0-only
/* Reads the glass out of device-tree source, without the C preprocessor. */

#include <limits.h>
#include <stdlib.h>

#include "walk.h"

#define MAX_NODE_NAME	128	/* what is longer is cut; no valid name comes near it */

const char *const cell_list_names[NUM_CELL_LISTS] = {
	"reg", "segments", "extra-segments", "point", "comma", "colon",
};

struct reader {
	const char *name;
	size_t line;
	const char **node;	/* the names of the open nodes, from index 1 */
	size_t depth;
	char *statement;
	size_t length;
	bool in_comment;
	struct index paths;
	struct owners owners;
};

static noreturn void refuse(const struct reader *reader, const char *reason)
{
	die("%s:%zu: %s", reader->name, reader->line, reason);
}

static const char *parent_name(const struct reader *reader)
{
	return reader->depth > 1 ? reader->node[reader->depth - 1] : "";
}

static bool in_digit(const struct reader *reader)
{
	return like(parent_name(reader), "^digits(-.+)?$");
}

static bool in_owner(const struct reader *reader)
{
	return in_digit(reader) ||
	       (equal(parent_name(reader), "leds") && strchr(reader->node[reader->depth], '@'));
}

static void begin_node(struct reader *reader, const char *statement)
{
	const char *name = statement + strlen(statement), *path;
	void **known;

	/* Labels precede the name. */
	while (name > statement && !strchr(" :", name[-1]))
		name--;
	reader->node[++reader->depth] = copy_part(name, strnlen(name, MAX_NODE_NAME));
	if (!in_owner(reader))
		return;
	path = format("%s/%s", parent_name(reader), reader->node[reader->depth]);
	known = index_slot(&reader->paths, path);
	if (*known)
		refuse(reader, format("a second %s; give the nodes of one display only", path));
	*known = reader;
	*APPEND(reader->owners.owner, reader->owners.count) = (struct owner){
		.parent = parent_name(reader),
		.path = path,
		.is_digit = in_digit(reader),
	};
}

static struct cell_list read_cells(const struct reader *reader, char *value)
{
	struct cell_list list = {};
	struct strings words;

	for (char *c = value; (c = strpbrk(c, "<>,"));)
		*c = ' ';
	words = split_words(value);
	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.string[i];
		unsigned long cell = strtoul(word, NULL, 0);

		if (!like(word, "^(0|[1-9][0-9]*|0[xX][0-9a-fA-F]+)$"))
			refuse(reader, format("%s is not a plain number; %s", quoted(word),
					      "run the file through cpp and dtc first"));
		*APPEND(list.cell, list.count) = cell < INT_MAX ? cell : INT_MAX;
	}
	return list;
}

static void set_property(struct reader *reader, char *statement)
{
	char *value = strchr(statement, '=');
	struct owner *owner;
	const char *name, *text;

	if (!value || !in_owner(reader))
		return;
	owner = &reader->owners.owner[reader->owners.count - 1];
	*value++ = '\0';
	name = tidy(statement);
	text = tidy(without(value, "\""));
	text = *text ? copy_part(text, strnlen(text, MAX_NODE_NAME)) : NULL;
	if (equal(name, "label"))
		owner->label = text;
	else if (equal(name, "function"))
		owner->function = text;
	else if (equal(name, "level-style"))
		owner->level_style = text;
	for (size_t i = 0; i < NUM_CELL_LISTS; i++)
		if (equal(name, cell_list_names[i]))
			owner->cells[i] = read_cells(reader, value);
}

static void end_statement(struct reader *reader, char mark)
{
	char *statement = tidy(copy_part(reader->statement, reader->length));

	reader->length = 0;
	if (mark == '{')
		begin_node(reader, statement);
	else if (mark == ';')
		set_property(reader, statement);
	else if (reader->depth)
		reader->depth--;
	else
		refuse(reader, "this } closes no node");
}

static void keep(struct reader *reader, const char *text, size_t length)
{
	memcpy(reader->statement + reader->length, text, length);
	reader->length += length;
}

static void read_line(struct reader *reader, const char *c)
{
	if (!reader->in_comment && like(c, "^[ \t]*#[ \t]*(include|define|if|else|endif|[0-9])"))
		return;
	for (; *c; c++) {
		const char *quote = *c == '"' ? strchr(c + 1, '"') : NULL;

		if (reader->in_comment) {
			reader->in_comment = c[0] != '*' || c[1] != '/';
			c += !reader->in_comment;
		} else if (c[0] == '/' && c[1] == '/') {
			break;
		} else if (c[0] == '/' && c[1] == '*') {
			reader->in_comment = true;
			keep(reader, " ", 1);
			c++;
		} else if (quote) {
			keep(reader, c, quote - c + 1);
			c = quote;
		} else if (strchr(";{}", *c)) {
			end_statement(reader, *c);
		} else {
			keep(reader, c, 1);
		}
	}
	keep(reader, " ", 1);
}

/* Returns the digits and icons in the order of the file. */
struct owners read_dts(const char *name, const char *text)
{
	struct reader *reader = pool_alloc(1, sizeof(*reader));
	struct strings lines = split(text, '\n');

	while (lines.count && !*lines.string[lines.count - 1])
		lines.count--;
	reader->name = name;
	reader->node = pool_alloc(strlen(text) + 1, sizeof(*reader->node));
	reader->statement = pool_alloc(strlen(text) + 1, 1);
	while (reader->line < lines.count)
		read_line(reader, lines.string[reader->line++]);
	if (reader->depth || reader->in_comment)
		refuse(reader, "the file ends inside a node or a comment");
	return reader->owners;
}
