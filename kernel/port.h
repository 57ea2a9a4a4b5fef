/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core offers to a driver that can move bytes to a display. */
#ifndef SDISP_PORT_H
#define SDISP_PORT_H

#include <linux/types.h>

struct device;
struct fwnode_handle;
struct sdisp_port;

/**
 * struct sdisp_port_ops - how to reach the wire
 * @write: queues a whole frame, and may sleep to do so; 0 or an errno
 * @discard: optional; forgets what has not left yet
 * @set_baud: optional; 0 or an errno
 */
struct sdisp_port_ops {
	int (*write)(struct device *dev, const u8 *data, size_t length);
	void (*discard)(struct device *dev);
	int (*set_baud)(struct device *dev, u32 baud);
};

struct sdisp_port *devm_sdisp_port_alloc(struct device *dev, const struct sdisp_port_ops *ops);
int sdisp_port_add(struct sdisp_port *port, const struct fwnode_handle *node);
void sdisp_port_remove_all(struct sdisp_port *port);
void sdisp_port_receive(struct sdisp_port *port, const u8 *data, size_t length);

#endif
