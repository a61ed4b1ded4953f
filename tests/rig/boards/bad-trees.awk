# SPDX-License-Identifier: GPL-2.0-only
#
# Passes rows of the bad-*.txt tables on, spelling out those that stand for many,
# and adds the ones that are too long to write, or random. Needs random.awk.

function row(chip, properties, outcome)
{
	print chip "||" properties "|" outcome
}

function try(name, value, outcome)
{
	print $1 "|" $2 "|" $3 sprintf(" %s = <%.0f>;", name, value) "|" outcome
}

function range(name, low, high,    refusal)
{
	refusal = name ";" low " to " high
	try(name, low, "ok")
	try(name, high, "ok")
	if (low > 0)
		try(name, low - 1, refusal)
	if (high < U32_MAX) {
		try(name, high + 1, refusal)
		# An allowed value, if its upper bits were dropped
		try(name, low + 2 ^ (20 + random(12)), refusal)
	}
}

function choice(name, word, n,    allowed, refusal, value, i)
{
	refusal = name ";"
	for (i = 3; i <= n; i++) {
		allowed[word[i]]
		refusal = refusal (i == 3 ? "must be " : i == n ? " or " : ", ") word[i]
	}
	for (value = 0; value <= word[n] + 1; value++) {
		if (value == word[3] || value == word[n])
			try(name, value, "ok")
		else if (!(value in allowed) && (value - 1 in allowed || value + 1 in allowed))
			try(name, value, refusal)
	}
	try(name, word[n] + 2 ^ (6 + random(26)), refusal)
}

function field(name, first_pin, digits,    text, x)
{
	for (x = 0; x < digits; x++)
		text = text sprintf("digit@%x { reg = <%d>; A(%d 1) }; ", x, x, first_pin + x)
	return name " { " text "}; "
}

function fields(n,    text)
{
	for (; n; n--)
		text = text field("digits-" n, n, 1)
	return text
}

# An icon of n segments, on an LC75847.
function long_icon(n,    text)
{
	while (n--)
		text = text " " (1 + int(n / 4)) " " (1 + n % 4)
	return "leds { LED(1," text ") level-style = \"bar\"; }; };"
}

function long_message(n,    text)
{
	while (n--)
		text = text "x"
	return "digits { default-message = \"" text "\"; DIGIT(0, 1) }; };"
}

function long_keymap(n,    text)
{
	while (n--)
		text = text sprintf(" KEY(%d, %d, 1)", n / 5 % 6, n % 5)
	return "KEYS onnn,last-segment-pin = <39>; linux,keymap = <" text ">;"
}

# A cell for each bit: the most that a layout can have.
function longest_layout(extra,    text, d)
{
	for (d = 1; d <= 2048; d++)
		text = text sprintf(" %.0f%s", 2 ^ 28 + d * 4097, d % 256 ? "" : " SEGLCD_END")
	return "UNLISTED onnn,transfers = <" text extra ">;"
}

# Digits on shuffled pairs of an LC75844 with one port, and a fault in one of them.
function random_glass(fault,    pair, digits, bad, text, x, i, j, kept)
{
	for (i = 0; i < 84; i++) {
		j = random(i + 1)
		pair[i] = pair[j]
		pair[j] = (2 + int(i / 4)) " " (1 + i % 4)
	}
	digits = 2 + random(11)
	bad = 1 + random(digits - 1)
	i = bad * 7 + random(7)
	kept = pair[i]
	pair[i] = fault == "pin" ? (23 + random(1000)) " 1" : \
		  fault == "common" ? "9 " (5 + random(1000)) : \
		  fault == "port" ? "1 " (1 + random(4)) : \
		  fault == "shared" ? pair[random(bad * 7)] : kept

	for (x = 0; x < digits; x++) {
		text = text sprintf("digit@%x { reg = <%d>; segments = <", x, x)
		for (j = 0; j < 7; j++)
			text = text " " pair[x * 7 + j]
		text = text ">; }; "
	}
	row("lc75844", "onnn,num-ports = <1>; digits { " text "};",
	    fault == "none" ? "ok" : sprintf("digit@%x:;<%s>", bad, pair[i]))
}

# Transfers of random lengths, and a fault in one of them.
function random_layout(fault,    transfers, bad, outcome, text, first, last, pad, t)
{
	transfers = 2 + random(7)
	bad = 2 + random(transfers - 1)
	outcome = "ok"
	for (t = 1; t <= transfers; t++) {
		first = last + 1
		if (t == bad && fault == "repeated")
			outcome = "D" --first " ;repeated"
		if (t == bad && fault == "missing")
			outcome = "D" first++ " ;missing"
		last = first + 1 + random(240)
		pad = 8 - (last - first + 1) % 8
		if (t == bad && fault == "ragged") {
			pad += 1 + random(7)
			outcome = "transfer " t ";whole bytes"
		}
		text = text sprintf(" SEGLCD_D(%d, %d) SEGLCD_FIXED(%d, 1) SEGLCD_END", first, last, pad)
		if (t == bad && fault == "junk") {
			text = text sprintf(" 0x%x%07x", 4 + random(11), random(2 ^ 26))
			outcome = "cell " (3 * t + 1) " "
		}
	}
	row("ccb-lcd", "UNLISTED onnn,transfers = <" text ">;",
	    outcome == "ok" ? outcome : "onnn,transfers;" outcome)
}

BEGIN { FS = "|"; U32_MAX = 4294967295 }
{ n = split($4, word, " ") }
word[1] == "range" { range(word[2], word[3], word[4]); next }
word[1] == "choice" { choice(word[2], word, n); next }
{ print }

END {
	if (kind == "glass") {
		row("lc75847", field("digits", 1, 64), "ok")
		row("lc75847", field("digits", 1, 65), "digits;1 to 64")
		row("lc75847", fields(8), "ok")
		row("lc75847", fields(9), "digits;8")
		row("lc75847", long_icon(64), "ok")
		row("lc75847", long_icon(65), "led@1;reg;1 to 64")
		row("lc75847", long_message(4095), "ok")
		row("lc75847", long_message(4096), "default-message;4095")
		for (n = split("none pin common port shared", word, " ") * 3; n; n--)
			random_glass(word[1 + n % 5])
	} else if (kind == "properties") {
		row("lc75854", long_keymap(30), "ok")
		row("lc75854", long_keymap(31), "linux,keymap;1 to 30")
	} else if (kind == "layouts") {
		row("ccb-lcd", longest_layout(""), "ok")
		row("ccb-lcd", longest_layout(" SEGLCD_END"), "onnn,transfers")
		for (n = split("none repeated missing ragged junk", word, " ") * 3; n; n--)
			random_layout(word[1 + n % 5])
	}
}
