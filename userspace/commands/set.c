// SPDX-License-Identifier: GPL-2.0-only
/* set: writes controls in the order given, and returns when the displays have them. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "controls/access.h"
#include "controls/value.h"
#include "util.h"

/* A NULL name ends the list. */
struct assignment {
	const char *name, *text;
};

/* To the driver, a level that the display has clamped is a success. */
static void note_clamping(struct task *task, const struct control *control, const char *text)
{
	char wanted[TEXT_SIZE], held[TEXT_SIZE];
	int number;

	if (!control->has_range)
		return;
	if (value_number(text, &number))
		snprintf(wanted, sizeof(wanted), "%d", number);
	else if (!value_parse(control, text, wanted))
		return;
	if (!read_file(control->dir, control->name, held, sizeof(held)) && !same(held, wanted))
		task_note(task, control->name, "the display took %s in place of %s", held, wanted);
}

static void set_control(struct task *task, const struct control *control, const char *text)
{
	int ret = control_write(task, control, text);

	if (ret)
		control_fail(task, control, text, ret);
	else
		note_clamping(task, control, text);
}

static void set_display(struct task *task)
{
	const struct assignment *next;
	struct control control;

	for (next = task->request; next->name; next++)
		control_find(task, next->name, true, &control);
	if (task->status)
		return;

	/* What follows a failure may depend on it, as a level does on the input. */
	for (next = task->request; next->name; next++) {
		if (task->status)
			task_note(task, next->name, "not set, after that failure");
		else if (control_find(task, next->name, true, &control))
			set_control(task, &control, next->text);
	}
}

static struct assignment parse_assignment(char *word)
{
	char *text = strchr(word, '=');

	/* A write of nothing never reaches the driver, and would look like a success. */
	if (!text || text == word || !text[1 + strspn(text + 1, " \t\r\n")])
		refuse("write CONTROL=VALUE, such as contrast=50, in place of", word);
	*text++ = '\0';
	lower(trim(word));
	/* The one value whose case matters. */
	if (!same(word, "connector"))
		lower(text);
	return (struct assignment){ word, trim(text) };
}

static int run_set(struct udev *udev, int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, {} };
	struct assignment *assignments;
	struct display *displays;
	const char *pattern;
	size_t count = 0;
	int status;

	next_option(argc, argv, options);
	pattern = display_operand(argc, argv);
	if (optind == argc)
		refuse("name a display and what to set, such as", "panel contrast=50");

	assignments = resize(NULL, argc, sizeof(*assignments));
	while (optind < argc)
		assignments[count++] = parse_assignment(argv[optind++]);
	assignments[count].name = NULL;

	displays = displays_select(udev, pattern, &count);
	status = run_tasks(displays, count, set_display, assignments);
	free(displays);
	free(assignments);
	return status;
}

const struct command set_command = {
	.name = "set",
	.operands = "NAME CONTROL=VALUE...",
	.summary = "Set controls, and wait until the display has them",
	.options_help = "",
	.run = run_set,
};
