/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of compat.h that needs DRM's headers, and that only the bridge uses. */
#ifndef SDISP_COMPAT_DRM_H
#define SDISP_COMPAT_DRM_H

#include <linux/slab.h>

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>
#include <drm/drm_edid.h>
#include <drm/drm_panel.h>

#include "compat.h"

#ifdef SDISP_HAVE_ATOMIC_COMMIT
#define sdisp_drm_commit_t	struct drm_atomic_commit
#else
#define sdisp_drm_commit_t	struct drm_atomic_state
#endif

/* What atomic_enable and its kin are given */
#ifdef SDISP_HAVE_ENABLE_WITH_BRIDGE_STATE
#define sdisp_bridge_state_t	struct drm_bridge_state
#else
#define sdisp_bridge_state_t	sdisp_drm_commit_t
#endif

#ifdef SDISP_HAVE_ATTACH_WITH_ENCODER
#define SDISP_ATTACH_PARAMETERS(flags) \
	struct drm_encoder *encoder, enum drm_bridge_attach_flags flags
#else
#define SDISP_ATTACH_PARAMETERS(flags)	enum drm_bridge_attach_flags flags
#endif

#ifdef SDISP_HAVE_BRIDGE_CREATE_STATE
#define SDISP_BRIDGE_INITIAL_STATE	.atomic_create_state = drm_atomic_helper_bridge_create_state
#else
#define SDISP_BRIDGE_INITIAL_STATE	.atomic_reset = drm_atomic_helper_bridge_reset
#endif

/* The bridge is the member "base", and outlives @dev. NULL on failure. */
#ifdef SDISP_HAVE_BRIDGE_ALLOC
#define sdisp_drm_bridge_alloc(dev, type, functions) ({				\
	type *new_ = devm_drm_bridge_alloc(dev, type, base, functions);		\
	IS_ERR(new_) ? NULL : container_of(drm_bridge_get(&new_->base), type, base); \
})
#define sdisp_drm_bridge_free(owner)	drm_bridge_put(&(owner)->base)
#define sdisp_drm_bridge_get(bridge)	drm_bridge_get(bridge)
#define sdisp_drm_bridge_put(bridge)	drm_bridge_put(bridge)
#else
#define sdisp_drm_bridge_alloc(dev, type, functions) ({				\
	type *new_ = kzalloc_node(sizeof(*new_), GFP_KERNEL, dev_to_node(dev));	\
	if (new_)								\
		new_->base.funcs = (functions);					\
	new_;									\
})
#define sdisp_drm_bridge_free(owner)	kfree(owner)
#define sdisp_drm_bridge_get(bridge)	(bridge)
#define sdisp_drm_bridge_put(bridge)	((void)(bridge))
#endif

/* For sdisp_drm_bridge_put(), or NULL */
static inline struct drm_bridge *sdisp_drm_bridge_find(struct device_node *node)
{
#ifdef SDISP_HAVE_FIND_AND_GET_BRIDGE
	return of_drm_find_and_get_bridge(node);
#else
	return sdisp_drm_bridge_get(of_drm_find_bridge(node));
#endif
}

static inline enum drm_connector_status sdisp_drm_bridge_detect(struct drm_bridge *bridge,
								struct drm_connector *connector)
{
#ifdef SDISP_HAVE_DETECT_WITH_CONNECTOR
	return drm_bridge_detect(bridge, connector);
#else
	return drm_bridge_detect(bridge);
#endif
}

/* The panel is the member "base", and lasts as long as @dev. An ERR_PTR() on failure. */
#ifdef SDISP_HAVE_PANEL_ALLOC
#define sdisp_drm_panel_alloc(dev, type, functions, connector) \
	devm_drm_panel_alloc(dev, type, base, functions, connector)
#else
#define sdisp_drm_panel_alloc(dev, type, functions, connector) ({		\
	struct device *dev_ = (dev);						\
	type *new_ = devm_kzalloc(dev_, sizeof(*new_), GFP_KERNEL);		\
	if (new_)								\
		drm_panel_init(&new_->base, dev_, functions, connector);	\
	new_ ?: ERR_PTR(-ENOMEM);						\
})
#endif

#ifdef SDISP_HAVE_BRIDGE_EDID_READ
#define sdisp_drm_bridge_edid	drm_bridge_edid_read
#define sdisp_drm_ddc_edid	drm_edid_read_ddc

/* Frees @edid, from either of the above, and returns the number of its modes. */
static inline int sdisp_drm_add_modes(struct drm_connector *connector, const struct drm_edid *edid)
{
	drm_edid_connector_update(connector, edid);
	drm_edid_free(edid);

	return drm_edid_connector_add_modes(connector);
}
#else
#define sdisp_drm_bridge_edid	drm_bridge_get_edid
#define sdisp_drm_ddc_edid	drm_get_edid

static inline int sdisp_drm_add_modes(struct drm_connector *connector, struct edid *edid)
{
	int count;

	drm_connector_update_edid_property(connector, edid);
	count = drm_add_edid_modes(connector, edid);
	kfree(edid);

	return count;
}
#endif

/* The picture properties, without any list of TV modes */
static inline int sdisp_drm_create_tv_properties(struct drm_device *drm)
{
#ifdef SDISP_HAVE_TV_PROPERTIES_LEGACY
	return drm_mode_create_tv_properties_legacy(drm, 0, NULL);
#else
	return drm_mode_create_tv_properties(drm, 0, NULL);
#endif
}

#endif
