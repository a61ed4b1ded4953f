# SPDX-License-Identifier: GPL-2.0-only
#
# Reads and writes a saved session; Documentation/seglcd-map.md has the format.
#
# session_line[1..session_lines]  the file
# answer[D]                       an element or "nothing"; the last line wins
# seen_group                      the last list of bits in which something lit

function session_error(n, message)
{
	die(FILE ":" n ": " message)
}

function head_value(n, key,    word)
{
	if (split(tidy(session_line[n]), word, " ") != 2 || word[1] != key)
		session_error(n, "expected '" key " VALUE'")
	return word[2]
}

function is_element(s,    word)
{
	split(s, word, " ")
	if (word[1] == "icon")
		return s ~ /^icon [A-Za-z0-9_-]+$/ && length(word[2]) <= MAX_ICON_NAME
	return is_field(word[1]) && s ~ /^[^ ]+ [0-9]+( ([a-m]|g1|g2|point|colon))+$/
}

function replay_line(n,    s, list, bit, bits, i)
{
	s = tidy(session_line[n])
	if (s == "" || s ~ /^#/)
		return
	list = substr(s, 2, index(s, " ") - 2)
	bits = s ~ /^D/ ? expand(list, bit) : 0
	s = substr(s, length(list) + 3)
	if (bits < 1 || (s != "nothing" && s != "something" && (bits > 1 || !is_element(s))))
		session_error(n, quoted(session_line[n]) " is not a saved answer")

	for (i = 1; i <= bits; i++) {
		if (bit[i] < 1 || bit[i] > segments)
			session_error(n, "D" bit[i] " is not in D1 to D" segments)
		if (s != "something") {
			answer[bit[i]] = s
			answer_line[bit[i]] = n
		}
	}
	if (s == "something")
		seen_group = list
	last_answer_line = n
}

function replay_session(    n)
{
	split("", answer)
	seen_group = ""
	last_answer_line = 0
	for (n = 5; n <= session_lines; n++)
		replay_line(n)
}

function read_session(    line, first)
{
	while ((getline line) > 0)
		session_line[++session_lines] = line
	first = tidy(replace(session_line[1], "\357\273\277", ""))
	if (first !~ /^seglcd-map session [0-9]+$/)
		die(FILE " is not a saved session")
	if (first != "seglcd-map session 1")
		die(FILE " is a version " substr(first, 20) " session; this seglcd-map reads version 1")
	use_chip(head_value(2, "chip"), head_value(3, "duty"), head_value(4, "segments"))
	replay_session()
}

# The caller renames the result, so that a crash never leaves half a session.
function write_session(    n, new)
{
	new = FILE ".new~"
	for (n = 1; n <= session_lines; n++)
		print session_line[n] >new
	if (close(new))
		die("cannot write " new)
}

function add_answer(list, element)
{
	session_line[++session_lines] = "D" list " " element
	replay_line(session_lines)
}

function drop_last_answer(    n)
{
	for (n = last_answer_line; n < session_lines; n++)
		session_line[n] = session_line[n + 1]
	session_lines--
	replay_session()
}

# Build the glass from the answers, but for the bit that is being asked again.
function build_glass(except,    d, reason)
{
	for (d = 1; d <= segments; d++) {
		if (d == except || !(d in answer) || answer[d] == "nothing")
			continue
		reason = glass_add(answer[d], pair_of(d), "D" d)
		if (reason != "")
			session_error(answer_line[d], reason)
	}
}
