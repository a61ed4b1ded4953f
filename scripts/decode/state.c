// SPDX-License-Identifier: GPL-2.0-only
/* The output of --state. */

#include "output.h"

#define CONTRAST_STEP	5	/* percent */

static void print_faults(FILE *out, const struct model *m)
{
	unsigned long long count = 0;
	unsigned int why = diagnose(m);

	for (enum violation rule = 0; rule < NUM_VIOLATIONS; rule++)
		count += m->violations[rule];
	fprintf(out, " violations=%llu violated=", count);
	for (enum violation rule = 0; rule < NUM_VIOLATIONS; rule++)
		if (m->violated & BIT(rule))
			fprintf(out, "%s%s", rules[rule].name, m->violated >> rule > 1 ? "," : "");
	fputs(" why=", out);
	for (enum diagnosis cause = 0; cause < NUM_DIAGNOSES; cause++)
		if (why & BIT(cause))
			fprintf(out, "%s%s", causes[cause].name, why >> cause > 1 ? "," : "");
}

static void print_value(FILE *out, const char *key, long long value)
{
	if (value == UNDEFINED)
		fprintf(out, " %s=?", key);
	else
		fprintf(out, " %s=%lld", key, value);
}

static void print_ns(FILE *out, const char *key, __u64 time)
{
	print_value(out, key, time == NEVER ? UNDEFINED : (long long)(time / NS));
}

static void print_inputs(FILE *out, const struct model *m)
{
	const char *clock = m->pin[SIG_OSC] ? "on" : "off";
	bool vlcd = m->pin[m->captured[SIG_VLCD] ? SIG_VLCD : SIG_VDD];

	fprintf(out, " power=%s vlcd=%s clock=%s inh=%d", m->pin[SIG_VDD] ? "on" : "off",
		vlcd ? "on" : "off", m->captured[SIG_OSC] || m->board->has_clock ? clock : "none",
		!m->pin[SIG_INH]);
	if (m->board->chip->has_res)
		print_value(out, "res", !m->pin[SIG_RES]);
}

static void print_segments(FILE *out, const struct model *m)
{
	unsigned int last = m->view.layout->num_d;
	const char *separator = "";
	bool undefined[MAX_D + 1];

	for (unsigned int d = 1; d <= last; d++)
		undefined[d] = !m->core.loaded[d];
	print_ranges(out, " ram=", m->core.ram, last);
	print_ranges(out, " undefined=", undefined, last);
	print_ranges(out, " lit=", m->view.lit, last);

	fputs(" pins=", out);
	for (unsigned int d = 1; d <= last; d++) {
		struct pair pair = chip_pair(m->board->chip, m->view.duty, d);

		if (!m->view.lit[d])
			continue;
		fprintf(out, "%s%u.%u", separator, pair.pin, pair.com);
		separator = ",";
	}
}

static void print_controls(FILE *out, const struct model *m)
{
	int ct = model_control(m, C_CT);

	fprintf(out, " duty=%s bias=%s frame_hz=%s",
		picture_ratio(model_control(m, C_DT) == UNDEFINED ? 0 : m->view.duty),
		picture_ratio(m->view.bias), picture_hz(m->view.frame_mhz));
	print_value(out, "contrast", ct == UNDEFINED ? UNDEFINED : 100 - CONTRAST_STEP * ct);

	for (enum control control = C_P; control < NUM_CONTROLS; control++)
		if (model_has(m, control))
			print_value(out, control_names[control], model_control(m, control));
}

static void print_ports(FILE *out, const struct model *m)
{
	static const char *const modes[] = {
		[PORT_SEGMENT] = "segment",
		[PORT_UNDEFINED] = "?",
		[PORT_LOW] = "low",
		[PORT_HIGH] = "high",
		[PORT_PWM] = "pwm:",
		[PORT_CLOCK] = "clock/",
	};

	for (unsigned int n = 0; n < m->board->num_ports; n++) {
		const struct port *port = &m->view.port[n];

		fprintf(out, " p%u=%s", n + 1, modes[port->mode]);
		if (port->mode == PORT_PWM)
			fprintf(out, "%u/%d@%s", port->value, PWM_STEPS,
				picture_hz(m->view.pwm_mhz));
		if (port->mode == PORT_CLOCK)
			fprintf(out, "%u", port->value);
	}
}

void print_keys(FILE *out, const struct keys *keys)
{
	if (keys->known)
		print_ranges(out, " kd=", keys->kd, NUM_KEYS);
	else
		print_value(out, "kd", UNDEFINED);
	print_value(out, "sa", keys->known ? keys->sa : UNDEFINED);
}

static void print_scanner(FILE *out, const struct model *m)
{
	if (m->board->key_address == UNDEFINED)
		return;
	print_ranges(out, " scan=", m->view.scanned, KEY_ROWS);
	print_keys(out, &m->keys);
}

static void print_digit(FILE *out, const struct picture *picture, const struct digit *digit)
{
	static const char *const strokes[MAX_STROKES] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
	};
	struct glyph glyph = picture_glyph(picture, digit);
	unsigned int lit = glyph.lit[0] | glyph.lit[1];
	bool colon = lit & BIT(PART_UPPER_DOT) && lit & BIT(PART_LOWER_DOT);

	for (unsigned int i = 0; i < digit->num_strokes; i++)
		if (lit & BIT(i))
			fprintf(out, "%.*s%s", digit->num_strokes == MAX_STROKES ? 2 : 1,
				strokes[i], glyph.in_part & BIT(i) ? "%" : "");
	if (lit & BIT(PART_POINT))
		fputc('.', out);
	if (lit & BIT(PART_COMMA))
		fputc('/', out);
	if (colon)
		fputc(':', out);
	if (!colon && !(lit & ~(BIT(PART_UPPER_DOT) | BIT(PART_LOWER_DOT))))
		fputc('-', out);
}

/* A bar or spinner adds its level. Segments that make no level are given one by one. */
static void print_icon(FILE *out, const struct picture *picture, const struct icon *icon)
{
	int level = picture_level(picture, icon);

	print_word(out, icon->name, ".:/@+-");
	if (level == NO_LEVEL) {
		fputs("#b", out);
		for (unsigned int i = 0; i < icon->num_pairs; i++)
			fputc('0' + picture_lit(picture, icon->pair[i]), out);
	} else if (icon->style != ICON_PLAIN) {
		fprintf(out, "#%d", level);
	}
}

static void print_glass(FILE *out, const struct picture *picture)
{
	const struct glass *glass = picture->glass;
	const char *separator = "";

	for (unsigned int i = 0; i < glass->num_fields; i++) {
		fputc(' ', out);
		print_word(out, glass->field[i].name, "");
		fputc('=', out);
		for (unsigned int j = 0; j < glass->field[i].num_digits; j++) {
			fputs(j ? "," : "", out);
			print_digit(out, picture, &glass->field[i].digit[j]);
		}
	}

	fputs(" icons=", out);
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		if (!picture_level(picture, &glass->icon[i]))
			continue;
		fputs(separator, out);
		print_icon(out, picture, &glass->icon[i]);
		separator = ",";
	}
}

void print_state(FILE *out, const struct model *m, const char *mark)
{
	fputs("mark=", out);
	print_word(out, mark, ".,:/@+-");
	fprintf(out, " chip=%s", m->board->chip->name);
	fprintf(out, " time_ns=%lld", (long long)(m->now.time / NS) + m->origin / (long long)NS);
	fprintf(out, " edges=%llu transfers=%llu ignored=%llu reads=%llu foreign=%llu", m->edges,
		m->transfers, m->ignored, m->reads, m->foreign);
	print_faults(out, m);
	print_inputs(out, m);
	print_segments(out, m);
	print_controls(out, m);
	print_ports(out, m);
	print_scanner(out, m);
	print_ns(out, "update_ns", m->update_time);
	print_ns(out, "period_ns", m->period);
	print_ns(out, "discharge_ns", m->discharge_time);
	print_glass(out, take_picture(m, ""));
	fputc('\n', out);
}
