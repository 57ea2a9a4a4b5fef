// SPDX-License-Identifier: GPL-2.0-only
/* get: the values of controls, bare, as a table or as JSON. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "controls/access.h"
#include "controls/value.h"
#include "json.h"
#include "util.h"

#define ROW "%-*s  %-29s  %s\n"

struct request {
	char **names;
	enum { BARE, TABLE, JSON } form;
	int name_width;
};

struct reading {
	struct task *task;
	bool first, given_up;
};

static bool is_number(const struct control *control, const char *value)
{
	static const char *const texts[] = {
		"firmware_version", "manufacturer", "product_id", "serial_number",
	};
	int number;

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		if (same(control->name, texts[i]))
			return false;
	return (control->has_range || !*control->available) && value_number(value, &number) &&
	       !strpbrk(value, "+x") && (!number ? same(value, "0") : value[number < 0] != '0');
}

/* A value that is not known is NULL. */
static void print_value(struct reading *reading, const struct control *control, const char *value)
{
	const struct task *task = reading->task;
	const struct request *request = task->request;

	if (request->form == TABLE) {
		fprintf(task->out, ROW, request->name_width, task->display->name, control->name,
			value ?: "-");
	} else if (request->form == JSON) {
		fprintf(task->out, "%s\n    \"%s\": ", reading->first ? "" : ",", control->name);
		if (!value || is_number(control, value))
			fputs(value ?: "null", task->out);
		else
			json_string(task->out, value, strlen(value));
	} else if (value) {
		fprintf(task->out, "%s\n", value);
	}
	reading->first = false;
}

static void get_control(const struct display *display, const struct control *control,
			void *context)
{
	struct reading *reading = context;
	const struct request *request = reading->task->request;
	char value[VALUE_SIZE];
	int ret;

	if (!control->readable)
		return;
	/* Each would wait out the same silence. Only the backlight and "state" need no answer. */
	if (reading->given_up && control->dir == display->dir && !same(control->name, "state")) {
		print_value(reading, control, NULL);
		return;
	}

	ret = read_text(control->dir, control->name, value, sizeof(value));
	print_value(reading, control, ret ? NULL : value);

	/* Among all the controls, some have no value at any one time. */
	if (!ret || (!*request->names && (ret == -ENODATA || ret == -EBUSY || ret == -EOPNOTSUPP)))
		return;
	control_fail(reading->task, control, NULL, ret);
	reading->given_up = (ret == -ETIMEDOUT || ret == -EIO || ret == -ENODEV) &&
			    !display_shows(display, "state", "online");
}

static void get_display(struct task *task)
{
	const struct request *request = task->request;
	struct reading reading = { .task = task, .first = true };
	struct control control;

	if (request->form == JSON) {
		fprintf(task->out, "%s\n  {\"name\": ", task->first ? "" : ",");
		json_string(task->out, task->display->name, strlen(task->display->name));
		fputs(", \"controls\": {", task->out);
	}
	if (!*request->names)
		visit_all_controls(task->display, get_control, &reading);
	for (char **name = request->names; *name; name++)
		if (control_find(task, *name, false, &control))
			get_control(task->display, &control, &reading);
	if (request->form == JSON)
		fputs("\n  }}", task->out);
}

static int run_get(struct udev *udev, int argc, char **argv)
{
	struct request request = {
		.form = json_option(argc, argv) ? JSON : TABLE, .name_width = strlen("DISPLAY"),
	};
	const char *pattern = display_operand(argc, argv);
	size_t count;
	struct display *displays = displays_select(udev, pattern, &count);
	int status;

	request.names = argv + optind;
	for (char **name = request.names; *name; name++)
		lower(*name);
	for (size_t i = 0; i < count; i++)
		if ((int)strlen(displays[i].name) > request.name_width)
			request.name_width = strlen(displays[i].name);

	/* A script must not get another form because its pattern matches fewer today. */
	if (request.form == TABLE && argc - optind == 1 && !is_pattern(pattern))
		request.form = BARE;
	if (request.form == TABLE)
		printf(ROW, request.name_width, "DISPLAY", "CONTROL", "VALUE");
	if (request.form == JSON)
		putchar('[');
	status = run_tasks(displays, count, get_display, &request);
	if (request.form == JSON)
		puts("\n]");
	free(displays);
	return status;
}

const struct command get_command = {
	.name = "get",
	.operands = "NAME [CONTROL]...",
	.summary = "Print the values of some controls, or of all",
	.options_help = "  --json                    print JSON\n",
	.run = run_get,
};
