/* SPDX-License-Identifier: GPL-2.0-only */
/* What the firmware says about a display. */
#ifndef SDISP_CONFIG_H
#define SDISP_CONFIG_H

#include "protocol.h"

#define SDISP_NAME_SIZE		64
#define SDISP_DEFAULT_POLL_MS	5000

struct device;
struct fwnode_handle;

/**
 * struct sdisp_config - a display's properties, checked
 * @node: where they came from
 * @protocol: from the compatible
 * @model: from the compatible; possibly the family as a whole
 * @name: the label, or a name made from the UART's
 * @baud: of the port
 * @poll_ms: the first poll interval
 * @max_brightness: of the backlight device
 * @default_brightness: valid with @has_default
 * @address: the unit on a bus, or SDISP_NO_ADDRESS
 * @has_default: binding sets the brightness
 * @has_top: @max_brightness is also the display's own top level
 * @dims_black_level: the backlight device drives the black level
 */
struct sdisp_config {
	const struct fwnode_handle *node;
	const struct sdisp_protocol *protocol;
	const struct sdisp_model *model;
	char name[SDISP_NAME_SIZE];
	u32 baud;
	u32 poll_ms;
	u32 max_brightness;
	u32 default_brightness;
	u8 address;
	bool has_default;
	bool has_top;
	bool dims_black_level;
};

bool sdisp_poll_interval_valid(u32 ms);
int sdisp_config_read(struct device *dev, const struct fwnode_handle *node,
		      const struct sdisp_config *bus, struct sdisp_config *config);

#endif
