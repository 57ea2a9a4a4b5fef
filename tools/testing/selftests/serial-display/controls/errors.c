// SPDX-License-Identifier: GPL-2.0-only
/* What success and each errno promise. The values suite has EINVAL. */
#include <signal.h>

#include "lib/harness.h"

#define STALE_MS 1000

FIXTURE(panel) {
	struct display display;
	struct emulator *emu;
	const char *dir;
};

FIXTURE_SETUP(panel)
{
	ASSERT_EQ(0, display_start(&self->display, "errors-panel", "41780", NULL));
	self->emu = &self->display.emu;
	self->dir = self->display.dir;
}

FIXTURE_TEARDOWN(panel)
{
	display_stop(&self->display);
}

TEST_F(panel, success_means_that_the_panel_has_answered)
{
	long replies = emulator_number(self->emu, "count replies");

	ASSERT_EQ(0, emulator_do(self->emu, "set latency_ms 150"));
	ASSERT_EQ(0, sysfs_write_int(self->dir, "sharpness", 12));
	EXPECT_EQ(12, emulator_number(self->emu, "get sharpness"));
	EXPECT_LT(replies, emulator_number(self->emu, "count replies"));
}

TEST_F(panel, a_read_is_at_most_a_second_stale)
{
	ASSERT_EQ(50, sysfs_int(self->dir, "contrast"));
	ASSERT_EQ(0, emulator_do(self->emu, "set contrast 61"));
	sleep_ms(STALE_MS + 20);
	EXPECT_EQ(61, sysfs_int(self->dir, "contrast"));
}

TEST_F(panel, a_waiting_writer_can_be_killed)
{
	long timeouts;
	pid_t writer;
	int status;

	/* An action has seconds to answer, so the writer is still waiting. */
	ASSERT_EQ(0, emulator_do(self->emu, "fault drop-reply on=c3"));
	writer = fork();
	ASSERT_LE(0, writer);
	if (!writer)
		_exit(-sysfs_write(self->dir, "auto_setup", "1"));
	ASSERT_NE(NULL, emulator_await(self->emu, "c3"));
	timeouts = display_counter(&self->display, "timeouts");
	ASSERT_EQ(0, kill(writer, SIGTERM));
	ASSERT_EQ(writer, waitpid(writer, &status, 0));
	EXPECT_TRUE(WIFSIGNALED(status));
	EXPECT_EQ(timeouts, display_counter(&self->display, "timeouts"));
}

TEST_F(panel, no_answer_is_etimedout)
{
	ASSERT_EQ(0, emulator_do(self->emu, "power off"));
	EXPECT_EQ(-ETIMEDOUT, sysfs_write_int(self->dir, "contrast", 10));
	sleep_ms(STALE_MS);
	EXPECT_STREQ("<ETIMEDOUT>", sysfs_text(self->dir, "contrast"));
}

TEST_F(panel, a_command_that_it_says_it_lacks_is_eopnotsupp)
{
	ASSERT_EQ(0, emulator_do(self->emu, "lack sharpness"));
	EXPECT_EQ(-EOPNOTSUPP, sysfs_write_int(self->dir, "sharpness", 10));
	EXPECT_LE(1, emulator_received(self->emu, "c4 '8A'"));
	EXPECT_STREQ("online", sysfs_text(self->dir, "state"));
}

TEST_F(panel, a_reported_failure_is_eio)
{
	ASSERT_EQ(0, emulator_do(self->emu, "fault fail on=c3"));
	EXPECT_EQ(-EIO, sysfs_write(self->dir, "auto_setup", "1"));
	EXPECT_EQ(1, emulator_received(self->emu, "c3"));
	EXPECT_EQ(0, sysfs_write(self->dir, "auto_setup", "1"));
}

TEST_F(panel, answers_that_stay_garbled_are_eio)
{
	/* Half of the value's two digits never comes. */
	ASSERT_EQ(0, emulator_do(self->emu, "fault cut value=1 rate=100 on=8a"));
	sleep_ms(STALE_MS);
	EXPECT_STREQ("<EIO>", sysfs_text(self->dir, "sharpness"));
	ASSERT_EQ(0, emulator_do(self->emu, "fault none"));
	EXPECT_EQ(50, sysfs_int(self->dir, "sharpness"));
}

/* A Digital View board cannot say "not now" or "cannot tell"; a projector can. */
FIXTURE(projector) {
	struct display display;
};

FIXTURE_SETUP(projector)
{
	ASSERT_EQ(0, display_start(&self->display, "errors-projector", "np-v260x", NULL));
}

FIXTURE_TEARDOWN(projector)
{
	display_stop(&self->display);
}

TEST_F(projector, standby_is_ebusy)
{
	ASSERT_EQ(0, emulator_do(&self->display.emu, "set power_state standby"));
	EXPECT_EQ(-EBUSY, sysfs_write_int(self->display.dir, "contrast", 10));
	EXPECT_NE(10, emulator_number(&self->display.emu, "get contrast"));
}

TEST_F(projector, a_level_that_it_cannot_report_is_enodata_until_written)
{
	EXPECT_STREQ("<ENODATA>", sysfs_text(self->display.dir, "contrast"));
	ASSERT_EQ(0, sysfs_write_int(self->display.dir, "contrast", 10));
	EXPECT_EQ(10, emulator_number(&self->display.emu, "get contrast"));
	EXPECT_STREQ("10", sysfs_text(self->display.dir, "contrast"));
}

TEST_HARNESS_MAIN
