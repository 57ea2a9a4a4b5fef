// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes a control, and sees it through. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "access.h"
#include "explain.h"
#include "util.h"
#include "value.h"

/* Some displays are deaf for 30 s after power-on or a change of input. */
#define SETTLE_MS 35000
/* Some refuse "mute" for 2 s after a new volume. */
#define VOLUME_SETTLE_MS 3000
/* Longer than a projector takes to warm up. */
#define PATIENCE_MS 120000
#define RETRY_MS 250

bool control_find(struct task *task, const char *name, bool to_write, struct control *control)
{
	if (!display_get_file(task->display, name, control))
		task_fail(task, name, "%s", explain_name(task->display, name).text);
	else if (to_write && !control->writable)
		task_fail(task, name, "it can only be read; use \"get\"");
	else if (!to_write && !control->readable)
		task_fail(task, name, "it has no value to read; use \"set\"");
	else
		return true;
	return false;
}

static bool is_connecting(const struct display *display)
{
	return display_shows(display, "offline_reason", "connecting");
}

bool display_await(struct task *task)
{
	const struct display *display = task->display;
	__s64 deadline = now_ms() + PATIENCE_MS;
	char value[TEXT_SIZE];
	int ret;

	/* This asks the display, so "state" and "brightness" need not wait for a poll. */
	ret = read_file(display->dir, "backlight_level", value, sizeof(value));
	if (ret == -ENOENT)
		read_file(display->dir, "black_level", value, sizeof(value));

	while (is_connecting(display) && now_ms() < deadline)
		sleep_ms(RETRY_MS);
	if (display_shows(display, "state", "online"))
		return true;
	task_fail(task, NULL, "%s", explain_offline(display).text);
	return false;
}

bool display_rests(const struct display *display)
{
	char power[TEXT_SIZE];

	return !display_shows(display, "state", "online") ||
	       (!read_file(display->dir, "power_state", power, sizeof(power)) &&
		!same(power, "on"));
}

/* Whether the display is likely to stop refusing by itself. */
static bool worth_waiting(struct task *task, __s64 deadline)
{
	const struct display *display = task->display;

	if (now_ms() >= deadline)
		return false;
	if (is_connecting(display))
		return true;
	if (now_ms() >= task->unsettled_until_ms &&
	    (!display_shows(display, "state", "online") ||
	     !display_shows(display, "power_state", "warming")))
		return false;

	if (!task->has_waited)
		task_note(task, NULL, "waiting until the display is ready");
	task->has_waited = true;
	return true;
}

/* A refusal has had no effect. What met silence may have, so it must be safe to repeat. */
static bool try_again(struct task *task, int error, bool repeatable, __s64 deadline)
{
	bool deaf = error == -ETIMEDOUT && repeatable && now_ms() < task->unsettled_until_ms &&
		    !display_shows(task->display, "state", "online");

	if ((error != -EBUSY && !deaf) || !worth_waiting(task, deadline))
		return false;
	sleep_ms(RETRY_MS);
	return true;
}

int control_read(struct task *task, const struct control *control, char value[TEXT_SIZE])
{
	__s64 deadline = now_ms() + PATIENCE_MS;
	int ret;

	do {
		ret = read_text(control->dir, control->name, value, TEXT_SIZE);
	} while (try_again(task, ret, true, deadline));
	return ret;
}

static int read_sync(int fd)
{
	char sync[TEXT_SIZE] = "";

	if (pread(fd, sync, sizeof(sync) - 1, 0) < 0)
		return -errno;
	trim(sync);
	return same(sync, "done") ? 0 : same(sync, "pending") ? -EAGAIN :
	       same(sync, "deferred") ? -EINPROGRESS : -EIO;
}

int backlight_await(struct task *task)
{
	__s64 deadline = now_ms() + PATIENCE_MS;
	struct pollfd file = { .events = POLLPRI };
	char path[PATH_MAX];
	int ret;

	snprintf(path, sizeof(path), "%s/backlight_sync", task->display->dir);
	file.fd = open(path, O_RDONLY | O_CLOEXEC);
	if (file.fd < 0)
		return access(task->display->dir, F_OK) ? -ENODEV : -ENOPROTOOPT;

	for (;;) {
		ret = read_sync(file.fd);
		if (ret == -EAGAIN && now_ms() < deadline)
			poll(&file, 1, (int)MAX(deadline - now_ms(), 0));
		else if (ret == -EINPROGRESS && worth_waiting(task, deadline))
			poll(&file, 1, RETRY_MS);
		/* The display may have become ready while it was being asked. */
		else if (ret != -EINPROGRESS || !poll(&file, 1, 0))
			break;
	}
	close(file.fd);
	return ret == -EAGAIN ? -EINPROGRESS : ret;
}

/* The backlight class takes only numbers, and would read "050" as octal. */
static int write_backlight(struct task *task, const struct control *control, const char *text)
{
	char value[TEXT_SIZE];
	int step, level, ret;

	if (control->has_range && value_step(text, &step)) {
		ret = read_file(control->dir, control->name, value, sizeof(value));
		if (ret)
			return ret;
		value_number(value, &level);
		snprintf(value, sizeof(value), "%d", MAX(MIN(level + step, control->range.max), 0));
	} else if (!value_parse(control, text, value)) {
		return -EINVAL;
	}
	return write_file(control->dir, control->name, value) ?: backlight_await(task);
}

int control_write(struct task *task, const struct control *control, const char *text)
{
	__s64 deadline = now_ms() + PATIENCE_MS;
	char value[TEXT_SIZE];
	bool repeatable = control->readable && value_parse(control, text, value);
	int ret;

	if (control->dir == task->display->backlight_dir)
		return write_backlight(task, control, text);

	do {
		ret = write_file(control->dir, control->name, text);
	} while (try_again(task, ret, repeatable, deadline));

	if (!ret && same(control->name, "power_state"))
		task->unsettled_until_ms = same(text, "on") ? now_ms() + SETTLE_MS : 0;
	if (!ret && same(control->name, "input"))
		task->unsettled_until_ms = now_ms() + SETTLE_MS;
	if (!ret && same(control->name, "volume"))
		task->unsettled_until_ms = MAX(task->unsettled_until_ms,
					       now_ms() + VOLUME_SETTLE_MS);
	return ret;
}

void control_fail(struct task *task, const struct control *control, const char *text, int error)
{
	task_fail(task, control->name, "%s",
		  explain_error(task->display, control, text, error).text);
}
