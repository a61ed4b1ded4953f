// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the text of a table's cell means. Makers agree on a to g and little else,
 * so the rest is either told to us by an option or refused.
 */

#include <ctype.h>

#include "convert.h"

#define LETTER(c)	BIT((c) - 'a')
#define SPLIT_G		LETTER('z' + 1)
#define MARK		"(point|dot|dp|comma|colon|col)"
#define SEVEN_LETTERS	(LETTER('h') - 1)
/* A Greek or Cyrillic letter in UTF-8, and what may stand around it in the name of a stroke. */
#define LOOK_ALIKE	"[\xce-\xd1]."
#define AROUND		"[-_.,+/ 0-9a-g]*"

/* A digit with no letter after G has seven strokes, whatever the other digits call theirs. */
static const char *our_name(struct converter *conv, const char *name, unsigned int digit)
{
	bool is_wide = digit <= MAX_NUMBER && conv->letters[digit] >= LETTER('h');
	const char *ours = *index_slot(&conv->stroke_names, name);

	if (is_wide && (ours || conv->num_stroke_names == 16))
		return ours;
	return like(name, "^([a-g]|[adg][12])$") ? name : NULL;
}

/* Rewrites the maker's stroke letters as ours. Returns NULL if one has no known meaning. */
static const char *our_letters(struct converter *conv, const char *s)
{
	struct strings words = split_words(space_out(s)), numbers = {}, parts = {};

	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.string[i];

		if (like(word, "^([0-9]+|" MARK "|and)$")) {
			if (!numbers.count || !equal(word, numbers.string[0]))
				add_string(isdigit((unsigned char)*word) ? &numbers : &parts, word);
			continue;
		}
		for (; *word; word += stroke_length(word)) {
			const char *theirs = copy_part(word, stroke_length(word));
			const char *ours = our_name(conv, theirs, first_number(s));

			if (!ours)
				return NULL;
			add_string(&parts, ours);
		}
	}
	return format("%s %s", join(&numbers, " "), join(&parts, " "));
}

/* "K1" is a stroke only in a table that also writes "A1". */
static bool names_strokes(struct converter *conv, const char *s)
{
	const char *known = format(FIGURES "abcdefg%s", lower(conv->request->strokes ?: ""));

	if (like(s, "^[0-9]+[-_. ]?([a-z][12]?|[a-g]+|[a-z][a-z])([,;+&/ ]+[0-9]*[a-z][12]?)*$"))
		return true;
	if (like(s, "^[0-9]+[a-z]+$"))
		return conv->num_stroke_names && !s[strspn(s, known)];
	if (!like(s, "^[a-z][-_. ]?[0-9]+([,;+&/ ]+[a-z][-_. ]?[0-9]+)*$"))
		return conv->letter_first && like(s, "^[a-g]([,+&/ ]*[a-g])+ ?[0-9]+$");
	if (*s <= 'g' || !conv->letter_first)
		return *s <= 'g';
	if (conv->num_stroke_names)
		return strchr(known, *s);
	return *s <= 'n' || conv->has_sixteen;
}

/* Without --strokes, a P after a number is its point. */
static bool is_mark(const struct converter *conv, const char *s)
{
	return like(s, "^[0-9]+[-_ ]?" MARK "([,+&/ ]+" MARK ")*$") ||
	       like(s, "^(dp|point|dot|comma)[-_. ]?[0-9]+$") ||
	       (!conv->num_stroke_names && !conv->has_sixteen && like(s, "^[0-9]+ ?p$"));
}

/*
 * Notes the letters of each digit. In a table that writes "A1", icons such as S1
 * and T1 may make 16 letters too, but only a 16-segment digit goes on to U.
 */
void learn_letters(struct converter *conv)
{
	const struct entry *first = conv->table.entry, *end = first + conv->table.count;
	unsigned int single[MAX_NUMBER + 1] = {};

	for (const struct entry *e = first; e < end; e++)
		conv->letter_first |= !e->reading && like(e->cell->lower, "^[a-g][-_. ]?[0-9]");
	for (const struct entry *e = first; e < end; e++) {
		const char *s = e->cell->lower, *letters = without(s, FIGURES "-_.,;+&/ ");
		unsigned int digit = first_number(s);

		if (digit > MAX_NUMBER || e->reading)
			continue;
		if (like(s, conv->letter_first ? "^[a-z][-_. ]?[0-9]+$" : "^[0-9]+[-_. ]?[a-z]$"))
			single[digit] |= LETTER(*letters);
		conv->has_sixteen |= __builtin_popcount(single[digit]) >= 16 &&
				     (!conv->letter_first || single[digit] & LETTER('u'));
		if (is_mark(conv, s) || !names_strokes(conv, s))
			continue;
		for (; *letters; letters++)
			conv->letters[digit] |= LETTER(*letters);
		if (like(s, "^[0-9].*g[12]"))
			conv->letters[digit] |= SPLIT_G;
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
static bool may_be_two(const struct converter *conv, const struct cell *cell, const char *ours)
{
	unsigned int digit = first_number(cell->lower);

	return cell->is_padded && like(cell->lower, "[a-z][0-9]* ([0-9]+[a-z]|[a-z][0-9])") &&
	       digit <= MAX_NUMBER && (conv->letters[digit] & SEVEN_LETTERS) == SEVEN_LETTERS &&
	       !like(ours, "^[0-9]+ +([ad][ad12 ]*|g[g12 ]*|[il ]+|[hm ]+|[jk ]+)$");
}

static struct meaning stroke_meaning(struct converter *conv, const struct cell *cell)
{
	const char *ours = our_letters(conv, cell->lower);

	if (conv->has_sixteen && conv->num_stroke_names != 16)
		return (struct meaning){
			.refusal = "a digit has 16 letters; list this table's for " ALL_STROKES
				   " with --strokes",
			.option = "--strokes '?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?'",
		};
	if (ours && may_be_two(conv, cell, ours))
		return ambiguous(cell->text, "two cells with no separator, or tied strokes",
				 replace(cell->text, " ", "+"));
	if (ours)
		return parsed(ours, conv->map);
	if (conv->num_stroke_names)
		return ambiguous(cell->text, "a stroke that --strokes lacks, or an icon",
				 "icon NAME");
	return (struct meaning){
		.refusal = "makers differ on the letters after G; list this table's for "
			   INNER_STROKES " with --strokes, or give an icon's name with --read",
		.option = "--strokes '?,?,?,?,?,?,?,?'",
	};
}

/* A cell that is no stroke is an icon, unless it may also be part of a digit. */
static struct meaning other_meaning(struct converter *conv, const struct cell *cell)
{
	const char *text = cell->text, *s = cell->lower, *name = icon_name(text);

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

	add_string(&conv->guessed_icons, name);
	if (like(name, "-[0-9a-f]{4}$"))
		add_string(&conv->table.notes, format("%s, is the icon %s", cite(cell), name));
	return (struct meaning){ .element = { KIND_ICON, .name = name } };
}

struct meaning cell_meaning(struct converter *conv, const struct entry *entry)
{
	const struct cell *cell = entry->cell;
	const char *s = cell->lower;

	if (strlen(cell->text) > MAX_CELL)
		return (struct meaning){ .refusal = format("it has more than %u bytes", MAX_CELL) };
	if (entry->reading ||
	    like(s, "^((icon|field|digit|part of) |(bar|spinner|gap) [a-z].* [0-9]+$)"))
		return parsed(entry->reading ?: cell->text, conv->map);
	if (!is_mark(conv, s))
		return names_strokes(conv, s) ? stroke_meaning(conv, cell) :
						other_meaning(conv, cell);
	if (like(s, "^[a-z]|[0-9 ]p$"))
		add_string(&conv->guessed_points, cell->text);
	return parsed(like(s, "^[0-9]+ ?p$") ? format("%u point", first_number(s)) : s, conv->map);
}
