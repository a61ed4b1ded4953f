// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a session of sigrok or PulseView. That is a ZIP archive, in which the
 * member "metadata" names the channels, and "logic-1-1", "logic-1-2" and so on
 * hold the samples. Channel N is bit N - 1 of a little-endian sample.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "zip.h"

#define MAX_FILE_SIZE		(256 << 20)
#define MAX_METADATA		(64 << 10)
#define MAX_SAMPLES_GIB		16
#define MAX_CHANNELS		64

struct session {
	struct capture *c;
	struct zip zip;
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

static void take_metadata(void *context, const unsigned char *bytes, size_t count)
{
	struct session *s = context;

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
	const struct member *member = zip_find(&s->zip, "metadata");
	unsigned int devices = 0;
	char *rest = s->metadata;

	if (!member && zip_find(&s->zip, "meta.json"))
		return input_error(s->c, "this is Saleae's own format; " SALEAE_ADVICE);
	if (!member)
		return input_error(s->c, "this archive is not a sigrok session; export VCD or CSV");
	if (member->size > MAX_METADATA)
		return input_error(s->c, "the metadata is larger than %d KiB", MAX_METADATA >> 10);
	if (!zip_unpack(&s->zip, member, take_metadata, s))
		return false;

	while (rest) {
		char *value = strsep(&rest, "\r\n"), *key = trim(strsep(&value, "="));

		devices += !strncmp(key, "[device ", strlen("[device "));
		if (value && devices == 1 && !take_setting(s, key, trim(value)))
			return false;
	}
	if (!s->prefix || !s->unit_size)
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

static void take_samples(void *context, const unsigned char *bytes, size_t count)
{
	struct session *s = context;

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
static __u64 chunk_number(const struct session *s, const struct member *member)
{
	size_t length = strnlen(s->prefix, MAX_MEMBER_NAME);
	__u64 number;

	if (strncmp(member->name, s->prefix, length) != 0)
		return 0;
	if (!member->name[length])
		return 1;
	return member->name[length] == '-' && parse_number(member->name + length + 1, &number) ?
	       number : 0;
}

/* @chunks has room for every member, by its number. */
static bool read_chunks(struct session *s, const struct member **chunks)
{
	unsigned int count = 0;
	__u64 size = 0;

	for (unsigned int i = 0; i < s->zip.num_members; i++) {
		const struct member *member = &s->zip.member[i];
		__u64 number = chunk_number(s, member);

		if (!number)
			continue;
		count++;
		size += member->size;
		if (number <= s->zip.num_members)
			chunks[number] = member;
	}
	for (unsigned int i = 1; i <= (count ?: 1); i++)
		if (!chunks[i])
			return input_error(s->c, "the archive lacks the member %.40s-%u",
					   s->prefix, i);
	if (size > (__u64)MAX_SAMPLES_GIB << 30 || size / s->unit_size / s->rate >= NEVER / SECOND)
		return input_error(s->c, "the samples are past the limit of %d GiB or 213 days",
				   MAX_SAMPLES_GIB);

	for (unsigned int i = 1; i <= count; i++)
		if (!zip_unpack(&s->zip, chunks[i], take_samples, s))
			return false;
	if (s->count)
		capture_time(s->c, time_of(s, s->count - 1));
	return true;
}

bool read_sigrok(struct capture *c)
{
	struct session s = { .c = c, .zip.c = c };
	unsigned char *data = input_all(c, MAX_FILE_SIZE, &s.zip.size);
	const struct member **chunks;

	c->binary = true;
	s.zip.data = data;
	if (data && zip_open(&s.zip) && read_metadata(&s) && connect_bits(&s)) {
		chunks = must_have(calloc(s.zip.num_members + 1, sizeof(struct member *)));
		read_chunks(&s, chunks);
		free(chunks);
	}
	zip_close(&s.zip);
	free(data);
	return !*c->error;
}
