// SPDX-License-Identifier: GPL-2.0-only
/* Bits and bitmaps; see bits.h. */

#include "shim.h"

u8 bitrev8(u8 byte)
{
	u8 reversed = 0;

	for (int i = 0; i < BITS_PER_BYTE; i++)
		reversed = reversed << 1 | (byte >> i & 1);

	return reversed;
}

size_t memweight(const void *memory, size_t size)
{
	size_t weight = 0;

	while (size--)
		weight += hweight8(((const u8 *)memory)[size]);

	return weight;
}

unsigned long shim_find_bit(const unsigned long *map, unsigned long bits, unsigned long from,
			    bool value)
{
	while (from < bits && test_bit(from, map) != value)
		from++;

	return min(from, bits);
}

void bitmap_set(unsigned long *map, unsigned int from, unsigned int count)
{
	while (count--)
		__set_bit(from++, map);
}

void bitmap_xor(unsigned long *to, const unsigned long *a, const unsigned long *b,
		unsigned int bits)
{
	for (unsigned int i = 0; i < BITS_TO_LONGS(bits); i++)
		to[i] = a[i] ^ b[i];
}

unsigned int bitmap_weight(const unsigned long *map, unsigned int bits)
{
	unsigned int weight = 0;

	while (bits--)
		weight += test_bit(bits, map);

	return weight;
}

bool bitmap_subset(const unsigned long *part, const unsigned long *whole, unsigned int bits)
{
	while (bits--)
		if (test_bit(bits, part) && !test_bit(bits, whole))
			return false;

	return true;
}

bool bitmap_equal(const unsigned long *a, const unsigned long *b, unsigned int bits)
{
	return bitmap_subset(a, b, bits) && bitmap_subset(b, a, bits);
}

unsigned long bitmap_get_value8(const unsigned long *map, unsigned long from)
{
	return (u8)(map[from / BITS_PER_LONG] >> from % BITS_PER_LONG);
}

void bitmap_from_u64(unsigned long *map, u64 value)
{
	for (unsigned int i = 0; i < BITS_TO_LONGS(64); i++)
		map[i] = value >> i * BITS_PER_LONG;
}

void bitmap_to_arr64(u64 *words, const unsigned long *map, unsigned int bits)
{
	unsigned int bit;

	memset(words, 0, DIV_ROUND_UP(bits, 64) * sizeof(*words));
	for_each_set_bit(bit, map, bits)
		words[bit / 64] |= BIT_ULL(bit % 64);
}
