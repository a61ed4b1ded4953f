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
	char scope[MAX_TOKEN];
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
	return v->length && !*v->c->error;
}

static bool is(const struct vcd *v, const char *word)
{
	return !strcmp(v->token, word);
}

/* Joins the words up to $end with spaces, as far as they fit. */
static bool read_to_end(struct vcd *v, char *text, size_t size)
{
	unsigned long first = v->c->line;
	size_t used = 0;

	*text = '\0';
	while (next_token(v)) {
		if (is(v, "$end"))
			return true;
		if (used < size)
			used += snprintf(text + used, size - used, "%s%s", used ? " " : "",
					 v->token);
	}
	return input_error(v->c, "the section from line %lu has no $end", first);
}

static bool set_timescale(struct vcd *v, const char *text)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s" };
	__u64 scale = 1, count;
	char *unit;

	count = strtoull(text, &unit, 10);
	unit += *unit == ' ';
	for (size_t i = 0; i < ARRAY_SIZE(units); i++, scale *= 1000)
		if (!strcasecmp(unit, units[i]) && isdigit((unsigned char)*text) && count &&
		    !__builtin_mul_overflow(count, scale, &v->tick_fs))
			return true;
	return input_error(v->c, "the time scale '%.40s' is not like '10 ns'", text);
}

static bool enter_scope(struct vcd *v, const char *text)
{
	const char *space = strchr(text, ' ');
	size_t used = strlen(v->scope);

	if (v->depth == MAX_DEPTH)
		return input_error(v->c, "scopes are nested more than %d deep", MAX_DEPTH);
	v->scope_length[v->depth++] = used;
	snprintf(v->scope + used, sizeof(v->scope) - used, "%s.", space ? space + 1 : text);
	return true;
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
static bool declare(struct vcd *v, char *text)
{
	const char *type = strsep(&text, " "), *size = strsep(&text, " "), *id = strsep(&text, " ");
	long left, right = 0;
	char range[48] = "";
	__u64 width;

	if (!text || !parse_number(size, &width) || width > MAX_WIDTH)
		return input_error(v->c, "$var needs a type, a width, an identifier and a name");
	if (strlen(id) >= MAX_ID)
		return input_error(v->c, "an identifier of more than %d characters", MAX_ID - 1);
	if (!width || width >= MAX_TOKEN - 1 || !strcmp(type, "real") || !strcmp(type, "string"))
		return true;

	left = (long)width - 1;
	if (split_range(text, &left, &right) || left)
		snprintf(range, sizeof(range), left == right ? "[%ld]" : "[%ld:%ld]", left, right);
	channel_offer(v->c, v->scope, text, range, id, left, right);
	return true;
}

static bool end_header(struct vcd *v)
{
	struct model *m = v->c->model;

	if (!v->tick_fs)
		return input_error(v->c, "the header has no $timescale");
	/* Both ends of an interval were rounded to a tick. */
	if (v->tick_fs / FS_PER_PS > m->time_error)
		m->time_error = v->tick_fs / FS_PER_PS - 1;
	v->in_body = true;
	return channels_connect(v->c);
}

/* sigrok's header says "Acquisition with 3/8 channels at 24 MHz". */
static void find_rate(struct vcd *v, const char *comment)
{
	static const char words[] = " channels at ";
	const char *found = strstr(comment, words);
	__u64 hz;

	if (found && parse_rate(found + strlen(words), &hz))
		capture_rate(v->c, hz);
}

static bool read_comment(struct vcd *v)
{
	char text[MAX_MARK + sizeof("mark")] = "";

	if (!read_to_end(v, text, sizeof(text)))
		return false;
	if (!v->in_body)
		find_rate(v, text);
	else if (!strncmp(text, "mark", 4) && (!text[4] || text[4] == ' '))
		capture_mark(v->c, text + 4 + !!text[4]);
	return true;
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

static bool read_declaration(struct vcd *v)
{
	char keyword[32], text[MAX_TOKEN];

	if (is(v, "$comment"))
		return read_comment(v);
	if (*v->token != '$' || is(v, "$end"))
		return skip_sigrok_line(v) ||
		       input_error(v->c, "'%.40s' where a VCD header has a $keyword", v->token);

	copy_text(keyword, sizeof(keyword), v->token);
	if (!read_to_end(v, text, sizeof(text)))
		return false;
	if (!strcmp(keyword, "$timescale"))
		return set_timescale(v, text);
	if (!strcmp(keyword, "$scope"))
		return enter_scope(v, text);
	if (!strcmp(keyword, "$upscope") && v->depth)
		v->scope[v->scope_length[--v->depth]] = '\0';
	if (!strcmp(keyword, "$var"))
		return declare(v, text);
	if (!strcmp(keyword, "$enddefinitions"))
		return end_header(v);
	return true;
}

static bool read_time(struct vcd *v)
{
	__u64 ticks, whole, part;

	if (!parse_number(v->token + 1, &ticks) || v->length >= MAX_TOKEN)
		return input_error(v->c, "'%.40s' is not a time stamp", v->token);
	if (ticks < v->ticks)
		return input_error(v->c, "time goes back from #%llu to #%llu", v->ticks, ticks);
	if (__builtin_mul_overflow(ticks, v->tick_fs / FS_PER_PS, &whole) ||
	    __builtin_mul_overflow(ticks, v->tick_fs % FS_PER_PS, &part) ||
	    __builtin_add_overflow(whole, part / FS_PER_PS, &whole) || whole == NEVER)
		return input_error(v->c, "#%llu is past the limit of 213 days", ticks);
	v->ticks = ticks;
	capture_time(v->c, whole);
	return true;
}

/* VHDL simulators add weak and uninitialised levels. */
#define LEVELS	"01xXzZhHlLuUwW-"

static enum level level_of(char value)
{
	return strchr("0lL", value) ? LOW : strchr("1hH", value) ? HIGH : FLOATING;
}

static bool change(struct vcd *v, const char *bits, size_t width, const char *id)
{
	if (!*id)
		return input_error(v->c, "a value without an identifier");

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
	return true;
}

/* A value that is a word of its own; only vectors can carry a signal. */
static bool read_wide_value(struct vcd *v)
{
	bool vector = tolower((unsigned char)*v->token) == 'b';
	char bits[MAX_TOKEN];

	copy_text(bits, sizeof(bits), v->token + 1);
	if (vector && (!*bits || bits[strspn(bits, LEVELS)]))
		return input_error(v->c, "'%.40s' is not a binary vector", v->token);
	if (!next_token(v))
		return input_error(v->c, "a value without an identifier");
	return !vector || change(v, bits, strlen(bits), v->token);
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

static bool read_change(struct vcd *v)
{
	if (*v->token == '#')
		return read_time(v);
	if (names_analogue_channel(v))
		return skip_sigrok_line(v);
	if (strchr(LEVELS, *v->token))
		return change(v, v->token, 1, v->token + 1);
	if (strchr("bBrRsS", *v->token))
		return read_wide_value(v);
	if (is(v, "$comment"))
		return read_comment(v);
	if (is(v, "$dumpvars") || is(v, "$dumpall") || is(v, "$dumpon") || is(v, "$dumpoff") ||
	    is(v, "$end") || skip_sigrok_line(v))
		return true;
	return input_error(v->c, "'%.40s' is neither a time stamp nor a value", v->token);
}

/* A last word that no line end follows is likelier unfinished than wrong. */
static bool note_cut(struct vcd *v)
{
	size_t used = strlen(v->c->error);

	if (v->ticks && v->separator == EOF && isgraph(v->c->previous))
		snprintf(v->c->error + used, sizeof(v->c->error) - used,
			 "; is the file cut short?");
	return false;
}

bool read_vcd(struct capture *c)
{
	struct vcd v = { .c = c };

	while (next_token(&v))
		if (!(v.in_body ? read_change(&v) : read_declaration(&v)))
			return note_cut(&v);
	if (!v.in_body)
		return input_error(c, "the header has no $enddefinitions");
	return !*c->error;
}
