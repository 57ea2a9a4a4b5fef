/* SPDX-License-Identifier: GPL-2.0-only */
/* The line's settings, and a switch for each behaviour that the manuals leave open. */
#ifndef EMULATOR_SETTINGS_H
#define EMULATOR_SETTINGS_H

#include "util.h"

enum { RANGE_REFUSE, RANGE_CLAMP, RANGE_FAIL };
enum { SAVING_OFF, SAVING_SILENT, SAVING_REFUSE, SAVING_WAKE };
enum { UNACKED_SILENCE, UNACKED_ECHO, UNACKED_NAK, UNACKED_EMPTY };
enum { AVAILABILITY_HEX, AVAILABILITY_BYTE, AVAILABILITY_NONE };
enum { WRONG_MODE_ACCEPT, WRONG_MODE_REFUSE, WRONG_MODE_QUESTION };
enum { BUSY_NAK, BUSY_STATUS_ONLY, BUSY_SILENCE };
enum { UNSUPPORTED_LACKS, UNSUPPORTED_UNKNOWN, UNSUPPORTED_SILENCE };
enum { OLD_GAIN_NONE, OLD_GAIN_VOLUME, OLD_GAIN_00, OLD_GAIN_FF };

#define NO_STRAY	(-1)
#define STATUS_REFUSED	(-1)

struct settings {
	long baud;
	long pacing;
	long fifo;
	long latency_ms;
	long action_ms;
	long frame_timeout_ms;
	long echo;
	long reply_wire;
	long stray;
	long out_of_range;
	long power_saving;

	/* Digital View, bare or inside SCOM */
	long unacknowledged;
	long availability;
	long range_queries;
	long key_echo;
	long wrong_mode;
	long letter_o;
	long trailer;

	/* NEC */
	long warming_ms;
	long cooling_ms;
	long lockout_ms;
	long warming_status;
	long cooling_status;
	long standby_status;
	long busy;
	long unsupported;
	long old_gain;
};

struct setting {
	const char *name;
	long *value;
	long min;
	long max;
	const struct word *words;
};

extern struct settings settings;
extern const struct setting setting_list[];

const struct setting *setting_find(const char *name);
/* The time that @count characters take on the wire; 0 with pacing off. */
int64_t characters_ns(size_t count);

#endif
