/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_DOCTOR_H
#define CTL_DOCTOR_H

#include <stdbool.h>

/* A note may explain a trouble, but need not be one. */
enum verdict { FINE, NOTE, FAULT };

struct display;
struct udev;

/* The first line is the finding, and those after it are the remedy. */
void diagnose(enum verdict verdict, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* What only some kinds of port need is no fault on a system that has its displays. */
void doctor_check_system(struct udev *udev, bool has_displays);
void doctor_check_port(const char *path);
void doctor_check_known_ports(struct udev *udev, bool has_displays);
void doctor_check_display(const struct display *display, void *udev);

#endif
