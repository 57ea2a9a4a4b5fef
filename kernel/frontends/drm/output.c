// SPDX-License-Identifier: GPL-2.0-only
/* What lies behind the bridge: the source of its modes, and the light. */

#include <linux/i2c.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>
#include <linux/of_graph.h>

#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>
#include <video/display_timing.h>
#include <video/of_display_timing.h>
#include <video/videomode.h>

#include "bridge.h"

int sdisp_output_read_timing(struct sdisp_bridge *bridge, struct device *dev)
{
	struct device_node *node = bridge->base.of_node;
	struct display_timing timing;
	struct videomode videomode;
	u32 width = 0, height = 0;
	int ret;

	ret = of_get_display_timing(node, "panel-timing", &timing);
	if (ret == -ENOENT)
		return 0;
	if (ret || !timing.pixelclock.typ || !timing.hactive.typ || !timing.vactive.typ) {
		dev_err(dev, "panel-timing: not a complete mode\n");
		return -EINVAL;
	}

	videomode_from_timing(&timing, &videomode);
	drm_display_mode_from_videomode(&videomode, &bridge->timing);
	drm_bus_flags_from_videomode(&videomode, &bridge->bus_flags);

	of_property_read_u32(node, "width-mm", &width);
	of_property_read_u32(node, "height-mm", &height);
	bridge->timing.width_mm = width;
	bridge->timing.height_mm = height;

	return 0;
}

/* For i2c_put_adapter(). NULL if the node names no bus. */
struct i2c_adapter *sdisp_output_get_ddc(struct sdisp_bridge *bridge)
{
	struct device_node *bus = of_parse_phandle(bridge->base.of_node, "ddc-i2c-bus", 0);
	struct i2c_adapter *ddc;

	if (!bus)
		return NULL;

	ddc = of_get_i2c_adapter_by_node(bus);
	of_node_put(bus);

	return ddc ?: ERR_PTR(-EPROBE_DEFER);
}

/* The timing stands in for an EDID that cannot be read, as while the display is off. */
int sdisp_output_get_modes(struct sdisp_bridge *bridge, struct drm_connector *connector,
			   struct i2c_adapter *ddc)
{
	u32 bus_format = bridge->bus_format ?: MEDIA_BUS_FMT_RGB888_1X24;
	int count = ddc ? sdisp_drm_add_modes(connector, sdisp_drm_ddc_edid(connector, ddc)) : 0;

	if (!count && bridge->timing.clock)
		count = drm_connector_helper_get_modes_fixed(connector, &bridge->timing);

	/* Without these, some hosts fall back to 18 bits. */
	drm_display_info_set_bus_formats(&connector->display_info, &bus_format, 1);
	connector->display_info.bus_flags = bridge->bus_flags;

	return count;
}

/* A panel's bridge lasts as long as the panel, and is found again on the next attach. */
static struct drm_bridge *output_find_next(struct device_node *remote)
{
	struct drm_bridge *next = sdisp_drm_bridge_find(remote);
	struct drm_panel *panel;

	if (next)
		return next;

	panel = of_drm_find_panel(remote);
	if (IS_ERR(panel))
		return ERR_CAST(panel);

	next = devm_drm_panel_bridge_add_typed(panel->dev, panel,
					       panel->connector_type ?: DRM_MODE_CONNECTOR_DPI);
	if (IS_ERR(next))
		return next;

	return sdisp_drm_bridge_get(next);
}

static int output_attach_next(struct drm_bridge *base)
{
	struct device_node *remote = of_graph_get_remote_node(base->of_node, SDISP_OUTPUT_PORT, -1);
	struct drm_bridge *next;
	int ret;

	if (!remote)
		return 0;

	next = output_find_next(remote);
	of_node_put(remote);
	if (IS_ERR(next))
		return PTR_ERR(next);

	/* The connector is the host's or ours. */
	ret = drm_bridge_attach(base->encoder, next, base, DRM_BRIDGE_ATTACH_NO_CONNECTOR);
	sdisp_drm_bridge_put(next);

	return ret;
}

/*
 * Looking at probe time would hold the backlight back, and a panel that names
 * the backlight would then never come. So it is the host that defers.
 */
int sdisp_output_attach(struct sdisp_bridge *bridge)
{
	struct drm_bridge *base = &bridge->base;
	struct i2c_adapter *ddc = sdisp_output_get_ddc(bridge);

	if (IS_ERR(ddc))
		return PTR_ERR(ddc);

	base->ddc = ddc;
	base->ops = base->ddc || bridge->timing.clock ? DRM_BRIDGE_OP_MODES : 0;

	return output_attach_next(base);
}

void sdisp_output_detach(struct sdisp_bridge *bridge)
{
	i2c_put_adapter(bridge->base.ddc);
	bridge->base.ddc = NULL;
}

void sdisp_output_power(struct sdisp_bridge *bridge, bool enabled)
{
	mutex_lock(&bridge->lock);
	bridge->enabled = enabled;
	if (bridge->display)
		sdisp_backlight_power(bridge->display, enabled);
	mutex_unlock(&bridge->lock);
}
