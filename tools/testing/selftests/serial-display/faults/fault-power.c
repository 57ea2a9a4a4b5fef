// SPDX-License-Identifier: GPL-2.0-only
/* A display that is off at boot, or loses power. Nobody helps the driver back. */
#include "lib/trial.h"

#define POLL_MS	200
#define NIGHT	23

static bool binds_before_any_timeout(struct rig *rig)
{
	if (port_is_bound(&rig->display.port))
		MUST_OK(port_unbind(&rig->display.port));
	MUST_OK(display_bind(&rig->display));
	return !display_counter(&rig->display, "timeouts");
}

static void binding_does_not_wait(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "power off"));
	/* A stalled guest may need another try. A probe that waits never passes. */
	MUST(wait_until(binds_before_any_timeout(rig)));
	MUST(sysfs_exists(rig->dir, "contrast"));
	MUST_OK(rig_dim(rig, NIGHT));
}

static void off_at_boot(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set %s 77; power off", rig->family->backlight));
	MUST_OK(display_bind(&rig->display));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST(rig_logged(rig, 1, 0));
	/* Attempts that fail add no line. */
	MUST_OK(rig_await_requests(rig, 2));

	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST(rig_works(rig));
	MUST(rig_logged(rig, 1, 1));
	/* Nobody has asked for a level. */
	MUST_OK(emulator_number(rig->emu, "count %s", rig->family->backlight));
}

static void returns_with_its_defaults(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(rig_poll_every(rig, POLL_MS));

	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST_OK(display_wait_state(&rig->display, "offline"));
	MUST_EQ(NIGHT, sysfs_int(rig->display.backlight, "actual_brightness"));

	MUST_OK(emulator_do(rig->emu, "power on defaults"));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST_EQ(NIGHT, sysfs_int(rig->display.backlight, "brightness"));
	if (!rig_is(rig, NEC_WRITE_ONLY))
		MUST_EQ(emulator_number(rig->emu, "get contrast"), sysfs_int(rig->dir, "contrast"));
	MUST(rig_works(rig));
	MUST(rig_logged(rig, 1, 2));
}

static int await_blanked(struct rig *rig)
{
	if (rig_is(rig, SCOM))
		return rig_await_backlight(rig, 0);
	if (rig_is(rig, DIGITALVIEW))
		return emulator_await_number(rig->emu, 0, "get backlight_enable");
	return emulator_await_number(rig->emu, 1, "get picture_mute");
}

/* With polling off, only the wish that is waiting keeps the driver looking. */
static void gets_what_was_asked_meanwhile(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST_OK(rig_dim(rig, NIGHT + 1));
	MUST_OK(display_wait_state(&rig->display, "offline"));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(sysfs_write_int(rig->display.backlight, "bl_power", 4));

	MUST_OK(emulator_do(rig->emu, "power on defaults"));
	MUST_OK(await_blanked(rig));
	MUST_OK(sysfs_write_int(rig->display.backlight, "bl_power", 0));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(emulator_number(rig->emu, "held %s %d", rig->family->backlight, NIGHT + 1));
}

/* It is back before it counts as offline: one poll is lost, or on SCOM none at all. */
static void blinks(struct rig *rig, const struct trial *trial)
{
	const char *poll = rig->family->get_backlight;

	MUST_OK(rig_connect(rig));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST_OK(rig_await_requests(rig, 2));

	if (poll)
		MUST_OK(emulator_do(rig->emu, "fault drop-request on=%s; power on defaults", poll));
	else
		MUST_OK(emulator_do(rig->emu, "power off; power on"));
	MUST_OK(rig_await_backlight(rig, NIGHT));
	MUST_EQ(NIGHT, sysfs_int(rig->display.backlight, "brightness"));
	MUST(rig_logged(rig, 0, 1));
}

static const struct trial trials[] = {
	TRIAL(returns_with_its_defaults, EVERY_FAMILY),
	TRIAL(off_at_boot, EVERY_PROTOCOL),
	TRIAL(gets_what_was_asked_meanwhile, EVERY_PROTOCOL),
	TRIAL(blinks, EVERY_PROTOCOL),
	TRIAL(binding_does_not_wait, EVERY_PROTOCOL),
};

TRIALS_MAIN(trials)
