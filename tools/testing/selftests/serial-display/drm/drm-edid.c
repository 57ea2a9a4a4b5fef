// SPDX-License-Identifier: GPL-2.0-only
/*
 * Modes from the EDID on QEMU's I2C bus, whose first is 1280x800.
 *
 * Guest: vexpress
 * Modules: empty-i2c kms-host lvds-codec fixed
 * Needs: whole-guest
 */
#include "kms/pipeline.h"

#define EXPECT_EDID() do {							\
	EXPECT_EQ(0, strncmp(kms_modes(&self->kms), "1280x800 of ", 12));	\
	EXPECT_LT(0, kms_get(&self->kms, "EDID"));				\
} while (0)

TEST_F(pipeline, the_edid_comes_before_the_timing)
{
	START("drm-edid", "edid-host", "dvs-1600", "");
	EXPECT_EDID();
}

TEST_F(pipeline, a_host_with_its_own_connector_gets_it_too)
{
	START("drm-edid-own", "edid-own-host", "dvs-1600", "");
	EXPECT_EDID();
}

TEST_F(pipeline, so_does_a_source_that_takes_only_a_panel)
{
	START("drm-edid-panel", "edid-panel-host", "dvs-1600", "");
	EXPECT_EDID();
}

TEST_F(pipeline, the_next_bridge_may_read_it)
{
	START("drm-edid-next", "edid-next-host", "dvs-1600", "");
	EXPECT_EDID();
	EXPECT_CONNECTOR("VGA");
	EXPECT_EQ(0, kms_set(&self->kms, "contrast", 100));
	EXPECT_PANEL("get contrast", "255");
}

TEST_F(pipeline, the_timing_stands_in_when_nothing_answers)
{
	START("drm-edid-mute", "edid-mute-host", "dvs-1600", "");
	EXPECT_STREQ("320x200 of 1", kms_modes(&self->kms));
}

TEST_HARNESS_MAIN
