// SPDX-License-Identifier: GPL-2.0-only
/* Every control of each Samsung, LG, NEC MultiSync and Philips model, and of an unknown one. */
#include "lib/walk.h"
#include "steps.h"

enum { FILES = 1, QUERIES = 2, LIMITS = 4, LEVELS = 8, BACKLIGHT = 16, CHOICES = 32, ACTIONS = 64 };

#define READING		(FILES | LIMITS | QUERIES)
#define SETTING		(LEVELS | BACKLIGHT)
#define CHOOSING	(CHOICES | ACTIONS)

static void walk(struct rig *rig, const struct trial *trial)
{
	const struct manual *manual = trial->data;
	struct display *display = &rig->display;
	long parts = trial->number;

	TELL("model %s; set pacing 0; set warming_ms 0; set cooling_ms 0; %s", manual->model,
	     manual->setup ?: "");
	CONNECT();
	MUST_EQ(manual->baud, port_near_baud(&display->port));
	/* NEC's sensors are chosen with a set. */
	MUST_EQ(SENT("'E0278' *"), ASK("count changes"));

	MUST(!(parts & FILES) || walk_files(display, manual));
	MUST(!(parts & QUERIES) || walk_queries(display, manual));
	MUST(!(parts & LIMITS) || walk_limits(display, manual));
	MUST_OK(ASK("count stored"));

	MUST(!(parts & LEVELS) || walk_levels(display, manual));
	MUST(!(parts & BACKLIGHT) || walk_backlight(display, manual));
	MUST(!(parts & CHOICES) || walk_choices(display, manual));
	MUST(!(parts & ACTIONS) || walk_actions(display, manual));
	MUST_OK(ASK("count junk"));
}

#define WALK(name, what, family, parts, on) \
	{ #name "." what, FOR(family), walk, .data = &manual_##name, .number = parts, .port = on }

#define NAMED(name, family, port) \
	WALK(name, "reads", family, READING, port), \
	WALK(name, "writes", family, SETTING | CHOOSING, port)

static const struct trial trials[] = {
	NAMED(me651, MULTISYNC, "walk-me651"),
	NAMED(x841uhd, MULTISYNC, NULL),
	NAMED(dm55e, MDC, "walk-dm55e"),
	NAMED(qm55b, MDC, NULL),
	NAMED(75uh5f, LG, NULL),
	NAMED(70ul3e, LG, "walk-70ul3e"),
	NAMED(bdl3550q, SICP, NULL),

	WALK(mdc_family, "reads", MDC, FILES | QUERIES, "walk-"),
	WALK(mdc_family, "writes", MDC, SETTING | CHOOSING, "walk-"),
	WALK(lg_family, "reads", LG, FILES | QUERIES, "walk-"),
	WALK(lg_family, "writes", LG, SETTING | ACTIONS, "walk-"),
	WALK(multisync_family, "reads", MULTISYNC, FILES | QUERIES, "walk-"),
	WALK(multisync_family, "writes", MULTISYNC, SETTING | ACTIONS, "walk-"),
	WALK(sicp_family, "reads", SICP, FILES | QUERIES, "walk-"),
	WALK(sicp_family, "writes", SICP, SETTING | CHOOSING, "walk-"),
};

TRIALS_MAIN(trials)
