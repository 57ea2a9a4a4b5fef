/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_LINUX_BITS_H
#define CTL_LINUX_BITS_H

#define BIT(n) (1UL << (n))
#define GENMASK(high, low) ((2UL << (high)) - BIT(low))

#endif
