// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a seeded byte stream to a file: text, marks, UTF-8, control characters
 * and charlcd's sequences, whole or cut short, among bytes that are plain noise.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MAX_TOKENS	40
#define MAX_TOKEN	32

static unsigned long long state;

static unsigned int below(unsigned int limit)
{
	state = state * 6364136223846793005ULL + 1442695040888963407ULL;

	return (state >> 33) % limit;
}

static size_t add_token(char *end, int with_nul)
{
	static const char *const tokens[] = {
		"\b", "\f", "\n", "\r", "\r\n", "\t", "°", "é", "−", "€", "\xf0\x9f\x98\x80",
		"\033[2J", "\033[H", "\033[LI", "\033[Ld", "\033[LD", "\033[Lk", "\033[Ll",
		"\033[Lr", "\033[Lx1;", "\033[Lx2y3;", "\033[Ly4;", "\033[Lx0y5;", "\033[Lx0y6;",
		"\033[LL", "\033[LR", "…", "Я", "\xcc\x81",
		"\033[Lx99y99;", "\033[LG0040a0e11111f1100;", "\033[1;31m",
	};
	static const char text[] = "0011258-- ..,::AX*";
	const char *token = tokens[below(sizeof(tokens) / sizeof(*tokens))];
	size_t size = strlen(token);

	switch (below(10)) {
	case 0:
		*end = (char)(with_nul ? below(256) : 1 + below(255));
		return 1;
	case 1:
		size = 1 + below(size);
		break;
	case 2 ... 4:
		break;
	default:
		token = text + below(sizeof(text) - 1);
		size = 1;
	}
	for (size_t i = 0; i < size; i++)
		end[i] = token[i];

	return size;
}

int main(int argc, char **argv)
{
	char stream[MAX_TOKENS * MAX_TOKEN + 1];
	size_t size = 0, most, piece;
	int fd;

	if (argc != 4)
		errx(2, "usage: random-text SEED LONGEST_WRITE|0 FILE");

	state = strtoull(argv[1], NULL, 10);
	most = strtoul(argv[2], NULL, 10);
	below(1);

	/* A message may not hold a NUL. The last 8 gives the cursor's place away. */
	for (unsigned int n = 1 + below(MAX_TOKENS); n; n--)
		size += add_token(stream + size, !strstr(argv[3], "message"));
	stream[size++] = '8';

	fd = open(argv[3], O_WRONLY);
	if (fd < 0)
		err(1, "%s", argv[3]);

	for (size_t done = 0; done < size; done += piece) {
		piece = most ? 1 + below(most) : size;
		if (piece > size - done)
			piece = size - done;
		if (write(fd, stream + done, piece) != (ssize_t)piece)
			err(1, "%s", argv[3]);
	}

	return 0;
}
