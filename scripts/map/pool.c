// SPDX-License-Identifier: GPL-2.0-only
/* Memory that is freed all at once. */

#include <stdlib.h>
#include <string.h>

#include "pool.h"

struct block {
	struct block *older;
	max_align_t data[];
};

struct index_entry {
	struct index_entry *next;
	const char *name;
	void *value;
};

static struct block *newest;

/* Returns an array of zeros. The limits on the input keep the product small. */
void *pool_alloc(size_t count, size_t size)
{
	struct block *block = must_have(calloc(1, sizeof(*block) + count * size));

	block->older = newest;
	newest = block;
	return block->data;
}

/* An array that only this function has grown is full when its count is a power of two. */
void *pool_append(void *array_pointer, size_t *count, size_t size)
{
	size_t used = (*count)++;
	char *array;

	memcpy(&array, array_pointer, sizeof(array));
	if (!used)
		array = pool_alloc(1, size);
	else if (!(used & (used - 1)))
		array = memcpy(pool_alloc(2 * used, size), array, used * size);
	memcpy(array_pointer, &array, sizeof(array));
	return array + used * size;
}

void *pool_mark(void)
{
	return newest;
}

/* Frees all that was allocated since pool_mark() returned @mark. */
void pool_release(const void *mark)
{
	while (newest != mark) {
		struct block *block = newest;

		newest = block->older;
		free(block);
	}
}

unsigned int hash_name(const char *name)
{
	unsigned int hash = 0;

	for (; *name; name++)
		hash = hash * 257 + (unsigned char)*name;
	return hash;
}

/* Returns where the value of @name is kept; it is NULL at first. The index keeps @name. */
void **index_slot(struct index *index, const char *name)
{
	struct index_entry **link;

	for (link = &index->bucket[hash_name(name) % INDEX_BUCKETS]; *link; link = &(*link)->next)
		if (!strcmp((*link)->name, name))
			return &(*link)->value;
	*link = pool_alloc(1, sizeof(**link));
	(*link)->name = name;
	return &(*link)->value;
}

/* Gives @name the @value unless it has one. Returns the one that it had, or NULL. */
const void *index_claim(struct index *index, const char *name, const void *value)
{
	void **slot = index_slot(index, name), *old = *slot;

	*slot = old ?: (void *)value;
	return old;
}
