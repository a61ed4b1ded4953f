# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# lib.sh, with helpers that read the glass as a person would. A FIELD is the
# NAME of a digits-NAME node, or "." for digits.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

shapes=' abcdef=0 bc=1 abdeg=2 abcdg=3 bcfg=4 acdfg=5 acdefg=6 abc=7 abcdefg=8 abcdfg=9
 abcefg=A cdefg=b adef=C bcdeg=d adefg=E aefg=F bcefg=H def=L abefg=P bcdef=U ceg=n cdeg=o
 cde=u eg=r g=- d=_ abfg=° '

# spell DIGITS: set $spelt to the reading of the model's list of digits. Each
# gives a character, or its strokes in brackets, and then the marks that are lit.
spell()
{
	spelt='' rest=$1,
	while [ -n "$rest" ]; do
		cell=${rest%%,*} rest=${rest#*,}
		strokes=${cell%%[-.:]*}
		case $shapes in
		*" $strokes="*) shape=${shapes#*" $strokes="} shape=${shape%%[[:space:]]*} ;;
		*) shape=${strokes:+[$strokes]} ;;
		esac
		cell=${cell#"$strokes"}
		spelt=$spelt${shape:- }${cell#-}
	done
}

# field FIELD: set $dir, its directory, and $key, the model's name for it.
field()
{
	case $1 in
	.) dir=. key=digits ;;
	*) dir=digits-$1 key=digits_$1 ;;
	esac
}

# glass FIELD TEXT [FIELD TEXT]...: that is what the fields read now.
glass()
{
	holds
	while [ $# -gt 0 ]; do
		field "$1"
		eval "spell \"\$m_$key\""
		same "$spelt" "$2" "${context:-}$key"
		shift 2
	done
}

# send PATH FORMAT: write what printf makes of FORMAT, in one piece.
send()
{
	locate "$1"
	# shellcheck disable=SC2059
	printf -- "$2" >"$path" || fail "$1 refused '$2'"
}

# renders FIELD FORMAT TEXT [FORMAT TEXT]...: each message, held still, reads so.
renders()
{
	name=$1
	shift
	field "$name"
	put "$dir/scroll_step_ms" 0
	while [ $# -gt 0 ]; do
		send "$dir/message" "$1"
		context="after '$1', "
		glass "$name" "$2"
		shift 2
	done
	context=
}

# repeat COUNT TEXT
repeat()
{
	yes "$2" | head -n "$1" | tr -d '\n'
}

# The rest is for a display whose CE or EL is the recorder's line 2. The test
# sets $update to the number of transfers in one of its updates.
update=

count_updates()
{
	{ read -r _ && read -r _ && read -r _ _ _ edges; } <"$rec/lines"
	updates=$((edges / 2 / update))
}

# await_updates COUNT COMMAND...: run it, and wait for that many updates.
await_updates()
{
	count_updates
	goal=$((updates + $1))
	shift
	"$@"
	eventually goal_reached
}

goal_reached()
{
	count_updates
	[ "$updates" -ge "$goal" ]
}

# recorded_frames FIELD: print the time and the field's reading for each update
# since restart_recording.
recorded_frames()
{
	field "$1"
	code=$(sed -n '/ gpio2 /{s/^.var [^ ]* 1 \([a-z]*\) .*/\1/p;q}' "$rec/vcd")
	sed "/^0$code\$/a \$comment mark latch \$end" "$rec/vcd" |
		seglcd-decode --dtb /board.dtb --display "$label" --state - |
		awk -v key="$key" -v update="$update" '{
		for (i = 1; i <= NF; i++) {
			split($i, word, "=")
			state[word[1]] = word[2]
		}
		if (state["mark"] == "latch" && state["transfers"] && !(state["transfers"] % update))
			print state["time_ns"], state[key]
	}' | while read -r time digits; do
		spell "$digits"
		echo "$time $spelt"
	done
}

# scrolls FIELD MESSAGE FRAME...: these are its first frames, none left out.
scrolls()
{
	name=$1 message=$2
	shift 2
	field "$name"
	put "$dir/message" ''
	put "$dir/overflow" scroll
	put "$dir/scroll_step_ms" 50
	look
	restart_recording
	await_updates $# put "$dir/message" "$message"
	put "$dir/scroll_step_ms" 0
	put "$dir/overflow" auto
	same "$(recorded_frames "$name" | cut -d ' ' -f 2- | head -n $# | tr '\n' '|')" \
		"$(printf '%s|' "$@")" "the frames of '$message'"
}
