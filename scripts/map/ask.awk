# SPDX-License-Identifier: GPL-2.0-only
#
# One step of the "ask" command: acts on a reply, and prints
# "OUTCOME CURSOR BITS QUESTION" for ask.sh. The cursor is a bit that the user
# has gone back to, or 0.

function plan()
{
	group[1] = cursor
	size = cursor ? 1 : next_group(usable, usables, group)
	lit = contract(group, size)
}

function question(    i, known, s)
{
	for (i = 1; i <= usables; i++)
		known += (usable[i] in answer)
	s = "[" (known + 0) "/" usables "] "
	if (!size)
		return s "Done. Press Enter for the nodes, or undo, back or goto?"
	if (size > 1)
		return s "D" lit " together: is anything lit (yes or no)?"
	s = s "D" lit " (" pair_name(pair_of(group[1])) ")"
	if (group[1] in answer)
		return s " was '" describe(answer[group[1]]) "' (Enter keeps that): what is lit?"
	return s ": what is lit?"
}

function retry(message)
{
	say("  " message)
	return "same"
}

function record(element)
{
	add_answer(lit, element)
	cursor = 0
	return "changed"
}

function undo()
{
	if (!last_answer_line)
		return retry("There is no answer to take back.")
	say("  Took back: " tidy(session_line[last_answer_line]))
	drop_last_answer()
	cursor = 0
	return "changed"
}

function back(    i)
{
	for (i = usables; i > 0 && size && usable[i] >= group[1]; i--)
		continue
	if (!i)
		return retry("This is the first segment.")
	cursor = usable[i]
	return "same"
}

function go_to(d,    i)
{
	for (i = 1; i <= usables; i++)
		if (usable[i] == d) {
			cursor = d
			return "same"
		}
	return retry("The display can light D" ENVIRON["MAP_USABLE"] " only.")
}

function name_element(text,    element, reason)
{
	build_glass(group[1])
	element = parse_element(text)
	if (element == "")
		return retry("Not saved: " refusal ".")
	reason = glass_add(element, pair_of(group[1]), "D" lit)
	if (reason ~ /is already|are already/)
		reason = reason ". If that was a slip, 'goto' its number and correct it"
	if (reason != "")
		return retry("Not saved: " reason ".")
	say("  D" lit " is " describe(element))
	return record(element)
}

function act(text,    s)
{
	if (length(text) > 200)
		return retry("Not saved: an answer has at most 200 bytes.")
	s = tolower(tidy(text))
	if (s ~ /^(q|quit|exit)$/)
		return size ? "quit" : "finished"
	if (s ~ /^(\?|help)$/)
		return "help"
	if (s == "all")
		return "all"
	if (s ~ /^(u|undo)$/)
		return undo()
	if (s == "back")
		return back()
	if (s ~ /^go ?(to)? ?d?[0-9]+$/) {
		gsub(/[^0-9]/, "", s)
		return go_to(s + 0)
	}

	if (!size)
		return s == "" ? "finished" : retry("Every segment has an answer.")
	if (s == "" && cursor) {
		cursor = 0
		return "same"
	}
	if (s ~ /^(n|no|none|nothing|dark|-)\.?$/)
		return record("nothing")
	if (size == 1 && s !~ /^(y|yes)?$/)
		return name_element(text)
	if (size == 1)
		return retry("Say what is lit, such as '2a', 'icon RDS' or 'nothing'; or 'help'.")
	if (s ~ /^(y|yes|something)\.?$/)
		return record("something")
	return retry("Several segments are on at once, so just say yes or no.")
}

function check_session(    now)
{
	now = ENVIRON["MAP_CHIP"] ", " ENVIRON["MAP_DUTY"] " duty, " ENVIRON["MAP_SEGMENTS"]
	if (chip ", " duty " duty, " segments != now)
		die(FILE " is for another display (" chip ", " duty " duty, " segments \
		    " segments) than this one (" now " segments)")
	build_glass(0)
}

BEGIN {
	read_session()
	usables = list_usable(usable)
	cursor = ENVIRON["MAP_CURSOR"] + 0
	plan()

	outcome = "same"
	if (ENVIRON["MAP_ACTION"] == "start")
		check_session()
	else
		outcome = act(ENVIRON["MAP_ACTION"] == "end" ? "quit" : ENVIRON["MAP_REPLY"])
	if (outcome == "changed")
		write_session()

	plan()
	print outcome, cursor, (size ? lit : "-"), question()
}
