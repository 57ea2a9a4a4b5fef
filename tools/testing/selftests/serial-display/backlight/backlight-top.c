// SPDX-License-Identifier: GPL-2.0-only
/* A board whose top level is lower than the assumed one, and which has no query for it. */
#include "lib/trial.h"

/* The CPC1-17's at 100 Hz */
#define TOP	0x8a

static void dim(struct rig *rig, int level, int on_the_board)
{
	MUST_OK(rig_dim(rig, level));
	MUST_OK(rig_await_backlight(rig, on_the_board));
	MUST(check_comes_to(&rig->display, "backlight_sync", "done"));
	MUST_EQ(on_the_board, emulator_number(rig->emu, "get backlight"));
	MUST_EQ(level, sysfs_int(rig->display.backlight, "actual_brightness"));
}

/* The first level asked for is @number. */
static void is_learned(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "range backlight 0 %d; set backlight %s", TOP,
			    trial->text ?: "40"));
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, trial->number));
	MUST(check_comes_to(&rig->display, "backlight_sync", "done"));
	MUST(emulator_number(rig->emu, "get backlight") >= trial->number * TOP / 255);
	MUST_EQ(trial->number, sysfs_int(rig->display.backlight, "actual_brightness"));

	dim(rig, 255, TOP);
	dim(rig, 128, TOP / 2);
	dim(rig, 0, 0);
	MUST_EQ(255, sysfs_int(rig->display.backlight, "max_brightness"));
	MUST_OK(klog_count(&rig->log, "offline"));
	MUST_OK(display_counter(&rig->display, "gap_ms"));
}

static void is_not_learned_from_a_fault(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set backlight 40"));
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "%s", trial->text));
	MUST_OK(rig_dim(rig, 200));
	MUST(wait_until(!sysfs_is(rig->dir, "backlight_sync", "pending")));
	MUST_OK(emulator_do(rig->emu, "power on; fault none"));
	dim(rig, 255, 255);
	dim(rig, 128, 128);
}

#define CPX2(name)	FOR(DIGITALVIEW), .port = name, .model = "cpx2-173"

static const struct trial trials[] = {
	VARIANT(from_silence, is_learned, CPX2("top-silence"), .number = 255),
	VARIANT(from_an_echo, is_learned, CPX2("top-echo"), .number = 200,
		.setup = "set unacknowledged echo"),
	VARIANT(from_a_clamp, is_learned, CPX2("top-clamp"), .number = 200,
		.setup = "set out_of_range clamp"),
	VARIANT(from_a_clamp_at_the_top, is_learned, CPX2("top-family"), .number = 255,
		.text = "0x8a", .setup = "set out_of_range clamp"),
	VARIANT(with_a_family, is_learned, CPX2("top-family"), .number = 255,
		.setup = "set out_of_range clamp"),
	VARIANT(not_from_absence, is_not_learned_from_a_fault, CPX2("top-clamp"),
		.text = "power off"),
	VARIANT(not_from_lost_requests, is_not_learned_from_a_fault, CPX2("top-echo"),
		.text = "fault drop-request count=3 on=e04338"),
	VARIANT(not_from_an_ignored_level, is_not_learned_from_a_fault, CPX2("top-clamp"),
		.text = "ignore backlight 1"),
};

TRIALS_MAIN(trials)
