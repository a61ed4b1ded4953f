// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the text of a table's cell means. Makers agree on a to g and little else,
 * so the rest is either told to us by an option or refused.
 */

#include "convert.h"

#define INNER_STROKES	"g1 g2 h i j k l m"
#define ALL_STROKES	"a1 a2 b c d1 d2 e f " INNER_STROKES
#define LETTER(c)	BIT((c) - 'a')
#define SPLIT_G		LETTER('z' + 1)
#define MARK		"(point|dot|dp|comma|colon|col)"
#define SEVEN_LETTERS	(LETTER('h') - 1)
/* A Greek or Cyrillic letter in UTF-8, and what may stand around it in the name of a stroke. */
#define LOOK_ALIKE	"[\xce-\xd1]."
#define AROUND		"[-_.,+/ 0-9a-g]*"

const char *squeezed(const char *text)
{
	return without(lower(tidy(text)), " ");
}

const char *shell_word(const char *text)
{
	return like(text, "^[-+,./:=_A-Za-z0-9]+$") ? text :
						      format("'%s'", replace(text, "'", "'\\''"));
}

static void read_stroke_names(struct dialect *dialect, const char *list)
{
	struct strings names = split_words(replace(lower(list), ",", " "));
	struct strings ours = split_words(names.count == 16 ? ALL_STROKES : INNER_STROKES);

	if (names.count != ours.count)
		bad_usage("--strokes takes names for " INNER_STROKES ", or for " ALL_STROKES
			  "; write - for none");
	for (size_t i = 0; i < names.count; i++) {
		const char *name = names.string[i];
		void **slot = index_slot(&dialect->stroke_names, name);

		if (!like(name, "^([a-z][12]?|-)$") || (names.count < 16 && like(name, "^[a-f]")))
			bad_usage("--strokes: %s is not a letter%s", quoted(name),
				  names.count < 16 ? " from G on" : "");
		if (!equal(name, "-"))
			*slot = format("%s %s", (char *)*slot ?: "", ours.string[i]);
	}
	dialect->num_stroke_names = names.count;
	dialect->known = format(FIGURES "abcdefg%s", join(&names, ""));
}

void read_dialect(struct dialect *dialect, const struct request *request)
{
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

/* A digit with no letter after G has seven strokes, whatever the other digits call theirs. */
static const char *our_name(struct dialect *dialect, const char *name, unsigned int digit)
{
	bool is_wide = digit <= MAX_NUMBER && dialect->letters[digit] >= LETTER('h');
	const char *ours = *index_slot(&dialect->stroke_names, name);

	if (is_wide && (ours || dialect->num_stroke_names == 16))
		return ours;
	return like(name, "^([a-g]|[adg][12])$") ? name : NULL;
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
		if (like(word, "^(" MARK "|and)$")) {
			add_string(&parts, word);
			continue;
		}
		for (size_t length; *word; word += length) {
			length = stroke_length(word);
			add_string(&parts,
				   our_name(dialect, copy_part(word, length), first_number(s)));
			if (!parts.string[parts.count - 1])
				return NULL;
		}
	}
	return format("%s %s", join(&numbers, " "), join(&parts, " "));
}

/* "K1" is a stroke only in a table that also writes "A1". */
static bool names_strokes(struct dialect *dialect, const char *s)
{
	if (like(s, "^[0-9]+[-_. ]?([a-z][12]?|[a-g]+|[a-z][a-z])([,;+&/ ]+[0-9]*[a-z][12]?)*$"))
		return true;
	if (like(s, "^[0-9]+[a-z]+$"))
		return dialect->num_stroke_names && !s[strspn(s, dialect->known)];
	if (!like(s, "^[a-z][-_. ]?[0-9]+([,;+&/ ]+[a-z][-_. ]?[0-9]+)*$"))
		return dialect->letter_first && like(s, "^[a-g]([,+&/ ]*[a-g])+ ?[0-9]+$");
	if (*s <= 'g' || !dialect->letter_first)
		return *s <= 'g';
	if (dialect->num_stroke_names)
		return strchr(dialect->known, *s);
	return *s <= 'n' || dialect->has_sixteen;
}

/* Without --strokes, a P after a number is its point. */
static bool is_mark(const struct dialect *dialect, const char *s)
{
	return like(s, "^[0-9]+[-_ ]?" MARK "([,+&/ ]+" MARK ")*$") ||
	       like(s, "^(dp|point|dot|comma)[-_. ]?[0-9]+$") ||
	       (!dialect->num_stroke_names && !dialect->has_sixteen && like(s, "^[0-9]+ ?p$"));
}

/*
 * Notes the letters of each digit. In a table that writes "A1", icons such as S1
 * and T1 may make 16 letters too, but only a 16-segment digit goes on to U.
 */
void learn_letters(struct dialect *dialect, const struct table *table)
{
	unsigned int single[MAX_NUMBER + 1] = {};

	for (size_t i = 0; i < table->count; i++)
		dialect->letter_first |= like(table->entry[i].cell->lower, "^[a-g][-_. ]?[0-9]") &&
					 !reading_of(dialect, table->entry[i].cell->text);
	for (size_t i = 0; i < table->count; i++) {
		const char *s = table->entry[i].cell->lower,
			   *letters = without(s, FIGURES "-_.,;+&/ ");
		unsigned int digit = first_number(s);

		if (digit > MAX_NUMBER || reading_of(dialect, table->entry[i].cell->text))
			continue;
		if (like(s,
			 dialect->letter_first ? "^[a-z][-_. ]?[0-9]+$" : "^[0-9]+[-_. ]?[a-z]$"))
			single[digit] |= LETTER(*letters);
		dialect->has_sixteen |= __builtin_popcount(single[digit]) >= 16 &&
					(!dialect->letter_first || single[digit] & LETTER('u'));
		if (is_mark(dialect, s) || !names_strokes(dialect, s))
			continue;
		for (; *letters; letters++)
			dialect->letters[digit] |= LETTER(*letters);
		if (like(s, "^[0-9].*g[12]"))
			dialect->letters[digit] |= SPLIT_G;
	}
}

static struct meaning ambiguous(const char *text, const char *doubt, const char *example)
{
	return (struct meaning){
		.refusal = format("this may be %s; say which in the cell, or with --read %s", doubt,
				  quoted(format("%s=%s", text, example))),
		.option = format("--read %s", shell_word(format("%s=?", text))),
	};
}

static struct meaning parsed(const char *text, const struct map *map)
{
	struct meaning meaning = {};

	meaning.refusal = parse_element(text, map, &meaning.element);
	return meaning;
}

/*
 * A row that has lost a separator is padded at its end, and then has a cell such as "1B 1F".
 * Makers tie strokes too, but in a whole digit only those that lie opposite or in one line.
 */
static bool may_be_two(const struct dialect *dialect, const struct cell *cell, const char *ours)
{
	unsigned int digit = first_number(cell->lower);

	return cell->is_padded && like(cell->lower, "[a-z][0-9]* ([0-9]+[a-z]|[a-z][0-9])") &&
	       digit <= MAX_NUMBER && (dialect->letters[digit] & SEVEN_LETTERS) == SEVEN_LETTERS &&
	       !like(ours, "^[0-9]+ ([ad12 ]+|[g12 ]+|[il ]+|[hm ]+|[jk ]+)$");
}

static struct meaning stroke_meaning(struct dialect *dialect, const struct cell *cell,
				     const struct map *map)
{
	const char *ours = our_letters(dialect, cell->lower);

	if (dialect->has_sixteen && dialect->num_stroke_names != 16)
		return (struct meaning){
			.refusal = "a digit has 16 letters; list this table's for " ALL_STROKES
				   " with --strokes",
			.option = "--strokes '?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?'",
		};
	if (ours && may_be_two(dialect, cell, ours))
		return ambiguous(cell->text, "two cells with no separator, or tied strokes",
				 replace(cell->text, " ", "+"));
	if (ours)
		return parsed(ours, map);
	if (dialect->num_stroke_names)
		return ambiguous(cell->text, "a stroke that --strokes lacks, or an icon",
				 "icon NAME");
	return (struct meaning){
		.refusal = "makers differ on the letters after G; list this table's for "
			   INNER_STROKES " with --strokes, or give an icon's name with --read",
		.option = "--strokes '?,?,?,?,?,?,?,?'",
	};
}

/* A cell that is no stroke is an icon, unless it may also be part of a digit. */
static struct meaning other_meaning(const char *text, const char *s)
{
	if (like(s, "^p[-_. ]?[0-9]+$"))
		return ambiguous(format("%.*s#", (int)strcspn(text, FIGURES), text),
				 "a digit's point, or an icon", "# point");
	if (like(s, "^(p|d\\.?p\\.?|point|dot|\\.|comma)$"))
		return ambiguous(text, "the mark after any digit", "2 point");
	if (like(s, "^(col|colon|:)[-_. ]?[0-9]*$"))
		return ambiguous(text, "the colon after any digit", "2 colon");
	if (like(s, "^([a-gx]|[0-9.,:]+|[0-9.]+e[-+][0-9]+|[?]+|#.*[!?])$"))
		return ambiguous(text, "part of a digit, an icon, or nothing", "icon NAME");
	if (like(s, "(^|[,;+&/ ])([0-9]+([a-g]|d?p)|([a-g]|d\\.?p|p|col)[0-9]+)([,;+&/ ]|$)") ||
	    like(s, "^[0-9]+[a-g][^a-z]|[0-9](.*[-_. ])?[a-g]$|[-_.][a-g][0-9]+$"))
		return ambiguous(text, "parts of a digit, or an icon", "icon NAME");
	if (strpbrk(s, FIGURES) && like(s, "^" AROUND "(" LOOK_ALIKE AROUND "){1,2}$"))
		return ambiguous(text, "a stroke whose letter is not Latin, or an icon",
				 "icon NAME");
	return (struct meaning){ { .kind = KIND_ICON, .name = icon_name(text) }, .guessed = true };
}

struct meaning cell_meaning(struct dialect *dialect, const struct cell *cell, const struct map *map)
{
	const char *reading = reading_of(dialect, cell->text), *s = cell->lower;

	if (strlen(cell->text) > MAX_CELL)
		return (struct meaning){ .refusal = format("it has more than %u bytes", MAX_CELL) };
	if (reading)
		return parsed(reading, map);
	if (like(s, "^((icon|field|digit|part of) |(bar|spinner|gap) [a-z].* [0-9]+$)"))
		return parsed(cell->text, map);
	if (is_mark(dialect, s)) {
		if (like(s, "^[a-z]|[0-9 ]p$"))
			add_string(&dialect->guessed_points, cell->text);
		return parsed(like(s, "^[0-9]+ ?p$") ? format("%u point", first_number(s)) : s,
			      map);
	}
	if (names_strokes(dialect, s))
		return stroke_meaning(dialect, cell, map);
	return other_meaning(cell->text, s);
}
