/* SPDX-License-Identifier: GPL-2.0-only */
/* A display as the last link, or nearly the last, of a DRM pipeline. */
#ifndef SDISP_BRIDGE_H
#define SDISP_BRIDGE_H

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>
#include <drm/drm_modes.h>

#include "../../compat/drm.h"
#include "../frontends.h"

#define SDISP_NR_PROPERTIES	7

#define SDISP_INPUT_PORT	0
#define SDISP_OUTPUT_PORT	1

/**
 * struct sdisp_bridge - the bridge of one device tree node
 * @base: what DRM sees
 * @entry: in the list of all bridges
 * @protocol: of the display
 * @model: as the firmware names it
 * @timing: from the panel-timing node; its clock is 0 without one
 * @bus_flags: from the same node
 * @bus_format: of the video input, or 0 if the device tree does not tell
 * @panel: what DRM sees in place of @base, if the video's source takes only a panel
 * @unpin: lets the module go once the host has finished with @base
 * @connector: valid with @has_connector
 * @properties: of @connector
 * @present: a bit for each of @properties that the model has
 * @refresh: copies @display's changes into the connector's state
 * @lock: protects what follows, and the life of the connector's current state;
 *	taken inside the KMS locks and outside the backlight's
 * @display: NULL while the driver is unbound
 * @attached: a host has @base in its chain
 * @pinned: holds a reference to the module
 * @has_connector: the host has left the connector to us
 * @enabled: the pipeline is running
 */
struct sdisp_bridge {
	struct drm_bridge base;
	struct list_head entry;
	const struct sdisp_protocol *protocol;
	const struct sdisp_model *model;
	struct drm_display_mode timing;
	u32 bus_flags;
	u32 bus_format;
	struct drm_panel *panel;
	struct delayed_work unpin;

	struct drm_connector connector;
	struct drm_property *properties[SDISP_NR_PROPERTIES];
	unsigned long present;
	struct work_struct refresh;

	struct mutex lock;	/* protects the display, the flags and the connector's state */
	struct sdisp_display *display;
	bool attached;
	bool pinned;
	bool has_connector;
	bool enabled;
};

static inline struct sdisp_bridge *to_sdisp_bridge(struct drm_bridge *base)
{
	return container_of(base, struct sdisp_bridge, base);
}

static inline struct sdisp_bridge *sdisp_connector_bridge(struct drm_connector *connector)
{
	return container_of(connector, struct sdisp_bridge, connector);
}

/* input.c */
struct device_node *sdisp_input_source(struct sdisp_bridge *bridge);
bool sdisp_input_wants_panel(struct sdisp_bridge *bridge);
int sdisp_input_read_format(struct sdisp_bridge *bridge, struct device *dev);

/* output.c */
int sdisp_output_read_timing(struct sdisp_bridge *bridge, struct device *dev);
int sdisp_output_attach(struct sdisp_bridge *bridge);
void sdisp_output_detach(struct sdisp_bridge *bridge);
struct i2c_adapter *sdisp_output_get_ddc(struct sdisp_bridge *bridge);
int sdisp_output_get_modes(struct sdisp_bridge *bridge, struct drm_connector *connector,
			   struct i2c_adapter *ddc);
void sdisp_output_power(struct sdisp_bridge *bridge, bool enabled);

/* panel.c */
int sdisp_panel_create(struct sdisp_bridge *bridge, struct device *dev);
void sdisp_panel_free(struct sdisp_bridge *bridge);

/* connector.c */
int sdisp_connector_create(struct sdisp_bridge *bridge);
void sdisp_connector_remove(struct sdisp_bridge *bridge);

/* properties.c */
void sdisp_properties_init(struct sdisp_bridge *bridge);
int sdisp_properties_create(struct sdisp_bridge *bridge);
void sdisp_properties_follow(struct sdisp_bridge *bridge);
void sdisp_properties_notify(void *data, unsigned int event);
void sdisp_properties_reset(struct drm_connector *connector);
struct drm_connector_state *sdisp_properties_duplicate(struct drm_connector *connector);
void sdisp_properties_destroy(struct drm_connector *connector, struct drm_connector_state *base);
int sdisp_properties_set(struct drm_connector *connector, struct drm_connector_state *base,
			 struct drm_property *property, u64 value);
int sdisp_properties_get(struct drm_connector *connector, const struct drm_connector_state *base,
			 struct drm_property *property, u64 *value);
int sdisp_properties_check(struct drm_connector *connector, sdisp_drm_commit_t *commit);

#endif
