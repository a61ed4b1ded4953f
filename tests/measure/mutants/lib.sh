# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the caller sets top
#
# Reads faults.txt, for run and for tests/lint/mutants.sh.

mutants=$top/tests/measure/mutants

# Prints the name, the kernel and the test of each fault.
faults()
{
	grep '^[a-z]' "$mutants/faults.txt"
}

# locate NAME DIR [1]: find the fault's place in the driver below DIR; with 1, plant it.
locate()
{
	find "$2/drivers" -name '*.[ch]' -exec awk -v name="$1" -v write="${3:-}" \
		-f "$mutants/plant.awk" "$mutants/faults.txt" {} +
}
