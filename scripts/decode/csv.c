// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the table of transitions that Saleae's and Kingst's programs export,
 * also after a spreadsheet has saved it again:
 *
 *	Time [s],Channel 0,Channel 1,Channel 2
 *	-0.000002000,0,1,0
 */

#include <limits.h>
#include <string.h>
#include <strings.h>

#include "capture.h"

#define MAX_COLUMNS	256
#define DELIMITERS	",;\t|"

struct row {
	char text[MAX_LINE];
	unsigned int count;
	const char *cell[MAX_COLUMNS];
};

struct csv {
	struct capture *c;
	struct row row;
	char delimiter;
	unsigned int num_columns;	/* up to the last that has a name */
	unsigned int time_column;
	int power;			/* of ten, from the time's unit to picoseconds */
	int column[NUM_SIGNALS];
	enum level level[NUM_SIGNALS];
	bool has_rows;
};

/* Returns the next cell without its quotes and outer spaces. @rest is NULL after the last. */
static const char *next_cell(char **rest, char delimiter)
{
	char *from = *rest + strspn(*rest, " "), *cell = from, *to = from;
	bool quoted = *from == '"';

	for (from += quoted; *from && (quoted || *from != delimiter); from++) {
		if (quoted && *from == '"' && from[1] != '"') {
			quoted = false;
			continue;
		}
		from += quoted && *from == '"';
		*to++ = *from;
	}
	*rest = *from ? from + 1 : NULL;
	while (to > cell && strchr(" \t", to[-1]))
		to--;
	*to = '\0';
	return cell + strspn(cell, " \t");
}

/* Empty cells at the end do not count. The count may be more than MAX_COLUMNS. */
static void split(struct row *row, char delimiter)
{
	char *rest = row->text;

	row->count = 0;
	for (unsigned int i = 0; rest; i++) {
		const char *cell = next_cell(&rest, delimiter);

		if (i < MAX_COLUMNS)
			row->cell[i] = cell;
		if (*cell)
			row->count = i + 1;
	}
}

/* Returns the power of ten that turns a "Time [ms]" or a "time(s)" into picoseconds, or -1. */
static int time_power(const char *name)
{
	static const struct {
		const char *name;
		int power;
	} units[] = {
		{ "s", 12 }, { "ms", 9 }, { "us", 6 }, { "µs", 6 }, { "μs", 6 }, { "ns", 3 },
	};
	size_t length;

	if (strncasecmp(name, "time", strlen("time")) != 0)
		return -1;
	name += strlen("time");
	name += strspn(name, " _[(");
	length = strcspn(name, " _])");
	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (strlen(units[i].name) == length && !strncasecmp(name, units[i].name, length))
			return name[length + strspn(name + length, " _])")] ? -1 : units[i].power;
	return -1;
}

/* The delimiter is the one that leaves the time's name in a cell of its own. */
static bool parse_header(struct csv *v, const char *line)
{
	for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
		snprintf(v->row.text, sizeof(v->row.text), "%s", line);
		split(&v->row, *delimiter);
		for (unsigned int i = 0; i < v->row.count && i < MAX_COLUMNS; i++) {
			v->power = time_power(v->row.cell[i]);
			if (v->power < 0 || v->row.count == 1)
				continue;
			v->delimiter = *delimiter;
			v->num_columns = v->row.count;
			v->time_column = i;
			return true;
		}
	}
	return false;
}

bool is_csv_header(const char *line)
{
	struct csv v;

	return parse_header(&v, line);
}

static bool connect_columns(struct csv *v)
{
	if (v->num_columns > MAX_COLUMNS)
		return input_error(v->c, "more than %d columns", MAX_COLUMNS);
	for (unsigned int i = 0; i < v->num_columns; i++)
		if (i != v->time_column && *v->row.cell[i])
			channel_offer_column(v->c, v->row.cell[i], i);
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		v->column[signal] = channel_column(v->c, signal);
	return channels_connect(v->c);
}

static const char *cell_at(const struct csv *v, unsigned int column)
{
	return column < v->row.count ? v->row.cell[column] : "";
}

/* The model's time starts at the first row. */
static bool read_time(struct csv *v, __u64 *time)
{
	const char *cell = cell_at(v, v->time_column), *end;
	struct model *m = v->c->model;
	size_t sign = strncmp(cell, "−", strlen("−")) ? *cell == '-' : strlen("−");
	long long value;
	__u64 size;

	end = scan_decimal(cell + (sign ?: *cell == '+'), v->power, &size);
	if (end && *end == '-' && strchr(end, 'T'))
		return input_error(v->c, "'%.40s' is a date; export without ISO 8601 time stamps",
				   cell);
	if (!end || *end || size > LLONG_MAX)
		return input_error(v->c, "'%.40s' is not a time within 106 days of 0", cell);
	value = sign ? -(long long)size : (long long)size;
	if (!v->has_rows)
		m->origin = value;
	*time = (__u64)value - m->origin;
	if (value < m->origin || *time < m->now.time)
		return input_error(v->c, "time goes back to '%.40s'", cell);
	return true;
}

/* Saleae writes X where it has no data. A spreadsheet may turn 1 into 1.00. */
static bool read_level(struct csv *v, enum signal_id signal, enum level *level)
{
	const char *cell = cell_at(v, v->column[signal]);

	*level = *cell == '1' ? HIGH : *cell == '0' ? LOW : FLOATING;
	if (*level == FLOATING ? !strcasecmp(cell, "x") :
	    !cell[1] || (strchr(".,", cell[1]) && !cell[2 + strspn(cell + 2, "0")]))
		return true;
	if (!*cell)
		return input_error(v->c, "%s has no value; is the file cut short?",
				   v->c->channel[signal].name);
	return input_error(v->c, "%s is '%.40s', not 0 or 1; export the digital channels",
			   v->c->channel[signal].name, cell);
}

static bool read_row(struct csv *v)
{
	bool repeated;
	__u64 time = 0;

	/* A decimal comma that is not quoted would move every level by a column. */
	if (v->row.count > v->num_columns)
		return input_error(v->c, "the row has %u cells, and the header %u", v->row.count,
				   v->num_columns);
	if (!read_time(v, &time))
		return false;
	repeated = v->has_rows && time == v->c->model->now.time;
	capture_time(v->c, time);

	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		enum level level;

		if (v->column[signal] < 0)
			continue;
		if (!read_level(v, signal, &level))
			return false;
		if (v->has_rows && level == v->level[signal])
			continue;
		if (repeated)
			return input_error(v->c, "two rows have the time '%.40s'; was it rounded?",
					   cell_at(v, v->time_column));
		v->level[signal] = level;
		capture_value(v->c, signal, level);
	}
	v->has_rows = true;
	return true;
}

bool read_csv(struct capture *c, const char *header)
{
	struct csv v = { .c = c };
	size_t needed;

	c->sampled = true;
	if (!parse_header(&v, header) || !connect_columns(&v))
		return false;

	while ((needed = input_line(c, v.row.text, sizeof(v.row.text)))) {
		if (needed > sizeof(v.row.text))
			return input_error(c, "a line of more than %d bytes", MAX_LINE - 1);
		/* A comment, or the fence around a table that was copied from Markdown. */
		if (*v.row.text == '#' || *v.row.text == '`')
			continue;
		split(&v.row, v.delimiter);
		if (v.row.count && !read_row(&v))
			return false;
	}
	return !*c->error;
}
