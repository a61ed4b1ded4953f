/* SPDX-License-Identifier: GPL-2.0-only */
/* A saved session of the "ask" command. Documentation/seglcd-map.md has the format. */
#ifndef MAP_SESSION_H
#define MAP_SESSION_H

#include "grid.h"
#include "map.h"

#define SESSION_MAGIC	"seglcd-map session"

struct answer {
	struct element element;
	size_t line;	/* from 1 */
};

struct session {
	const char *name;
	struct strings lines;
	struct grid grid;
	const struct answer *answer[MAX_NUMBER + 1];	/* by D number; the last line wins */
	const char *seen_group;		/* the last list of bits in which something lit */
	size_t last_answer_line;	/* 0 if there is none */
};

/* session.c */
struct session *session_read(const char *name, const char *text);
void session_claim(const char *path);
void session_start(const char *path, const struct grid *grid);
struct session *session_add(struct session *session, const char *bits, const char *saved);
struct session *session_drop_last(struct session *session);
struct map *session_map(const struct session *session, unsigned int except);
const char *session_nodes(const struct session *session, bool finished);

/* plan.c */
void plan_group(const struct session *session, const bool *usable, struct numbers *group);

#endif
