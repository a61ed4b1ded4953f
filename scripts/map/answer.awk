# SPDX-License-Identifier: GPL-2.0-only
#
# Turns what a person writes ("2a", "A2, B2", "3.", "icon RDS") into an element.

BEGIN {
	# Signs that glasses carry, spelled for a file name.
	SPELLINGS = split("% -percent- + -plus- & -and- < -left- > -right- " \
		"\302\260 deg \302\272 deg \342\204\203 degC \342\204\211 degF " \
		"\302\265 u \316\274 u \316\251 ohm \342\204\246 ohm \303\237 ss", SPELLING, " ")
	# U+00C0 to U+00FF without their accents
	LATIN = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUY--aaaaaaaceeeeiiiidnooooo-ouuuuy-y"
	PARTS = split("a b c d e f g g1 g2 h i j k l m point colon", PART, " ")
	ONE_OWNER = "one segment can serve only one digit or icon; name just one, " \
		    "or call the whole an icon"
}

# Any text as a name that is safe in a device tree and in /sys/class/leds.
function icon_name(text,    i)
{
	if (text == "-")
		return "minus"
	for (i = 1; i < SPELLINGS; i += 2)
		text = replace(text, SPELLING[i], SPELLING[i + 1])
	for (i = 0; i < 64 && index(text, "\303"); i++)
		text = replace(text, "\303" sprintf("%c", 128 + i), substr(LATIN, i + 1, 1))
	gsub(/[^A-Za-z0-9_]+/, "-", text)
	sub(/^-/, "", text)
	text = substr(text, 1, MAX_ICON_NAME)
	sub(/-$/, "", text)
	return text == "" ? "icon" : text
}

function refuse(reason)
{
	refusal = reason
	return ""
}

# Note in named[] the parts that one word names: "point", "g1", "adg".
function name_parts(word, named,    part)
{
	if (word ~ /^(point|dp|dot|decimal)$/)
		return named["point"] = 1
	if (word ~ /^(colon|col)$/)
		return named["colon"] = 1
	if (word !~ /^(g[12]|[a-m])+$/)
		return 0
	while (word != "") {
		part = substr(word, 1, word ~ /^g[12]/ ? 2 : 1)
		# A letter twice is a word or a slip, not a list of strokes.
		if (part in named)
			return 0
		named[part] = 1
		word = substr(word, length(part) + 1)
	}
	return 1
}

# Space out the words and numbers of a lower-case text. Where the digit's
# number comes first, g1 is a stroke; otherwise it is the g of digit 1.
function space_out(s,    done, number_first)
{
	if (s ~ /^([0-9]+ ?[.:]|[.:] ?[0-9]+)$/) {
		sub(/\./, " point ", s)
		sub(/:/, " colon ", s)
	}
	if (s ~ /^[0-9]+ ?[-_.:] ?[a-z]/ || s ~ /^[a-z]+ ?[-_.] ?[0-9]+$/)
		sub(/[-_.:]/, " ", s)
	gsub(/[,;+&\/]/, " ", s)
	number_first = s ~ /^ *[0-9]/
	# A number that no stroke of its own follows belongs to the g.
	while (number_first && match(s, /g +[12] *($| g *[12])/))
		s = substr(s, 1, RSTART) tidy(substr(s, RSTART + 1))
	done = ""
	while (match(s, /[0-9]+/)) {
		if (number_first && substr(s, RSTART - 1, RLENGTH + 1) ~ /^g[12]$/)
			done = done substr(s, 1, RSTART)
		else
			done = done substr(s, 1, RSTART - 1) " " substr(s, RSTART, RLENGTH) " "
		s = substr(s, RSTART + RLENGTH)
	}
	return done s
}

function parse_digit(field, s,    word, n, i, digit, named, parts)
{
	split("", named)
	sub(/^(digit|char|character)[- ]?/, "", s)
	n = split(space_out(s), word, " ")
	digit = -1
	for (i = 1; i <= n; i++) {
		if (word[i] ~ /^[0-9]+$/) {
			if (digit >= 0 && digit != word[i] + 0)
				return refuse(ONE_OWNER)
			digit = word[i] + 0
		} else if (word[i] == "icon") {
			return refuse(ONE_OWNER)
		} else if (word[i] != "and" && !name_parts(word[i], named)) {
			return refuse(quoted(word[i]) " is not a stroke (a to m, g1, g2), point " \
				      "or colon; an icon is written 'icon NAME'")
		}
	}
	parts = ""
	for (i = 1; i <= PARTS; i++)
		if (PART[i] in named)
			parts = parts " " PART[i]
	if (digit < 0)
		return refuse("give the digit's number too, as in '2a', or write 'icon NAME'")
	if (parts == "")
		return refuse("give the stroke too, as in '2a'")
	if (parts ~ / g g[12]/)
		return refuse("g is the whole middle bar, g1 and g2 are its halves")
	return field " " digit parts
}

# Return the element, or "" with the reason in refusal.
function parse_element(text,    s, field)
{
	text = tidy(text)
	s = tolower(text)
	if (s ~ /^(icon|led)$/)
		return refuse("give the icon a name, as in 'icon RDS'")
	if (match(s, /^(icon|led)( ?[:=] ?| )/))
		return "icon " icon_name(substr(text, RLENGTH + 1))

	# A new field must be announced, or every slip would make one.
	field = s
	sub(/^field /, "", field)
	sub(/[ :].*/, "", field)
	if (s ~ /^field / && !is_field("digits-" field))
		return refuse("a field's name is up to " MAX_FIELD_NAME " letters, digits, _ and -")
	if (s ~ /^field / || (field ~ /^[a-z][a-z]/ && field !~ /^(digit|point|colon|dp)$/ &&
			      (("digits-" field) in glass_digits))) {
		sub(/^(field )?[^ :]+[ :]*/, "", s)
		return parse_digit("digits-" field, s)
	}
	return parse_digit("digits", s)
}
