// SPDX-License-Identifier: GPL-2.0-only
/* Every kind of bad reply, to a read, a write, a step and a brightness. */
#include "lib/trial.h"

/* In hex each has a letter, for a display that answers in lower case. */
enum { AT_BUTTONS = 0x2a, WRITTEN = 0x3a, DIMMED = 0x1b, LOUD = 0x1c };

/* For a trial's number: the reply comes just after the driver has given up. */
#define AFTER_TIMEOUT	1

static void arm(struct rig *rig, const struct trial *trial, const char *command)
{
	char delay[24] = "";

	if (trial->number == AFTER_TIMEOUT)
		snprintf(delay, sizeof(delay), " ms=%u", rig->family->timeout_ms + 100);
	MUST_OK(emulator_do(rig->emu, "%s%s on=%s", trial->text, delay, command));
}

/* The fault has struck, and the request after it gets its own answer. */
static void check_aftermath(struct rig *rig)
{
	MUST_OK(emulator_number(rig->emu, "count pending"));
	MUST_EQ(LOUD, sysfs_int(rig->dir, "volume"));
}

/* The display cannot tell a second step from a repeated one. */
static void step_once(struct rig *rig)
{
	int err = sysfs_write(rig->dir, "contrast", "up");
	long steps = emulator_number(rig->emu, "get contrast") - WRITTEN;

	MUST(steps == 1 || (err && !steps));
	MUST(!err || err == -ETIMEDOUT || err == -EIO);
	MUST_EQ(WRITTEN + steps, sysfs_int(rig->dir, "contrast"));
}

static void is_survived(struct rig *rig, const struct trial *trial)
{
	const struct family *family = rig->family;

	MUST_OK(rig_connect(rig));

	/* A write ends the freshness of every value. */
	MUST_OK(emulator_do(rig->emu, "set contrast %d", AT_BUTTONS));
	MUST_OK(sysfs_write_int(rig->dir, "volume", LOUD));
	arm(rig, trial, family->get_contrast);
	MUST_EQ(AT_BUTTONS, sysfs_int(rig->dir, "contrast"));
	check_aftermath(rig);

	arm(rig, trial, family->set_contrast);
	MUST_OK(sysfs_write_int(rig->dir, "contrast", WRITTEN));
	MUST_EQ(WRITTEN, emulator_number(rig->emu, "get contrast"));
	check_aftermath(rig);

	arm(rig, trial, family->set_contrast);
	step_once(rig);
	check_aftermath(rig);

	arm(rig, trial, family->set_backlight);
	MUST_OK(rig_dim(rig, DIMMED));
	MUST_OK(rig_await_backlight(rig, DIMMED));
	/* This queues up behind whatever is left of that exchange. */
	MUST_OK(sysfs_write_int(rig->dir, "contrast", AT_BUTTONS));
	MUST_EQ(DIMMED, sysfs_int(rig->display.backlight, "actual_brightness"));
	MUST(rig_logged(rig, 0, 1));
}

static void clamped(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "fault clamp value=40 on=%s", rig->family->set_contrast));
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 55));
	MUST_EQ(40, sysfs_int(rig->dir, "contrast"));

	MUST_OK(emulator_do(rig->emu, "fault clamp value=30 on=%s", rig->family->set_backlight));
	MUST_OK(rig_dim(rig, 20));
	MUST_OK(rig_await_backlight(rig, 30));
	/* A projector's ACK carries no level, so it takes a poll to find out. */
	if (rig_is(rig, NEC))
		MUST_OK(rig_poll_every(rig, 100));
	MUST(wait_until(sysfs_int(rig->display.backlight, "actual_brightness") == 30));
}

static void acknowledge_goes_off(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "set acknowledge 0"));
	MUST(rig_works(rig));
	MUST_EQ(1, emulator_number(rig->emu, "get acknowledge"));
	MUST(rig_logged(rig, 0, 1));
}

/* The held reply comes with the next request, which the display does not hear. */
static void late_for_a_killed_writer(struct rig *rig, const struct trial *trial)
{
	const struct family *family = rig->family;
	pid_t writer;

	MUST_OK(rig_connect(rig));
	MUST_OK(sysfs_write_int(rig->dir, "volume", LOUD));
	MUST_OK(emulator_do(rig->emu, "fault late rate=100 on=%s", family->set_contrast));
	writer = rig_spawn_write(rig, "contrast", "50");
	MUST(wait_until(emulator_number(rig->emu, "count faults") > 0));
	kill_and_reap(writer);

	MUST_OK(emulator_do(rig->emu, "fault none; fault drop-request on=%s", family->set_volume));
	MUST_OK(sysfs_write_int(rig->dir, "volume", 7));
	MUST_EQ(7, emulator_number(rig->emu, "get volume"));
}

/* Without a checksum, one flipped bit turns the 0x33 that it holds into 0x32. */
static void damaged_into_the_wanted_value(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 0x32));
	MUST_OK(emulator_do(rig->emu, "set contrast 0x33"));
	MUST_OK(emulator_do(rig->emu, "fault replace on=82413f with=82413f3332"));
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 0x32));
	MUST_EQ(0x32, emulator_number(rig->emu, "get contrast"));
}

static void damaged_into_another_value(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 0x32));
	MUST_OK(emulator_do(rig->emu, "fault replace on=82413f with=82413f3333"));
	MUST_EQ(0x32, sysfs_int(rig->dir, "contrast"));
	MUST_OK(emulator_number(rig->emu, "count pending"));
}

#define HEX_DIGITS	(FOR(DIGITALVIEW) | FOR(SCOM))

static const struct trial trials[] = {
	{ "request_lost", EVERY_PROTOCOL, is_survived, "fault drop-request" },
	{ "reply_lost", EVERY_PROTOCOL, is_survived, "fault drop-reply" },
	{ "after_the_timeout", EVERY_PROTOCOL, is_survived, "fault late", AFTER_TIMEOUT },
	{ "during_the_next_request", EVERY_PROTOCOL, is_survived, "fault late" },
	{ "cut_short", EVERY_PROTOCOL, is_survived, "fault cut" },
	{ "echo_alone", EVERY_PROTOCOL, is_survived, "fault echo" },
	{ "of_another_command", EVERY_PROTOCOL, is_survived, "fault foreign-command" },
	{ "oversized", EVERY_PROTOCOL, is_survived, "fault oversized" },
	{ "corrupt", EVERY_PROTOCOL, is_survived, "fault corrupt" },
	{ "a_byte_at_a_time", EVERY_PROTOCOL, is_survived, "fault bytewise ms=10" },
	/* Byte by byte, so that the copy is still coming when the next request could go */
	{ "twice", EVERY_PROTOCOL, is_survived, "set fifo 1; fault twice" },
	{ "amid_noise", EVERY_PROTOCOL, is_survived, "fault noise" },
	{ "in_the_other_case", HEX_DIGITS | FOR(LG) | FOR(MULTISYNC),
	  is_survived, "fault lowercase" },
	TRIAL(clamped, EVERY_PROTOCOL),
	TRIAL(acknowledge_goes_off, HEX_DIGITS),
	TRIAL(late_for_a_killed_writer, EVERY_PROTOCOL),
	TRIAL(damaged_into_the_wanted_value, FOR(DIGITALVIEW)),
	TRIAL(damaged_into_another_value, FOR(DIGITALVIEW)),
};

TRIALS_MAIN(trials)
