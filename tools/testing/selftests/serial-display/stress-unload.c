// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver is unbound and unloaded under its users, with garbage streaming in.
 * The debug kernel's reports are the larger part of this test.
 *
 * Needs: whole-guest
 */
#include <sys/stat.h>

#include "lib/harness.h"
#include "lib/load.h"

#define TRACE		"/sys/kernel/tracing/instances/allocations"
#define FLOOD		"flood 3600000"
#define UNBINDS		8
#define UNLOADS		3

FIXTURE(driver) {
	struct rig rigs[NR_PROTOCOLS];
	struct load loads[NR_PROTOCOLS];
};

FIXTURE_SETUP(driver)
{
	for (int i = 0; i < NR_PROTOCOLS; i++) {
		ASSERT_EQ(0, rig_prepare(&self->rigs[i], i, 0));
		self->loads[i].rig = &self->rigs[i];
		self->loads[i].may_vanish = true;
	}
}

static bool load_modules(void)
{
	return !system("modprobe serial-display-serdev");
}

static bool unload_modules(void)
{
	return !system("for m in /sys/module/serial_display/holders/* serial_display; do "
		       "rmmod ${m##*/} || exit; done") &&
	       !sysfs_exists("/sys/class", "serial-display");
}

FIXTURE_TEARDOWN(driver)
{
	for (int i = 0; i < NR_PROTOCOLS; i++)
		load_stop(&self->loads[i]);
	rmdir(TRACE);
	EXPECT_TRUE(load_modules());
	rigs_stop(self->rigs);
}

TEST_F(driver, comes_and_goes_under_load)
{
	pid_t writers[NR_PROTOCOLS];

	for (int i = 0; i < NR_PROTOCOLS; i++) {
		ASSERT_EQ(0, emulator_do(self->rigs[i].emu, FLOOD));
		ASSERT_EQ(0, display_bind(&self->rigs[i].display));
		load_add_crowd(&self->loads[i], 1);
	}

	for (int round = 0; round < UNBINDS + UNLOADS; round++) {
		for (int i = 0; i < NR_PROTOCOLS; i++)
			writers[i] = rig_spawn_write(&self->rigs[i], "contrast", "50");
		/* Each round finds the driver at another point of its work. */
		ASSERT_EQ(0, rig_await_requests(&self->rigs[DIGITALVIEW], 1 + round));
		for (int i = round % 2; i < NR_PROTOCOLS; i += 2)
			kill(writers[i], SIGKILL);

		if (round < UNBINDS) {
			for_each_rig(rig, self->rigs)
				ASSERT_EQ(0, port_unbind(&rig->display.port));
		} else {
			ASSERT_TRUE(unload_modules());
			ASSERT_TRUE(load_modules());
		}

		for (int i = 0; i < NR_PROTOCOLS; i++) {
			ASSERT_EQ(writers[i], waitpid(writers[i], NULL, 0));
			ASSERT_FALSE(sysfs_exists(self->rigs[i].display.backlight, "."));
			ASSERT_EQ(0, port_bind(&self->rigs[i].display.port));
		}
	}

	for (int i = 0; i < NR_PROTOCOLS; i++) {
		ASSERT_EQ(0, emulator_do(self->rigs[i].emu, "flood 0"));
		self->loads[i].stopping = true;
	}
	for (int i = 0; i < NR_PROTOCOLS; i++) {
		load_stop(&self->loads[i]);
		EXPECT_EQ(0, self->loads[i].foreign_values);
		ASSERT_EQ(0, rig_dim(&self->rigs[i], 7));
	}
	for_each_rig(rig, self->rigs) {
		EXPECT_TRUE(rig_works(rig));
		EXPECT_EQ(0, rig_await_backlight(rig, 7));
	}
}

/* Only what is called from the address of the core module on, or the buffer would overflow */
static int trace_allocations(void)
{
	static const char * const events[] = { "kmalloc", "kmem_cache_alloc" };
	unsigned long text = strtoul(sysfs_text("/sys/module/serial_display/sections", ".text"),
				     NULL, 16);
	unsigned long size = sysfs_int("/sys/module/serial_display", "coresize");
	char dir[128], filter[80];
	int err = mkdir(TRACE, 0700) ? -errno : 0;

	snprintf(filter, sizeof(filter), "call_site >= %#lx && call_site < %#lx", text, text + size);
	for (size_t i = 0; i < ARRAY_SIZE(events) && !err; i++) {
		snprintf(dir, sizeof(dir), TRACE "/events/kmem/%s", events[i]);
		err = sysfs_write(dir, "filter", filter) ?: sysfs_write(dir, "enable", "1");
	}
	return err;
}

static int count_allocations(void)
{
	FILE *trace = fopen(TRACE "/trace", "re");
	char line[512];
	int count = 0;

	if (!trace)
		return -errno;
	while (fgets(line, sizeof(line), trace))
		count += !!strstr(line, "[serial_display]");
	fclose(trace);
	return count;
}

TEST_F(driver, allocates_nothing_for_a_flood_or_a_stuck_port)
{
	int at_bind;

	ASSERT_EQ(0, trace_allocations());
	for_each_rig(rig, self->rigs) {
		ASSERT_EQ(0, emulator_do(rig->emu, "set pacing 0; " FLOOD));
		ASSERT_EQ(0, port_stall(&rig->display.port, true));
		ASSERT_EQ(0, display_bind(&rig->display));
	}
	at_bind = count_allocations();
	ASSERT_LT(0, at_bind);

	for_each_rig(rig, self->rigs) {
		ASSERT_EQ(0, rig_poll_every(rig, 50));
		for (int level = 0; level < 50; level++)
			ASSERT_EQ(0, rig_dim(rig, level));
	}
	for_each_rig(rig, self->rigs)
		ASSERT_TRUE(wait_until(display_counter(&rig->display, "noise_bytes") > 8192 &&
				       display_counter(&rig->display, "timeouts") > 0));
	EXPECT_EQ(at_bind, count_allocations());
}

TEST_HARNESS_MAIN
