/* SPDX-License-Identifier: GPL-2.0-only */
/* What a suite's .mk file links into it, since a guest has no checkout and no variables. */
#ifndef LIB_LINKED_IN_H
#define LIB_LINKED_IN_H

extern const char controls_page[];
extern const long soak_operations, soak_seed;

#endif
