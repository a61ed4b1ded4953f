# SPDX-License-Identifier: GPL-2.0-only
#
# Follows chips.awk, and prints rows for schema-limits.sh: each chip at the
# limits that chips.txt gives it, and just beyond them.

function row(source, expected)
{
	print "node|compatible = " compatible "; LINES " strobe " " source "|" expected
}

# A pattern for a complaint about this property.
function about(property)
{
	return "(" property ":|'" property "'.* unexpected)"
}

# Collects a property for the tree that is to pass, or for the one that is to fail.
function offer(allowed, property, value)
{
	if (allowed) {
		good = good " " property value ";"
	} else {
		bad = bad " " property value ";"
		complaints = complaints (complaints == "" ? "" : "&") about(property)
	}
}

function refuse(property, value, beside)
{
	row(beside property " = <" value ">;", about(property))
}

function features(chip,    pins, controls)
{
	pins = fact[chip, 0, "pins"]
	controls = fact[chip, 0, "controls"]
	good = bad = complaints = ""
	offer(has(pins, "INH"), "inh-gpios", " = <&gpio 0 0>")
	offer(has(pins, "RES"), "reset-gpios", " = <&gpio 0 0>")
	offer(has(pins, "DO"), "do-gpios", " = <&gpio 0 0>")
	offer(has(pins, "CLOCK"), "clocks", " = <&clk>")
	offer(has(fact[chip, 0, "supplies"], "vlcd"), "vlcd-supply", " = <&reg>")
	offer(has(controls, "CT"), "onnn,contrast-percent", " = <90>")
	offer(has(controls, "PF"), "#pwm-cells", " = <3>")
	if (fact[chip, 0, "address"] != "") {
		offer(fact[chip, 0, "frame-divider"] != "", "onnn,frame-frequency-hz", " = <100>")
		good = good " onnn,num-ports = <" fact[chip, 0, "ports"] + 0 ">;"
	}
	row(good, "ok")
	row(bad, complaints)
}

function oscillator(chip,    hz)
{
	if (!split(fact[chip, 0, "oscillator"], hz, " ")) {
		refuse("clock-frequency", 50000)
		return
	}
	row("clock-frequency = <" hz[2] ">;", "ok")
	row("clock-frequency = <" hz[3] ">;", "ok")
	refuse("clock-frequency", hz[2] - 1)
	refuse("clock-frequency", hz[3] + 1)
}

function grid(chip,    duty, n, pin)
{
	n = split(fact[chip, 0, "duties"], duty, " ")
	refuse("onnn,duty", duty[1] - 1)
	refuse("onnn,duty", duty[n] + 1)
	for (; n; n--) {
		pin = fact[chip, duty[n], "last-pin"]
		row("onnn,duty = <" duty[n] ">; onnn,last-segment-pin = <" pin ">;", "ok")
		# A chain of shift registers has more pins than one of them.
		if (fact[chip, 0, "address"] != "")
			refuse("onnn,last-segment-pin", pin + 1, "onnn,duty = <" duty[n] ">; ")
	}
	for (n = 1; n <= fact[chip, 0, "ports"] + 1; n++)
		if (!has(fact[chip, 0, "ports-of-p"], n))
			refuse("onnn,num-ports", n)
}

END {
	for (c = 1; c <= num_chips; c++) {
		if (fact[c, 0, "duties"] == "")
			continue
		strobe = has(fact[c, 0, "pins"], "EL") ? "G(el-gpios)" : "G(ce-gpios)"
		compatible = "\"" fact[c, 0, "chip"] "\""
		features(c)
		oscillator(c)
		grid(c)
		for (n = split(fact[c, 0, "clones"], clones, " "); n; n--) {
			compatible = "\"" clones[n] "\", \"" fact[c, 0, "chip"] "\""
			row("", "ok")
		}
	}
}
