/* SPDX-License-Identifier: GPL-2.0-only */
/* tools/include keeps the conversions here. */
#include <linux/kernel.h>
