// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns what a person writes ("2a", "A2, B2", "3.", "icon RDS") into an element.
 * The parsers return NULL, or else the reason why the text is refused.
 */

#include <ctype.h>

#include "map.h"

#define CHECKSUM_PRIME	65521
#define ONE_OWNER \
	"one segment can serve only one digit or icon; name just one, or call the whole an icon"

/* Signs that glasses carry, spelled for a file name. */
static const char *const spellings[][2] = {
	{ "%", "-percent-" }, { "+", "-plus-" }, { "&", "-and-" }, { "<", "-left-" },
	{ ">", "-right-" }, { "°", "deg" }, { "º", "deg" }, { "℃", "degC" }, { "℉", "degF" },
	{ "\u00b5", "u" }, { "\u03bc", "u" }, { "\u03a9", "ohm" }, { "\u2126", "ohm" },
	{ "ß", "ss" }, { "²", "2" }, { "³", "3" },
};

/* U+00C0 to U+00FF without their accents. */
static const char latin[] = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUY--aaaaaaaceeeeiiiidnooooo-ouuuuy-y";

/* Returns any text as a name that is safe in a device tree and in /sys/class/leds. */
const char *icon_name(const char *text)
{
	char *name = pool_alloc(MAX_ICON_NAME + 1, 1);
	bool has_lost_letters = false;
	size_t length = 0;

	if (equal(text, "-"))
		return "minus";
	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++)
		if (strstr(text, spellings[i][0]))
			text = replace(text, spellings[i][0], spellings[i][1]);
	for (const char *next = text; *next && length < MAX_ICON_NAME; next++) {
		unsigned char c = *next;

		if (c == 0xc3 && (next[1] & 0xc0) == 0x80)
			c = latin[*++next & 0x3f];
		has_lost_letters |= !isascii(c);
		if (isalnum(c) || c == '_')
			name[length++] = c;
		else if (length && name[length - 1] != '-')
			name[length++] = '-';
	}
	if (length && name[length - 1] == '-')
		name[--length] = '\0';
	if (length && !has_lost_letters)
		return name;
	/* A checksum tells apart names of which no letter can be kept, such as Chinese ones. */
	return format("%.*s-%04x", MAX_ICON_NAME - 5, length ? name : "icon",
		      hash_name(text) % CHECKSUM_PRIME);
}

/* Adds the parts that one word names ("point", "g1", "adg"), or returns false. */
static bool name_parts(const char *word, unsigned int *parts)
{
	if (like(word, "^(point|dp|dot|decimal|comma|colon|col)$")) {
		*parts |= part_named(word) ?: BIT(*word == 'c' ? NAMED_COLON : NAMED_POINT);
		return true;
	}
	while (*word) {
		size_t length = stroke_length(word);
		unsigned int part = part_named(copy_part(word, length));

		/* A letter twice is a word or a slip, not a list of strokes. */
		if (!part || *parts & part)
			return false;
		*parts |= part;
		word += length;
	}
	return true;
}

/* The number in "1a1" names a half of a, but in "1a1b" it is that of the digit again. */
static bool names_half(const char *letter)
{
	if (stroke_length(letter) == 1 || isdigit((unsigned char)letter[2]))
		return false;
	return *letter == 'g' || !isalpha((unsigned char)letter[2]) ||
	       stroke_length(letter + 2) == 2;
}

/*
 * Puts spaces between the words and numbers of a lower-case text. Where the
 * digit's number comes first, g1 is a stroke; otherwise it is the g of digit 1.
 */
const char *space_out(const char *text)
{
	char *s = copy(text), *result, *end;
	bool number_first;
	regmatch_t g;

	if (like(s, "^([0-9]+ ?[.:]|[.:] ?[0-9]+)$"))
		s = replace(replace(s, ".", " point "), ":", " colon ");
	if (like(s, "^[0-9]+ ?,$"))
		s = replace(s, ",", " comma");
	if (like(s, "^([0-9]+ ?[-_.:] ?[a-z]|[a-z]+ ?[-_.] ?[0-9]+$)"))
		s[strcspn(s, "-_.:")] = ' ';
	s = spaced(s, ",;+&/");
	number_first = like(s, "^ *[0-9]");
	/* A number that no stroke of its own follows belongs to the g. */
	while (number_first && find(s, "g +[12] *($| g *[12])", &g))
		s = format("%.*s%s", (int)g.rm_so + 1, s, tidy(s + g.rm_so + 1));

	result = pool_alloc(3 * strlen(s) + 1, 1);
	end = result;
	for (const char *c = s; *c;) {
		size_t length = strspn(c, FIGURES);

		if (!length || (number_first && c > s && names_half(c - 1))) {
			*end++ = *c++;
			continue;
		}
		*end++ = ' ';
		end = mempcpy(end, c, length);
		*end++ = ' ';
		c += length;
	}
	return result;
}

static const char *parse_digit(const char *field, const char *text, struct element *element)
{
	bool numbered = false;
	struct strings words;
	regmatch_t prefix;

	*element = (struct element){ .kind = KIND_DIGIT, .name = field };
	if (find(text, "^(digit|char|character)[- ]?", &prefix))
		text += prefix.rm_eo;
	words = split_words(space_out(text));
	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.string[i];

		if (isdigit((unsigned char)*word)) {
			if (numbered && element->number != first_number(word))
				return ONE_OWNER;
			element->number = first_number(word);
			numbered = true;
		} else if (equal(word, "icon")) {
			return ONE_OWNER;
		} else if (!equal(word, "and") && !name_parts(word, &element->parts)) {
			return format("%s is not a stroke (a to m), point, comma or colon; %s",
				      quoted(word), "an icon is written 'icon NAME'");
		}
	}
	if (!numbered)
		return "give the digit's number too, as in '2a', or write 'icon NAME'";
	if (!element->parts)
		return "give the stroke too, as in '2a'";
	if (element->parts & BIT(NAMED_G) && element->parts & (BIT(NAMED_G1) | BIT(NAMED_G2)))
		return "g is the whole middle bar, g1 and g2 are its halves";
	return NULL;
}

/* @text is what follows the word for the @kind: a name and then the step's number. */
static const char *parse_step(enum kind kind, const char *text, struct element *element)
{
	struct element example = { .kind = kind, .number = 1 };
	regmatch_t step;

	example.name = kind == KIND_BAR ? "volume" : "disc";
	if (!find(text, "([ ,:]+[Ss]tep)?[ ,:#]*[0-9]+$", &step) || !step.rm_so)
		return format("give a name and a step, as in '%s'", saved_form(&example));
	*element = (struct element){
		.kind = kind,
		.name = icon_name(copy_part(text, step.rm_so)),
		.number = first_number(text + step.rm_so),
	};
	return NULL;
}

/* @map holds the fields that may be named without the word "field". */
const char *parse_element(const char *text, const struct map *map, struct element *element)
{
	const char *s, *field;
	regmatch_t word;
	bool announced;
	size_t length;

	text = tidy(text);
	s = lower(text);
	if (like(s, "^(icon|led)$"))
		return "give the icon a name, as in 'icon RDS'";
	if (like(s, "^part( of)?$"))
		return "give the icon's name, as in 'part of RDS'";

	/* A new field must be announced, or every slip would make one. */
	announced = starts_with(s, "field ");
	s += announced ? strlen("field ") : 0;
	length = strcspn(s, " :");
	field = format(FIELD_PREFIX "%.*s", (int)length, s);
	if (announced && !is_field(field))
		return format("a field's name is up to %u letters, digits, _ and -",
			      MAX_FIELD_NAME);
	if (!announced && find(s, "^((icon|led)( ?[:=] ?| )|part of (icon )?)", &word)) {
		*element = (struct element){
			.kind = *s == 'p' ? KIND_PART : KIND_ICON,
			.name = icon_name(text + word.rm_eo),
		};
		return NULL;
	}
	if (announced || (map_field(map, field) && like(s, "^[a-z][a-z]") &&
			  !like(field, "^digits-(digit|point|comma|colon|dp)$")))
		return parse_digit(field, s + length + strspn(s + length, " :"), element);
	if (find(s, "^gap( spinner)?( ?[:=] ?| |$)", &word))
		return parse_step(KIND_GAP, text + word.rm_eo, element);
	if (find(s, "^(bar|spinner)( ?[:=] ?| |$)", &word))
		return parse_step(*s == 'b' ? KIND_BAR : KIND_SPINNER, text + word.rm_eo, element);
	return parse_digit("digits", s, element);
}
