// SPDX-License-Identifier: GPL-2.0-only
/* The quirks that LG's manuals and owners report. */
#include "steps.h"

static void choose_inputs(struct rig *rig, const char * const (*inputs)[2])
{
	for (; **inputs; inputs++) {
		char pattern[32];

		snprintf(pattern, sizeof(pattern), "'xb 01 %s\r'", (*inputs)[1]);
		WRITE("input", **inputs, pattern);
		READS("input", **inputs);
	}
}

static void ng_is_no_value(struct rig *rig, const struct trial *trial)
{
	static const char * const forms[] = { "00", "ff", "reason" };

	TELL("set external_speaker 1");
	CONNECT();
	for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
		TELL("set ng_data %s", forms[i]);
		FAILS("volume", "0", EBUSY);
		READS("volume", "<EBUSY>");
		READS("mute", "<EBUSY>");
	}
	TELL("set external_speaker 0");
	SHOWS("volume", "1");
}

static void ignores_what_it_lacks(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("set lacks_silently 1; lack hue");
	MUST(sysfs_write(rig->dir, "hue", "5") < 0);
	MUST(rig_works(rig));
	NEVER_OFFLINE();
}

static void dark_screen_blocks_the_level(struct rig *rig, const struct trial *trial)
{
	TELL("set dark_blocks 1");
	CONNECT();
	BL_POWER(POWERDOWN);
	COMES_TO("picture_mute", 1);
	DIM(NIGHT);
	BL_POWER(0);
	LANDS(NIGHT);
	SHOWS("backlight_sync", "done");
}

static void answers_once_it_has_started(struct rig *rig, const struct trial *trial)
{
	TELL("set power_state standby; set answers_once_started 1; set warming_ms 8000");
	CONNECT();
	WRITE("power_state", "on", "'ka 01 01\r'");
	SHOWS("power_state", "on");
	NEVER_OFFLINE();
}

static void refuses_the_power_query_in_standby(struct rig *rig, const struct trial *trial)
{
	TELL("set power_state standby; set in_standby refuse-all; set warming_ms 0");
	CONNECT();
	MUST(!sysfs_is(rig->dir, "power_state", "on"));
	DIM(NIGHT);
	WRITE("power_state", "on", "'ka 01 01\r'");
	LANDS(NIGHT);
}

/* It reads on all the while, so only an unconditional power-on lights it again. */
static void standby_only_darkens(struct rig *rig, const struct trial *trial)
{
	TELL("set off_darkens 1");
	CONNECT();
	sysfs_write(rig->dir, "power_state", "standby");
	HOLDS("darkened", "1");
	SHOWS("power_state", "on");
	WRITE("power_state", "on", "'ka 01 01\r'");
	HOLDS("darkened", "0");
}

static void id_and_case_vary(struct rig *rig, const struct trial *trial)
{
	/* "g 001 OK2Ax" and "g 1 OK2bx" */
	static const char * const replies[] = { "6720303031204f4b324178", "672031204f4b326278" };

	TELL("set upper_case 1");
	CONNECT();
	READS("product_id", "75UH5F-HJ");
	for (size_t i = 0; i < ARRAY_SIZE(replies); i++) {
		TELL("fault none; fault replace rate=100 on=%s with=%s", rig->family->get_contrast,
		     replies[i]);
		MUST(wait_until(sysfs_int(rig->dir, "contrast") == 0x2a + (int)i));
	}
}

/* Both kg and mg are answered with a g. */
static void late_level_is_not_the_contrast(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("fault late on=%s", rig->family->set_backlight);
	DIM(NIGHT);
	MUST_OK(emulator_await_number(rig->emu, 0, "count pending"));
	READS("contrast", "31");
	SHOWS("backlight_sync", "done");
	ADOPTS(NIGHT);
}

static void each_picture_mode_has_its_level(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	DIM(NIGHT);
	SHOWS("backlight_sync", "done");
	TELL("set picture_mode cinema");
	MUST_OK(rig_poll_every(rig, 200));
	ADOPTS(75);
	DIM(NIGHT);
	LANDS(NIGHT);
}

static void unknown_signage(struct rig *rig, const struct trial *trial)
{
	static const char * const inputs[][2] = {
		{ "hdmi2", "91" }, { "hdmi3", "92" }, { "dp1", "c0" }, { "dvi1", "80" },
		{ "slot", "98" }, { "hdbaset", "c3" }, { "player", "e0" }, { "hdmi1", "90" }, {}
	};

	TELL("set pacing 0; set pc_codes 1");
	CONNECT();
	choose_inputs(rig, inputs);
}

static void unknown_signage_with_kelvin(struct rig *rig, const struct trial *trial)
{
	TELL("set pacing 0");
	CONNECT();
	MUST(!HAS("color_tone") && !HAS("balance"));
	WRITE("color_temperature", "6500K", "'xu 01 91\r'");
}

static void old_tv(struct rig *rig, const struct trial *trial)
{
	static const char * const inputs[][2] = {
		{ "hdmi4", "93" }, { "vga1", "60" }, { "composite1", "20" }, { "composite2", "21" },
		{ "component1", "40" }, { "component2", "41" }, { "tv", "00" }, {}
	};

	TELL("set pacing 0");
	CONNECT();
	MUST_OK(ASK("count changes"));
	MUST(!HAS("red_gain") && !HAS("running_hours"));
	HWMON_SHOWS("name", "<ENOENT>");
	choose_inputs(rig, inputs);
	WRITE("treble", "10", "'kr 01 0a\r'");
	WRITE("bass", "11", "'ks 01 0b\r'");
	WRITE("sharpness", "100", "'kk 01 64\r'");
	READS("sharpness", "100");
	WRITE("color_tone", "0", "'ku 01 02\r'");
	WRITE("color_tone", "2", "'ku 01 01\r'");
	TELL("set picture_mute video");
	SHOWS("picture_mute", "1");
}

static const struct trial trials[] = {
	TRIAL(old_tv, FOR(LG), .port = "lg-any-a", .model = "lg-old-tv"),
	TRIAL(unknown_signage, FOR(LG), .port = "lg-any-b", .model = "lg-unknown"),
	TRIAL(unknown_signage_with_kelvin, FOR(LG), .port = "lg-any-b"),
	TRIAL(answers_once_it_has_started, FOR(LG)),
	TRIAL(ng_is_no_value, FOR(LG)),
	TRIAL(ignores_what_it_lacks, FOR(LG)),
	TRIAL(dark_screen_blocks_the_level, FOR(LG)),
	TRIAL(refuses_the_power_query_in_standby, FOR(LG)),
	TRIAL(standby_only_darkens, FOR(LG)),
	TRIAL(id_and_case_vary, FOR(LG)),
	TRIAL(late_level_is_not_the_contrast, FOR(LG)),
	TRIAL(each_picture_mode_has_its_level, FOR(LG)),
};

TRIALS_MAIN(trials)
