// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stock panel driver that holds the display's backlight.
 *
 * Modules: kms-host panel-lvds slow-reader
 */
#include "kms/pipeline.h"
#include "lib/rig.h"

#define LIGHT	"get backlight_enable"
#define READER	"/sys/module/slow_reader/parameters"

TEST_F(pipeline, enabling_asks_for_no_level_while_the_level_is_being_read)
{
	struct display *display = &self->display;
	pid_t reader;

	ASSERT_EQ(0, system("modprobe slow-reader"));
	ASSERT_EQ(0, display_prepare(display, "drm-read", "dvs-1600",
				     QUICK "set backlight 9; set backlight_enable 0; power off"));
	ASSERT_EQ(0, display_bind(display));
	ASSERT_EQ(0, kms_open(&self->kms, "drm-read-host"));

	reader = fork();
	if (!reader)
		_exit(-sysfs_write(READER, "backlight", display->name));
	EXPECT_TRUE(wait_until(sysfs_is("/sys/kernel/debug/slow-reader", "holding", "Y")));
	EXPECT_EQ(0, kms_modeset(&self->kms));
	ASSERT_TRUE(kill_and_reap(reader));

	ASSERT_EQ(0, emulator_do(&display->emu, "power on"));
	EXPECT_PANEL(LIGHT, "1");
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
	EXPECT_EQ(0, emulator_number(&display->emu, "count backlight"));
	EXPECT_EQ(9, sysfs_int(display->backlight, "actual_brightness"));
}

/* Moving the backlight means registering another, which the panel would not know of. */
TEST_F(pipeline, its_backlight_is_not_moved_under_a_connector)
{
	struct display *display = &self->display;
	struct klog log;

	START("drm-held", "drm-held-host", "dvs-1600", "");
	ASSERT_EQ(0, klog_start(&log, display->name));
	EXPECT_EQ(-EBUSY, sysfs_write(display->dir, "connector", self->kms.connector_name));
	EXPECT_EQ(1, klog_count(&log, "connector"));
	klog_stop(&log);

	EXPECT_STREQ("none", sysfs_text(display->dir, "connector"));
	EXPECT_EQ(0, sysfs_write(display->dir, "connector", "none"));
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
}

TEST_HARNESS_MAIN
