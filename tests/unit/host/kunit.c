// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the suites on the host, and prints KTAP and a count. An argument picks
 * the cases that have it in their suite's name or their own.
 */

#include <err.h>

static struct kunit_suite *suites;
static unsigned int passed, failed;

void kunit_add_suite(struct kunit_suite *suite)
{
	struct kunit_suite **place = &suites;

	while (*place && strcmp((*place)->name, suite->name) < 0)
		place = &(*place)->next;
	suite->next = *place;
	*place = suite;
}

void kunit_read_parameter(const char *name, unsigned int *value)
{
	char variable[64], *end;
	const char *text;

	snprintf(variable, sizeof(variable), "SEGLCD_%s", name);
	for (char *c = variable; *c; c++)
		*c = toupper(*c);

	text = getenv(variable);
	if (!text || !*text)
		return;
	*value = strtoul(text, &end, 0);
	if (*end)
		errx(2, "%s must be a number", variable);
}

void prandom_seed_state(struct rnd_state *state, u64 seed)
{
	*state = (struct rnd_state){ { seed >> 32, seed, seed >> 16 } };
}

u32 prandom_u32_state(struct rnd_state *state)
{
	u32 number = jrand48(state->words);

	/* The generator's low bits repeat soonest. */
	return number ^ number >> 16;
}

void prandom_bytes_state(struct rnd_state *state, void *bytes, size_t count)
{
	for (u8 *byte = bytes; count--; byte++)
		*byte = prandom_u32_state(state);
}

const char *kunit_values(struct kunit *test, const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = shim_format(format, args);
	va_end(args);
	devm_add_action(&test->memory, free, text);

	return text;
}

void kunit_fail(struct kunit *test, const char *file, int line, const char *claim,
		const char *values, const char *format, ...)
{
	char *message;
	va_list args;

	va_start(args, format);
	message = shim_format(format, args);
	va_end(args);

	printf("# %s:%d: expected %s%s%s\n", basename(file), line, claim, *values ? ", got " : "",
	       values);
	if (message[1])
		printf("#%s\n", message);
	free(message);
	test->failed = true;
}

static void run_until_end(const struct kunit_case *c, struct kunit *test)
{
	if (!setjmp(test->end))
		c->run(test);
}

static bool passes(const struct kunit_case *c, const void *param)
{
	struct kunit test = { .name = c->name, .param_value = param };

	run_until_end(c, &test);
	shim_device_release(&test.memory);

	return !test.failed;
}

static void run_case(const struct kunit_suite *suite, const struct kunit_case *c)
{
	char description[KUNIT_PARAM_DESC_SIZE];
	bool ok = c->next_param || passes(c, NULL);
	const void *param = NULL;

	while (c->next_param && (param = c->next_param(param, description))) {
		if (!passes(c, param)) {
			printf("# failed for: %s\n", description);
			ok = false;
		}
	}

	passed += ok;
	failed += !ok;
	printf("%s %u %s: %s\n", ok ? "ok" : "not ok", passed + failed, suite->name, c->name);
}

int main(int argc, char **argv)
{
	const char *wanted = argc > 1 ? argv[1] : "";

	/* A sanitizer's report is then seen after the last case that passed. */
	setlinebuf(stdout);

	puts("KTAP version 1");
	for (const struct kunit_suite *suite = suites; suite; suite = suite->next)
		for (const struct kunit_case *c = suite->test_cases; c->run; c++)
			if (strstr(suite->name, wanted) || strstr(c->name, wanted))
				run_case(suite, c);
	printf("1..%u\n%u passed, %u failed\n", passed + failed, passed, failed);

	return failed || !passed;
}
