/* SPDX-License-Identifier: GPL-2.0-only */
/* The stopwatch that the benchmark's programs share. */
#ifndef MEASURE_H
#define MEASURE_H

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define ROUNDS	21

static inline long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static inline int by_value(const void *a, const void *b)
{
	long long x = *(const long long *)a, y = *(const long long *)b;

	return (x > y) - (x < y);
}

/* The median leaves out the rounds that a timer tick fell into. */
static inline void print_median_and_worst(long long took[ROUNDS])
{
	qsort(took, ROUNDS, sizeof(*took), by_value);
	printf("%lld %lld\n", took[ROUNDS / 2], took[ROUNDS - 1]);
}

/* Calls @step with 0 and 1 in turn, and prints the nanoseconds that one call takes. */
static inline void measure(void (*step)(int which))
{
	long long took[ROUNDS];

	for (int i = 0; i < ROUNDS; i++) {
		long long start = now_ns();

		step(0);
		step(1);
		took[i] = (now_ns() - start) / 2;
	}
	print_median_and_worst(took);
}

#endif
