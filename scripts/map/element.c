// SPDX-License-Identifier: GPL-2.0-only
/* An element in the words of a message and of a saved session. */

#include "element.h"

#define NAME	"[-A-Za-z0-9_]+"

const char *const part_names[NUM_NAMED] = {
	"a", "b", "c", "d", "e", "f", "g", "g1", "g2", "h", "i", "j", "k", "l", "m",
	"a1", "a2", "d1", "d2", "point", "comma", "colon",
};

static const char *const kind_names[] = {
	[KIND_NOTHING] = "nothing",
	[KIND_DIGIT] = "",
	[KIND_ICON] = "icon",
	[KIND_PART] = "part",
	[KIND_BAR] = "bar",
	[KIND_SPINNER] = "spinner",
	[KIND_GAP] = "gap",
};

/* Returns the bit of an enum named_part, or 0. */
unsigned int part_named(const char *word)
{
	for (int part = 0; part < NUM_NAMED; part++)
		if (equal(word, part_names[part]))
			return BIT(part);
	return 0;
}

/* Returns the length of the stroke's name that @word starts with: 2 for a half such as "g1". */
size_t stroke_length(const char *word)
{
	return *word && strchr("adg", *word) && (word[1] == '1' || word[1] == '2') ? 2 : 1;
}

bool is_field(const char *name)
{
	return like(name, "^digits(-" NAME ")?$") &&
	       strlen(name) <= strlen(FIELD_PREFIX) + MAX_FIELD_NAME;
}

const char *digit_name(const char *field, unsigned int digit)
{
	if (equal(field, "digits"))
		return format("digit %u", digit);
	return format("%s digit %u", field + strlen(FIELD_PREFIX), digit);
}

static const char *list_parts(unsigned int parts)
{
	struct strings names = {};

	for (int part = 0; part < NUM_NAMED; part++)
		if (parts & BIT(part))
			add_string(&names, part_names[part]);
	return join(&names, " ");
}

const char *saved_form(const struct element *element)
{
	const char *kind = kind_names[element->kind];

	switch (element->kind) {
	case KIND_NOTHING:
		return kind;
	case KIND_DIGIT:
		return format("%s %u %s", element->name, element->number,
			      list_parts(element->parts));
	case KIND_ICON:
	case KIND_PART:
		return format("%s %s", kind, element->name);
	default:
		return format("%s %s %u", kind, element->name, element->number);
	}
}

const char *describe(const struct element *element)
{
	if (element->kind == KIND_DIGIT)
		return format("%s: %s", digit_name(element->name, element->number),
			      list_parts(element->parts));
	if (element->kind == KIND_PART)
		return format("part of %s", element->name);
	return saved_form(element);
}

/* The reverse of saved_form(). Returns false if @text is not an element. */
bool read_saved_form(const char *text, struct element *element)
{
	struct strings words = split_words(text);
	char **word = words.string;

	*element = (struct element){};
	if (like(text, "^((icon|part) " NAME "|(bar|spinner|gap) " NAME " [0-9]+)$")) {
		while (!equal(word[0], kind_names[element->kind]))
			element->kind++;
		element->name = word[1];
		element->number = words.count > 2 ? first_number(word[2]) : 0;
		return strlen(element->name) <= MAX_ICON_NAME;
	}
	if (!like(text, "^" NAME " [0-9]+ ."))
		return equal(text, kind_names[KIND_NOTHING]);
	*element = (struct element){ KIND_DIGIT, word[0], .number = first_number(word[1]) };
	for (size_t i = 2; i < words.count; i++) {
		if (!part_named(word[i]))
			return false;
		element->parts |= part_named(word[i]);
	}
	return is_field(element->name);
}
