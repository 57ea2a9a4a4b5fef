// SPDX-License-Identifier: GPL-2.0-only
/* NEC's flat panels: the gap, the save command, and the quirks that owners report. */
#include "steps.h"

#define SAVE		"'A0C'"
#define SAVE_AFTER_MS	5000
#define NSEC_PER_MSEC	1000000LL

static void keeps_the_gap(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	MUST_OK(rig_poll_every(rig, 50));
	DIM(NIGHT);
	TELL("fault nak code=be");
	WRITE("osd_lock", "1", NULL);
	WRITE("remote_lock", "1", NULL);
	HOLDS("osd_lock", "1");
	HOLDS("remote_lock", "1");
	HWMON_SHOWS("temp2_input", "30500");
	LANDS(NIGHT);
	MUST_OK(ASK("count gap_violations"));
}

static void needs_no_gap(struct rig *rig, const struct trial *trial)
{
	TELL("set gap_ms 600");
	CONNECT();
	MUST(ASK("count gap_violations") > 0);
}

static void saves_once_changes_have_ended(struct rig *rig, const struct trial *trial)
{
	int64_t changed = 0;

	CONNECT();
	for (int level = 1; level <= 8; level++) {
		DIM(level);
		MUST_OK(sysfs_write_int(rig->dir, "contrast", level));
		sleep_ms(SAVE_AFTER_MS / 6);
	}
	LANDS(8);
	COMES_TO("unsaved", 0);

	emulator_read_log(rig->emu);
	for (size_t i = 0; i < rig->emu->nr_events; i++) {
		const struct emulator_event *event = &rig->emu->events[i];

		if (emulator_matches(event, "'E' *"))
			changed = event->start_ns;
		if (emulator_matches(event, SAVE))
			MUST(event->start_ns - changed >= (SAVE_AFTER_MS - 100) * NSEC_PER_MSEC);
	}
	emulator_mark(rig->emu);
	MUST(holds_for(SAVE_AFTER_MS + 1000, !SENT(SAVE)));
}

static void saves_before_standby(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	WRITE("contrast", "50", NULL);
	WRITE("power_state", "standby", "'AC203D60004'");
	HOLDS("unsaved", "0");
}

/* Choosing a sensor is a set, but changes nothing that is kept. */
static void saves_nothing_unchanged(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("set temperature2 -11");
	HWMON_SHOWS("temp2_input", "-5500");
	HWMON_SHOWS("temp3_input", "36000");
	HWMON_SHOWS("temp1_input", "25000");
	MUST_OK(rig_poll_every(rig, 500));
	MUST(holds_for(SAVE_AFTER_MS + 1000, !SENT(SAVE)));
}

/* The replies that carry these contrasts have CR, NUL, SOH and ETX for a BCC. */
static void bcc_looks_like_framing(struct rig *rig, const struct trial *trial)
{
	static const char * const contrasts[] = { "56", "6", "7", "5" };

	CONNECT();
	for (size_t i = 0; i < ARRAY_SIZE(contrasts); i++) {
		WRITE("contrast", contrasts[i], NULL);
		READS("contrast", contrasts[i]);
	}
}

static void null_is_retried(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("fault nak code=be on=%s", rig->family->set_contrast);
	WRITE("contrast", "50", NULL);
	HOLDS("contrast", "50");
	MUST_OK(ASK("count pending"));
}

static void replies_vary(struct rig *rig, const struct trial *trial)
{
	TELL("set parameter_kind 1; set sound_reads_0 1; set standby_state 2");
	CONNECT();
	MUST(rig_works(rig));
	READS("mute", "0");
	TELL("set power_state standby");
	SHOWS("power_state", "standby");
}

static void newer_model(struct rig *rig, const struct trial *trial)
{
	/* Those that neither named model has */
	static const char * const inputs[] = {
		"vga1", "composite1", "svideo1", "component1", "usbc"
	};

	TELL("lack running_half_hours; set long_key_reply 1");
	CONNECT();
	READS("running_hours", "1234");
	WRITE("osd_lock", "1", "'E00FB0001'");
	WRITE("key", "menu", "'AC210002003'");
	MUST_EQ(1, ASK("count key"));
	for (size_t i = 0; i < ARRAY_SIZE(inputs); i++) {
		WRITE("input", inputs[i], NULL);
		HOLDS("input", inputs[i]);
	}
	MUST_OK(ASK("count gap_violations"));
}

static void old_model(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	READS("firmware_version", "<ENODATA>");
	MUST(!HAS("light_sensor"));
	READS("black_level_available", "[0 1 127]");
	WRITE("black_level", "127", "'E0092007F'");
	READS("running_hours", "1234");
	HWMON_SHOWS("temp3_input", "<ENOENT>");
	TELL("set input svideo1");
	SHOWS("input", "svideo1");
	WRITE("input", "hdmi1", NULL);
	HOLDS("input", "hdmi1");
	MUST_OK(ASK("count gap_violations"));
}

static const struct trial trials[] = {
	TRIAL(old_model, FOR(MULTISYNC), .port = "multisync-any-a", .model = "multisync-old"),
	TRIAL(newer_model, FOR(MULTISYNC), .port = "multisync-any-b", .model = "multisync-unknown"),
	TRIAL(keeps_the_gap, FOR(MULTISYNC), .port = "multisync-me651", .model = "me651"),
	TRIAL(saves_once_changes_have_ended, FOR(MULTISYNC)),
	TRIAL(saves_before_standby, FOR(MULTISYNC)),
	TRIAL(saves_nothing_unchanged, FOR(MULTISYNC)),
	TRIAL(needs_no_gap, FOR(MULTISYNC)),
	TRIAL(bcc_looks_like_framing, FOR(MULTISYNC)),
	TRIAL(null_is_retried, FOR(MULTISYNC)),
	TRIAL(replies_vary, FOR(MULTISYNC)),
};

TRIALS_MAIN(trials)
