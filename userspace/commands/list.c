// SPDX-License-Identifier: GPL-2.0-only
/* list: the displays that the driver has, for people or as JSON. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"
#include "json.h"
#include "util.h"

#define INDENT 14
#define WIDTH 79

static void print_field(const char *title, const char *value)
{
	if (*value)
		printf("  %-*s%s\n", INDENT - 2, title, value);
}

static void print_control_name(const struct display *display, const struct control *control,
			       void *context)
{
	int *column = context;

	if (*column + 1 + (int)strlen(control->name) > WIDTH)
		*column = printf("\n%*s", INDENT - 1, "") - 1;
	*column += printf(" %s", control->name);
}

static void print_display(const struct display *display, void *context)
{
	char level[TEXT_SIZE], max[TEXT_SIZE];
	bool *first = context;
	int column;

	printf("%s%s\n", *first ? "" : "\n", display->name);
	*first = false;
	print_field("Port:", display->port);
	print_field("Address:", display->address);
	print_field("Model:", display->model);
	print_field("Product ID:", display->product_id);
	print_field("State:", display->state);
	if (!read_file(display->backlight_dir, "brightness", level, sizeof(level)) &&
	    !read_file(display->backlight_dir, "max_brightness", max, sizeof(max)))
		printf("  Brightness: %s of %s\n", level, max);
	column = printf("  %-*s", INDENT - 3, "Controls:");
	visit_controls(display, print_control_name, &column);
	putchar('\n');
}

static void json_text_member(const char *name, const char *text)
{
	printf("    \"%s\": ", name);
	if (*text)
		json_string(stdout, text, strlen(text));
	else
		printf("null");
	puts(",");
}

static void json_number_member(const char *dir, const char *name)
{
	char digits[TEXT_SIZE];

	read_file(dir, name, digits, sizeof(digits));
	printf("    \"%s\": %s,\n", name, *digits ? digits : "null");
}

static void json_separate(bool *first)
{
	puts(*first ? "" : ",");
	*first = false;
}

static void json_choices(const char *words)
{
	printf(", \"choices\": [");
	while (*words) {
		size_t len = strcspn(words, " ");

		json_string(stdout, words, len);
		words += len + strspn(words + len, " ");
		printf("%s", *words ? ", " : "");
	}
	putchar(']');
}

static void json_control(const struct display *display, const struct control *control,
			 void *context)
{
	json_separate(context);
	printf("      \"%s\": {\"access\": \"%s%s\"", control->name,
	       control->readable ? "r" : "", control->writable ? "w" : "");
	if (control->has_range)
		printf(", \"min\": %d, \"max\": %d", control->range.min, control->range.max);
	else if (*control->available)
		json_choices(control->available);
	putchar('}');
}

static void json_display(const struct display *display, void *context)
{
	bool first_control = true;

	json_separate(context);
	puts("  {");
	json_text_member("name", display->name);
	json_text_member("port", display->port);
	json_number_member(display->dir, "address");
	json_text_member("protocol", display->protocol);
	json_text_member("model", display->model);
	json_text_member("product_id", display->product_id);
	json_text_member("firmware_version", display->firmware_version);
	json_text_member("serial_number", display->serial_number);
	json_text_member("state", display->state);
	json_number_member(display->backlight_dir, "brightness");
	json_number_member(display->backlight_dir, "max_brightness");
	printf("    \"controls\": {");
	visit_controls(display, json_control, &first_control);
	printf("\n    }\n  }");
}

static int run_list(struct udev *udev, int argc, char **argv)
{
	bool json = json_option(argc, argv), first = true;

	optional_operand(argc, argv);

	if (json) {
		putchar('[');
		puts(visit_displays(udev, json_display, &first) ? "\n]" : "]");
	} else if (!visit_displays(udev, print_display, &first)) {
		fputs("No displays. \"serial-displayctl probe TTY\" looks for one on a port.\n",
		      stderr);
	}
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.operands = "",
	.summary = "Show each display with its port, model, state and controls",
	.options_help = "  --json                    print JSON, with ranges and choices\n",
	.run = run_list,
};
