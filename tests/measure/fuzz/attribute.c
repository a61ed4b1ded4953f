// SPDX-License-Identifier: GPL-2.0-only
/* The parsers of attribute values. What they accept must mean what libc takes it to mean. */

#include "fuzz.h"
#include "user/parse.h"

static void try_numbers(const char *text)
{
	unsigned int number;
	u64 hundredths;
	bool flag;

	if (!seglcd_parse_hundredths(text, &hundredths))
		assert(hundredths / 100 == strtoull(text, NULL, 10));
	if (!seglcd_parse_uint(text, &number)) {
		assert(number == strtoull(text, NULL, 10));
		assert(!seglcd_parse_hundredths(text, &hundredths));
		assert(hundredths == number * 100ULL);
	}
	if (!seglcd_parse_bool(text, &flag))
		assert(flag == (strpbrk(text, "1yYtT") || strcasestr(text, "on")));
}

/* The list is printed again, with the first bit as 1, and must read back the same. */
static void try_list(struct device *memory, const char *text, unsigned int nbits)
{
	unsigned long *bits = devm_kzalloc(memory, SHIM_BITMAP_SIZE(nbits), GFP_KERNEL);
	unsigned long *again = devm_kzalloc(memory, SHIM_BITMAP_SIZE(nbits + 1), GFP_KERNEL);
	unsigned int bit;

	if (seglcd_parse_list(text, bits, nbits))
		return;

	for_each_set_bit(bit, bits, nbits)
		__set_bit(bit + 1, again);
	text = devm_kasprintf(memory, GFP_KERNEL, "%*pbl", nbits + 1, again);
	assert(!seglcd_parse_list(text, again, nbits) && bitmap_equal(bits, again, nbits));
}

static void try_hex(struct device *memory, const char *text, size_t room)
{
	int count = seglcd_parse_hex(text, devm_kzalloc(memory, room, GFP_KERNEL), room);
	int figures = 0;

	for (; *text; text++)
		figures += !!isxdigit(*text);
	assert(count == -EINVAL || (count <= room && 2 * count == figures));
}

/* The first byte is the size of a list or of a dump. */
int fuzz_one_input(const u8 *data, size_t size)
{
	unsigned int room = take_byte(&data, &size) + 1;
	struct device memory = {};
	char *text = memcpy(devm_kzalloc(&memory, size + 1, GFP_KERNEL), data, size);

	if (seglcd_is_string(text, size)) {
		try_numbers(text);
		try_list(&memory, text, room);
		try_hex(&memory, text, room);
	}
	shim_device_release(&memory);

	return 0;
}
