// SPDX-License-Identifier: GPL-2.0-only
/*
 * The video input: its format, and a source that takes only a panel.
 *
 * Modules: kms-host lvds-codec fixed panel-lvds
 * Needs: every-kernel
 */
#include "kms/pipeline.h"

#define LIGHT	"get backlight_enable"

/* What a codec asks of the host is its own affair, and differs between kernels. */
#define EXPECT_PANEL_FORMAT(name) \
	EXPECT_EQ(MEDIA_BUS_FMT_##name, strtol(sysfs_text(self->kms.dir, "bus_formats"), NULL, 16))

TEST_F(pipeline, an_lvds_encoder_gets_modes_and_power)
{
	START("drm-encoder", "encoder-host", "dvs-1600", "");
	EXPECT_STREQ("640x400 of 1", kms_modes(&self->kms));
	EXPECT_CONNECTOR("LVDS");
	EXPECT_PANEL_FORMAT(RGB888_1X7X4_SPWG);
	EXPECT_STREQ("", kms_picture_properties(&self->kms));
	EXPECT_FOLLOWS_DPMS(LIGHT, "0", "1");
}

TEST_F(pipeline, its_picture_outlasts_the_binding_of_the_display)
{
	START("drm-jeida", "jeida-host", "dvs-1600", "");
	EXPECT_PANEL_FORMAT(RGB666_1X7X3_SPWG);
	ASSERT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_OFF));
	EXPECT_PANEL(LIGHT, "0");
	ASSERT_EQ(0, port_unbind(&self->display.port));

	EXPECT_STREQ("640x400 of 1", kms_modes(&self->kms));
	EXPECT_EQ(0, kms_set(&self->kms, "DPMS", DRM_MODE_DPMS_ON));
	ASSERT_EQ(0, display_bind(&self->display));
	EXPECT_PANEL(LIGHT, "1");

	/* The panel is there to be found again. */
	kms_stop(&self->kms);
	EXPECT_PANEL(LIGHT, "0");
	ASSERT_EQ(0, sysfs_write(CODEC_DRIVER, "unbind", "jeida-host-codec"));
	ASSERT_EQ(0, sysfs_write(CODEC_DRIVER, "bind", "jeida-host-codec"));
	ASSERT_EQ(0, kms_open(&self->kms, "jeida-host"));
	ASSERT_EQ(0, kms_modeset(&self->kms));
	EXPECT_PANEL(LIGHT, "1");
}

TEST_F(pipeline, a_unit_on_a_bus_is_a_panel_behind_an_lvds_decoder)
{
	START("drm-decoder", "decoder-host", "hm-20t07", "units 3");
	EXPECT_CONNECTOR("DPI");
	EXPECT_PANEL_FORMAT(RGB565_1X16);
	ASSERT_EQ(0, sysfs_write(self->display.backlight, "brightness", "40"));
	EXPECT_FOLLOWS_DPMS("get backlight", "0", "40");
}

TEST_F(pipeline, a_data_mapping_makes_it_lvds_and_keeps_the_properties)
{
	START("drm-mapping", "mapping-host", "dvs-1600", "");
	EXPECT_CONNECTOR("LVDS");
	EXPECT_FORMATS(RGB888_1X7X4_JEIDA, RGB888_1X7X4_JEIDA);
	EXPECT_EQ(0, kms_set(&self->kms, "contrast", 100));
	EXPECT_PANEL("get contrast", "255");
}

TEST_F(pipeline, a_bus_width_gives_the_parallel_format)
{
	START("drm-width", "width-host", "dvs-1600", "");
	EXPECT_CONNECTOR("DPI");
	EXPECT_FORMATS(RGB666_1X18, RGB666_1X18);
}

TEST_F(pipeline, the_input_keeps_its_format_whatever_panel_follows)
{
	START("drm-convert", "convert-host", "dvs-1600", "");
	EXPECT_FORMATS(RGB888_1X7X4_SPWG, RGB888_1X7X4_JEIDA);
}

static bool is_refused(struct display *display, const char *port, const char *message)
{
	struct klog log;
	bool refused;

	if (display_prepare(display, port, NULL, NULL) || klog_start(&log, display->port.serdev))
		return false;
	refused = port_bind(&display->port) == -EINVAL && klog_count(&log, message) == 1;
	klog_stop(&log);
	return refused;
}

TEST_F(pipeline, an_unknown_mapping_fails_the_probe)
{
	EXPECT_TRUE(is_refused(&self->display, "drm-bad-mapping", "data-mapping: not "));
}

TEST_F(pipeline, an_unknown_width_fails_the_probe)
{
	EXPECT_TRUE(is_refused(&self->display, "drm-bad-width", "bus-width: not "));
}

TEST_HARNESS_MAIN
