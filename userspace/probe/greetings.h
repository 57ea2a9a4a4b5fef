/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PROBE_GREETINGS_H
#define CTL_PROBE_GREETINGS_H

#include "search.h"

/*
 * From one byte of a spaced greeting to the next. A UART at a quarter of the
 * rate is then done with each before the next begins, and reads only FE or FF.
 */
#define SPACING_MS 6

/* A query that goes out before anyone knows who listens, or at what rate. */
struct greeting {
	const struct sdisp_protocol *protocol;
	struct sdisp_message message;
	unsigned int baud;
	unsigned int stop_bits;
	bool spaced;
	/* For the answer to begin, once the last byte is on its way */
	unsigned int wait_ms;
};

/*
 * Calls @visit with each greeting in turn, until it returns true. @known narrows
 * them as in search(). A remote port has no rate to try.
 */
bool visit_greetings(const struct finding *known, bool remote,
		     bool (*visit)(const struct greeting *greeting, void *context), void *context);

/* Whether every unit on a bus answers to this address */
static inline bool is_broadcast(const struct sdisp_protocol *protocol, unsigned int address)
{
	return address > protocol->last_address;
}

#endif
