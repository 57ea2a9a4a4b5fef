// SPDX-License-Identifier: GPL-2.0-only
/* The module: it hands the protocols and the front ends to the core. */

#include <linux/module.h>

#include "frontends/frontends.h"
#include "version.h"

/* The bridge and the placement use the backlight, which therefore comes first. */
static const struct sdisp_frontend *const frontends[SDISP_FRONTENDS_MAX + 1] = {
	&sdisp_backlight_frontend,
	&sdisp_sysfs_frontend,
	&sdisp_sysfs_controls_frontend,
	&sdisp_debugfs_frontend,
#ifdef CONFIG_SERIAL_DISPLAY_HWMON
	&sdisp_hwmon_frontend,
#endif
#ifdef CONFIG_SERIAL_DISPLAY_BRIDGE
	&sdisp_bridge_frontend,
#endif
#ifdef CONFIG_SERIAL_DISPLAY_DRM
	&sdisp_placement_frontend,
#endif
};

/* Built in, the class has to exist before the ports' drivers do. */
static int __init sdisp_init(void)
{
	return sdisp_core_init(sdisp_protocols, frontends);
}
subsys_initcall(sdisp_init);

static void __exit sdisp_exit(void)
{
	sdisp_core_exit();
}
module_exit(sdisp_exit);

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("Monitors and projectors controlled over RS-232");
MODULE_LICENSE("GPL");
MODULE_VERSION(SDISP_VERSION);
