// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the files take and show, with a DVS-1600 and a 41780 on real UARTs.
 *
 * Needs: uarts
 */
#include "lib/harness.h"

/* Each row leaves another value than the one before it, so each must reach the panel. */
struct row {
	const char *file;
	const char *typed;
	const char *shown;
	const char *wire;
};

static void check_rows(struct __test_metadata *_metadata, struct display *display,
		       const struct row *rows)
{
	const struct row *row;

	for (row = rows; row->file; row++) {
		emulator_mark(&display->emu);
		EXPECT_EQ(0, sysfs_write(display->dir, row->file, row->typed))
			TH_LOG("writing '%s' to %s", row->typed, row->file);
		EXPECT_LE(1, emulator_received(&display->emu, "%s", row->wire))
			TH_LOG("'%s' to %s should send %s", row->typed, row->file, row->wire);
		EXPECT_STREQ(row->shown, sysfs_text(display->dir, row->file));
	}
}

static void check_refused(struct __test_metadata *_metadata, struct display *display,
			  const char *file, const char *const *texts)
{
	long requests;

	ASSERT_TRUE(wait_until(!display_counter(display, "discovering")));
	requests = display_counter(display, "requests");
	for (; *texts; texts++) {
		EXPECT_EQ(-EINVAL, sysfs_write(display->dir, file, *texts))
			TH_LOG("writing '%s' to %s", *texts, file);
	}
	EXPECT_LT(0, requests);
	EXPECT_EQ(requests, display_counter(display, "requests"))
		TH_LOG("a bad value for %s sent something", file);
}

#define CHECK_ROWS(...) \
	check_rows(_metadata, &self->display, (const struct row []){ __VA_ARGS__, {} })
#define CHECK_REFUSED(file, ...) \
	check_refused(_metadata, &self->display, file, (const char *const []){ __VA_ARGS__, NULL })

FIXTURE(dvs1600) {
	struct display display;
};

FIXTURE_SETUP(dvs1600)
{
	ASSERT_EQ(0, display_start(&self->display, "uart0", "dvs-1600", NULL));
	ASSERT_EQ(0, sysfs_write_int(self->display.dir, "poll_interval_ms", 0));
}

FIXTURE_TEARDOWN(dvs1600)
{
	display_stop(&self->display);
}

/* The manual gives contrast as 40 to FF, by default 80. */
TEST_F(dvs1600, a_level_takes_percentages_and_steps)
{
	EXPECT_STREQ("[64 1 255]", sysfs_text(self->display.dir, "contrast_available"));
	CHECK_ROWS({ "contrast", "0%", "64", "82 'A40'" },
		   { "contrast", "100%", "255", "82 'AFF'" },
		   { "contrast", "down", "254", "82 'A-'" },
		   { "contrast", "10%", "83", "82 'A53'" },
		   { "contrast", "up", "84", "82 'A+'" },
		   { "contrast", "up 16", "100", "82 'A64'" },
		   { "contrast", "down 30", "70", "82 'A46'" },
		   { "contrast", "down 30", "64", "82 'A40'" },
		   { "contrast", "up 1000", "255", "82 'AFF'" },
		   { "contrast", "reset", "128", "82 'AR'" });
	CHECK_REFUSED("contrast", "63", "256", "-1", "101%", "-1%");
}

TEST_F(dvs1600, identity_and_choices_are_one_value_a_file)
{
	const char *dir = self->display.dir;

	EXPECT_STREQ("digitalview", sysfs_text(dir, "protocol"));
	EXPECT_STREQ("digitalview,dvs-1600", sysfs_text(dir, "model"));
	EXPECT_STREQ("41714", sysfs_text(dir, "product_id"));
	EXPECT_STREQ("01.23", sysfs_text(dir, "firmware_version"));
	EXPECT_STREQ("1280x768 1360x768 1366x768 1368x768", sysfs_text(dir, "wide_mode_available"));
	CHECK_ROWS({ "wide_mode", "1366X768\n", "1366x768", "d9 '2'" },
		   { "wide_mode", "reset", "1280x768", "d9 'R'" });

	/* This board has no sound and no soft power switch. */
	EXPECT_FALSE(sysfs_exists(dir, "volume"));
	EXPECT_FALSE(sysfs_exists(dir, "volume_available"));
	EXPECT_FALSE(sysfs_exists(dir, "power_state"));
	/* The firmware names the model, so nobody may change it. */
	EXPECT_NE(0, sysfs_write(dir, "model", "digitalview,41780"));
	EXPECT_STREQ("digitalview,dvs-1600", sysfs_text(dir, "model"));
}

FIXTURE(pn41780) {
	struct display display;
};

FIXTURE_SETUP(pn41780)
{
	ASSERT_EQ(0, display_start(&self->display, "uart1", "41780", NULL));
	ASSERT_EQ(0, sysfs_write_int(self->display.dir, "poll_interval_ms", 0));
}

FIXTURE_TEARDOWN(pn41780)
{
	display_stop(&self->display);
}

TEST_F(pn41780, numbers_are_taken_as_people_type_them)
{
	CHECK_ROWS({ "black_level", "1", "1", "81 '01'" },
		   { "black_level", "2\n", "2", "81 '02'" },
		   { "black_level", "3\r\n", "3", "81 '03'" },
		   { "black_level", "  4 \t\n", "4", "81 '04'" },
		   { "black_level", "0x1e", "30", "81 '1E'" },
		   { "black_level", "0X1F", "31", "81 '1F'" },
		   { "black_level", "050", "50", "81 '32'" },
		   { "black_level", "09", "9", "81 '09'" },
		   { "black_level", " 75%\r\n", "75", "81 '4B'" },
		   { "black_level", "UP\n", "76", "81 '+'" },
		   { "black_level", "Down  6\n", "70", "81 '46'" },
		   { "black_level", " Reset\r\n", "50", "81 'R'" });
}

/* On the wire, 0 is muted. */
TEST_F(pn41780, switches_take_words)
{
	CHECK_ROWS({ "mute", "1", "1", "80 'M0'" },
		   { "mute", "0", "0", "80 'M1'" },
		   { "mute", "on\n", "1", "80 'M0'" },
		   { "mute", "OFF\r\n", "0", "80 'M1'" },
		   { "mute", " Yes ", "1", "80 'M0'" },
		   { "mute", "no", "0", "80 'M1'" },
		   { "mute", "on", "1", "80 'M0'" },
		   { "mute", "reset", "0", "80 'MR'" });
}

TEST_F(pn41780, choices_and_actions_take_any_case)
{
	EXPECT_STREQ("vga1 sdi1 hdmi1 hdmi2 dp1", sysfs_text(self->display.dir, "input_available"));
	CHECK_ROWS({ "color_temperature", "6500K\n", "6500", "b3 '3'" },
		   { "color_temperature", "5000k", "5000", "b3 '2'" },
		   { "color_temperature", "9300", "9300", "b3 '5'" },
		   { "color_temperature", " USER\r\n", "user", "b3 '0'" },
		   { "input", "HDMI2\n", "hdmi2", "98 'H2'" },
		   { "input", "vga1", "vga1", "98 'A1'" });

	EXPECT_EQ(0, sysfs_write(self->display.dir, "key", " Menu\r\n"));
	EXPECT_NE(NULL, emulator_await(&self->display.emu, "f7"));
	EXPECT_EQ(0, sysfs_write(self->display.dir, "auto_setup", "1\n"));
	EXPECT_EQ(1, emulator_received(&self->display.emu, "c3"));
}

TEST_F(pn41780, a_bad_value_is_einval_and_sends_nothing)
{
	CHECK_REFUSED("black_level", "\n", " ", "101", "-1", "0x65", "0x", "1e1", "5 5", "5.5", "%",
		      "50%%", "bright", "upp", "up -1", "up 1 2", "reset 1", "on", "5\n6",
		      "4294967346", "18446744073709551666");
	CHECK_REFUSED("mute", "2", "-1", "50%", "up", "o", "onn", "nope", "10");
	CHECK_REFUSED("color_temperature", "6501", "6500KK", "K", "65", "userk", "up", "3");
	CHECK_REFUSED("input", "hdmi", "hdmi11", "hdmi1 hdmi2", "hdmi1k", "1");
	CHECK_REFUSED("key", "any", "1", "reset");
	CHECK_REFUSED("factory_reset", "0", "2", "\n", "reset");
}

TEST_HARNESS_MAIN
