# SPDX-License-Identifier: GPL-2.0-only
#
# Judges the model's states after a series of PWM requests by the rules in
# Documentation/ports.md. Each mark is PORT,ATTRIBUTE,VALUE,RESULT. The ports
# start disabled, at the longest period. Prints how often each outcome came up.

BEGIN {
	periods = split("1536 1408 1280 1152 1024 896 768 640 512 384 256", divider, " ")
	split("195.31 213.07 234.37 260.42 292.97 334.82 390.62 468.75 585.94 781.25 1171.87",
	      hz, " ")
	for (i = 1; i <= periods; i++)
		ns[i] = int((divider[i] * 10000 + 2) / 3)
	for (i = 1; i <= 4; i++)
		asked[i, "period"] = ns[1]
}

function modulates(level)
{
	return level > 0 && level < 64
}

# Returns the outcome, and sets level[port] and shared if the chip can serve it.
function serve(port, period, duty,	i, k, own, taken, channels)
{
	if (duty == 0 || duty == period) {
		level[port] = duty ? 64 : 0
		return "OK-steady"
	}
	for (own = 1; own <= periods && ns[own] > period; own++)
		;
	if (own > periods)
		return "EINVAL-short"

	for (i = 1; i <= 4; i++)
		if (i != port && modulates(level[i]) && !taken[level[i]]++)
			channels++
	if (channels && shared < own)
		return "EBUSY-period"
	if (channels)
		own = shared

	for (k = 64; int(ns[own] * k / 64) > duty; k--)
		;
	if (modulates(k) && channels == 3 && !taken[k])
		return "EBUSY-channel"

	level[port] = k
	shared = own
	return channels == 3 && modulates(k) ? "OK-sharing" : "OK-rounded"
}

function request(port, attribute, value,	old, outcome)
{
	if (attribute == "power_save")
		asleep = value
	if (!port)
		return "OK-display"

	# The PWM core does not pass on a request that repeats the last.
	old = asked[port, attribute] + 0
	if (value == old)
		return "OK-repeated"

	asked[port, attribute] = value
	outcome = serve(port, asked[port, "period"],
			asked[port, "enable"] ? asked[port, "duty_cycle"] + 0 : 0)
	if (outcome !~ /^OK/)
		asked[port, attribute] = old
	return outcome
}

function output(port)
{
	if (modulates(level[port]) && !asleep)
		return "pwm:" level[port] "/64@" hz[shared]
	return level[port] == 64 ? "high" : "low"
}

function wrong(text)
{
	print "request " NR ": wanted " text ": " $0
	failed = 1
}

# The model has to be read to the end, even after a failure.
!failed {
	split(substr($1, 6), mark, ",")
	outcome = request(mark[1] + 0, mark[2], mark[3] + 0)
	seen[outcome]++
	if (index(outcome, mark[4] "-") != 1)
		wrong(outcome)
	for (i = 1; i <= 4; i++)
		if (!index($0 " ", " p" i "=" output(i) " "))
			wrong("p" i "=" output(i))
}

END {
	for (outcome in seen)
		print outcome, seen[outcome]
	exit failed
}
