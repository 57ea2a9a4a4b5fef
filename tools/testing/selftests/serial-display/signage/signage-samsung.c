// SPDX-License-Identifier: GPL-2.0-only
/* The quirks that owners of Samsung displays report. */
#include "steps.h"

static void start_byte_is_also_data(struct rig *rig, const struct trial *trial)
{
	TELL("set preamble \\x00\\xaa\\xff");
	CONNECT();
	DIM(15);
	MUST(emulator_await(rig->emu, "aa 58 00 01 0f 68"));
	SHOWS("backlight_sync", "done");
	MUST(rig_works(rig));
}

static void one_status_serves_four_files(struct rig *rig, const struct trial *trial)
{
	static const char * const files[] = { "volume", "mute", "input", "power_state", NULL };

	CONNECT();
	MUST(wait_until(one_query_serves(rig, files)));
}

static void volume_unmutes_and_bars_mute(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	WRITE("mute", "1", "13 01 01");
	WRITE("volume", "20", "12 01 14");
	READS("mute", "0");
	WRITE("mute", "1", "13 01 01");
	HOLDS("mute", "1");
}

static void lacks_a_listed_socket(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	FAILS("input", "hdmi2", EBUSY);
	READS("input", "hdmi1");
	TELL("set refuses_hdmi2 0");
	WRITE("input", "hdmi2", "14 01 23");
}

static void tone_is_off(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	READS("color_tone", "<ENODATA>");
	WRITE("color_tone", "2", "3e 01 02");
}

/* Setting the input in use would flash a banner. */
static void input_has_two_codes(struct rig *rig, const struct trial *trial)
{
	TELL("set pc_codes 1");
	CONNECT();
	READS("input", "hdmi1");
	WRITE("input", "hdmi1", NULL);
	MUST_OK(ASK("count input"));
	WRITE("input", "hdmi2", "14 01 23");
	READS("input", "hdmi2");
}

static void player_has_either_code(struct rig *rig, const struct trial *trial)
{
	TELL("set player_code %ld", trial->number);
	CONNECT();
	WRITE("input", "player", NULL);
	HOLDS("input", "player");
	READS("input", "player");
	READS("signal_present", "1");
}

static void has_no_audio(struct rig *rig, const struct trial *trial)
{
	TELL("set audio 0");
	CONNECT();
	MUST_EQ(SYSFS_NO_NUMBER, sysfs_int(rig->dir, "volume"));
	MUST_EQ(SYSFS_NO_NUMBER, sysfs_int(rig->dir, "mute"));
	READS("input", "hdmi1");
}

static void misleads_in_standby(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("set in_standby reads; set false_faults 1; set power_state standby");
	SHOWS("power_state", "standby");
	MUST(!sysfs_is(rig->dir, "mute", "1"));
	MUST(!strstr(sysfs_text(rig->dir, "faults"), "fan"));
	WRITE("remote_lock", "1", "36 01 00");
}

static void hue_is_even(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	MUST(check_refused(&rig->display, "hue", "51"));
	WRITE("hue", "up", "28 01 34");
	WRITE("hue", "33%", NULL);
}

static void picture_has_twin_commands(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("fault nak rate=100 on=24; fault nak rate=100 on=25");
	WRITE("contrast", "50", "37 01 32");
	WRITE("black_level", "51", "38 01 33");
	READS("contrast", "50");
}

static void hours_have_four_bytes(struct rig *rig, const struct trial *trial)
{
	TELL("set hours_bytes 4; set running_ten_minutes 16777218");
	CONNECT();
	READS("running_hours", "2796203");
}

static void old_model(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	READS("running_hours", "1000");
	READS("color_temperature", "10000");
	WRITE("color_temperature", "7000", "3f 01 02");
	WRITE("color_temperature", "2800", "3f 01 fd");
	READS("color_temperature", "2800");
}

static void id_0_is_sent_as_ff(struct rig *rig, const struct trial *trial)
{
	TELL("set id_ff only-zero; set answers_as_ff %ld", trial->number);
	CONNECT();
	MUST(emulator_read_log(rig->emu) && emulator_matches(rig->emu->events, "aa .. 00 *"));
	WRITE("contrast", "40", "aa 24 ff 01 28 4c");
}

static const struct trial trials[] = {
	TRIAL(volume_unmutes_and_bars_mute, FOR(MDC), .port = "samsung-dm55e", .model = "dm55e"),
	TRIAL(lacks_a_listed_socket, FOR(MDC), .port = "samsung-dm55e", .model = "dm55e"),
	TRIAL(old_model, FOR(MDC), .port = "samsung-any", .model = "mdc-old"),
	VARIANT(hears_ff_and_answers_00, id_0_is_sent_as_ff, FOR(MDC), NULL, 0, "samsung-any"),
	VARIANT(hears_ff_and_answers_ff, id_0_is_sent_as_ff, FOR(MDC), NULL, 1, "samsung-any"),
	VARIANT(player_is_20, player_has_either_code, FOR(MDC), .number = 0x20),
	VARIANT(player_is_60, player_has_either_code, FOR(MDC), .number = 0x60),
	TRIAL(start_byte_is_also_data, FOR(MDC)),
	TRIAL(one_status_serves_four_files, FOR(MDC)),
	TRIAL(input_has_two_codes, FOR(MDC)),
	TRIAL(has_no_audio, FOR(MDC)),
	TRIAL(misleads_in_standby, FOR(MDC)),
	TRIAL(picture_has_twin_commands, FOR(MDC)),
	TRIAL(tone_is_off, FOR(MDC)),
	TRIAL(hue_is_even, FOR(MDC)),
	TRIAL(hours_have_four_bytes, FOR(MDC)),
};

TRIALS_MAIN(trials)
