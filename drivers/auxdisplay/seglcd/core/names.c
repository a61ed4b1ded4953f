// SPDX-License-Identifier: GPL-2.0-only
/* The displays that exist, with their names and numbers. */

#include <linux/string.h>
#include <linux/xarray.h>

#include "private.h"

/* The displays by minor number. The lock keeps them alive and their names unique. */
static DEFINE_XARRAY_ALLOC(seglcd_displays);
static DEFINE_MUTEX(seglcd_displays_lock);

static bool seglcd_name_taken(const char *name)
{
	struct seglcd *lcd;
	unsigned long id;

	xa_for_each(&seglcd_displays, id, lcd)
		if (!strcmp(dev_name(&lcd->dev), name))
			return true;

	return false;
}

/* Gives the display its label as its name, or else the first free one of lcd0, lcd1... */
int seglcd_name_claim(struct seglcd *lcd)
{
	const char *name = lcd->board->label;
	char numbered[SEGLCD_MAX_NAME + 1];
	unsigned int n = 0;
	int ret;

	guard(mutex)(&seglcd_displays_lock);

	if (!name) {
		name = numbered;
		do {
			snprintf(numbered, sizeof(numbered), "lcd%u", n++);
		} while (seglcd_name_taken(numbered));
	} else if (seglcd_name_taken(name)) {
		return dev_err_probe(lcd->dev.parent, -EEXIST,
				     "label must be unique, and %s is taken\n", name);
	}

	ret = dev_set_name(&lcd->dev, "%s", name);
	if (ret)
		return ret;

	ret = xa_alloc(&seglcd_displays, &lcd->id, lcd, XA_LIMIT(0, SEGLCD_MAX_DISPLAYS - 1),
		       GFP_KERNEL);
	if (ret == -EBUSY)
		return dev_err_probe(lcd->dev.parent, ret, "more than %u displays\n",
				     SEGLCD_MAX_DISPLAYS);

	return ret;
}

void seglcd_name_release(struct seglcd *lcd)
{
	guard(mutex)(&seglcd_displays_lock);
	xa_erase(&seglcd_displays, lcd->id);
}
