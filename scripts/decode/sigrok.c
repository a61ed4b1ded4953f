// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a session of sigrok or PulseView. That is a ZIP archive, in which the
 * member "metadata" names the channels, and "logic-1-1", "logic-1-2" and so on
 * hold the samples. Channel N is bit N - 1 of a little-endian sample.
 */

#include <ctype.h>
#include <minizip/unzip.h>
#include <stdlib.h>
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
	unzFile zip;
	unz64_file_pos *chunk;		/* the members with samples, by their number */
	char metadata[MAX_METADATA + 1];
	size_t metadata_size;
	const char *prefix;		/* of the members with samples */
	__u64 rate, unit_size;

	int bit[NUM_SIGNALS];
	__u64 mask;			/* all of those bits */
	__u64 count;			/* of the samples so far */
	__u64 previous;
	__u64 partial;			/* a sample of which @filled bytes have come */
	unsigned int filled;
};

static bool refuse_archive(struct session *s)
{
	return input_error(s->c, "the archive is damaged; is the file cut short?");
}

/* Gives the size and, with room for MAX_MEMBER_NAME bytes, the name of the current member. */
static bool describe_member(struct session *s, char *name, __u64 *size)
{
	unz_file_info64 info = {};
	int error = unzGetCurrentFileInfo64(s->zip, &info, name, MAX_MEMBER_NAME - 1, NULL, 0,
					    NULL, 0);

	name[MAX_MEMBER_NAME - 1] = '\0';
	*size = info.uncompressed_size;
	return !error || refuse_archive(s);
}

/* Hands the current member to @take. minizip gives no more bytes than the directory states. */
static bool unpack(struct session *s,
		   void (*take)(struct session *s, const unsigned char *bytes, size_t count))
{
	unsigned char bytes[1 << 16];
	int count;
	bool whole;

	if (unzOpenCurrentFile(s->zip))
		return refuse_archive(s);
	while ((count = unzReadCurrentFile(s->zip, bytes, sizeof(bytes))) > 0)
		take(s, bytes, count);
	/* Closing tests the checksum, but only of a member that was read to its end. */
	whole = !count && unzeof(s->zip) == 1;
	return (!unzCloseCurrentFile(s->zip) && whole) || refuse_archive(s);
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

static bool take_setting(struct session *s, const char *key, const char *value)
{
	__u64 number;

	if (!strcmp(key, "capturefile")) {
		s->prefix = value;
	} else if (!strcmp(key, "samplerate")) {
		if (!parse_rate(value, &s->rate))
			s->rate = 0;
	} else if (!strcmp(key, "unitsize")) {
		if (!parse_number(value, &s->unit_size) || s->unit_size > MAX_CHANNELS / 8)
			return input_error(s->c,
					   "unitsize is '%.40s', and the limit is %d channels",
					   value, MAX_CHANNELS);
	} else if (!strncmp(key, "probe", strlen("probe")) &&
		   parse_number(key + strlen("probe"), &number) &&
		   number && number <= MAX_CHANNELS) {
		channel_offer_column(s->c, value, number - 1);
	}
	return true;
}

/* Only the first device counts. */
static bool read_metadata(struct session *s)
{
	char *rest = s->metadata, name[MAX_MEMBER_NAME];
	unsigned int devices = 0;
	__u64 size;

	if (unzLocateFile(s->zip, "metadata", 1)) {
		if (!unzLocateFile(s->zip, "meta.json", 1))
			return input_error(s->c, "this is Saleae's own format; " SALEAE_ADVICE);
		return input_error(s->c, "this archive is not a sigrok session; export VCD or CSV");
	}
	if (!describe_member(s, name, &size))
		return false;
	if (size > MAX_METADATA)
		return input_error(s->c, "the metadata is larger than %d KiB", MAX_METADATA >> 10);
	if (!unpack(s, take_metadata))
		return false;

	while (rest) {
		char *value = strsep(&rest, "\r\n"), *key = trim(strsep(&value, "="));

		devices += !strncmp(key, "[device ", strlen("[device "));
		if (value && devices == 1 && !take_setting(s, key, trim(unescape(value))))
			return false;
	}
	if (!*s->prefix || !s->unit_size)
		return input_error(s->c, "the session has no digital channels");
	s->rate = s->rate ?: s->c->rate;
	if (!s->rate)
		return input_error(s->c, "the session does not give its rate; give --sample-rate");
	capture_rate(s->c, s->rate);
	return true;
}

static bool connect_bits(struct session *s)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		s->bit[signal] = channel_column(s->c, signal);
		if (s->bit[signal] >= 8 * (int)s->unit_size)
			return input_error(s->c, "the samples have no bit for %s",
					   s->c->channel[signal].name);
		if (s->bit[signal] >= 0)
			s->mask |= 1ULL << s->bit[signal];
	}
	return channels_connect(s->c);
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
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		if (s->bit[signal] >= 0 && changed >> s->bit[signal] & 1)
			capture_value(s->c, signal, sample >> s->bit[signal] & 1 ? HIGH : LOW);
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

/* Fills @s->chunk, and returns the number of chunks, or 0 on an error. */
static unsigned int find_chunks(struct session *s)
{
	__u64 room = (__u64)MAX_SAMPLES_GIB << 30, total = 0;
	int error = unzGoToFirstFile(s->zip);
	unsigned int count = 0;

	for (unsigned int i = 0; !error; i++, error = unzGoToNextFile(s->zip)) {
		char name[MAX_MEMBER_NAME];
		__u64 size, number, seconds;

		if (i == MAX_MEMBERS)
			return input_error(s->c, "the archive has more than %d members",
					   MAX_MEMBERS);
		if (!describe_member(s, name, &size))
			return 0;
		number = chunk_number(s, name);
		if (!number)
			continue;
		/* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): read_metadata() refuses a 0. */
		seconds = (total + size) / s->unit_size / s->rate;
		if (size > room - total || seconds >= NEVER / SECOND)
			return input_error(s->c,
					   "the samples are past the limit of %d GiB or 213 days",
					   MAX_SAMPLES_GIB);
		total += size;
		count++;
		if (number <= MAX_MEMBERS)
			unzGetFilePos64(s->zip, &s->chunk[number]);
	}
	if (error != UNZ_END_OF_LIST_OF_FILE)
		return refuse_archive(s);

	for (unsigned int i = 1; i <= (count ?: 1); i++)
		if (!s->chunk[i].pos_in_zip_directory)
			return input_error(s->c, "the archive lacks the member %.40s-%u",
					   s->prefix, i);
	return count;
}

static void read_chunks(struct session *s)
{
	unsigned int count;

	s->chunk = must_have(calloc(MAX_MEMBERS + 1, sizeof(*s->chunk)));
	count = find_chunks(s);
	for (unsigned int i = 1; i <= count && !*s->c->error; i++) {
		if (unzGoToFilePos64(s->zip, &s->chunk[i]))
			refuse_archive(s);
		else
			unpack(s, take_samples);
	}
	free(s->chunk);
	if (s->count && !*s->c->error)
		capture_time(s->c, time_of(s, s->count - 1));
}

static void *open_stream(void *opaque, const void *stream, int mode)
{
	return (void *)stream;
}

/* A ZIP archive ends with its directory, and a pipe cannot seek, so it is read from memory. */
static unzFile open_archive(unsigned char *data, size_t size)
{
	zlib_filefunc64_def functions;

	fill_fopen64_filefunc(&functions);
	functions.zopen64_file = open_stream;
	return unzOpen2_64(must_have(fmemopen(data, size, "rb")), &functions);
}

bool read_sigrok(struct capture *c)
{
	struct session s = { .c = c, .prefix = "" };
	size_t size;
	unsigned char *data = input_all(c, MAX_FILE_SIZE, &size);

	c->binary = true;
	if (!data)
		return false;
	s.zip = open_archive(data, size);
	if (!s.zip)
		refuse_archive(&s);
	else if (read_metadata(&s) && connect_bits(&s))
		read_chunks(&s);
	unzClose(s.zip);
	free(data);
	return !*c->error;
}
