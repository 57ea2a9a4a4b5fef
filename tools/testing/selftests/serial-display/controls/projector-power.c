// SPDX-License-Identifier: GPL-2.0-only
/* A projector through standby, warming and cooling. The test ends each stage, not a timer. */
#include "lib/scenario.h"

#define NP_V260X(name, ...)	SCENARIO(name, "projector-power", "np-v260x", __VA_ARGS__)
#define POWER(state)		SHOWS("power_state", state)
#define ENDLESS			"set warming_ms 3600000; set cooling_ms 3600000; "
#define POWER_ON		WRITE("power_state", "on", "02 00 00 00 00 02")
#define POWER_OFF		WRITE("power_state", "standby", "02 01 00 00 00 03")

#define CYCLE \
	ONLINE, POWER("standby"), FAILS("contrast", "10", EBUSY), \
	POWER_ON, POWER("warming"), FAILS("contrast", "10", EBUSY), \
	TELL("set warming_ms 0"), POWER("on"), WRITE("contrast", "10", NULL), \
	POWER_OFF, POWER("cooling"), FAILS("power_state", "on", EBUSY), \
	TELL("set cooling_ms 0"), POWER("standby")

NP_V260X(refuses_while_busy, ENDLESS "set power_state standby", CYCLE);
NP_V260X(answers_only_status_while_busy, ENDLESS "set power_state standby; set busy status-only",
	 CYCLE);

NP_V260X(silent_while_busy, ENDLESS "set power_state standby; set busy silence",
	 ONLINE, POWER_ON, DIM("30"), SHOWS("state", "offline"), TELL("set warming_ms 0"),
	 ONLINE, POWER("on"), HOLDS("black_level", "30"));

NP_V260X(wakes_from_power_saving, "set power_state standby; set power_saving 1; set warming_ms 0",
	 SHOWS("state", "offline"), DIM("30"), POWER_ON, ONLINE, POWER("on"),
	 HOLDS("black_level", "30"));

NP_V260X(level_waits_for_power, ENDLESS "set power_state standby",
	 ONLINE, DIM("20"), DIM("30"), POWER_ON, POWER("warming"), HOLDS("black_level", "50"),
	 TELL("set warming_ms 0"), HOLDS("black_level", "30"));

NP_V260X(level_waits_with_polls_off, "set power_state standby",
	 ONLINE, WRITE("poll_interval_ms", "0", NULL), DIM("30"), POWER("standby"),
	 TELL("set power_state on"), HOLDS("black_level", "30"));

NP_V260X(power_off_is_locked_out, "set lockout_ms 3600000; set power_state on",
	 ONLINE, FAILS("power_state", "standby", EBUSY), POWER("on"),
	 FAILS("power_state", "cooling", EINVAL), FAILS("power_state", "warming", EINVAL));

/* Each step changes the word, so that none can pass on a stale one. */
NP_V260X(every_status_byte, ENDLESS,
	 ONLINE,
	 TELL("set warming_status 0x01; set power_state warming"), POWER("warming"),
	 TELL("set standby_status 0x06; set power_state standby"), POWER("standby"),
	 TELL("set warming_status 0x03; set power_state warming"), POWER("warming"),
	 TELL("set standby_status 0x0f; set power_state standby"), POWER("standby"),
	 TELL("set warming_status 0x09; set power_state warming"), POWER("warming"),
	 TELL("set standby_status 0x10; set power_state standby"), POWER("standby"),
	 TELL("set cooling_status 0x07; set power_state cooling"), POWER("cooling"));

TEST(polls_gently_while_warming)
{
	struct display display;
	long long start;

	ASSERT_EQ(0, display_start(&display, "projector-power", "np-v260x", ENDLESS));
	EXPECT_EQ(0, emulator_do(&display.emu, "set power_state warming"));
	EXPECT_TRUE(check_comes_to(&display, "power_state", "warming"));
	EXPECT_EQ(0, sysfs_write(display.dir, "poll_interval_ms", "50"));

	start = now_ms();
	emulator_mark(&display.emu);
	EXPECT_EQ(0, sysfs_write(display.backlight, "brightness", "30"));
	EXPECT_TRUE(wait_until(emulator_received(&display.emu, "00 bf 02") >= 4));
	/* Four polls at the interval that was asked for would be over in under half a second. */
	EXPECT_LE(1000, now_ms() - start);
	EXPECT_EQ(0, emulator_received(&display.emu, "03 *"));
	display_stop(&display);
}

TEST_HARNESS_MAIN
