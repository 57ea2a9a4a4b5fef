// SPDX-License-Identifier: GPL-2.0-only
/* save: prints a display's settings as a file for restore. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>

#include "commands.h"
#include "controls/access.h"
#include "controls/value.h"
#include "settings/file.h"
#include "settings/order.h"
#include "util.h"

struct setting {
	struct control control;
	char value[TEXT_SIZE];
	/* Why the file has only a comment for it, or NULL. */
	const char *left_out;
};

struct snapshot {
	struct setting *settings;
	size_t count;
	char input[TEXT_SIZE];
};

static void add_setting(const struct display *display, const struct control *control,
			void *context)
{
	struct snapshot *snapshot = context;

	if (setting_objection(display, control))
		return;
	snapshot->settings = resize(snapshot->settings, snapshot->count + 1,
				    sizeof(struct setting));
	snapshot->settings[snapshot->count++] = (struct setting){ .control = *control };
}

static int compare_settings(const void *a, const void *b)
{
	return setting_compare(((const struct setting *)a)->control.name,
			       ((const struct setting *)b)->control.name);
}

/* Its level then changes by itself, or cannot be set. */
static bool dims_itself(const struct display *display)
{
	return display_shows(display, "light_sensor", "1") ||
	       display_shows(display, "energy_saving", "auto") ||
	       display_shows(display, "energy_saving", "high");
}

/* Returns false if the display is in no state to tell its settings. */
static bool read_setting(struct task *task, struct snapshot *snapshot, struct setting *setting)
{
	const struct control *control = &setting->control;
	const struct display *display = task->display;
	char path[PATH_MAX], parsed[TEXT_SIZE];
	struct control twin;
	int ret;

	/* Two lines for one value would contradict each other once one is edited. */
	snprintf(path, sizeof(path), "inputs/%s/%s", snapshot->input, control->name);
	if (display_get_control(display, path, &twin))
		setting->left_out = "see inputs/";
	else if (same(control->name, "brightness") && dims_itself(display))
		setting->left_out = "the display chooses it";
	if (setting->left_out)
		return true;

	ret = control_read(task, control, setting->value);
	if (ret == -ENODATA || ret == -EOPNOTSUPP) {
		setting->left_out = "the display cannot report it";
	} else if (ret == -EBUSY && !display_rests(display)) {
		setting->left_out = "not available with this input or signal";
	} else if (ret) {
		control_fail(task, control, NULL, ret);
		setting->left_out = "reading it failed";
		return !display_rests(display);
	} else if (!value_parse(control, setting->value, parsed)) {
		setting->left_out = "its value is not among those listed as available";
	} else if (same(control->name, "input")) {
		snprintf(snapshot->input, sizeof(snapshot->input), "%s", setting->value);
	}
	return true;
}

static void print_snapshot(struct task *task, const struct snapshot *snapshot)
{
	char model[TEXT_SIZE], max[TEXT_SIZE];

	read_file(task->display->dir, "model", model, sizeof(model));
	fputs("# Settings for \"serial-displayctl restore\"\n", task->out);
	fprintf(task->out, "format = %s\nmodel = %s\n", SETTINGS_FORMAT, model);
	if (!read_file(task->display->backlight_dir, "max_brightness", max, sizeof(max)))
		fprintf(task->out, "max_brightness = %s\n", max);
	fputc('\n', task->out);

	for (size_t i = 0; i < snapshot->count; i++) {
		const struct setting *setting = &snapshot->settings[i];

		if (setting->left_out)
			fprintf(task->out, "# %s: %s\n", setting->control.name, setting->left_out);
		else
			fprintf(task->out, "%s = %s\n", setting->control.name, setting->value);
	}
}

static void save_display(struct task *task)
{
	struct snapshot snapshot = {};
	size_t done = 0;

	if (!display_await(task))
		return;
	visit_all_controls(task->display, add_setting, &snapshot);
	if (!snapshot.count) {
		task_fail(task, NULL, "the display has gone");
		return;
	}
	qsort(snapshot.settings, snapshot.count, sizeof(struct setting), compare_settings);

	/* Half a file would pass for a whole one. */
	while (done < snapshot.count && read_setting(task, &snapshot, &snapshot.settings[done]))
		done++;
	if (done == snapshot.count)
		print_snapshot(task, &snapshot);
	free(snapshot.settings);
}

static int run_save(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	struct display *displays;
	const char *pattern;
	size_t count;
	int status;

	next_option(argc, argv, options);
	optional_operand(argc, argv);
	pattern = display_operand(argc, argv);
	displays = displays_select(udev, pattern, &count);
	if (count > 1)
		errx(EXIT_USAGE, "%s matches %zu displays; name the one to save, such as %s",
		     pattern, count, displays->name);
	status = run_tasks(displays, count, save_display, NULL);
	free(displays);
	return status;
}

const struct command save_command = {
	.name = "save",
	.operands = "NAME",
	.summary = "Print a display's settings, as a file for restore",
	.options_help = "",
	.run = run_save,
};
