// SPDX-License-Identifier: GPL-2.0-only
/* A line at the wrong rate, full of garbage, stuck or loose. stress-unload counts allocations. */
#include "lib/trial.h"

#define POLL_MS		200
#define FOR_GOOD	"3600000"
/* What the driver allows itself in a minute */
#define LOG_LINES	20

static void wrong_baud_rate(struct rig *rig, const struct trial *trial)
{
	long baud = emulator_number(rig->emu, "get baud");

	MUST_OK(port_set_far_baud(&rig->display.port, 19200));
	MUST_OK(display_bind(&rig->display));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST(rig_logged(rig, 1, 0));
	MUST(sysfs_write_int(rig->dir, "contrast", 50) < 0);
	MUST(emulator_number(rig->emu, "count junk") > 0);
	MUST_OK(emulator_number(rig->emu, "count stored"));

	MUST_OK(port_set_far_baud(&rig->display.port, baud));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST(rig_works(rig));
	MUST(rig_logged(rig, 1, 1));
}

/* Garbage takes every moment of the line that the replies leave. */
static void flood_around_the_replies(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "flood " FOR_GOOD));
	MUST(wait_until(display_counter(&rig->display, "noise_bytes") > 500));
	MUST_OK(rig_dim(rig, 23));
	MUST(rig_works(rig));
	MUST_OK(rig_await_backlight(rig, 23));
	MUST(rig_logged(rig, 0, 1));
}

static void flood_in_place_of_replies(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "power off; flood " FOR_GOOD));
	MUST_EQ(-EIO, sysfs_write_int(rig->dir, "contrast", 50));
	MUST(check_read(&rig->display, "state", "offline"));
	MUST_OK(rig_poll_every(rig, POLL_MS));
	MUST_OK(rig_await_requests(rig, 3));
	MUST(rig_logged(rig, 1, 1));
	MUST_EQ(1, klog_count(&rig->log, "garbled answers; is it set to"));

	MUST_OK(emulator_do(rig->emu, "flood 0; power on"));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST(rig_works(rig));
	MUST(rig_logged(rig, 1, 2));
}

static void never_drains(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(sysfs_int(rig->dir, "contrast") > 0);
	MUST_OK(port_stall(&rig->display.port, true));
	MUST_EQ(-ETIMEDOUT, sysfs_write_int(rig->dir, "contrast", 50));
	MUST(check_read(&rig->display, "state", "offline"));
	for (int level = 1; level <= 23; level++)
		MUST_OK(rig_dim(rig, level));

	/* Nothing that has failed is delivered after all. */
	MUST_OK(port_stall(&rig->display.port, false));
	MUST_OK(rig_await_backlight(rig, 23));
	MUST_OK(display_wait_state(&rig->display, "online"));
	MUST_OK(emulator_number(rig->emu, "count contrast"));
	MUST_OK(emulator_number(rig->emu, "held %s 22", rig->family->backlight));
	MUST(rig_logged(rig, 1, 2));
}

/* Closing a tty waits up to 30 s for what is left in it. */
static void unbinds_while_it_never_drains(struct rig *rig, const struct trial *trial)
{
	long long start;

	MUST_OK(port_stall(&rig->display.port, true));
	MUST_OK(display_bind(&rig->display));
	MUST(wait_until(display_counter(&rig->display, "requests") > 0));
	start = now_ms();
	MUST_OK(port_unbind(&rig->display.port));
	MUST(now_ms() - start < 25000);
	MUST_OK(emulator_number(rig->emu, "count requests"));
}

/* The limit knows no protocol, and half an answer fails soonest on this one. */
static void a_loose_cable_does_not_fill_the_log(struct rig *rig, const struct trial *trial)
{
	long long start = now_ms();

	MUST_OK(emulator_do(rig->emu, "set pacing 0"));
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, 50));
	for (int changes = 1; changes <= LOG_LINES; changes += 2) {
		MUST_OK(emulator_do(rig->emu, "fault cut value=1 rate=100"));
		MUST_OK(display_wait_state(&rig->display, "offline"));
		MUST_OK(emulator_do(rig->emu, "fault none"));
		MUST_OK(display_wait_state(&rig->display, "online"));
	}
	MUST(rig_works(rig));
	MUST(klog_count(&rig->log, "") <= LOG_LINES * (1 + (now_ms() - start) / 60000));
}

static const struct trial trials[] = {
	TRIAL(a_loose_cable_does_not_fill_the_log, FOR(DIGITALVIEW)),
	TRIAL(flood_in_place_of_replies, EVERY_PROTOCOL),
	TRIAL(never_drains, EVERY_PROTOCOL),
	TRIAL(wrong_baud_rate, EVERY_PROTOCOL),
	TRIAL(flood_around_the_replies, EVERY_PROTOCOL),
	TRIAL(unbinds_while_it_never_drains, EVERY_PROTOCOL),
};

TRIALS_MAIN(trials)
