/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CONNECTOR_H
#define CTL_CONNECTOR_H

#include <stdbool.h>

#include "models.h"

#define DRM_CLASS "/sys/class/drm"

/* Whether the user leaves the choice to guess_connector(). @wish may be NULL. */
bool is_auto_connector(const char *wish);

/*
 * Finds the external output that a display with this identity is plugged into.
 * Either text may be empty. Returns NULL, or else why it cannot tell.
 */
const char *guess_connector(const char *product_id, const char *serial_number,
			    char connector[TEXT_SIZE]);

/* Takes a name with or without its card. Returns false if there is no such connector. */
bool connector_status(const char *name, char status[TEXT_SIZE]);

#endif
