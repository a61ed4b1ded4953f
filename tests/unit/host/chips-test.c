// SPDX-License-Identifier: GPL-2.0-only
/* The driver's tables against chips.txt, which was typed apart from them. */

#include <stdio.h>

#include "../fixture.h"
#include "chip-rows.h"

static void print_pins(FILE *out, const struct seglcd_chip *chip)
{
	fprintf(out, "|%s%s%s%s%s", chip->max_chain ? "EL" : "CE", chip->no_inh ? "" : " INH",
		chip->has_reset ? " RES" : "", chip->has_keys ? " DO" : "",
		chip->clock_input.max_hz ? " CLOCK" : "");
	fprintf(out, "|vdd%s", chip->no_vlcd ? "" : " vlcd");
}

/* Returns the row that chips.txt must have, in the columns that the Makefile asks for. */
static const char *describe(struct kunit *test, const char *compatible, unsigned int commons)
{
	const struct rig *rig = rig_new(test, compatible, commons, 0);
	const struct seglcd_grid *grid = rig->board.grids;
	const struct seglcd_chip *chip = rig->board.chip;
	char *row = test_alloc(test, BUFSIZ);
	FILE *out = fmemopen(row, BUFSIZ, "w");
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, out);
	fprintf(out, "%s|%u|", compatible, commons);
	if (chip->address)
		fprintf(out, "%02x", chip->address);
	fprintf(out, "|%s", grid->duty->evidence);
	print_pins(out, chip);

	fputc('|', out);
	for (i = 0; chip->port_counts >> i; i++)
		if (chip->port_counts & BIT(i))
			fprintf(out, "%s%u", i ? " " : "", i);
	fputc('|', out);
	if (chip->oscillator.typical_hz)
		fprintf(out, "%u %u %u", chip->oscillator.typical_hz, chip->oscillator.min_hz,
			chip->oscillator.max_hz);
	fputc('|', out);
	if (chip->has_keys)
		fprintf(out, "%u", chip->switches[0].pin);

	fprintf(out, "|%u|%u", grid->last_pin, grid->num_segments);
	for (i = 0; i < grid->layout.num_transfers; i++)
		fprintf(out, "%c%u", i ? ' ' : '|', grid->layout.transfers[i].size * 8);
	fclose(out);

	return row;
}

static void every_row_is_in_the_driver(struct kunit *test)
{
	const char *const *row;

	for (row = chip_rows; *row; row++) {
		size_t length = strcspn(*row, "|");
		char *compatible = memcpy(test_alloc(test, length + 1), *row, length);
		unsigned int commons = strtoul(*row + length + 1, NULL, 10);

		KUNIT_EXPECT_STREQ(test, describe(test, compatible, commons), *row);
	}
}

static void the_driver_has_no_other(struct kunit *test)
{
	const struct of_device_id *id;
	const struct seglcd_duty *duty;
	unsigned int rows = 0, duties = 0;

	while (chip_rows[rows])
		rows++;
	for (id = seglcd_of_ids; id->data; id++)
		for (duty = ((const struct seglcd_chip *)id->data)->duties; duty->cells; duty++)
			duties++;

	KUNIT_EXPECT_EQ(test, duties, rows);
}

static struct kunit_case chips_cases[] = {
	KUNIT_CASE(every_row_is_in_the_driver),
	KUNIT_CASE(the_driver_has_no_other),
	{ }
};

static struct kunit_suite chips_suite = {
	.name = "seglcd-chips",
	.test_cases = chips_cases,
};

kunit_test_suite(chips_suite);
