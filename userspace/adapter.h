/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ADAPTER_H
#define CTL_ADAPTER_H

#include <limits.h>

#define MAX_LABEL 63

struct udev;

/* The name of a display on the port at @path, if the user gives none */
void default_label(struct udev *udev, const char *path, char label[MAX_LABEL + 1]);

/* A path that leads to the same port after a reboot */
void lasting_path(struct udev *udev, const char *path, char lasting[PATH_MAX]);

#endif
