// SPDX-License-Identifier: GPL-2.0-only
/*
 * Transfer layouts: checking them, and encoding a chip's registers as an image,
 * which is the payloads of all transfers with the first bit of each byte most
 * significant. Built-in tables and boards' layouts take the same path.
 */

#include <linux/bitfield.h>
#include <linux/bitmap.h>
#include <linux/bitrev.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "layout.h"

#define CELL_KIND	GENMASK(31, 28)
#define D_UNUSED	GENMASK(27, 24)
#define D_FIRST		GENMASK(23, 12)
#define D_LAST		GENMASK(11, 0)
#define FIXED_WIDTH	GENMASK(27, 16)
#define FIXED_VALUE	GENMASK(15, 0)
#define CONTROL_NUMBER	GENMASK(27, 8)
#define CONTROL_BIT	GENMASK(7, 0)

static const struct {
	char name[4];
	u8 max_width;
	bool msb_first;
} seglcd_controls[SEGLCD_NUM_CONTROLS] = {
	[SEGLCD_CONTROL_P] = { "P", 4, true },
	[SEGLCD_CONTROL_CT] = { "CT", 3 },
	[SEGLCD_CONTROL_DR] = { "DR", 1 },
	[SEGLCD_CONTROL_DT] = { "DT", 2 },
	[SEGLCD_CONTROL_FC] = { "FC", 4, true },
	[SEGLCD_CONTROL_SC] = { "SC", 1 },
	[SEGLCD_CONTROL_BU] = { "BU", 1 },
	[SEGLCD_CONTROL_DN] = { "DN", 1 },
	[SEGLCD_CONTROL_OC] = { "OC", 1 },
	[SEGLCD_CONTROL_EXF] = { "EXF", 1 },
	[SEGLCD_CONTROL_K] = { "K", 2, true },
	[SEGLCD_CONTROL_S] = { "S", 2, true },
	[SEGLCD_CONTROL_PF] = { "PF", 4 },
	[SEGLCD_CONTROL_W1] = { "W1", 6 },
	[SEGLCD_CONTROL_W2] = { "W2", 6 },
	[SEGLCD_CONTROL_W3] = { "W3", 6 },
	[SEGLCD_CONTROL_PS1] = { "PS1", 2 },
	[SEGLCD_CONTROL_PS2] = { "PS2", 2 },
	[SEGLCD_CONTROL_PS3] = { "PS3", 2 },
	[SEGLCD_CONTROL_PS4] = { "PS4", 2 },
};

/* A cell taken apart. Only the members of its kind mean anything. */
struct seglcd_run {
	u32 kind;
	unsigned int width;
	unsigned int first, last;
	unsigned int value;
	unsigned int control, bit;
};

/* Returns false for a cell that no macro makes from arguments in range. */
static bool seglcd_cell_decode(u32 cell, struct seglcd_run *run)
{
	*run = (struct seglcd_run){ .kind = cell & CELL_KIND };

	switch (run->kind) {
	case SEGLCD_CELL_D:
		run->first = FIELD_GET(D_FIRST, cell);
		run->last = FIELD_GET(D_LAST, cell);
		run->width = max(run->first, run->last) - min(run->first, run->last) + 1;
		return !(cell & D_UNUSED) && run->first && run->last &&
		       max(run->first, run->last) <= SEGLCD_MAX_SEGMENTS;
	case SEGLCD_CELL_FIXED:
		run->width = FIELD_GET(FIXED_WIDTH, cell);
		run->value = FIELD_GET(FIXED_VALUE, cell);
		return run->width && fls(run->value) <= run->width;
	case SEGLCD_CELL_CONTROL:
		run->width = 1;
		run->control = FIELD_GET(CONTROL_NUMBER, cell);
		run->bit = FIELD_GET(CONTROL_BIT, cell);
		return run->control < SEGLCD_NUM_CONTROLS &&
		       run->bit < seglcd_controls[run->control].max_width;
	default:
		return cell == SEGLCD_END;
	}
}

/* Returns @name, filled with the macro that stands for @cell. */
const char *seglcd_cell_name(u32 cell, char name[SEGLCD_CELL_NAME_SIZE])
{
	const size_t size = SEGLCD_CELL_NAME_SIZE;
	struct seglcd_run run;

	if (!seglcd_cell_decode(cell, &run))
		scnprintf(name, size, "0x%08x", cell);
	else if (run.kind == SEGLCD_CELL_D)
		scnprintf(name, size, "SEGLCD_D(%u, %u)", run.first, run.last);
	else if (run.kind == SEGLCD_CELL_FIXED)
		scnprintf(name, size, "SEGLCD_FIXED(%u, %u)", run.width, run.value);
	else if (run.kind == SEGLCD_CELL_END)
		scnprintf(name, size, "SEGLCD_END");
	else if (seglcd_controls[run.control].max_width == 1)
		scnprintf(name, size, "SEGLCD_%s", seglcd_controls[run.control].name);
	else
		scnprintf(name, size, "SEGLCD_%s%u", seglcd_controls[run.control].name, run.bit);

	return name;
}

struct seglcd_parser {
	struct seglcd_layout *layout;
	const struct seglcd_layout *chip;
	char *reason;
	DECLARE_BITMAP(seen, SEGLCD_MAX_SEGMENTS);
	/* of the open transfer */
	unsigned int width;
	unsigned int first_d;
	bool has_control;
};

static __printf(2, 3) int seglcd_reject(struct seglcd_parser *p, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vscnprintf(p->reason, SEGLCD_REASON_SIZE, fmt, args);
	va_end(args);

	return -EINVAL;
}

static int seglcd_parse_d(struct seglcd_parser *p, const struct seglcd_run *run)
{
	unsigned int low = min(run->first, run->last), high = max(run->first, run->last);
	unsigned int repeated = find_next_bit(p->seen, high, low - 1);

	if (repeated < high)
		return seglcd_reject(p, "D%u is repeated", repeated + 1);
	if (p->chip && p->chip->num_bits && high > p->chip->num_bits)
		return seglcd_reject(p, "the chip lacks D%u: it has D1 to D%u at this duty",
				     high, p->chip->num_bits);

	bitmap_set(p->seen, low - 1, run->width);
	p->layout->num_bits = max_t(u16, p->layout->num_bits, high);
	p->first_d = min_not_zero(p->first_d, low);

	return 0;
}

static int seglcd_parse_control(struct seglcd_parser *p, const struct seglcd_run *run, u32 cell)
{
	char name[SEGLCD_CELL_NAME_SIZE];

	if (p->chip && !(p->chip->control_bits[run->control] & BIT(run->bit)))
		return seglcd_reject(p, "the chip lacks %s", seglcd_cell_name(cell, name));

	p->layout->control_bits[run->control] |= BIT(run->bit);
	p->has_control = true;

	return 0;
}

static int seglcd_parse_end(struct seglcd_parser *p)
{
	struct seglcd_layout *layout = p->layout;
	unsigned int n = layout->num_transfers;
	struct seglcd_transfer *transfer;

	if (n == SEGLCD_MAX_TRANSFERS)
		return seglcd_reject(p, "more than %u transfers", SEGLCD_MAX_TRANSFERS);
	if (!p->width || p->width > SEGLCD_MAX_TRANSFER_BITS || p->width % BITS_PER_BYTE)
		return seglcd_reject(p,
				     "transfer %u has %u bits, must be whole bytes, 8 to %u bits",
				     n + 1, p->width, SEGLCD_MAX_TRANSFER_BITS);

	transfer = &layout->transfers[layout->num_transfers++];
	transfer->offset = n ? transfer[-1].offset + transfer[-1].size : 0;
	transfer->size = p->width / BITS_PER_BYTE;
	transfer->first_d = p->has_control ? 0 : p->first_d;

	p->width = 0;
	p->first_d = 0;
	p->has_control = false;

	return 0;
}

static int seglcd_check_complete(struct seglcd_parser *p)
{
	const struct seglcd_layout *layout = p->layout;
	unsigned int control, missing, num_bits;
	char name[SEGLCD_CELL_NAME_SIZE];

	if (p->width)
		return seglcd_reject(p, "transfer %u lacks SEGLCD_END", layout->num_transfers + 1);

	num_bits = p->chip && p->chip->num_bits ? p->chip->num_bits : layout->num_bits;
	missing = find_first_zero_bit(p->seen, SEGLCD_MAX_SEGMENTS);
	if (!missing || missing < num_bits)
		return seglcd_reject(p, "D%u is missing", missing + 1);

	/* Without all its bits, a control's value would go out cut or shifted. */
	for (control = 0; p->chip && control < SEGLCD_NUM_CONTROLS; control++) {
		missing = p->chip->control_bits[control] & ~layout->control_bits[control];
		if (!missing || !layout->control_bits[control])
			continue;

		seglcd_cell_name(SEGLCD_CONTROL(control, __ffs(missing)), name);
		return seglcd_reject(p, "%s is missing: give all bits of a control or none", name);
	}

	return 0;
}

/**
 * seglcd_layout_parse() - check cells and find their transfers
 * @layout: the result; it keeps a pointer to @cells
 * @cells: the cells
 * @num_cells: how many there are
 * @chip: the control bits that may appear and, unless that is 0, the number of
 *	display bits that must; NULL allows any
 * @reason: says what is wrong, on failure
 *
 * Return: 0 or -EINVAL.
 */
int seglcd_layout_parse(struct seglcd_layout *layout, const u32 *cells, size_t num_cells,
			const struct seglcd_layout *chip, char reason[SEGLCD_REASON_SIZE])
{
	struct seglcd_parser p = { .layout = layout, .chip = chip, .reason = reason };
	struct seglcd_run run;
	int ret = 0;
	size_t i;

	*layout = (struct seglcd_layout){ .cells = cells, .num_cells = num_cells, .num_chips = 1 };

	for (i = 0; i < num_cells; i++) {
		if (!seglcd_cell_decode(cells[i], &run))
			return seglcd_reject(&p,
					     "cell %zu is no SEGLCD_ macro with arguments in range (0x%08x)",
					     i + 1, cells[i]);

		p.width += run.width;
		if (run.kind == SEGLCD_CELL_D)
			ret = seglcd_parse_d(&p, &run);
		else if (run.kind == SEGLCD_CELL_CONTROL)
			ret = seglcd_parse_control(&p, &run, cells[i]);
		else if (run.kind == SEGLCD_CELL_END)
			ret = seglcd_parse_end(&p);
		if (ret)
			return ret;
	}

	return seglcd_check_complete(&p);
}

/*
 * Repeats a layout of one transfer for each chip of a daisy chain. The chips'
 * tables keep the result within SEGLCD_MAX_SEGMENTS.
 */
void seglcd_layout_chain(struct seglcd_layout *layout, unsigned int num_chips)
{
	layout->num_chips = num_chips;
	layout->transfers[0].size *= num_chips;
}

/* The low @count of @bits have yet to fill a byte. */
struct seglcd_writer {
	u8 *out;
	unsigned int bits;
	unsigned int count;
};

/* Appends the low @count bits, at most 8, of @bits, most significant first. */
static inline void seglcd_emit(struct seglcd_writer *w, unsigned int bits, unsigned int count)
{
	w->bits = w->bits << count | (bits & (BIT(count) - 1));
	w->count += count;
	if (w->count >= BITS_PER_BYTE) {
		w->count -= BITS_PER_BYTE;
		*w->out++ = w->bits >> w->count;
	}
}

/* Rising runs are most of an image, and go a RAM byte at a time. */
static void seglcd_emit_d(struct seglcd_writer *w, const unsigned long *ram, unsigned int bit,
			  const struct seglcd_run *run)
{
	bool rising = run->first <= run->last;
	unsigned int left, count;

	for (left = run->width; left; left -= count) {
		unsigned int skip = bit % BITS_PER_BYTE, rest = BITS_PER_BYTE - skip;
		u8 byte = bitmap_get_value8(ram, bit - skip);

		count = rising ? min(left, rest) : 1;
		seglcd_emit(w, bitrev8(byte) >> (rest - count), count);
		bit = rising ? bit + count : bit - 1;
	}
}

static void seglcd_emit_fixed(struct seglcd_writer *w, const struct seglcd_run *run)
{
	unsigned int left = run->width, count;

	while (left) {
		count = min_t(unsigned int, left, BITS_PER_BYTE);
		left -= count;
		seglcd_emit(w, left < fls(run->value) ? run->value >> left : 0, count);
	}
}

static bool seglcd_control_bit(const struct seglcd_layout *layout, const struct seglcd_regs *regs,
			       const struct seglcd_run *run)
{
	unsigned int bit = run->bit;

	if (seglcd_controls[run->control].msb_first)
		bit = __fls(layout->control_bits[run->control]) - bit;

	return regs->controls[run->control] & BIT(bit);
}

void seglcd_layout_encode(const struct seglcd_layout *layout, const struct seglcd_regs *regs,
			  u8 image[SEGLCD_MAX_BYTES])
{
	struct seglcd_writer w = { .out = image };
	unsigned int chip = layout->num_chips, i;
	struct seglcd_run run;

	/* What is shifted in first ends up in the farthest chip. */
	while (chip--) {
		unsigned int base = chip * layout->num_bits;

		for (i = 0; i < layout->num_cells; i++) {
			seglcd_cell_decode(layout->cells[i], &run);
			if (run.kind == SEGLCD_CELL_D)
				seglcd_emit_d(&w, regs->ram, base + run.first - 1, &run);
			else if (run.kind == SEGLCD_CELL_FIXED)
				seglcd_emit_fixed(&w, &run);
			else if (run.kind == SEGLCD_CELL_CONTROL)
				seglcd_emit(&w, seglcd_control_bit(layout, regs, &run), 1);
		}
	}
}
