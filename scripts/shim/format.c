// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's printf formats. Its extensions of %p are done here, and the rest by libc. */

#include "shim.h"

/* NOLINTNEXTLINE(misc-no-recursion): SHIM_MAX_DEPTH bounds it. */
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
	const u8 *bytes = pointer;

	if (!pointer) {
		fputs("(null)", out);
	} else if (strstarts(kind, "fw")) {
		print_path(out, to_of_node(pointer));
	} else if (strstarts(kind, "OF")) {
		print_path(out, pointer);
	} else if (strstarts(kind, "bl")) {
		print_list(out, pointer, width);
	} else if (*kind == 'h') {
		for (int i = 0; i < width; i++)
			fprintf(out, "%s%02x", i && kind[1] != 'N' ? " " : "", bytes[i]);
	} else if (*kind == 'E') {
		for (int i = 0; i < width; i++)
			fprintf(out, shim_between(bytes[i], ' ', '~') ? "%c" : "\\%03o", bytes[i]);
	} else {
		fprintf(out, "%p", pointer);
	}
}

static int take_number(const char **format, va_list *args)
{
	int number = 0;

	if (**format == '*') {
		++*format;
		return va_arg(*args, int);
	}
	while (isdigit(**format))
		number = number * 10 + *(*format)++ - '0';

	return number;
}

/* @longs counts the letters l of the conversion. */
static u64 take_integer(va_list *args, int longs, bool is_signed)
{
	if (longs > 1)
		return va_arg(*args, u64);
	if (longs)
		return is_signed ? (u64)va_arg(*args, long) : va_arg(*args, unsigned long);

	return is_signed ? (u64)va_arg(*args, int) : va_arg(*args, unsigned int);
}

/* Prints the conversion that starts at @format, past its %, and returns its end. */
static const char *convert(FILE *out, const char *format, va_list *args)
{
	int num_flags = strspn(format, "-+ #0"), width, precision = -1, longs = 0;
	char spec[16] = "%", *end = mempcpy(spec + 1, format, min(num_flags, 5));

	format += num_flags;
	width = take_number(&format, args);
	if (*format == '.') {
		format++;
		precision = take_number(&format, args);
	}
	for (; *format && strchr("hlzt", *format); format++)
		longs += *format != 'h';

	switch (*format) {
	case '%':
		fputc('%', out);
		break;
	case 'c':
		fprintf(out, "%*c", width, va_arg(*args, int));
		break;
	case 's':
		memcpy(end, "*.*s", sizeof("*.*s"));
		fprintf(out, spec, width, precision, va_arg(*args, const char *));
		break;
	case 'p':
		print_pointer(out, format + 1, va_arg(*args, const void *), width);
		while (isalnum(format[1]))
			format++;
		break;
	default:
		sprintf(end, "*.*ll%c", *format);
		fprintf(out, spec, width, precision,
			take_integer(args, longs, strchr("di", *format)));
	}

	return format + 1;
}

char *shim_format(const char *format, va_list args)
{
	char *text;
	size_t len;
	FILE *out = shim_need(open_memstream(&text, &len));
	va_list rest;

	va_copy(rest, args);
	while (*format)
		if (*format == '%')
			format = convert(out, format + 1, &rest);
		else
			fputc(*format++, out);
	va_end(rest);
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

int vscnprintf(char *text, size_t size, const char *format, va_list args)
{
	return size ? min_t(size_t, vsnprintf(text, size, format, args), size - 1) : 0;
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

int scnprintf(char *text, size_t size, const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vscnprintf(text, size, format, args);
	va_end(args);

	return len;
}
