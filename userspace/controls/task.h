/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TASK_H
#define CTL_TASK_H

#include <linux/types.h>
#include <stdio.h>

#include "display.h"

/* "restore --check" has found a difference. */
#define EXIT_DIFFERENT 3

/* A command's work on one display. */
struct task {
	const struct display *display;
	const void *request;
	FILE *out, *err;
	bool first;
	int status;
	/* Until then, a refusal may come of something that this task has set. */
	__s64 unsettled_until_ms;
	bool has_waited;
};

typedef void task_fn(struct task *task);

/* Runs them side by side, prints their output in order, and returns the exit status. */
int run_tasks(const struct display *displays, size_t count, task_fn *run, const void *request);

/* Both print "DISPLAY: SUBJECT: MESSAGE". The subject may be NULL. */
void task_note(struct task *task, const char *subject, const char *format, ...)
	__attribute__((format(printf, 3, 4)));
void task_fail(struct task *task, const char *subject, const char *format, ...)
	__attribute__((format(printf, 3, 4)));

#endif
