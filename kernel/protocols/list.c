// SPDX-License-Identifier: GPL-2.0-only
/* The protocols that are built in. The makefile names their folders in SDISP_VENDORS. */

#include <linux/kernel.h>

#include "protocol.h"

#define VENDOR(folder)	sdisp_##folder##_protocol

#define EACH(folder)	VENDOR(folder),
extern const struct sdisp_protocol SDISP_VENDORS VENDOR(none);
#undef EACH

#define EACH(folder)	(&VENDOR(folder)),
const struct sdisp_protocol *const sdisp_protocols[] = { SDISP_VENDORS NULL };
EXPORT_SYMBOL_FOR_TESTS(sdisp_protocols);
