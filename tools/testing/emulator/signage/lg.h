/* SPDX-License-Identifier: GPL-2.0-only */
/* Between LG's framing, its commands and its models. */
#ifndef EMULATOR_LG_H
#define EMULATOR_LG_H

#include "signage.h"

#define LG_MAX_FIELDS	4

/* How a display answers the ID 00, and what its NG carries. */
enum { ZERO_SILENCE, ZERO_AS_ITSELF, ZERO_AS_ZERO };
enum { NG_00, NG_FF, NG_REASON };

struct lg_request {
	char letters[3];
	int id;
	int id_digits;
	uint8_t fields[LG_MAX_FIELDS];
	size_t nr_fields;
};

bool lg_is_query(const struct lg_request *request);
/* @answer takes what follows OK. */
enum outcome lg_execute(struct unit *unit, struct exchange *x, const struct lg_request *request,
			struct bytes *answer);
void lg_add_hex(struct unit *unit, struct exchange *x, struct bytes *to, int digits, long number);

#endif
