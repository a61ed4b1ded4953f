/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's operations on bits and bitmaps. */
#ifndef SHIM_BITS_H
#define SHIM_BITS_H

#include "base.h"

#define BITS_PER_BYTE		8
#define BITS_PER_LONG		(__SIZEOF_LONG__ * BITS_PER_BYTE)
#define BITS_TO_LONGS(bits)	DIV_ROUND_UP(bits, BITS_PER_LONG)

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define GENMASK_ULL(high, low)	((2ULL << (high)) - BIT_ULL(low))
#define FIELD_GET(mask, word)	(((word) & (mask)) >> __builtin_ctzll(mask))

#define hweight8(word)		__builtin_popcount((u8)(word))
#define hweight16(word)		__builtin_popcount((u16)(word))
#define hweight64(word)		__builtin_popcountll(word)
#define __ffs(word)		((unsigned long)__builtin_ctzl(word))
#define __fls(word)		(BITS_PER_LONG - 1UL - __builtin_clzl(word))

static inline int fls(unsigned int word)
{
	return word ? __fls(word) + 1 : 0;
}

u8 bitrev8(u8 byte);
size_t memweight(const void *memory, size_t size);

#define DECLARE_BITMAP(name, bits)	unsigned long name[BITS_TO_LONGS(bits)]

static inline bool test_bit(unsigned long bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __assign_bit(unsigned long bit, unsigned long *map, bool value)
{
	if (value != test_bit(bit, map))
		map[bit / BITS_PER_LONG] ^= BIT(bit % BITS_PER_LONG);
}

#define __set_bit(bit, map)	__assign_bit(bit, map, true)

unsigned long shim_find_bit(const unsigned long *map, unsigned long bits, unsigned long from,
			    bool value);
void bitmap_set(unsigned long *map, unsigned int from, unsigned int count);

#define find_next_bit(map, bits, from)		shim_find_bit(map, bits, from, true)
#define find_next_zero_bit(map, bits, from)	shim_find_bit(map, bits, from, false)
#define find_first_zero_bit(map, bits)		find_next_zero_bit(map, bits, 0)
#define for_each_set_bit(bit, map, bits) \
	for ((bit) = 0; ((bit) = find_next_bit(map, bits, bit)) < (bits); (bit)++)

/* As in the kernel, these write whole words, also past the last bit. */
#define SHIM_BITMAP_SIZE(bits)		(BITS_TO_LONGS(bits) * sizeof(long))
#define bitmap_zero(map, bits)		memset(map, 0, SHIM_BITMAP_SIZE(bits))
#define bitmap_fill(map, bits)		memset(map, 0xff, SHIM_BITMAP_SIZE(bits))
#define bitmap_copy(to, from, bits)	memcpy(to, from, SHIM_BITMAP_SIZE(bits))

void bitmap_xor(unsigned long *to, const unsigned long *a, const unsigned long *b,
		unsigned int bits);
bool bitmap_subset(const unsigned long *part, const unsigned long *whole, unsigned int bits);
bool bitmap_equal(const unsigned long *a, const unsigned long *b, unsigned int bits);
unsigned int bitmap_weight(const unsigned long *map, unsigned int bits);
unsigned long bitmap_get_value8(const unsigned long *map, unsigned long from);
void bitmap_from_u64(unsigned long *map, u64 value);
void bitmap_to_arr64(u64 *words, const unsigned long *map, unsigned int bits);

#endif
