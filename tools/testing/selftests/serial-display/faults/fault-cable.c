// SPDX-License-Identifier: GPL-2.0-only
/* Adapters that echo, stray bytes, boards that need a pause, and a bus taken for one display. */
#include "lib/trial.h"

#define MAX_GAP_MS	250
#define TWO_UNITS	"give each an address"

static void echo_is_no_answer(struct rig *rig, const struct trial *trial)
{
	struct display *display = &rig->display;

	MUST_OK(emulator_do(rig->emu, "set echo 1"));
	MUST_OK(rig_connect(rig));
	MUST(check_write(display, "key", "menu", 0, NULL));
	MUST_OK(emulator_await_number(rig->emu, 1, "count key"));

	MUST_OK(emulator_do(rig->emu, "power off"));
	MUST(check_write(display, "key", "menu", -ETIMEDOUT, NULL));
	MUST(check_write(display, "contrast", "50", -ETIMEDOUT, NULL));
	MUST(check_comes_to(display, "offline_reason", "echo"));
	MUST(check_write(display, "key", "menu", -ETIMEDOUT, NULL));
}

static void echo_from_the_start(struct rig *rig, const struct trial *trial)
{
	struct display *display = &rig->display;

	MUST_OK(emulator_do(rig->emu, "set echo 1; power off"));
	MUST_OK(display_bind(display));
	MUST(check_write(display, "key", "menu", -ETIMEDOUT, NULL));
	MUST(check_comes_to(display, "offline_reason", "echo"));
	MUST(check_read(display, "state", "offline"));

	MUST_OK(emulator_do(rig->emu, "power on"));
	MUST_OK(rig_poll_every(rig, 200));
	MUST_OK(display_wait_state(display, "online"));
	MUST(check_read(display, "offline_reason", "none"));
}

static void stray_byte_is_silence(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "power off; set stray %ld", trial->number));
	MUST(check_write(&rig->display, "contrast", "50", -ETIMEDOUT, NULL));
	MUST(check_comes_to(&rig->display, "offline_reason", "silent"));
}

/* The setup calls for one of the things that the driver does about silence. */
static void falls_back_despite_a_stray_byte(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "set stray 0xff"));
	MUST_OK(rig_connect(rig));
	MUST(rig_works(rig));
}

static void garbage_is_not_silence(struct rig *rig, const struct trial *trial)
{
	MUST_OK(emulator_do(rig->emu, "power off; flood 3600000"));
	MUST_OK(display_bind(&rig->display));
	MUST(check_comes_to(&rig->display, "offline_reason", "garbled"));
}

static long gap_of(const struct display *display)
{
	long gap = display_counter(display, "gap_ms");

	MUST(gap >= 0 && gap <= MAX_GAP_MS);
	return gap;
}

static long losses(struct rig *rig)
{
	return emulator_number(rig->emu, "count lost");
}

/* A slow machine may leave the pause by itself for a while. */
static void write_until_it_learns(struct rig *rig, long usual)
{
	for (int level = 40; level < 50; level++)
		MUST_OK(sysfs_write_int(rig->dir, "contrast", level));
	MUST(wait_until(rig_works(rig) && gap_of(&rig->display) > usual));
	MUST(losses(rig) > 0);
}

static void learns_the_gap(struct rig *rig, const struct trial *trial)
{
	long usual, before;

	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "recovery %ld", trial->number));
	usual = display_counter(&rig->display, "gap_ms");
	write_until_it_learns(rig, usual);

	MUST(wait_until((before = losses(rig), rig_works(rig) && losses(rig) == before)));
	MUST(rig_logged(rig, 0, 1));
}

static void is_found_despite_its_gap(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST(check_read(&rig->display, "product_id", rig_is(rig, SCOM) ? "HM20T07" : "41780"));
	MUST(rig_works(rig));
	MUST_OK(rig_dim(rig, 23));
	MUST_OK(rig_await_backlight(rig, 23));
	MUST(rig_logged(rig, 0, 1));
}

static void the_gap_has_a_bound(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "recovery %d", 2 * MAX_GAP_MS));
	for (int level = 40; level < 46; level++) {
		sysfs_write_int(rig->dir, "contrast", level);
		gap_of(&rig->display);
	}
}

/* Each time, a request soon after an answer is lost, and the next of its kind gets through. */
static void absence_teaches_no_gap(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	for (int level = 40; level < 46; level += 2) {
		MUST_OK(sysfs_write_int(rig->dir, "contrast", level));
		MUST_OK(emulator_do(rig->emu, "power off"));
		MUST_EQ(-ETIMEDOUT, sysfs_write_int(rig->dir, "contrast", level + 1));
		MUST_OK(emulator_do(rig->emu, "power on"));
	}
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 50));
	MUST_OK(gap_of(&rig->display));
}

static void the_gap_is_one_units_own(struct rig *rig, const struct trial *trial)
{
	struct display neighbour = {};
	long usual;

	display_select(&neighbour, "cable-bus-1");
	MUST_OK(rig_connect(rig));
	MUST_OK(display_wait_state(&neighbour, "online"));
	usual = gap_of(&neighbour);
	MUST_OK(emulator_do(rig->emu, "@0 recovery 40"));
	write_until_it_learns(rig, usual);
	MUST_OK(sysfs_write_int(neighbour.dir, "contrast", 50));
	MUST_EQ(usual, gap_of(&neighbour));
}

/* @number is how many lines must ask for addresses. */
static void broadcast(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	MUST_OK(rig_poll_every(rig, 50));
	MUST(wait_until(klog_count(&rig->log, TWO_UNITS) >= trial->number));
	MUST_OK(rig_await_requests(rig, 8));
	MUST_EQ(trial->number, klog_count(&rig->log, TWO_UNITS));
}

static const struct trial trials[] = {
	TRIAL(the_gap_has_a_bound, FOR(DIGITALVIEW)),
	TRIAL(echo_is_no_answer, NOT_SIGNAGE),
	TRIAL(echo_from_the_start, NOT_SIGNAGE),
	TRIAL(learns_the_gap, FOR(DIGITALVIEW) | FOR(SCOM), .number = 40),
	TRIAL(is_found_despite_its_gap, FOR(DIGITALVIEW) | FOR(SCOM), .setup = "recovery 40"),
	/* Projectors are given 100 ms anyway. */
	TRIAL(learns_the_gap, FOR(NEC), .number = 160),
	TRIAL(absence_teaches_no_gap, FOR(DIGITALVIEW) | FOR(SCOM)),
	TRIAL(the_gap_is_one_units_own, FOR(SCOM), .port = "cable-bus", .setup = "units 0,1"),
	TRIAL(stray_byte_is_silence, EVERY_PROTOCOL, .number = 0x00),
	VARIANT(stray_opcode_is_silence, stray_byte_is_silence, FOR(DIGITALVIEW), .number = 0x82),
	VARIANT(stray_ack_is_silence, stray_byte_is_silence, FOR(SCOM), .number = 0x06),
	VARIANT(stray_ack_is_silence, stray_byte_is_silence, FOR(NEC), .number = 0x23),
	TRIAL(falls_back_despite_a_stray_byte, FOR(DIGITALVIEW) | FOR(SCOM),
	      .setup = "set acknowledge 0"),
	TRIAL(falls_back_despite_a_stray_byte, FOR(NEC), .setup = "set unsupported silence"),
	TRIAL(garbage_is_not_silence, EVERY_PROTOCOL),
	VARIANT(two_units_are_reported, broadcast, FOR(SCOM), .number = 1, .setup = "units 0,5"),
	VARIANT(one_unit_is_not, broadcast, FOR(SCOM), .setup = "units 5; fault twice count=3"),
};

TRIALS_MAIN(trials)
