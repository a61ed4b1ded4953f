// SPDX-License-Identifier: GPL-2.0-only
/* The families' operations, over a wire that writes down what it is asked to do. */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "chips/family.h"
#include "fixture.h"

/**
 * struct fake_wire - a wire with a chip that answers
 * @wire: what the family sees
 * @story: "_" and "^" for the strobe, "?" for a look at DO, "<" for a read, and bytes sent
 * @len: length of @story
 * @calls: how many calls there have been
 * @failing: the call that fails, counted from 1
 * @asking: DO is low
 * @answer: what DO gives, first bit highest
 * @read_hz: the rate of the last read
 * @settle_ns: how long DO was given
 */
struct fake_wire {
	struct seglcd_wire wire;
	char story[64];
	int len;
	unsigned int calls;
	unsigned int failing;
	bool asking;
	u32 answer;
	u32 read_hz;
	u32 settle_ns;
};

#define to_fake(w)	container_of(w, struct fake_wire, wire)

static int fake_note(struct seglcd_wire *wire, const char *text)
{
	struct fake_wire *fake = to_fake(wire);

	fake->len += scnprintf(fake->story + fake->len, sizeof(fake->story) - fake->len,
			       "%s", text);

	return ++fake->calls == fake->failing ? -EIO : 0;
}

static int fake_shift(struct seglcd_wire *wire, const u8 *bytes, size_t size)
{
	char text[16];

	snprintf(text, sizeof(text), "%*phN", (int)size, bytes);

	return fake_note(wire, text);
}

static int fake_sample(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz)
{
	size_t i;

	to_fake(wire)->read_hz = hz;
	for (i = 0; i < size; i++)
		bytes[i] = to_fake(wire)->answer >> (24 - 8 * i);

	return fake_note(wire, size == 4 ? "<" : "not 32 clocks");
}

static int fake_strobe(struct seglcd_wire *wire, int level)
{
	return fake_note(wire, level ? "^" : "_");
}

static int fake_asks(struct seglcd_wire *wire, u32 settle_ns)
{
	to_fake(wire)->settle_ns = settle_ns;

	return fake_note(wire, "?") ? -EIO : to_fake(wire)->asking;
}

static struct fake_wire *fake_new(struct kunit *test, unsigned int failing)
{
	static const struct seglcd_wire_ops ops = {
		.shift = fake_shift,
		.sample = fake_sample,
		.strobe = fake_strobe,
		.asks = fake_asks,
	};
	struct fake_wire *fake = test_alloc(test, sizeof(*fake));

	fake->wire.ops = &ops;
	fake->wire.hz = 1000000;
	fake->failing = failing;
	fake->asking = true;

	return fake;
}

/* The address 85h goes out as A1. After a failure nothing more is sent, and the strobe falls. */
static const struct send_case {
	const char *name;
	const struct seglcd_family *family;
	unsigned int failing;
	const char *story;
} sends[] = {
	{ "CCB", &seglcd_ccb, 0, "_a1^8c2e_" },
	{ "CCB, CE stays high", &seglcd_ccb, 1, "__" },
	{ "CCB, the address fails", &seglcd_ccb, 2, "_a1_" },
	{ "CCB, CE does not rise", &seglcd_ccb, 3, "_a1^_" },
	{ "CCB, the payload fails", &seglcd_ccb, 4, "_a1^8c2e_" },
	{ "CCB, CE does not fall", &seglcd_ccb, 5, "_a1^8c2e_" },
	{ "shift register", &seglcd_shift_register, 0, "_8c2e^_" },
	{ "shift register, EL stays high", &seglcd_shift_register, 1, "__" },
	{ "shift register, bad bits are not latched", &seglcd_shift_register, 2, "_8c2e_" },
	{ "shift register, EL does not rise", &seglcd_shift_register, 3, "_8c2e^_" },
	{ "shift register, EL does not fall", &seglcd_shift_register, 4, "_8c2e^_" },
};

KUNIT_ARRAY_PARAM_DESC(sends, sends, name);

static void transfer_is_sent(struct kunit *test)
{
	static const u8 payload[] = { 0x8c, 0x2e };
	const struct send_case *c = test->param_value;
	struct fake_wire *fake = fake_new(test, c->failing);

	KUNIT_EXPECT_EQ(test, c->family->send(&fake->wire, 0x85, payload, sizeof(payload)),
			c->failing ? -EIO : 0);
	KUNIT_EXPECT_STREQ(test, fake->story, c->story);
}

/* The 32 samples are one that means nothing, KD1 to KD30, and SA. */
static void each_sample_is_its_key(struct kunit *test)
{
	unsigned int sample;
	u32 keys;

	for (sample = 0; sample < 32; sample++) {
		struct fake_wire *fake = fake_new(test, 0);

		fake->answer = 0x80000000 >> sample;
		KUNIT_ASSERT_EQ(test, seglcd_ccb.read_keys(&fake->wire, 0x43, &keys), 1);
		KUNIT_EXPECT_EQ(test, keys, sample >= 1 && sample <= 30 ? 1U << (sample - 1) : 0);
		KUNIT_EXPECT_STREQ(test, fake->story, "?_c2^<_");
	}
}

static void keys_are_read_only_on_request(struct kunit *test)
{
	struct fake_wire *fake = fake_new(test, 0);
	u32 keys;

	fake->asking = false;
	KUNIT_EXPECT_EQ(test, seglcd_ccb.read_keys(&fake->wire, 0x43, &keys), 0);
	KUNIT_EXPECT_STREQ(test, fake->story, "?");
}

/* DO may take 4.5 us to follow CL, and a slow bus stays slow. */
static void keys_are_read_slowly(struct kunit *test)
{
	struct fake_wire *fake = fake_new(test, 0);
	u32 keys;

	seglcd_ccb.read_keys(&fake->wire, 0x43, &keys);
	KUNIT_EXPECT_GE(test, fake->settle_ns, 4500);
	KUNIT_EXPECT_GE(test, 500000000 / fake->read_hz, 4500);

	/* A controller that cannot go so slowly may go faster, up to the datasheet's 1.5 us. */
	fake->wire.min_hz = 325000;
	seglcd_ccb.read_keys(&fake->wire, 0x43, &keys);
	KUNIT_EXPECT_EQ(test, fake->read_hz, 325000);
	fake->wire.min_hz = 800000;
	seglcd_ccb.read_keys(&fake->wire, 0x43, &keys);
	KUNIT_EXPECT_GE(test, 500000000 / fake->read_hz, 1500);

	fake->wire.hz = 1000;
	seglcd_ccb.read_keys(&fake->wire, 0x43, &keys);
	KUNIT_EXPECT_EQ(test, fake->read_hz, 1000);
}

static void failed_read_gives_no_keys(struct kunit *test)
{
	static const char *const stories[] = {
		"?", "?__", "?_c2_", "?_c2^_", "?_c2^<_", "?_c2^<_",
	};
	unsigned int i;
	u32 keys = 0;

	for (i = 0; i < ARRAY_SIZE(stories); i++) {
		struct fake_wire *fake = fake_new(test, i + 1);

		fake->answer = 0xffffffff;
		KUNIT_EXPECT_EQ(test, seglcd_ccb.read_keys(&fake->wire, 0x43, &keys), -EIO);
		KUNIT_EXPECT_STREQ(test, fake->story, stories[i]);
		KUNIT_EXPECT_EQ(test, keys, 0);
	}
}

static struct kunit_case family_cases[] = {
	KUNIT_CASE_PARAM(transfer_is_sent, sends_gen_params),
	KUNIT_CASE(each_sample_is_its_key),
	KUNIT_CASE(keys_are_read_only_on_request),
	KUNIT_CASE(keys_are_read_slowly),
	KUNIT_CASE(failed_read_gives_no_keys),
	{ }
};

static struct kunit_suite family_suite = {
	.name = "seglcd-family",
	.test_cases = family_cases,
};

kunit_test_suite(family_suite);
