// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display that is deaf after power-on or a change of input is busy, not offline.
 * A trial's number is that time in milliseconds, as manuals and owners report it.
 */
#include "steps.h"

#define POLL_MS	500

static void starts_slowly(struct rig *rig, const struct trial *trial)
{
	TELL("set power_state standby; set warming_ms %ld", trial->number);
	CONNECT();
	MUST_OK(rig_poll_every(rig, POLL_MS));
	WRITE("power_state", "on", NULL);
	READS("power_state", "warming");
	DIM(NIGHT + 1);
	DIM(NIGHT);

	LANDS(NIGHT);
	SHOWS("power_state", "on");
	SHOWS("backlight_sync", "done");
	MUST_EQ(1, ASK("count backlight"));
	MUST_EQ(1, ASK("count power_state"));
	MUST(rig_works(rig));
	NEVER_OFFLINE();
}

/* The excuse runs out. */
static void never_comes_back(struct rig *rig, const struct trial *trial)
{
	TELL("set power_state standby; set warming_ms 3600000");
	CONNECT();
	MUST_OK(rig_poll_every(rig, POLL_MS));
	WRITE("power_state", "on", NULL);
	FAILS("contrast", "50", EBUSY);
	SHOWS("state", "offline");
}

static void changes_input_slowly(struct rig *rig, const struct trial *trial)
{
	long long start;
	pid_t writer;

	TELL("set input_ms %ld", trial->number);
	CONNECT();
	MUST_OK(rig_poll_every(rig, POLL_MS));
	start = now_ms();
	writer = rig_spawn_write(rig, "input", "hdmi2");
	MUST(check_comes_to_answer(&rig->display, "get input", "hdmi2"));
	DIM(NIGHT);

	MUST_OK(writer_result(writer));
	MUST(now_ms() - start >= trial->number);
	READS("input", "hdmi2");
	LANDS(NIGHT);
	MUST_EQ(1, ASK("count input"));
	NEVER_OFFLINE();
}

static void input_does_not_change(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	TELL("ignore input");
	FAILS("input", "hdmi2", EIO);
	READS("input", "hdmi1");
}

/* Writing 1 to the file named by the trial's text leaves the display deaf. */
static void is_deaf_after(struct rig *rig, const struct trial *trial)
{
	CONNECT();
	MUST_OK(rig_poll_every(rig, POLL_MS));
	WRITE(trial->text, "1", NULL);
	DIM(NIGHT);
	LANDS(NIGHT);
	MUST_EQ(1, ASK("count %s", trial->text));
	NEVER_OFFLINE();
}

static void stops_slowly(struct rig *rig, const struct trial *trial)
{
	TELL("set cooling_ms %ld", trial->number);
	CONNECT();
	MUST_OK(rig_poll_every(rig, POLL_MS));
	WRITE("power_state", "standby", NULL);
	READS("power_state", "cooling");
	SHOWS("power_state", "standby");
	NEVER_OFFLINE();
}

static const struct trial trials[] = {
	TRIAL(starts_slowly, FOR(SICP), .number = 40000),
	VARIANT(starts_in_silence, starts_slowly, FOR(SICP), .number = 30000,
		.setup = "set while_busy silence"),
	TRIAL(starts_slowly, FOR(MDC), .number = 29000),
	VARIANT(refuses_while_it_starts, starts_slowly, FOR(MDC) | FOR(LG), .number = 15000,
		.setup = "set while_busy refuse"),
	TRIAL(starts_slowly, FOR(LG), .number = 19000),
	TRIAL(starts_slowly, FOR(MULTISYNC), .number = 15000, .setup = "set null_after_start 1"),
	TRIAL(never_comes_back, FOR(MDC) | FOR(LG) | FOR(MULTISYNC)),
	TRIAL(stops_slowly, FOR(MULTISYNC), .number = 15000),
	TRIAL(stops_slowly, FOR(SICP), .number = 8000),

	TRIAL(changes_input_slowly, FOR(MULTISYNC), .number = 10000),
	VARIANT(input_is_not_answered, changes_input_slowly, FOR(MULTISYNC), .number = 10000,
		.setup = "set answers_input 0"),
	TRIAL(changes_input_slowly, FOR(MDC), .number = 4500),
	TRIAL(changes_input_slowly, FOR(LG) | FOR(SICP), .number = 2000),
	TRIAL(input_does_not_change, SIGNAGE),

	VARIANT(is_deaf_after_a_reset, is_deaf_after, FOR(MULTISYNC), "factory_reset",
		.setup = "set reset_ms 10000"),
	VARIANT(is_deaf_after_a_reset, is_deaf_after, FOR(LG), "factory_reset",
		.setup = "set reset_ms 3000"),
	VARIANT(is_deaf_after_blanking, is_deaf_after, FOR(LG), "picture_mute",
		.setup = "set blank_ms 4500"),
};

TRIALS_MAIN(trials)
