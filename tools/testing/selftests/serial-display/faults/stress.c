// SPDX-License-Identifier: GPL-2.0-only
/* Many users of one display, some of whom are killed. stress-unload takes it from them. */
#include "lib/load.h"
#include "lib/trial.h"

#define NR_WAITERS	4

static void run_load(struct load *load, long successes)
{
	bool nobody_starves = wait_until(load_progress(load) >= successes);

	load_stop(load);
	MUST(nobody_starves);
	MUST_OK(load->foreign_values);
}

static void check_settled(struct rig *rig)
{
	MUST_OK(rig_dim(rig, 7));
	for (int i = 0; i < NR_LEVELS; i++) {
		const char *name = rig->family->levels[i].name;

		MUST_EQ(emulator_number(rig->emu, "get %s", name), sysfs_int(rig->dir, name));
	}
	MUST_OK(rig_await_backlight(rig, 7));
}

static void many_readers_and_writers(struct rig *rig, const struct trial *trial)
{
	struct load load = { .rig = rig };

	MUST_OK(rig_connect(rig));
	load_add_crowd(&load, 2);
	run_load(&load, trial->number);
	MUST_OK(load.errors);
	check_settled(rig);
	rig->may_wear = true;
	MUST(rig_logged(rig, 0, 1));
}

/* No two of the reader's answers agree, and none of them is damaged. */
static void a_reader_beside_a_tireless_writer(struct rig *rig, const struct trial *trial)
{
	struct load load = { .rig = rig };

	MUST_OK(rig_connect(rig));
	load_add(&load, CLIENT_WRITES, CONTRAST);
	load_add(&load, CLIENT_READS, CONTRAST);
	run_load(&load, 8);
	MUST_OK(load.errors);
}

/* Errors may come of this, but never another's value. */
static void late_and_double_replies_in_a_crowd(struct rig *rig, const struct trial *trial)
{
	struct load load = { .rig = rig };

	MUST_OK(rig_connect(rig));
	MUST_OK(emulator_do(rig->emu, "fault late count=2 on=%s; fault twice rate=30",
			    rig->family->get_contrast));
	load_add_crowd(&load, 1);
	MUST_OK(emulator_await_number(rig->emu, 0, "count pending"));
	run_load(&load, load_progress(&load) + 2);
	MUST_OK(emulator_do(rig->emu, "fault none"));
	check_settled(rig);
}

static bool is_asleep_in_the_driver(pid_t pid)
{
	char dir[32];

	snprintf(dir, sizeof(dir), "/proc/%d", pid);
	return strstr(sysfs_text(dir, "stat"), ") D ") || strstr(sysfs_text(dir, "stat"), ") I ");
}

/* One waits for its answer, and the others behind it. */
static void killed_writers(struct rig *rig, const struct trial *trial)
{
	pid_t first, waiters[NR_WAITERS];
	long timeouts;

	MUST_OK(rig_connect(rig));
	first = rig_spawn_stuck_write(rig);
	MUST(first > 0);
	timeouts = display_counter(&rig->display, "timeouts");
	for (int i = 0; i < NR_WAITERS; i++)
		waiters[i] = rig_spawn_write(rig, "contrast", "50");
	for (int i = 0; i < NR_WAITERS; i++)
		MUST(wait_until(is_asleep_in_the_driver(waiters[i])));

	for (int i = 0; i < NR_WAITERS; i++)
		MUST(kill_and_reap(waiters[i]));
	MUST(kill_and_reap(first));
	MUST_EQ(timeouts, display_counter(&rig->display, "timeouts"));
	MUST_OK(emulator_number(rig->emu, "count contrast"));
	MUST(rig_works(rig));
	MUST(rig_logged(rig, 0, 1));
}

static const struct trial trials[] = {
	TRIAL(late_and_double_replies_in_a_crowd, EVERY_PROTOCOL),
	{ "many_readers_and_writers", FOR(DIGITALVIEW) | FOR(SCOM), many_readers_and_writers,
	  .number = 4 },
	{ "many_readers_and_writers", FOR(NEC) | SIGNAGE, many_readers_and_writers, .number = 1 },
	TRIAL(a_reader_beside_a_tireless_writer, EVERY_PROTOCOL),
	TRIAL(killed_writers, EVERY_PROTOCOL, .port = "stuck-"),
};

TRIALS_MAIN(trials)
