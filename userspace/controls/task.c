// SPDX-License-Identifier: GPL-2.0-only
/*
 * A control's file blocks until the display answers, so each display gets a
 * thread. Those that share a port take turns in the driver.
 */
#include <err.h>
#include <errno.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdlib.h>

#include "task.h"
#include "util.h"

/* With the default, a long chain would use up a 32-bit address space. */
#define STACK_SIZE (256 * 1024)

struct worker {
	struct task task;
	task_fn *run;
	pthread_t thread;
	bool has_thread;
	char *out, *err;
	size_t out_len, err_len;
};

static void *work(void *context)
{
	struct worker *worker = context;

	worker->run(&worker->task);
	return NULL;
}

static void start(struct worker *worker)
{
	pthread_attr_t attributes;

	worker->task.out = open_memstream(&worker->out, &worker->out_len);
	worker->task.err = open_memstream(&worker->err, &worker->err_len);
	if (!worker->task.out || !worker->task.err)
		errx(EXIT_FAILURE, "out of memory");

	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, STACK_SIZE);
	worker->has_thread = !pthread_create(&worker->thread, &attributes, work, worker);
	pthread_attr_destroy(&attributes);
}

static void finish(struct worker *worker)
{
	if (worker->has_thread)
		pthread_join(worker->thread, NULL);
	else
		work(worker);
	if (fclose(worker->task.out) || fclose(worker->task.err))
		errx(EXIT_FAILURE, "out of memory");

	fputs(worker->out, stdout);
	fflush(stdout);
	fputs(worker->err, stderr);
	free(worker->out);
	free(worker->err);
}

int run_tasks(const struct display *displays, size_t count, task_fn *run, const void *request)
{
	struct task task = {
		.display = displays, .request = request, .first = true,
		.out = stdout, .err = stderr,
	};
	struct worker *workers;
	int status = EXIT_SUCCESS;

	/* With nothing to keep in order, each line can appear as it happens. */
	if (count == 1) {
		run(&task);
		return task.status;
	}

	workers = resize(NULL, count, sizeof(*workers));
	for (size_t i = 0; i < count; i++) {
		task.display = &displays[i];
		task.first = !i;
		workers[i] = (struct worker){ .task = task, .run = run };
		start(&workers[i]);
	}
	for (size_t i = 0; i < count; i++) {
		finish(&workers[i]);
		if (workers[i].task.status && status != EXIT_FAILURE)
			status = workers[i].task.status;
	}
	free(workers);
	return status;
}

static void tell(struct task *task, const char *subject, const char *format, va_list arguments)
{
	fflush(task->out);
	fprintf(task->err, "%s: %s: ", program_invocation_short_name, task->display->name);
	if (subject)
		fprintf(task->err, "%s: ", subject);
	vfprintf(task->err, format, arguments);
	fputc('\n', task->err);
}

void task_note(struct task *task, const char *subject, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	tell(task, subject, format, arguments);
	va_end(arguments);
}

void task_fail(struct task *task, const char *subject, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	tell(task, subject, format, arguments);
	va_end(arguments);
	task->status = EXIT_FAILURE;
}
