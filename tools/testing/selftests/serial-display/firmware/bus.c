// SPDX-License-Identifier: GPL-2.0-only
/* Sixteen Hatteland displays on one RS-485 line. The last is of another model. */
#include "lib/check.h"
#include "lib/harness.h"

#define UNITS		16
#define EVERY_UNIT	0xffff
#define WRITES		10
#define FULL_BUS	"units 0-15; @15 model series-1"

FIXTURE(bus) {
	struct display display;
};

FIXTURE_SETUP(bus)
{
	ASSERT_EQ(0, display_prepare(&self->display, "bus-of-16", "hm-20t07", FULL_BUS));
}

FIXTURE_TEARDOWN(bus)
{
	display_stop(&self->display);
}

static struct display *unit(struct display *bus, int address)
{
	char name[16];

	snprintf(name, sizeof(name), "bus-%d", address);
	display_select(bus, name);
	return bus;
}

#define for_each_unit(address, mask) \
	for (int address = 0; address < UNITS; address++) \
		if ((mask) & 1 << address)

static bool comes_up(struct display *bus, const char *setup, unsigned int present)
{
	if (emulator_do(&bus->emu, "%s", setup) || display_bind(bus))
		return false;
	for_each_unit(address, present)
		if (display_wait_state(unit(bus, address), "online"))
			return false;
	return true;
}

/* Give each unit a level of its own, so that a mix-up shows. */
static bool dims_each(struct display *bus, unsigned int present, int base)
{
	for_each_unit(address, present)
		if (sysfs_write_int(unit(bus, address)->backlight, "brightness", base + address))
			return false;
	for_each_unit(address, present)
		if (emulator_await_number(&bus->emu, base + address, "@%d get backlight", address))
			return false;
	return true;
}

static bool controls_each(struct display *bus, unsigned int present)
{
	char text[16], pattern[32];
	bool good = true;

	for_each_unit(address, present) {
		snprintf(text, sizeof(text), "%d", 20 + address);
		snprintf(pattern, sizeof(pattern), "@%d 82 'A%02X'", address, 20 + address);
		good &= check_write(unit(bus, address), "contrast", text, 0, pattern);
		good &= !emulator_do(&bus->emu, "@%d set black_level %s", address, text);
	}
	for_each_unit(address, present) {
		snprintf(text, sizeof(text), "%d", 20 + address);
		good &= emulator_number(&bus->emu, "@%d get contrast", address) == 20 + address;
		good &= check_comes_to(unit(bus, address), "black_level", text);
	}
	return good;
}

TEST_F(bus, sixteen_units)
{
	struct display *bus = &self->display;

	ASSERT_TRUE(comes_up(bus, "@9 set serial_number ninth", EVERY_UNIT));
	EXPECT_EQ(0, emulator_received(&bus->emu, "07 ff *"));
	for_each_unit(address, EVERY_UNIT)
		EXPECT_EQ(address, sysfs_int(unit(bus, address)->dir, "address"));
	EXPECT_TRUE(check_read(unit(bus, 9), "serial_number", "ninth"));
	EXPECT_TRUE(check_read(unit(bus, 14), "contrast_available", "[0 1 255]"));
	EXPECT_TRUE(check_read(unit(bus, 15), "contrast_available", "[0 1 100]"));
	EXPECT_TRUE(dims_each(bus, EVERY_UNIT, 100));
	EXPECT_TRUE(controls_each(bus, EVERY_UNIT));
}

TEST_F(bus, two_wire_echo)
{
	struct display *bus = &self->display;

	ASSERT_TRUE(comes_up(bus, "set echo 1", EVERY_UNIT));
	EXPECT_TRUE(dims_each(bus, EVERY_UNIT, 100));
	EXPECT_TRUE(controls_each(bus, EVERY_UNIT));

	/* Our own request, coming back, is no answer. */
	ASSERT_EQ(0, emulator_do(&bus->emu, "@4 power off"));
	EXPECT_TRUE(check_write(unit(bus, 4), "buzzer", "1", -ETIMEDOUT, "@4 'BZZ' ff"));
}

TEST_F(bus, absent_units_starve_nobody)
{
	const unsigned int present = 1 << 2 | 1 << 7 | 1 << 14;
	struct display *bus = &self->display;
	int unanswered = 0;

	ASSERT_TRUE(comes_up(bus, "power off; @2 power on; @7 power on; @14 power on", present));
	for_each_unit(address, ~present) {
		EXPECT_TRUE(check_read(unit(bus, address), "state", "offline"));
		EXPECT_EQ(0, sysfs_write(bus->dir, "poll_interval_ms", "50"));
		EXPECT_EQ(0, sysfs_write(bus->backlight, "brightness", "9"));
	}
	EXPECT_TRUE(dims_each(bus, present, 100));
	EXPECT_TRUE(controls_each(bus, present));

	/* Counted in requests rather than time: a write does not queue behind every timeout. */
	emulator_mark(&bus->emu);
	for (int i = 0; i < WRITES; i++)
		EXPECT_EQ(0, sysfs_write_int(unit(bus, 7)->dir, "contrast", i));
	for_each_unit(address, ~present)
		unanswered += emulator_received(&bus->emu, "@%d *", address);
	EXPECT_GE(2 * WRITES, unanswered);

	ASSERT_EQ(0, emulator_do(&bus->emu, "@11 power on"));
	EXPECT_EQ(0, emulator_await_number(&bus->emu, 9, "@11 get backlight"));
	EXPECT_EQ(0, display_wait_state(unit(bus, 11), "online"));
}

TEST_F(bus, foreign_address_is_not_ours)
{
	struct display *bus = &self->display;

	ASSERT_TRUE(comes_up(bus, "units 3,4; @3 set running_hours 3", 1 << 3 | 1 << 4));
	ASSERT_EQ(0, emulator_do(&bus->emu, "@3 fault foreign-address value=4 rate=100"));
	EXPECT_TRUE(check_write(unit(bus, 3), "buzzer", "1", -ETIMEDOUT, "@3 'BZZ' ff"));
	EXPECT_LT(0, display_counter(bus, "foreign_frames"));
	EXPECT_TRUE(check_read(unit(bus, 4), "buzzer", "<ENODATA>"));
	EXPECT_TRUE(check_read(unit(bus, 4), "running_hours", "2"));

	ASSERT_EQ(0, emulator_do(&bus->emu, "fault none"));
	EXPECT_TRUE(check_comes_to(unit(bus, 3), "running_hours", "3"));
}

TEST_F(bus, keeps_the_gap_and_the_brt_rate)
{
	struct display *bus = &self->display;
	int level = 0;

	ASSERT_TRUE(comes_up(bus, "", EVERY_UNIT));
	EXPECT_TRUE(dims_each(bus, EVERY_UNIT, 100));
	/* Polls send BRT as well. */
	EXPECT_EQ(0, sysfs_write(unit(bus, 5)->dir, "poll_interval_ms", "50"));
	emulator_mark(&bus->emu);
	EXPECT_TRUE(wait_until(!sysfs_write_int(bus->backlight, "brightness", ++level % 256) &&
			       emulator_received(&bus->emu, "@5 'BRT' ..") >= 12));
	EXPECT_TRUE(dims_each(bus, EVERY_UNIT, 50));

	EXPECT_EQ(0, emulator_number(&bus->emu, "count rate_violations"));
	EXPECT_EQ(0, emulator_number(&bus->emu, "count gap_violations"));
}

TEST_HARNESS_MAIN
