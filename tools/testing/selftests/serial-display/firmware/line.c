// SPDX-License-Identifier: GPL-2.0-only
/* The properties that describe the line: reply-timeout-ms and transmit-only. */
#include "lib/trial.h"

#define NIGHT	23
#define NO_WIRE	"set reply_wire 0"

static void answers_take_3_s(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set latency_ms 3000"));
	MUST_OK(display_bind(&rig->display));
	MUST(check_comes_to(&rig->display, "state", "online"));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(display_counter(&rig->display, "timeouts"));
}

static void never_shortens_the_wait(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "set latency_ms 200"));
	MUST(rig_works(rig));
}

static void unbinding_does_not_wait_it_out(struct rig *rig, const struct trial *trial)
{
	long long start;

	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST_OK(display_bind(&rig->display));
	MUST(wait_until(emulator_read_log(rig->emu)));
	MUST(check_read(&rig->display, "offline_reason", "connecting"));
	MUST(holds_for(1500, !display_counter(&rig->display, "timeouts")));
	start = now_ms();
	MUST_OK(port_unbind(&rig->display.port));
	MUST(now_ms() - start < 30000);
}

/* Both units of a bus take a level, though the setup keeps their answers back. */
static void reaches_both_units(struct rig *rig, const struct trial *trial)
{
	struct display *display = &rig->display;
	char name[64];

	MUST_OK(display_bind(display));
	for (int unit = 0; unit < 2; unit++) {
		snprintf(name, sizeof(name), "%s-%d", trial->port, unit);
		display_select(display, name);
		MUST_OK(display_wait_state(display, "online"));
		MUST_OK(emulator_do(rig->emu, "@%d %s", unit, trial->text));
		MUST_OK(sysfs_write_int(rig->dir, "contrast", 40 + unit));
		MUST_OK(emulator_await_number(rig->emu, 40 + unit, "@%d get contrast", unit));
	}
	MUST_OK(display_counter(display, "timeouts"));
}

static void writes_succeed_once_sent(struct rig *rig, const struct trial *trial)
{
	struct display *display = &rig->display;

	MUST_OK(rig_connect(rig));
	MUST(check_read(display, "offline_reason", "none"));
	MUST(check_read(display, "product_id", "<ENODATA>"));
	MUST(check_read(display, "contrast", "<ENODATA>"));
	MUST(check_read(display, "power_state", "<ENODATA>"));
	MUST_OK(emulator_number(rig->emu, "count stored"));

	MUST(check_write(display, "contrast", "40", 0, NULL));
	MUST(check_comes_to_answer(display, "get contrast", "40"));
	/* Longer than an answer is trusted */
	MUST(holds_for(1200, sysfs_is(rig->dir, "contrast", "40")));
	MUST(check_write(display, "contrast", "up", 0, NULL));
	MUST(check_comes_to_answer(display, "get contrast", "41"));
	MUST(check_write(display, "contrast", "65536", -EINVAL, NULL));

	MUST(check_write(display, "key", "menu", 0, NULL));
	MUST(check_write(display, "auto_setup", "1", 0, NULL));
	MUST(check_write(display, "power_state", "standby", 0, NULL));
	MUST(check_comes_to_answer(display, "get power_state", "standby"));
	MUST(check_read(display, "power_state", "standby"));
	MUST(check_write(display, "power_state", "on", 0, NULL));
	MUST(check_comes_to_answer(display, "get power_state", "on"));

	MUST_EQ(rig_is(rig, NEC) ? 2 : 1, emulator_number(rig->emu, "count key"));
	MUST_OK(display_counter(display, "timeouts"));
	MUST(check_read(display, "state", "online"));
}

static void repeats_only_a_volatile_level(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, 50));
	MUST(holds_for(500, !emulator_number(rig->emu, "count %s", rig->family->backlight)));

	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST(check_comes_to(&rig->display, "backlight_sync", "done"));
	MUST_EQ(NIGHT, sysfs_int(rig->display.backlight, "actual_brightness"));

	MUST_OK(emulator_do(rig->emu, "power off; power on"));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST(holds_for(1000, emulator_number(rig->emu, "count %s", rig->family->backlight) == 1 ||
		       rig_is(rig, SCOM)));
}

static void a_family_dims_too(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_await_backlight(rig, 16));
}

#define DEAF	.port = "line-deaf-", \
		.setup = NO_WIRE "; set warming_ms 0; set cooling_ms 0"

static const struct trial trials[] = {
	TRIAL(answers_take_3_s, NOT_SIGNAGE, .port = "line-slow-"),
	TRIAL(never_shortens_the_wait, FOR(NEC), .port = "line-hasty"),
	TRIAL(unbinding_does_not_wait_it_out, FOR(DIGITALVIEW), .port = "line-patient",
	      .model = "dvs-1600"),
	VARIANT(timeout_reaches_both_units, reaches_both_units, FOR(SCOM),
		"fault late ms=3000 on=8241", .port = "line-slow-bus", .setup = "units 0,1"),
	TRIAL(writes_succeed_once_sent, NOT_SIGNAGE, DEAF),
	TRIAL(repeats_only_a_volatile_level, NOT_SIGNAGE, DEAF),
	TRIAL(a_family_dims_too, FOR(DIGITALVIEW), .port = "line-deaf-family", .model = "dvs-1600",
	      .setup = NO_WIRE),
	VARIANT(transmit_only_reaches_both_units, reaches_both_units, FOR(SCOM), NO_WIRE,
		.port = "line-deaf-bus", .setup = "units 0,1; " NO_WIRE),
};

TRIALS_MAIN(trials)
