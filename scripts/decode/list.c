// SPDX-License-Identifier: GPL-2.0-only
/* The output of --list. */

#include "output.h"

static void print_block(FILE *out, const struct transfer *t)
{
	bool set[MAX_D + 1] = {};

	for (unsigned int i = 0; i < t->block->length; i++)
		if (t->block->role[i].kind == ROLE_DATA)
			set[t->block->role[i].value] = t->payload[i];
	fprintf(out, " block=%u", t->index + 1);
	print_ranges(out, " d=", set, t->layout->num_d);

	for (enum control control = C_P; control < NUM_CONTROLS; control++) {
		int value = block_control(t->layout, t->block, t->payload, control);

		if (value >= 0)
			fprintf(out, " %s=%d", control_names[control], value);
	}
}

static void print_payload(FILE *out, const struct transfer *t)
{
	unsigned int length = t->length < MAX_PAYLOAD ? t->length : MAX_PAYLOAD;

	fputs(" hex=", out);
	for (unsigned int i = 0; i < length; i += 8) {
		unsigned int byte = 0;

		for (unsigned int j = i; j < i + 8; j++)
			byte = byte << 1 | (j < length && t->payload[j]);
		fprintf(out, "%02x", byte);
	}
	fputs(" bits=", out);
	for (unsigned int i = 0; i < length; i++)
		fputc('0' + t->payload[i], out);
}

void list_transfer(const struct model *m, const struct transfer *t)
{
	FILE *out = m->listing;

	print_time(out, m, m->now.time);
	fprintf(out, " %s", t->verdict);
	if (t->address != UNDEFINED)
		fprintf(out, " address=%02x", t->address);
	fprintf(out, " length=%llu", t->length);
	if (t->block)
		print_block(out, t);
	else if (t->keys)
		print_keys(out, t->keys);
	else if (m->board->chip->shift_register)
		print_ranges(out, " d=", m->core.ram, m->board->layout[1].num_d);
	print_payload(out, t);
	fputc('\n', out);
}
