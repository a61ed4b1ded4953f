// SPDX-License-Identifier: GPL-2.0-only
/* Finds the known name that a misspelt one is likely to mean. */

#include "check.h"

#define LONGEST	48

const char *without_vendor(const char *name)
{
	const char *comma = strchr(name, ',');

	return comma ? comma + 1 : name;
}

static bool alike(char a, char b)
{
	return tolower(a == '_' ? '-' : a) == tolower(b == '_' ? '-' : b);
}

/* Counts the characters that are added, dropped, changed, or swapped with their neighbours. */
static unsigned int count_slips(const char *a, const char *b)
{
	size_t rows = strlen(a), columns = strlen(b);
	u8 slips[LONGEST + 1][LONGEST + 1];

	if (rows > LONGEST || columns > LONGEST)
		return LONGEST;

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			if (!i || !j) {
				slips[i][j] = i + j;
				continue;
			}
			slips[i][j] = min3(slips[i - 1][j] + 1, slips[i][j - 1] + 1,
					   slips[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
			if (i > 1 && j > 1 &&
			    alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
				slips[i][j] = min(slips[i][j], slips[i - 2][j - 2] + 1);
		}
	}

	return slips[rows][columns];
}

/* One name is the other with more at its end, as in lc75853n or contrast-percent. */
static bool is_cut_short(const char *a, const char *b)
{
	size_t shorter = min(strlen(a), strlen(b));

	return shorter >= 6 && !strncasecmp(a, b, shorter);
}

/* Takes @known as the best guess if it is near enough, and nearer than the last. */
void consider(struct guess *guess, const char *known)
{
	const char *wrong = without_vendor(guess->wrong), *right = without_vendor(known);
	/* All lines end in -gpios, so that part makes no two of them alike. */
	size_t telling = strstr(wrong, "-gpio") ? strcspn(wrong, "-") : strlen(wrong);
	unsigned int slips = count_slips(wrong, right);

	if (slips > 1 + telling / 8 && !is_cut_short(wrong, right))
		return;
	if (!guess->right || slips < guess->slips) {
		guess->right = known;
		guess->slips = slips;
	}
}
