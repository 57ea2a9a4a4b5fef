/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DRIVER_H
#define CTL_DRIVER_H

#include <stdbool.h>

#define CORE_MODULE "serial-display"
#define SERIO_MODULE "serial-display-serio"

enum module_state { MODULE_MISSING, MODULE_INSTALLED, MODULE_LOADED };

struct driver_problem {
	char cause[192];
	char remedy[256];
};

/* A module that is built in counts as loaded. */
enum module_state module_state(const char *module);

/* Whether the running kernel cannot load this one of our modules, and why. Loads nothing. */
bool find_driver_problem(const char *module, struct driver_problem *problem);

/* For a command that has found no display: prints the cause if that is the driver's absence. */
void driver_explain_absence(void);

/* Loads what attach needs, or exits with the cause. */
void driver_load_for_attach(void);

/* Whether a line of the file holds @text */
bool file_mentions(const char *path, const char *text);

#endif
