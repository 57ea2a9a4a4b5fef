// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display as a DRM panel, for a source that takes nothing else.
 *
 * DRM allocates the bridge that wraps a panel on the panel's device, and tells
 * the panel nothing of its user. So the panel has a device of its own, which
 * outlasts the display's binding, and the module stays while the source is bound.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>

#include <drm/drm_panel.h>

#include "bridge.h"

/**
 * struct sdisp_panel - the panel of one device tree node
 * @base: what DRM sees
 * @bridge: holds the modes and the display
 * @source: the node that feeds the panel
 * @notifier: follows the binding of @source's device
 * @pinned: holds a reference to the module; protected by that device's lock
 */
struct sdisp_panel {
	struct drm_panel base;
	struct sdisp_bridge *bridge;
	struct device_node *source;
	struct notifier_block notifier;
	bool pinned;
};

static struct sdisp_panel *to_panel(struct drm_panel *base)
{
	return container_of(base, struct sdisp_panel, base);
}

static int panel_enable(struct drm_panel *base)
{
	sdisp_output_power(to_panel(base)->bridge, true);

	return 0;
}

static int panel_disable(struct drm_panel *base)
{
	sdisp_output_power(to_panel(base)->bridge, false);

	return 0;
}

static int panel_get_modes(struct drm_panel *base, struct drm_connector *connector)
{
	struct sdisp_bridge *bridge = to_panel(base)->bridge;
	struct i2c_adapter *ddc = sdisp_output_get_ddc(bridge);
	int count;

	if (IS_ERR(ddc))
		ddc = NULL;

	count = sdisp_output_get_modes(bridge, connector, ddc);
	i2c_put_adapter(ddc);

	return count;
}

static const struct drm_panel_funcs panel_funcs = {
	.enable = panel_enable,
	.disable = panel_disable,
	.get_modes = panel_get_modes,
};

static int source_changed(struct notifier_block *notifier, unsigned long action, void *dev)
{
	struct sdisp_panel *panel = container_of(notifier, struct sdisp_panel, notifier);

	if (dev_of_node(dev) != panel->source)
		return NOTIFY_DONE;

	switch (action) {
	case BUS_NOTIFY_BIND_DRIVER:
	/* Its probe may have begun before the panel was made. */
	case BUS_NOTIFY_BOUND_DRIVER:
		panel->pinned = panel->pinned || try_module_get(THIS_MODULE);
		break;
	case BUS_NOTIFY_DRIVER_NOT_BOUND:
	case BUS_NOTIFY_UNBOUND_DRIVER:
		if (panel->pinned)
			module_put(THIS_MODULE);
		panel->pinned = false;
		break;
	}

	return NOTIFY_OK;
}

static void warn_of_output(struct sdisp_panel *panel, struct device *dev)
{
	struct device_node *next;

	next = of_graph_get_remote_node(panel->base.dev->of_node, SDISP_OUTPUT_PORT, -1);
	if (next && next != panel->source)
		dev_warn(dev, "port@1: ignored, since %pOF takes only a panel\n", panel->source);
	of_node_put(next);
}

/* The caller adds it to DRM's list. */
int sdisp_panel_create(struct sdisp_bridge *bridge, struct device *dev)
{
	static atomic_t count;
	struct sdisp_panel *panel;
	struct device *holder;
	char name[32];

	snprintf(name, sizeof(name), "serial-display-panel.%u", atomic_fetch_inc(&count));
	holder = root_device_register(name);
	if (IS_ERR(holder))
		return PTR_ERR(holder);

	/* A panel is found by its device's node. The bridge holds the reference. */
	holder->of_node = bridge->base.of_node;

	panel = sdisp_drm_panel_alloc(holder, struct sdisp_panel, &panel_funcs, bridge->base.type);
	if (IS_ERR(panel)) {
		root_device_unregister(holder);
		return PTR_ERR(panel);
	}

	panel->bridge = bridge;
	panel->source = sdisp_input_source(bridge);
	panel->notifier.notifier_call = source_changed;
	bridge->panel = &panel->base;
	warn_of_output(panel, dev);

	return bus_register_notifier(&platform_bus_type, &panel->notifier);
}

void sdisp_panel_free(struct sdisp_bridge *bridge)
{
	struct sdisp_panel *panel;

	if (!bridge->panel)
		return;

	panel = to_panel(bridge->panel);
	bus_unregister_notifier(&platform_bus_type, &panel->notifier);
	of_node_put(panel->source);
	root_device_unregister(panel->base.dev);
}
