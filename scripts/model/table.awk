# SPDX-License-Identifier: GPL-2.0-only
#
# Prints chips.txt as the table that chips.h declares:
#
#	awk -f chips.awk -f table.awk chips.txt

# Prints one member of a chip, unless the file leaves it out.
function member(name, value, before, after)
{
	gsub(/-/, "_", name)
	if (value != "")
		print "\t\t." name " = " before value after ","
}

function list(name, words)
{
	gsub(/ /, ", ", words)
	member(name, words, "{ ", " }")
}

function print_duty(chip, duty,    figure, count, i, run, gap)
{
	count = split(fact[chip, duty, "spans"], figure, "/") - 1
	for (i = 1; i <= count; i++)
		member("figure[" duty "][" i - 1 "]", figure[i], "(const struct span[]){ ", "{ } }")
	member("bias_of_duty[" duty "]", fact[chip, duty, "bias"])
	if (fact[chip, duty, "dt"] != "")
		member("duty_of_dt[" fact[chip, duty, "dt"] "]", duty)
	if (split(fact[chip, duty, "order"], run, " ") == 2) {
		gap = substr(run[1], 3) + 1
		list("skipped_pins[" duty "]", gap " " (run[2] - gap))
	}
}

function print_chip(chip,    word, text, i, count)
{
	print "\t{"
	member("name", fact[chip, 0, "name"], "\"", "\"")
	text = fact[chip, 0, "chip"] " " fact[chip, 0, "clones"]
	gsub(/[^ ]+/, "\"&\"", text)
	list("compatible", text)
	member("address", fact[chip, 0, "address"], "0x")
	member("key_address", fact[chip, 0, "key-address"], "0x")
	member("shift_register", has(fact[chip, 0, "pins"], "EL"))
	member("has_inh", has(fact[chip, 0, "pins"], "INH"))
	member("has_res", has(fact[chip, 0, "pins"], "RES"))
	member("has_vlcd", has(fact[chip, 0, "supplies"], "vlcd"))
	member("num_ports", fact[chip, 0, "ports"])
	member("num_p_values", split(fact[chip, 0, "ports-of-p"], word, " "))
	member("oscillator_hz", fact[chip, 0, "oscillator"] + 0)

	count = split("contrast-steps dn-pin oc-pin key-pin", word, " ")
	for (i = 1; i <= count; i++)
		member(word[i], fact[chip, 0, word[i]])
	count = split("bias-of-dr ports-of-p frame-divider pwm-divider", word, " ")
	for (i = 1; i <= count; i++)
		list(word[i], fact[chip, 0, word[i]])
	count = split(fact[chip, 0, "quirks"], word, " ")
	for (i = 1; i <= count; i++)
		member(word[i], "true")
	count = split(fact[chip, 0, "duties"], word, " ")
	for (i = 1; i <= count; i++)
		print_duty(chip, word[i])
	print "\t},"
}

END {
	print "/* Made from chips.txt by table.awk. */\n"
	print "#include \"layout.h\"\n"
	print "const struct chip chips[] = {"
	for (c = 1; c <= num_chips; c++)
		print_chip(c)
	print "\t{ }\n};"
}
