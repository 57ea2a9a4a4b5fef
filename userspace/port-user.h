/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PORT_USER_H
#define CTL_PORT_USER_H

#include <stdbool.h>
#include <sys/types.h>

/* What keeps us from a port, in words for the user */
struct port_user {
	char cause[96];
	char remedy[384];
	/* It is serial-displayctl. */
	bool is_ours;
};

/* Does not open the port. Only root sees every process. */
bool find_port_user(dev_t port, struct port_user *user);

/* brltty takes some USB adapters from the kernel's driver, and their ttys vanish. */
bool find_adapter_thief(struct port_user *user);

#endif
