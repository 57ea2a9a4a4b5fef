// SPDX-License-Identifier: GPL-2.0-only
/* Clocks, statistics and the table of results. */
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

/* Asking any sooner would take the processor from what is being measured. */
#define LOOK_MS		100
#define WEAR_PAUSE_MS	1600

void need(bool holds, const char *what)
{
	if (holds)
		return;
	printf("cannot go on without %s\n", what);
	exit(EXIT_FAILURE);
}

double clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

double started_ms(const struct emulator_event *event)
{
	return event->start_ns / 1e6;
}

double ended_ms(const struct emulator_event *event)
{
	return event->end_ns / 1e6;
}

double wire_ms(double characters, unsigned int baud)
{
	return characters * 10 * 1e3 / baud;
}

static int compare(const void *a, const void *b)
{
	const double *first = a, *second = b;

	return (*first > *second) - (*first < *second);
}

double median(double *samples, size_t count)
{
	qsort(samples, count, sizeof(*samples), compare);
	return samples[count / 2];
}

void heading(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	putchar('\n');
	vprintf(fmt, args);
	putchar('\n');
	va_end(args);
}

static void print_ratio(double ratio, int width)
{
	char text[16];

	if (ratio < 0.1)
		snprintf(text, sizeof(text), "1/%.0f", 1 / ratio);
	else
		snprintf(text, sizeof(text), "%.2f", ratio);
	printf("%*s", width, text);
}

void report(const char *what, const char *unit, double measured, double baseline, double limit)
{
	printf("  %-46s %6.*f %-3s %6.*f %-3s ", what, measured < 100 ? 2 : 0, measured, unit,
	       baseline < 100 ? 2 : 0, baseline, unit);
	if (!baseline) {
		printf("%7s  none: %s\n", "", measured ? "MISSED" : "met");
		return;
	}

	print_ratio(measured / baseline, 7);
	if (limit) {
		print_ratio(limit, 6);
		printf(": %s", measured <= limit * baseline ? "met" : "MISSED");
	}
	putchar('\n');
}

void prepare_model(struct display *display, const char *model, const char *setup)
{
	char port[64];

	snprintf(port, sizeof(port), "model-%s", model);
	NEED(!display_prepare(display, port, model, setup));
}

int open_brightness(const struct display *display)
{
	int fd = sysfs_open(display->backlight, "brightness", O_WRONLY);

	NEED(fd >= 0);
	return fd;
}

double dim(int fd, int level)
{
	char text[16];
	int length = snprintf(text, sizeof(text), "%d", level);
	double start = clock_ms();

	NEED(pwrite(fd, text, length, 0) == length);
	return clock_ms() - start;
}

void await_rest(struct display *display, const struct subject *subject)
{
	long long deadline = now_ms() + WAIT_DEADLINE_MS;

	do {
		sleep_ms(LOOK_MS);
		NEED(now_ms() < deadline);
	} while (!sysfs_is(display->dir, "backlight_sync", "done"));
	sleep_ms(subject->pacing_ms + subject->gap_ms + LOOK_MS / 2);
	emulator_read_log(&display->emu);
}

void pause_for_wear(void)
{
	sleep_ms(WEAR_PAUSE_MS);
}

const struct emulator_event *find_set(const struct emulator *emu, const struct subject *subject,
				      int level)
{
	const struct emulator_event *event = emu->events, *end = event + emu->nr_events;
	char pattern[64];

	snprintf(pattern, sizeof(pattern), subject->set, level);
	while (event < end &&
	       (event->kind != EMULATOR_REQUEST || !emulator_matches(event, pattern)))
		event++;
	NEED(event < end);
	return event;
}
