# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: awk -v title=HEADING -v language=NAME -f recipe.awk recipes.md
#
# Prints that section's block of code in that language, and fails if it has none.
# Without a title it prints the blocks of all sections.

/^## / { section = substr($0, 4) }
/^```/ {
	inside = $0 == "```" language && (title == "" || section == title)
	found += inside
	next
}
inside
END { exit !found }
