/* SPDX-License-Identifier: GPL-2.0-only */
/* The front ends, and what they offer to each other. */
#ifndef SDISP_FRONTENDS_H
#define SDISP_FRONTENDS_H

#include "../display.h"

extern const struct sdisp_frontend sdisp_backlight_frontend;
extern const struct sdisp_frontend sdisp_bridge_frontend;
extern const struct sdisp_frontend sdisp_debugfs_frontend;
extern const struct sdisp_frontend sdisp_hwmon_frontend;
extern const struct sdisp_frontend sdisp_placement_frontend;
extern const struct sdisp_frontend sdisp_sysfs_frontend;
extern const struct sdisp_frontend sdisp_sysfs_controls_frontend;

/* backlight.c */
void sdisp_backlight_power(struct sdisp_display *display, bool on);
void sdisp_backlight_move(struct sdisp_display *display, struct device *parent);

/* sysfs-values.c */
ssize_t sdisp_value_show(struct sdisp_display *display, enum sdisp_id id,
			 const struct sdisp_choice *input, char *buf);
ssize_t sdisp_value_store(struct sdisp_display *display, enum sdisp_id id,
			  const struct sdisp_choice *input, const char *buf, size_t count);
ssize_t sdisp_value_list(struct sdisp_display *display, enum sdisp_id id, char *buf);

#endif
