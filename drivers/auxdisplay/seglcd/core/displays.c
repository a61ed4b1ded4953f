// SPDX-License-Identifier: GPL-2.0-only
/* The displays that exist, with their names, their numbers and their neighbours. */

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
static int seglcd_choose_name(struct seglcd *lcd)
{
	const char *name = lcd->board->label;
	char numbered[SEGLCD_MAX_NAME + 1];
	unsigned int n = 0;

	if (!name) {
		name = numbered;
		do {
			snprintf(numbered, sizeof(numbered), "lcd%u", n++);
		} while (seglcd_name_taken(numbered));
	} else if (seglcd_name_taken(name)) {
		return dev_err_probe(lcd->dev.parent, -EEXIST,
				     "label must be unique, and %s is taken\n", name);
	}

	return dev_set_name(&lcd->dev, "%s", name);
}

static bool seglcd_has_address(const struct seglcd_board *board, u8 address)
{
	return address == board->address || (board->wiring.has_do && address == board->key_address);
}

/* Chips on one CE line are told apart by their addresses alone. */
static int seglcd_check_address(struct seglcd *lcd, u8 address)
{
	struct seglcd *other;
	unsigned long id;

	if (!lcd->board->wiring.parents_strobe || !seglcd_has_address(lcd->board, address))
		return 0;

	xa_for_each(&seglcd_displays, id, other)
		if (other->wire->strobe == lcd->wire->strobe &&
		    seglcd_has_address(other->board, address))
			return dev_err_probe(lcd->dev.parent, -EBUSY,
					     "ce-gpios: another chip on the parent's line has the address 0x%02x\n",
					     address);

	return 0;
}

/* Returns the turns of the displays that are listed on the bus of @lcd, if there are any. */
static struct seglcd_turns *seglcd_find_turns(const struct seglcd *lcd)
{
	struct seglcd *other;
	unsigned long id;

	xa_for_each(&seglcd_displays, id, other)
		if (other->wire->bus == lcd->wire->bus)
			return other->turns;

	return NULL;
}

/* Gives the display its name, its number and its turns. */
int seglcd_enlist(struct seglcd *lcd)
{
	int ret;

	guard(mutex)(&seglcd_displays_lock);

	if (seglcd_check_address(lcd, lcd->board->address) ||
	    seglcd_check_address(lcd, lcd->board->key_address))
		return -EBUSY;

	ret = seglcd_choose_name(lcd);
	if (ret)
		return ret;

	lcd->turns = seglcd_find_turns(lcd) ?: seglcd_turns_alloc();
	if (!lcd->turns)
		return -ENOMEM;

	ret = xa_alloc(&seglcd_displays, &lcd->id, lcd, XA_LIMIT(0, SEGLCD_MAX_DISPLAYS - 1),
		       GFP_KERNEL);
	if (ret && !seglcd_find_turns(lcd))
		seglcd_turns_free(lcd->turns);
	if (ret == -EBUSY)
		return dev_err_probe(lcd->dev.parent, ret, "more than %u displays\n",
				     SEGLCD_MAX_DISPLAYS);

	return ret;
}

/* This does nothing for a display that is not listed. */
void seglcd_delist(struct seglcd *lcd)
{
	guard(mutex)(&seglcd_displays_lock);

	if (xa_cmpxchg(&seglcd_displays, lcd->id, lcd, NULL, 0) == lcd && !seglcd_find_turns(lcd))
		seglcd_turns_free(lcd->turns);
}
