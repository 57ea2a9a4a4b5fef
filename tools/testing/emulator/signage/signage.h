/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What Samsung, LG, NEC MultiSync and Philips displays have in common. Their
 * switches are values of each unit, so that the units of a chain can differ.
 */
#ifndef EMULATOR_SIGNAGE_H
#define EMULATOR_SIGNAGE_H

#include "../exchange.h"

#define READ_WRITE		(SET | QUERY)

#define PERCENT(n, f, init)	NUMBER(n, READ_WRITE | (f), 0, 100, init)
#define FLAG(n)			NUMBER(n, READ_WRITE, 0, 1, 0)
/* These are out of the host's reach, and outlast any reset. */
#define QUIRK(n, init)		NUMBER(n, 0, 0, 1, init)
#define HABIT(n, list, init)	CHOICE(n, 0, list, init)
#define DURATION(n, init)	NUMBER(n, 0, 0, INT32_MAX, init)

enum outcome {
	DONE,
	REFUSED,	/* not in this state, or not this value */
	BUSY,		/* starting, stopping or changing input */
	LACKING,
	IGNORED,
};

/* From what a display in standby is most likely to obey, to the least. */
enum request_kind {
	REQUEST_POWER_ON,
	REQUEST_POWER_QUERY,
	REQUEST_FOR_STANDBY,
	REQUEST_QUERY,
	REQUEST_CHANGE,
};

/* Conditions that get in the way of a control. */
#define INTERNAL_SOURCE		BIT(0)
#define DIMS_ITSELF		BIT(1)

enum { STANDBY_REFUSE, STANDBY_READS, STANDBY_REFUSE_ALL, STANDBY_SILENCE, STANDBY_DEAF,
	STANDBY_DEAD };
enum { STARTING_SILENCE, STARTING_REFUSE, STARTING_POWER_ONLY };
enum { AUTOMATIC_REFUSE, AUTOMATIC_REFUSE_SET, AUTOMATIC_OVERRIDE, AUTOMATIC_ACCEPT };

extern const struct word signage_standby[], signage_starting[], signage_automatic[];
/* The last list of every model. */
extern const struct row signage_rows[];

extern const struct protocol mdc_protocol, lg_protocol, multisync_protocol, sicp_protocol;

void signage_advance(struct unit *unit);
/* Whether the host wrote @name less than the unit's @duration ago. */
bool signage_written_within(struct unit *unit, const char *name, const char *duration);
bool signage_is_standby(struct unit *unit);
/* @cools: the display is busy for cooling_ms on its way to standby. */
void signage_switch_power(struct unit *unit, struct exchange *x, bool on, bool cools);

/* Whether the display takes such a request in its present state. */
enum outcome signage_admit(struct unit *unit, struct exchange *x, enum request_kind kind);
/* Whether @value, which may be NULL, can be reached in @form: SET or QUERY. */
enum outcome signage_reach(struct unit *unit, const struct value *value, unsigned int form,
			   unsigned int conditions);
bool signage_takes(const struct value *value, long number);
/* DONE is what the display says. It may hold another number all the same. */
enum outcome signage_write(struct unit *unit, struct exchange *x, struct value *value, long number,
			   unsigned int conditions);
/* Run the action @name, which restores the settings that have all of @flags. */
enum outcome signage_reset(struct unit *unit, const char *name, unsigned int flags);

/* The address for a reply to carry. */
int signage_sender(const struct unit *unit, struct exchange *x);
/* Play an oversized reply by filling @data up to @len. */
void signage_inflate(struct exchange *x, struct bytes *data, size_t len);
void signage_send(struct unit *unit, struct exchange *x, const struct bytes *frame);

#endif
