/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COMMANDS_H
#define CTL_COMMANDS_H

#include <getopt.h>

struct udev;

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *options_help;
	int (*run)(struct udev *udev, int argc, char **argv);
};

extern const struct command attach_command;
extern const struct command identify_command;
extern const struct command list_command;
extern const struct command probe_command;
extern const struct command report_command;

/* Every command's options include this one. */
#define HELP_OPTION { "help", no_argument, NULL, 'h' }

/* Exits with "PROBLEM WORD" and a pointer to the command's help. */
_Noreturn void refuse(const char *problem, const char *word);

/* getopt_long(), but it deals with --help and with mistakes itself. */
int next_option(int argc, char **argv, const struct option *options);

/* The one argument left after the options, or NULL. */
const char *optional_operand(int argc, char **argv);
const char *tty_operand(int argc, char **argv);

#endif
