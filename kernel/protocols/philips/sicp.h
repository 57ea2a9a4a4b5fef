/* SPDX-License-Identifier: GPL-2.0-only */
/* Philips's Serial Interface Communication Protocol. */
#ifndef SDISP_SICP_H
#define SDISP_SICP_H

#include "../protocol.h"

/* A row's code is the command that reads it and the one that writes it. */
#define SICP_COMMANDS(get, set)	((get) << 8 | (set))

enum sicp_format {
	SICP_BYTE,
	SICP_IN_BLOCK,	/* item is its place */
	SICP_LOCK,	/* item is its bit in the mask of the old versions */
	SICP_INPUT,
	SICP_CELSIUS,	/* item is its place */
	SICP_HOURS,
	SICP_ACTION,	/* item, unless 0, is the first of two bytes of data */

	/* The queries of these are answered with a text. */
	SICP_TEXT,
	SICP_LABEL,	/* item selects the text */
	SICP_VERSIONS,
	SICP_KEY,
};

/**
 * struct sicp_old_input - an input up to version 1.87
 * @code: that selects it in later versions
 * @select: the two bytes that select it
 * @report: the byte that reports it
 */
struct sicp_old_input {
	u8 code;
	u8 select[2];
	u8 report;
};

extern const struct sdisp_protocol sdisp_philips_protocol;
extern const struct sdisp_model sdisp_sicp_models[];
/* Ends with an empty entry. */
extern const struct sicp_old_input sdisp_sicp_old_inputs[];

#endif
