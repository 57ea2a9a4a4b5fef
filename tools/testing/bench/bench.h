/* SPDX-License-Identifier: GPL-2.0-only */
/* Times are in milliseconds, on the clock that the emulator's log uses. */
#ifndef BENCH_H
#define BENCH_H

#include "lib/check.h"
#include "lib/sysfs.h"
#include "lib/trace.h"
#include "lib/wait.h"

#define SAMPLES		11
/* For what takes a second or so each time */
#define FEW		5
#define BURST		200
#define UNITS_MAX	100

/* An emulated model, and what its manual asks of the wire */
struct subject {
	const char *model;
	const char *set;	/* the pattern of the request for a level */
	double reply_time;	/* before an answer, in characters */
	double gap;		/* and after it */
	unsigned int gap_ms;
	unsigned int pacing_ms;	/* between two levels */
};

/* Requests that the driver has sent, each once, with the lengths of their answers */
struct script {
	const struct subject *subject;
	unsigned int baud;
	size_t count;
	struct step {
		struct emulator_event request;
		size_t reply_len;
	} steps[UNITS_MAX];
};

/* support.c */
/* A measure that cannot be taken ends the run. */
#define NEED(condition)	need(condition, #condition)
void need(bool holds, const char *what);

double clock_ms(void);
double started_ms(const struct emulator_event *event);
double ended_ms(const struct emulator_event *event);
double wire_ms(double characters, unsigned int baud);
double median(double *samples, size_t count);

void heading(const char *fmt, ...) __printf(1, 2);
/* One row. With a @limit of 0 it has no target; otherwise that is the highest ratio. */
void report(const char *what, const char *unit, double measured, double baseline, double limit);

/* Of the named model, on its own software UART */
void prepare_model(struct display *display, const char *model, const char *setup);
/* Write a level to an open brightness file, and return how long the call took. */
double dim(int fd, int level);
int open_brightness(const struct display *display);
/* The level has landed, the log is up to date, and the next level need not wait. */
void await_rest(struct display *display, const struct subject *subject);
/* After ten seconds of levels without such a pause, the driver slows down. */
void pause_for_wear(void);
const struct emulator_event *find_set(const struct emulator *emu, const struct subject *subject,
				      int level);

/* script.c */
/* From the log since its mark, up to @last or with NULL to its end */
void record(struct script *script, const struct subject *subject, const struct emulator *emu,
	    const struct emulator_event *last);
double script_wire_ms(const struct script *script);

/* tty-program.c: what users do without the driver */
struct tty_port {
	char tty[32];
	struct emulator emu;
};

/* @port is "tty", the software UART, or a real one, which the driver then loses for good. */
void tty_port_start(struct tty_port *port, const char *name, const char *model, const char *setup);
struct tty_times {
	double arrived;		/* from opening the tty to the last request at the display */
	double talked;		/* from the first request to the last answer */
	double whole;		/* from opening the tty to closing it */
};

struct tty_times run_tty_program(struct tty_port *port, const struct script *script,
				 size_t samples);

/* dimming.c */
void measure_blocking(struct display *panel, const struct subject *subject);
/* This and time_reading() leave what the driver sent in @script. */
double time_idle_write(struct display *display, const struct subject *subject,
		       struct script *script, size_t samples);
void measure_burst(struct display *display, const struct script *set, struct tty_port *port);
void measure_set_rate(struct display *panel, const struct subject *subject);

/* reading.c */
double time_reading(struct display *display, const struct subject *subject, struct script *script);
void measure_shared_query(struct display *display, const char *what, const char *const *files);
void measure_dimming_beside_readers(struct display *panel, const struct subject *subject);

/* chains.c */
void measure_bus(const struct subject *subject);
void measure_chains(const struct subject *subject);

/* binding.c */
void measure_binding(void);

/* footprint.c */
/* Binds the prepared port, and returns the KiB that its displays have taken once online. */
double bind_counting_memory(struct display *display);
void measure_idle(struct display *panel);
void measure_receiving(struct display *panel);

#endif
