/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Tests that are a list of steps. Each SCENARIO() binds the driver on a port
 * with a new emulator, and takes the steps up to the first that fails.
 */
#ifndef LIB_SCENARIO_H
#define LIB_SCENARIO_H

#include "check.h"
#include "harness.h"

struct step {
	enum { STEP_END, STEP_TELL, STEP_WRITE, STEP_SHOWS, STEP_HOLDS, STEP_DIM, STEP_LACKS } kind;
	const char *subject;
	const char *text;
	int error;
	const char *pattern;
};

#define TELL(commands)			{ STEP_TELL, commands }
#define WRITE(file, text, pattern)	{ STEP_WRITE, file, text, 0, pattern }
#define FAILS(file, text, error)	{ STEP_WRITE, file, text, -(error) }
#define DIM(level)			{ STEP_DIM, "brightness", level }
/* These wait: for a file's text, for an answer of the emulator, and for a file to be gone. */
#define SHOWS(file, text)		{ STEP_SHOWS, file, text }
#define HOLDS(value, text)		{ STEP_HOLDS, "get " value, text }
#define COUNTS(counter, text)		{ STEP_HOLDS, "count " counter, text }
#define LACKS(file)			{ STEP_LACKS, file }
#define ONLINE				SHOWS("state", "online")

static bool take_step(struct display *display, const struct step *step)
{
	switch (step->kind) {
	case STEP_TELL:
		return !emulator_do(&display->emu, "%s", step->subject);
	case STEP_WRITE:
		return check_write(display, step->subject, step->text, step->error, step->pattern);
	case STEP_SHOWS:
		return check_comes_to(display, step->subject, step->text);
	case STEP_HOLDS:
		return check_comes_to_answer(display, step->subject, step->text);
	case STEP_DIM:
		return !sysfs_write(display->backlight, step->subject, step->text);
	default:
		return wait_until(!sysfs_exists(display->dir, step->subject));
	}
}

FIXTURE(scenario) {
	struct display display;
};

FIXTURE_VARIANT(scenario) {
	const char *port;
	const char *model;
	const char *setup;
	const struct step *steps;
};

#define SCENARIO(name, port, model, setup, ...) \
	FIXTURE_VARIANT_ADD(scenario, name) { \
		port, model, setup, (const struct step[]){ __VA_ARGS__, {} } \
	}

FIXTURE_SETUP(scenario)
{
	ASSERT_EQ(0, display_prepare(&self->display, variant->port, variant->model,
				     variant->setup));
}

FIXTURE_TEARDOWN(scenario)
{
	display_stop(&self->display);
}

TEST_F(scenario, holds)
{
	ASSERT_EQ(0, display_bind(&self->display));
	for (const struct step *step = variant->steps; step->kind; step++) {
		ASSERT_TRUE(take_step(&self->display, step))
			TH_LOG("step %td, on %s", step - variant->steps + 1, step->subject);
	}
}

#endif
