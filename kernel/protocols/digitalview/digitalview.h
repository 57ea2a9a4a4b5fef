/* SPDX-License-Identifier: GPL-2.0-only */
/* Digital View commands, on a bare link or inside SCOM frames. */
#ifndef SDISP_DIGITALVIEW_H
#define SDISP_DIGITALVIEW_H

#include "../protocol.h"

/* An opcode, a sub-letter, 'i', an input and four digits */
#define DV_COMMAND_MAX	9

/* No manual gives a reply time. This one is far above any plausible figure. */
#define DV_TIMEOUT_MS	500

enum dv_format {
	DV_HEX,
	DV_HUNDREDS,	/* hex, in units of 100 */
	DV_CODE,	/* the characters of a choice's code */
	DV_SECOND_CODE,	/* the same, after a character for picture-in-picture */
	DV_TEXT,
	DV_VERSION,	/* text, where four digits stand for nn.nn */
	DV_RESULT,	/* '1' for success */
	DV_BUTTON,	/* the choice's code is the opcode, and the echo is all */
	DV_NR_FORMATS
};

enum dv_input {
	DV_VGA1, DV_VGA2,
	DV_COMPOSITE1, DV_COMPOSITE2, DV_COMPOSITE3,
	DV_SVIDEO1, DV_SVIDEO2, DV_SVIDEO3,
	DV_COMPONENT1, DV_COMPONENT2,
	DV_SDI1, DV_SDI2,
	DV_DVI1,
	DV_HDCOMPONENT1,
	DV_HDMI1, DV_HDMI2, DV_HDMI3,
	DV_DP1,
	DV_NO_INPUT
};

extern const struct sdisp_protocol sdisp_digitalview_protocol;
extern const struct sdisp_model sdisp_dv_models[];
extern const struct sdisp_choice sdisp_dv_inputs[];
extern const struct sdisp_choice sdisp_dv_keys[];
extern const struct sdisp_choice sdisp_dv_power[];
extern const struct sdisp_choice sdisp_dv_wide_modes[];

size_t sdisp_dv_command(const struct sdisp_request *request, u8 *command);
size_t sdisp_dv_shortest_value(const struct sdisp_request *request);
size_t sdisp_dv_longest_value(const struct sdisp_request *request);
void sdisp_dv_value(const struct sdisp_request *request, const u8 *value, size_t length,
		    struct sdisp_reply *reply);

/* The forms of a row, lettered as in the manuals: nn, "?", "+" and "-", "R", "m" and "n" */
#define DV_Q		(SDISP_CAN_CHECK | SDISP_CAN_GET)
#define DV_NQ		(DV_Q | SDISP_CAN_SET)
#define DV_NQR		(DV_NQ | SDISP_CAN_RESET)
#define DV_NQS		(DV_NQ | SDISP_CAN_STEP)
#define DV_NQSR		(DV_NQS | SDISP_CAN_RESET)
#define DV_NQSRM	(DV_NQSR | SDISP_CAN_LIMITS)

#define DV_ROW(name, opcode, letter, forms, ...) \
	{ .id = SDISP_##name, .code = (opcode), .item = (letter), \
	  .flags = (forms) | SDISP_NEEDS_ACK, __VA_ARGS__ }

#define DV_LEVEL(name, opcode, letter, low, high, forms) \
	DV_ROW(name, opcode, letter, forms, .digits = 2, .min = (low), .max = (high))
/* Positions and the clock: their range depends on the video mode. */
#define DV_WIDE_LEVEL(name, opcode, forms) \
	DV_ROW(name, opcode, 0, (forms) | SDISP_ASSUMED, .digits = 4, .max = 0xffff)
#define DV_SWITCH(name, opcode, letter, forms) \
	DV_ROW(name, opcode, letter, forms, .digits = 1)
#define DV_CHOICE(name, opcode, words, forms) \
	DV_ROW(name, opcode, 0, forms, .format = DV_CODE, .digits = 1, .choices = (words))
#define DV_INPUTS(mask, forms) \
	DV_ROW(INPUT, 0x98, 0, forms, .format = DV_CODE, .digits = 2, \
	       .choices = sdisp_dv_inputs, .offered = (mask))
#define DV_SIGNAL_INPUT(windows, forms) \
	DV_ROW(SIGNAL_INPUT, 0xc9, 0, forms, .format = DV_CODE, .digits = 2, \
	       .tail = 2 * ((windows) - 1), .choices = sdisp_dv_inputs)
/* The tables give the frame rate in Hz, but every worked example is in tenths. */
#define DV_SIGNAL(name, opcode, unit, forms, ...) \
	DV_ROW(SIGNAL_##name, opcode, 0, DV_Q | (forms), .digits = 3, .format = (unit), __VA_ARGS__)
#define DV_KEYS(forms) \
	DV_ROW(KEY, 0xf7, 0, SDISP_CAN_CHECK | SDISP_CAN_SET | (forms), \
	       .format = DV_BUTTON, .choices = sdisp_dv_keys)
#define DV_ACTION(name, opcode, forms) \
	DV_ROW(name, opcode, 0, SDISP_CAN_CHECK | SDISP_CAN_SET | (forms), \
	       .format = DV_RESULT, .digits = 1)
#define DV_ACKNOWLEDGE \
	DV_SWITCH(ACKNOWLEDGE, 0xc1, 0, SDISP_CAN_SET)

#endif
