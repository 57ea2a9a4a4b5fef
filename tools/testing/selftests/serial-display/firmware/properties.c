// SPDX-License-Identifier: GPL-2.0-only
/*
 * Names, and each optional property of the firmware's description.
 *
 * Needs: every-kernel
 */
#include "lib/harness.h"

FIXTURE(node) {
	struct display display;
};

FIXTURE_SETUP(node)
{
}

FIXTURE_TEARDOWN(node)
{
	display_stop(&self->display);
}

static bool is_registered(const char *name)
{
	return sysfs_exists("/sys/class/backlight", name) &&
	       sysfs_exists("/sys/class/serial-display", name);
}

static int bind_silent(struct display *display, const char *port)
{
	return display_prepare(display, port, NULL, NULL) ?: display_bind(display);
}

TEST_F(node, without_properties_is_named_after_its_uart)
{
	ASSERT_EQ(0, bind_silent(&self->display, "properties-none"));
	EXPECT_TRUE(is_registered("display-properties-none"));
	EXPECT_EQ(2400, port_near_baud(&self->display.port));

	ASSERT_EQ(0, port_unbind(&self->display.port));
	EXPECT_FALSE(sysfs_exists(self->display.dir, "."));
	EXPECT_EQ(0, port_near_baud(&self->display.port));
	ASSERT_EQ(0, port_bind(&self->display.port));
	EXPECT_TRUE(is_registered("display-properties-none"));
}

TEST_F(node, may_be_called_anything)
{
	ASSERT_EQ(0, bind_silent(&self->display, "properties-node-name"));
	EXPECT_TRUE(is_registered("display-properties-node-name"));
}

TEST_F(node, label_is_the_name)
{
	ASSERT_EQ(0, bind_silent(&self->display, "properties-label"));
	EXPECT_TRUE(is_registered("Chart table, port side"));
}

TEST_F(node, label_may_have_63_characters)
{
	ASSERT_EQ(0, bind_silent(&self->display, "properties-long-label"));
	EXPECT_EQ(63, strlen(self->display.name));
	EXPECT_TRUE(is_registered(self->display.name));
}

TEST_F(node, a_unit_of_a_bus_is_named_with_its_address)
{
	ASSERT_EQ(0, bind_silent(&self->display, "properties-bus"));
	EXPECT_TRUE(is_registered("display-properties-bus-3"));
	EXPECT_TRUE(is_registered("properties-unit"));
	EXPECT_FALSE(is_registered("display-properties-bus"));
}

/* The cable garbles every byte unless both ends agree. */
TEST_F(node, current_speed_sets_the_baud_rate)
{
	ASSERT_EQ(0, display_start(&self->display, "properties-speed", "dvs-1600",
				   "set baud 19200"));
	EXPECT_EQ(19200, port_near_baud(&self->display.port));
}

TEST_F(node, default_brightness_is_sent_once)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "properties-default", "41780", NULL));
	EXPECT_EQ(25, sysfs_int(display->backlight, "brightness"));
	EXPECT_EQ(0, emulator_await_number(&display->emu, 25, "get backlight"));
	EXPECT_EQ(1, emulator_received(&display->emu, "e0 '19'"));
	EXPECT_EQ(1, emulator_number(&display->emu, "count stored"));
}

TEST_F(node, default_brightness_is_not_sent_to_a_panel_that_holds_it)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "properties-default", "41780", "set backlight 25"));
	EXPECT_TRUE(holds_for(500, emulator_number(&display->emu, "count stored") == 0));
}

/* 77 is the top level that an SGX-1920L's manual gives for dimming at 160 Hz. */
TEST_F(node, max_brightness_is_the_boards_top_level)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "properties-max", "dvs-1600",
				   "range backlight 0 119; set backlight 60"));
	EXPECT_EQ(119, sysfs_int(display->backlight, "max_brightness"));
	EXPECT_EQ(60, sysfs_int(display->backlight, "brightness"));
	EXPECT_EQ(-EINVAL, sysfs_write_int(display->backlight, "brightness", 120));
	ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", 119));
	EXPECT_NE(NULL, emulator_await(&display->emu, "e0 '77'"));
}

TEST_F(node, brightness_source_dims_with_the_black_level)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "properties-source", "41780", "set black_level 44"));
	EXPECT_EQ(100, sysfs_int(display->backlight, "max_brightness"));
	EXPECT_EQ(44, sysfs_int(display->backlight, "brightness"));

	ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", 16));
	EXPECT_NE(NULL, emulator_await(&display->emu, "81 '10'"));
	EXPECT_TRUE(wait_until(sysfs_int(display->dir, "black_level") == 16));

	/* Both files show the one control. */
	ASSERT_EQ(0, sysfs_write_int(display->dir, "black_level", 70));
	EXPECT_TRUE(wait_until(sysfs_int(display->backlight, "brightness") == 70));
	EXPECT_EQ(0, emulator_received(&display->emu, "e0 .. .."));
}

TEST_F(node, poll_interval_ms_is_the_first_interval)
{
	struct display *display = &self->display;

	ASSERT_EQ(0, display_start(display, "properties-poll", "41780", NULL));
	EXPECT_EQ(50, sysfs_int(display->dir, "poll_interval_ms"));
	/* At the default interval these would take longer than the deadline. */
	emulator_mark(&display->emu);
	EXPECT_TRUE(wait_until(emulator_received(&display->emu, "e0 '?'") >= 15));
}

TEST_HARNESS_MAIN
