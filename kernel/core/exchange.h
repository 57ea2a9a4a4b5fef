/* SPDX-License-Identifier: GPL-2.0-only */
/* One request, carried through its steps, retries and resynchronising. */
#ifndef SDISP_EXCHANGE_H
#define SDISP_EXCHANGE_H

#include <linux/mutex.h>

#include "link.h"

/* These share the transfer's flags. */
#define SDISP_ONCE		BIT(SDISP_LINK_FLAGS)		/* no retry after silence */
#define SDISP_NO_PING		BIT(SDISP_LINK_FLAGS + 1)	/* nor a ping */
#define SDISP_NO_HOLDOFF	BIT(SDISP_LINK_FLAGS + 2)	/* it changes nothing */
#define SDISP_INSIST		BIT(SDISP_LINK_FLAGS + 3)	/* pings a busy display again */
#define SDISP_EXCHANGE_FLAGS	(SDISP_LINK_FLAGS + 4)

/**
 * struct sdisp_presence - what came of looking for a display
 * @time: when the last ping was sent, or was not allowed to be
 * @error: 0; -EBUSY after silence in a hold-off; -ETIMEDOUT or -EBADMSG
 * @power: the &enum sdisp_power that the answer gave, or -1
 * @sender: of the answer
 * @refused: the answer was "not now"
 * @echoed: our own bytes came back
 */
struct sdisp_presence {
	ktime_t time;
	int error;
	s8 power;
	u16 sender;
	bool refused;
	bool echoed;
};

/**
 * struct sdisp_unit - one display at its address
 * @peer: on the link
 * @address: on the wire
 * @steps_lock: protects the display's settings between the steps of a request
 * @ping_lock: protects what follows, and lets one caller ping for all
 * @presence: as last found
 * @searches: how many have ended
 * @form: of the ping that it answers; also read without the lock
 * @form_known: it has answered one
 */
struct sdisp_unit {
	struct sdisp_peer peer;
	u16 address;
	struct mutex steps_lock;	/* protects a block between its read and its write */
	struct mutex ping_lock;		/* protects the presence and the form */
	struct sdisp_presence presence;
	unsigned int searches;
	u8 form;
	bool form_known;
};

/**
 * struct sdisp_exchange - a request and its outcome
 * @transfer: with the request and the flags filled in; holds the last frame and reply
 * @model: in force
 * @presence: if its time is not 0, the display has been looked for on the way
 * @search: the number of that search, to tell whether there has been a later one
 */
struct sdisp_exchange {
	struct sdisp_transfer transfer;
	const struct sdisp_model *model;
	struct sdisp_presence presence;
	unsigned int search;
};

void sdisp_unit_init(struct sdisp_unit *unit, struct sdisp_link *link, const char *name,
		     u16 address);
int sdisp_exchange_ping(struct sdisp_unit *unit, struct sdisp_exchange *exchange);
bool sdisp_exchange_finds_another(struct sdisp_unit *unit, const struct sdisp_exchange *ping);
int sdisp_exchange(struct sdisp_unit *unit, struct sdisp_exchange *exchange);
int sdisp_exchange_raw(struct sdisp_unit *unit, const struct sdisp_model *model,
		       const u8 *command, size_t length, u8 answer[SDISP_REPLY_MAX]);

/* It was silent in a hold-off, when last looked for. */
static inline bool sdisp_unit_busy(struct sdisp_unit *unit)
{
	return READ_ONCE(unit->presence.error) == -EBUSY && sdisp_peer_held_off(&unit->peer);
}

#endif
