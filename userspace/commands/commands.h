/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_COMMANDS_H
#define CTL_COMMANDS_H

#include <getopt.h>
#include <stdbool.h>

struct udev;

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *options_help;
	int (*run)(struct udev *udev, int argc, char **argv);
};

extern const struct command attach_command;
extern const struct command detach_command;
extern const struct command doctor_command;
extern const struct command get_command;
extern const struct command identify_command;
extern const struct command list_command;
extern const struct command probe_command;
extern const struct command report_command;
extern const struct command restore_command;
extern const struct command save_command;
extern const struct command set_command;
extern const struct command watch_command;

/* Every command's options include this one. */
#define HELP_OPTION { "help", no_argument, NULL, 'h' }

/* Exits with "PROBLEM WORD" and a pointer to the command's help. */
void refuse(const char *problem, const char *word) __attribute__((noreturn));

/* getopt_long(), but it deals with --help and with mistakes itself. */
int next_option(int argc, char **argv, const struct option *options);

/* For a command that has no other option: whether --json is given. */
bool json_option(int argc, char **argv);

/* Takes the next argument, which names displays. */
const char *display_operand(int argc, char **argv);

/* The one argument left after the options, or NULL. */
const char *optional_operand(int argc, char **argv);
const char *tty_operand(int argc, char **argv);

#endif
