// SPDX-License-Identifier: GPL-2.0-only
/* Memory, and what the driver does when nothing is asked of it. */
#include <unistd.h>

#include "bench.h"

#define POLL_MS		250
#define WATCH_MS	3000
#define OURS		"[serial_display"

/* Starts the panel. The port's part is allocated by devres, and the backlight by its class. */
void start_counting_memory(struct display *panel)
{
	char filter[32];
	long bytes;

	NEED(!display_prepare(panel, "panel", "dvs-1600", NULL));
	snprintf(filter, sizeof(filter), "common_pid == %d", getpid());
	NEED(!trace_start("kmem/kmalloc", filter));
	NEED(!display_bind(panel));
	bytes = trace_sum(OURS, "bytes_alloc=");
	NEED(bytes > 0);
	bytes += trace_sum("=devm_kmalloc", "bytes_alloc=") +
		 trace_sum("=backlight_device_register", "bytes_alloc=");
	trace_stop();

	report("memory for a display and its port / 8 KiB", "KiB", bytes / 1024.0, 8, 1);
	NEED(!display_wait_state(panel, "online"));
}

static long watch_work(struct display *panel, int poll_ms)
{
	long runs;

	NEED(!sysfs_write_int(panel->dir, "poll_interval_ms", poll_ms));
	sleep_ms(REST_MS);
	NEED(!trace_start("workqueue/workqueue_execute_start", NULL));
	emulator_mark(&panel->emu);
	sleep_ms(WATCH_MS);
	emulator_read_log(&panel->emu);
	runs = trace_count(OURS);
	trace_stop();
	return runs;
}

void measure_idle(struct display *panel)
{
	/* This also shows that a wake-up would be seen. */
	NEED(watch_work(panel, POLL_MS) > 0);
	report("idle exchanges / poll intervals", "", panel->emu.nr_events / 2,
	       WATCH_MS / POLL_MS, 1);
	report("wake-ups with polling off", "", watch_work(panel, 0), 0, 0);
}

void measure_receiving(struct display *panel)
{
	NEED(!trace_allocations());
	for (int level = 100; level < 100 + SAMPLES; level++)
		NEED(!sysfs_write_int(panel->dir, "contrast", level));
	report("allocations while receiving", "", trace_count(OURS), 0, 0);
	trace_stop();
}
