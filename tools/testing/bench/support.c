// SPDX-License-Identifier: GPL-2.0-only
/* Clocks, statistics and the table of results. */
#include <fcntl.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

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

double median(double samples[SAMPLES])
{
	qsort(samples, SAMPLES, sizeof(*samples), compare);
	return samples[SAMPLES / 2];
}

static void print_figures(const char *what, const char *unit, double measured, double baseline)
{
	printf("%-48s %6.*f %-3s %6.*f %-3s ", what, measured < 100 ? 2 : 0, measured, unit,
	       baseline < 100 ? 2 : 0, baseline, unit);
}

void report(const char *what, const char *unit, double measured, double baseline, double limit)
{
	print_figures(what, unit, measured, baseline);
	if (!baseline)
		printf("%8s  none: %s\n", "", measured ? "MISSED" : "met");
	else if (!limit)
		printf("%8.2f\n", measured / baseline);
	else
		printf("%8.2f  %g: %s\n", measured / baseline, limit,
		       measured <= limit * baseline ? "met" : "MISSED");
}

void report_gain(const char *what, double measured, double baseline, double times)
{
	char ratio[16];

	print_figures(what, "ms", measured, baseline);
	snprintf(ratio, sizeof(ratio), "1/%.0f", baseline / measured);
	printf("%8s  1/%g: %s\n", ratio, times, measured * times <= baseline ? "met" : "MISSED");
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

/* Asking the emulator sooner would take the processor from what is being measured. */
void await_rest(struct display *display)
{
	size_t before;

	do {
		before = display->emu.nr_events;
		sleep_ms(REST_MS);
	} while (emulator_read_log(&display->emu) != before);
}
