/* SPDX-License-Identifier: GPL-2.0-only */
/* Times are in milliseconds, on the clock that the emulator's log uses. */
#ifndef BENCH_H
#define BENCH_H

#include "lib/check.h"
#include "lib/sysfs.h"
#include "lib/trace.h"
#include "lib/wait.h"

#define SAMPLES		11
#define BURST		200

/* The silences that SCOM requires before an answer and after it, in characters */
#define SCOM_REPLY_TIME	2.5
#define SCOM_GAP	5

/* Long enough for every protocol's pacing to have run out */
#define REST_MS		300

/* A measure that cannot be taken ends the run. */
#define NEED(condition)	need(condition, #condition)
void need(bool holds, const char *what);

double clock_ms(void);
double started_ms(const struct emulator_event *event);
double ended_ms(const struct emulator_event *event);
double wire_ms(double characters, unsigned int baud);
double median(double samples[SAMPLES]);

/* One row. With a @limit of 0 it has no target; otherwise that is the highest ratio. */
void report(const char *what, const char *unit, double measured, double baseline, double limit);
/* The same for a driver that is to be at least @times quicker. */
void report_gain(const char *what, double measured, double baseline, double times);

/* Write a level to an open brightness file, and return how long the call took. */
double dim(int fd, int level);
int open_brightness(const struct display *display);
/* The driver has finished with all that was asked of it. */
void await_rest(struct display *display);

/* tty-program.c: what users do without the driver, to a DVS-1600 at 2400 baud */
struct tty_times {
	double one_set;
	double burst;
};

struct tty_times measure_tty_program(void);

/* dimming.c */
/* Returns the time for which the write blocks. */
double measure_idle_write(struct display *panel, const char *what);
double measure_burst(struct display *display, const char *level_name, const char *set);
void measure_set_rate(struct display *panel);
void measure_bus(void);

/* reading.c */
void measure_reading(struct display *display, const char *what, double reply_time, double gap);
void measure_dimming_beside_readers(struct display *panel);

/* footprint.c */
void start_counting_memory(struct display *panel);
void measure_idle(struct display *panel);
void measure_receiving(struct display *panel);

#endif
