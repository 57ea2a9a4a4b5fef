// SPDX-License-Identifier: GPL-2.0-only
/* A light sensor that never stops writing brightness. */
#include "lib/trial.h"

#define GRACE_MS	10000
#define STEP_MS		100
#define WINDOW_MS	3000
#define LAST		7
#define WARNING		"once a second"

/* Write changing levels for about this long. Returns how many the display was sent. */
static long flicker(struct rig *rig, const char *value, unsigned int ms)
{
	long before = emulator_number(rig->emu, "count %s", value);
	static int step;

	for (long long end = now_ms() + ms; now_ms() < end; sleep_ms(STEP_MS))
		MUST_OK(rig_dim(rig, 20 + step++ % 79));
	return emulator_number(rig->emu, "count %s", value) - before;
}

static void adjust(struct rig *rig, int step)
{
	MUST_OK(sysfs_write_int(rig->dir, "contrast", 40 + step % 2));
	MUST_OK(sysfs_write_int(rig->dir, "volume", 10 + step % 2));
	sleep_ms(STEP_MS);
}

static void lands(struct rig *rig, const char *value)
{
	MUST_OK(rig_dim(rig, LAST));
	MUST_OK(emulator_await_number(rig->emu, LAST, "get %s", value));
}

static void a_stored_level_is_slowed(struct rig *rig, const struct trial *trial)
{
	const char *value = trial->text ?: rig->family->backlight;
	long long start;
	long sets;

	MUST_OK(rig_connect(rig));
	start = now_ms();
	MUST(wait_until((flicker(rig, value, 500), klog_count(&rig->log, WARNING))));
	MUST(now_ms() - start >= GRACE_MS);

	/* A set may fall on each end of the window. */
	start = now_ms();
	sets = flicker(rig, value, WINDOW_MS);
	MUST(sets <= 2 + (now_ms() - start) / 1000);
	MUST(wait_until(flicker(rig, value, 500) || sets));
	lands(rig, value);
	MUST_EQ(1, klog_count(&rig->log, WARNING));
}

static void a_volatile_level_is_not(struct rig *rig, const struct trial *trial)
{
	MUST_OK(rig_connect(rig));
	flicker(rig, "backlight", GRACE_MS + WINDOW_MS);
	lands(rig, "backlight");
	MUST_OK(klog_count(&rig->log, WARNING));
}

/* A script may tie other settings to the sensor, and several at once. */
static void settings_are_slowed(struct rig *rig, const struct trial *trial)
{
	long long start;
	int step = 0;

	MUST_OK(rig_connect(rig));
	start = now_ms();
	MUST(wait_until((adjust(rig, step++), klog_count(&rig->log, WARNING))));
	MUST(now_ms() - start >= GRACE_MS);

	start = now_ms();
	for (int i = 0; i < 3; i++)
		adjust(rig, step++);
	MUST(now_ms() - start >= 1900);
	MUST_EQ(step, emulator_number(rig->emu, "count contrast"));
	MUST_EQ(1, klog_count(&rig->log, WARNING));
}

static const struct trial trials[] = {
	TRIAL(settings_are_slowed, FOR(DIGITALVIEW), .port = "sensor-settings"),
	TRIAL(a_stored_level_is_slowed, FOR(DIGITALVIEW) | FOR(NEC), .port = "sensor-"),
	VARIANT(the_black_level_is_slowed, a_stored_level_is_slowed, FOR(DIGITALVIEW),
		"black_level", .port = "sensor-black"),
	TRIAL(a_volatile_level_is_not, FOR(SCOM), .port = "sensor-"),
};

TRIALS_MAIN(trials)
