# SPDX-License-Identifier: GPL-2.0-only
#
# What the text of a table's cell means. Makers agree on a to g and little
# else, so the rest is either told to us by an option or refused.

function read_stroke_names(list,    name, i)
{
	if (list == "")
		return
	list = tolower(list)
	gsub(/,/, " ", list)
	if (split(list, name, " ") != 8)
		bad_usage("--strokes takes 8 names, for g1 g2 h i j k l m; write - for none")
	for (i = 1; i <= 8; i++) {
		if (name[i] !~ /^([g-z][12]?|-)$/)
			bad_usage("--strokes: " quoted(name[i]) " is not a letter from G on")
		if (name[i] != "-")
			maker_stroke[name[i]] = append(maker_stroke[name[i]], " ", STROKE[6 + i])
	}
	have_stroke_names = 1
}

function read_readings(list,    line, i, equals)
{
	readings = split(list, line, "\n") - 1
	for (i = 1; i <= readings; i++) {
		equals = index(line[i], "=")
		if (equals < 2)
			bad_usage("--read takes TEXT=MEANING, as in 'COL=2 colon'")
		reading_text[i] = squeezed(substr(line[i], 1, equals - 1))
		reading_meaning[i] = tidy(substr(line[i], equals + 1))
	}
}

function squeezed(s)
{
	return replace(tolower(tidy(s)), " ", "")
}

# The meaning that --read gives the text, or "". An exact text beats one with #.
function reading_of(text,    s, pattern, number, i, meaning)
{
	pattern = s = squeezed(text)
	if (match(s, /[0-9]+/)) {
		number = substr(s, RSTART, RLENGTH)
		sub(/[0-9]+/, "#", pattern)
	}
	meaning = ""
	for (i = 1; i <= readings; i++) {
		if (reading_text[i] == s)
			return reading_meaning[i]
		if (reading_text[i] == pattern)
			meaning = replace(reading_meaning[i], "#", number)
	}
	return meaning
}

function ambiguous(text, doubt, example)
{
	gsub(/'/, "", text)
	return refuse(doubt "; say which in the cell, or with --read " quoted(text "=" example))
}

# Rewrite the maker's stroke letters as ours; "" if one has no known meaning.
function our_letters(s,    word, n, i, letters, name, done)
{
	n = split(space_out(s), word, " ")
	for (i = 1; i <= n; i++) {
		letters = word[i]
		if (letters ~ /^([0-9]+|point|dp|dot|colon|col|and)$/) {
			if (letters !~ /^[0-9]/)
				done = done " " letters
			else if (done !~ "^ " letters " ")
				done = " " letters " " done
			continue
		}
		for (; letters != ""; letters = substr(letters, length(name) + 1)) {
			name = substr(letters, 1, letters ~ /^g[12]/ ? 2 : 1)
			if (name in maker_stroke)
				done = done " " maker_stroke[name]
			else if (name ~ /^([a-f]|g[12]?)$/)
				done = done " " name
			else
				return ""
		}
	}
	return done
}

function stroke_element(text, s,    ours)
{
	ours = our_letters(s)
	if (ours != "")
		return parse_element(ours)
	return refuse("makers differ on the letters after G; list this table's with --strokes, " \
		      "or give the meaning with --read " quoted(text "=icon " text))
}

# "K1" is a stroke only in a table that also writes "A1".
function is_letter_first_stroke(s,    letter)
{
	if (s !~ /^[a-z][-_. ]?[0-9]+([,;+&\/ ]+[a-z][-_. ]?[0-9]+)*$/)
		return s ~ /^[a-g]([,+&\/ ]*[a-g])+ ?[0-9]+$/ && letter_first
	letter = substr(s, 1, 1)
	if (letter ~ /[a-g]/)
		return 1
	return letter_first && (have_stroke_names ? (letter in maker_stroke) : letter ~ /[h-n]/)
}

# Return the element, "nothing", or "" with the reason in refusal.
function cell_element(text,    s)
{
	s = reading_of(text)
	if (s != "")
		return is_blank(s) ? "nothing" : parse_element(s)

	s = tolower(text)
	if (s ~ /^(icon|field|digit) / || s ~ /^[0-9]+[-_ ]?(point|dot|dp|colon|col)$/)
		return parse_element(text)
	if (s ~ /^(dp|point|dot)[-_. ]?[0-9]+$/ || (s ~ /^[0-9]+ ?p$/ && !have_stroke_names)) {
		point_guess = append(point_guess, " ", text)
		gsub(/[^0-9]/, "", s)
		return parse_element(s " point")
	}
	if (is_letter_first_stroke(s))
		return stroke_element(text, s)
	if (s ~ /^p[-_. ]?[0-9]+$/)
		return ambiguous("P#", "a digit's point, or an icon", "# point")
	if (s ~ /^(p|d\.?p\.?|point|dot|\.)$/)
		return ambiguous(text, "the point after which digit", "2 point")
	if (s ~ /^(col|colon|:)[-_. ]?[0-9]*$/)
		return ambiguous(text, "the colon after which digit", "2 colon")
	if (s ~ /^[0-9]+[-_. ]?([a-z][12]?|[a-g]+|[a-z][a-z])([,;+&\/ ]+[0-9]*[a-z][12]?)*$/)
		return stroke_element(text, s)
	if (have_stroke_names && s ~ /^[0-9]+[a-z]+$/ && our_letters(s) != "")
		return stroke_element(text, s)
	if (s ~ /^([a-gx]|[0-9.,:]+|[0-9.]+e[-+][0-9]+|\?+|#.*[!?])$/)
		return ambiguous(text, "part of a digit, an icon, or nothing", "icon NAME")
	if (s ~ /(^|[,;+&\/ ])([0-9]+([a-g]|d?p)|([a-g]|d\.?p|p|col)[0-9]+)([,;+&\/ ]|$)/ ||
	    s ~ /^[0-9]+[a-g][^a-z]/)
		return ambiguous(text, "parts of a digit, or an icon", "icon NAME")
	return "icon " icon_name(text)
}
