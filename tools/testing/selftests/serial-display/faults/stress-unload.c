// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver is unbound and unloaded under its users, with garbage streaming in.
 * The debug kernel's reports are the larger part of this test.
 *
 * Guest: virt smp
 * Needs: whole-guest
 */
#include "lib/harness.h"
#include "lib/load.h"
#include "lib/modules.h"

#define FLOOD		"flood 3600000"
#define UNBINDS		8
#define UNLOADS		3
/* Two processors run on the host's clock, by which more would leave the test no time. */
#define REAL_TIME_RIGS	3

#define for_each_used(each) \
	for (__auto_type each = self->rigs; (each) < self->rigs + self->count; (each)++)

FIXTURE(driver) {
	struct rig rigs[NR_PROTOCOLS];
	struct load loads[NR_PROTOCOLS];
	int count;
};

FIXTURE_SETUP(driver)
{
	self->count = sysconf(_SC_NPROCESSORS_ONLN) > 1 ? REAL_TIME_RIGS : NR_PROTOCOLS;
	for (int i = 0; i < self->count; i++) {
		ASSERT_EQ(0, rig_prepare(&self->rigs[i], i, 0));
		self->loads[i].rig = &self->rigs[i];
		self->loads[i].may_vanish = true;
	}
}

FIXTURE_TEARDOWN(driver)
{
	for (int i = 0; i < self->count; i++)
		load_stop(&self->loads[i]);
	trace_stop();
	EXPECT_TRUE(modules_load());
	for_each_used(rig)
		rig_stop(rig);
}

TEST_F(driver, comes_and_goes_under_load)
{
	pid_t writers[NR_PROTOCOLS];

	for (int i = 0; i < self->count; i++) {
		ASSERT_EQ(0, emulator_do(self->rigs[i].emu, FLOOD));
		ASSERT_EQ(0, display_bind(&self->rigs[i].display));
		load_add_crowd(&self->loads[i], 1);
	}

	for (int round = 0; round < UNBINDS + UNLOADS; round++) {
		for (int i = 0; i < self->count; i++)
			writers[i] = rig_spawn_write(&self->rigs[i], "contrast", "50");
		/* Each round finds the driver at another point of its work. */
		ASSERT_EQ(0, rig_await_requests(&self->rigs[DIGITALVIEW], 1 + round));
		for (int i = round % 2; i < self->count; i += 2)
			kill(writers[i], SIGKILL);

		if (round < UNBINDS) {
			for_each_used(rig)
				ASSERT_EQ(0, port_unbind(&rig->display.port));
		} else {
			ASSERT_TRUE(modules_unload_ports());
			ASSERT_TRUE(modules_unload_core());
			ASSERT_TRUE(modules_load());
		}

		for (int i = 0; i < self->count; i++) {
			ASSERT_EQ(writers[i], waitpid(writers[i], NULL, 0));
			ASSERT_FALSE(sysfs_exists(self->rigs[i].display.backlight, "."));
			ASSERT_EQ(0, port_bind(&self->rigs[i].display.port));
		}
	}

	for (int i = 0; i < self->count; i++) {
		ASSERT_EQ(0, emulator_do(self->rigs[i].emu, "flood 0"));
		self->loads[i].stopping = true;
	}
	for (int i = 0; i < self->count; i++) {
		load_stop(&self->loads[i]);
		EXPECT_EQ(0, self->loads[i].foreign_values);
		ASSERT_EQ(0, rig_dim(&self->rigs[i], 7));
	}
	for_each_used(rig) {
		EXPECT_TRUE(rig_works(rig));
		EXPECT_EQ(0, rig_await_backlight(rig, 7));
	}
}

TEST_F(driver, allocates_nothing_for_a_flood_or_a_stuck_port)
{
	int at_bind;

	ASSERT_EQ(0, trace_allocations());
	for_each_used(rig) {
		ASSERT_EQ(0, emulator_do(rig->emu, FLOOD));
		ASSERT_EQ(0, port_stall(&rig->display.port, true));
		ASSERT_EQ(0, display_bind(&rig->display));
	}
	at_bind = trace_count("[serial_display]");
	ASSERT_LT(0, at_bind);

	for_each_used(rig) {
		ASSERT_EQ(0, rig_poll_every(rig, 50));
		for (int level = 0; level < 50; level++)
			ASSERT_EQ(0, rig_dim(rig, level));
	}
	for_each_used(rig)
		ASSERT_TRUE(wait_until(display_counter(&rig->display, "noise_bytes") > 8192 &&
				       display_counter(&rig->display, "timeouts") > 0));
	EXPECT_EQ(at_bind, trace_count("[serial_display]"));
}

TEST_HARNESS_MAIN
