// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips, from their datasheets. Nothing here may be taken from the driver,
 * which these tables judge.
 *
 * A figure lists the bits after the address in wire order: "D1-44" is display
 * data, "0*5" five zeros, "FC0-3" the bits FC0 to FC3, and "DD=01" the block
 * selector that ends a transfer.
 */

#include <string.h>
#include <strings.h>

#include "chips.h"

#define LC75847_FIRST	"D1-108 0*6 P0-3 CT0-2 DR DT FC SC BU DD=00"
#define LC75843_SECOND	"0*5 W10-5 W20-5 W30-5 PF0-3 PS10-1 PS20-1 PS30-1 PS40-1 " \
			"P0-2 FC0-3 DN EXF OC SC BU DD=1"

const struct chip chips[] = {
	{
		.name = "lc75847",
		.compatible = { "onnn,lc75847" },
		.address = 0x85,
		.figure = {
			[3] = { LC75847_FIRST, "D109-213 0*21 DD=01", "D214-318 0*21 DD=10" },
			[4] = { LC75847_FIRST, "D109-212 0*22 DD=01", "D213-316 0*22 DD=10",
				"D317-420 0*22 DD=11" },
		},
		.duty_of_dt = { 4, 3 },
		.bias_of_dr = { 3, 2 },
		.num_ports = 8,
		.oscillator_hz = 38000,
		.frame_divider = { 384, 192 },
	}, {
		.name = "lc75844",
		.compatible = { "onnn,lc75844" },
		.address = 0x44,
		.figure[4] = {
			"D1-44 0*5 P0-2 DR SC BU DD=0",
			"D45-88 0*11 DD=1",
		},
		.bias_of_dr = { 3, 2 },
		.num_ports = 4,
		.oscillator_hz = 50000,
		.frame_divider = { 512 },
	}, {
		.name = "lc75843",
		.compatible = { "onnn,lc75843" },
		.address = 0x44,
		.figure = {
			[1] = { "D1-28 0*17 DT0-1 DD=0", LC75843_SECOND },
			[2] = { "D1-54 0*15 DT0-1 DD=0", LC75843_SECOND },
			[3] = { "D1-78 0*15 DT0-1 DD=0", LC75843_SECOND },
			[4] = { "D1-100 0*17 DT0-1 DD=0", LC75843_SECOND },
		},
		.duty_of_dt = { 4, 3, 2, 1 },
		.skipped_pins = { [2] = { 27, 1 }, [3] = { 26, 2 }, [4] = { 25, 3 } },
		.bias_of_duty = { [1] = 1, [2] = 2, [3] = 3, [4] = 3 },
		.num_ports = 4,
		.excess_p_is_zero = true,
		.dn_pin = 28,
		.oscillator_hz = 300000,
		.frame_divider = { 6144, 5376, 4608, 3840, 3456, 3072, 2688, 2304,
				   2112, 1920, 1728, 1536, 1344, 1152, 960, 768 },
		.pwm_divider = { 1536, 1408, 1280, 1152, 1024, 896, 768, 640,
				 512, 384, 256, 896, 896, 896, 896, 896 },
	}, {
		.name = "lc450029",
		.compatible = { "onnn,lc450029" },
		.address = 0x41,
		.figure = {
			[3] = { "D1-54 0*4 EXF 0*3 DT DN FC0-2 OC SC BU DD=00",
				"D55-108 0*16 DD=01", "D109-159 0*19 DD=10" },
			[4] = { "D1-52 0*6 EXF 0*3 DT DN FC0-2 OC SC BU DD=00",
				"D53-104 0*18 DD=01", "D105-152 0*22 DD=10",
				"D153-208 0*14 DD=11" },
		},
		.duty_of_dt = { 4, 3 },
		.skipped_pins[4] = { 51, 1 },
		.bias_of_duty = { [3] = 3, [4] = 3 },
		.dn_pin = 52,
		.oc_pin = 53,
		.oscillator_hz = 300000,
		.frame_divider = { 6144, 4608, 3072, 2304, 1536, 1152, 768, 3072 },
	}, {
		.name = "m8439",
		.compatible = { "st,m8439" },
		.shift_register = true,
		.bias_of_duty[1] = 1,
		.oscillator_hz = 80 * 256,
		.frame_divider = { 256 },
	}, {
		.name = "ay0438",
		.compatible = { "microchip,ay0438" },
		.shift_register = true,
		.bias_of_duty[1] = 1,
		.oscillator_hz = 80 * 256,
		.frame_divider = { 256 },
	}, {
		.name = "lc75823",
		.compatible = { "onnn,lc75823", "princeton,pt6523", "silan,sc75823" },
		.address = 0x41,
		.figure[3] = {
			"D1-156 DR SC BU 0*1",
		},
		.commons_reversed = true,
		.bias_of_dr = { 2, 3 },
	}, {
		.name = "lc75824",
		.compatible = { "onnn,lc75824", "princeton,pt6524" },
		.address = 0x41,
		.figure[4] = {
			"D1-52 0*3 P0-3 DR SC BU DD=00",
			"D53-104 0*10 DD=01",
			"D105-156 0*10 DD=10",
			"D157-204 0*14 DD=11",
		},
		.bias_of_dr = { 3, 2 },
		.num_ports = 12,
	}, {
		.name = "lc75826",
		.compatible = { "onnn,lc75826" },
		.address = 0x41,
		.figure[4] = {
			"D1-52 0*6 P0-3 DR DN FC0-2 OC SC BU DD=00",
			"D53-104 0*18 DD=01",
			"D105-152 0*22 DD=10",
			"D153-208 0*14 DD=11",
		},
		.bias_of_dr = { 3, 2 },
		.num_ports = 8,
		.dn_pin = 51,
	}, {
		.name = "lc75853",
		.compatible = { "onnn,lc75853" },
		.address = 0x42,
		.key_address = 0x43,
		.figure[3] = {
			"D1-42 0*4 S0-1 K0-1 P0-1 SC DR DD=00",
			"D43-84 0*12 DD=01",
			"D85-126 0*12 DD=10",
		},
		.bias_of_dr = { 3, 2 },
		.num_ports = 4,
		.ports_of_p = { 0, 2, 3, 4 },
		.key_pin = 41,
	}, {
		.name = "lc75854",
		.compatible = { "onnn,lc75854" },
		.address = 0x42,
		.key_address = 0x43,
		.figure[4] = {
			"D1-44 0*2 S0-1 K0-1 P0-1 SC DR DD=00",
			"D45-84 0*14 DD=01",
			"D85-124 0*14 DD=10",
			"D125-164 0*14 DD=11",
		},
		.waits_for_all_blocks = true,
		.bias_of_dr = { 3, 2 },
		.num_ports = 4,
		.ports_of_p = { 0, 2, 3, 4 },
		.key_pin = 40,
	}, {
		.name = "lc75874",
		.compatible = { "onnn,lc75874" },
		.address = 0x45,
		.figure[4] = {
			"D1-68 0*3 P0-3 DR SC BU DD=00",
			"D69-136 0*10 DD=01",
			"D137-200 0*14 DD=10",
			"D201-264 0*14 DD=11",
		},
		.bias_of_dr = { 3, 2 },
		.num_ports = 8,
	}, {
		/* The board supplies address, duty and layout. */
		.name = "ccb-lcd",
		.compatible = { "onnn,ccb-lcd" },
	},
	{ }
};

/* By a compatible, with or without its vendor. */
const struct chip *chip_find(const char *name)
{
	for (const struct chip *chip = chips; chip->name; chip++) {
		for (size_t i = 0; i < ARRAY_SIZE(chip->compatible); i++) {
			const char *known = chip->compatible[i];

			if (known && (!strcasecmp(name, known) ||
				      !strcasecmp(name, strchr(known, ',') + 1)))
				return chip;
		}
	}
	return NULL;
}

struct pair chip_pair(const struct chip *chip, unsigned int duty, unsigned int d)
{
	struct pair pair = { (d - 1) / duty + 1, (d - 1) % duty + 1 };

	if (pair.pin >= chip->skipped_pins[duty].first)
		pair.pin += chip->skipped_pins[duty].count;
	if (chip->commons_reversed)
		pair.com = duty + 1 - pair.com;
	return pair;
}

/* The inverse of chip_pair(); 0 if there is no such pair. */
unsigned int chip_d(const struct chip *chip, unsigned int duty, struct pair pair)
{
	unsigned int first = chip->skipped_pins[duty].first, count = chip->skipped_pins[duty].count;

	if (!pair.pin || !pair.com || pair.com > duty)
		return 0;
	if (pair.pin >= first + count)
		pair.pin -= count;
	else if (pair.pin >= first)
		return 0;
	return (pair.pin - 1) * duty + (chip->commons_reversed ? duty + 1 - pair.com : pair.com);
}
