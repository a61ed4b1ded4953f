/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of KUnit as the suites use, for running them on the host. */
#ifndef HOST_KUNIT_H
#define HOST_KUNIT_H

#include <setjmp.h>

#define KUNIT_PARAM_DESC_SIZE	128

/**
 * struct kunit - one run of a case
 * @name: the case's name
 * @param_value: its row of the table, if it has one
 * @priv: for the case's own use
 * @memory: owns what the case allocates
 * @failed: an expectation was not met
 * @end: where a failed assertion goes
 */
struct kunit {
	const char *name;
	const void *param_value;
	void *priv;
	struct device memory;
	bool failed;
	jmp_buf end;
};

struct kunit_case {
	const char *name;
	void (*run)(struct kunit *test);
	const void *(*next_param)(const void *previous, char *description);
};

struct kunit_suite {
	const char *name;
	struct kunit_case *test_cases;
	struct kunit_suite *next;
};

void kunit_add_suite(struct kunit_suite *suite);
void kunit_fail(struct kunit *test, const char *file, int line, const char *claim,
		const char *values, const char *format, ...) __printf(6, 7);
const char *kunit_values(struct kunit *test, const char *format, ...) __printf(2, 3);

#define kunit_test_suite(suite) \
	static void __attribute__((constructor)) add_##suite(void) { kunit_add_suite(&(suite)); }

#define KUNIT_CASE(function)			{ #function, function }
#define KUNIT_CASE_SLOW				KUNIT_CASE
#define KUNIT_CASE_PARAM(function, params)	{ #function, function, params }

#define KUNIT_ARRAY_PARAM_DESC(name, array, member)					\
	static const void *name##_gen_params(const void *previous, char *description)	\
	{										\
		const typeof(*(array)) *row = previous;					\
											\
		row = row ? row + 1 : (array);						\
		if (row == (array) + ARRAY_SIZE(array))					\
			return NULL;							\
		snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s", row->member);	\
		return row;								\
	}

#define kunit_kcalloc(test, count, size, flags)	devm_kcalloc(&(test)->memory, count, size, flags)
#define kunit_kzalloc(test, size, flags)	kunit_kcalloc(test, 1, size, flags)

/* A parameter NAME of the module comes from the environment's SEGLCD_NAME. */
void kunit_read_parameter(const char *name, unsigned int *value);

#define module_param(name, type, mode) \
	static void __attribute__((constructor)) read_##name(void) \
	{ kunit_read_parameter(#name, &(name)); }

struct rnd_state {
	unsigned short words[3];
};

void prandom_seed_state(struct rnd_state *state, u64 seed);
u32 prandom_u32_state(struct rnd_state *state);
void prandom_bytes_state(struct rnd_state *state, void *bytes, size_t count);

/* In all that follows, @fatal is true for an assertion and false for an expectation. */
#define KUNIT_CHECK(fatal, test, holds, claim, values, ...) do {			\
	if (holds)									\
		break;									\
	kunit_fail(test, __FILE__, __LINE__, claim, values, " " __VA_ARGS__);		\
	if (fatal)									\
		longjmp((test)->end, 1);						\
} while (0)

#define KUNIT_IS(fatal, test, holds, ...) KUNIT_CHECK(fatal, test, holds, #holds, "", __VA_ARGS__)

#define KUNIT_COMPARE(fatal, op, test, a, b, ...) do {					\
	const typeof(a) left_ = (a);							\
	const typeof(b) right_ = (b);							\
											\
	KUNIT_CHECK(fatal, test, left_ op right_, #a " " #op " " #b,			\
		    kunit_values(test, "%lld and %lld", (s64)left_, (s64)right_),	\
		    __VA_ARGS__);							\
} while (0)

#define KUNIT_STRINGS(fatal, op, test, a, b, ...) do {					\
	const char *left_ = (a), *right_ = (b);						\
											\
	KUNIT_CHECK(fatal, test, strcmp(left_, right_) op 0, #a " " #op " " #b,		\
		    kunit_values(test, "\"%s\" and \"%s\"", left_, right_),		\
		    __VA_ARGS__);							\
} while (0)

#define KUNIT_MEMORY(fatal, op, test, a, b, size, ...) do {				\
	const void *left_ = (a), *right_ = (b);						\
	const int size_ = (size);							\
											\
	KUNIT_CHECK(fatal, test, memcmp(left_, right_, size_) op 0, #a " " #op " " #b,	\
		    kunit_values(test, "%*phN and %*phN", size_, left_, size_, right_),	\
		    __VA_ARGS__);							\
} while (0)

#define KUNIT_FAIL(test, ...)		KUNIT_CHECK(false, test, false, "", "", __VA_ARGS__)

#define KUNIT_EXPECT_EQ(...)		KUNIT_COMPARE(false, ==, __VA_ARGS__)
#define KUNIT_EXPECT_NE(...)		KUNIT_COMPARE(false, !=, __VA_ARGS__)
#define KUNIT_EXPECT_LT(...)		KUNIT_COMPARE(false, <, __VA_ARGS__)
#define KUNIT_EXPECT_LE(...)		KUNIT_COMPARE(false, <=, __VA_ARGS__)
#define KUNIT_EXPECT_GT(...)		KUNIT_COMPARE(false, >, __VA_ARGS__)
#define KUNIT_EXPECT_GE(...)		KUNIT_COMPARE(false, >=, __VA_ARGS__)
#define KUNIT_EXPECT_PTR_EQ(...)	KUNIT_COMPARE(false, ==, __VA_ARGS__)
#define KUNIT_EXPECT_STREQ(...)		KUNIT_STRINGS(false, ==, __VA_ARGS__)
#define KUNIT_EXPECT_STRNEQ(...)	KUNIT_STRINGS(false, !=, __VA_ARGS__)
#define KUNIT_EXPECT_MEMEQ(...)		KUNIT_MEMORY(false, ==, __VA_ARGS__)
#define KUNIT_EXPECT_MEMNEQ(...)	KUNIT_MEMORY(false, !=, __VA_ARGS__)
#define KUNIT_EXPECT_TRUE(...)		KUNIT_IS(false, __VA_ARGS__)
#define KUNIT_EXPECT_FALSE(test, x, ...) KUNIT_IS(false, test, !(x), __VA_ARGS__)
#define KUNIT_EXPECT_NOT_NULL		KUNIT_EXPECT_TRUE
#define KUNIT_EXPECT_NULL		KUNIT_EXPECT_FALSE

#define KUNIT_EXPECT_EQ_MSG		KUNIT_EXPECT_EQ
#define KUNIT_EXPECT_NE_MSG		KUNIT_EXPECT_NE
#define KUNIT_EXPECT_LT_MSG		KUNIT_EXPECT_LT
#define KUNIT_EXPECT_LE_MSG		KUNIT_EXPECT_LE
#define KUNIT_EXPECT_GT_MSG		KUNIT_EXPECT_GT
#define KUNIT_EXPECT_GE_MSG		KUNIT_EXPECT_GE
#define KUNIT_EXPECT_STREQ_MSG		KUNIT_EXPECT_STREQ
#define KUNIT_EXPECT_MEMEQ_MSG		KUNIT_EXPECT_MEMEQ
#define KUNIT_EXPECT_TRUE_MSG		KUNIT_EXPECT_TRUE
#define KUNIT_EXPECT_FALSE_MSG		KUNIT_EXPECT_FALSE
#define KUNIT_EXPECT_NOT_NULL_MSG	KUNIT_EXPECT_NOT_NULL
#define KUNIT_EXPECT_NULL_MSG		KUNIT_EXPECT_NULL

#define KUNIT_ASSERT_EQ(...)		KUNIT_COMPARE(true, ==, __VA_ARGS__)
#define KUNIT_ASSERT_NE(...)		KUNIT_COMPARE(true, !=, __VA_ARGS__)
#define KUNIT_ASSERT_LT(...)		KUNIT_COMPARE(true, <, __VA_ARGS__)
#define KUNIT_ASSERT_LE(...)		KUNIT_COMPARE(true, <=, __VA_ARGS__)
#define KUNIT_ASSERT_GT(...)		KUNIT_COMPARE(true, >, __VA_ARGS__)
#define KUNIT_ASSERT_GE(...)		KUNIT_COMPARE(true, >=, __VA_ARGS__)
#define KUNIT_ASSERT_PTR_EQ(...)	KUNIT_COMPARE(true, ==, __VA_ARGS__)
#define KUNIT_ASSERT_STREQ(...)		KUNIT_STRINGS(true, ==, __VA_ARGS__)
#define KUNIT_ASSERT_STRNEQ(...)	KUNIT_STRINGS(true, !=, __VA_ARGS__)
#define KUNIT_ASSERT_MEMEQ(...)		KUNIT_MEMORY(true, ==, __VA_ARGS__)
#define KUNIT_ASSERT_MEMNEQ(...)	KUNIT_MEMORY(true, !=, __VA_ARGS__)
#define KUNIT_ASSERT_TRUE(...)		KUNIT_IS(true, __VA_ARGS__)
#define KUNIT_ASSERT_FALSE(test, x, ...) KUNIT_IS(true, test, !(x), __VA_ARGS__)
#define KUNIT_ASSERT_NOT_NULL		KUNIT_ASSERT_TRUE
#define KUNIT_ASSERT_NULL		KUNIT_ASSERT_FALSE

#define KUNIT_ASSERT_EQ_MSG		KUNIT_ASSERT_EQ
#define KUNIT_ASSERT_NE_MSG		KUNIT_ASSERT_NE
#define KUNIT_ASSERT_LT_MSG		KUNIT_ASSERT_LT
#define KUNIT_ASSERT_LE_MSG		KUNIT_ASSERT_LE
#define KUNIT_ASSERT_GT_MSG		KUNIT_ASSERT_GT
#define KUNIT_ASSERT_GE_MSG		KUNIT_ASSERT_GE
#define KUNIT_ASSERT_STREQ_MSG		KUNIT_ASSERT_STREQ
#define KUNIT_ASSERT_MEMEQ_MSG		KUNIT_ASSERT_MEMEQ
#define KUNIT_ASSERT_TRUE_MSG		KUNIT_ASSERT_TRUE
#define KUNIT_ASSERT_FALSE_MSG		KUNIT_ASSERT_FALSE
#define KUNIT_ASSERT_NOT_NULL_MSG	KUNIT_ASSERT_NOT_NULL
#define KUNIT_ASSERT_NULL_MSG		KUNIT_ASSERT_NULL

#endif
