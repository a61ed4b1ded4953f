/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CAPTURE_H
#define CAPTURE_H

#include "../model/model.h"
#include "../toolkit/import/import.h"

#define MAX_TOKEN	1024	/* longer words and lines are cut short */
#define MAX_ID		32
#define MAX_MARK	256
#define MAX_LINE	4096
#define MAX_RATE	100000000000ULL

#define SALEAE_ADVICE	"in Logic 2, choose File > Export Raw Data, the digital channels and CSV"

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
	bool pending;		/* the model has yet to get @level */
	enum level level;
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
	iconv_t converter;	/* from those bytes to UTF-8; NULL until the first is needed */
	char text[4096];	/* what it gave */
	size_t text_size, text_used;
	int previous;
	bool repeat;		/* @previous is to be read again */
	unsigned long line;	/* in a sigrok session, the number of the sample */
	bool binary;

	__u64 rate;		/* of the analyser, in hertz; 0 if unknown */
	bool sampled;		/* the values of one instant are in no order */
	bool timed;		/* a time stamp was seen */
	char names[256];	/* the first channels, for messages */
};

/* input.c */
bool input_starts_with(struct capture *c, const char *magic);
int input_byte(struct capture *c);
size_t input_line(struct capture *c, char *line, size_t size);
unsigned char *input_all(struct capture *c, size_t limit, size_t *size);
__printf(2, 3) bool input_error(struct capture *c, const char *format, ...);

/* number.c */
const char *scan_decimal(const char *text, int power, __u64 *value);
bool parse_rate(const char *text, __u64 *hz);

/* channel.c */
extern const char *const signal_options[NUM_SIGNALS];
void channel_offer(struct capture *c, const char *scope, const char *name, const char *range,
		   const char *id, long left, long right);
void channel_offer_column(struct capture *c, const char *name, unsigned int column);
int channel_column(const struct capture *c, enum signal_id signal);
bool channels_connect(struct capture *c);

/* capture.c */
void capture_rate(struct capture *c, __u64 hz);
void capture_time(struct capture *c, __u64 time);
void capture_value(struct capture *c, enum signal_id signal, enum level level);
void capture_settle(struct capture *c);
void capture_mark(struct capture *c, const char *text);

/* csv.c */
bool is_csv_header(const char *line);

/* Each returns false, with @error set, for a malformed capture. */
bool read_capture(struct capture *c);
bool read_csv(struct capture *c, const char *header);
bool read_sigrok(struct capture *c);
bool read_vcd(struct capture *c);
bool read_qemu(struct capture *c);

#endif
