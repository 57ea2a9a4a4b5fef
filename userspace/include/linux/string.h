/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINUX_STRING_H
#define CTL_LINUX_STRING_H

#include <string.h>
#include <strings.h>

static inline const void *memchr_inv(const void *start, int value, size_t length)
{
	for (const unsigned char *byte = start; length--; byte++)
		if (*byte != value)
			return byte;
	return NULL;
}

#endif
