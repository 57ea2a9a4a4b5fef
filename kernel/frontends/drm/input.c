// SPDX-License-Identifier: GPL-2.0-only
/* The video input: what feeds it, and in which format. */

#include <linux/media-bus-format.h>
#include <linux/of.h>
#include <linux/of_graph.h>

#include <drm/drm_of.h>

#include "bridge.h"

#define SOURCE(name, type)	{ .compatible = name, .data = (void *)DRM_MODE_CONNECTOR_##type }

/*
 * Their drivers look for a panel and never for a bridge. The display cannot be
 * both for all: the others would take the panel, which can have no properties.
 */
static const struct of_device_id panel_only_sources[] = {
	SOURCE("fsl,imx6sx-ldb", LVDS),
	SOURCE("fsl,imx8mp-ldb", LVDS),
	SOURCE("fsl,imx93-ldb", LVDS),
	SOURCE("lvds-decoder", DPI),
	SOURCE("lvds-encoder", LVDS),
	SOURCE("microchip,sam9x75-lvds", LVDS),
	SOURCE("thine,thc63lvdm83d", LVDS),
	{ }
};

/* For of_node_put(), or NULL */
struct device_node *sdisp_input_source(struct sdisp_bridge *bridge)
{
	return of_graph_get_remote_node(bridge->base.of_node, SDISP_INPUT_PORT, -1);
}

static const struct of_device_id *match_source(struct sdisp_bridge *bridge)
{
	struct device_node *source = sdisp_input_source(bridge);
	const struct of_device_id *match = of_match_node(panel_only_sources, source);

	of_node_put(source);

	return match;
}

bool sdisp_input_wants_panel(struct sdisp_bridge *bridge)
{
	return match_source(bridge);
}

static int read_parallel_format(struct sdisp_bridge *bridge, struct device *dev)
{
	struct device_node *endpoint;
	u32 width;
	int ret;

	endpoint = of_graph_get_endpoint_by_regs(bridge->base.of_node, SDISP_INPUT_PORT, -1);
	ret = of_property_read_u32(endpoint, "bus-width", &width);
	of_node_put(endpoint);
	if (ret == -EINVAL)
		return 0;

	switch (ret ? 0 : width) {
	case 16:
		return MEDIA_BUS_FMT_RGB565_1X16;
	case 18:
		return MEDIA_BUS_FMT_RGB666_1X18;
	case 24:
		return MEDIA_BUS_FMT_RGB888_1X24;
	}

	dev_err(dev, "bus-width: not 16, 18 or 24\n");

	return -EINVAL;
}

int sdisp_input_read_format(struct sdisp_bridge *bridge, struct device *dev)
{
	const struct of_device_id *source = match_source(bridge);
	int format = drm_of_lvds_get_data_mapping(bridge->base.of_node);

	if (format == -EINVAL)
		dev_err(dev, "data-mapping: not jeida-18, jeida-24 or vesa-24\n");
	if (format == -ENODEV && source && (uintptr_t)source->data == DRM_MODE_CONNECTOR_LVDS)
		format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG;

	bridge->base.type = format == -ENODEV ? DRM_MODE_CONNECTOR_DPI : DRM_MODE_CONNECTOR_LVDS;
	if (format == -ENODEV)
		format = read_parallel_format(bridge, dev);
	if (format < 0)
		return format;

	bridge->bus_format = format;

	return 0;
}
