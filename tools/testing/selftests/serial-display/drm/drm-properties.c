// SPDX-License-Identifier: GPL-2.0-only
/*
 * A DVS-1600's controls as properties of pl111's connector.
 *
 * Guest: vexpress
 * Needs: uarts
 */
#include "kms/pipeline.h"

#define START_PL111(setup)	START("uart1", PL111, "dvs-1600", setup)

#define SETTINGS "set black_level 51; set contrast 255; set color_temperature 5000; set input dvi1"

#define EXPECT_NOTHING_STORED_SINCE(before) \
	EXPECT_TRUE(holds_for(SETTLE_MS, \
			      emulator_number(&self->display.emu, "count stored") == (before)))

TEST_F(pipeline, shows_what_the_panel_holds_and_changes_nothing)
{
	START_PL111(SETTINGS);

	EXPECT_STREQ("card0-DPI-1", self->kms.connector_name);
	EXPECT_STREQ("800x600 of 1", kms_modes(&self->kms));
	EXPECT_STREQ("brightness contrast saturation hue sharpness color_temperature input",
		     kms_picture_properties(&self->kms));
	EXPECT_PROPERTY("brightness", 20);
	EXPECT_PROPERTY("contrast", 100);
	EXPECT_PROPERTY("color_temperature", kms_word(&self->kms, "color_temperature", "5000"));
	EXPECT_PROPERTY("input", kms_word(&self->kms, "input", "dvi1"));
	EXPECT_EQ(KMS_ABSENT, kms_word(&self->kms, "input", "hdmi1"));
	EXPECT_NOTHING_STORED_SINCE(0);
}

/* The ends of each range, as the manual gives them */
TEST_F(pipeline, sets_levels_atomically_and_by_the_legacy_call)
{
	static const struct { const char *name, *lowest, *highest; } levels[] = {
		{ "brightness", "81 '00'", "81 'FF'" },
		{ "contrast", "82 'A40'", "82 'AFF'" },
		{ "saturation", "83 '00'", "83 '7F'" },
		{ "hue", "84 '00'", "84 'FF'" },
		{ "sharpness", "8a '00'", "8a 'FF'" },
	};
	struct emulator *emu = &self->display.emu;

	START_PL111("set input composite1");

	for (size_t i = 0; i < ARRAY_SIZE(levels); i++) {
		EXPECT_EQ(0, kms_commit(&self->kms, 0, levels[i].name, 0));
		EXPECT_EQ(0, kms_get(&self->kms, levels[i].name));
		EXPECT_NE(NULL, emulator_await(emu, "%s", levels[i].lowest));

		EXPECT_EQ(0, kms_set(&self->kms, levels[i].name, 100));
		EXPECT_EQ(100, kms_get(&self->kms, levels[i].name));
		EXPECT_NE(NULL, emulator_await(emu, "%s", levels[i].highest));

		EXPECT_EQ(-EINVAL, kms_set(&self->kms, levels[i].name, 101));
	}

	/* The commits had no leave for a modeset, and the light never went out. */
	EXPECT_EQ(0, emulator_number(emu, "count backlight_enable"));
	EXPECT_EQ(0, emulator_number(emu, "count backlight"));
}

TEST_F(pipeline, sets_choices_and_takes_a_commit_that_does_not_block)
{
	START_PL111("");

	EXPECT_EQ(0, kms_set(&self->kms, "color_temperature",
			     kms_word(&self->kms, "color_temperature", "9300")));
	EXPECT_NE(NULL, emulator_await(&self->display.emu, "b3 '5'"));

	EXPECT_EQ(0, kms_commit(&self->kms, DRM_MODE_ATOMIC_NONBLOCK, "input",
				kms_word(&self->kms, "input", "svideo1")));
	EXPECT_NE(NULL, emulator_await(&self->display.emu, "98 'C1'"));

	/* A client may restore what it read before the panel had answered. */
	EXPECT_EQ(0, kms_set(&self->kms, "input", kms_word(&self->kms, "input", "unknown")));
	EXPECT_PROPERTY("input", kms_word(&self->kms, "input", "svideo1"));
	EXPECT_EQ(1, emulator_number(&self->display.emu, "count input"));
}

TEST_F(pipeline, shares_one_state_with_sysfs)
{
	const char *dir = self->display.dir;

	START_PL111("");

	ASSERT_EQ(0, sysfs_write(dir, "black_level", "204"));
	EXPECT_PROPERTY("brightness", 80);
	ASSERT_EQ(0, sysfs_write(dir, "color_temperature", "4200K"));
	EXPECT_PROPERTY("color_temperature", kms_word(&self->kms, "color_temperature", "4200"));

	/* At once, although the commit has not waited for the panel */
	ASSERT_EQ(0, emulator_do(&self->display.emu, "set latency_ms 60"));
	ASSERT_EQ(0, kms_set(&self->kms, "sharpness", 10));
	ASSERT_EQ(0, kms_set(&self->kms, "brightness", 40));
	ASSERT_EQ(0, kms_set(&self->kms, "sharpness", 20));
	EXPECT_EQ(51, sysfs_int(dir, "sharpness"));
	EXPECT_EQ(102, sysfs_int(dir, "black_level"));

	/* The later of two writes wins, and a step starts from the earlier. */
	ASSERT_EQ(0, kms_set(&self->kms, "brightness", 0));
	ASSERT_EQ(0, kms_set(&self->kms, "sharpness", 60));
	ASSERT_EQ(0, sysfs_write(dir, "sharpness", "up"));
	ASSERT_EQ(0, sysfs_write(dir, "black_level", "255"));
	EXPECT_TRUE(holds_for(SETTLE_MS,
			      emulator_number(&self->display.emu, "get black_level") == 255));
	EXPECT_PANEL("get sharpness", "154");
	EXPECT_PROPERTY("brightness", 100);
}

TEST_F(pipeline, an_unrelated_commit_puts_nothing_back)
{
	struct emulator *emu = &self->display.emu;

	START_PL111("");
	ASSERT_EQ(0, kms_set(&self->kms, "contrast", 0));
	ASSERT_EQ(0, kms_set(&self->kms, "brightness", 0));
	EXPECT_PANEL("get contrast", "64");
	EXPECT_PANEL("get black_level", "0");

	/* Through sysfs, to a level between two of the property's, and at the buttons */
	ASSERT_EQ(0, sysfs_write(self->display.dir, "black_level", "129"));
	ASSERT_EQ(0, emulator_do(emu, "set contrast 200"));

	ASSERT_EQ(0, kms_commit(&self->kms, 0, "sharpness", 0));
	EXPECT_PANEL("get sharpness", "0");
	EXPECT_FOLLOWS_DPMS("get backlight_enable", "0", "1");
	/* Nor does a client that repeats what it has read. */
	ASSERT_EQ(0, kms_commit(&self->kms, 0, "brightness", kms_get(&self->kms, "brightness")));

	EXPECT_TRUE(holds_for(SETTLE_MS, emulator_number(emu, "get black_level") == 129));
	EXPECT_EQ(200, emulator_number(emu, "get contrast"));
}

TEST_F(pipeline, a_test_or_a_failure_sends_nothing)
{
	START_PL111("set black_level 51");
	EXPECT_PROPERTY("brightness", 20);

	EXPECT_EQ(0, kms_commit(&self->kms, DRM_MODE_ATOMIC_TEST_ONLY, "brightness", 90));
	EXPECT_EQ(0, kms_commit(&self->kms, DRM_MODE_ATOMIC_TEST_ONLY, "sharpness", 90));
	EXPECT_EQ(-EINVAL, kms_commit_doomed(&self->kms, "brightness", 70));
	EXPECT_NOTHING_STORED_SINCE(0);

	/* Nor do they leave anything for the next commit. */
	EXPECT_EQ(0, kms_commit(&self->kms, 0, "contrast", 0));
	EXPECT_PANEL("get contrast", "64");
	EXPECT_NOTHING_STORED_SINCE(1);
	EXPECT_EQ(20, kms_get(&self->kms, "brightness"));
}

TEST_F(pipeline, a_commit_does_not_wait_for_a_panel_that_is_off)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_prepare(display, "uart1", "dvs-1600",
				     QUICK "set black_level 10; set sharpness 10; power off"));
	ASSERT_EQ(0, display_bind(display));
	ASSERT_EQ(0, kms_open(&self->kms, PL111));
	ASSERT_EQ(0, kms_modeset(&self->kms));

	/* It is a guess, so asking for the same is a request, and leaving it is none. */
	EXPECT_EQ(50, kms_get(&self->kms, "brightness"));
	EXPECT_EQ(kms_word(&self->kms, "input", "unknown"), kms_get(&self->kms, "input"));
	EXPECT_EQ(0, kms_commit(&self->kms, 0, "brightness", 50));
	EXPECT_EQ(0, kms_commit(&self->kms, 0, "contrast", 10));
	EXPECT_EQ(0, kms_commit(&self->kms, 0, "contrast", 100));
	EXPECT_EQ(100, kms_get(&self->kms, "contrast"));
	EXPECT_EQ(50, kms_get(&self->kms, "sharpness"));
	EXPECT_STREQ("offline", sysfs_text(display->dir, "state"));

	ASSERT_EQ(0, emulator_do(&display->emu, "power on"));
	EXPECT_PANEL("get black_level", "128");
	EXPECT_PANEL("get contrast", "255");
	EXPECT_PROPERTY("sharpness", 4);
	EXPECT_EQ(1, emulator_number(&display->emu, "count contrast"));
	EXPECT_EQ(0, emulator_number(&display->emu, "count sharpness"));
}

TEST_HARNESS_MAIN
