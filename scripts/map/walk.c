// SPDX-License-Identifier: GPL-2.0-only
/* The "walk" command: lights each segment of a map, and says what it should be. */

#include "commands.h"
#include "session.h"
#include "walk.h"

static const char *step_name(const struct step *step, const struct grid *grid)
{
	return format("%s (D%u, %s)", step->text, step->d, pair_name(grid_pair(grid, step->d)));
}

/* Marks the steps that are @wrong, and returns how many were answered. */
static size_t take_steps(const struct display *display, const struct steps *steps, bool *wrong)
{
	void *mark = pool_mark();
	size_t at = 0;

	say("Press Enter if just that is lit, n if not; back and quit work too.");
	for (; at < steps->count; pool_release(mark)) {
		const struct step *step = &steps->step[at];
		const char *question = format("[%zu/%zu] %s?", at + 1, steps->count,
					      step_name(step, &display->grid));
		const char *reply = prompt(display, format("%u", step->d), question) ?: "quit";

		reply = lower(without(reply, " \t\r"));
		if (like(reply, "^(q|quit|exit)$"))
			break;
		if (like(reply, "^(y|yes|ok)?$")) {
			at++;
		} else if (like(reply, "^(n|no|nothing|wrong)$")) {
			wrong[at++] = true;
		} else if (like(reply, "^(b|back|u|undo)$")) {
			at -= at > 0;
			wrong[at] = false;
		} else {
			say("Answer with Enter, n, back or quit.");
		}
	}
	return at;
}

int run_walk(const struct request *request)
{
	const char *name = request->file, *text = plain_text(name, read_text(name));
	struct display *display;
	int status = EXIT_SUCCESS;
	struct steps steps;
	size_t answered;
	bool *wrong;

	if (starts_with(text, SESSION_MAGIC)) {
		session_claim(name);
		text = session_nodes(session_read(name, text), false);
	}
	display = find_display(request->display);
	require_glass(display);
	/* A map of another chip is refused before the display is touched. */
	list_steps(name, text, display);
	borrow_display(display);
	steps = list_steps(name, text, display);

	wrong = pool_alloc(steps.count, sizeof(*wrong));
	answered = take_steps(display, &steps, wrong);
	for (size_t i = 0; i < answered; i++) {
		if (wrong[i]) {
			printf("wrong: %s\n", step_name(&steps.step[i], &display->grid));
			status = EXIT_FAULT;
		}
	}
	flush_output(stdout);
	if (answered < steps.count)
		die("stopped after %zu of %zu", answered, steps.count);
	if (status == EXIT_SUCCESS)
		say("All %zu are right.", steps.count);
	return status;
}
