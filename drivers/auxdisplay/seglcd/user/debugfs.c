// SPDX-License-Identifier: GPL-2.0-only
/* Help for bring-up. None of this is a stable interface. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "parse.h"
#include "user.h"

static struct dentry *seglcd_debugfs_root;

/* The layout is printed in the form of onnn,transfers, one transfer a line. */
static int layout_show(struct seq_file *s, void *unused)
{
	char name[SEGLCD_CELL_NAME_SIZE];
	const struct seglcd_layout *layout;
	unsigned int i;

	CLASS(seglcd_view, state)(s->private);

	layout = &seglcd_grid_of(state)->layout;
	seq_printf(s, "evidence: %s\n", seglcd_evidence(seglcd_grid_of(state)));
	if (state->board->chip->family->has_address)
		seq_printf(s, "address: 0x%02x\n", state->board->address);
	else
		seq_printf(s, "chips: %u\n", layout->num_chips);

	for (i = 0; i < layout->num_cells; i++) {
		seq_puts(s, seglcd_cell_name(layout->cells[i], name));
		seq_putc(s, layout->cells[i] == SEGLCD_END ? '\n' : ' ');
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(layout);

static int segments_show(struct seq_file *s, void *unused)
{
	const struct seglcd_grid *grid;
	unsigned int pin, com;
	int bit;

	CLASS(seglcd_view, state)(s->private);

	grid = seglcd_grid_of(state);
	for (pin = 1; pin <= grid->last_pin; pin++) {
		for (com = 1; com <= grid->duty->commons; com++) {
			bit = seglcd_grid_bit(grid, pin, com);
			if (bit >= 0 && seglcd_reaches_glass(grid, bit))
				seq_printf(s, "D%d S%u COM%u\n", bit + 1, pin, com);
		}
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(segments);

/* This prints the last update, or nothing while the chip may hold something else. */
static int transfers_show(struct seq_file *s, void *unused)
{
	struct seglcd *lcd = s->private;
	const struct seglcd_traffic *sent = &lcd->traffic;
	unsigned int i, n;

	CLASS(seglcd_user_draft, draft)(lcd);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	if (!sent->grid)
		return 0;

	for_each_set_bit(i, &sent->last, SEGLCD_MAX_TRANSFERS) {
		const struct seglcd_transfer *t = &sent->grid->layout.transfers[i];

		seq_printf(s, "%u: ", i + 1);
		for (n = 0; n < t->size; n++)
			seq_printf(s, "%02x", sent->image[t->offset + n]);
		seq_putc(s, '\n');
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(transfers);

static int counters_show(struct seq_file *s, void *unused)
{
	struct seglcd *lcd = s->private;
	const struct seglcd_traffic *sent = &lcd->traffic;

	CLASS(seglcd_user_draft, draft)(lcd);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	seq_printf(s, "updates %lu\ntransfers %lu\nerrors %lu\n", sent->updates, sent->transfers,
		   sent->errors);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static ssize_t raw_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	struct seglcd *lcd = file->private_data;
	u8 payload[SEGLCD_MAX_BYTES];
	char *text;
	int size;

	if (count >= PAGE_SIZE)
		return -EINVAL;

	text = memdup_user_nul(buf, count);
	if (IS_ERR(text))
		return PTR_ERR(text);

	size = seglcd_is_string(text, count) ? seglcd_parse_hex(text, payload, sizeof(payload)) : 0;
	kfree(text);
	if (size <= 0)
		return -EINVAL;

	CLASS(seglcd_user_draft, draft)(lcd);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	return seglcd_send_raw(draft, payload, size) ?: count;
}

static const struct file_operations raw_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = raw_write,
};

static void seglcd_debugfs_remove(void *dir)
{
	debugfs_remove_recursive(dir);
}

int seglcd_debugfs_register(struct seglcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(dev_name(&lcd->dev), seglcd_debugfs_root);

	debugfs_create_file("layout", 0444, dir, lcd, &layout_fops);
	debugfs_create_file("segments", 0444, dir, lcd, &segments_fops);
	debugfs_create_file("transfers", 0444, dir, lcd, &transfers_fops);
	debugfs_create_file("counters", 0444, dir, lcd, &counters_fops);
	debugfs_create_file("raw", 0200, dir, lcd, &raw_fops);

	return devm_add_action_or_reset(lcd->dev.parent, seglcd_debugfs_remove, dir);
}

void __init seglcd_debugfs_init(void)
{
	seglcd_debugfs_root = debugfs_create_dir("seglcd", NULL);
}

void seglcd_debugfs_exit(void)
{
	debugfs_remove_recursive(seglcd_debugfs_root);
}
