/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PROBE_QUERY_H
#define CTL_PROBE_QUERY_H

#include "greetings.h"

/* These return whether an answer came, which may be a refusal. It is in the message. */
bool send_greeting(struct tty *tty, struct greeting *greeting);
bool send_query(struct tty *tty, const struct sdisp_protocol *protocol,
		struct sdisp_message *message, unsigned int wait_ms);

/* Looks for one more answer, from the offset *at in what has been received. */
bool await_answer(struct tty *tty, const struct sdisp_protocol *protocol,
		  struct sdisp_message *message, size_t *at);

/* The silence that a display of any model needs before a query */
unsigned int gap_ms(const struct sdisp_protocol *protocol);

#endif
