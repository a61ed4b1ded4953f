// SPDX-License-Identifier: GPL-2.0-only
/* An element in the words of a message and of a saved session. */

#include "element.h"

#define NAME_CHARACTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz" FIGURES "_-"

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

/* Returns an enum named_part, or -1. */
int part_named(const char *word)
{
	for (int part = 0; part < NUM_NAMED; part++)
		if (equal(word, part_names[part]))
			return part;
	return -1;
}

/* Returns the length of the stroke's name that @word starts with: 2 for a half such as "g1". */
size_t stroke_length(const char *word)
{
	return *word && strchr("adg", *word) && (word[1] == '1' || word[1] == '2') ? 2 : 1;
}

static bool is_name(const char *name, size_t limit)
{
	size_t length = strspn(name, NAME_CHARACTERS);

	return length && length <= limit && !name[length];
}

bool is_field(const char *name)
{
	return equal(name, "digits") || (starts_with(name, FIELD_PREFIX) &&
					 is_name(name + strlen(FIELD_PREFIX), MAX_FIELD_NAME));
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

static bool is_number(const char *word)
{
	return !word[strspn(word, FIGURES)];
}

static bool read_saved_digit(const struct strings *words, struct element *element)
{
	if (words->count < 3 || !is_field(words->string[0]) || !is_number(words->string[1]))
		return false;
	element->kind = KIND_DIGIT;
	element->name = words->string[0];
	element->number = first_number(words->string[1]);
	for (size_t i = 2; i < words->count; i++) {
		int part = part_named(words->string[i]);

		if (part < 0)
			return false;
		element->parts |= BIT(part);
	}
	return true;
}

/* The reverse of saved_form(). Returns false if @text is not an element. */
bool read_saved_form(const char *text, struct element *element)
{
	struct strings words = split_words(text);

	*element = (struct element){};
	if (words.count < 2)
		return equal(text, kind_names[KIND_NOTHING]);
	for (enum kind kind = KIND_ICON; kind <= KIND_GAP; kind++) {
		bool has_step = kind >= KIND_BAR;

		if (!equal(words.string[0], kind_names[kind]) || words.count != 2U + has_step)
			continue;
		element->kind = kind;
		element->name = words.string[1];
		element->number = has_step ? first_number(words.string[2]) : 0;
		return is_name(element->name, MAX_ICON_NAME) &&
		       (!has_step || is_number(words.string[2]));
	}
	return read_saved_digit(&words, element);
}
