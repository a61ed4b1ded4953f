#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map ask and nodes: answers, corrections and saved sessions.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"

saved()
{
	sed 1,4d session >answers
	holds answers "$@"
}

understands()
{
	while IFS='|' read -r typed meant; do
		rm -f session
		answer 1 "$typed" && saved "D1 $meant" || return
	done <<-END
		2a|digits 2 a
		  2   A |digits 2 a
		A2|digits 2 a
		Digit 12, g|digits 12 g
		2.b|digits 2 b
		g1|digits 1 g
		2g1|digits 2 g1
		1 G 1|digits 1 g1
		2 g 1, g 2|digits 2 g1 g2
		1g 1a|digits 1 a g
		2G1G2|digits 2 g1 g2
		a1 g1|digits 1 a g
		2A2|digits 2 a2
		2 d1 d2|digits 2 d1 d2
		1a1b|digits 1 a b
		3,|digits 3 comma
		gap disc 2|gap disc 2
		2li|digits 2 i l
		2a, 2d and 2g|digits 2 a d g
		3 POINT|digits 3 point
		3.|digits 3 point
		dp3|digits 3 point
		3:|digits 3 colon
		3 colon, point|digits 3 point colon
		Field Clock: 1a|digits-clock 1 a
		ICON  Low Bat!|icon Low-Bat
		icon °C|icon degC
		icon Tür 100%|icon Tur-100-percent
		icon -|icon minus
		icon 闹钟|icon icon-29fc
		icon undo|icon undo
		Part of Low Bat|part Low-Bat
		bar Volume 3|bar Volume 3
		BAR: signal level, step 12|bar signal-level 12
		spinner disc2|spinner disc 2
		Nothing.|nothing
		N$(printf '\r')|nothing
	END
}

refuses()
{
	while IFS='|' read -r typed reason; do
		answer 1 "$typed" && mentions err "$reason" || return
	done <<-END
		|Say what is lit
		yes|Say what is lit
		RDS|'icon NAME'
		icon|give the icon a name
		part of|give the icon's name
		bar volume|as in 'bar volume 1'
		spinner 2|as in 'spinner disc 1'
		bar volume 1000|steps count up to 999
		b|digit's number
		2|give the stroke
		0a|count from 1
		65a|up to 64
		2z|'z' is not a stroke
		2a-c|'a-c' is not a stroke
		2 middle|'middle' is not a stroke
		2 g g1|its halves
		1a 2a|only one digit or icon
		1 g, 2 g|only one digit or icon
		1a icon ST|only one digit or icon
		clock 1a|'clock' is not a stroke
		field a/b 1a|a field's name
		field $(printf %033d 0) 1a|a field's name
		icon $(printf %05000d 0)|at most 200 bytes
		undo|no answer to take back
		back|first segment
		goto 421|D1-420 only
	END
	[ "$(wc -l <session)" -eq 4 ]
}

refuses_conflicts()
{
	answer 1 1g 1g2 1: 1: 1: 1a &&
		mentions err 'the g2 of digit 1 is already D1' 'already D2 and D3' &&
		saved 'D1 digits 1 g' 'D2 digits 1 colon' 'D3 digits 1 colon' 'D4 digits 1 a'
}

limits_fields()
{
	seq -f 'field no%g 1a' 9 | exits 1 ask session && mentions err 'at most 8 text fields' &&
		answer 1 'NO8 2b' && mentions session 'D9 digits-no8 2 b'
}

undoes()
{
	answer 1 1a 1b undo 1c n n no undo && saved 'D1 digits 1 a' 'D2 digits 1 c' \
		'D3 nothing' 'D4 nothing' &&
		answer 1 undo undo undo 1d && saved 'D1 digits 1 a' 'D2 digits 1 d'
}

goes_back()
{
	answer 1 1a 1b 1c back back 1e back '' 1b 'goto 1' '1a 1d' undo &&
		mentions err "D2 (S1 COM2) was 'digit 1: b'" && exits 0 nodes session &&
		has_glass '1 1 digits 1 a' '1 2 digits 1 e' '1 3 digits 1 c' '1 4 digits 1 b'
}

skips_dark_runs()
{
	{ echo 1a && yes no; } | head -n 8 | exits 0 ask session &&
		mentions err '[0/420] D1 ' '[420/420] Done' && has_glass '1 1 digits 1 a'
}

group_needs_yes_or_no()
{
	answer 1 n n 1a yes && mentions err 'just say yes or no' &&
		saved 'D1 nothing' 'D2 nothing' 'D3-8 something'
}

last_answer_can_be_undone()
{
	mock m8439 static 2
	answer 0 1a 1b undo 1c '' && has_glass '1 1 digits 1 a' '2 1 digits 1 c'
}

joins_segments()
{
	answer 1 'part of RDS' 'bar vol 3' 'icon RDS' 'bar vol 1' 'bar vol 1' 'spinner cd 2' \
		'spinner cd 1' 'icon RDS' 'part of RDS' &&
		mentions err 'bar vol 1 is already D4' "say 'part of RDS'" &&
		exits 0 nodes session && mentions err 'vol has no step between 1 and 3' &&
		has_glass '1 1 part RDS' '1 3 part RDS' '2 4 part RDS' '2 3 icon RDS-2' \
			'1 4 bar vol 1' '1 2 bar vol 2' '2 2 dot cd 1' '2 1 dot cd 2'
}

limits_icons()
{
	yes 'part of big' | head -n 65 | exits 1 ask session &&
		mentions err 'at most 64 segments' && same "$(grep -c big session)" 64
}

# asked N: wait for that many questions.
asked()
{
	until [ "$(grep -sc 'what is lit' err)" = "$1" ]; do sleep 0.05; done
}

survives_an_edit()
{
	{
		printf '%s\n' 1a 1b 1c
		asked 4
		sed -i '/^D2 /d' session
		echo 1d
	} | exits 1 ask session && saved 'D1 digits 1 a' 'D3 digits 1 c' 'D4 digits 1 d'
}

refuses_a_second_run()
{
	cp -R "$lcd" "${lcd%/*}/dash"
	ln -s session link
	{
		echo 1a
		asked 2
		for run in 'ask -d lcd0 other' 'ask -d dash link' 'walk -d dash session' 'ask -d dash other'; do
			# shellcheck disable=SC2086 # several words
			echo 2a | map $run 2>&1 | tail -n 1 | sed 's/ (process.*)//' >>refusals
		done
	} | exits 1 ask -d lcd0 session && saved 'D1 digits 1 a' &&
		holds refusals 'seglcd-map: another seglcd-map is using lcd0; end it first' \
			'seglcd-map: another seglcd-map is using link; end it first' \
			'seglcd-map: another seglcd-map is using session; end it first' \
			'seglcd-map: not finished; the same command resumes from other'
}

ten_commons()
{
	mock ccb-lcd 1/10 40
	answer 1 'goto 10' 1a 'goto 11' 1b 'goto 40' 'icon ST' &&
		mentions err 'D10 (S1 COM10)' && exits 0 nodes session && mentions out 'led@4,a {' &&
		has_glass '1 10 digits 1 a' '2 1 digits 1 b' '4 10 icon ST'
}

# drawn ROW...: the last drawing in err, without its frame.
drawn()
{
	tac err | sed -n '/^╰/,/^╭/p; /^╭/q' | tac | sed -n 's/^│ \(.*[^ ]\) *│$/\1/p' >drawing
	holds drawing "$@"
}

draws_digits()
{
	answer 1 1a 1b 1c 2g && drawn ' ╺━━━━┓' '      ┃' '      ┃  ╺━━━━╸' '      ┃' '      ╹' &&
		answer 1 && drawn ' ╺━━━━┓' '      ┃' '      ┃  ╺━━━━╸' '      ┃' '      ╹' &&
		answer 1 undo undo && drawn ' ╺━━━━┓' '      ┃' '      ╹'
}

opens_version_1()
{
	cp "$data/session-v1.txt" session
	exits 0 nodes session && mentions err 'no answers from D37 on' &&
		has_glass '1 3 icon ST' '1 2 digits 1 f' '1 1 digits 1 b' '2 3 digits 1 g1' \
			'2 2 digits 1 i' '2 2 digits 1 l' '2 1 digits 1 point' \
			'2 1 digits 1 colon' '3 3 digits 1 colon' '3 2 digits-preset 1 a' \
			'3 2 digits-preset 1 d' '3 2 digits-preset 1 g' '12 2 icon Low-Bat' \
			'12 1 digits 2 c' || return
	mock lc75823 1/3 156
	answer 1 2b && mentions err '[36/156] D37 (S13 COM3)' &&
		mentions session 'D37 digits 2 b' 'seglcd-map session 3'
}

refuses_bad_sessions()
{
	mock lc75823 1/3 156
	while IFS='|' read -r edit reason; do
		sed "$edit" "$data/session-v1.txt" | tee before >session
		answer 1 2b && mentions err "$reason" && cmp before session || return
	done <<-'END'
		1s/1/4/|is a version 4 session
		3s,1/3,1/11,|the duty '1/11' is not
		s/icon ST/bar ST/|session:7: 'D1 bar ST' is not a saved answer
		1s/.*/digits {/|is not a saved session
		2s/lc75823/lc99999/|'lc99999' is unknown
		3s,1/3,1/4,|is for another display
		4d|session:4: expected 'segments VALUE'
		s/^D9 /D157 /|session:15: D157 is not in
		s/icon ST/icon "/|session:7: 'D1 icon "' is not a saved answer
		s/2 c$/1 f/|session:24: the f of digit 1 is already D2
	END
}

names_an_encoding_once()
{
	answer 1 1a && echo '# Tür für die Uhr' | iconv -f utf-8 -t latin1 >>session &&
		answer 1 none back goto && [ "$(grep -c 'save it as UTF-8' err)" -eq 1 ]
}

tap_start
check "answers are understood as people type them" understands
check "unclear answers are refused and nothing is saved" refuses
check "a stroke that is taken is refused" refuses_conflicts
check "a ninth field is refused" limits_fields
check "undo, also after resuming" undoes
check "back and goto" goes_back
check "419 dark segments take 7 questions" skips_dark_runs
check "a stroke is not taken as the answer for a group" group_needs_yes_or_no
check "the last answer can be undone" last_answer_can_be_undone
check "parts, bars and spinners join their segments" joins_segments
check "an icon has at most 64 segments" limits_icons
check "an answer is for the lit segment, though the file has changed" survives_an_edit
check "a second run on the same display or session is refused" refuses_a_second_run
check "a display may have ten commons" ten_commons
check "the digits found so far are drawn, also after resuming and undo" draws_digits
check "a version 1 session opens and resumes" opens_version_1
check "a damaged or foreign session is refused and kept" refuses_bad_sessions
check "a session's guessed encoding is named once" names_an_encoding_once
tap_end
