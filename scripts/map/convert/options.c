// SPDX-License-Identifier: GPL-2.0-only
/* Reads the options of "convert", and asks for those that the user still has to give. */

#include "convert.h"

const char *squeezed(const char *text)
{
	return without(lower(tidy(text)), " ");
}

void read_list(const char *option, const char *list, struct numbers *numbers)
{
	if (!expand(list, numbers) || !numbers->count)
		bad_usage("%s: %s is not a list of numbers up to %u, such as 1-4,7", option,
			  quoted(list), MAX_NUMBER);
}

static void read_pins(struct converter *conv, const char *option)
{
	struct strings items = split(without(replace(squeezed(option), "seg", ""), "s"), ',');
	bool used[MAX_NUMBER + 1] = {};
	struct numbers from, to;

	for (size_t i = 0; i < items.count; i++) {
		struct strings sides = split(items.string[i], '=');

		if (sides.count != 2)
			bad_usage("--pins takes TABLE=CHIP, as in 5-20=1-16");
		read_list("--pins", sides.string[0], &from);
		read_list("--pins", sides.string[1], &to);
		if (from.count != to.count)
			bad_usage("--pins: the two sides of %s differ in length", items.string[i]);
		for (unsigned int k = 0; k < from.count; k++) {
			if (!to.number[k] || conv->pin[from.number[k]] || used[to.number[k]])
				bad_usage("--pins: %u=%u repeats a pin, or names S0",
					  from.number[k], to.number[k]);
			conv->pin[from.number[k]] = to.number[k];
			used[to.number[k]] = true;
		}
	}
}

static void read_field(struct converter *conv, const char *option, struct index *names)
{
	const char *list = squeezed(option), *equals = strchr(list, '=');
	const char *name = equals ? format(FIELD_PREFIX "%.*s", (int)(equals - list), list) :
				    "digits";
	struct numbers digits;

	if (!is_field(name) || index_claim(names, name, option))
		bad_usage("--field: each needs a name of its own, of up to %u %s", MAX_FIELD_NAME,
			  "letters, digits, _ and -");
	read_list("--field", equals ? equals + 1 : list, &digits);
	for (unsigned int k = 0; k < digits.count; k++) {
		if (conv->digit[digits.number[k]].name)
			bad_usage("--field: digit %u is listed twice", digits.number[k]);
		conv->digit[digits.number[k]] = (struct element){ .name = name, .number = k + 1 };
	}
}

static void read_stroke_names(struct converter *conv, const char *list)
{
	struct strings names = split_words(spaced(lower(list), ","));
	struct strings ours = split_words(names.count == 16 ? ALL_STROKES : INNER_STROKES);

	if (names.count != ours.count)
		bad_usage("--strokes takes names for " INNER_STROKES ", or for " ALL_STROKES
			  "; write - for none");
	for (size_t i = 0; i < names.count; i++) {
		const char *name = names.string[i];
		void **slot = index_slot(&conv->stroke_names, name);

		if (!like(name, "^([a-z][12]?|-)$") || (names.count < 16 && like(name, "^[a-f]")))
			bad_usage("--strokes: %s is not a letter%s", quoted(name),
				  names.count < 16 ? " from G on" : "");
		if (!equal(name, "-"))
			*slot = format("%s %s", (char *)*slot ?: "", ours.string[i]);
	}
	conv->num_stroke_names = names.count;
}

static void read_reading(struct converter *conv, const char *option)
{
	const char *meaning = strchr(option, '='), *text;
	void **slot;

	if (!meaning || meaning == option)
		bad_usage("--read takes TEXT=MEANING, as in 'COL=2 colon'");
	text = squeezed(copy_part(option, meaning - option));
	slot = index_slot(&conv->readings, text);
	/* Of two for one text the first counts, and of two for one pattern the last. */
	if (!*slot || strchr(text, '#'))
		*slot = tidy(meaning + 1);
}

void read_options(struct converter *conv)
{
	const struct request *request = conv->request;
	struct index names = {};

	read_pins(conv, join(&request->pins, ","));
	for (size_t i = 0; i < request->fields.count; i++)
		read_field(conv, request->fields.string[i], &names);
	if (request->strokes)
		read_stroke_names(conv, request->strokes);
	for (size_t i = 0; i < request->readings.count; i++)
		read_reading(conv, request->readings.string[i]);
}

/* Returns the meaning that --read gives the text, or NULL. An exact text beats one with #. */
const char *reading_of(struct converter *conv, const char *text)
{
	const char *s = squeezed(text), *meaning = *index_slot(&conv->readings, s);
	int start = strcspn(s, FIGURES), length = strspn(s + start, FIGURES);

	if (!meaning && length) {
		meaning = *index_slot(&conv->readings,
				      format("%.*s#%s", start, s, s + start + length));
		if (meaning)
			meaning = replace(meaning, "#", copy_part(s + start, length));
	}
	return meaning && *meaning ? meaning : NULL;
}

const char *shell_word(const char *text)
{
	return like(text, "^[-+,./:=_A-Za-z0-9]+$") ? text :
						      format("'%s'", replace(text, "'", "'\\''"));
}

/* Of the cells that one option would settle, only the first is reported. */
void refuse(struct converter *conv, const struct cell *cell, const char *reason,
	    const char *option)
{
	if (option && index_claim(&conv->asked, option, cell))
		return;
	if (option)
		add_string(&conv->options, option);
	doubt(&conv->table, cell, reason);
}

const char *command_to_complete(const struct converter *conv)
{
	const struct request *request = conv->request;
	const char *typed = tool_name;

	for (char *const *word = request->words; *word; word++)
		if (*word != request->file && !equal(*word, "--"))
			typed = format("%s %s", typed, shell_word(*word));
	return format("%s %s %s", typed, join(&conv->options, " "), shell_word(request->file));
}
