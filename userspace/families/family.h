/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_FAMILY_H
#define CTL_FAMILY_H

#include <stdbool.h>
#include <stddef.h>

#include "../models.h"

#define MAX_UNITS 128
#define NO_ADDRESS (-1)

struct tty;

/* A query that goes out before anyone knows who listens, or at what rate. */
struct greeting {
	unsigned int baud;
	unsigned int stop_bits;
	const char *bytes;
	size_t len;
};

#define GREETING(rate, stops, text) { rate, stops, text, sizeof(text) - 1 }

/* A query in the form that the driver's debugfs file "raw" takes. */
struct raw_query {
	const char *hex;
	const char *meaning;
};

struct unit {
	int address;
	struct identity identity;
	char model[TEXT_SIZE];
};

struct family {
	const char *protocol;
	const char *compatible;
	/* The IDs that units on one line can have; both 0 if the protocol has none. */
	unsigned int first_address, last_address;
	/* These three lists end in an empty entry. */
	const char *const *vendors;
	const struct greeting *greetings;
	const struct raw_query *report;
	bool (*greet)(struct tty *tty, const struct greeting *greeting);
	/* Called straight after a greeting was answered. Returns the number of units. */
	unsigned int (*describe)(struct tty *tty, struct unit units[MAX_UNITS]);
};

extern const struct family digitalview_family, scom_family, nec_family;

/* In the order of probing; ends in NULL. */
extern const struct family *const families[];

const struct family *family_by_protocol(const char *protocol);
const struct family *family_by_model(const char *compatible);

#endif
