// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DRM bridge, and its life between two drivers that come and go.
 *
 * DRM cannot take a bridge out of a chain, and a host may outlive its own
 * unbinding for as long as a client keeps it open. So a node's bridge lasts
 * until the module goes. While the display is unbound the picture carries on,
 * and binding again takes the bridge up where it was left.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_panel.h>

#include "bridge.h"

#define UNPIN_DELAY_MS	20

static LIST_HEAD(bridges);
/* Protects that list. */
static DEFINE_MUTEX(bridges_lock);

static int bridge_attach(struct drm_bridge *base, SDISP_ATTACH_PARAMETERS(flags))
{
	struct sdisp_bridge *bridge = to_sdisp_bridge(base);
	int ret;

	ret = sdisp_output_attach(bridge);
	if (!ret && !(flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR))
		ret = sdisp_connector_create(bridge);
	if (ret) {
		sdisp_output_detach(bridge);
		return ret;
	}

	mutex_lock(&bridge->lock);
	if (!bridge->pinned)
		__module_get(THIS_MODULE);
	bridge->pinned = true;
	bridge->attached = true;
	mutex_unlock(&bridge->lock);

	return 0;
}

static void bridge_detach(struct drm_bridge *base)
{
	struct sdisp_bridge *bridge = to_sdisp_bridge(base);

	sdisp_connector_remove(bridge);
	sdisp_output_detach(bridge);

	mutex_lock(&bridge->lock);
	bridge->attached = false;
	bridge->enabled = false;
	mutex_unlock(&bridge->lock);

	schedule_delayed_work(&bridge->unpin, msecs_to_jiffies(UNPIN_DELAY_MS));
}

/* The core still writes to a bridge after detaching it, and clears its device last. */
static void bridge_unpin(struct work_struct *work)
{
	struct sdisp_bridge *bridge = container_of(work, struct sdisp_bridge, unpin.work);

	mutex_lock(&bridge->lock);
	if (bridge->pinned && !bridge->attached) {
		bridge->pinned = READ_ONCE(bridge->base.dev);
		if (bridge->pinned)
			schedule_delayed_work(&bridge->unpin, msecs_to_jiffies(UNPIN_DELAY_MS));
		else
			module_put(THIS_MODULE);
	}
	mutex_unlock(&bridge->lock);
}

static int bridge_get_modes(struct drm_bridge *base, struct drm_connector *connector)
{
	return sdisp_output_get_modes(to_sdisp_bridge(base), connector, base->ddc);
}

/* The display's board converts, so what follows it need not take the same format. */
static u32 *bridge_get_input_formats(struct drm_bridge *base, struct drm_bridge_state *state,
				     struct drm_crtc_state *crtc_state,
				     struct drm_connector_state *connector_state,
				     u32 output_format, unsigned int *count)
{
	u32 format = to_sdisp_bridge(base)->bus_format ?: output_format;

	return drm_atomic_helper_bridge_propagate_bus_fmt(base, state, crtc_state, connector_state,
							  format, count);
}

static void bridge_enable(struct drm_bridge *base, sdisp_bridge_state_t *state)
{
	sdisp_output_power(to_sdisp_bridge(base), true);
}

static void bridge_disable(struct drm_bridge *base, sdisp_bridge_state_t *state)
{
	sdisp_output_power(to_sdisp_bridge(base), false);
}

static const struct drm_bridge_funcs bridge_funcs = {
	.attach = bridge_attach,
	.detach = bridge_detach,
	.get_modes = bridge_get_modes,
	.atomic_enable = bridge_enable,
	.atomic_disable = bridge_disable,
	SDISP_BRIDGE_INITIAL_STATE,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
	.atomic_get_input_bus_fmts = bridge_get_input_formats,
};

static void bridge_free(struct sdisp_bridge *bridge)
{
	cancel_delayed_work_sync(&bridge->unpin);
	sdisp_panel_free(bridge);
	of_node_put(bridge->base.of_node);
	sdisp_drm_bridge_free(bridge);
}

static struct sdisp_bridge *bridge_find_or_create(struct sdisp_display *display,
						  struct device_node *node)
{
	struct device *dev = sdisp_device(display)->parent;
	struct sdisp_bridge *bridge;
	int ret;

	list_for_each_entry(bridge, &bridges, entry)
		if (bridge->base.of_node == node)
			return bridge;

	bridge = sdisp_drm_bridge_alloc(dev, struct sdisp_bridge, &bridge_funcs);
	if (!bridge)
		return ERR_PTR(-ENOMEM);

	bridge->base.of_node = of_node_get(node);
	bridge->base.interlace_allowed = true;
	bridge->protocol = sdisp_config(display)->protocol;
	bridge->model = sdisp_config(display)->model;
	mutex_init(&bridge->lock);
	INIT_DELAYED_WORK(&bridge->unpin, bridge_unpin);
	sdisp_properties_init(bridge);

	ret = sdisp_input_read_format(bridge, dev) ?: sdisp_output_read_timing(bridge, dev);
	if (!ret && sdisp_input_wants_panel(bridge))
		ret = sdisp_panel_create(bridge, dev);
	if (ret) {
		bridge_free(bridge);
		return ERR_PTR(ret);
	}

	list_add(&bridge->entry, &bridges);

	return bridge;
}

/* Does nothing for a display without a graph. */
static void *bridge_add(struct sdisp_display *display)
{
	struct device_node *node = to_of_node(sdisp_config(display)->node);
	struct sdisp_bridge *bridge;

	if (!node || !of_graph_is_present(node))
		return NULL;

	mutex_lock(&bridges_lock);
	bridge = bridge_find_or_create(display, node);
	mutex_unlock(&bridges_lock);
	if (IS_ERR(bridge))
		return bridge;

	mutex_lock(&bridge->lock);
	bridge->display = display;
	sdisp_properties_follow(bridge);
	/* The pipeline may have started while there was nobody to light the display. */
	if (bridge->enabled)
		sdisp_backlight_power(display, true);
	mutex_unlock(&bridge->lock);

	if (bridge->panel)
		drm_panel_add(bridge->panel);
	else
		drm_bridge_add(&bridge->base);

	return bridge;
}

static void bridge_remove(void *data)
{
	struct sdisp_bridge *bridge = data;

	if (bridge->panel)
		drm_panel_remove(bridge->panel);
	else
		drm_bridge_remove(&bridge->base);

	mutex_lock(&bridge->lock);
	bridge->display = NULL;
	sdisp_properties_follow(bridge);
	mutex_unlock(&bridge->lock);
}

static void bridge_exit(void)
{
	struct sdisp_bridge *bridge, *next;

	list_for_each_entry_safe(bridge, next, &bridges, entry)
		bridge_free(bridge);
}

const struct sdisp_frontend sdisp_bridge_frontend = {
	.exit = bridge_exit,
	.add = bridge_add,
	.notify = sdisp_properties_notify,
	.remove = bridge_remove,
};
