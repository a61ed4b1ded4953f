# SPDX-License-Identifier: GPL-2.0-only
#
# Random numbers that depend on the variable seed alone, whichever awk this is.

# 0 to n - 1
function random(n)
{
	if (!random_state)
		random_state = seed * 7919 % 2147483646 + 1
	random_state = random_state * 16807 % 2147483647
	return int(random_state / 16) % n
}

function pick(choices,    choice, n)
{
	n = split(choices, choice, "[|]")
	return choice[1 + random(n)]
}

function any_case(s)
{
	return random(2) ? toupper(s) : s
}
