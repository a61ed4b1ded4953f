# SPDX-License-Identifier: GPL-2.0-only
#
# Reads the model's --list and --state, with a mark after each step, and prints
# a display's transcript in the form of tests/released/pins.txt. The variable
# "printed" names the file that has each step's command and output.

BEGIN {
	# Times, rates and counts are left out, and so are keys that came later.
	count = split("violations power vlcd clock inh ram undefined lit duty bias " \
		"contrast p ct dr dt fc sc bu dn oc exf k s pf w1 w2 w3 ps1 ps2 ps3 ps4 " \
		"p1 p2 p3 p4 p5 p6 p7 p8 p9 p10 p11 p12 digits digits_clock icons " \
		"address block1 block2 block3 block4", keys, " ")
}

function take(	i, at) {
	for (i = 1; i <= NF; i++)
		if ((at = index($i, "=")))
			word[substr($i, 1, at - 1)] = substr($i, at + 1)
}

$2 == "write" {
	split("", word)
	take()
	if ("address" in word)
		now["address"] = word["address"]
	now["block" ("block" in word ? word["block"] : 1)] = word["hex"]
}

/^mark=/ {
	while ((getline line <printed) > 0 && line != "@end")
		print line
	split("", word)
	take()
	changes = ""
	for (i = 1; i <= count; i++) {
		key = keys[i]
		if (key in word && key != "address")
			now[key] = word[key]
		if (key in now && (!(key in before) || before[key] "" != now[key] "")) {
			changes = changes " " key "=" now[key]
			before[key] = now[key]
		}
	}
	if (changes != "")
		print "=" changes
}
