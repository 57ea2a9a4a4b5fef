/* SPDX-License-Identifier: GPL-2.0-only */
/* What a model has, and the protocol that it speaks. */
#ifndef EMULATOR_MODEL_H
#define EMULATOR_MODEL_H

#include "util.h"

/* The forms in which a row can be reached over the wire. */
#define SET		BIT(0)
#define STEP		BIT(1)
#define RESET		BIT(2)
#define QUERY		BIT(3)
#define LIMITS		BIT(4)
#define PER_INPUT	BIT(5)
/* And its traits. */
#define PER_COLOR	BIT(6)	/* kept for each colour temperature */
#define VOLATILE	BIT(7)	/* not stored: lost with the power, wears nothing */
#define PC_ONLY		BIT(8)
#define VIDEO_ONLY	BIT(9)
#define ECHO_ONLY	BIT(10)	/* a set is answered without the value */
#define SHORT_FORM	BIT(11)	/* the HM 20T07's two-digit input status */
#define BUS_SUFFIX	BIT(12)	/* the answer is followed by DB, mode and address */
#define NATIVE		BIT(13)	/* an SCOM command of its own, not reached through MCC */
#define ABSENT		BIT(14)	/* takes back a row of a later list */
#define NARROW		BIT(15)	/* two hex digits where other models take four */
#define MCC_ONLY	BIT(16)	/* SCOM's own command for it is missing */
#define PICTURE		BIT(17)	/* undone by a picture reset; an internal source may bar it */
#define PER_MODE	BIT(18)	/* kept for each picture mode */

#define SWITCH		(SET | RESET | QUERY)
#define TUNING		(SET | STEP | QUERY)
#define LEVEL		(SET | STEP | RESET | QUERY)

/* A row of a manual's table. Lists of rows end with an empty one. */
struct row {
	const char *name;
	unsigned int flags;
	long min;
	long max;
	long initial;
	const struct word *words;
	const char *text;
};

#define NUMBER(n, f, lo, hi, init)	{ n, f, lo, hi, init, NULL, NULL }
#define CHOICE(n, f, list, init)	{ n, f, 0, 0, init, list, NULL }
#define TEXT(n, string)			{ n, QUERY, 0, 0, 0, NULL, string }
#define ACTION(n, f)			NUMBER(n, SET | VOLATILE | (f), 0, 1, 0)
#define WITHOUT(n)			NUMBER(n, ABSENT, 0, 0, 0)

enum { POWER_STANDBY, POWER_ON, POWER_WARMING, POWER_COOLING };

struct exchange;
struct unit;

/* The IDs that the units of a bus or chain can have. */
struct addresses {
	int first;
	int last;
	int lone;		/* of a display as it leaves the factory */
};

struct protocol {
	/*
	 * Look at the head of the input. Returns the length of the request
	 * there, 0 if it is not yet whole, or minus the number of junk bytes.
	 */
	int (*frame)(const uint8_t *data, size_t len);
	/* Fill in the command and address from the request. */
	void (*unwrap)(struct exchange *x);
	void (*answer)(struct unit *unit, struct exchange *x);
	/* Whether the command is power-on, which gets through power-saving standby. */
	bool (*powers_on)(const struct bytes *command);
	/* Optional: catch up with the clock. */
	void (*advance)(struct unit *unit);
	/* Time before a reply, in half characters. */
	unsigned int turnaround;
	/* NULL where a line has room for one display. */
	const struct addresses *addresses;
	/* No byte marks the start of a frame, so one may begin inside another's remains. */
	bool unmarked;
};

/* Lists of models end with an empty one. */
struct model {
	const char *name;
	const struct protocol *protocol;
	long baud;
	/* The first row of each name counts, so a model can vary a shared list. */
	const struct row *rows[4];
};

extern const struct protocol digitalview_protocol, scom_protocol, nec_protocol;
extern const struct model digitalview_models[], scom_models[], nec_models[];
extern const struct model mdc_models[], lg_models[], multisync_models[], sicp_models[];

#endif
