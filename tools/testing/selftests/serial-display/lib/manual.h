/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What each model's manual says, as the sysfs files and bytes that a test may
 * expect. Nothing here comes from the driver's tables. Bytes are written as
 * patterns for emulator_matches().
 */
#ifndef LIB_MANUAL_H
#define LIB_MANUAL_H

#include <stddef.h>

enum control_kind { CONTROL_LEVEL, CONTROL_SWITCH, CONTROL_CHOICE, CONTROL_ACTION, CONTROL_REPORT };

enum control_flags {
	ASSUMED = 1,	/* the range or list is not in the manual, so the display decides */
	BLIND = 2,	/* the display cannot report it */
	WIDE = 4,	/* four hex digits, not two */
	SIGNED = 8,	/* NEC's adjustment: a mode byte and 16 bits */
	MISSING = 16,	/* takes back a row of a later list */
	UNUSABLE = 32,	/* an action that the emulated model always refuses */
};

/* Lists of these end with an empty one. */
struct choice {
	const char *word;
	const char *bytes;	/* what follows the command; NULL from those that are only listed */
	const char *held;	/* the emulator's word for it, if that differs */
};

struct control {
	enum control_kind kind;
	const char *file;
	const char *command;
	unsigned int flags;
	const char *value;	/* the emulator's name for it, if that differs */
	const char *source;	/* the input's code, for a level that is kept per source */
	long min;
	long max;
	const char *query;	/* a level's get, if its command is a format for the number */
	long step;		/* if it is not 1 */
	long scale;		/* if the file shows base + scale * the display's number */
	long base;
	const struct choice *choices;
	const char *reset;	/* what it reads after "reset"; NULL if it has no such form */
	const char *setup;	/* a report: what to tell the emulator, */
	const char *text;	/* and what the file then shows */
};

#define ROW(k, f, c, ...)	{ .kind = k, .file = f, .command = c, __VA_ARGS__ }
#define LEVEL(f, c, lo, hi, ...) ROW(CONTROL_LEVEL, f, c, .min = lo, .max = hi, __VA_ARGS__)
#define PLAIN(f, c, q, lo, hi, ...) LEVEL(f, c, lo, hi, .query = q, __VA_ARGS__)
#define SWITCH(f, c, list, ...)	ROW(CONTROL_SWITCH, f, c, .choices = list, __VA_ARGS__)
#define CHOICE(f, c, list, ...)	ROW(CONTROL_CHOICE, f, c, .choices = list, __VA_ARGS__)
#define KEYS(c, list)		ROW(CONTROL_ACTION, "key", c, .choices = list)
#define ACTION(f, c)		ROW(CONTROL_ACTION, f, c)
#define REPORT(f, c, s, t)	ROW(CONTROL_REPORT, f, c, .setup = s, .text = t)
#define WITHOUT(f)		{ .file = f, .flags = MISSING }

/* What the backlight class sends. */
struct dimming {
	long max_brightness;
	const char *lowest;
	const char *highest;
	const char *blank;
	const char *unblank;
};

struct manual {
	const char *compatible;
	const char *model;	/* the emulator's */
	const char *protocol;
	int baud;
	struct dimming dimming;
	/* A file's rows in one list hide those in the lists after it. */
	const struct control *lists[4];
	const char *setup;	/* for the emulator, or NULL */
};

extern const struct choice digitalview_keys[], digitalview_flag[], digitalview_wide_modes[];

extern const struct manual manual_dvs1600, manual_41780, manual_alr1400, manual_alr1920,
	manual_svx4096, manual_sp1920, manual_cpx2, manual_cpx2_sdi, manual_digitalview_family,
	manual_hm20t07, manual_series1, manual_scom_family, manual_v260x, manual_nec_family;
extern const struct manual manual_dm55e, manual_qm55b, manual_mdc_family, manual_75uh5f,
	manual_70ul3e, manual_lg_family, manual_x841uhd, manual_me651, manual_multisync_family,
	manual_bdl3550q, manual_sicp_family;

#endif
