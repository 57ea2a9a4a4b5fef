/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTACH_ADVICE_H
#define CTL_ATTACH_ADVICE_H

#include "search.h"

/* Prints the commands that attach what probe has found: for now, and for good. */
void print_attach_commands(struct udev *udev, const struct finding *found, const char *path);

#endif
