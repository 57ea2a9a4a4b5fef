// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight placed under another driver's connector.
 *
 * Modules: kms-host display-connector
 * Needs: every-kernel
 */
#include "kms/pipeline.h"

#define START_BOTH() do {								\
	ASSERT_EQ(0, display_start(&self->display, "drm-placed", "dvs-1600", QUICK));	\
	ASSERT_EQ(0, kms_open(&self->kms, "gpu"));					\
	kms_close(&self->kms);								\
} while (0)

static const char *parent(const struct display *display)
{
	static char target[PATH_MAX];
	char link[PATH_MAX];

	snprintf(link, sizeof(link), "%s/device", display->backlight);
	return realpath(link, target) ? strrchr(target, '/') + 1 : "nothing";
}

TEST_F(pipeline, the_backlight_moves_with_its_state)
{
	struct display *display = &self->display;
	int events = uevent_listen();

	START_BOTH();
	EXPECT_STREQ("none", sysfs_text(display->dir, "connector"));
	ASSERT_EQ(0, sysfs_write(display->backlight, "brightness", "16"));
	ASSERT_EQ(0, sysfs_write(display->backlight, "bl_power", "4"));
	EXPECT_PANEL("get backlight_enable", "0");
	EXPECT_PANEL("get backlight", "16");

	ASSERT_EQ(0, sysfs_write(display->dir, "connector", " DP-1\r\n"));
	EXPECT_STREQ("DP-1", sysfs_text(display->dir, "connector"));
	EXPECT_STREQ(self->kms.connector_name, parent(display));
	EXPECT_STREQ("raw", sysfs_text(display->backlight, "type"));
	EXPECT_EQ(16, sysfs_int(display->backlight, "brightness"));
	EXPECT_EQ(4, sysfs_int(display->backlight, "bl_power"));
	EXPECT_TRUE(uevent_seen(events, "remove", "backlight", display->name, NULL));
	EXPECT_TRUE(uevent_seen(events, "add", "backlight", display->name, NULL));

	/* udev writes it again on every change. */
	ASSERT_EQ(0, sysfs_write(display->dir, "connector", self->kms.connector_name));
	EXPECT_FALSE(uevent_seen(events, "remove", "backlight", display->name, NULL));
	EXPECT_TRUE(holds_for(SETTLE_MS, emulator_number(&display->emu, "count stored") == 2));

	ASSERT_EQ(0, sysfs_write(display->backlight, "bl_power", "0"));
	EXPECT_PANEL("get backlight_enable", "1");

	ASSERT_EQ(0, sysfs_write(display->dir, "connector", "none"));
	EXPECT_STREQ(display->port.serdev, parent(display));
	close(events);
}

TEST_F(pipeline, it_outlives_the_graphics_driver_while_in_use)
{
	struct display *display = &self->display;

	START_BOTH();
	ASSERT_EQ(0, sysfs_write(display->dir, "connector", "dp-1"));

	for (int level = 1; level <= 5; level++) {
		int held = sysfs_open(display->backlight, "brightness", O_WRONLY);

		/* One change comes from the panel while the backlight is on the move. */
		ASSERT_EQ(0, emulator_do(&display->emu, "set backlight %d", 100 + level));
		ASSERT_EQ(0, kms_unbind(&self->kms));
		EXPECT_STREQ(display->port.serdev, parent(display));
		EXPECT_EQ(-1, write(held, "1", 1));
		close(held);
		EXPECT_TRUE(wait_until(sysfs_int(display->backlight, "brightness") == 100 + level));

		ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", level));
		ASSERT_EQ(0, kms_bind(&self->kms));
		EXPECT_NE(NULL, strstr(parent(display), "-DP-1"));
		EXPECT_EQ(0, emulator_await_number(&display->emu, level, "get backlight"));
	}

	ASSERT_EQ(0, port_unbind(&display->port));
	EXPECT_FALSE(sysfs_exists(display->backlight, "."));
}

TEST_F(pipeline, only_the_name_of_a_connector_is_taken)
{
	static const char *const wrong[] = {
		"\n", "card0", "HDMI", "HDMI-A-", "-1", "../DP-1", "DP 1"
	};
	struct display *display = &self->display;

	START_BOTH();
	ASSERT_EQ(0, sysfs_write(display->dir, "connector", "HDMI-A-7"));
	EXPECT_STREQ(display->port.serdev, parent(display));

	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		EXPECT_EQ(-EINVAL, sysfs_write(display->dir, "connector", wrong[i]));
	EXPECT_STREQ("HDMI-A-7", sysfs_text(display->dir, "connector"));
}

TEST_HARNESS_MAIN
