// SPDX-License-Identifier: GPL-2.0-only
/* Turns the model's state into a picture for the drawings and the state line. */

#include <assert.h>
#include <stdarg.h>
#include <string.h>

#include "output.h"

/* Until P is loaded, only the ports that the tree gives a user are worth showing. */
static bool shows_port(const struct model *m, unsigned int n)
{
	if (model_control(m, C_P) == UNDEFINED)
		return *m->board->port_user[n];
	return m->view.port[n].mode != PORT_SEGMENT;
}

static __printf(2, 3) void append(char *text, const char *format, ...)
{
	size_t used = strlen(text);
	va_list args;

	va_start(args, format);
	vsnprintf(text + used, TEXT_SIZE - used, format, args);
	va_end(args);
}

/*
 * The text lasts until the next call. The datasheets round a third decimal of 5
 * down: 234.375 Hz is 234.37.
 */
const char *picture_hz(__u64 mhz)
{
	static char text[TEXT_SIZE];
	__u64 hundredths = (mhz + 4) / 10;

	snprintf(text, sizeof(text), "%llu.%02llu", hundredths / 100, hundredths % 100);
	return mhz ? text : "?";
}

const char *picture_ratio(unsigned int denominator)
{
	static const char *const names[MAX_DUTY + 1] = {
		"?", "static", "1/2", "1/3", "1/4", "1/5", "1/6", "1/7", "1/8", "1/9", "1/10",
	};

	return names[denominator];
}

static void write_title(char *text, const struct model *m)
{
	const struct view *view = &m->view;

	snprintf(text, TEXT_SIZE, "%s%s%s", m->board->label, *m->board->label ? " · " : "",
		 m->board->chip->name);
	if (!view->configured)
		return;
	append(text, " · %s%s", picture_ratio(view->duty), view->duty > 1 ? " duty" : "");
	if (view->bias > 1)
		append(text, " · %s bias", picture_ratio(view->bias));
	if (view->frame_mhz)
		append(text, " · %s Hz", picture_hz(view->frame_mhz));
}

static void cross_off(struct picture *rest, const struct pair *pairs, size_t count)
{
	for (size_t i = 0; i < count; i++)
		picture_set(rest, pairs[i], SEGMENT_DARK);
}

/* Lit segments that the tree does not describe would otherwise go unseen. */
static void note_strays(char *text, const struct model *m, struct picture rest)
{
	const struct glass *glass = &m->board->glass;
	const char *lead = *text ? "; also lit:" : "also lit:";

	for (unsigned int i = 0; i < glass->num_fields; i++) {
		for (unsigned int j = 0; j < glass->field[i].num_digits; j++) {
			const struct digit *digit = &glass->field[i].digit[j];

			cross_off(&rest, digit->stroke, digit->num_strokes);
			cross_off(&rest, &digit->point, 1);
			cross_off(&rest, &digit->comma, 1);
			cross_off(&rest, digit->colon, 2);
			for (unsigned int k = 0; k < digit->num_extras; k++)
				cross_off(&rest, &digit->extra[k].pair, 1);
		}
	}
	for (unsigned int i = 0; i < glass->num_icons; i++)
		cross_off(&rest, glass->icon[i].pair, glass->icon[i].num_pairs);

	for (unsigned int d = 1; d <= m->view.layout->num_d; d++) {
		if (!picture_lit(&rest, chip_pair(m->board->chip, m->view.duty, d)))
			continue;
		append(text, "%s D%u", lead, d);
		lead = "";
	}
}

static void write_note(struct picture *picture, const struct model *m)
{
	char *text = picture->note;
	unsigned int why = diagnose(m);
	const char *lead = m->view.any_lit ? "" : length_is_uncharted(m) ? "unknown: " : "dark: ";

	for (enum diagnosis cause = 0; cause < NUM_DIAGNOSES; cause++)
		if (why & BIT(cause))
			append(text, "%s%s", *text ? ", " : lead, causes[cause].name);
	if (!glass_is_empty(&m->board->glass))
		note_strays(text, m, *picture);
}

static void add_lamp(struct picture *picture, const struct model *m, unsigned int n)
{
	struct lamp *lamp = &picture->lamp[picture->num_lamps++];
	const struct port *port = &m->view.port[n];

	static_assert(MAX_PORTS <= MAX_LAMPS, "each port needs a lamp");
	lamp->port = n + 1;
	lamp->user = m->board->port_user[n];
	if (port->mode == PORT_PWM) {
		lamp->brightness = port->value * LAMP_STEPS / PWM_STEPS;
		append(lamp->state, "%.4g %% at %s Hz", 100.0 * port->value / PWM_STEPS,
		       picture_hz(m->view.pwm_mhz));
	} else if (port->mode == PORT_CLOCK) {
		lamp->brightness = LAMP_STEPS / 2;
		append(lamp->state, "clock / %u", port->value);
	} else if (port->mode == PORT_HIGH) {
		lamp->brightness = LAMP_STEPS;
		append(lamp->state, "high");
	} else {
		append(lamp->state, port->mode == PORT_LOW ? "low" : "undefined");
	}
}

/* The picture lasts until the next call. An empty @caption gives the usual title. */
const struct picture *take_picture(const struct model *m, const char *caption)
{
	static struct picture picture;
	const struct view *view = &m->view;

	picture = (struct picture){
		.glass = &m->board->glass,
		.duty = view->duty,
		.last_pin = chip_pair(m->board->chip, view->duty, view->layout->num_d).pin,
	};
	for (unsigned int d = 1; d <= view->layout->num_d; d++)
		picture_set(&picture, chip_pair(m->board->chip, view->duty, d),
			    view->lit[d] ? SEGMENT_LIT : SEGMENT_DARK);
	for (unsigned int n = 0; n < MAX_PORTS; n++)
		if (shows_port(m, n))
			add_lamp(&picture, m, n);
	if (*caption)
		copy_text(picture.title, sizeof(picture.title), caption);
	else
		write_title(picture.title, m);
	write_note(&picture, m);
	return &picture;
}
