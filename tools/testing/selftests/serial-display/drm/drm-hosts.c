// SPDX-License-Identifier: GPL-2.0-only
/*
 * Other shapes of pipeline than pl111's, and other displays, under the test host.
 *
 * Modules: kms-host panel-lvds
 * Needs: every-kernel
 */
#include "kms/pipeline.h"

#define LIGHT	"get backlight_enable"

TEST_F(pipeline, a_host_with_its_own_connector_gets_modes_and_power)
{
	START("drm-own", "own-host", "dvs-1600", "");
	EXPECT_CONNECTOR("DPI");
	EXPECT_FORMATS(RGB888_1X24, RGB888_1X24);
	EXPECT_STREQ("640x400 of 1", kms_modes(&self->kms));
	EXPECT_STREQ("", kms_picture_properties(&self->kms));
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
	EXPECT_TRUE(check_write(&self->display, "contrast", "255", 0, "82 'AFF'"));

	ASSERT_EQ(0, port_unbind(&self->display.port));
	EXPECT_STREQ("640x400 of 1", kms_modes(&self->kms));
	ASSERT_EQ(0, display_bind(&self->display));
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
}

TEST_F(pipeline, so_does_a_host_that_attaches_too_late_for_properties)
{
	START("drm-late", "late-host", "dvs-1600", "");
	EXPECT_STREQ("640x400 of 1", kms_modes(&self->kms));
	EXPECT_STREQ("", kms_picture_properties(&self->kms));
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
}

/* The panel waits for our backlight, and the bridge for the panel. */
TEST_F(pipeline, a_panel_behind_the_bridge_gives_the_modes)
{
	START("drm-chain", "chain-host", "cpx2-173-sdi", "");
	EXPECT_STREQ("1024x600 of 1", kms_modes(&self->kms));
	EXPECT_CONNECTOR("LVDS");
	EXPECT_STREQ("brightness contrast input", kms_picture_properties(&self->kms));
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");

	kms_stop(&self->kms);
	ASSERT_EQ(0, kms_open(&self->kms, "chain-host"));
	EXPECT_STREQ("1024x600 of 1", kms_modes(&self->kms));
	EXPECT_EQ(0, kms_set(&self->kms, "brightness", 0));
	EXPECT_NE(NULL, emulator_await(&self->display.emu, "81 '4E'"));
	EXPECT_EQ(0, kms_commit(&self->kms, 0, "brightness", 100));
	EXPECT_NE(NULL, emulator_await(&self->display.emu, "81 'B2'"));
}

TEST_F(pipeline, a_stock_panel_uses_the_backlight_of_a_silent_display)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_prepare(display, "drm-stock", "dvs-1600",
				     QUICK "set backlight 9; set backlight_enable 0; power off"));
	ASSERT_EQ(0, display_bind(display));
	ASSERT_EQ(0, kms_open(&self->kms, "stock-host"));
	EXPECT_STREQ("800x480 of 1", kms_modes(&self->kms));
	EXPECT_EQ(0, kms_modeset(&self->kms));

	/* It asked for light, not for a level. */
	ASSERT_EQ(0, emulator_do(&display->emu, "power on"));
	EXPECT_PANEL(LIGHT, "1");
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
	EXPECT_EQ(0, emulator_number(&display->emu, "count backlight"));
}

TEST_F(pipeline, a_unit_on_a_bus_has_its_own_bridge)
{
	START("drm-bus", "unit-host", "hm-20t07", "units 3");
	EXPECT_STREQ("brightness contrast color_temperature", kms_picture_properties(&self->kms));
	EXPECT_EQ(0, kms_set(&self->kms, "contrast", 100));
	EXPECT_NE(NULL, emulator_await(&self->display.emu, "@3 82 'AFF'"));

	ASSERT_EQ(0, sysfs_write(self->display.backlight, "brightness", "40"));
	EXPECT_FOLLOWS_DPMS("get backlight", "0", "40");
}

/* Its range is not known until it is on. */
TEST_F(pipeline, a_level_for_a_projector_in_standby_is_scaled_when_it_starts)
{
	START("drm-projector", "projector-host", "nec-newer",
	      "set power_state standby; set warming_ms 100; range contrast 0 20");
	EXPECT_STREQ("brightness contrast saturation hue sharpness input",
		     kms_picture_properties(&self->kms));
	EXPECT_EQ(0, kms_set(&self->kms, "contrast", 76));

	ASSERT_EQ(0, sysfs_write(self->display.dir, "power_state", "on"));
	EXPECT_PANEL("get contrast", "15");
	EXPECT_TRUE(holds_for(SETTLE_MS, kms_get(&self->kms, "contrast") == 76));
	EXPECT_FOLLOWS_DPMS("get picture_mute", "1", "0");
}

TEST_F(pipeline, a_broken_timing_fails_the_probe)
{
	struct klog log;

	ASSERT_EQ(0, display_prepare(&self->display, "drm-bad-timing", NULL, NULL));
	ASSERT_EQ(0, klog_start(&log, self->display.port.serdev));
	EXPECT_EQ(-EINVAL, port_bind(&self->display.port));
	EXPECT_EQ(1, klog_count(&log, "panel-timing: "));
	EXPECT_FALSE(sysfs_exists("/sys/class/backlight", "drm-bad-timing"));
	klog_stop(&log);
}

TEST_HARNESS_MAIN
