/* SPDX-License-Identifier: GPL-2.0-only */
/* Apart from compat.h, so that the protocols also compile outside the kernel. */
#ifndef SDISP_COMPAT_HEX_H
#define SDISP_COMPAT_HEX_H

#include "probed.h"

#ifdef SDISP_HAVE_HEX_HEADER
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#endif
