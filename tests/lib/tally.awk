# SPDX-License-Identifier: GPL-2.0-only
#
# Reads a test's TAP, given its exit status in "status". Prints the numbers of
# passed, failed and skipped cases, and then what is wrong with the whole.

/^ok( |$)/ { if (toupper($0) ~ / # SKIP/) skipped++; else passed++ }
/^not ok( |$)/ { failed++ }
/^1\.\.[0-9]+/ { plans++; plan = substr($1, 4) + 0; skip_all = toupper($0) ~ /# SKIP/ }
/^Bail out!/ { bailed = 1 }

END {
	count = passed + failed + skipped
	if (status != 0 && !(status == 1 && failed) && !(status == 4 && !passed && !failed))
		fault = "exit status " status
	else if (bailed)
		fault = "bailed out"
	else if (plans != 1)
		fault = plans ? "several plans" : "no plan"
	else if (plan != count)
		fault = "planned " plan ", ran " count
	else if (!count && !skip_all)
		fault = "no cases"
	else if (!count)
		skipped = 1
	print passed + 0, failed + (fault != ""), skipped + 0, fault
}
