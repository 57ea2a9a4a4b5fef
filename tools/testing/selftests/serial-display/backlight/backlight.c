// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight class, with a DVS-1600 on the PL011.
 *
 * Needs: uarts every-kernel
 */
#include "lib/harness.h"

#define LEVEL_AT_BIND	200
#define POWER_DOWN	4	/* bl_power takes the framebuffer's blanking levels */

FIXTURE(panel) {
	struct display display;
	struct emulator *emu;
	const char *dir;
};

FIXTURE_SETUP(panel)
{
	ASSERT_EQ(0, display_start(&self->display, "uart0", "dvs-1600", "set backlight 200"));
	self->emu = &self->display.emu;
	self->dir = self->display.backlight;
}

FIXTURE_TEARDOWN(panel)
{
	display_stop(&self->display);
}

TEST_F(panel, is_raw_and_named_after_the_uart)
{
	EXPECT_STREQ("/sys/class/backlight/display-9000000.pl011", self->dir);
	EXPECT_STREQ("raw", sysfs_text(self->dir, "type"));
	EXPECT_EQ(255, sysfs_int(self->dir, "max_brightness"));
	EXPECT_STREQ("digitalview,dvs-1600", sysfs_text(self->dir, "device/of_node/compatible"));
}

TEST_F(panel, writing_16_puts_e0_31_30_on_the_wire)
{
	const struct emulator_event *request;

	emulator_mark(self->emu);
	ASSERT_EQ(0, sysfs_write(self->dir, "brightness", "16\n"));
	request = emulator_await(self->emu, "e0 .. ..");
	ASSERT_NE(NULL, request);
	EXPECT_EQ(3, request->frame_len);
	EXPECT_EQ(0, memcmp(request->frame, "\xe0\x31\x30", 3));
	EXPECT_EQ(0, emulator_await_number(self->emu, 16, "get backlight"));
	EXPECT_EQ(16, sysfs_int(self->dir, "brightness"));
	EXPECT_EQ(16, sysfs_int(self->dir, "actual_brightness"));

	ASSERT_EQ(0, sysfs_write_int(self->dir, "brightness", 0));
	EXPECT_NE(NULL, emulator_await(self->emu, "e0 30 30"));
	ASSERT_EQ(0, sysfs_write_int(self->dir, "brightness", 255));
	EXPECT_NE(NULL, emulator_await(self->emu, "e0 46 46"));
	EXPECT_EQ(-EINVAL, sysfs_write_int(self->dir, "brightness", 256));
}

TEST_F(panel, binding_and_unbinding_change_nothing)
{
	EXPECT_EQ(LEVEL_AT_BIND, sysfs_int(self->dir, "brightness"));
	EXPECT_EQ(LEVEL_AT_BIND, sysfs_int(self->dir, "actual_brightness"));
	EXPECT_EQ(0, sysfs_int(self->dir, "bl_power"));

	ASSERT_EQ(0, port_unbind(&self->display.port));
	EXPECT_FALSE(sysfs_exists(self->dir, "."));
	EXPECT_FALSE(sysfs_exists(self->display.dir, "."));
	EXPECT_TRUE(holds_for(500, emulator_number(self->emu, "count stored") == 0));
	EXPECT_EQ(LEVEL_AT_BIND, emulator_number(self->emu, "get backlight"));
	EXPECT_EQ(1, emulator_number(self->emu, "get backlight_enable"));
}

TEST_F(panel, the_newest_value_wins)
{
	long long start = now_ms();
	int level;

	emulator_mark(self->emu);
	for (level = 1; level <= 150; level++) {
		ASSERT_EQ(0, sysfs_write_int(self->dir, "brightness", level));
		/* Relative steps in brightnessctl read this back at once. */
		ASSERT_EQ(level, sysfs_int(self->dir, "brightness"));
	}
	ASSERT_EQ(0, emulator_await_number(self->emu, 150, "get backlight"));
	EXPECT_TRUE(holds_for(300, emulator_number(self->emu, "get backlight") == 150));
	EXPECT_LT(emulator_received(self->emu, "e0 .. .."), 150);
	/* At most 20 sets a second, however long this machine took. */
	EXPECT_LE(emulator_received(self->emu, "e0 .. .."), 1 + (now_ms() - start) / 50);
}

TEST_F(panel, bl_power_blanks_and_keeps_the_level)
{
	ASSERT_EQ(0, sysfs_write_int(self->dir, "bl_power", POWER_DOWN));
	EXPECT_NE(NULL, emulator_await(self->emu, "e1 '0'"));
	EXPECT_EQ(0, emulator_await_number(self->emu, 0, "get backlight_enable"));
	EXPECT_EQ(LEVEL_AT_BIND, sysfs_int(self->dir, "actual_brightness"));
	EXPECT_EQ(LEVEL_AT_BIND, emulator_number(self->emu, "get backlight"));

	ASSERT_EQ(0, sysfs_write_int(self->dir, "brightness", 40));
	EXPECT_EQ(40, sysfs_int(self->dir, "actual_brightness"));
	EXPECT_TRUE(holds_for(300, emulator_number(self->emu, "get backlight_enable") == 0));

	ASSERT_EQ(0, sysfs_write_int(self->dir, "bl_power", 0));
	EXPECT_NE(NULL, emulator_await(self->emu, "e1 '1'"));
	EXPECT_EQ(0, emulator_await_number(self->emu, 40, "get backlight"));
}

TEST_F(panel, adopts_a_level_from_the_panels_buttons)
{
	int uevents = uevent_listen();

	ASSERT_LE(0, uevents);
	ASSERT_EQ(0, sysfs_write_int(self->display.dir, "poll_interval_ms", 100));
	ASSERT_EQ(0, emulator_do(self->emu, "set backlight 77"));
	EXPECT_TRUE(wait_until(uevent_seen(uevents, "change", "backlight", self->display.name,
					   NULL)));
	EXPECT_EQ(77, sysfs_int(self->dir, "brightness"));
	EXPECT_EQ(77, sysfs_int(self->dir, "actual_brightness"));
	EXPECT_EQ(0, emulator_received(self->emu, "e0 .. .."));
	close(uevents);
}

TEST_F(panel, works_while_the_panel_is_away_and_puts_the_level_back)
{
	long requests;
	int level;

	ASSERT_EQ(0, sysfs_write_int(self->display.dir, "poll_interval_ms", 200));
	ASSERT_EQ(0, emulator_do(self->emu, "power off"));
	ASSERT_EQ(0, display_wait_state(&self->display, "offline"));
	EXPECT_EQ(LEVEL_AT_BIND, sysfs_int(self->dir, "actual_brightness"));
	EXPECT_EQ(255, sysfs_int(self->dir, "max_brightness"));

	/* Calls that waited for the panel would each have let a request time out. */
	requests = display_counter(&self->display, "requests");
	for (level = 1; level <= 50; level++) {
		ASSERT_EQ(0, sysfs_write_int(self->dir, "bl_power", level % 2 * POWER_DOWN));
		ASSERT_EQ(0, sysfs_write_int(self->dir, "brightness", level));
		ASSERT_EQ(level, sysfs_int(self->dir, "actual_brightness"));
	}
	EXPECT_LT(display_counter(&self->display, "requests"), requests + 50);

	ASSERT_EQ(0, emulator_do(self->emu, "power on defaults"));
	EXPECT_EQ(0, emulator_await_number(self->emu, 50, "get backlight"));
	EXPECT_EQ(50, sysfs_int(self->dir, "actual_brightness"));
}

/* The firmware names only the family, so 0..255 is scaled to this board's 0..100. */
FIXTURE(scaled) {
	struct display display;
};

FIXTURE_SETUP(scaled)
{
	ASSERT_EQ(0, display_start(&self->display, "backlight-family", "41780", "set baud 2400"));
}

FIXTURE_TEARDOWN(scaled)
{
	display_stop(&self->display);
}

TEST_F(scaled, keeps_its_maximum_and_reads_back_as_written)
{
	struct display *display = &self->display;

	EXPECT_EQ(255, sysfs_int(display->backlight, "max_brightness"));
	ASSERT_EQ(0, sysfs_write(display->dir, "model", "digitalview,41780\n"));
	ASSERT_EQ(0, display_wait_state(display, "online"));
	EXPECT_EQ(255, sysfs_int(display->backlight, "max_brightness"));

	/* 127 and 128 are both 50 on the wire. */
	ASSERT_EQ(0, sysfs_write_int(display->dir, "poll_interval_ms", 50));
	ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", 127));
	EXPECT_EQ(0, emulator_await_number(&display->emu, 50, "get backlight"));
	EXPECT_TRUE(holds_for(500, sysfs_int(display->backlight, "actual_brightness") == 127));
	ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", 128));
	EXPECT_TRUE(holds_for(500, sysfs_int(display->backlight, "actual_brightness") == 128));
	EXPECT_EQ(1, emulator_received(&display->emu, "e0 '32'"));

	ASSERT_EQ(0, sysfs_write_int(display->backlight, "brightness", 255));
	EXPECT_EQ(0, emulator_await_number(&display->emu, 100, "get backlight"));
}

TEST_HARNESS_MAIN
