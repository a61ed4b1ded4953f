# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # seglcd-map sets the rest
#
# The "ask" command. Each step works from the saved session alone, so a resumed
# session behaves exactly like one that never stopped.

ask_help()
{
	cat >&2 <<'END'
    -- a --       ---- a ----    2a          stroke a of the 2nd digit from the left
   |       |     | \   |   / |   2 a d g     several strokes of one digit at once
   f       b     f  h  i  j  b   3 point     the point after digit 3; also: 3 colon
   |       |     |   \ | /   |   field clock 1a   a digit of another text field
    -- g --       -g1-- --g2-    icon RDS    anything that is not part of a digit
   |       |     |   / | \   |   nothing     or just n
   e       c     e  k  l  m  c   undo        take back the last answer
   |       |     | /   |   \ |   back        see the segment before; also: goto 17
    -- d --       ---- d ----    all         light the whole glass, to count digits
                                 help, quit
END
}

# step ACTION: have ask.awk act on the session, and take its next question.
step()
{
	next=$(MAP_ACTION=$1 MAP_CURSOR=$cursor MAP_REPLY=$reply \
		run_awk pins glass answer session plan ask <"$MAP_FILE") || exit 1
	read -r outcome cursor lit question <<END
$next
END
	if [ "$outcome" = changed ]; then
		mv -f -- "$MAP_FILE.new~" "$MAP_FILE" || die "cannot save $MAP_FILE"
	fi
}

ask()
{
	cursor=0
	reply=
	find_display
	[ ! -e "$MAP_FILE" ] || [ -f "$MAP_FILE" ] || die "$MAP_FILE is not a regular file"
	if [ ! -s "$MAP_FILE" ]; then
		run_awk pins session-new >"$MAP_FILE" || die "cannot start a session in $MAP_FILE"
	fi
	check_file "$MAP_FILE"
	if [ ! -w "$MAP_FILE" ] || [ ! -w "$(dirname -- "$MAP_FILE")" ]; then
		die "cannot save answers: $MAP_FILE or its directory is not writable"
	fi
	# Refuse a session of another display before touching this one.
	MAP_USABLE='' step start

	borrow_display
	ask_help
	step start
	while :; do
		if prompt "${lit#-}" "$question"; then
			# The environment has a size limit; ask.awk refuses a line this long.
			[ ${#reply} -le 1000 ] || reply=$(printf '%.1000s' "$reply")
			step reply
		else
			step end
		fi
		case $outcome in
		help) ask_help ;;
		all) prompt "$MAP_USABLE" "Everything is lit. Press Enter to go on." ;;
		quit) die "not finished; the same command resumes from $MAP_FILE" ;;
		finished) break ;;
		esac
	done
	print_nodes
}
