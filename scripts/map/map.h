/* SPDX-License-Identifier: GPL-2.0-only */
/* A map is a glass in the making, held to the rules that the driver holds a glass to. */
#ifndef MAP_MAP_H
#define MAP_MAP_H

#include "../toolkit/glass.h"
#include "element.h"

/* An icon, a bar or a spinner. */
struct led {
	const char *name;
	enum kind kind;		/* never KIND_PART */
	bool is_whole;		/* one of its segments was called the icon, not a part of it */
	unsigned int suffix;	/* of its label, once it has one; 1 stands for none */
	unsigned int count;
	struct pair pair[MAX_ICON_PAIRS];
	unsigned int step[MAX_ICON_PAIRS];	/* the user's number for each pair */
};

struct map {
	struct glass glass;	/* its text fields only */
	unsigned int num_leds;
	struct led led[MAX_ICONS];
	const char *source[MAX_GLASS_PINS + 1][MAX_GLASS_COMS + 1];	/* for messages */
};

/* map.c */
struct map *map_new(void);
const struct text_field *map_field(const struct map *map, const char *name);
const char *map_add(struct map *map, const struct element *element, struct pair pair,
		    const char *source);
unsigned int map_count_icons(const struct map *map, const char *name);
const struct extra *second_half(const struct digit *digit, unsigned int stroke);
const char *stroke_name(unsigned int stroke, unsigned int num_strokes);

/* nodes.c */
const char *format_nodes(struct map *map, const char *name, const char *title);

static inline const char *map_source(const struct map *map, struct pair pair)
{
	return map->source[pair.pin][pair.com];
}

static inline int compare_pairs(struct pair a, struct pair b)
{
	return a.pin != b.pin ? (int)a.pin - (int)b.pin : (int)a.com - (int)b.com;
}

#endif
