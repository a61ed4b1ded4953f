// SPDX-License-Identifier: GPL-2.0-only
/* Prints the kernel headers' glyph map for 7 or 14 segments, in binary. */

#include <err.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
	SEG7_DEFAULT_MAP(seg7);
	SEG14_DEFAULT_MAP(seg14);

	if (argc == 2 && !strcmp(argv[1], "7"))
		return !fwrite(&seg7, sizeof(seg7), 1, stdout);
	if (argc == 2 && !strcmp(argv[1], "14"))
		return !fwrite(&seg14, sizeof(seg14), 1, stdout);

	errx(2, "usage: default-map 7|14");
}
