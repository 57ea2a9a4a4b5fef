// SPDX-License-Identifier: GPL-2.0-only
/*
 * The counters and the raw command in debugfs, and the tracepoints.
 *
 * Needs: every-kernel
 */
#include "lib/harness.h"

FIXTURE(panel) {
	struct display display;
};

FIXTURE_SETUP(panel)
{
	ASSERT_EQ(0, display_start(&self->display, "diagnosis-panel", "41780", NULL));
}

FIXTURE_TEARDOWN(panel)
{
	display_stop(&self->display);
	trace_stop();
}

TEST_F(panel, counters_agree_with_the_emulator)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, sysfs_write_int(display->dir, "contrast", 10));
	EXPECT_LT(0, display_counter(display, "replies"));
	EXPECT_EQ(emulator_number(&display->emu, "count requests"),
		  display_counter(display, "requests"));
	EXPECT_LE(display_counter(display, "replies"),
		  emulator_number(&display->emu, "count replies"));
	EXPECT_EQ(0, display_counter(display, "corrupt_frames"));
	EXPECT_EQ(0, display_counter(display, "foreign_frames"));
	EXPECT_EQ(0, display_counter(display, "oversized_frames"));
}

TEST_F(panel, counters_show_noise_timeouts_and_retries)
{
	struct display *display = &self->display;
	long noise = display_counter(display, "noise_bytes");
	long timeouts = display_counter(display, "timeouts");
	long retries = display_counter(display, "retries");

	ASSERT_EQ(0, emulator_do(&display->emu, "send 0102030405"));
	EXPECT_TRUE(wait_until(display_counter(display, "noise_bytes") == noise + 5));

	ASSERT_EQ(0, emulator_do(&display->emu, "fault drop-request on=8a30"));
	ASSERT_EQ(0, sysfs_write_int(display->dir, "sharpness", 10));
	EXPECT_LT(timeouts, display_counter(display, "timeouts"));
	EXPECT_LT(retries, display_counter(display, "retries"));
}

/* The 41780's minimum backlight, EE 5C, has no file. */
TEST_F(panel, raw_sends_a_command_that_the_driver_lacks)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, sysfs_write(display->debugfs, "raw", "ee 5c 3f\n"));
	EXPECT_EQ(1, emulator_received(&display->emu, "ee 5c '?'"));
	EXPECT_STREQ("ee 5c 3f 31 39", sysfs_text(display->debugfs, "raw"));
}

TEST_F(panel, raw_leaves_no_stale_value_behind)
{
	struct display *display = &self->display;

	ASSERT_EQ(50, sysfs_int(display->dir, "black_level"));
	ASSERT_EQ(0, sysfs_write(display->debugfs, "raw", "81 31 30"));
	EXPECT_EQ(16, sysfs_int(display->dir, "black_level"));
}

TEST_F(panel, raw_refuses_what_is_not_hex_and_reports_silence)
{
	struct display *display = &self->display;
	long requests = display_counter(display, "requests");
	char too_long[1001] = {};

	memset(too_long, '8', sizeof(too_long) - 1);
	EXPECT_EQ(-EINVAL, sysfs_write(display->debugfs, "raw", "\n"));
	EXPECT_EQ(-EINVAL, sysfs_write(display->debugfs, "raw", "81 3"));
	EXPECT_EQ(-EINVAL, sysfs_write(display->debugfs, "raw", "81 ??"));
	EXPECT_EQ(-EINVAL, sysfs_write(display->debugfs, "raw", too_long));
	EXPECT_EQ(requests, display_counter(display, "requests"));

	ASSERT_EQ(0, emulator_do(&display->emu, "power off"));
	EXPECT_EQ(-ETIMEDOUT, sysfs_write(display->debugfs, "raw", "81 3f"));
	EXPECT_STREQ("", sysfs_text(display->debugfs, "raw"));
}

TEST_F(panel, tracepoints_show_request_reply_and_timeout)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, trace_start("serial_display", "name == \"diagnosis-panel\""));

	ASSERT_EQ(0, sysfs_write_int(display->dir, "black_level", 16));
	EXPECT_LT(0, trace_count("sdisp_request: diagnosis-panel: 81 31 30"));
	EXPECT_LT(0, trace_count("sdisp_reply: diagnosis-panel: error=0 value=16 "));
	EXPECT_EQ(0, trace_count("sdisp_timeout: diagnosis-panel: 81 31 31"));

	ASSERT_EQ(0, emulator_do(&display->emu, "fault drop-request on=813131"));
	ASSERT_EQ(0, sysfs_write_int(display->dir, "black_level", 17));
	EXPECT_LT(0, trace_count("sdisp_timeout: diagnosis-panel: 81 31 31"));
}

/* The emulator answers only a frame whose header, length and checksums are right. */
FIXTURE(framed) {
	struct display display;
};

FIXTURE_VARIANT(framed) {
	const char *port;
	const char *model;
	const char *typed;
	const char *command;
	const char *in_answer;
};

FIXTURE_VARIANT_ADD(framed, scom) {
	"diagnosis-scom", "hm-20t07", "4d 43 43 81 3f", "81 '?'", "4d 43 43",
};

FIXTURE_VARIANT_ADD(framed, nec) {
	"diagnosis-nec", "np-v260x", "00 88", "00 88", "20 88",
};

FIXTURE_SETUP(framed)
{
	ASSERT_EQ(0, display_start(&self->display, variant->port, variant->model, NULL));
}

FIXTURE_TEARDOWN(framed)
{
	display_stop(&self->display);
}

TEST_F(framed, raw_adds_the_framing)
{
	struct display *display = &self->display;

	emulator_mark(&display->emu);
	ASSERT_EQ(0, sysfs_write(display->debugfs, "raw", variant->typed));
	EXPECT_LE(1, emulator_received(&display->emu, "%s", variant->command));
	EXPECT_NE(NULL, strstr(sysfs_text(display->debugfs, "raw"), variant->in_answer));
}

TEST_HARNESS_MAIN
