// SPDX-License-Identifier: GPL-2.0-only
/* Power-on reaches a display in standby, whatever that last said or failed to say. */
#include "lib/trial.h"

#define STANDBY	"set warming_ms 0; set power_state standby; "

static void power_on(struct rig *rig)
{
	MUST(check_write(&rig->display, "power_state", "on", 0, NULL));
	MUST(check_held(&rig->display, "power_state", "on"));
	MUST_OK(rig_poll_every(rig, 200));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST(check_comes_to(&rig->display, "power_state", "on"));
}

static void from_the_start(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, STANDBY "%s", trial->text));
	MUST_OK(display_bind(&rig->display));
	/* The first attempt has ended, one way or the other. */
	MUST(wait_until(klog_count(&rig->log, "")));
	MUST_OK(rig_dim(rig, 23));
	power_on(rig);
	MUST_OK(rig_await_backlight(rig, 23));
}

static void just_after_it_said_on(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_read(&rig->display, "power_state", "on"));
	MUST_OK(emulator_do(rig->emu, STANDBY "%s", trial->text));
	power_on(rig);
}

static void after_it_was_switched_off(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set cooling_ms 3600000"));
	MUST_OK(rig_connect(rig));
	MUST(check_write(&rig->display, "power_state", "standby", 0, NULL));
	MUST(check_comes_to(&rig->display, "power_state",
			    rig_is(rig, NEC) ? "cooling" : "standby"));
	MUST_OK(emulator_do(rig->emu, STANDBY "%s", trial->text));
	power_on(rig);
}

static void never_obeyed(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, STANDBY "ignore power_state"));
	MUST_OK(rig_connect(rig));
	MUST(check_write(&rig->display, "power_state", "on", -EIO, NULL));
	MUST_EQ(3, emulator_number(rig->emu, "count power_state"));
	MUST(check_read(&rig->display, "power_state", "standby"));
}

/* Its answer still says standby. */
static void takes_its_time(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, STANDBY "delay power_state 1500"));
	MUST_OK(rig_connect(rig));
	power_on(rig);
	MUST_EQ(1, emulator_number(rig->emu, "count power_state"));
}

#define AT(when, name, families, commands)	VARIANT(name##_##when, when, families, commands)
#define AT_ANY_TIME(...) \
	AT(from_the_start, __VA_ARGS__), AT(just_after_it_said_on, __VA_ARGS__), \
	AT(after_it_was_switched_off, __VA_ARGS__)

static const struct trial trials[] = {
	TRIAL(never_obeyed, NOT_SIGNAGE),
	TRIAL(takes_its_time, FOR(DIGITALVIEW) | FOR(SCOM)),
	AT_ANY_TIME(loses_the_first, NOT_SIGNAGE, "set power_saving wake"),
	AT_ANY_TIME(refuses_all_else, NOT_SIGNAGE, "set power_saving refuse"),
	AT_ANY_TIME(refuses_its_status, FOR(NEC), "set standby_status refuse"),
	VARIANT(ignores_the_first, just_after_it_said_on, NOT_SIGNAGE, "ignore power_state 1"),
	VARIANT(answers_nothing_else, from_the_start, NOT_SIGNAGE,
		"set power_saving 1; set stray 0xff"),
};

TRIALS_MAIN(trials)
