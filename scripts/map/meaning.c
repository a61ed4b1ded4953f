// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the text of a table's cell means. Makers agree on a to g and little else,
 * so the rest is either told to us by an option or refused. A function that
 * fills in an element returns NULL, or else the reason why the cell is refused.
 */

#include "meaning.h"

#define MAKER_STROKES	8	/* g1 to m */
#define SIXTEEN \
	"this is a 16-segment digit, and the driver has digits of 7 and 14 segments only"

const char *squeezed(const char *text)
{
	return without(lower(tidy(text)), " ");
}

static void read_stroke_names(struct dialect *dialect, const char *list)
{
	struct strings names = split_words(replace(lower(list), ",", " "));

	if (names.count != MAKER_STROKES)
		bad_usage("--strokes takes 8 names, for g1 g2 h i j k l m; write - for none");
	for (unsigned int i = 0; i < MAKER_STROKES; i++) {
		const char *name = names.string[i];
		void **ours = index_slot(&dialect->stroke_names, name);

		if (!like(name, "^([g-z][12]?|-)$"))
			bad_usage("--strokes: %s is not a letter from G on", quoted(name));
		if (!equal(name, "-"))
			*ours = format("%s %s", (char *)*ours ?: "", part_names[NAMED_G1 + i]);
	}
	dialect->has_stroke_names = true;
}

struct dialect *read_dialect(const struct request *request)
{
	struct dialect *dialect = pool_alloc(1, sizeof(*dialect));

	if (request->strokes)
		read_stroke_names(dialect, request->strokes);
	for (size_t i = 0; i < request->readings.count; i++) {
		const char *option = request->readings.string[i], *meaning = strchr(option, '=');
		const char *text;
		void **slot;

		if (!meaning || meaning == option)
			bad_usage("--read takes TEXT=MEANING, as in 'COL=2 colon'");
		text = squeezed(copy_part(option, meaning - option));
		slot = index_slot(&dialect->readings, text);
		/* Of two for one text the first counts, and of two for one pattern the last. */
		if (!*slot || strchr(text, '#'))
			*slot = tidy(meaning + 1);
	}
	return dialect;
}

/* Returns the meaning that --read gives the text, or NULL. An exact text beats one with #. */
const char *reading_of(struct dialect *dialect, const char *text)
{
	const char *s = squeezed(text), *meaning = *index_slot(&dialect->readings, s);
	int start = strcspn(s, FIGURES), length = strspn(s + start, FIGURES);

	if (!meaning && length) {
		meaning = *index_slot(&dialect->readings,
				      format("%.*s#%s", start, s, s + start + length));
		if (meaning)
			meaning = replace(meaning, "#", copy_part(s + start, length));
	}
	return meaning && *meaning ? meaning : NULL;
}

static const char *ambiguous(const char *text, const char *doubt, const char *example)
{
	return format("%s; say which in the cell, or with --read %s", doubt,
		      quoted(format("%s=%s", without(text, "'"), example)));
}

static const char *our_name(struct dialect *dialect, const char *name)
{
	const char *ours = *index_slot(&dialect->stroke_names, name);

	return ours ?: like(name, "^([a-f]|g[12]?)$") ? name : NULL;
}

/* Rewrites the maker's stroke letters as ours. Returns NULL if one has no known meaning. */
static const char *our_letters(struct dialect *dialect, const char *s)
{
	struct strings words = split_words(space_out(s)), numbers = {}, parts = {};

	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.string[i];

		if (like(word, "^[0-9]+$")) {
			if (!numbers.count || !equal(word, numbers.string[numbers.count - 1]))
				add_string(&numbers, word);
			continue;
		}
		if (like(word, "^(point|dp|dot|colon|col|and)$")) {
			add_string(&parts, word);
			continue;
		}
		while (*word) {
			size_t length = like(word, "^g[12]") ? 2 : 1;
			const char *ours = our_name(dialect, copy_part(word, length));

			if (!ours)
				return NULL;
			add_string(&parts, ours);
			word += length;
		}
	}
	return format("%s %s", join(&numbers, " "), join(&parts, " "));
}

/* "K1" is a stroke only in a table that also writes "A1". */
static bool is_letter_first_stroke(struct dialect *dialect, const char *s)
{
	if (!like(s, "^[a-z][-_. ]?[0-9]+([,;+&/ ]+[a-z][-_. ]?[0-9]+)*$"))
		return dialect->letter_first && like(s, "^[a-g]([,+&/ ]*[a-g])+ ?[0-9]+$");
	if (*s <= 'g')
		return true;
	if (dialect->has_stroke_names)
		return dialect->letter_first && our_name(dialect, copy_part(s, 1));
	return dialect->letter_first && *s <= 'n';
}

static bool is_number_first_stroke(struct dialect *dialect, const char *s)
{
	if (like(s, "^[0-9]+[-_. ]?([a-z][12]?|[a-g]+|[a-z][a-z])([,;+&/ ]+[0-9]*[a-z][12]?)*$"))
		return true;
	return dialect->has_stroke_names && like(s, "^[0-9]+[a-z]+$") && our_letters(dialect, s);
}

/* Returns why a cell that is no stroke cannot be taken for an icon, or NULL. */
static const char *doubt_of(const char *text, const char *s)
{
	if (like(s, "^p[-_. ]?[0-9]+$"))
		return ambiguous("P#", "a digit's point, or an icon", "# point");
	if (like(s, "^(p|d\\.?p\\.?|point|dot|\\.)$"))
		return ambiguous(text, "the point after which digit", "2 point");
	if (like(s, "^(col|colon|:)[-_. ]?[0-9]*$"))
		return ambiguous(text, "the colon after which digit", "2 colon");
	if (like(s, "^([a-gx]|[0-9.,:]+|[0-9.]+e[-+][0-9]+|[?]+|#.*[!?])$"))
		return ambiguous(text, "part of a digit, an icon, or nothing", "icon NAME");
	if (like(s, "(^|[,;+&/ ])([0-9]+([a-g]|d?p)|([a-g]|d\\.?p|p|col)[0-9]+)([,;+&/ ]|$)") ||
	    like(s, "^[0-9]+[a-g][^a-z]"))
		return ambiguous(text, "parts of a digit, or an icon", "icon NAME");
	return NULL;
}

/* Sets @guessed if the cell is an icon only because it is nothing else. */
const char *cell_meaning(struct dialect *dialect, const struct cell *cell, const struct map *map,
			 struct element *element, bool *guessed)
{
	const char *reading = reading_of(dialect, cell->text), *s = cell->lower, *doubt;

	*element = (struct element){ .kind = KIND_NOTHING };
	*guessed = false;
	if (reading)
		return is_blank(reading) ? NULL : parse_element(reading, map, element);
	if (cell->blank)
		return NULL;
	if (like(s, "^((icon|field|digit|part of) |(bar|spinner) [a-z].* [0-9]+$)") ||
	    like(s, "^[0-9]+[-_ ]?(point|dot|dp|colon|col)$"))
		return parse_element(cell->text, map, element);
	if (like(s, "^(dp|point|dot)[-_. ]?[0-9]+$") ||
	    (!dialect->has_stroke_names && like(s, "^[0-9]+ ?p$"))) {
		add_string(&dialect->guessed_points, cell->text);
		return parse_element(format("%u point", first_number(s)), map, element);
	}
	if (is_letter_first_stroke(dialect, s) || is_number_first_stroke(dialect, s)) {
		const char *ours = our_letters(dialect, s);

		if (ours)
			return parse_element(ours, map, element);
		return format("makers differ on the letters after G; %s --read %s",
			      "list this table's with --strokes, or give the meaning with",
			      quoted(format("%s=icon %s", cell->text, cell->text)));
	}
	doubt = doubt_of(cell->text, s);
	if (doubt)
		return doubt;
	*element = (struct element){ .kind = KIND_ICON, .name = icon_name(cell->text) };
	*guessed = true;
	return NULL;
}

/*
 * A 16-segment digit has halves of a or d, or it has 16 letters. The last is U,
 * which tells it from 14 letters beside icons such as S1 and T1.
 */
void check_digit_size(struct dialect *dialect, struct table *table)
{
	const char *stroke = dialect->letter_first ? "^[a-z][-_. ]?[0-9]+$" :
						     "^[0-9]+[-_. ]?[a-z]$";
	unsigned int letters[MAX_NUMBER + 1] = {};

	for (size_t i = 0; i < table->count; i++) {
		const char *s = table->entry[i].cell->lower;
		unsigned int digit = first_number(s);
		bool sixteen = like(s, "^[0-9]+[-_. ]?[ad][12]$");

		if (reading_of(dialect, s))
			continue;
		if (digit <= MAX_NUMBER && like(s, stroke)) {
			letters[digit] |= BIT(*without(s, FIGURES "-_. ") - 'a');
			sixteen = __builtin_popcount(letters[digit]) >= 16 &&
				  (!dialect->letter_first || letters[digit] & BIT('u' - 'a'));
		}
		if (sixteen) {
			report_cell(&table->report, table->entry[i].cell, SIXTEEN);
			return;
		}
	}
}
