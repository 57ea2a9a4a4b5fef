// SPDX-License-Identifier: GPL-2.0-only
/* Settings that fall between the words for them, and changes that are not yet stored. */
#include "lib/check.h"
#include "lib/harness.h"

FIXTURE(between) {
	struct display display;
};

FIXTURE_SETUP(between)
{
}

FIXTURE_TEARDOWN(between)
{
	display_stop(&self->display);
}

/* The switch reads 1, and writing 1 changes the display once. */
static bool completes(struct display *display, const char *file)
{
	long stored = emulator_number(&display->emu, "count stored");

	return check_read(display, file, "1") && check_write(display, file, "1", 0, NULL) &&
	       check_held(display, file, "1") && check_write(display, file, "1", 0, NULL) &&
	       emulator_number(&display->emu, "count stored") == stored + 1;
}

TEST_F(between, partial_lock_is_completed)
{
	ASSERT_EQ(0, display_start(&self->display, "between-sicp", "bdl3550q",
				   "set osd_lock but-power"));
	EXPECT_TRUE(completes(&self->display, "osd_lock"));
}

TEST_F(between, partial_blanking_is_completed)
{
	ASSERT_EQ(0, display_start(&self->display, "between-lg", "70ul3e",
				   "set picture_mute video"));
	EXPECT_TRUE(completes(&self->display, "picture_mute"));
}

TEST_F(between, setting_without_a_value_has_its_file)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "between-mdc", "mdc-unknown", "set color_tone off"));
	EXPECT_TRUE(check_read(display, "color_tone", "<ENODATA>"));
	EXPECT_TRUE(check_write(display, "color_tone", "0", 0, NULL));
	/* Samsung counts from the cool end. */
	EXPECT_TRUE(check_held(display, "color_tone", "4"));

	/* What was written must not pass for what it holds. */
	ASSERT_EQ(0, emulator_do(&display->emu, "set color_tone off"));
	EXPECT_TRUE(check_comes_to(display, "color_tone", "<ENODATA>"));
}

TEST_F(between, old_dialect_lists_only_its_own_words)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "between-old", "sicp-1.87", NULL));
	EXPECT_TRUE(check_read(display, "input_available",
			       "composite1 component1 dp1 vga1 dvi1 hdmi1 hdmi2"));
}

TEST_F(between, change_is_saved_before_standby)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "between-me651", "me651", NULL));
	EXPECT_TRUE(check_write(display, "contrast", "70", 0, NULL));
	EXPECT_TRUE(check_write(display, "power_state", "standby", 0, "'A0C'"));
	EXPECT_TRUE(check_held(display, "unsaved", "0"));
}

TEST_HARNESS_MAIN
