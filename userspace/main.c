// SPDX-License-Identifier: GPL-2.0-only
/* serial-displayctl: picks the command and handles what all command lines share. */
#include <err.h>
#include <libudev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../kernel/version.h"
#include "commands/commands.h"
#include "util.h"

static const struct command *const commands[] = {
	&list_command,
	&get_command,
	&set_command,
	&watch_command,
	&save_command,
	&restore_command,
	&probe_command,
	&attach_command,
	&detach_command,
	&doctor_command,
	&identify_command,
	&report_command,
};

static const struct command *command;

static void print_overview(FILE *out)
{
	fputs("Usage: serial-displayctl COMMAND [OPTION]...\n"
	      "       serial-displayctl --version\n"
	      "Find, attach and adjust displays that are controlled over a serial line.\n\n",
	      out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-8s  %s\n", commands[i]->name, commands[i]->summary);
	fputs("\nSee \"serial-displayctl COMMAND --help\" and serial-displayctl(8).\n", out);
}

void refuse(const char *problem, const char *word)
{
	errx(EXIT_USAGE, "%s %s\nSee \"serial-displayctl %s --help\".",
	     problem, word, command->name);
}

int next_option(int argc, char **argv, const struct option *options)
{
	int before = optind, option = getopt_long(argc, argv, ":h", options, NULL);
	const char letter[] = { '-', (char)optopt, '\0' };
	/* Within a group of letters, optind has yet to pass the word. */
	bool is_long = optind > before && !strncmp(argv[optind - 1], "--", 2);

	if (option == ':')
		refuse("a value must follow", argv[optind - 1]);
	if (option == '?')
		refuse("unknown option", is_long ? argv[optind - 1] : letter);
	if (option == 'h') {
		printf("Usage: serial-displayctl %s [OPTION]...%s%s\n%s.\n\n%s",
		       command->name, *command->operands ? " " : "", command->operands,
		       command->summary, command->options_help);
		puts("  -h, --help                show this text");
		exit(EXIT_SUCCESS);
	}
	return option;
}

bool json_option(int argc, char **argv)
{
	static const struct option options[] = {
		{ "json", no_argument, NULL, 'j' },
		HELP_OPTION,
		{}
	};
	bool json = false;

	while (next_option(argc, argv, options) != -1)
		json = true;
	return json;
}

const char *display_operand(int argc, char **argv)
{
	if (optind == argc)
		refuse("name a display, or all of them with", "'*'");
	return argv[optind++];
}

const char *optional_operand(int argc, char **argv)
{
	int allowed = *command->operands ? 1 : 0;

	if (argc - optind > allowed)
		refuse("unexpected argument", argv[optind + allowed]);
	return argv[optind];
}

const char *tty_operand(int argc, char **argv)
{
	if (!optional_operand(argc, argv))
		refuse("name a serial port, such as", "/dev/ttyUSB0");
	return argv[optind];
}

int main(int argc, char **argv)
{
	struct udev *udev;
	int status;

	if (argc < 2) {
		print_overview(stderr);
		return EXIT_USAGE;
	}
	if (same(argv[1], "--help") || same(argv[1], "-h") || same(argv[1], "help")) {
		print_overview(stdout);
		return EXIT_SUCCESS;
	}
	if (same(argv[1], "--version")) {
		puts("serial-displayctl " SDISP_VERSION);
		return EXIT_SUCCESS;
	}
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (same(argv[1], commands[i]->name))
			command = commands[i];
	if (!command)
		errx(EXIT_USAGE, "unknown command %s\nSee \"serial-displayctl --help\".", argv[1]);

	udev = udev_new();
	if (!udev)
		err(EXIT_FAILURE, "cannot set up libudev");
	status = command->run(udev, argc - 1, argv + 1);
	udev_unref(udev);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");
	return status;
}
