// SPDX-License-Identifier: GPL-2.0-only
/* Writes to the memory of a display that wears out. */
#include "lib/trial.h"

#define NIGHT	23

static long wear_of(struct rig *rig)
{
	return emulator_number(rig->emu, "count stored");
}

static void none_at_bind_idle_or_unbind(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, 50));
	MUST_OK(rig_await_requests(rig, 8));
	MUST_OK(port_unbind(&rig->display.port));
	MUST_OK(wear_of(rig));
}

static void none_at_idle_with_a_level_to_keep(struct rig *rig, const struct trial *trial)
{
	long before;

	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(rig_poll_every(rig, 50));
	MUST_OK(rig_await_requests(rig, 2));
	before = wear_of(rig);

	/* Not even after a poll that is lost */
	MUST_OK(emulator_do(rig->emu, "fault drop-reply on=%s",
			    rig_is(rig, NEC_WRITE_ONLY) ? "00bf" :
			    rig->family->get_backlight ?: rig->family->set_backlight));
	MUST_OK(emulator_await_number(rig->emu, 0, "count pending"));
	MUST_OK(rig_await_requests(rig, 8));
	MUST_EQ(before, wear_of(rig));
}

static void none_for_a_repeated_value(struct rig *rig, const struct trial *trial)
{
	long before;

	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 40));
	before = wear_of(rig);
	MUST(before > 0);

	for (int i = 0; i < 4; i++) {
		MUST_OK(rig_dim(rig, NIGHT));
		MUST_OK(sysfs_write_int(rig->dir, "contrast", 40));
	}
	MUST_EQ(before, wear_of(rig));
}

static void none_for_a_value_that_it_came_with(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, emulator_number(rig->emu, "get %s", rig->family->backlight)));
	for (int i = 0; i < NR_LEVELS; i++)
		MUST_OK(sysfs_write_int(rig->dir, rig->family->levels[i].name,
					rig->family->levels[i].min));
	MUST_OK(wear_of(rig));
}

static void none_when_it_returns_with_its_level(struct rig *rig, const struct trial *trial)
{
	long before;

	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(rig_poll_every(rig, 100));
	MUST_OK(rig_await_requests(rig, 2));
	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST_OK(display_wait_state(&rig->display, "offline"));

	/* It may hear a C1 that was meant for a board with acknowledge off. */
	before = emulator_number(rig->emu, "count %s", rig->family->backlight);
	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST_OK(rig_await_requests(rig, 2));
	MUST_EQ(before, emulator_number(rig->emu, "count %s", rig->family->backlight));
}

static const struct trial trials[] = {
	/* SCOM's level is volatile, and a write-only projector cannot tell its own. */
	TRIAL(none_when_it_returns_with_its_level, FOR(DIGITALVIEW) | FOR(NEC) | SIGNAGE),
	TRIAL(none_at_idle_with_a_level_to_keep, EVERY_FAMILY),
	TRIAL(none_at_bind_idle_or_unbind, EVERY_FAMILY),
	TRIAL(none_for_a_repeated_value, EVERY_FAMILY),
	TRIAL(none_for_a_value_that_it_came_with, EVERY_PROTOCOL),
};

TRIALS_MAIN(trials)
