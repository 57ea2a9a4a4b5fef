// SPDX-License-Identifier: GPL-2.0-only
/* Never linked. Each part is compiled alone, to see whether the kernel has it. */

#ifdef SDISP_PROBE_CONTROLS_DEVICE
#include <linux/backlight.h>
static_assert(sizeof_field(const struct backlight_ops, controls_device));
#endif

#ifdef SDISP_PROBE_INTERFACE_WITHOUT_SELF
#include <linux/device.h>
static_assert(sizeof(((struct class_interface *)NULL)->add_dev(NULL)));
#endif

#ifdef SDISP_PROBE_HEX_HEADER
#include <linux/hex.h>
#endif

#ifdef SDISP_PROBE_ATOMIC_COMMIT
#include <drm/drm_atomic.h>
static_assert(sizeof(struct drm_atomic_commit));
#endif

#ifdef SDISP_PROBE_ENABLE_WITH_BRIDGE_STATE
#include <drm/drm_bridge.h>
static_assert(__same_type(((struct drm_bridge_funcs *)NULL)->atomic_enable,
			  void (*)(struct drm_bridge *, struct drm_bridge_state *)));
#endif

#ifdef SDISP_PROBE_ATTACH_WITH_ENCODER
#include <drm/drm_bridge.h>
static_assert(sizeof(((struct drm_bridge_funcs *)NULL)->attach(NULL, NULL, 0)));
#endif

#ifdef SDISP_PROBE_BRIDGE_CREATE_STATE
#include <drm/drm_atomic_state_helper.h>
const void *probe = drm_atomic_helper_bridge_create_state;
#endif

#ifdef SDISP_PROBE_BRIDGE_ALLOC
#include <drm/drm_bridge.h>
const void *probe = drm_bridge_put;
#endif

#ifdef SDISP_PROBE_PANEL_ALLOC
#include <drm/drm_panel.h>
const void *probe = __devm_drm_panel_alloc;
#endif

#ifdef SDISP_PROBE_FIND_AND_GET_BRIDGE
#include <drm/drm_bridge.h>
const void *probe = of_drm_find_and_get_bridge;
#endif

#ifdef SDISP_PROBE_DETECT_WITH_CONNECTOR
#include <drm/drm_bridge.h>
static_assert(sizeof(drm_bridge_detect(NULL, NULL)));
#endif

#ifdef SDISP_PROBE_BRIDGE_EDID_READ
#include <drm/drm_bridge.h>
const void *probe = drm_bridge_edid_read;
#endif

#ifdef SDISP_PROBE_TV_PROPERTIES_LEGACY
#include <drm/drm_connector.h>
const void *probe = drm_mode_create_tv_properties_legacy;
#endif
