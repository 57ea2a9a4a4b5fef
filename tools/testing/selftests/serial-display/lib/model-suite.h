/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The tests that every model takes. A suite names its models with MODEL(), and
 * gives each a port called "model-NAME" in its .dtsi.
 */
#ifndef LIB_MODEL_SUITE_H
#define LIB_MODEL_SUITE_H

#include "harness.h"
#include "walk.h"

FIXTURE(model) {
	struct display display;
};

FIXTURE_VARIANT(model) {
	const struct manual *manual;
	const char *port;
};

#define MODEL(name) FIXTURE_VARIANT_ADD(model, name) { &manual_##name, "model-" #name }

/* Unpaced, to save time: the five-displays suite takes the same walks at the wire's speed. */
FIXTURE_SETUP(model)
{
	ASSERT_EQ(0, walk_start(&self->display, variant->port, variant->manual, "set pacing 0"));
}

FIXTURE_TEARDOWN(model)
{
	display_stop(&self->display);
}

TEST_F(model, files_and_queries)
{
	EXPECT_EQ(variant->manual->baud, port_near_baud(&self->display.port));
	EXPECT_TRUE(walk_files(&self->display, variant->manual));
	EXPECT_TRUE(walk_queries(&self->display, variant->manual));
	EXPECT_EQ(0, emulator_number(&self->display.emu, "count stored"));
}

TEST_F(model, levels)
{
	EXPECT_TRUE(walk_levels(&self->display, variant->manual));
}

TEST_F(model, choices_and_actions)
{
	EXPECT_TRUE(walk_choices(&self->display, variant->manual));
	EXPECT_TRUE(walk_actions(&self->display, variant->manual));
}

TEST_F(model, backlight_and_limits)
{
	EXPECT_TRUE(walk_backlight(&self->display, variant->manual));
	EXPECT_TRUE(walk_limits(&self->display, variant->manual));
}

#endif
