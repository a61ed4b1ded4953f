// SPDX-License-Identifier: GPL-2.0-only
/*
 * Properties, read in ways that mean the same in a device tree, an ACPI _DSD and
 * a software node. A "read" refuses a wrong value, and a "get" leaves that to its caller.
 */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "read.h"

void seglcd_refuse(struct seglcd_reader *r, const char *fmt, ...)
{
	va_list args;
	struct va_format reason = { .fmt = fmt, .va = &args };

	if (r->error)
		return;

	va_start(args, fmt);
	if (r->node == dev_fwnode(r->dev))
		r->error = dev_err_probe(r->dev, -EINVAL, "%pV\n", &reason);
	else
		r->error = dev_err_probe(r->dev, -EINVAL, "%pfw: %pV\n", r->node, &reason);
	va_end(args);
}

void seglcd_forbid(struct seglcd_reader *r, const char *name, const char *reason)
{
	if (seglcd_given(r, name))
		seglcd_refuse(r, "%s is not allowed: %s", name, reason);
}

/* Returns @memory, and fails the reading if that is NULL. */
void *seglcd_allocated(struct seglcd_reader *r, void *memory)
{
	if (!memory && !r->error)
		r->error = -ENOMEM;

	return memory;
}

/* Returns how many cells the property has, or 0 unless it is there and has 1 to @most. */
unsigned int seglcd_get_cells(struct seglcd_reader *r, const char *name, u32 *cells,
			      unsigned int most)
{
	int count = fwnode_property_count_u32(r->node, name);

	if (count <= 0 || count > most)
		return 0;

	return fwnode_property_read_u32_array(r->node, name, cells, count) ? 0 : count;
}

/* Returns false if the property is there and is not exactly one string. */
bool seglcd_get_string(struct seglcd_reader *r, const char *name, const char **value)
{
	if (!seglcd_given(r, name))
		return true;

	return fwnode_property_string_array_count(r->node, name) == 1 &&
	       !fwnode_property_read_string(r->node, name, value);
}

u32 seglcd_read_range(struct seglcd_reader *r, const char *name, u32 min, u32 max, u32 fallback)
{
	u32 value;

	if (seglcd_get_cells(r, name, &value, 1) && value >= min && value <= max)
		return value;
	if (seglcd_given(r, name))
		seglcd_refuse(r, "%s must be one number from %u to %u", name, min, max);

	return fallback;
}

/* Bit n of @choices stands for the nth of @words or, if there are none, for the number n. */
static void seglcd_list_choices(struct seglcd_reader *r, const char *name, unsigned long choices,
				const char *const *words)
{
	unsigned int n, len = 0;
	char list[64];

	for_each_set_bit(n, &choices, BITS_PER_LONG) {
		const char *joint = !len ? "" : n == __fls(choices) ? " or " : ", ";

		if (words)
			len += scnprintf(list + len, sizeof(list) - len, "%s%s", joint, words[n]);
		else
			len += scnprintf(list + len, sizeof(list) - len, "%s%u", joint, n);
	}
	seglcd_refuse(r, "%s must be %.*s", name, len, list);
}

/* Bit n of @choices allows the value n. */
u32 seglcd_read_choice(struct seglcd_reader *r, const char *name, unsigned long choices,
		       u32 fallback)
{
	u32 value;

	if (seglcd_get_cells(r, name, &value, 1) && value < BITS_PER_LONG && (choices & BIT(value)))
		return value;
	if (seglcd_given(r, name))
		seglcd_list_choices(r, name, choices, NULL);

	return fallback;
}

/* Returns the index of the property's string among @words. */
u8 seglcd_read_word(struct seglcd_reader *r, const char *name, const char *const *words,
		    unsigned int count, u8 fallback)
{
	const char *word = "";
	int index = seglcd_get_string(r, name, &word) ? match_string(words, count, word) : -EINVAL;

	if (index >= 0)
		return index;
	if (seglcd_given(r, name))
		seglcd_list_choices(r, name, BIT(count) - 1, words);

	return fallback;
}

/* Requires 1 to @most items of @size cells each, and returns how many there are. */
unsigned int seglcd_read_list(struct seglcd_reader *r, const char *name, u32 *cells,
			      unsigned int most, unsigned int size, const char *items)
{
	unsigned int count = seglcd_get_cells(r, name, cells, most * size);

	if (!count || count % size)
		seglcd_refuse(r, "%s must be 1 to %u %s", name, most, items);

	return count / size;
}

/*
 * This walk passes over the disabled nodes of a device tree too. The walk over
 * "available" children would miss all of ACPI's data nodes.
 */
unsigned int seglcd_count_children(struct fwnode_handle *parent)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_child_node(parent, child)
		count++;

	return count;
}

/* Names become paths in sysfs and /dev. */
bool seglcd_name_valid(const char *name)
{
	size_t len;

	for (len = 0; name[len]; len++)
		if (!(isascii(name[len]) && isalnum(name[len])) && !strchr("_-", name[len]))
			return false;

	return len && len <= SEGLCD_MAX_NAME;
}
