// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a session of sigrok or PulseView. That is a ZIP archive, in which the
 * member "metadata" names the channels, and "logic-1-1", "logic-1-2" and so on
 * hold the samples. Channel N is bit N - 1 of a little-endian sample.
 */

#include <ctype.h>
#include <minizip/unzip.h>
#include <string.h>

#include "capture.h"

#define MAX_FILE_SIZE		(256 << 20)
#define MAX_METADATA		(64 << 10)
#define MAX_SAMPLES_GIB		16
#define MAX_CHANNELS		64
#define MAX_MEMBERS		65535
#define MAX_MEMBER_NAME		64

struct session {
	struct capture *c;
	unz64_file_pos chunk[MAX_MEMBERS + 1];	/* the members with samples, by their number */
	char metadata[MAX_METADATA + 1];
	size_t metadata_size;
	const char *prefix;		/* of the members with samples */
	__u64 rate, unit_size;

	__u64 mask;			/* the bits that carry signals */
	__u64 count;			/* of the samples so far */
	__u64 previous;
	__u64 partial;			/* a sample of which @filled bytes have come */
	unsigned int filled;
};

static void check_zip(struct session *s, bool failed)
{
	if (failed)
		refuse(s->c, "the archive is damaged; is the file cut short?");
}

/* Returns the size of the current member, and gives its name, in MAX_MEMBER_NAME bytes. */
static __u64 describe_member(struct session *s, char *name)
{
	unz_file_info64 info;

	check_zip(s, unzGetCurrentFileInfo64(s->c->archive, &info, name, MAX_MEMBER_NAME - 1, NULL,
					     0, NULL, 0));
	name[MAX_MEMBER_NAME - 1] = '\0';
	return info.uncompressed_size;
}

/* Hands the current member to @take. minizip gives no more bytes than the directory states. */
static void unpack(struct session *s,
		   void (*take)(struct session *s, const unsigned char *bytes, size_t count))
{
	unsigned char bytes[1 << 16];
	int count;

	check_zip(s, unzOpenCurrentFile(s->c->archive));
	while ((count = unzReadCurrentFile(s->c->archive, bytes, sizeof(bytes))) > 0)
		take(s, bytes, count);
	/* Closing tests the checksum, but only of a member that was read to its end. */
	check_zip(s, count || unzeof(s->c->archive) != 1 || unzCloseCurrentFile(s->c->archive));
}

static void take_metadata(struct session *s, const unsigned char *bytes, size_t count)
{
	memcpy(s->metadata + s->metadata_size, bytes, count);
	s->metadata_size += count;
}

static char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	return text + strspn(text, " \t");
}

/* GLib writes the metadata, with "\s" for a leading space and "\\" for a backslash. */
static char *unescape(char *value)
{
	char *to = value;

	for (const char *from = value; *from; from++) {
		if (*from == '\\' && from[1] && strchr("\\sntr", from[1]))
			*to++ = *++from == '\\' ? '\\' : ' ';
		else
			*to++ = *from;
	}
	*to = '\0';
	return value;
}

static void take_setting(struct session *s, const char *key, const char *value)
{
	__u64 number;

	if (!strcmp(key, "capturefile")) {
		s->prefix = value;
	} else if (!strcmp(key, "samplerate")) {
		s->rate = parse_rate(value);
	} else if (!strcmp(key, "unitsize")) {
		if (!parse_number(value, &s->unit_size) || s->unit_size > MAX_CHANNELS / 8)
			refuse(s->c, "unitsize is '%.40s', and the limit is %d channels", value,
			       MAX_CHANNELS);
	} else if (!strncmp(key, "probe", strlen("probe")) &&
		   parse_number(key + strlen("probe"), &number) &&
		   number && number <= MAX_CHANNELS) {
		channel_offer(s->c, &(struct offer){ .name = value, .column = number - 1 });
	}
}

/* Only the first device counts. */
static void read_metadata(struct session *s)
{
	char *rest = s->metadata, name[MAX_MEMBER_NAME];
	unsigned int devices = 0;

	if (unzLocateFile(s->c->archive, "metadata", 1)) {
		if (!unzLocateFile(s->c->archive, "meta.json", 1))
			refuse(s->c, "this is Saleae's own format; " SALEAE_ADVICE);
		refuse(s->c, "this archive is not a sigrok session; export VCD or CSV");
	}
	if (describe_member(s, name) > MAX_METADATA)
		refuse(s->c, "the metadata is larger than %d KiB", MAX_METADATA >> 10);
	unpack(s, take_metadata);

	while (rest) {
		char *value = strsep(&rest, "\r\n"), *key = trim(strsep(&value, "="));

		devices += !strncmp(key, "[device ", strlen("[device "));
		if (value && devices == 1)
			take_setting(s, key, trim(unescape(value)));
	}
	if (!*s->prefix || !s->unit_size)
		refuse(s->c, "the session has no digital channels");
	s->rate = s->rate ?: s->c->model->sample_rate;
	if (!s->rate)
		refuse(s->c, "the session does not give its rate; give --sample-rate");
	capture_rate(s->c, s->rate);
}

static void connect_bits(struct session *s)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct channel *channel = &s->c->channel[signal];

		if (channel->column >= 8 * s->unit_size)
			refuse(s->c, "the samples have no bit for %s", channel->name);
		if (channel->rank)
			s->mask |= 1ULL << channel->column;
	}
	channels_connect(s->c);
}

/* The fraction of a second is scaled in two steps, since one would overflow. */
static __u64 time_of(const struct session *s, __u64 sample)
{
	/* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): read_metadata() refuses a 0. */
	__u64 micro = sample % s->rate * (SECOND / US);

	return sample / s->rate * SECOND + micro / s->rate * US + micro % s->rate * US / s->rate;
}

static void take_change(struct session *s, __u64 sample)
{
	__u64 changed = s->count ? sample ^ s->previous : s->mask;

	s->c->line = s->count;
	capture_time(s->c, time_of(s, s->count));
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct channel *channel = &s->c->channel[signal];

		if (channel->rank && changed >> channel->column & 1)
			capture_value(s->c, signal, sample >> channel->column & 1 ? HIGH : LOW);
	}
	s->previous = sample;
}

static void take_samples(struct session *s, const unsigned char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		s->partial |= (__u64)bytes[i] << 8 * s->filled;
		if (++s->filled < s->unit_size)
			continue;
		if ((s->partial ^ s->previous) & s->mask || !s->count)
			take_change(s, s->partial);
		s->count++;
		s->partial = 0;
		s->filled = 0;
	}
}

/* Returns which chunk of samples this is, from 1, or 0. Old sessions have one, with no number. */
static __u64 chunk_number(const struct session *s, const char *name)
{
	size_t length = strlen(s->prefix);
	__u64 number;

	if (strncmp(name, s->prefix, length) != 0)
		return 0;
	if (!name[length])
		return 1;
	return name[length] == '-' && parse_number(name + length + 1, &number) ? number : 0;
}

/* Fills @s->chunk, and returns the number of chunks. */
static unsigned int find_chunks(struct session *s)
{
	__u64 room = (__u64)MAX_SAMPLES_GIB << 30, total = 0;
	int error = unzGoToFirstFile(s->c->archive);
	unsigned int count = 0;

	for (unsigned int i = 0; !error; i++, error = unzGoToNextFile(s->c->archive)) {
		char name[MAX_MEMBER_NAME];
		__u64 size, number, seconds;

		if (i == MAX_MEMBERS)
			refuse(s->c, "the archive has more than %d members", MAX_MEMBERS);
		size = describe_member(s, name);
		number = chunk_number(s, name);
		if (!number)
			continue;
		/* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): read_metadata() refuses a 0. */
		seconds = (total + size) / s->unit_size / s->rate;
		if (size > room - total || seconds >= NEVER / SECOND)
			refuse(s->c, "the samples are past the limit of %d GiB or 213 days",
			       MAX_SAMPLES_GIB);
		total += size;
		count++;
		if (number <= MAX_MEMBERS)
			unzGetFilePos64(s->c->archive, &s->chunk[number]);
	}
	check_zip(s, error != UNZ_END_OF_LIST_OF_FILE);

	for (unsigned int i = 1; i <= (count ?: 1); i++)
		if (!s->chunk[i].pos_in_zip_directory)
			refuse(s->c, "the archive lacks the member %.40s-%u", s->prefix, i);
	return count;
}

static void *open_stream(void *opaque, const void *stream, int mode)
{
	return (void *)stream;
}

/* A ZIP archive ends with its directory, and a pipe cannot seek, so it is read from memory. */
static unzFile open_archive(struct capture *c)
{
	zlib_filefunc64_def functions;

	input_load(c, MAX_FILE_SIZE);
	fill_fopen64_filefunc(&functions);
	functions.zopen64_file = open_stream;
	return unzOpen2_64(must_have(fmemopen((void *)c->next, c->end - c->next, "rb")),
			   &functions);
}

void read_sigrok(struct capture *c)
{
	/* This is too large for a small stack. */
	static struct session s;
	unsigned int num_chunks;

	memset(&s, 0, sizeof(s));
	s.c = c;
	s.prefix = "";
	c->binary = true;
	c->archive = open_archive(c);
	check_zip(&s, !c->archive);
	read_metadata(&s);
	connect_bits(&s);

	num_chunks = find_chunks(&s);
	for (unsigned int i = 1; i <= num_chunks; i++) {
		check_zip(&s, unzGoToFilePos64(c->archive, &s.chunk[i]));
		unpack(&s, take_samples);
	}
	if (s.count)
		capture_time(c, time_of(&s, s.count - 1));
}
