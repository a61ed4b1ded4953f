// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips. Each layout reads like the figure in its datasheet: wire order,
 * with the block selector DD as the last constant of a transfer.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/module.h>

#include "chip.h"
#include "layout.h"

#define LAYOUT(array)	.cells = (array), .num_cells = sizeof(array) / sizeof(u32)
#define DUTIES(...)	((const struct seglcd_duty[]){ __VA_ARGS__, { } })
#define PORTS_UP_TO(n)	GENMASK(n, 0)

/* LC75843 */

#define LC75843_CELLS(last_d, zeros) {							\
	SEGLCD_D(1, last_d), SEGLCD_FIXED(zeros, 0), SEGLCD_DT0, SEGLCD_DT1,		\
		SEGLCD_FIXED(1, 0), SEGLCD_END,						\
	SEGLCD_FIXED(5, 0),								\
		SEGLCD_W10, SEGLCD_W11, SEGLCD_W12, SEGLCD_W13, SEGLCD_W14, SEGLCD_W15,	\
		SEGLCD_W20, SEGLCD_W21, SEGLCD_W22, SEGLCD_W23, SEGLCD_W24, SEGLCD_W25,	\
		SEGLCD_W30, SEGLCD_W31, SEGLCD_W32, SEGLCD_W33, SEGLCD_W34, SEGLCD_W35,	\
		SEGLCD_PF0, SEGLCD_PF1, SEGLCD_PF2, SEGLCD_PF3,				\
		SEGLCD_PS10, SEGLCD_PS11, SEGLCD_PS20, SEGLCD_PS21,			\
		SEGLCD_PS30, SEGLCD_PS31, SEGLCD_PS40, SEGLCD_PS41,			\
		SEGLCD_P0, SEGLCD_P1, SEGLCD_P2,					\
		SEGLCD_FC0, SEGLCD_FC1, SEGLCD_FC2, SEGLCD_FC3,				\
		SEGLCD_DN, SEGLCD_EXF, SEGLCD_OC, SEGLCD_SC, SEGLCD_BU,			\
		SEGLCD_FIXED(1, 1), SEGLCD_END,						\
}

static const u32 lc75843_static[] = LC75843_CELLS(28, 17);
static const u32 lc75843_half[] = LC75843_CELLS(54, 15);
static const u32 lc75843_third[] = LC75843_CELLS(78, 15);
static const u32 lc75843_quarter[] = LC75843_CELLS(100, 17);

static const struct seglcd_chip lc75843 = {
	.name = "lc75843",
	.family = &seglcd_ccb,
	.address = 0x44,
	.duties = DUTIES({
		.commons = 1, .dt = 3,
		LAYOUT(lc75843_static), .evidence = "assumed", .assumed = U32_MAX,
	}, {
		.commons = 2, .dt = 2, .bias = 2, .gap_pin = 27, .gap_size = 1,
		LAYOUT(lc75843_half), .evidence = "assumed", .assumed = U32_MAX,
	}, {
		.commons = 3, .dt = 1, .bias = 3, .gap_pin = 26, .gap_size = 2,
		LAYOUT(lc75843_third), .evidence = "assumed", .assumed = U32_MAX,
	}, {
		.commons = 4, .dt = 0, .bias = 3, .gap_pin = 25, .gap_size = 3,
		LAYOUT(lc75843_quarter), .evidence = "assumed", .assumed = U32_MAX,
	}),
	.port_counts = PORTS_UP_TO(4),
	.switches = { { 28, SEGLCD_CONTROL_DN, 1 } },
	.no_vlcd = true,
	/* The application note gives no tolerance; this is the LC450029's. */
	.oscillator = { 300000, 210000, 390000 },
	.clock_input = {
		.min_hz = 10000, .max_hz = 600000, .slow_below_hz = 100000, .prescaler = 8,
	},
	.frame_dividers = {
		6144, 5376, 4608, 3840, 3456, 3072, 2688, 2304,
		2112, 1920, 1728, 1536, 1344, 1152, 960, 768,
	},
	.pwm_dividers = { 1536, 1408, 1280, 1152, 1024, 896, 768, 640, 512, 384, 256 },
};

/* LC75844 */

static const u32 lc75844_quarter[] = {
	SEGLCD_D(1, 44), SEGLCD_FIXED(5, 0), SEGLCD_P0, SEGLCD_P1, SEGLCD_P2,
		SEGLCD_DR, SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(1, 0), SEGLCD_END,
	SEGLCD_D(45, 88), SEGLCD_FIXED(11, 0), SEGLCD_FIXED(1, 1), SEGLCD_END,
};

static const struct seglcd_chip lc75844 = {
	.name = "lc75844",
	.family = &seglcd_ccb,
	.address = 0x44,
	.duties = DUTIES({
		.commons = 4, LAYOUT(lc75844_quarter),
		.evidence = "derived for display data; control positions are assumed",
		.assumed = ~BIT(SEGLCD_CONTROL_D) & U32_MAX,
	}),
	.port_counts = PORTS_UP_TO(4),
	.oscillator = { 50000, 25000, 100000 },
	.frame_dividers = { 512 },
};

/* LC75847 */

static const u32 lc75847_third[] = {
	SEGLCD_D(1, 108), SEGLCD_FIXED(6, 0), SEGLCD_P0, SEGLCD_P1, SEGLCD_P2, SEGLCD_P3,
		SEGLCD_CT0, SEGLCD_CT1, SEGLCD_CT2, SEGLCD_DR, SEGLCD_DT, SEGLCD_FC,
		SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(109, 213), SEGLCD_FIXED(21, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(214, 318), SEGLCD_FIXED(21, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
};

static const u32 lc75847_quarter[] = {
	SEGLCD_D(1, 108), SEGLCD_FIXED(6, 0), SEGLCD_P0, SEGLCD_P1, SEGLCD_P2, SEGLCD_P3,
		SEGLCD_CT0, SEGLCD_CT1, SEGLCD_CT2, SEGLCD_DR, SEGLCD_DT, SEGLCD_FC,
		SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(109, 212), SEGLCD_FIXED(22, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(213, 316), SEGLCD_FIXED(22, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
	SEGLCD_D(317, 420), SEGLCD_FIXED(22, 0), SEGLCD_FIXED(2, 3), SEGLCD_END,
};

static const struct seglcd_chip lc75847 = {
	.name = "lc75847",
	.family = &seglcd_ccb,
	.address = 0x85,
	.duties = DUTIES({
		.commons = 3, .dt = 1, LAYOUT(lc75847_third), .evidence = "documented",
	}, {
		.commons = 4, .dt = 0, LAYOUT(lc75847_quarter), .evidence = "documented",
	}),
	.port_counts = PORTS_UP_TO(8),
	.contrast_steps = 7,
	.oscillator = { 38000, 19000, 76000 },
	.frame_dividers = { 384, 192 },
};

/* LC450029 */

static const u32 lc450029_third[] = {
	SEGLCD_D(1, 54), SEGLCD_FIXED(4, 0), SEGLCD_EXF, SEGLCD_FIXED(3, 0),
		SEGLCD_DT, SEGLCD_DN, SEGLCD_FC0, SEGLCD_FC1, SEGLCD_FC2, SEGLCD_OC,
		SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(55, 108), SEGLCD_FIXED(16, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(109, 159), SEGLCD_FIXED(19, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
};

static const u32 lc450029_quarter[] = {
	SEGLCD_D(1, 52), SEGLCD_FIXED(6, 0), SEGLCD_EXF, SEGLCD_FIXED(3, 0),
		SEGLCD_DT, SEGLCD_DN, SEGLCD_FC0, SEGLCD_FC1, SEGLCD_FC2, SEGLCD_OC,
		SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(53, 104), SEGLCD_FIXED(18, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(105, 152), SEGLCD_FIXED(22, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
	SEGLCD_D(153, 208), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 3), SEGLCD_END,
};

static const struct seglcd_chip lc450029 = {
	.name = "lc450029",
	.family = &seglcd_ccb,
	.address = 0x41,
	.duties = DUTIES({
		.commons = 3, .dt = 1, .bias = 3,
		LAYOUT(lc450029_third), .evidence = "assumed", .assumed = U32_MAX,
	}, {
		.commons = 4, .dt = 0, .bias = 3, .gap_pin = 51, .gap_size = 1,
		LAYOUT(lc450029_quarter), .evidence = "derived; EXF is assumed",
		.assumed = BIT(SEGLCD_CONTROL_EXF),
	}),
	.switches = { { 52, SEGLCD_CONTROL_DN, 1 } },
	.no_vlcd = true,
	.oscillator = { 300000, 210000, 390000 },
	.clock_input = {
		.min_hz = 10000, .max_hz = 600000, .slow_below_hz = 100000, .prescaler = 8,
		.lost_pin = 53,
	},
	/* The eighth code repeats the third. */
	.frame_dividers = { 6144, 4608, 3072, 2304, 1536, 1152, 768 },
};

/* M8439 and AY0438 */

static const u32 m8439_static[] = { SEGLCD_D(32, 1), SEGLCD_END };

/* 18 pF gives a backplane of 80 Hz. A driven backplane is not divided. */
#define M8439_LIKE(chip_name, level) {							\
	.name = (chip_name),								\
	.family = &seglcd_shift_register,						\
	.duties = DUTIES({ .commons = 1, LAYOUT(m8439_static), .evidence = (level) }),	\
	.max_chain = 32,								\
	.no_inh = true,									\
	.no_vlcd = true,								\
	.off_ms = 1000,									\
	.oscillator = { 80 * 256, 1000, 100000 },					\
	.clock_input = {								\
		.min_hz = 1, .max_hz = 600000,						\
		.slow_below_hz = U32_MAX, .prescaler = 256,				\
	},										\
	.frame_dividers = { 256 },							\
}

static const struct seglcd_chip m8439 = M8439_LIKE("m8439", "derived");
static const struct seglcd_chip ay0438 = M8439_LIKE("ay0438", "documented");

/* LC75823 */

static const u32 lc75823_third[] = {
	SEGLCD_D(1, 156), SEGLCD_DR, SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(1, 0), SEGLCD_END,
};

static const struct seglcd_chip lc75823 = {
	.name = "lc75823",
	.family = &seglcd_ccb,
	.address = 0x41,
	.duties = DUTIES({
		.commons = 3, .commons_reversed = true,
		LAYOUT(lc75823_third), .evidence = "derived",
	}),
	.dr_is_third = true,
	.oscillator = { 38000, 19000, 76000 },
	.frame_dividers = { 384 },
};

/* LC75824. The last of the three zeros is CU. */

static const u32 lc75824_quarter[] = {
	SEGLCD_D(1, 52), SEGLCD_FIXED(3, 0), SEGLCD_P0, SEGLCD_P1, SEGLCD_P2, SEGLCD_P3,
		SEGLCD_DR, SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(53, 104), SEGLCD_FIXED(10, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(105, 156), SEGLCD_FIXED(10, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
	SEGLCD_D(157, 204), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 3), SEGLCD_END,
};

static const struct seglcd_chip lc75824 = {
	.name = "lc75824",
	.family = &seglcd_ccb,
	.address = 0x41,
	.duties = DUTIES({ .commons = 4, LAYOUT(lc75824_quarter), .evidence = "documented" }),
	.port_counts = PORTS_UP_TO(12),
	.oscillator = { 50000, 25000, 100000 },
	.frame_dividers = { 512 },
};

/* LC75826. Its frame dividers are unknown, so FC and OC stay 0. */

static const u32 lc75826_quarter[] = {
	SEGLCD_D(1, 52), SEGLCD_FIXED(6, 0), SEGLCD_P0, SEGLCD_P1, SEGLCD_P2, SEGLCD_P3,
		SEGLCD_DR, SEGLCD_DN, SEGLCD_FC0, SEGLCD_FC1, SEGLCD_FC2,
		SEGLCD_OC, SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(53, 104), SEGLCD_FIXED(18, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(105, 152), SEGLCD_FIXED(22, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
	SEGLCD_D(153, 208), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 3), SEGLCD_END,
};

static const struct seglcd_chip lc75826 = {
	.name = "lc75826",
	.family = &seglcd_ccb,
	.address = 0x41,
	.duties = DUTIES({ .commons = 4, LAYOUT(lc75826_quarter), .evidence = "derived" }),
	.port_counts = PORTS_UP_TO(8),
	.switches = { { 51, SEGLCD_CONTROL_DN, 1 } },
};

/* LC75853 and LC75854 */

#define LC7585X_PORTS	(BIT(0) | BIT(2) | BIT(3) | BIT(4))

static const u32 lc75853_third[] = {
	SEGLCD_D(1, 42), SEGLCD_FIXED(4, 0), SEGLCD_S0, SEGLCD_S1, SEGLCD_K0, SEGLCD_K1,
		SEGLCD_P0, SEGLCD_P1, SEGLCD_SC, SEGLCD_DR, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(43, 84), SEGLCD_FIXED(12, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(85, 126), SEGLCD_FIXED(12, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
};

static const struct seglcd_chip lc75853 = {
	.name = "lc75853",
	.family = &seglcd_ccb,
	.address = 0x42,
	.duties = DUTIES({
		.commons = 3, LAYOUT(lc75853_third),
		.evidence = "documented by a capture for D, S0, S1, SC and DD; the rest derived",
	}),
	.port_counts = LC7585X_PORTS,
	.switches = { { 41, SEGLCD_CONTROL_K, 1 }, { 42, SEGLCD_CONTROL_K, 3 } },
	.no_inh = true,
	.has_keys = true,
};

static const u32 lc75854_quarter[] = {
	SEGLCD_D(1, 44), SEGLCD_FIXED(2, 0), SEGLCD_S0, SEGLCD_S1, SEGLCD_K0, SEGLCD_K1,
		SEGLCD_P0, SEGLCD_P1, SEGLCD_SC, SEGLCD_DR, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(45, 84), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(85, 124), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
	SEGLCD_D(125, 164), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 3), SEGLCD_END,
};

static const struct seglcd_chip lc75854 = {
	.name = "lc75854",
	.family = &seglcd_ccb,
	.address = 0x42,
	.duties = DUTIES({ .commons = 4, LAYOUT(lc75854_quarter), .evidence = "documented" }),
	.port_counts = LC7585X_PORTS,
	.switches = { { 40, SEGLCD_CONTROL_K, 1 }, { 41, SEGLCD_CONTROL_K, 3 } },
	.no_inh = true,
	/* The rise must take 1 ms or more. This leaves room for one that is ten times as slow. */
	.rise_ms = 10,
	.has_keys = true,
	.oscillator = { 50000, 25000, 100000 },
	.frame_dividers = { 512 },
};

/* LC75874 */

static const u32 lc75874_quarter[] = {
	SEGLCD_D(1, 68), SEGLCD_FIXED(3, 0), SEGLCD_P0, SEGLCD_P1, SEGLCD_P2, SEGLCD_P3,
		SEGLCD_DR, SEGLCD_SC, SEGLCD_BU, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(69, 136), SEGLCD_FIXED(10, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(137, 200), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
	SEGLCD_D(201, 264), SEGLCD_FIXED(14, 0), SEGLCD_FIXED(2, 3), SEGLCD_END,
};

static const struct seglcd_chip lc75874 = {
	.name = "lc75874",
	.family = &seglcd_ccb,
	.address = 0x45,
	.duties = DUTIES({ .commons = 4, LAYOUT(lc75874_quarter), .evidence = "documented" }),
	.port_counts = PORTS_UP_TO(8),
};

/* LC75883 */

static const u32 lc75883_third[] = {
	SEGLCD_D(1, 57), SEGLCD_FIXED(5, 0), SEGLCD_S0, SEGLCD_S1, SEGLCD_K0, SEGLCD_K1,
		SEGLCD_P0, SEGLCD_P1, SEGLCD_SC, SEGLCD_DR, SEGLCD_FIXED(2, 0), SEGLCD_END,
	SEGLCD_D(58, 114), SEGLCD_FIXED(13, 0), SEGLCD_FIXED(2, 1), SEGLCD_END,
	SEGLCD_D(115, 171), SEGLCD_FIXED(13, 0), SEGLCD_FIXED(2, 2), SEGLCD_END,
};

static const struct seglcd_chip lc75883 = {
	.name = "lc75883",
	.family = &seglcd_ccb,
	.address = 0x42,
	.duties = DUTIES({ .commons = 3, LAYOUT(lc75883_third), .evidence = "derived" }),
	.port_counts = LC7585X_PORTS,
	.switches = { { 56, SEGLCD_CONTROL_K, 1 }, { 57, SEGLCD_CONTROL_K, 3 } },
	.no_inh = true,
	.has_reset = true,
	.has_keys = true,
};

/* Any other CCB chip */

static const struct seglcd_chip ccb_lcd = {
	.name = "ccb-lcd",
	.family = &seglcd_ccb,
	.duties = DUTIES({ .commons = 1 }, { .commons = 2 }, { .commons = 3 }, { .commons = 4 },
			 { .commons = 5 }, { .commons = 6 }, { .commons = 7 }, { .commons = 8 },
			 { .commons = 9 }, { .commons = 10 }),
	.port_counts = PORTS_UP_TO(SEGLCD_MAX_PORTS),
	.has_reset = true,
	.has_keys = true,
};

const struct of_device_id seglcd_of_ids[] = {
	{ .compatible = "microchip,ay0438", .data = &ay0438 },
	{ .compatible = "onnn,ccb-lcd", .data = &ccb_lcd },
	{ .compatible = "onnn,lc450029", .data = &lc450029 },
	{ .compatible = "onnn,lc75823", .data = &lc75823 },
	{ .compatible = "onnn,lc75824", .data = &lc75824 },
	{ .compatible = "onnn,lc75826", .data = &lc75826 },
	{ .compatible = "onnn,lc75843", .data = &lc75843 },
	{ .compatible = "onnn,lc75844", .data = &lc75844 },
	{ .compatible = "onnn,lc75847", .data = &lc75847 },
	{ .compatible = "onnn,lc75853", .data = &lc75853 },
	{ .compatible = "onnn,lc75854", .data = &lc75854 },
	{ .compatible = "onnn,lc75874", .data = &lc75874 },
	{ .compatible = "onnn,lc75883", .data = &lc75883 },
	{ .compatible = "st,m8439", .data = &m8439 },
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_of_ids);

#ifdef CONFIG_SEGLCD_BUS_SPI
/*
 * SPI loads modules by the first compatible alone, so clones are listed too. A
 * device that is made from a software node has only this name to go by.
 */
const struct spi_device_id seglcd_spi_ids[] = {
	{ .name = "ay0438", .driver_data = (kernel_ulong_t)&ay0438 },
	{ .name = "ccb-lcd", .driver_data = (kernel_ulong_t)&ccb_lcd },
	{ .name = "lc450029", .driver_data = (kernel_ulong_t)&lc450029 },
	{ .name = "lc75823", .driver_data = (kernel_ulong_t)&lc75823 },
	{ .name = "lc75824", .driver_data = (kernel_ulong_t)&lc75824 },
	{ .name = "lc75826", .driver_data = (kernel_ulong_t)&lc75826 },
	{ .name = "lc75843", .driver_data = (kernel_ulong_t)&lc75843 },
	{ .name = "lc75844", .driver_data = (kernel_ulong_t)&lc75844 },
	{ .name = "lc75847", .driver_data = (kernel_ulong_t)&lc75847 },
	{ .name = "lc75853", .driver_data = (kernel_ulong_t)&lc75853 },
	{ .name = "lc75854", .driver_data = (kernel_ulong_t)&lc75854 },
	{ .name = "lc75874", .driver_data = (kernel_ulong_t)&lc75874 },
	{ .name = "lc75883", .driver_data = (kernel_ulong_t)&lc75883 },
	{ .name = "m8439", .driver_data = (kernel_ulong_t)&m8439 },
	{ .name = "pt6523", .driver_data = (kernel_ulong_t)&lc75823 },
	{ .name = "pt6524", .driver_data = (kernel_ulong_t)&lc75824 },
	{ .name = "sc75823", .driver_data = (kernel_ulong_t)&lc75823 },
	{ }
};
MODULE_DEVICE_TABLE(spi, seglcd_spi_ids);
#endif
