/* SPDX-License-Identifier: GPL-2.0-only */
/* NEC's projector protocol. */
#ifndef SDISP_NEC_H
#define SDISP_NEC_H

#include "../protocol.h"

/* A row's command, with its number in NEC's reference */
enum nec_format {
	NEC_ADJUST,	/* 030 and 060: code is DATA01 and item is DATA02 */
	NEC_POWER,	/* 015 and 016 */
	NEC_INPUT,	/* 018 */
	NEC_MUTE,	/* 020 to 025: code is the "on" command, item its place in 305-3 */
	NEC_FREEZE,	/* 079: item is its place in 305-3 */
	NEC_KEY,	/* 050: the choice's code, or else the row's */
	NEC_SIGNAL,	/* 305-3 */
	NEC_NAME,	/* 305-1 */
	NEC_SERIAL,	/* 305-2 */
	NEC_LAMP,	/* 037-4: item says which figure */
	NEC_FAULTS,	/* 009: a choice's code is its byte and its bits */
};

#define NEC_SOUND		0x05
#define NEC_LIGHT		0x96

#define NEC_LAMP_SECONDS	0x01
#define NEC_LAMP_PERCENT	0x04

extern const struct sdisp_protocol sdisp_nec_projector_protocol;
extern const struct sdisp_model sdisp_nec_models[];

#endif
