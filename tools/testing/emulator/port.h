/* SPDX-License-Identifier: GPL-2.0-only */
/* The display's end of the cable. The port_open functions exit on failure. */
#ifndef EMULATOR_PORT_H
#define EMULATOR_PORT_H

#include "util.h"

void port_open_device(const char *path);
/* Print the name of the host's end, or make @link point to it. */
void port_open_pty(const char *link);
void port_open_socket(const char *path);

bool port_knows_baud(long baud);
void port_apply_baud(void);
/* False while the host has set a pty to another speed than the display's. */
bool port_speed_matches(void);

/* Neither blocks. As on a wire, what the far end does not take is lost. */
size_t port_read(uint8_t *data, size_t size);
void port_write(const uint8_t *data, size_t len);

#endif
