// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the device-tree reader makes of a good tree. Its refusals are the rows of
 * the selftest bad-trees. This suite runs only on the host, where libfdt builds trees.
 */

#include <libfdt.h>

#include "../fixture.h"
#include "tree/tree.h"

#define TREE_SIZE	4096
#define GPIO		1

/* A tree with one display, and what was read from it */
struct bench {
	void *blob;
	struct device dev;
	struct seglcd_board tree;
	char log[256];
};

static void put_cells(struct bench *b, const char *name, const u32 *cells, size_t count)
{
	void *value;

	fdt_property_placeholder(b->blob, name, count * sizeof(*cells), &value);
	for (size_t i = 0; i < count; i++)
		fdt32_st((fdt32_t *)value + i, cells[i]);
}

#define PUT(b, name, ...)	put_cells(b, name, (u32[]){ __VA_ARGS__ }, COUNT_ARGS(__VA_ARGS__))

static void put_text(struct bench *b, const char *name, const char *text)
{
	fdt_property_string(b->blob, name, text);
}

static void log_message(struct device *dev, const char *message)
{
	struct bench *b = container_of(dev, struct bench, dev);

	snprintf(b->log, sizeof(b->log), "%s", message);
}

/* Leaves the display's node open. */
static struct bench *bench_new(struct kunit *test)
{
	struct bench *b = test_alloc(test, sizeof(*b));

	b->blob = test_alloc(test, TREE_SIZE);
	fdt_create(b->blob, TREE_SIZE);
	fdt_finish_reservemap(b->blob);
	fdt_begin_node(b->blob, "");
	PUT(b, "phandle", GPIO);
	fdt_begin_node(b->blob, "lcd");
	PUT(b, "cl-gpios", GPIO, 0, 0);
	PUT(b, "di-gpios", GPIO, 1, 0);
	PUT(b, "ce-gpios", GPIO, 2, 0);

	return b;
}

static void release(void *dev)
{
	shim_device_release(dev);
}

/* Closes the display's node, and @depth nodes that are open inside it. */
static void bench_read(struct kunit *test, struct bench *b, int depth, const char *compatible)
{
	const struct of_device_id *id = seglcd_of_ids;
	struct device_node *root;
	int ret;

	for (depth += 2; depth; depth--)
		fdt_end_node(b->blob);
	KUNIT_ASSERT_EQ(test, fdt_finish(b->blob), 0);
	root = shim_unflatten(&test->memory, b->blob, TREE_SIZE);
	KUNIT_ASSERT_NOT_NULL(test, root);

	while (strcmp(id->compatible, compatible))
		id++;
	b->dev = (struct device){ .fwnode = &root->child->fwnode, .log = log_message };
	devm_add_action(&test->memory, release, &b->dev);

	ret = seglcd_tree_read(&b->dev, id->data, SEGLCD_OWN_GPIOS, 0, &b->tree);
	KUNIT_ASSERT_STREQ(test, b->log, "");
	KUNIT_ASSERT_EQ(test, ret, 0);
}

static void bare_node_gets_the_defaults(struct kunit *test)
{
	struct bench *b = bench_new(test);
	const struct seglcd_board *tree = &b->tree;

	bench_read(test, b, 0, "onnn,lc75847");
	KUNIT_EXPECT_EQ(test, tree->wiring.hz, 1000000);
	KUNIT_EXPECT_EQ(test, tree->address, 0x85);
	KUNIT_EXPECT_EQ(test, tree->settings.bias, 3);
	KUNIT_EXPECT_EQ(test, tree->grids[tree->settings.duty].num_segments, 420);
	KUNIT_EXPECT_EQ(test, tree->frame.values[tree->settings.frame], 9896);
	KUNIT_EXPECT_NULL(test, tree->keymap);
	KUNIT_EXPECT_NULL(test, memchr_inv(&tree->power, 0, sizeof(tree->power)));
}

static void bus_is_no_faster_than_the_chip(struct kunit *test)
{
	struct bench *b = bench_new(test);

	PUT(b, "max-bus-frequency-hz", 50000000);
	bench_read(test, b, 0, "onnn,lc75847");
	KUNIT_EXPECT_EQ(test, b->tree.wiring.hz, 3125000);
}

static void digit_gets_its_d_numbers(struct kunit *test)
{
	static const u16 strokes[] = { 0, 17, 17, 20, 21, 0, 88 };
	struct bench *b = bench_new(test);
	const struct seglcd_field *field;

	fdt_begin_node(b->blob, "digits-clock");
	put_text(b, "default-message", "BOOT");
	fdt_begin_node(b->blob, "digit@0");
	PUT(b, "reg", 0);
	PUT(b, "segments", 0, 0, 5, 1, 5, 1, 5, 4, 6, 1, 0, 0, 22, 4);
	PUT(b, "colon", 0, 0, 1, 2);
	bench_read(test, b, 2, "onnn,lc75844");

	field = b->tree.glass.fields;
	KUNIT_ASSERT_EQ(test, field->num_digits, 1);
	KUNIT_EXPECT_STREQ(test, field->name, "digits-clock");
	KUNIT_EXPECT_STREQ(test, field->default_message, "BOOT");
	KUNIT_EXPECT_MEMEQ(test, field->digits->strokes, strokes, sizeof(strokes));
	KUNIT_EXPECT_EQ(test, field->digits->colon[0], 2);
}

static void spinner_keeps_its_order(struct kunit *test)
{
	static const u16 bits[] = { 79, 4, 0 };
	struct bench *b = bench_new(test);
	const struct seglcd_icon *icon;

	fdt_begin_node(b->blob, "leds");
	fdt_begin_node(b->blob, "led@14,4");
	PUT(b, "reg", 20, 4, 2, 1, 1, 1);
	put_text(b, "level-style", "dot");
	bench_read(test, b, 2, "onnn,lc75844");

	KUNIT_ASSERT_EQ(test, b->tree.glass.num_icons, 1);
	icon = b->tree.glass.icons;
	KUNIT_ASSERT_EQ(test, seglcd_icon_max_level(icon), 3);
	KUNIT_EXPECT_MEMEQ(test, icon->bits, bits, sizeof(bits));
	for (unsigned int level = 0; level <= 3; level++)
		for (unsigned int i = 0; i < 3; i++)
			KUNIT_EXPECT_EQ(test, seglcd_icon_lights(icon, level, i), i + 1 == level);
}

/* KS5 and KI5 are KD25, and KS3 and KI1 are KD11. */
static void keys_are_mapped_by_row_and_column(struct kunit *test)
{
	static const u16 codes[SEGLCD_NUM_KEYS] = { [24] = 116, [10] = 115 };
	struct bench *b = bench_new(test);

	PUT(b, "do-gpios", GPIO, 3, 0);
	PUT(b, "linux,keymap", 0x04040000 | 116, 0x02000000 | 115);
	bench_read(test, b, 0, "onnn,lc75854");

	KUNIT_ASSERT_NOT_NULL(test, b->tree.keymap);
	KUNIT_EXPECT_MEMEQ(test, b->tree.keymap->codes, codes, sizeof(codes));
	KUNIT_EXPECT_EQ(test, b->tree.keymap->poll_ms, 20);
}

/* On an LC75854, S40 is also the row KS1, and S41 is KS2. @row is -1 for no keymap. */
static const struct row_case {
	const char *name;
	bool has_do;
	u32 given_pin, glass_pin;
	int row;
	u16 last_pin;
} rows[] = {
	{ "nothing says that the pins are free", true, 0, 0, -1, 41 },
	{ "the glass leaves both free", true, 0, 39, -1, 39 },
	{ "the glass reaches S40", true, 0, 40, -1, 40 },
	{ "the glass reaches S41, which needs S40 on", true, 0, 41, 2, 41 },
	{ "the keymap names KS2", true, 0, 0, 1, 40 },
	{ "the keymap names KS1, which needs KS2 scanned", true, 0, 0, 0, 39 },
	{ "onnn,last-segment-pin has the last word", true, 41, 6, -1, 41 },
	{ "a lower one stays", true, 6, 6, 0, 6 },
	{ "without DO the pins are segments", false, 0, 6, -1, 41 },
	{ "without DO every transfer is sent too", false, 6, 6, -1, 6 },
};

KUNIT_ARRAY_PARAM_DESC(rows, rows, name);

static void free_pins_scan_keys(struct kunit *test)
{
	const struct row_case *c = test->param_value;
	struct bench *b = bench_new(test);

	if (c->has_do)
		PUT(b, "do-gpios", GPIO, 3, 0);
	if (c->given_pin)
		PUT(b, "onnn,last-segment-pin", c->given_pin);
	if (c->row >= 0)
		PUT(b, "linux,keymap", c->row << 24 | 1);
	if (c->glass_pin) {
		fdt_begin_node(b->blob, "leds");
		fdt_begin_node(b->blob, "led");
		PUT(b, "reg", c->glass_pin, 4, 1, 1);
	}
	bench_read(test, b, c->glass_pin ? 2 : 0, "onnn,lc75854");

	KUNIT_EXPECT_EQ(test, b->tree.grids->last_pin, c->last_pin);
	KUNIT_EXPECT_EQ(test, b->tree.grids->in_use, 0xf);
}

static struct kunit_case tree_cases[] = {
	KUNIT_CASE(bare_node_gets_the_defaults),
	KUNIT_CASE(bus_is_no_faster_than_the_chip),
	KUNIT_CASE(digit_gets_its_d_numbers),
	KUNIT_CASE(spinner_keeps_its_order),
	KUNIT_CASE(keys_are_mapped_by_row_and_column),
	KUNIT_CASE_PARAM(free_pins_scan_keys, rows_gen_params),
	{ }
};

static struct kunit_suite tree_suite = {
	.name = "seglcd-tree",
	.test_cases = tree_cases,
};

kunit_test_suite(tree_suite);
