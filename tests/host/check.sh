#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-check as a user meets it. The selftest bad-trees holds its reasons
# against those of the real probe.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/rpi.sh"

macros='#define LINES(n) cl-gpios = <&gpio n 0>; di-gpios = <&gpio (n + 1) 0>;
#define CHIP(name) compatible = name; LINES(0) ce-gpios = <&gpio 2 0>;
#define LCD(...) / { lcd { CHIP("onnn,lc75847") __VA_ARGS__ }; };
#define SEVEN(p) segments = <p 1 p 2 p 3 p 4 (p + 1) 1 (p + 1) 2 (p + 1) 3>;
#define DIGIT(n, p, ...) digit@n { reg = <n>; SEVEN(p) __VA_ARGS__ };
#define BUS(...) / { ccb { compatible = "onnn,ccb-gpio"; LINES(0) __VA_ARGS__ }; };
#define CLOCK(hz) / { osc: osc { compatible = "fixed-clock"; clock-frequency = <hz>; }; };'

# tree SOURCE, overlay SOURCE: write the file "compiled".
tree()
{
	printf '%s\n' "$(dt_board)" "$macros" "$1" | dt_build compiled -q || fail "bad source"
}

overlay()
{
	printf '%s\n' '/dts-v1/; /plugin/;' "$macros" "$1" | dt_build compiled -q -@ ||
		fail "bad source"
}

# says STATUS OUTPUT ARG...
says()
{
	wanted="$1 $2" status=0
	shift 2
	output=$("$tool" "$@" 2>&1) || status=$?
	same "$status $output" "$wanted" "status and output"
}

# finds tree|overlay SOURCE FINDINGS
finds()
{
	"$1" "$2"
	says "$([ -z "$3" ] && echo 0 || echo 1)" "$3" compiled
}

# Each paragraph of check.txt is a title, a source, and the findings.
each_case()
{
	title='' source='' findings=''
	{ grep -v '^#' "$top/tests/host/check.txt" && echo; } >cases
	while IFS= read -r line <&3; do
		case $line in
		tree:* | overlay:*) kind=${line%%:*} title=${line#*: } source='' findings='' ;;
		error:* | warning:*) findings="${findings:+$findings
}$line" ;;
		'') [ -z "$title" ] || tap_check "$kind: $title" finds "$kind" "$source" "$findings" ;;
		*) source="$source $line" ;;
		esac
	done 3<cases
}

# Every name that the schemas give is known, so that a slip in it gets the right hint.
knows_the_schemas()
{
	names=$(cd "$top/dt-bindings/auxdisplay" && awk '
		/^[a-zA-Z]/ { inside = $0 == "properties:" }
		inside && /^  [^ ].*:/ { sub(/^ *\047?/, ""); sub(/\047?:.*/, ""); print }' \
		onnn,ccb-lcd.yaml segment-lcd-common.yaml st,m8439.yaml | grep -vx reg | sort -u)
	[ "$(echo "$names" | wc -l)" -ge 30 ] || fail "found too few names: $names"
	tree "LCD($(echo "$names" | sed 's/$/x;/' | xargs))"
	"$tool" compiled >found
	for name in $names; do
		grep -qF "property ${name}x; did you mean $name?" found || fail "$name is not known"
	done
}

knows_every_chip()
{
	awk -f "$top/scripts/model/chips.awk" -v columns=chip "$top/scripts/model/chips.txt" |
		tr -d '|' | sort -u >chips
	[ "$(wc -l <chips)" -ge 12 ] || fail "found too few chips"
	while read -r chip; do
		tree "/ { lcd { CHIP(\"sanyo,${chip#*,}\") }; };"
		"$tool" compiled | grep "did you mean \"[a-z]*,${chip#*,}\"?" || fail "no hint for $chip"
	done <chips
}

# Other devices' nodes are left alone.
foreign_boards()
{
	set -- "$(dirname "$pi4")"/../*/*.dtb
	[ $# -ge 3 ] || fail "found no boards"
	printf '%s\n' "$@" | awk -v step=$(($# / 50 + 1)) 'NR % step == 0' | while read -r board; do
		says 1 "warning: there is no enabled display" "$board"
	done
}

examples_are_clean()
{
	for example in "$top"/dt-bindings/examples/*.dtso; do
		KDIR=$dt_kernel "$top/scripts/seglcd-overlay" --no-check -o example "$example" ||
			fail "cannot compile $example"
		says 0 '' - <example
	done
}

glass='LCD(label = "radio";
	digits-clock { default-message = "7"; DIGIT(0, 5) };
	digits { DIGIT(0, 1, point = <2 4>;) DIGIT(1, 3) };
	leds { led@9 { reg = <9 1 9 2>; function = "volume"; level-style = "bar";
		default-state = "on"; }; led@a { reg = <10 1>; label = "rds"; }; };)'

# Standard input is the file "drawing", without its frame and empty lines.
inside_frame()
{
	sed 's/─//g; s/^│//; s/ *│$//; /^$/d' drawing >inside
	diff - inside
}

# draws ARG...
draws()
{
	tree "$glass"
	"$tool" "$@" compiled >drawing || fail "status $?"
	inside_frame
}

# The second fragment adds to the display of the first.
draws_every_part()
{
	overlay '&{/} { lcd { CHIP("onnn,lc75847") digits { DIGIT(0, 1, point = <2 4>;
			comma = <3 1>; extra-segments = <0 3 2>;) DIGIT(1, 4) }; }; };
		&{/lcd} { leds { led@9 { reg = <9 1 9 2 9 3>; label = "disc"; level-style = "gap";
			default-state = "on"; }; }; };'
	"$tool" --message 7,1 compiled >drawing || fail "status $?"
	inside_frame
}

same_drawing()
{
	tree "$glass"
	same "$("$tool" -m "$1" -f "$2" compiled)" "$("$tool" -m "$3" -f "$4" compiled)"
}

# refuses SOURCE MESSAGE ARG...
refuses()
{
	tree "$1"
	message=$2
	shift 2
	says 2 "seglcd-check: $message" "$@"
}

no_drawing_of_a_bad_tree()
{
	tree 'LCD(onnn,duty = <5>; digits { DIGIT(0, 1) };)'
	says 1 'error: /lcd: onnn,duty must be 3 or 4' --message 1 compiled
}

# A damaged file is refused or judged, and never crashes the tool.
damaged_files()
{
	overlay "&{/} { lcd { CHIP(\"onnn,lc75847\") digits { DIGIT(0, 1) }; }; };"
	size=$(wc -c <compiled)
	head -c $((size - 1)) compiled >short
	says 2 'seglcd-check: short is damaged or cut short' short
	awk -v size="$size" -v seed="${SEGLCD_SEED:-1}" 'BEGIN { srand(seed)
		for (n = 60; n--;) printf "%d %o\n", rand() * size, rand() * 256 }' |
		while read -r offset byte; do
			cp compiled damaged
			printf %b "\\0$byte" | dd of=damaged bs=1 seek="$offset" conv=notrunc status=none
			"$tool" -m 1 damaged >/dev/null 2>&1 || [ $? -le 2 ] ||
				fail "crashed on $byte at $offset"
		done
}

too_many_displays()
{
	tree "/ { $(seq -f 'd%g { compatible = "st,m8439"; };' 1025) };"
	same "$("$tool" compiled | tail -n 1)" "error: there are more than 1024 displays"
}

endless_file()
{
	status=0
	"$tool" /dev/zero 2>said || status=$?
	same "$status" 2 status
	grep '/dev/zero' said
}

full_disk()
{
	tree 'LCD(onnn,bais = <2>;)'
	status=0
	"$tool" compiled >/dev/full || status=$?
	same "$status" 2 status
}

dt_init
tool=$("$top/scripts/check/build")
pi4=$(rpi_dtb 6.12 bcm2711-rpi-4-b)
cd "$tmp"

tap_start
each_case
tap_check "it knows every property of the schemas" knows_the_schemas
tap_check "it knows every chip" knows_every_chip
tap_check "Debian's boards have no display" foreign_boards
tap_check "the example overlays are clean" examples_are_clean

tap_check "a message, beside default text and icons" draws --message 4.2 <<'END'
╭ radio ╮
  clock
  ╺━━━━┓     ╻    ╻  ╺━━━━┓
       ┃     ┃    ┃       ┃
       ┃     ┗━━━━┫  ┏━━━━┛
       ┃          ┃  ┃
       ╹          ╹● ┗━━━━╸
  ██ volume  · rds
╰╯
END
tap_check "--field, with a message that scrolls" draws --field clock --message '12 ' <<'END'
╭ radio ╮
  clock
       ╻
       ┃
       ┃
       ┃
       ╹
  ██ volume  · rds
╰ the message does not fit, and scrolls ╯
END
tap_check "an overlay with a split stroke, a comma and a gap spinner" draws_every_part <<'END'
╭ lcd ╮
  ╺━━━━┓       ╻
       ┃       ┃
       ┃       ┃
       ┃       ┃
       ╹,      ╹
  ●●○ disc
╰╯
END
tap_check "a field's whole name" same_drawing 1 clock 1 digits-clock
tap_check "a line end is no text" same_drawing 12 digits "$(printf '12\r')
" digits
tap_check "a bad tree is not drawn" no_drawing_of_a_bad_tree

tap_check "no such field" refuses "$glass" "no display has a field named x" -m 1 -f x compiled
tap_check "no digits" refuses 'LCD()' "no display has digits to show a message on" -m 1 compiled
tap_check "--field alone" refuses '' "--field needs --message" --field clock compiled
tap_check "a message past the limit" refuses '' "the message is longer than 4095 bytes" \
	-m "$(printf %4096s x)" compiled
tap_check "no file" refuses '' "no FILE; see --help"
tap_check "two files" refuses '' "more than one FILE; see --help" compiled compiled
tap_check "a missing file" refuses '' "none: No such file or directory" none
tap_check "a source file" refuses '' \
	"compiled.dts is not a compiled device tree; seglcd-overlay or dtc makes one" compiled.dts
tap_check "damaged files" damaged_files
tap_check "too many displays" too_many_displays
tap_check "an endless file" endless_file
tap_check "findings that cannot be written" full_disk
tap_end
