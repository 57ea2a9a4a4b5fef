// SPDX-License-Identifier: GPL-2.0-only
/*
 * Power sequencing under pl111, and every order in which it and the driver come and go.
 *
 * Guest: vexpress
 * Needs: uarts
 */
#include "kms/pipeline.h"

#define LIGHT	"get backlight_enable"

TEST_F(pipeline, the_panel_follows_dpms_and_keeps_its_level)
{
	const char *backlight = self->display.backlight;

	START("uart1", PL111, "dvs-1600", "set backlight 77");
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
	EXPECT_PANEL("get backlight", "77");

	/* A level written in the dark waits for the pipeline, as bl_power does. */
	ASSERT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_OFF));
	EXPECT_PANEL(LIGHT, "0");
	ASSERT_EQ(0, sysfs_write(backlight, "brightness", "16"));
	ASSERT_EQ(0, sysfs_write(backlight, "bl_power", "0"));
	EXPECT_TRUE(holds_for(SETTLE_MS, emulator_number(&self->display.emu, LIGHT) == 0));
	EXPECT_EQ(16, sysfs_int(backlight, "actual_brightness"));

	ASSERT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_ON));
	EXPECT_PANEL(LIGHT, "1");
	EXPECT_PANEL("get backlight", "16");
}

TEST_F(pipeline, the_host_probes_first)
{
	kms_select(&self->kms, PL111);
	ASSERT_EQ(0, display_prepare(&self->display, "uart1", "dvs-1600", QUICK));
	/* Unlike "bind", this leaves a deferred probe to be tried again. */
	ASSERT_EQ(0, sysfs_write("/sys/bus/amba", "drivers_probe", PL111));
	EXPECT_FALSE(kms_is_bound(&self->kms));

	ASSERT_EQ(0, display_bind(&self->display));
	ASSERT_TRUE(wait_until(kms_is_bound(&self->kms)));
	ASSERT_EQ(0, kms_open(&self->kms, PL111));
	EXPECT_EQ(0, kms_set(&self->kms, "contrast", 100));
	EXPECT_PANEL("get contrast", "255");
}

TEST_F(pipeline, the_host_unbinds_first_and_probes_last)
{
	START("uart1", PL111, "dvs-1600", "");
	kms_stop(&self->kms);
	EXPECT_PANEL(LIGHT, "0");
	EXPECT_EQ(0, sysfs_write(self->display.dir, "contrast", "255"));

	ASSERT_EQ(0, kms_open(&self->kms, PL111));
	ASSERT_EQ(0, kms_modeset(&self->kms));
	EXPECT_PANEL(LIGHT, "1");
	EXPECT_PROPERTY("contrast", 100);
}

TEST_F(pipeline, the_display_unbinds_first_and_returns)
{
	START("uart1", PL111, "dvs-1600", "");
	ASSERT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_OFF));
	EXPECT_PANEL(LIGHT, "0");
	ASSERT_EQ(0, port_unbind(&self->display.port));

	EXPECT_STREQ("800x600 of 1", kms_modes(&self->kms));
	EXPECT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_ON));
	EXPECT_EQ(-ENODEV, kms_set(&self->kms, "contrast", 0));

	ASSERT_EQ(0, emulator_do(&self->display.emu, "set contrast 255"));
	ASSERT_EQ(0, display_bind(&self->display));
	EXPECT_PANEL(LIGHT, "1");
	EXPECT_PROPERTY("contrast", 100);
	EXPECT_EQ(0, kms_set(&self->kms, "contrast", 0));
	EXPECT_PANEL("get contrast", "64");
}

TEST_HARNESS_MAIN
