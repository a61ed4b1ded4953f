// SPDX-License-Identifier: GPL-2.0-only
/* Reads a value change dump (IEEE 1364), as analysers and simulators write it. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture.h"

#define MAX_DEPTH	64
#define MAX_WIDTH	1000000
#define FS_PER_PS	1000

struct vcd {
	struct capture *c;
	char token[MAX_TOKEN];
	size_t length;		/* of the token before it was cut short */
	int separator;		/* what ended it */
	bool in_body;
	__u64 tick_fs;
	__u64 ticks;
	struct offer offer;	/* holds only the current scope */
	size_t scope_length[MAX_DEPTH];
	unsigned int depth;
};

static bool next_token(struct vcd *v)
{
	int byte;

	do {
		byte = input_byte(v->c);
	} while (isspace(byte));

	for (v->length = 0; byte != EOF && !isspace(byte); byte = input_byte(v->c))
		if (v->length++ < MAX_TOKEN - 1)
			v->token[v->length - 1] = (char)byte;
	v->token[v->length < MAX_TOKEN ? v->length : MAX_TOKEN - 1] = '\0';
	v->separator = byte;
	/* A last word that no line end follows is likelier unfinished than wrong. */
	v->c->cut_short = v->ticks && byte == EOF && isgraph(v->c->previous);
	return v->length;
}

static bool is(const struct vcd *v, const char *word)
{
	return !strcmp(v->token, word);
}

/* Joins the words up to $end with spaces, as far as they fit. */
static void read_to_end(struct vcd *v, char *text, size_t size)
{
	unsigned long first = v->c->line;
	size_t used = 0;

	*text = '\0';
	while (next_token(v)) {
		if (is(v, "$end"))
			return;
		if (used < size)
			used += snprintf(text + used, size - used, "%s%s", used ? " " : "",
					 v->token);
	}
	refuse(v->c, "the section from line %lu has no $end", first);
}

static void set_timescale(struct vcd *v, const char *text)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s" };
	__u64 scale = 1, count;
	char *unit;

	count = strtoull(text, &unit, 10);
	unit += *unit == ' ';
	for (size_t i = 0; i < ARRAY_SIZE(units); i++, scale *= 1000)
		if (!strcasecmp(unit, units[i]) && isdigit((unsigned char)*text) && count &&
		    !__builtin_mul_overflow(count, scale, &v->tick_fs))
			return;
	refuse(v->c, "the time scale '%.40s' is not like '10 ns'", text);
}

static void enter_scope(struct vcd *v, const char *text)
{
	const char *space = strchr(text, ' ');
	size_t used = strlen(v->offer.scope);

	if (v->depth == MAX_DEPTH)
		refuse(v->c, "scopes are nested more than %d deep", MAX_DEPTH);
	v->scope_length[v->depth++] = used;
	snprintf(v->offer.scope + used, MAX_TOKEN - used, "%s.", space ? space + 1 : text);
}

/* Takes "[7:0]" or "[3]" off the end of a name, if it is there. */
static bool split_range(char *name, long *left, long *right)
{
	char *bracket = strrchr(name, '['), *end;
	long first, last;

	if (!bracket || bracket == name)
		return false;
	first = strtol(bracket + 1, &end, 10);
	last = *end == ':' ? strtol(end + 1, &end, 10) : first;
	if (strcmp(end, "]") || first < -MAX_WIDTH || first > MAX_WIDTH ||
	    last < -MAX_WIDTH || last > MAX_WIDTH)
		return false;
	*left = first;
	*right = last;
	bracket[bracket[-1] == ' ' ? -1 : 0] = '\0';
	return true;
}

/* "wire 1 ! CL"; sigrok-cli allows spaces in the name. */
static void declare(struct vcd *v, char *text)
{
	const char *type = strsep(&text, " "), *size = strsep(&text, " "), *id = strsep(&text, " ");
	struct offer offer = v->offer;
	__u64 width;

	if (!text || !parse_number(size, &width) || width > MAX_WIDTH)
		refuse(v->c, "$var needs a type, a width, an identifier and a name");
	if (snprintf(offer.id, sizeof(offer.id), "%s", id) >= MAX_ID)
		refuse(v->c, "an identifier of more than %d characters", MAX_ID - 1);
	if (!width || width >= MAX_TOKEN - 1 || !strcmp(type, "real") || !strcmp(type, "string"))
		return;

	offer.name = text;
	offer.left = (long)width - 1;
	if (split_range(text, &offer.left, &offer.right) || offer.left)
		snprintf(offer.range, sizeof(offer.range),
			 offer.left == offer.right ? "[%ld]" : "[%ld:%ld]", offer.left,
			 offer.right);
	channel_offer(v->c, &offer);
}

static void end_header(struct vcd *v)
{
	struct model *m = v->c->model;

	if (!v->tick_fs)
		refuse(v->c, "the header has no $timescale");
	/* Both ends of an interval were rounded to a tick. */
	if (v->tick_fs / FS_PER_PS > m->time_error)
		m->time_error = v->tick_fs / FS_PER_PS - 1;
	v->in_body = true;
	channels_connect(v->c);
}

/* sigrok's header says "Acquisition with 3/8 channels at 24 MHz". */
static void read_comment(struct vcd *v)
{
	static const char words[] = " channels at ";
	char text[MAX_MARK + sizeof("mark")];

	read_to_end(v, text, sizeof(text));
	if (v->in_body)
		capture_mark(v->c, text);
	else if (strstr(text, words))
		capture_rate(v->c, parse_rate(strstr(text, words) + strlen(words)));
}

/* sigrok-cli mixes in lines of its own: the sample rate, and analogue samples ("A0: 3.3 V"). */
static bool skip_sigrok_line(struct vcd *v)
{
	if (!is(v, "META") && v->token[strlen(v->token) - 1] != ':')
		return false;
	while (v->separator != '\n' && v->separator != EOF)
		v->separator = input_byte(v->c);
	return true;
}

static void read_declaration(struct vcd *v)
{
	char keyword[32], text[MAX_TOKEN];

	copy_text(keyword, sizeof(keyword), v->token);
	read_to_end(v, text, sizeof(text));
	if (!strcmp(keyword, "$timescale"))
		set_timescale(v, text);
	else if (!strcmp(keyword, "$scope"))
		enter_scope(v, text);
	else if (!strcmp(keyword, "$upscope") && v->depth)
		v->offer.scope[v->scope_length[--v->depth]] = '\0';
	else if (!strcmp(keyword, "$var"))
		declare(v, text);
	else if (!strcmp(keyword, "$enddefinitions"))
		end_header(v);
}

static void read_header_word(struct vcd *v)
{
	if (*v->token == '$' && !is(v, "$end"))
		read_declaration(v);
	else if (!skip_sigrok_line(v))
		refuse(v->c, "'%.40s' where a VCD header has a $keyword", v->token);
}

static void read_time(struct vcd *v)
{
	__u64 ticks, whole, part;

	if (!parse_number(v->token + 1, &ticks) || v->length >= MAX_TOKEN)
		refuse(v->c, "'%.40s' is not a time stamp", v->token);
	if (ticks < v->ticks)
		refuse(v->c, "time goes back from #%llu to #%llu", v->ticks, ticks);
	if (__builtin_mul_overflow(ticks, v->tick_fs / FS_PER_PS, &whole) ||
	    __builtin_mul_overflow(ticks, v->tick_fs % FS_PER_PS, &part) ||
	    __builtin_add_overflow(whole, part / FS_PER_PS, &whole) || whole == NEVER)
		refuse(v->c, "#%llu is past the limit of 213 days", ticks);
	v->ticks = ticks;
	capture_time(v->c, whole);
}

/* VHDL simulators add weak and uninitialised levels. */
#define LEVELS	"01xXzZhHlLuUwW-"

static enum level level_of(char value)
{
	return strchr("0lL", value) ? LOW : strchr("1hH", value) ? HIGH : FLOATING;
}

static void change(struct vcd *v, const char *bits, size_t width, const char *id)
{
	if (!*id)
		refuse(v->c, "a value without an identifier");

	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct channel *channel = &v->c->channel[signal];
		enum level level;

		if (*id != *channel->id || strcmp(id, channel->id) != 0)
			continue;
		/* A short vector grows to the left with zeros, or with its x or z. */
		if (channel->bit < width)
			level = level_of(bits[width - 1 - channel->bit]);
		else
			level = level_of(*bits) == FLOATING ? FLOATING : LOW;
		capture_value(v->c, signal, level);
	}
}

/* A value that is a word of its own; only vectors can carry a signal. */
static void read_wide_value(struct vcd *v)
{
	bool vector = tolower((unsigned char)*v->token) == 'b';
	char bits[MAX_TOKEN];

	copy_text(bits, sizeof(bits), v->token + 1);
	if (vector && (!*bits || bits[strspn(bits, LEVELS)]))
		refuse(v->c, "'%.40s' is not a binary vector", v->token);
	if (!next_token(v))
		refuse(v->c, "a value without an identifier");
	if (vector)
		change(v, bits, strlen(bits), v->token);
}

/* An analogue channel's name, such as "LCD:", may start like a value. */
static bool names_analogue_channel(const struct vcd *v)
{
	size_t length = strlen(v->token);

	if (length < 3 || !isalpha((unsigned char)*v->token) || v->token[length - 1] != ':')
		return false;
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		if (!strcmp(v->token + 1, v->c->channel[signal].id))
			return false;
	return true;
}

static void read_body_word(struct vcd *v)
{
	if (*v->token == '#')
		read_time(v);
	else if (names_analogue_channel(v))
		skip_sigrok_line(v);
	else if (strchr(LEVELS, *v->token))
		change(v, v->token, 1, v->token + 1);
	else if (strchr("bBrRsS", *v->token))
		read_wide_value(v);
	else if (!is(v, "$dumpvars") && !is(v, "$dumpall") && !is(v, "$dumpon") &&
		 !is(v, "$dumpoff") && !is(v, "$end") && !skip_sigrok_line(v))
		refuse(v->c, "'%.40s' is neither a time stamp nor a value", v->token);
}

void read_vcd(struct capture *c)
{
	struct vcd v = { .c = c };

	while (next_token(&v)) {
		if (is(&v, "$comment"))
			read_comment(&v);
		else if (v.in_body)
			read_body_word(&v);
		else
			read_header_word(&v);
	}
	if (!v.in_body)
		refuse(c, "the header has no $enddefinitions");
}
