// SPDX-License-Identifier: GPL-2.0-only
/* Never linked. Each part is compiled alone, to see whether the kernel has it. */

#ifdef SDISP_PROBE_CONTROLS_DEVICE
#include <linux/backlight.h>
static_assert(sizeof_field(struct backlight_ops, controls_device));
#endif
