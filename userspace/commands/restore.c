// SPDX-License-Identifier: GPL-2.0-only
/* restore: checks a file of settings against a display, then sets what differs. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "controls/access.h"
#include "controls/explain.h"
#include "controls/value.h"
#include "settings/file.h"
#include "settings/order.h"
#include "util.h"

struct request {
	struct settings_file file;
	bool check, force;
};

/* A line of the file, in one display's terms. */
struct goal {
	struct control control;
	char value[TEXT_SIZE];
	bool reached;
};

static bool model_fits(struct task *task)
{
	const struct request *request = task->request;
	char model[TEXT_SIZE];

	/* It may have become known while the display was connecting. */
	read_file(task->display->dir, "model", model, sizeof(model));
	if (request->force || !request->file.model || same(request->file.model, model))
		return true;
	task_fail(task, NULL, "%s is for %.40s, and this is %s; --force applies what fits",
		  request->file.settings.title, request->file.model, model);
	return false;
}

/* A model's scale depends on how it was described to the driver. */
static bool parse_goal(const struct settings_file *file, const char *text, struct goal *goal)
{
	struct control *control = &goal->control;
	int level;

	if (!same(control->name, "brightness") || !file->max_brightness || !control->has_range ||
	    !value_number(text, &level))
		return value_parse(control, text, goal->value);

	if (level < 0 || level > file->max_brightness) {
		/* For the message, which must give the file's range. */
		control->range.max = file->max_brightness;
		return false;
	}
	snprintf(goal->value, sizeof(goal->value), "%d",
		 value_scale(control, level, file->max_brightness));
	return true;
}

static bool plan_line(struct task *task, const struct line *line, struct goal *goal)
{
	const struct request *request = task->request;
	const struct display *display = task->display;
	const char *objection;
	struct message why;

	goal->reached = false;
	if (!display_get_file(display, line->key, &goal->control)) {
		why = explain_name(display, line->key);
	} else {
		objection = setting_objection(display, &goal->control);
		if (objection)
			snprintf(why.text, sizeof(why.text), "%s; remove the line", objection);
		else if (!parse_goal(&request->file, line->value, goal))
			why = explain_value(&goal->control, line->value);
		else
			return true;
	}

	if (request->force)
		task_note(task, NULL, "%.40s is skipped: %s", line->key, why.text);
	else
		task_fail(task, request->file.settings.title, "line %u: %.40s: %s", line->number,
			  line->key, why.text);
	return false;
}

static void put_brightness_first(const struct display *display, struct goal *goals, size_t count)
{
	size_t last = 0;

	while (last < count && !same(goals[last].control.name, "brightness"))
		last++;
	for (size_t i = last < count ? last : 0; i--;) {
		struct goal goal = goals[i];

		if (!setting_waits_for_brightness(display, goal.control.name))
			continue;
		memmove(&goals[i], &goals[i + 1], (last - i) * sizeof(goal));
		goals[last--] = goal;
	}
}

/* Leaves the value empty where it is not known. */
static int read_held(struct task *task, const struct control *control, char held[TEXT_SIZE])
{
	/* The file shows a level that the driver is keeping for later, too. */
	if (same(control->name, "brightness") && backlight_await(task) == -EINPROGRESS) {
		*held = '\0';
		return -ENODATA;
	}
	return control_read(task, control, held);
}

/* Returns 0 or a negative errno, and says whether anything has differed so far. */
static int reach_goal(struct task *task, const struct goal *goal, bool *differed)
{
	const struct request *request = task->request;
	const struct control *control = &goal->control;
	char held[TEXT_SIZE];
	int ret = read_held(task, control, held);

	/* What the display refuses now, it may take with the file's input. */
	if (ret && ret != -ENODATA &&
	    !(ret == -EBUSY && request->check && *differed && !display_rests(task->display)))
		return ret;

	if (same(held, goal->value)) {
		/*
		 * "brightness" learns of another input's level only at the next poll.
		 * The driver asks the display before it sets what seems to be there.
		 */
		if (*differed && !request->check && same(control->name, "brightness"))
			return control_write(task, control, goal->value);
		return 0;
	}

	*differed = true;
	ret = request->check ? 0 : control_write(task, control, goal->value);
	if (!ret)
		fprintf(task->out, "%s: %s: %s -> %s\n", task->display->name, control->name,
			*held ? held : "unknown", goal->value);
	return ret;
}

/* Each is read in its turn, as those before it may have changed it. */
static bool reach_goals(struct task *task, struct goal *goals, size_t count)
{
	const struct request *request = task->request;
	bool differed = false;

	for (struct goal *goal = goals; goal < goals + count; goal++) {
		const char *name = goal->control.name;
		int ret = reach_goal(task, goal, &differed);
		struct message why;

		goal->reached = !ret;
		if (!ret)
			continue;

		why = explain_error(task->display, &goal->control, goal->value, ret);
		if (request->force && (ret == -EOPNOTSUPP || ret == -EINVAL)) {
			task_note(task, NULL, "%s is skipped: %s", name, why.text);
			continue;
		}
		task_fail(task, name, "%s", why.text);
		if (ret == -EACCES || setting_selects_others(name) ||
		    display_rests(task->display)) {
			task_note(task, NULL, "stopped there");
			return false;
		}
	}
	return differed;
}

/* A display may clamp a level, and two lines may stand for one value. */
static void verify_goals(struct task *task, const struct goal *goals, size_t count)
{
	char held[TEXT_SIZE];

	for (const struct goal *goal = goals; goal < goals + count; goal++)
		if (goal->reached && !control_read(task, &goal->control, held) &&
		    !same(held, goal->value))
			task_fail(task, goal->control.name,
				  "it is %s, not %s: the display limits it, or another line changes it too; correct the file",
				  held, goal->value);
}

static void restore_display(struct task *task)
{
	const struct request *request = task->request;
	const struct keyfile *file = &request->file.settings;
	struct goal *goals;
	size_t count = 0;

	if (!display_await(task) || !model_fits(task))
		return;

	goals = resize(NULL, file->count, sizeof(*goals));
	for (size_t i = 0; i < file->count; i++)
		count += plan_line(task, &file->lines[i], &goals[count]);
	put_brightness_first(task->display, goals, count);

	if (task->status || !count) {
		task_fail(task, NULL, "nothing was set");
	} else if (reach_goals(task, goals, count)) {
		if (!request->check)
			verify_goals(task, goals, count);
		else if (!task->status)
			task->status = EXIT_DIFFERENT;
	}
	free(goals);
}

static int run_restore(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = {
		{ "check", no_argument, NULL, 'c' },
		{ "force", no_argument, NULL, 'f' },
		HELP_OPTION,
		{}
	};
	struct request request = {};
	struct display *displays;
	const char *pattern;
	int option, status = EXIT_FAILURE;
	size_t count;

	while ((option = next_option(argc, argv, options)) != -1) {
		request.check |= option == 'c';
		request.force |= option == 'f';
	}
	pattern = display_operand(argc, argv);
	if (!optional_operand(argc, argv))
		refuse("name a display and a file, such as", "panel panel.conf");

	if (settings_load(&request.file, argv[optind])) {
		displays = displays_select(udev, pattern, &count);
		status = run_tasks(displays, count, restore_display, &request);
		free(displays);
	}
	keyfile_free(&request.file.settings);
	return status;
}

const struct command restore_command = {
	.name = "restore",
	.operands = "NAME FILE",
	.summary = "Set what differs from a file that save has printed",
	.options_help = "  --check                   only print the differences; exit 3 if any\n"
			"  --force                   apply what fits of a file from another model\n",
	.run = run_restore,
};
