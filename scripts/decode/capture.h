/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CAPTURE_H
#define CAPTURE_H

#include "../model/model.h"
#include "../toolkit/import/import.h"

#define MAX_TOKEN	1024	/* longer words and lines are cut short */
#define MAX_ID		32
#define MAX_MARK	256
#define MAX_LINE	4096

#define SALEAE_ADVICE	"in Logic 2, choose File > Export Raw Data, the digital channels and CSV"

/* A channel of the capture, or a vector of channels. */
struct offer {
	const char *name;
	unsigned int column;	/* from 0, in a format that numbers its channels */

	/* Only a VCD has these. */
	char scope[MAX_TOKEN];	/* the names of the scopes, each with a dot after it */
	char id[MAX_ID];
	long left, right;	/* the indices of its bits */
	char range[48];		/* those as text, or empty for a plain wire */
};

/* Where a signal is found in the capture. */
struct channel {
	const char *option;	/* the user's choice, or NULL */
	unsigned int rank;	/* of the best name so far, from 1; 0 for none */
	bool ambiguous;
	bool inverted;
	bool has_value;
	char name[MAX_NAME];
	char id[MAX_ID];
	unsigned int column;
	unsigned int bit;	/* of a vector, from the right */
	bool pending;		/* the model has yet to get @level */
	enum level level;
};

struct capture {
	struct model *model;
	struct channel channel[NUM_SIGNALS];
	void (*mark)(struct capture *c, const char *text);
	void (*idle)(struct capture *c);	/* the input pauses; may be NULL */
	FILE *out;				/* is flushed before each read; may be NULL */

	int fd;			/* or -1, for no more than the bytes from @next to @end */
	const unsigned char *next, *end;
	unsigned char buffer[65536];
	iconv_t converter;	/* from those bytes to UTF-8; NULL until the first is needed */
	char text[4096];	/* what it gave */
	size_t text_size, text_used;
	int previous;
	bool repeat;		/* @previous is to be read again */
	unsigned long line;	/* in a sigrok session, the number of the sample */
	bool binary;
	bool cut_short;		/* that is the likely cause of an error now */
	void *archive;		/* minizip's handle of a sigrok session */

	bool sampled;		/* the values of one instant are in no order */
	bool timed;		/* a time stamp was seen */
	char names[256];	/* the first channels, for messages */
};

/* input.c */
noreturn __printf(2, 3) void refuse(struct capture *c, const char *format, ...);
bool input_starts_with(struct capture *c, const char *magic);
int input_byte(struct capture *c);
bool input_line(struct capture *c, char *line, size_t size, bool may_cut);
void input_load(struct capture *c, size_t limit);

/* number.c */
const char *scan_decimal(const char *text, int power, __u64 *value);
__u64 parse_rate(const char *text);

/* channel.c */
void channel_offer(struct capture *c, const struct offer *offer);
void channels_connect(struct capture *c);

/* capture.c */
void capture_rate(struct capture *c, __u64 hz);
void capture_time(struct capture *c, __u64 time);
void capture_value(struct capture *c, enum signal_id signal, enum level level);
void capture_settle(struct capture *c);
bool capture_mark(struct capture *c, const char *text);

/* The readers. A malformed capture ends the program. */
void read_capture(struct capture *c);
bool read_csv(struct capture *c, const char *header);
void read_sigrok(struct capture *c);
void read_vcd(struct capture *c);
void read_qemu(struct capture *c);

#endif
