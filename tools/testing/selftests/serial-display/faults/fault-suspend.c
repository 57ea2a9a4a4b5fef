// SPDX-License-Identifier: GPL-2.0-only
/*
 * The host sleeps, as far as pm_test lets it, with a display of each protocol.
 *
 * Needs: whole-guest every-kernel
 */
#include "lib/harness.h"
#include "lib/rig.h"

#define NIGHT	23

FIXTURE(host) {
	struct rig rigs[NR_PROTOCOLS];
};

FIXTURE_SETUP(host)
{
	ASSERT_EQ(0, sysfs_write("/sys/module/suspend/parameters", "pm_test_delay", "0"));
	ASSERT_EQ(0, sysfs_write("/sys/power", "pm_test", "devices"));
	ASSERT_EQ(0, rigs_start(self->rigs));
}

FIXTURE_TEARDOWN(host)
{
	sysfs_write("/sys/power", "pm_test", "none");
	rigs_stop(self->rigs);
}

static int suspend_and_resume(void)
{
	return sysfs_write("/sys/power", "state", "freeze");
}

/* One test, since the guest does nothing else meanwhile and each start takes seconds. */
TEST_F(host, waits_for_no_display_and_outlasts_their_deafness)
{
	pid_t writers[NR_PROTOCOLS];
	int status;

	for_each_rig(rig, self->rigs) {
		ASSERT_EQ(0, rig_dim(rig, NIGHT));
		ASSERT_EQ(0, rig_await_backlight(rig, NIGHT));
	}
	for (int i = 0; i < NR_PROTOCOLS; i++) {
		writers[i] = rig_spawn_stuck_write(&self->rigs[i]);
		ASSERT_LT(0, writers[i]);
	}

	/* They share the host's supply, so they lose their levels and start slowly. */
	for_each_rig(rig, self->rigs)
		ASSERT_EQ(0, emulator_do(rig->emu, "power on defaults; deaf 3600000"));
	ASSERT_EQ(0, suspend_and_resume());

	/* A wait that had run its course would have ended in ETIMEDOUT. */
	for (int i = 0; i < NR_PROTOCOLS; i++) {
		ASSERT_EQ(writers[i], waitpid(writers[i], &status, 0));
		EXPECT_EQ(EBUSY, WEXITSTATUS(status));
		EXPECT_EQ(1, emulator_received(self->rigs[i].emu, "%s *",
					       rig_families[i].standby));
	}

	for_each_rig(rig, self->rigs) {
		ASSERT_EQ(0, display_wait_state(&rig->display, "offline"));
		EXPECT_EQ(NIGHT, sysfs_int(rig->display.backlight, "actual_brightness"));
		ASSERT_EQ(0, emulator_do(rig->emu, "deaf 0"));
	}
	for_each_rig(rig, self->rigs) {
		EXPECT_EQ(0, rig_await_backlight(rig, NIGHT));
		ASSERT_EQ(0, display_wait_state(&rig->display, "online"));
		EXPECT_TRUE(rig_works(rig));
		EXPECT_TRUE(rig_logged(rig, 1, 2));
	}

	/* A display that answers at once gets its level back without a word. */
	for_each_rig(rig, self->rigs)
		ASSERT_EQ(0, emulator_do(rig->emu, "power on defaults"));
	ASSERT_EQ(0, suspend_and_resume());
	for_each_rig(rig, self->rigs) {
		EXPECT_EQ(0, rig_await_backlight(rig, NIGHT));
		EXPECT_TRUE(rig_logged(rig, 1, 2));
	}
}

TEST_HARNESS_MAIN
