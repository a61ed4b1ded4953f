// SPDX-License-Identifier: GPL-2.0-only
/* Help for bring-up. None of this is a stable interface. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "chips/grid.h"
#include "core/core.h"
#include "parse.h"
#include "user.h"

static struct dentry *seglcd_debugfs_root;

typedef void seglcd_printer(struct seq_file *s, const struct seglcd_traffic *traffic);

static int seglcd_print(struct seq_file *s, seglcd_printer *print)
{
	struct seglcd_traffic traffic;

	CLASS(seglcd_draft, draft)(s->private, SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	traffic = seglcd_traffic(draft);
	print(s, &traffic);

	return 0;
}

/* The layout is printed in the form of onnn,transfers, one transfer a line. */
static void seglcd_print_layout(struct seq_file *s, const struct seglcd_traffic *traffic)
{
	const struct seglcd_layout *layout = &traffic->grid->layout;
	char name[SEGLCD_CELL_NAME_SIZE];
	unsigned int i;

	seq_printf(s, "evidence: %s\n", seglcd_evidence(traffic->grid));
	if (traffic->address >= 0)
		seq_printf(s, "address: 0x%02x\n", traffic->address);
	else
		seq_printf(s, "chips: %u\n", layout->num_chips);

	for (i = 0; i < layout->num_cells; i++) {
		seq_puts(s, seglcd_cell_name(layout->cells[i], name));
		seq_putc(s, layout->cells[i] == SEGLCD_END ? '\n' : ' ');
	}
}

static int layout_show(struct seq_file *s, void *unused)
{
	return seglcd_print(s, seglcd_print_layout);
}
DEFINE_SHOW_ATTRIBUTE(layout);

static void seglcd_print_segments(struct seq_file *s, const struct seglcd_traffic *traffic)
{
	const struct seglcd_grid *grid = traffic->grid;
	unsigned int pin, com;
	int bit;

	for (pin = 1; pin <= grid->last_pin; pin++) {
		for (com = 1; com <= grid->duty->commons; com++) {
			bit = seglcd_grid_bit(grid, pin, com);
			if (bit >= 0 && seglcd_reaches_glass(grid, bit))
				seq_printf(s, "D%d S%u COM%u\n", bit + 1, pin, com);
		}
	}
}

static int segments_show(struct seq_file *s, void *unused)
{
	return seglcd_print(s, seglcd_print_segments);
}
DEFINE_SHOW_ATTRIBUTE(segments);

/* This prints the last update, or nothing while the chip may hold something else. */
static void seglcd_print_transfers(struct seq_file *s, const struct seglcd_traffic *traffic)
{
	unsigned int i, n;

	if (!traffic->image)
		return;

	for_each_set_bit(i, &traffic->last, SEGLCD_MAX_TRANSFERS) {
		const struct seglcd_transfer *t = &traffic->grid->layout.transfers[i];

		seq_printf(s, "%u: ", i + 1);
		for (n = 0; n < t->size; n++)
			seq_printf(s, "%02x", traffic->image[t->offset + n]);
		seq_putc(s, '\n');
	}
}

static int transfers_show(struct seq_file *s, void *unused)
{
	return seglcd_print(s, seglcd_print_transfers);
}
DEFINE_SHOW_ATTRIBUTE(transfers);

static void seglcd_print_counters(struct seq_file *s, const struct seglcd_traffic *traffic)
{
	seq_printf(s, "updates %lu\ntransfers %lu\nerrors %lu\n", traffic->updates,
		   traffic->transfers, traffic->errors);
}

static int counters_show(struct seq_file *s, void *unused)
{
	return seglcd_print(s, seglcd_print_counters);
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

	CLASS(seglcd_draft, draft)(lcd, SEGLCD_USER);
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
	const struct seglcd_info *info = seglcd_info(lcd);
	struct dentry *dir = debugfs_create_dir(info->name, seglcd_debugfs_root);

	debugfs_create_file("layout", 0444, dir, lcd, &layout_fops);
	debugfs_create_file("segments", 0444, dir, lcd, &segments_fops);
	debugfs_create_file("transfers", 0444, dir, lcd, &transfers_fops);
	debugfs_create_file("counters", 0444, dir, lcd, &counters_fops);
	debugfs_create_file("raw", 0200, dir, lcd, &raw_fops);

	return devm_add_action_or_reset(info->dev, seglcd_debugfs_remove, dir);
}

void __init seglcd_debugfs_init(void)
{
	seglcd_debugfs_root = debugfs_create_dir("seglcd", NULL);
}

void seglcd_debugfs_exit(void)
{
	debugfs_remove_recursive(seglcd_debugfs_root);
}
