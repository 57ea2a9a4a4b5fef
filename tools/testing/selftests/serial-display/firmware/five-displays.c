// SPDX-License-Identifier: GPL-2.0-only
/*
 * Five displays of three protocols at once, on QEMU's UARTs at the wire's speed.
 *
 * Needs: uarts
 */
#include <pthread.h>

#include "lib/harness.h"
#include "lib/walk.h"

#define DISPLAYS	5

static const struct manual *const manuals[DISPLAYS] = {
	&manual_dvs1600, &manual_41780, &manual_cpx2, &manual_hm20t07, &manual_v260x,
};

struct walker {
	struct display display;
	const struct manual *manual;
	pthread_t thread;
	bool good;
};

static void *walk(void *data)
{
	struct walker *walker = data;
	struct display *display = &walker->display;
	const struct manual *manual = walker->manual;

	walker->good = walk_files(display, manual) && walk_levels(display, manual) &&
		       walk_backlight(display, manual) && walk_choices(display, manual) &&
		       walk_actions(display, manual);
	return NULL;
}

FIXTURE(five) {
	struct walker walkers[DISPLAYS];
};

FIXTURE_SETUP(five)
{
	for (int i = 0; i < DISPLAYS; i++)
		self->walkers[i].manual = manuals[i];
}

FIXTURE_TEARDOWN(five)
{
	for (int i = 0; i < DISPLAYS; i++)
		display_stop(&self->walkers[i].display);
}

TEST_F(five, follow_their_manuals_at_once)
{
	struct walker *walkers = self->walkers;

	for (int i = 0; i < DISPLAYS; i++) {
		char port[16];

		snprintf(port, sizeof(port), "uart%d", i);
		ASSERT_EQ(0, walk_start(&walkers[i].display, port, manuals[i], ""));
	}
	for (int i = 0; i < DISPLAYS; i++)
		ASSERT_EQ(0, pthread_create(&walkers[i].thread, NULL, walk, &walkers[i]));
	for (int i = 0; i < DISPLAYS; i++) {
		const struct emulator *emu = &walkers[i].display.emu;

		EXPECT_EQ(0, pthread_join(walkers[i].thread, NULL));
		EXPECT_TRUE(walkers[i].good)
			TH_LOG("%s", manuals[i]->compatible);
		EXPECT_EQ(0, emulator_number(emu, "count junk"));
	}
}

TEST_HARNESS_MAIN
