/* SPDX-License-Identifier: GPL-2.0-only */
/* How the core starts and stops the front ends, and tells them of changes. */
#ifndef SDISP_FRONTENDS_H
#define SDISP_FRONTENDS_H

#include "../display.h"

/* backlight.c */
int sdisp_backlight_register(struct sdisp_display *display);
void sdisp_backlight_unregister(struct sdisp_display *display);
void sdisp_backlight_update(struct sdisp_display *display);
void sdisp_backlight_power(struct sdisp_display *display, bool on);
void sdisp_backlight_move(struct sdisp_display *display, struct device *parent);

/* sysfs.c */
extern const struct attribute_group sdisp_display_group;
int sdisp_user_errno(struct sdisp_display *display, int error);

/* sysfs-values.c */
ssize_t sdisp_value_show(struct sdisp_display *display, enum sdisp_id id,
			 const struct sdisp_choice *input, char *buf);
ssize_t sdisp_value_store(struct sdisp_display *display, enum sdisp_id id,
			  const struct sdisp_choice *input, const char *buf, size_t count);
ssize_t sdisp_value_list(struct sdisp_display *display, enum sdisp_id id, char *buf);

/* sysfs-controls.c */
extern const struct attribute_group sdisp_control_group;
void sdisp_files_init(void);
int sdisp_files_alloc(struct sdisp_display *display);
void sdisp_files_update(struct sdisp_display *display);
void sdisp_files_remove(struct sdisp_display *display);

/* debugfs.c */
void sdisp_debug_init(void);
void sdisp_debug_exit(void);
void sdisp_debug_register(struct sdisp_display *display);
void sdisp_debug_unregister(struct sdisp_display *display);

/* drm/bridge.c */
#ifdef CONFIG_SERIAL_DISPLAY_BRIDGE
int sdisp_bridge_register(struct sdisp_display *display);
void sdisp_bridge_unregister(struct sdisp_display *display);
void sdisp_bridge_exit(void);
#else
static inline int sdisp_bridge_register(struct sdisp_display *display) { return 0; }
static inline void sdisp_bridge_unregister(struct sdisp_display *display) { }
static inline void sdisp_bridge_exit(void) { }
#endif

/* drm/placement.c */
#ifdef CONFIG_SERIAL_DISPLAY_DRM
extern struct device_attribute sdisp_connector_attribute;
void sdisp_placement_remove(struct sdisp_display *display);
void sdisp_placement_exit(void);
#else
static inline void sdisp_placement_remove(struct sdisp_display *display) { }
static inline void sdisp_placement_exit(void) { }
#endif

#endif
