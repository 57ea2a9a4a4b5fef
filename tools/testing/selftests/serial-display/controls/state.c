// SPDX-License-Identifier: GPL-2.0-only
/*
 * Binding to a silent display, the state file, and polling.
 *
 * Needs: every-kernel
 */
#include <fcntl.h>
#include <poll.h>

#include "lib/harness.h"

FIXTURE(silent) {
	struct display display;
};

FIXTURE_SETUP(silent)
{
	ASSERT_EQ(0, display_prepare(&self->display, "state-panel", "41780",
				     "set backlight 33; power off"));
	ASSERT_EQ(0, display_bind(&self->display));
}

FIXTURE_TEARDOWN(silent)
{
	display_stop(&self->display);
}

TEST_F(silent, has_its_devices_and_files_from_the_start)
{
	const struct display *display = &self->display;

	EXPECT_STREQ("offline", sysfs_text(display->dir, "state"));
	EXPECT_EQ(100, sysfs_int(display->backlight, "max_brightness"));
	EXPECT_LT(0, sysfs_int(display->backlight, "actual_brightness"));
	EXPECT_STREQ("digitalview,41780", sysfs_text(display->dir, "model"));
	EXPECT_STREQ("[0 1 100]", sysfs_text(display->dir, "volume_available"));
	EXPECT_TRUE(sysfs_exists(display->dir, "volume"));
	EXPECT_TRUE(sysfs_exists(display->dir, "factory_reset"));
	EXPECT_STREQ("<ENODATA>", sysfs_text(display->dir, "product_id"));
	EXPECT_EQ(5000, sysfs_int(display->dir, "poll_interval_ms"));
}

TEST_F(silent, is_adopted_once_it_answers)
{
	struct display *display = &self->display;

	ASSERT_NE(NULL, emulator_await(&display->emu, "c1 '1'"));
	ASSERT_EQ(0, emulator_do(&display->emu, "power on"));
	ASSERT_EQ(0, display_wait_state(display, "online"));
	EXPECT_STREQ("41780", sysfs_text(display->dir, "product_id"));
	EXPECT_EQ(33, sysfs_int(display->backlight, "brightness"));
	EXPECT_EQ(0, emulator_received(&display->emu, "e0 .. .."));
}

TEST_F(silent, gets_a_level_that_was_written_meanwhile)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", 7));
	ASSERT_EQ(0, emulator_do(&display->emu, "power on"));
	EXPECT_EQ(0, emulator_await_number(&display->emu, 7, "get backlight"));
	EXPECT_EQ(7, sysfs_int(display->backlight, "brightness"));
}

FIXTURE(online) {
	struct display display;
};

FIXTURE_SETUP(online)
{
	ASSERT_EQ(0, display_start(&self->display, "state-panel", "41780", NULL));
}

FIXTURE_TEARDOWN(online)
{
	display_stop(&self->display);
}

/* sysfs wants a read before each poll, and signals a change as POLLPRI. */
static bool reads_as(int fd, const char *expected)
{
	char text[16] = {};

	return pread(fd, text, sizeof(text) - 1, 0) > 0 && !strcmp(text, expected);
}

TEST_F(online, state_wakes_poll_and_sends_a_uevent_each_way)
{
	struct display *display = &self->display;
	struct pollfd state = { sysfs_open(display->dir, "state", O_RDONLY), POLLPRI, 0 };
	int uevents = uevent_listen();

	ASSERT_LE(0, uevents);
	ASSERT_EQ(0, sysfs_write_int(display->dir, "poll_interval_ms", 100));
	/* The notice of coming online may still be on its way. */
	ASSERT_TRUE(wait_until(reads_as(state.fd, "online\n") && poll(&state, 1, 500) == 0));

	ASSERT_EQ(0, emulator_do(&display->emu, "power off"));
	ASSERT_EQ(1, poll(&state, 1, WAIT_DEADLINE_MS));
	EXPECT_TRUE(reads_as(state.fd, "offline\n"));
	EXPECT_TRUE(wait_until(uevent_seen(uevents, "change", "serial-display", display->name,
					   "SERIAL_DISPLAY_STATE=offline")));

	ASSERT_TRUE(reads_as(state.fd, "offline\n"));
	ASSERT_EQ(0, emulator_do(&display->emu, "power on"));
	ASSERT_EQ(1, poll(&state, 1, WAIT_DEADLINE_MS));
	EXPECT_TRUE(reads_as(state.fd, "online\n"));
	EXPECT_TRUE(wait_until(uevent_seen(uevents, "change", "serial-display", display->name,
					   "SERIAL_DISPLAY_STATE=online")));
	close(uevents);
	close(state.fd);
}

TEST_F(online, polls_once_an_interval_and_not_at_all_at_0)
{
	struct display *display = &self->display;
	long long start;
	long requests;

	/* An hour's wait must not have to run out first. */
	ASSERT_EQ(0, sysfs_write_int(display->dir, "poll_interval_ms", 3600000));
	requests = display_counter(display, "requests");
	start = now_ms();
	ASSERT_EQ(0, sysfs_write_int(display->dir, "poll_interval_ms", 200));
	EXPECT_EQ(200, sysfs_int(display->dir, "poll_interval_ms"));
	ASSERT_TRUE(wait_up_to(20000, display_counter(display, "requests") >= requests + 8));
	EXPECT_LE(7 * 200, now_ms() - start);

	ASSERT_EQ(0, sysfs_write_int(display->dir, "poll_interval_ms", 0));
	/* One poll may have been under way. */
	requests = display_counter(display, "requests") + 1;
	EXPECT_TRUE(holds_for(2000, display_counter(display, "requests") <= requests));
	EXPECT_EQ(0, emulator_number(&display->emu, "count stored"));
}

TEST_F(online, refuses_an_interval_out_of_range)
{
	const char *dir = self->display.dir;

	EXPECT_EQ(0, sysfs_write(dir, "poll_interval_ms", " 050\r\n"));
	EXPECT_EQ(-EINVAL, sysfs_write(dir, "poll_interval_ms", "49"));
	EXPECT_EQ(-EINVAL, sysfs_write(dir, "poll_interval_ms", "3600001"));
	EXPECT_EQ(-EINVAL, sysfs_write(dir, "poll_interval_ms", "-1"));
	EXPECT_EQ(-EINVAL, sysfs_write(dir, "poll_interval_ms", "soon"));
	EXPECT_EQ(50, sysfs_int(dir, "poll_interval_ms"));
}

TEST_HARNESS_MAIN
