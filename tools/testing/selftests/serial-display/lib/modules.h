/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's modules, for suites that need the whole guest. Each returns whether it worked. */
#ifndef LIB_MODULES_H
#define LIB_MODULES_H

#include <stdbool.h>
#include <stdlib.h>

static inline bool modules_load(void)
{
	return !system("modprobe serial-display-serdev");
}

/* Every module that uses the core */
static inline bool modules_unload_ports(void)
{
	return !system("ls /sys/module/serial_display/holders | xargs -n 1 rmmod");
}

static inline bool modules_unload_core(void)
{
	return !system("rmmod serial_display");
}

#endif
