// SPDX-License-Identifier: GPL-2.0-only
/* Philips's blocks, and the dialects of SICP. */
#include "steps.h"

/* The gamma of 9 is one that no host may set. */
static void block_goes_back_as_it_came(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	WRITE("contrast", "80", "32 46 37 50 14 2d 3d 09");

	/* Not from the cache, however fresh that is */
	TELL("set saturation 1; set line_out 2; set bass 3; set blue_offset 4");
	WRITE("hue", "5", "32 46 01 50 14 05 3d 09");
	WRITE("volume", "6", "44 06 02");
	WRITE("treble", "7", "42 07 03");
	WRITE("red_gain", "8", "36 08 fa f5 80 7f 04");
	TELL("set sharpness 9");
	DIM(10);
	MUST(emulator_await(rig->emu, "32 0a 01 50 09 05 3d 09"));
}

static void level_and_contrast_at_once(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	for (int round = 1; round <= 8; round++) {
		char text[8];
		pid_t contrast, hue;

		snprintf(text, sizeof(text), "%d", 80 + round);
		emulator_mark(rig->emu);
		contrast = rig_spawn_write(rig, "contrast", text);
		hue = rig_spawn_write(rig, "hue", text);
		/* Every other level comes between a writer's read and its set, or soon after. */
		if (round % 2)
			MUST(emulator_await(rig->emu, "33"));
		DIM(round);
		MUST_OK(writer_result(contrast));
		MUST_OK(writer_result(hue));
		SHOWS("backlight_sync", "done");
		MUST_EQ(round, ASK("get backlight"));
		HOLDS("contrast", text);
		HOLDS("hue", text);
	}
	/* No value was put back on the way. */
	MUST_EQ(8, ASK("count backlight"));
	MUST_EQ(8, ASK("count contrast"));
	MUST_EQ(8, ASK("count hue"));
}

static void one_block_serves_five_files(struct rig *rig, const struct trial *trial)
{
	static const char * const files[] = {
		"saturation", "contrast", "sharpness", "hue", "black_level", NULL
	};

	CONNECT();
	MUST(wait_until(one_query_serves(rig, files)));
}

static void each_input_has_its_block(struct rig *rig, const struct trial *trial)
{
	TELL("set saturation/hdmi2 11; set contrast/hdmi2 12");
	CONNECT();
	READS("contrast", "31");
	WRITE("input", "hdmi2", "09 01 00 ac 06 09 01 00 aa");
	READS("contrast", "12");
	WRITE("hue", "13", "32 .. 0b 0c 14 0d 28 09");
}

static void nack_is_retried(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("fault nak code=15 on=32");
	WRITE("contrast", "50", NULL);
	HOLDS("contrast", "50");
	MUST_OK(ASK("count pending"));
}

static void odd_reports(struct rig *rig, const struct trial *trial)
{
	TELL("set firmware_version \\x18; set temperature2 255; set light_sensor none");
	TELL("set input_report_bytes 1; set osd_lock but-power; set energy_saving low");
	CONNECT();
	READS("firmware_version", "<ENODATA>");
	HWMON_SHOWS("temp1_input", "28000");
	MUST(*hwmon_text(rig, "temp2_input") == '<');
	MUST_EQ(SYSFS_NO_NUMBER, sysfs_int(rig->dir, "light_sensor"));
	READS("input", "hdmi1");
	READS("energy_saving", "off");
	READS("osd_lock", "1");
	WRITE("osd_lock", "1", "1a 02");
	TELL("set remote_lock primary");
	READS("remote_lock", "0");
}

static void phoenix(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	/* Before 2.10, a key's command is one for calibration. */
	MUST(!HAS("key"));
	READS("hue", "-5");
	READS("sharpness_available", "[0 1 10]");
	WRITE("hue", "-50", "32 46 37 32 05 ce 28 03");
	WRITE("treble", "-1", "42 ff fd");
	READS("treble", "-1");
	FAILS("volume", "61", EINVAL);
	FAILS("bass", "9", EINVAL);
}

static void eagle(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	WRITE("volume", "30", "06 01 00 44 1e 5d");
	HWMON_SHOWS("temp2_input", "<ENOENT>");
}

static void version_1_87(struct rig *rig, const struct trial *trial)
{
	static const char * const inputs[][2] = {
		{ "composite1", "ac 01 00 01 00" }, { "component1", "ac 03 00 01 00" },
		{ "vga1", "ac 05 00 01 00" }, { "hdmi2", "ac 05 01 01 00" },
		{ "dp1", "ac 07 01 01 00" }, { "dvi1", "ac 09 01 01 00" },
		{ "hdmi1", "ac 09 00 01 00" },
	};

	CONNECT();
	MUST(!HAS("mute") && !HAS("picture_mute"));
	for (size_t i = 0; i < ARRAY_SIZE(inputs); i++) {
		WRITE("input", inputs[i][0], inputs[i][1]);
		READS("input", inputs[i][0]);
	}
	/* Its later code would select another input. */
	FAILS("input", "dp2", EINVAL);
	MUST(!strstr(sysfs_text(rig->dir, "input_available"), "dp2"));

	WRITE("remote_lock", "1", "1c 02");
	WRITE("osd_lock", "1", "1c 00");
	WRITE("remote_lock", "0", "1c 01");
	READS("osd_lock", "1");

	/* It has no switch for the backlight. */
	DIM(NIGHT);
	BL_POWER(POWERDOWN);
	LANDS(0);
	BL_POWER(0);
	LANDS(NIGHT);
}

static void swapped_for_version_1_7(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	MUST_OK(rig_poll_every(rig, 200));
	TELL("power off");
	SHOWS("state", "offline");
	TELL("model sicp-1.7; power on");
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST_OK(ASK("count stored"));
	MUST(SENT("04 01 19 1c"));
	WRITE("contrast", "80", "0a 01 32 46 37 50 14 2d 28 ..");
	WRITE("input", "hdmi2", "08 01 ac 05 01 01 00 ..");
}

static void group_is_switched_off(struct rig *rig, const struct trial *trial)
{
	TELL("set group_byte 0");
	CONNECT();
	MUST(rig_works(rig));
	WRITE("input", "hdmi2", "08 01 ac 06 09 01 00 ..");
}

#define DIALECT(function, on, display) \
	TRIAL(function, FOR(SICP), .port = "philips-any-" on, .model = display, \
	      .setup = "set pacing 0")

static const struct trial trials[] = {
	DIALECT(swapped_for_version_1_7, "a", "sicp-unknown"),
	DIALECT(eagle, "a", "sicp-eagle"),
	DIALECT(version_1_87, "b", "sicp-1.87"),
	DIALECT(phoenix, "b", "sicp-phoenix"),
	TRIAL(level_and_contrast_at_once, FOR(SICP)),
	TRIAL(block_goes_back_as_it_came, FOR(SICP)),
	TRIAL(one_block_serves_five_files, FOR(SICP)),
	TRIAL(each_input_has_its_block, FOR(SICP)),
	TRIAL(nack_is_retried, FOR(SICP)),
	TRIAL(odd_reports, FOR(SICP)),
	TRIAL(group_is_switched_off, FOR(SICP)),
};

TRIALS_MAIN(trials)
