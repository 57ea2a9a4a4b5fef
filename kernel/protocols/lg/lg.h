/* SPDX-License-Identifier: GPL-2.0-only */
/* LG's RS-232C protocol. */
#ifndef SDISP_LG_H
#define SDISP_LG_H

#include "../protocol.h"

/* A row's code is the two letters of its command. */
#define LG_COMMAND(first, second)	((first) << 8 | (second))

enum lg_format {
	LG_BYTE,
	LG_TONE,	/* xu from warm to cool; older TVs have ku instead */
	LG_KELVIN,	/* xu on the models that count kelvin */
	LG_STATUS,	/* item is the sub-command, and max the code that reads as 1 */
	LG_FAULTS,	/* a choice's code is the command that reports it */
	LG_CELSIUS,
	LG_HEX_TEXT,
	LG_TEXT,
	LG_VERSION,
	LG_ACTION,	/* item is the data */
};

extern const struct sdisp_protocol sdisp_lg_protocol;
extern const struct sdisp_model sdisp_lg_models[];

#endif
