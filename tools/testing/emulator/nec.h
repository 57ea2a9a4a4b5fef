/* SPDX-License-Identifier: GPL-2.0-only */
/* Between NEC's framing and its commands. */
#ifndef EMULATOR_NEC_H
#define EMULATOR_NEC_H

#include "exchange.h"

/* An input has one code to select it and a pair of bytes that reports it. */
#define NEC_INPUT(code, first, second)	((code) << 16 | (first) << 8 | (second))

/* The outcome of a command: one of these two, or ERR1 and ERR2 of a NAK. */
#define NEC_ACK			(-1)
#define NEC_SILENCE		(-2)
#define NEC_UNKNOWN_COMMAND	0x0000
#define NEC_MODEL_LACKS		0x0001
#define NEC_BAD_VALUE		0x0100
#define NEC_BAD_INPUT		0x0101
#define NEC_CANNOT_SET		0x0203
#define NEC_NO_SIGNAL		0x0207
#define NEC_POWER_OFF		0x020d
#define NEC_FAILED		0x020e
#define NEC_BAD_GAIN		0x0300

struct nec_call {
	struct unit *unit;
	struct exchange *x;
	const uint8_t *arg;
	struct bytes answer;
};

/* Run x->command and return its outcome. */
int nec_execute(struct nec_call *call);
void nec_advance(struct unit *unit);

#endif
