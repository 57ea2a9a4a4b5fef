/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TCP_H
#define CTL_TCP_H

#include <stdbool.h>

struct tcp_target {
	char host[256];
	char port[sizeof("65535")];
};

/* Whether a port's name is meant as tcp://HOST:PORT, rightly written or not */
bool is_tcp_target(const char *name);

/* Exits if the name is wrongly written. */
void tcp_parse_target(struct tcp_target *target, const char *name);

/* Returns a socket that does not block, or -1 with the cause in @problem. */
int tcp_connect(const struct tcp_target *target, const char **problem);

#endif
