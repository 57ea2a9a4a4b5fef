/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_ATTACH_H
#define CTL_ATTACH_H

#include "attach-options.h"

#define PERMANENT_DIR "/etc/serial-display"
#define PERMANENT_SUFFIX ".conf"
#define PERMANENT_UNIT "serial-display@%s.service"

/* Exits unless this user and this kernel can attach a port. */
void attach_check_system(const char *path);

/* Claims the port, and finds out what @options lack. */
void attach_prepare(struct attach_options *options, struct tty *tty, struct udev *udev);

/* The three ways to attach. Each returns an exit status. */
int attach_once(struct udev *udev, const struct attach_request *request);
int attach_repeatedly(struct udev *udev, const struct attach_request *request);
int attach_permanently(struct udev *udev, const struct attach_request *request);

/* Tells systemd, if it listens, that the start has succeeded. */
void notify_ready(void);

#endif
