// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hatteland displays.
 *
 * SDISP_ASSUMED marks a range that the manual does not give, and a comment
 * marks a command that is taken from related displays.
 */

#include <linux/kernel.h>

#include "scom.h"

#define ASSUMED		SDISP_ASSUMED
#define OPTIONAL	SDISP_OPTIONAL
#define UNKNOWN		(SDISP_ASSUMED | SDISP_OPTIONAL)

#define SCOM(name, command, forms, ...) \
	{ .id = SDISP_##name, .format = SCOM_##command, .flags = (forms), __VA_ARGS__ }
#define SCOM_BRIGHTNESS(forms) \
	SCOM(BACKLIGHT_LEVEL, BRT, (forms) | SDISP_VOLATILE | SDISP_INTERNAL, .digits = 2, \
	     .max = 0xff)

static const struct sdisp_choice hm_temperatures[] = {
	{ "9500", '0' }, { "8000", '1' }, { "6500", '2' }, { "5000", '3' },
	{ }
};

static const struct sdisp_choice series_1_temperatures[] = {
	{ "9500", '0' }, { "8000", '1' }, { "6500", '2' }, { "5000", '3' }, { "user", '4' },
	{ }
};

/* The manual lists '2' only among the answers. That it can be set is assumed. */
static const struct sdisp_choice deinterlacers[] = {
	{ "motion", '0' }, { "static", '1' }, { "normal", '2' },
	{ }
};

static const struct sdisp_choice hm_signals[] = {
	{ "none", '0' }, { "vga1", '1' }, { "composite1", '2' }, { "svideo1", '3' },
	{ "component1", '4' }, { "dvi1", '5' },
	{ }
};

/* From the Series 1 manual; assumed on the HM 20T07, but for MAN, TYP and CB */
static const struct sdisp_control unit[] = {
	SCOM_BRIGHTNESS(SDISP_CAN_SET),
	SCOM(BUZZER,		BZZ, SDISP_CAN_SET | SDISP_VOLATILE),
	/* Standby has the value 1, and is "off" on the wire. */
	SCOM(POWER_STATE,	DST, SDISP_CAN_SET | SDISP_CAN_GET | SDISP_INVERTED,
	     .choices = sdisp_dv_power),
	SCOM(RUNNING_HOURS,	ETC, SDISP_CAN_GET),
	SCOM(MANUFACTURER,	MAN, SDISP_CAN_GET),
	SCOM(KNOB_LOCK,		POT, SDISP_CAN_SET | SDISP_INVERTED | SDISP_VOLATILE),
	SCOM(SERIAL_NUMBER,	SNB, SDISP_CAN_GET),
	SCOM(PRODUCT_ID,	TYP, SDISP_CAN_GET),
	DV_ROW(FIRMWARE_VERSION, 0xcb, '0', SDISP_CAN_GET, .format = DV_VERSION),
	{ }
};

/*
 * An unknown unit. Other vendors use these frames with opcodes of their own
 * (on a Moxa, BB sets the address), so only the universal ones are tried.
 */
static const struct sdisp_control any_unit[] = {
	/* Only the Series X G2 is known to tell its level. */
	SCOM_BRIGHTNESS(SDISP_GET_SET | SDISP_QUERY_ASSUMED),
	/* Its first query shows whether it has DST, or C8 as the HM 20T07 does. */
	SCOM(POWER_STATE,	DST, SDISP_GET_SET | SDISP_INVERTED | SDISP_READ_EARLY,
	     .choices = sdisp_dv_power, .code = 0xc8, .digits = 1),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(SATURATION,		0x83, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(HUE,			0x84, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_KEYS(OPTIONAL),
	{ }
};

static const struct sdisp_control hm_20t07[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0xff, DV_NQSR | ASSUMED),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0xff, DV_NQSR),
	DV_LEVEL(PHASE,			0x85, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_WIDE_LEVEL(H_POSITION,	0x86, DV_NQSR),
	DV_WIDE_LEVEL(V_POSITION,	0x87, DV_NQSR),
	DV_WIDE_LEVEL(CLOCK,		0x8b, DV_NQS),
	DV_CHOICE(COLOR_TEMPERATURE,	0xb3, hm_temperatures, DV_NQR),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_ROW(OSD_VISIBLE,		0xbb, 0, DV_Q, .digits = 1),
	DV_ACKNOWLEDGE,						/* assumed */
	DV_ACTION(AUTO_SETUP,		0xc3, 0),
	DV_ACTION(AUTO_CALIBRATE,	0xc5, 0),
	DV_CHOICE(POWER_STATE,		0xc8, sdisp_dv_power, DV_NQ),
	DV_ROW(SIGNAL_INPUT,		0xc9, 0, DV_Q, .digits = 2, .format = DV_SECOND_CODE,
	       .choices = hm_signals),
	DV_CHOICE(DEINTERLACE,		0xca, deinterlacers, DV_NQR),
	DV_KEYS(0),						/* assumed */
	{ }
};

static const struct sdisp_control series_1[] = {
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0x64, DV_NQSR),
	DV_LEVEL(SATURATION,		0x83, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(HUE,			0x84, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(PHASE,			0x85, 0,   0x00, 0xff, DV_NQS | ASSUMED),
	/* Four digits in the 2009 manual, and two in the later one */
	DV_WIDE_LEVEL(H_POSITION,	0x86, DV_NQS | SDISP_READ_EARLY),
	DV_WIDE_LEVEL(V_POSITION,	0x87, DV_NQS | SDISP_READ_EARLY),
	DV_LEVEL(SHARPNESS,		0x8a, 0,   0x00, 0x0f, DV_NQSR),
	DV_WIDE_LEVEL(CLOCK,		0x8b, DV_NQS),
	DV_INPUTS(GENMASK(DV_SVIDEO3, DV_VGA1) | BIT(DV_DVI1), DV_NQ),
	DV_CHOICE(COLOR_TEMPERATURE,	0xb3, series_1_temperatures, DV_NQR),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x00, 0x64, DV_NQSR),
	DV_SIGNAL(WIDTH,		0xb7, DV_HEX, 0),
	DV_SIGNAL(HEIGHT,		0xb8, DV_HEX, 0),
	DV_SIGNAL(LINE_RATE,		0xb9, DV_HUNDREDS, 0),
	DV_SIGNAL(FRAME_RATE,		0xba, DV_HUNDREDS, 0, .tail = 1),	/* 'i' or 'p' */
	DV_ACTION(AUTO_SETUP,		0xc3, 0),		/* assumed */
	DV_ACTION(AUTO_CALIBRATE,	0xc5, 0),
	DV_ACTION(FACTORY_RESET,	0xce, 0),
	DV_CHOICE(WIDE_MODE,		0xd9, sdisp_dv_wide_modes, DV_NQR),	/* words assumed */
	DV_KEYS(0),						/* assumed */
	{ }
};

const struct sdisp_model sdisp_scom_models[] = {
	{ "hatteland,scom", 9600, 255, { any_unit, unit } },
	{ "hatteland,hm-20t07", 9600 /* assumed */, 255, { hm_20t07, unit } },
	{ "hatteland,series-1", 9600, 255, { series_1, unit } },
	{ }
};
