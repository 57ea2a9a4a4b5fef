// SPDX-License-Identifier: GPL-2.0-only
/*
 * The connector, for hosts that leave it to the bridge. drm_bridge_connector
 * would serve, but it has no room for properties.
 */

#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "bridge.h"

/* From ours on, the bridge nearest to the screen that can do all of @ops, or NULL */
static struct drm_bridge *last_bridge(struct sdisp_bridge *bridge, enum drm_bridge_ops ops)
{
	struct drm_bridge *link = &bridge->base, *last = NULL;

	list_for_each_entry_from(link, &bridge->base.encoder->bridge_chain, chain_node)
		if ((link->ops & ops) == ops)
			last = link;

	return last;
}

static int connector_get_modes(struct drm_connector *connector)
{
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);
	struct drm_bridge *source = last_bridge(bridge, DRM_BRIDGE_OP_EDID);
	int count = 0;

	if (source)
		count = sdisp_drm_add_modes(connector, sdisp_drm_bridge_edid(source, connector));
	if (count)
		return count;

	source = last_bridge(bridge, DRM_BRIDGE_OP_MODES);

	return source ? source->funcs->get_modes(source, connector) : 0;
}

/* The serial line has no say: a loose control cable must not take the picture away. */
static enum drm_connector_status connector_detect(struct drm_connector *connector, bool force)
{
	struct sdisp_bridge *bridge = sdisp_connector_bridge(connector);
	struct drm_bridge *detector = last_bridge(bridge, DRM_BRIDGE_OP_DETECT);

	return detector ? sdisp_drm_bridge_detect(detector, connector) : connector_status_connected;
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
	.atomic_check = sdisp_properties_check,
};

static const struct drm_connector_funcs connector_funcs = {
	.detect = connector_detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.reset = sdisp_properties_reset,
	.atomic_duplicate_state = sdisp_properties_duplicate,
	.atomic_destroy_state = sdisp_properties_destroy,
	.atomic_set_property = sdisp_properties_set,
	.atomic_get_property = sdisp_properties_get,
};

int sdisp_connector_create(struct sdisp_bridge *bridge)
{
	struct drm_connector *connector = &bridge->connector;
	struct drm_bridge *last = last_bridge(bridge, 0);
	struct drm_device *drm = bridge->base.dev;
	int ret;

	ret = drm_connector_init_with_ddc(drm, connector, &connector_funcs, last->type,
					  bridge->base.ddc ?: last->ddc);
	if (ret)
		return ret;

	drm_connector_helper_add(connector, &connector_helper_funcs);
	connector->interlace_allowed = last->interlace_allowed;
	if (last_bridge(bridge, DRM_BRIDGE_OP_DETECT))
		connector->polled = DRM_CONNECTOR_POLL_CONNECT | DRM_CONNECTOR_POLL_DISCONNECT;
	else
		connector->status = connector_status_connected;
	if (drm_bridge_is_panel(last))
		drm_panel_bridge_set_orientation(connector, last);

	ret = drm_connector_attach_encoder(connector, bridge->base.encoder) ?:
	      sdisp_properties_create(bridge);
	if (ret) {
		drm_connector_cleanup(connector);
		return ret;
	}

	mutex_lock(&bridge->lock);
	bridge->has_connector = true;
	sdisp_properties_follow(bridge);
	mutex_unlock(&bridge->lock);

	if (!drm->registered)
		return 0;

	/* A host that attaches this late has done the same for its other connectors. */
	sdisp_properties_reset(connector);
	ret = drm_connector_register(connector);
	if (ret)
		sdisp_connector_remove(bridge);

	return ret;
}

/* The host would call into the module later, when nothing pins it any more. */
void sdisp_connector_remove(struct sdisp_bridge *bridge)
{
	if (!bridge->has_connector)
		return;

	mutex_lock(&bridge->lock);
	bridge->has_connector = false;
	mutex_unlock(&bridge->lock);

	cancel_work_sync(&bridge->refresh);
	drm_connector_cleanup(&bridge->connector);
}
