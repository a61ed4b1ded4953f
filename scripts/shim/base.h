/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's types, attributes and arithmetic. */
#ifndef SHIM_BASE_H
#define SHIM_BASE_H

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define U32_MAX			UINT32_MAX

#define __printf(text, first)	__attribute__((format(printf, text, first)))
#define noinline_for_stack
#define fallthrough		__attribute__((fallthrough))

#define IS_ENABLED(CONFIG_option)	1
#define CONFIG_SEGLCD_BUS_SPI		1

#define MODULE_DESCRIPTION(text)
#define MODULE_DEVICE_TABLE(bus, table)
#define MODULE_LICENSE(text)
#define MODULE_PARM_DESC(name, text)

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))

#define SHIM_16TH(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) p
#define COUNT_ARGS(...) \
	SHIM_16TH(__VA_ARGS__, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0)

/* Each use gets variables of its own, so that uses can be nested. */
#define SHIM_PICK(pick, a, b, n) \
	({ __auto_type a_##n = (a); __auto_type b_##n = (b); pick(a_##n, b_##n); })
#define SHIM_ONCE(pick, a, b, n)	SHIM_PICK(pick, a, b, n)
#define SHIM_MIN_NOT_ZERO(a, b)		((a) && (b) ? MIN(a, b) : MAX(a, b))

#define min(a, b)		SHIM_ONCE(MIN, a, b, __COUNTER__)
#define max(a, b)		SHIM_ONCE(MAX, a, b, __COUNTER__)
#define min_not_zero(a, b)	SHIM_ONCE(SHIM_MIN_NOT_ZERO, a, b, __COUNTER__)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define min3(a, b, c)		min(min(a, b), c)
#define clamp(n, low, high)	min(max(n, low), high)
#define swap(a, b)		({ __auto_type was = (a); (a) = (b); (b) = was; })

/* These are for numbers that are not negative. */
#define DIV_ROUND_UP(n, by)	(((n) + (by) - 1) / (by))
#define DIV_ROUND_UP_ULL(n, by)	DIV_ROUND_UP((u64)(n), by)

/* The last page of addresses stands for error numbers. */
static inline void *ERR_PTR(long error)
{
	return (void *)error; /* NOLINT(performance-no-int-to-ptr) */
}

static inline bool IS_ERR(const void *pointer)
{
	return (unsigned long)pointer > -4096UL;
}

#endif
