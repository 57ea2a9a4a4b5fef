/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The differences between the supported kernels.
 *
 * Stable kernels take APIs from later ones, so version numbers mislead. Each
 * SDISP_HAVE_* is defined if its part of probes.c compiles.
 */
#ifndef SDISP_COMPAT_H
#define SDISP_COMPAT_H

#include <linux/backlight.h>
#include <linux/serdev.h>

#include "probed.h"

/* int, ssize_t or size_t */
#define sdisp_serdev_count_t typeof(((struct serdev_device_ops *)NULL)->receive_buf(NULL, NULL, 0))

#ifndef BACKLIGHT_POWER_ON
#define BACKLIGHT_POWER_ON	FB_BLANK_UNBLANK
#define BACKLIGHT_POWER_OFF	FB_BLANK_POWERDOWN
#endif

/* Of a class_interface's callbacks, given the first */
#ifdef SDISP_HAVE_INTERFACE_WITHOUT_SELF
#define SDISP_INTERFACE_PARAMETERS(...)	__VA_ARGS__
#else
#define SDISP_INTERFACE_PARAMETERS(...)	__VA_ARGS__, struct class_interface *self
#endif

/* For backlight_ops: the blanking of some other screen is not to reach ours. */
#ifdef SDISP_HAVE_CONTROLS_DEVICE
static inline bool sdisp_controls_device(struct backlight_device *backlight, struct device *dev)
{
	return false;
}

#define SDISP_IGNORE_FRAMEBUFFERS	.controls_device = sdisp_controls_device
#else
static inline int sdisp_check_fb(struct backlight_device *backlight, struct fb_info *info)
{
	return 0;
}

#define SDISP_IGNORE_FRAMEBUFFERS	.check_fb = sdisp_check_fb
#endif

#endif
