/* SPDX-License-Identifier: GPL-2.0-only */
/* The External Control protocol of NEC's flat panels. */
#ifndef SDISP_MULTISYNC_H
#define SDISP_MULTISYNC_H

#include "../protocol.h"

enum multisync_format {
	/* A row's code is its opcode. */
	MULTISYNC_PARAMETER,
	MULTISYNC_SET_BY_1106,	/* an input, on models that select some by that opcode only */
	MULTISYNC_KELVIN,
	MULTISYNC_HOURS,
	MULTISYNC_SENSOR,	/* item is its number */

	/* A row's code is its command. */
	MULTISYNC_POWER,
	MULTISYNC_HEX_TEXT,
	MULTISYNC_VERSION,
	MULTISYNC_DIAGNOSIS,	/* a choice's code and first reported code span its faults */
	MULTISYNC_LOCKS,	/* item is the lock's target */
	MULTISYNC_KEY,
	MULTISYNC_SAVE,
};

#define MULTISYNC_BUTTONS	0x00
#define MULTISYNC_REMOTE	0x01

extern const struct sdisp_protocol sdisp_nec_multisync_protocol;
extern const struct sdisp_model sdisp_multisync_models[];

#endif
