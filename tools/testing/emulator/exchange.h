/* SPDX-License-Identifier: GPL-2.0-only */
/* One request, its reply, and the fault that may befall them. */
#ifndef EMULATOR_EXCHANGE_H
#define EMULATOR_EXCHANGE_H

#include "unit.h"

enum fault_kind {
	FAULT_NONE,
	/* Played by the protocol, which knows whether they apply to a request. */
	FAULT_LOWERCASE,
	FAULT_CLAMP,
	FAULT_ECHO,
	FAULT_FOREIGN_ADDRESS,
	FAULT_FOREIGN_COMMAND,
	FAULT_OVERSIZED,
	FAULT_NAK,
	FAULT_FAIL,
	/* Played on the bytes of any protocol. */
	FAULT_DROP_REQUEST,
	FAULT_DROP_REPLY,
	FAULT_BYTEWISE,
	FAULT_LATE,
	FAULT_TWICE,
	FAULT_CUT,
	FAULT_CORRUPT,
	FAULT_NOISE,
	FAULT_REPLACE,
};

#define UNSET	(-0x7fffffffL)

struct fault {
	enum fault_kind kind;
	long ms;
	long code;
	long value;
	bool played;
};

struct exchange {
	struct bytes request;
	struct bytes command;	/* the request without its framing */
	int address;
	bool is_write;		/* signage only: anything but a query that the protocol knows */
	int64_t start;		/* of the request's first bit */
	int64_t end;		/* of its last */

	struct fault fault;
	struct bytes reply;
	bool slow;		/* an action, answered after action_ms */
	int64_t delay;
	int64_t byte_gap;
	bool held;		/* until the next request */
};

/* Let every display that hears the request answer it. */
void exchange_run(struct exchange *x);

/* Whether this exchange is to suffer @kind. Asking commits the caller to play it. */
bool fault_strikes(struct exchange *x, enum fault_kind kind);
/* The level that the display takes when it is asked for @number. */
long fault_clamp(struct exchange *x, const struct value *value, long number);

/* Returns NULL, or what is wrong with the arguments of the "fault" command. */
const char *fault_add_rule(char *args, int address);
void fault_choose(const struct unit *unit, struct exchange *x);
void fault_finish(struct exchange *x);
long faults_played(void);
long faults_pending(void);

#endif
