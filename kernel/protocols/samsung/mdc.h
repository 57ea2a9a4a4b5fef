/* SPDX-License-Identifier: GPL-2.0-only */
/* Samsung's Multiple Display Control. */
#ifndef SDISP_MDC_H
#define SDISP_MDC_H

#include "../protocol.h"

/* A row's code is its command. */
enum mdc_format {
	MDC_BYTE,	/* item is a twin command, for sources that refuse the first */
	MDC_STATUS,	/* the same, but item is its place in the status, 00 */
	MDC_HEALTH,	/* item is its place in the answer to 0D */
	MDC_KELVIN,
	MDC_TONE,	/* from cool to warm, the reverse of the level */
	MDC_HOURS,
	MDC_TEXT,
	MDC_ACTION,	/* item is the data */
};

extern const struct sdisp_protocol sdisp_samsung_protocol;
extern const struct sdisp_model sdisp_mdc_models[];

#endif
