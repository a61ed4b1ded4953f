/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Memory that is freed all at once. The readers make many small strings, and
 * none of them has to say who frees which.
 */
#ifndef MAP_POOL_H
#define MAP_POOL_H

#include "../toolkit/toolkit.h"

#define INDEX_BUCKETS	4093

/* Finds a value by its name in constant time. It starts as all zeros. */
struct index {
	struct index_entry *bucket[INDEX_BUCKETS];
};

/* Makes room for one more element in @array, which has @count, and yields that element. */
#define APPEND(array, count) \
	((typeof(array))pool_append(&(array), &(count), sizeof((array)[0])))

void *pool_alloc(size_t count, size_t size);
void *pool_append(void *array_pointer, size_t *count, size_t size);
void *pool_mark(void);
void pool_release(const void *mark);
unsigned int hash_name(const char *name);
const void *index_claim(struct index *index, const char *name, const void *value);
void **index_slot(struct index *index, const char *name);

#endif
