/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CAPTURE_H
#define CAPTURE_H

#include "../model/model.h"

#define MAX_TOKEN	1024	/* longer words and lines are cut short */
#define MAX_ID		32
#define MAX_MARK	256

/* Where a signal is found in the capture. */
struct channel {
	const char *option;	/* the user's choice, or NULL */
	unsigned int rank;	/* of the best name so far, from 1; 0 for none */
	bool ambiguous;
	bool inverted;
	bool has_value;
	char name[MAX_NAME];
	char id[MAX_ID];
	unsigned int bit;	/* of a vector, from the right */
};

struct capture {
	struct model *model;
	struct channel channel[NUM_SIGNALS];
	void (*mark)(struct capture *c, const char *text);
	void (*idle)(struct capture *c);	/* the input pauses; may be NULL */
	FILE *out;				/* is flushed before each read; may be NULL */
	char error[512];

	int fd;			/* or -1, for no more than the bytes from @next to @end */
	const unsigned char *next, *end;
	unsigned char buffer[65536];
	int previous;
	unsigned long line;

	bool timed;		/* a time stamp was seen */
	char names[256];	/* the first channels, for messages */
};

/* input.c */
int input_byte(struct capture *c);
__printf(2, 3) bool input_error(struct capture *c, const char *format, ...);

/* channel.c */
extern const char *const signal_options[NUM_SIGNALS];
void channel_offer(struct capture *c, const char *scope, const char *name, const char *range,
		   const char *id, long left, long right);
bool channels_connect(struct capture *c);

/* capture.c */
void capture_time(struct capture *c, __u64 time);
void capture_value(struct capture *c, enum signal_id signal, enum level level);
void capture_settle(struct capture *c);
void capture_mark(struct capture *c, const char *text);

/* Each returns false, with @error set, for a malformed capture. */
bool read_vcd(struct capture *c);
bool read_qemu(struct capture *c);

#endif
