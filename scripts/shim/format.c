// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's printf formats. Its extensions of %p are done here, and the rest by libc. */

#include "shim.h"

/* NOLINTBEGIN(misc-no-recursion): SHIM_MAX_DEPTH bounds a path, and the source bounds %pV. */
static void print(FILE *out, const char *format, va_list args);

static void print_path(FILE *out, const struct device_node *node)
{
	if (node->parent && node->parent->parent)
		print_path(out, node->parent);
	fprintf(out, "/%s", node->full_name);
}

static void print_list(FILE *out, const unsigned long *map, unsigned int bits)
{
	unsigned int first, end = 0;

	while ((first = find_next_bit(map, bits, end)) < bits) {
		fprintf(out, "%s%u", end ? "," : "", first);
		end = find_next_zero_bit(map, bits, first);
		if (end > first + 1)
			fprintf(out, "-%u", end - 1);
	}
}

/* @kind is what follows the %p. */
static void print_pointer(FILE *out, const char *kind, const void *pointer, int width)
{
	const struct va_format *inner = pointer;
	const u8 *bytes = pointer;

	if (!pointer) {
		fputs("(null)", out);
	} else if (*kind == 'V') {
		print(out, inner->fmt, *inner->va);
	} else if (strstarts(kind, "fw") || strstarts(kind, "OF")) {
		print_path(out, pointer);
	} else if (strstarts(kind, "bl")) {
		print_list(out, pointer, width);
	} else if (*kind == 'h') {
		for (int i = 0; i < width; i++)
			fprintf(out, "%s%02x", i && kind[1] != 'N' ? " " : "", bytes[i]);
	} else if (*kind == 'E') {
		for (int i = 0; i < width; i++)
			fprintf(out, isprint(bytes[i]) ? "%c" : "\\%03o", bytes[i]);
	} else {
		fprintf(out, "%p", pointer);
	}
}

/* Prints the conversion that starts at @format, takes its arguments, and returns its end. */
static const char *convert(FILE *out, const char *format, va_list *args)
{
	const char *letter = format + 1 + strspn(format + 1, "-+ #.*0123456789hlz");
	char *spec = shim_need(strndup(format, letter + 1 - format));
	int width = strtol(format + 1, NULL, 10);
	va_list copy;

	va_copy(copy, *args);
	if (*letter != 'p')
		vfprintf(out, spec, copy);
	va_end(copy);

	for (; format < letter; format++)
		if (*format == '*')
			width = va_arg(*args, int);

	/* NOLINTBEGIN(bugprone-branch-clone): the types differ. */
	if (*letter == 'p')
		print_pointer(out, letter + 1, va_arg(*args, const void *), width);
	else if (strstr(spec, "ll"))
		va_arg(*args, long long);
	else if (strpbrk(spec, "lzs"))
		va_arg(*args, long);
	else if (*letter != '%')
		va_arg(*args, int);
	/* NOLINTEND(bugprone-branch-clone) */
	free(spec);

	for (format = letter + 1; *letter == 'p' && isalnum(*format);)
		format++;

	return format;
}

static void print(FILE *out, const char *format, va_list args)
{
	va_list rest;

	/* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): the caller of %pV has started it. */
	va_copy(rest, args);
	while (*format)
		if (*format == '%')
			format = convert(out, format, &rest);
		else
			fputc(*format++, out);
	va_end(rest);
}

/* NOLINTEND(misc-no-recursion) */

char *shim_format(const char *format, va_list args)
{
	char *text;
	size_t len;
	FILE *out = shim_need(open_memstream(&text, &len));

	print(out, format, args);
	fclose(out);

	return shim_need(text);
}

int vsnprintf(char *text, size_t size, const char *format, va_list args)
{
	char *whole = shim_format(format, args);
	size_t len = strlen(whole);

	if (size)
		*(char *)mempcpy(text, whole, min(len, size - 1)) = '\0';
	free(whole);

	return len;
}

int snprintf(char *text, size_t size, const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(text, size, format, args);
	va_end(args);

	return len;
}
