// SPDX-License-Identifier: GPL-2.0-only
/* What counts as a request for a level, and what backlight_sync says of its way to the display. */
#include <poll.h>
#include <string.h>

#include "lib/trial.h"

#define NIGHT		23
#define POWER_DOWN	4

static bool sync_is(struct rig *rig, const char *word)
{
	return sysfs_is(rig->dir, "backlight_sync", word);
}

static int blank(struct rig *rig, bool dark)
{
	return sysfs_write_int(rig->display.backlight, "bl_power", dark ? POWER_DOWN : 0);
}

static bool is_dark(struct rig *rig)
{
	if (rig_is(rig, DIGITALVIEW))
		return !emulator_number(rig->emu, "get backlight_enable");
	if (rig_is(rig, SCOM))
		return !emulator_number(rig->emu, "get backlight");
	return emulator_number(rig->emu, "get picture_mute") == 1;
}

/* No pause: an early "done" may last for a moment only. */
static void await_done(struct rig *rig)
{
	if (!sync_is(rig, "done"))
		MUST(check_comes_to(&rig->display, "backlight_sync", "done"));
}

static void done_means_that_it_is_there(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_read(&rig->display, "backlight_sync", "done"));
	for (int level = NIGHT; level < NIGHT + 3; level++) {
		MUST_OK(rig_dim(rig, level + 10));
		MUST_OK(rig_dim(rig, level));
		await_done(rig);
		MUST_EQ(level, emulator_number(rig->emu, "get %s", rig->family->backlight));
	}
	for (int dark = 1; dark >= 0; dark--) {
		MUST_OK(blank(rig, dark));
		await_done(rig);
		MUST_EQ(dark, is_dark(rig));
	}
}

static void pending_until_answered_and_wakes_poll(struct rig *rig, const struct trial *trial)
{
	struct pollfd file = { .events = POLLPRI };
	char word[16] = {};

	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "fault drop-reply on=e03137"));
	MUST_OK(rig_dim(rig, 0x17));
	MUST(check_read(&rig->display, "backlight_sync", "pending"));
	MUST_OK(emulator_await_number(rig->emu, 0, "count pending"));

	file.fd = sysfs_open(rig->dir, "backlight_sync", O_RDONLY);
	MUST(wait_until(pread(file.fd, word, sizeof(word) - 1, 0) > 0 && !poll(&file, 1, 200)));
	MUST_OK(strcmp(word, "pending\n"));
	MUST_OK(emulator_do(rig->emu, "send e031373137"));
	MUST_EQ(1, poll(&file, 1, WAIT_DEADLINE_MS));
	MUST(check_read(&rig->display, "backlight_sync", "done"));
}

static void deferred(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "%s", trial->text));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST(!sync_is(rig, "done"));
	MUST(check_comes_to(&rig->display, "backlight_sync", "deferred"));

	MUST_OK(emulator_do(rig->emu, "power on; set power_state on; fault none"));
	await_done(rig);
	MUST_EQ(NIGHT, emulator_number(rig->emu, "get %s", rig->family->backlight));
}

/* Some displays take no level while they are dark. */
static void a_refused_level_keeps_nobody_dark(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(blank(rig, true));
	await_done(rig);
	MUST_OK(emulator_do(rig->emu, "fault nak code=0203 rate=100 on=0310"));
	MUST_OK(rig_dim(rig, NIGHT));
	MUST(check_comes_to(&rig->display, "backlight_sync", "deferred"));
	MUST_OK(blank(rig, false));
	MUST(wait_until(!is_dark(rig)));

	MUST_OK(emulator_do(rig->emu, "fault none"));
	MUST_OK(rig_await_backlight(rig, NIGHT));
}

static void failed(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set %s 77", rig->family->backlight));
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "%s", trial->text));
	MUST_OK(trial->number ? rig_dim(rig, trial->number) : blank(rig, true));
	MUST(check_comes_to(&rig->display, "backlight_sync", "failed"));
	MUST_EQ(77, sysfs_int(rig->display.backlight, "actual_brightness"));
}

static void bind_while_silent(struct rig *rig)
{
	MUST_OK(emulator_do(rig->emu, "set %s 9; power off", rig->family->backlight));
	MUST_OK(display_bind(&rig->display));
	MUST_OK(rig_poll_every(rig, 200));
}

/* As when systemd restores a level that happens to be the driver's guess. */
static void writing_the_guess_asks_for_it(struct rig *rig, const struct trial *trial)
{
	int guess;

	bind_while_silent(rig);
	guess = sysfs_int(rig->display.backlight, "brightness");
	MUST_OK(rig_dim(rig, guess));
	MUST(!sync_is(rig, "done"));

	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST(wait_until(emulator_number(rig->emu, "count %s", rig->family->backlight) > 0));
	MUST_OK(rig_await_backlight(rig, guess));
}

/* @number says whether bl_power changes in between. */
static void bl_power_asks_for_no_level(struct rig *rig, const struct trial *trial)
{
	bind_while_silent(rig);
	MUST_OK(blank(rig, trial->number));
	MUST_OK(blank(rig, false));

	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST_OK(rig_await_requests(rig, 3));
	MUST_OK(emulator_number(rig->emu, "count %s", rig->family->backlight));
	await_done(rig);
}

static const struct trial trials[] = {
	VARIANT(deferred_while_away, deferred, NOT_SIGNAGE, "power off"),
	VARIANT(deferred_in_standby, deferred, FOR(NEC), "set power_state standby"),
	VARIANT(deferred_while_busy, deferred, FOR(NEC), "fault nak code=0203 rate=100 on=0310"),
	TRIAL(a_refused_level_keeps_nobody_dark, FOR(NEC)),
	TRIAL(done_means_that_it_is_there, NOT_SIGNAGE | FOR(NEC_WRITE_ONLY)),
	TRIAL(pending_until_answered_and_wakes_poll, FOR(DIGITALVIEW), .port = "sync-patient"),
	VARIANT(failed_to_dim, failed, FOR(NEC), "fault fail rate=100", NIGHT),
	VARIANT(failed_to_dim, failed, FOR(DIGITALVIEW), "fault clamp value=77 rate=100", NIGHT),
	VARIANT(failed_to_blank, failed, FOR(DIGITALVIEW), "ignore backlight_enable"),
	VARIANT(failed_to_blank, failed, FOR(NEC), "ignore picture_mute"),
	TRIAL(writing_the_guess_asks_for_it, NOT_SIGNAGE),
	VARIANT(unchanged_bl_power_asks_for_no_level, bl_power_asks_for_no_level, NOT_SIGNAGE),
	/* SCOM blanks with the level. */
	TRIAL(bl_power_asks_for_no_level, FOR(DIGITALVIEW) | FOR(NEC), .number = true),
};

TRIALS_MAIN(trials)
