/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of each display on the line. */
#ifndef EMULATOR_UNIT_H
#define EMULATOR_UNIT_H

#include "model.h"

#define MAX_UNITS	256
#define MAX_ADDRESS	1000
#define MAX_VALUES	200
#define TEXT_MAX	74	/* the data of the longest SCOM frame */
#define NO_ADDRESS	(-1)
#define BRT_PER_SECOND	4

struct value {
	struct row row;
	/* For a row that is kept per input or colour temperature: which one. */
	const struct word *bank;
	long number;
	uint8_t text[TEXT_MAX];
	size_t text_len;
	long writes;
	int64_t written_at;
	long ignores;		/* writes still to be acknowledged and dropped */
	int64_t lag;		/* between a write and its effect */
	int64_t due;		/* when @coming takes effect, or 0 */
	long coming;
	long *history;
	size_t history_len;
};

struct counters {
	long requests;
	long replies;
	long changes;
	long stored;
	long lost;
	long gap_violations;
	long rate_violations;
};

struct unit {
	const struct model *model;
	int address;
	bool unplugged;
	bool woken;		/* from power-saving standby, but not yet on */
	int64_t deaf_until;
	int64_t recovery;	/* how long it is deaf after each reply */
	int64_t last_reply;
	int64_t power_changed;
	int64_t recent_brt[BRT_PER_SECOND];
	struct counters counters;
	struct value values[MAX_VALUES];
	size_t nr_values;
};

extern struct unit units[MAX_UNITS];
extern size_t nr_units;

/* The models of all protocols in turn; NULL after the last. */
const struct model *model_at(size_t index);
const struct model *model_find(const char *name);

void unit_load(struct unit *unit, const struct model *model);
/* Leave just one display on the line, with the ID that it has from the factory. */
void unit_load_lone(const struct model *model);
/* Catch up with the clock. */
void unit_advance(struct unit *unit);
bool unit_in_standby(struct unit *unit);
/* Put every setting that has all of @flags back to its default. */
void unit_restore(struct unit *unit, unsigned int flags);

/* The value in force, or NULL if the display lacks it. */
struct value *unit_value(struct unit *unit, const char *name);
struct value *unit_banked_value(struct unit *unit, const char *name, long bank);
/* The value that picks the bank of @row, or NULL if it has just one. */
struct value *unit_selector(struct unit *unit, const struct row *row);
/* These two pass over a value that the display lacks, which reads as 0. */
long unit_get(struct unit *unit, const char *name);
void unit_put(struct unit *unit, const char *name, long number);

bool value_allows(const struct value *value, long number);
bool value_has_held(const struct value *value, long number);
void value_put(struct value *value, long number);
void value_put_text(struct value *value, const void *text, size_t len);
/* As value_put(), for a request from the wire: it counts, and may be late or ignored. */
void value_write(struct unit *unit, struct value *value, long number);

#endif
