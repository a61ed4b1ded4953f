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
#define NO_UNIT		(-1)

/* The cells of one line. */
struct row {
	char text[MAX_LINE];
	size_t used;
	unsigned int count;	/* up to the last that is not empty; may exceed MAX_COLUMNS */
	const char *cell[MAX_COLUMNS];
};

struct csv {
	struct capture *c;
	struct row row;
	char delimiter;
	unsigned int num_columns;	/* up to the last that has a name */
	unsigned int time_column;
	int power;			/* of ten, from its unit to picoseconds, or NO_UNIT */
	enum level level[NUM_SIGNALS];
	bool has_rows;
};

/* Each cell and its NUL take no more room than the cell and its delimiter did in the line. */
static void take_cell(void *context, unsigned int line, unsigned int column, const char *text)
{
	struct row *row = context;
	size_t size = strlen(text) + 1;

	if (column < MAX_COLUMNS) {
		row->cell[column] = memcpy(row->text + row->used, text, size);
		row->used += size;
	}
	if (*text)
		row->count = column + 1;
}

/* @line is shorter than MAX_LINE. Returns false if a quotation is not closed. */
static bool split(struct row *row, const char *line, char delimiter)
{
	row->used = 0;
	row->count = 0;
	return split_csv(line, delimiter, take_cell, row);
}

/* Returns the power of ten that turns an "ms", a " [ms]" or a "_ms" into picoseconds. */
static int unit_power(const char *text)
{
	static const struct {
		const char *name;
		int power;
	} units[] = {
		{ "s", 12 }, { "sec", 12 }, { "second", 12 }, { "seconds", 12 }, { "ms", 9 },
		{ "us", 6 }, { "µs", 6 }, { "μs", 6 }, { "ns", 3 }, { "ps", 0 },
	};
	size_t length;

	text += strspn(text, " _[(");
	length = strcspn(text, " _])");
	if (text[length + strspn(text + length, " _])")])
		return NO_UNIT;
	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (strlen(units[i].name) == length && !strncasecmp(text, units[i].name, length))
			return units[i].power;
	return NO_UNIT;
}

/* A unit in brackets may be one that we do not know, which the first row then reports. */
static bool names_time(const char *name)
{
	if (strncasecmp(name, "time", strlen("time")) != 0)
		return false;
	name += strlen("time");
	name += strspn(name, " ");
	return !*name || *name == '[' || *name == '(' || unit_power(name) != NO_UNIT;
}

/* The delimiter is the one that leaves the time's name in a cell of its own. */
static bool parse_header(struct csv *v, const char *line)
{
	for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
		split(&v->row, line, *delimiter);
		/* With fewer cells than the time, CL and DI, it is a title such as "Time,12:30". */
		for (unsigned int i = 0; v->row.count >= 3 && i < v->row.count && i < MAX_COLUMNS;
		     i++) {
			const char *name = v->row.cell[i];

			if (!names_time(name))
				continue;
			v->power = unit_power(name + strlen("time"));
			v->delimiter = *delimiter;
			v->num_columns = v->row.count;
			v->time_column = i;
			return true;
		}
	}
	return false;
}

static void connect_columns(struct csv *v)
{
	if (v->num_columns > MAX_COLUMNS)
		refuse(v->c, "more than %d columns", MAX_COLUMNS);
	for (unsigned int i = 0; i < v->num_columns; i++)
		if (i != v->time_column && *v->row.cell[i])
			channel_offer(v->c, &(struct offer){ .name = v->row.cell[i], .column = i });
	channels_connect(v->c);
}

static const char *cell_at(const struct csv *v, unsigned int column)
{
	return column < v->row.count ? v->row.cell[column] : "";
}

/* The model's time starts at the first row. A cell's own unit goes before the column's. */
static __u64 read_time(struct csv *v, const char *cell)
{
	size_t sign = strncmp(cell, "−", strlen("−")) ? *cell == '-' : strlen("−");
	const char *number = cell + (sign ?: *cell == '+'), *end;
	struct model *m = v->c->model;
	long long value;
	__u64 size;
	int power;

	end = scan_decimal(number, 0, &size);
	if (end && *end == '-' && strchr(end, 'T'))
		refuse(v->c, "'%.40s' is a date; export without ISO 8601 time stamps", cell);
	if (end && !*end && v->power == NO_UNIT)
		refuse(v->c,
		       "the time '%.40s' has no known unit; call its column 'Time [s]', or ms, us or ns",
		       cell);
	power = end && *end ? unit_power(end) : v->power;
	if (power == NO_UNIT || !scan_decimal(number, power, &size) || size > LLONG_MAX)
		refuse(v->c, "'%.40s' is not a time within 106 days of 0", cell);
	value = sign ? -(long long)size : (long long)size;
	if (!v->has_rows)
		m->origin = value;
	if (value < m->origin || (__u64)value - m->origin < m->now.time)
		refuse(v->c, "time goes back to '%.40s'", cell);
	return (__u64)value - m->origin;
}

/* Saleae writes X where it has no data. A spreadsheet may turn 1 into 1.00. */
static enum level read_level(struct csv *v, const struct channel *channel)
{
	const char *cell = cell_at(v, channel->column);

	if (!strcasecmp(cell, "x"))
		return FLOATING;
	if (!*cell)
		refuse(v->c, "%s has no value; is the file cut short?", channel->name);
	if (!strchr("01", *cell) ||
	    (cell[1] && (!strchr(".,", cell[1]) || cell[2 + strspn(cell + 2, "0")])))
		refuse(v->c, "%s is '%.40s', not 0 or 1; export the digital channels",
		       channel->name, cell);
	return *cell == '1' ? HIGH : LOW;
}

static void read_levels(struct csv *v, const char *time_cell)
{
	__u64 time = read_time(v, time_cell);
	bool repeated = v->has_rows && time == v->c->model->now.time;

	capture_time(v->c, time);
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		enum level level;

		if (!v->c->channel[signal].rank)
			continue;
		level = read_level(v, &v->c->channel[signal]);
		if (v->has_rows && level == v->level[signal])
			continue;
		if (repeated)
			refuse(v->c, "two rows have the time '%.40s'; was it rounded?", time_cell);
		v->level[signal] = level;
		capture_value(v->c, signal, level);
	}
	v->has_rows = true;
}

/* A row of units may follow the header. */
static void read_row(struct csv *v)
{
	const char *time_cell = cell_at(v, v->time_column);

	/* A decimal comma that is not quoted would move every level by a column. */
	if (v->row.count > v->num_columns)
		refuse(v->c, "the row has %u cells, and the header %u", v->row.count,
		       v->num_columns);
	if (v->has_rows || unit_power(time_cell) == NO_UNIT)
		read_levels(v, time_cell);
	else if (v->power == NO_UNIT || v->power == unit_power(time_cell))
		v->power = unit_power(time_cell);
	else
		refuse(v->c, "the header gives the time another unit than '%.40s'", time_cell);
}

/*
 * A remark, or the fence around a table that was copied from Markdown. A row
 * that starts with a spreadsheet's "#VALUE!" or "####" is neither.
 */
static bool is_comment(const struct csv *v, const char *line)
{
	return !strncmp(line, "# ", 2) || (strspn(line, "#`") && v->row.count == 1);
}

/* Returns false, and reads nothing, if @header is not the header of such a table. */
bool read_csv(struct capture *c, const char *header)
{
	struct csv v = { .c = c };
	char line[MAX_LINE];

	if (!parse_header(&v, header))
		return false;
	c->sampled = true;
	connect_columns(&v);

	while (input_line(c, line, sizeof(line), false)) {
		bool closed = split(&v.row, line, v.delimiter);

		if (is_comment(&v, line))
			continue;
		if (!closed)
			refuse(c, "a quotation is not closed");
		if (v.row.count)
			read_row(&v);
	}
	return true;
}
