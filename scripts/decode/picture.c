// SPDX-License-Identifier: GPL-2.0-only
/* What the state line and both drawings have to say alike. */

#include <stdarg.h>
#include <string.h>

#include "output.h"

static void add_part(struct glyph *glyph, const struct model *m, enum digit_part part,
		     struct pair pair)
{
	if (pair.pin)
		glyph->present |= BIT(part);
	if (view_lit(m, pair))
		glyph->lit |= BIT(part);
}

struct glyph picture_glyph(const struct model *m, const struct digit *digit)
{
	struct glyph glyph = {};

	for (unsigned int i = 0; i < digit->num_strokes; i++)
		add_part(&glyph, m, i, digit->stroke[i]);
	if (digit->num_strokes < MAX_STROKES)
		add_part(&glyph, m, PART_G2, digit->stroke[PART_G1]);
	add_part(&glyph, m, PART_POINT, digit->point);
	add_part(&glyph, m, PART_UPPER_DOT, digit->colon[0]);
	add_part(&glyph, m, PART_LOWER_DOT, digit->colon[1]);
	return glyph;
}

static bool same_pair(struct pair a, struct pair b)
{
	return a.pin && a.pin == b.pin && a.com == b.com;
}

/* As picture_glyph(), but a dot that is both point and colon appears once, as the point. */
struct glyph picture_dots_once(const struct model *m, const struct digit *digit)
{
	struct glyph glyph = picture_glyph(m, digit);
	unsigned int both = BIT(PART_UPPER_DOT) | BIT(PART_LOWER_DOT);

	for (unsigned int i = 0; i < 2; i++) {
		if (!same_pair(digit->colon[i], digit->point))
			continue;
		glyph.present &= ~both;
		glyph.lit &= ~both;
		add_part(&glyph, m, PART_UPPER_DOT, digit->colon[!i]);
	}
	return glyph;
}

bool picture_is_wide(const struct text_field *field)
{
	for (unsigned int i = 0; i < field->num_digits; i++)
		if (field->digit[i].num_strokes == MAX_STROKES)
			return true;
	return false;
}

bool picture_has_glass(const struct model *m)
{
	return m->board->glass.num_fields || m->board->glass.num_icons;
}

unsigned int picture_last_pin(const struct model *m)
{
	return chip_pair(m->board->chip, m->view.duty, m->view.layout->num_d).pin;
}

/* Until P is loaded, only the ports that the tree gives a user are worth showing. */
bool picture_shows_port(const struct model *m, unsigned int n)
{
	if (model_field(m, F_P) == UNDEFINED)
		return *m->board->port_user[n];
	return m->view.port[n].mode != PORT_SEGMENT;
}

/* From 0 to PWM_STEPS. */
unsigned int picture_brightness(const struct port *port)
{
	switch (port->mode) {
	case PORT_HIGH:
		return PWM_STEPS;
	case PORT_PWM:
		return port->value < PWM_STEPS ? port->value : PWM_STEPS;
	case PORT_CLOCK:
		return PWM_STEPS / 2;
	default:
		return 0;
	}
}

/* What follows "digits-". */
const char *picture_field_name(const struct text_field *field)
{
	const char *dash = strchr(field->name, '-');

	return dash ? dash + 1 : "";
}

static __printf(2, 3) void append(char *text, const char *format, ...)
{
	size_t used = strlen(text);
	va_list args;

	va_start(args, format);
	vsnprintf(text + used, TEXT_SIZE - used, format, args);
	va_end(args);
}

/* The datasheets round a third decimal of 5 down: 234.375 Hz is 234.37. */
void picture_hz(char *text, __u64 mhz)
{
	__u64 hundredths = (mhz + 4) / 10;

	if (mhz)
		snprintf(text, TEXT_SIZE, "%llu.%02llu", hundredths / 100, hundredths % 100);
	else
		snprintf(text, TEXT_SIZE, "?");
}

const char *picture_ratio(unsigned int denominator)
{
	static const char *const names[] = { "?", "static", "1/2", "1/3", "1/4" };

	return names[denominator];
}

void picture_port(char *text, const struct model *m, unsigned int n)
{
	const struct port *port = &m->view.port[n];
	char hz[TEXT_SIZE];

	*text = '\0';
	picture_hz(hz, m->view.pwm_mhz);
	if (port->mode == PORT_PWM)
		append(text, "%.4g %% at %s Hz", 100.0 * port->value / PWM_STEPS, hz);
	else if (port->mode == PORT_CLOCK)
		append(text, "clock / %u", port->value);
	else
		append(text, "%s", port->mode == PORT_HIGH ? "high" :
				   port->mode == PORT_LOW ? "low" : "undefined");
}

void picture_title(char *text, const struct model *m)
{
	const struct view *view = &m->view;
	char hz[TEXT_SIZE];

	snprintf(text, TEXT_SIZE, "%s%s%s", m->board->label, *m->board->label ? " · " : "",
		 m->board->chip->name);
	if (!view->configured)
		return;
	append(text, " · %s%s", picture_ratio(view->duty), view->duty > 1 ? " duty" : "");
	if (view->bias > 1)
		append(text, " · %s bias", picture_ratio(view->bias));
	picture_hz(hz, view->frame_mhz);
	if (view->frame_mhz)
		append(text, " · %s Hz", hz);
}

static void cross_off(bool *lit, const struct model *m, const struct pair *pairs, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (view_lit(m, pairs[i]))
			lit[chip_d(m->board->chip, m->view.duty, pairs[i])] = false;
}

/* Lit segments that the tree does not describe would otherwise go unseen. */
static void note_strays(char *text, const struct model *m)
{
	const struct glass *glass = &m->board->glass;
	const char *lead = *text ? "; also lit:" : "also lit:";
	bool lit[MAX_D + 1];

	memcpy(lit, m->view.lit, sizeof(lit));
	for (unsigned int i = 0; i < glass->num_fields; i++) {
		for (unsigned int j = 0; j < glass->field[i].num_digits; j++) {
			const struct digit *digit = &glass->field[i].digit[j];

			cross_off(lit, m, digit->stroke, digit->num_strokes);
			cross_off(lit, m, &digit->point, 1);
			cross_off(lit, m, digit->colon, 2);
		}
	}
	for (unsigned int i = 0; i < glass->num_icons; i++)
		cross_off(lit, m, &glass->icon[i].pair, 1);

	for (unsigned int d = 1; d <= m->view.layout->num_d; d++) {
		if (!lit[d])
			continue;
		append(text, "%s D%u", lead, d);
		lead = "";
	}
}

void picture_note(char *text, const struct model *m)
{
	unsigned int causes = diagnose(m);

	*text = '\0';
	for (enum diagnosis cause = 0; cause < NUM_DIAGNOSES; cause++)
		if (causes & BIT(cause))
			append(text, "%s%s", *text ? ", " : m->view.any_lit ? "" : "dark: ",
			       diagnosis_names[cause]);
	if (picture_has_glass(m))
		note_strays(text, m);
}
