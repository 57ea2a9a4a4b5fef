/* SPDX-License-Identifier: GPL-2.0-only */
/* The controls that any display may have, and how a model describes its own. */
#ifndef SDISP_CONTROL_H
#define SDISP_CONTROL_H

#include <linux/bits.h>
#include <linux/kconfig.h>
#include <linux/types.h>

/* EXPORT_SYMBOL_IF_KUNIT() is newer than the oldest supported kernel. */
#if IS_ENABLED(CONFIG_KUNIT)
#include <linux/export.h>
#define EXPORT_SYMBOL_FOR_TESTS(symbol)	EXPORT_SYMBOL_GPL(symbol)
#else
#define EXPORT_SYMBOL_FOR_TESTS(...)
#endif

enum sdisp_id {
	/* Some models keep these four for each input. */
	SDISP_BLACK_LEVEL,
	SDISP_CONTRAST,
	SDISP_SATURATION,
	SDISP_HUE,

	SDISP_SHARPNESS,
	SDISP_VOLUME,
	SDISP_BASS,
	SDISP_TREBLE,
	SDISP_BALANCE,
	SDISP_RED_GAIN,
	SDISP_GREEN_GAIN,
	SDISP_BLUE_GAIN,
	SDISP_PHASE,
	SDISP_CLOCK,
	SDISP_H_POSITION,
	SDISP_V_POSITION,
	SDISP_COLOR_TONE,
	SDISP_BACKLIGHT_LEVEL,

	SDISP_BACKLIGHT_ENABLE,
	SDISP_MUTE,
	SDISP_PICTURE_MUTE,
	SDISP_ONSCREEN_MUTE,
	SDISP_FREEZE,
	SDISP_OSD_LOCK,
	SDISP_REMOTE_LOCK,
	SDISP_KNOB_LOCK,
	SDISP_LIGHT_SENSOR,
	SDISP_BUZZER,

	SDISP_COLOR_TEMPERATURE,
	SDISP_INPUT,
	SDISP_DEINTERLACE,
	SDISP_WIDE_MODE,
	SDISP_ENERGY_SAVING,
	SDISP_POWER_STATE,

	SDISP_KEY,
	SDISP_AUTO_SETUP,
	SDISP_AUTO_CALIBRATE,
	SDISP_FACTORY_RESET,

	SDISP_OSD_VISIBLE,
	SDISP_BACKLIGHT_STATUS,
	SDISP_SIGNAL_PRESENT,
	SDISP_SIGNAL_INPUT,
	SDISP_SIGNAL_WIDTH,
	SDISP_SIGNAL_HEIGHT,
	SDISP_SIGNAL_LINE_RATE,
	SDISP_SIGNAL_FRAME_RATE,
	SDISP_RUNNING_HOURS,
	SDISP_LAMP_HOURS,
	SDISP_LAMP_LIFE,
	SDISP_FAULTS,

	/* In thousandths of a degree Celsius */
	SDISP_TEMPERATURE_1,
	SDISP_TEMPERATURE_2,
	SDISP_TEMPERATURE_3,

	/* Commands that only the driver sends, where a model has them */
	SDISP_ACKNOWLEDGE,	/* switches answers on */
	SDISP_DIALECT,		/* is asked first, for the protocol to learn from */
	SDISP_SAVE,		/* stores the settings, once changes have ended */

	/* Texts come last, and index an array of their own. */
	SDISP_PRODUCT_ID,
	SDISP_MANUFACTURER,
	SDISP_SERIAL_NUMBER,
	SDISP_FIRMWARE_VERSION,

	SDISP_NR_IDS
};

#define SDISP_NR_INPUT_LEVELS	(SDISP_HUE + 1)
#define SDISP_NR_TEMPERATURES	(SDISP_TEMPERATURE_3 - SDISP_TEMPERATURE_1 + 1)
#define SDISP_FIRST_TEXT	SDISP_PRODUCT_ID
#define SDISP_NR_TEXTS		(SDISP_NR_IDS - SDISP_FIRST_TEXT)

/* Says what the s32 value of a control means. */
enum sdisp_kind {
	SDISP_KIND_LEVEL,	/* the display's own units */
	SDISP_KIND_SWITCH,	/* 0 or 1, as the user sees it */
	SDISP_KIND_CHOICE,	/* an index into the choices */
	SDISP_KIND_KEY,		/* the same, write only */
	SDISP_KIND_ACTION,	/* no value */
	SDISP_KIND_NUMBER,	/* read only */
	SDISP_KIND_STATUS,	/* an index into the choices, read only */
	SDISP_KIND_FLAGS,	/* one bit for each choice, read only */
	SDISP_KIND_TEXT,
};

/* Every protocol lists the choices of SDISP_POWER_STATE in this order. */
enum sdisp_power {
	SDISP_POWER_ON,
	SDISP_POWER_STANDBY,
	SDISP_POWER_WARMING,
	SDISP_POWER_COOLING,
};

/**
 * struct sdisp_control_info - what a control is on every model
 * @name: as users know it; NULL if they do not reach it by name
 * @list_name: the name of its range or list of words, or NULL
 * @kind: what its value means
 * @slow: a display may take seconds to carry out a write
 */
struct sdisp_control_info {
	const char *name;
	const char *list_name;
	enum sdisp_kind kind;
	bool slow;
};

extern const struct sdisp_control_info sdisp_control_info[SDISP_NR_IDS];

/**
 * struct sdisp_choice - one word of a control; a NULL @word ends the list
 * @word: as users know it
 * @code: selects it on the wire
 * @reported: the codes by which it is read back, where they differ from @code
 * @fallback: a second @code, for displays that refuse the first
 * @read_only: the display reports it, but it cannot be selected
 */
struct sdisp_choice {
	const char *word;
	u16 code;
	u16 reported[2];
	u8 fallback;
	bool read_only;
};

/* The forms of a command that the manual lists */
#define SDISP_CAN_GET		BIT(0)
#define SDISP_CAN_SET		BIT(1)
#define SDISP_CAN_STEP		BIT(2)
#define SDISP_CAN_RESET		BIT(3)
#define SDISP_CAN_LIMITS	BIT(4)	/* minimum and maximum queries */
#define SDISP_CAN_PER_INPUT	BIT(5)
#define SDISP_CAN_CHECK		BIT(6)	/* the display can say whether it has it */

/* The range or the list of words is a guess, so the display decides. */
#define SDISP_ASSUMED		BIT(7)
/* Exists only once the display has confirmed it. */
#define SDISP_OPTIONAL		BIT(8)
/* On the wire, "on" is the user's 0. */
#define SDISP_INVERTED		BIT(9)
/* The display forgets it without power, so it is sent again at each poll. */
#define SDISP_VOLATILE		BIT(10)
/* The driver uses it, but users do not reach it by name. */
#define SDISP_INTERNAL		BIT(11)
/* Runs from 0 to 100 on boards whose black level does. */
#define SDISP_MAYBE_PERCENT	BIT(12)
/* Is answered only while SDISP_ACKNOWLEDGE is on. */
#define SDISP_NEEDS_ACK		BIT(13)
/* Its query tells its range, so it is read without waiting for a user. */
#define SDISP_READ_EARLY	BIT(14)
/* A display that ignores its query ignores those of all rows with this flag. */
#define SDISP_QUERY_ASSUMED	BIT(15)
/* What it reads means nothing unless the display is on. */
#define SDISP_NEEDS_POWER	BIT(16)

/**
 * struct sdisp_control - one row of a model's manual
 * @choices: the words, for the kinds that have them
 * @offered: which of @choices this model has, one bit each; 0 for all
 * @flags: SDISP_CAN_* and the flags after them
 * @min: lowest level; or the code of a switch's 0
 * @max: highest level; or the code of a switch's 1
 * @code: the command; its meaning belongs to the protocol, like the next four
 * @item: a sub-command
 * @format: how the value is written
 * @digits: length of the value in hex digits; 0 for a signed 16-bit number
 * @tail: characters that may follow the value in a reply
 * @step: between two levels, if more than one
 * @block: if not 0, one answer gives the values of all rows that agree in this
 * @id: an &enum sdisp_id
 */
struct sdisp_control {
	const struct sdisp_choice *choices;
	u32 offered;
	u32 flags;
	s16 min;
	u16 max;
	u16 code;
	u8 item;
	u8 format;
	u8 digits;
	u8 tail;
	u8 step;
	u8 block;
	u8 id;
};

/**
 * struct sdisp_range - the levels of a control
 * @min: lowest level
 * @max: highest level
 * @assumed: the display may accept more
 * @step: between two levels; 0 stands for 1
 */
struct sdisp_range {
	s32 min;
	s32 max;
	bool assumed;
	u8 step;
};

enum sdisp_kind sdisp_kind(const struct sdisp_control *control);
bool sdisp_choice_offered(const struct sdisp_control *control, unsigned int index);
bool sdisp_level_accepted(const struct sdisp_control *control,
			  const struct sdisp_range *range, s32 level);
s32 sdisp_scale_to_range(const struct sdisp_range *range, u32 part, u32 whole);
u32 sdisp_scale_from_range(const struct sdisp_range *range, s32 level, u32 whole);

#endif
