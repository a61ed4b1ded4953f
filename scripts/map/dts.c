// SPDX-License-Identifier: GPL-2.0-only
/*
 * Splits device-tree source into nodes and properties. ../model reads only compiled trees,
 * but "walk" takes a fragment with no root, on a target that has no cpp, dtc or libfdt.
 */

#include <limits.h>

#include "walk.h"

#define MAX_WORD	128	/* a longer name or string is cut; no valid one comes near it */

struct property {
	const char *name, *value;
	size_t line;
	struct property *previous;
};

static struct node *open_node(struct node *parent, const char *statement)
{
	struct node *node = pool_alloc(1, sizeof(*node));
	const char *name = statement + strlen(statement);

	/* Labels precede the name. */
	while (name > statement && !strchr(" :", name[-1]))
		name--;
	node->file = parent->file;
	node->name = format("%.*s", MAX_WORD, name);
	node->path = format("%s/%s", parent->name, node->name);
	node->parent = parent;
	return node;
}

static void add_property(struct node *node, char *statement, size_t line)
{
	struct property *property = pool_alloc(1, sizeof(*property));
	const char *name = tidy(strsep(&statement, "="));

	*property = (struct property){ name, statement, line, node->last_property };
	if (property->value)
		node->last_property = property;
}

/* A token is a comment, a directive, a string or one character. An open comment has no end. */
static const char *token_end(const char *c)
{
	const char *end = c + 1;

	if (starts_with(c, "/*")) {
		end = strstr(c + 2, "*/");
		return end ? end + 2 : NULL;
	}
	if (starts_with(c, "//") ||
	    (*c == '\n' && like(copy_part(end, strcspn(end, "\n")),
				"^[ \t]*#[ \t]*(include|define|if|else|endif|[0-9])")))
		return strchrnul(end, '\n');
	if (*c != '"')
		return end;
	end += strcspn(end, "\"\n");
	return *end == '"' ? end + 1 : c + 1;
}

/* Returns the first node of the file, or NULL. */
const struct node *read_dts(const char *file, const char *text)
{
	struct node *top = pool_alloc(1, sizeof(*top)), *node = top, *last = top;
	char *statement = pool_alloc(strlen(text) + 2, 1), *to = statement;
	const char *c = format("\n%s", text), *end;
	size_t line = 0;

	*top = (struct node){ .file = file, .name = "" };
	while (*c && (end = token_end(c))) {
		if (*c == '{') {
			node = open_node(node, tidy(copy_part(statement, to - statement)));
			node->line = line;
			last->next = node;
			last = node;
		} else if (*c == ';') {
			add_property(node, copy_part(statement, to - statement), line);
		} else if (*c == '}') {
			node = node->parent;
		}
		if (!node)
			die("%s:%zu: this } closes no node", file, line);
		if (strchr("{;}", *c))
			to = statement;
		else if (*c == '"' || end == c + 1)
			to = mempcpy(to, c, end - c);
		else
			*to++ = ' ';
		for (; c < end; c++)
			line += *c == '\n' && c[1];
	}
	if (*c || node != top)
		die("%s:%zu: the file ends inside a node or a comment", file, line);
	return top->next;
}

static struct property find_property(const struct node *node, const char *name)
{
	for (const struct property *p = node->last_property; p; p = p->previous)
		if (equal(p->name, name))
			return *p;
	return (struct property){ .value = "" };
}

/* A property that is missing has no cells. */
struct cells node_cells(const struct node *node, const char *name)
{
	struct property property = find_property(node, name);
	struct strings words = split_words(spaced(property.value, "<>,"));
	struct cells cells = {};

	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.string[i];
		unsigned long cell = strtoul(word, NULL, 0);

		if (!like(word, "^(0|[1-9][0-9]*|0[xX][0-9a-fA-F]+)$"))
			die("%s:%zu: %s is not a plain number; %s", node->file, property.line,
			    quoted(word), "run the file through cpp and dtc first");
		*APPEND(cells.cell, cells.count) = cell < INT_MAX ? cell : INT_MAX;
	}
	return cells;
}

/* Returns NULL if the property is missing or empty. */
const char *node_string(const struct node *node, const char *name)
{
	const char *text = tidy(without(find_property(node, name).value, "\""));

	return *text ? format("%.*s", MAX_WORD, text) : NULL;
}
