// SPDX-License-Identifier: GPL-2.0-only
/* Memory, and what the driver does when nothing is asked of it. */
#include <stdlib.h>

#include "bench.h"

#define POLL_MS		250
#define WATCH_MS	2000
#define MODULE		"/sys/module/serial_display"
#define OURS		"[serial_display"

/* The port's part is allocated by devres, and the other devices by their classes. */
#define ON_OUR_BEHALF	"call_site.function == devm_kmalloc || " \
			"call_site.function == backlight_device_register || " \
			"call_site.function == __hwmon_device_register"

double bind_counting_memory(struct display *display)
{
	unsigned long text = strtoul(sysfs_text(MODULE "/sections", ".text"), NULL, 16);
	char filter[256];
	long bytes;

	snprintf(filter, sizeof(filter), "call_site >= %#lx && call_site < %#lx || %s", text,
		 text + sysfs_int(MODULE, "coresize"), ON_OUR_BEHALF);
	NEED(!trace_start("kmem/kmalloc", filter));
	NEED(!display_bind(display) && !display_wait_state(display, "online"));
	NEED(trace_count(OURS) > 0);
	bytes = trace_sum("kmalloc:", "bytes_alloc=");
	trace_stop();
	return bytes / 1024.0;
}

static long watch_work(struct display *panel, int poll_ms)
{
	long runs;

	NEED(!sysfs_write_int(panel->dir, "poll_interval_ms", poll_ms));
	sleep_ms(POLL_MS);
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
