// SPDX-License-Identifier: GPL-2.0-only
/*
 * Digital View boards and Chassis Plans monitors.
 *
 * SDISP_ASSUMED marks a range or a list of inputs that the manual does not
 * give, and a comment marks a command that is taken from related boards.
 */

#include <linux/kernel.h>

#include "digitalview.h"

/* Assumed: these are the codes of the AVP-1600 and of P/N 41743. */
static const struct sdisp_choice temperatures[] = {
	{ "user", '0' }, { "4200", '1' }, { "5000", '2' }, { "6500", '3' }, { "7500", '4' },
	{ "9300", '5' },
	{ }
};

#define ASSUMED		SDISP_ASSUMED
#define OPTIONAL	SDISP_OPTIONAL
#define UNKNOWN		(SDISP_ASSUMED | SDISP_OPTIONAL)

static const struct sdisp_control identity[] = {
	DV_ROW(FIRMWARE_VERSION, 0xcb, '0', DV_Q, .format = DV_VERSION),
	DV_ROW(PRODUCT_ID, 0xcb, '1', DV_Q, .format = DV_TEXT),
	DV_ACKNOWLEDGE,
	{ }
};

/* Assumed on each board whose own manual does not list them */
static const struct sdisp_control common[] = {
	DV_LEVEL(PHASE,			0x85, 0,   0x00, 0xff, DV_NQS | ASSUMED),
	DV_WIDE_LEVEL(H_POSITION,	0x86, DV_NQS),
	DV_WIDE_LEVEL(V_POSITION,	0x87, DV_NQS),
	DV_SIGNAL(WIDTH,		0xb7, DV_HEX, 0),
	DV_SIGNAL(HEIGHT,		0xb8, DV_HEX, 0),
	DV_SIGNAL(LINE_RATE,		0xb9, DV_HUNDREDS, 0),
	DV_SIGNAL(FRAME_RATE,		0xba, DV_HUNDREDS, 0, .tail = 1),	/* 'i' or 'p' */
	DV_ACTION(AUTO_SETUP,		0xc3, 0),
	DV_SIGNAL_INPUT(2, DV_Q),
	DV_ACTION(FACTORY_RESET,	0xce, 0),
	DV_SWITCH(BACKLIGHT_ENABLE,	0xe1, 0, DV_NQR),
	DV_KEYS(0),
	{ }
};

/*
 * An unknown board. Commands whose meaning varies are left out: the colour
 * temperatures, and the OSD lock, which Chassis Plans makes a button.
 */
static const struct sdisp_control any_board[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0x64, DV_NQSR | UNKNOWN),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED | OPTIONAL),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0xff, DV_NQSRM | UNKNOWN),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0xff, DV_NQSRM | UNKNOWN),
	DV_LEVEL(SATURATION,		0x83, 0,   0x00, 0xff, DV_NQSRM | UNKNOWN),
	DV_LEVEL(HUE,			0x84, 0,   0x00, 0xff, DV_NQSRM | UNKNOWN),
	DV_LEVEL(PHASE,			0x85, 0,   0x00, 0xff, DV_NQS | UNKNOWN),
	DV_WIDE_LEVEL(H_POSITION,	0x86, DV_NQS | OPTIONAL),
	DV_WIDE_LEVEL(V_POSITION,	0x87, DV_NQS | OPTIONAL),
	DV_LEVEL(SHARPNESS,		0x8a, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_WIDE_LEVEL(CLOCK,		0x8b, DV_NQS | OPTIONAL),
	DV_INPUTS(0, DV_NQ | UNKNOWN),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x00, 0xff, DV_NQSR | UNKNOWN),
	DV_SIGNAL(WIDTH,		0xb7, DV_HEX, OPTIONAL),
	DV_SIGNAL(HEIGHT,		0xb8, DV_HEX, OPTIONAL),
	DV_SIGNAL(LINE_RATE,		0xb9, DV_HUNDREDS, OPTIONAL),
	DV_SIGNAL(FRAME_RATE,		0xba, DV_HUNDREDS, OPTIONAL, .tail = 1),
	DV_ROW(OSD_VISIBLE,		0xbb, 0, DV_Q | OPTIONAL, .digits = 1),
	DV_ACTION(AUTO_SETUP,		0xc3, OPTIONAL),
	DV_ACTION(AUTO_CALIBRATE,	0xc5, OPTIONAL),
	DV_CHOICE(POWER_STATE,		0xc8, sdisp_dv_power, DV_NQ | OPTIONAL),
	DV_SIGNAL_INPUT(2, DV_Q | OPTIONAL),
	DV_ACTION(FACTORY_RESET,	0xce, OPTIONAL),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0xff,
		 DV_NQSR | UNKNOWN | SDISP_MAYBE_PERCENT),
	DV_SWITCH(BACKLIGHT_ENABLE,	0xe1, 0, DV_NQR | OPTIONAL),
	DV_KEYS(OPTIONAL),
	{ }
};

static const struct sdisp_control dvs_1600[] = {
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0xff, DV_NQSR),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x40, 0xff, DV_NQSR),
	DV_LEVEL(SATURATION,		0x83, 0,   0x00, 0x7f, DV_NQSR),
	DV_LEVEL(HUE,			0x84, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_LEVEL(SHARPNESS,		0x8a, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	DV_WIDE_LEVEL(CLOCK,		0x8b, DV_NQS),
	DV_INPUTS(BIT(DV_VGA1) | BIT(DV_DVI1) | BIT(DV_COMPOSITE1) | BIT(DV_SVIDEO1) |
		  BIT(DV_COMPONENT1), DV_NQ | ASSUMED),
	DV_CHOICE(COLOR_TEMPERATURE,	0xb3, temperatures, DV_NQR),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x80, 0xff, DV_NQSR),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x80, 0xff, DV_NQSR),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x80, 0xff, DV_NQSR),
	DV_ROW(OSD_VISIBLE,		0xbb, 0, DV_Q, .digits = 1),	/* assumed */
	DV_ACTION(AUTO_CALIBRATE,	0xc5, 0),
	DV_CHOICE(WIDE_MODE,		0xd9, sdisp_dv_wide_modes, DV_NQR),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0xff, DV_NQSR),
	DV_ROW(BACKLIGHT_STATUS,	0xe1, 'S', DV_Q, .digits = 1),
	DV_SWITCH(OSD_LOCK,		0xf6, 0, DV_NQR),
	{ }
};

static const struct sdisp_control pn_41780[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0x64, DV_NQSR),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0x64, DV_NQSRM),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0x64, DV_NQSRM),
	DV_LEVEL(SATURATION,		0x83, 0,   0x00, 0x64, DV_NQSRM),
	DV_LEVEL(HUE,			0x84, 0,   0x00, 0x64, DV_NQSRM),
	DV_LEVEL(SHARPNESS,		0x8a, 0,   0x00, 0x64, DV_NQSR),
	DV_WIDE_LEVEL(CLOCK,		0x8b, DV_NQS),
	DV_INPUTS(BIT(DV_VGA1) | BIT(DV_HDMI1) | BIT(DV_HDMI2) | BIT(DV_DP1) | BIT(DV_SDI1),
		  DV_NQ),
	DV_CHOICE(COLOR_TEMPERATURE,	0xb3, temperatures, DV_NQR),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x00, 0x64, DV_NQSR | ASSUMED),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x00, 0x64, DV_NQSR | ASSUMED),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x00, 0x64, DV_NQSR | ASSUMED),
	DV_ROW(OSD_VISIBLE,		0xbb, 0, DV_Q, .digits = 1),	/* assumed */
	DV_ACTION(AUTO_CALIBRATE,	0xc5, 0),			/* assumed */
	DV_CHOICE(POWER_STATE,		0xc8, sdisp_dv_power, DV_NQ),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0x64, DV_NQSR | ASSUMED),
	DV_SWITCH(OSD_LOCK,		0xf6, 0, DV_NQR),		/* assumed */
	{ }
};

static const struct sdisp_control alr_1400[] = {
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0xff, DV_NQSR),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0xff, DV_NQSR),
	DV_INPUTS(BIT(DV_VGA1) | BIT(DV_DVI1), DV_NQ | ASSUMED),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	{ }
};

static const struct sdisp_control alr_1920[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0x64, DV_NQSR | ASSUMED),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0x64, DV_NQSR | ASSUMED),
	DV_INPUTS(BIT(DV_VGA1) | BIT(DV_DVI1) | BIT(DV_HDMI1) | BIT(DV_DP1), DV_NQ | ASSUMED),
	DV_CHOICE(POWER_STATE,		0xc8, sdisp_dv_power, DV_NQ),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0x64, DV_NQSR | ASSUMED),
	{ }
};

static const struct sdisp_control svx_4096[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0x64, DV_NQSR),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0x64, DV_NQSR),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0x64, DV_NQSR | ASSUMED),
	DV_INPUTS(BIT(DV_VGA1) | BIT(DV_DVI1) | BIT(DV_HDMI1) | BIT(DV_HDMI2) | BIT(DV_HDMI3) |
		  BIT(DV_DP1), DV_NQ | ASSUMED),
	DV_SIGNAL_INPUT(4, DV_Q),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0x64, DV_NQSR),
	{ }
};

static const struct sdisp_control sp_1920[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0x64, DV_NQSR | ASSUMED),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x00, 0x64, DV_NQSR | ASSUMED),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x00, 0x64, DV_NQSR | ASSUMED),
	DV_INPUTS(BIT(DV_VGA1) | BIT(DV_HDMI1) | BIT(DV_HDMI2) | BIT(DV_DP1), DV_NQ | ASSUMED),
	DV_LEVEL(RED_GAIN,		0xb4, 0,   0x00, 0xff, DV_NQSR),
	DV_LEVEL(GREEN_GAIN,		0xb5, 0,   0x00, 0xff, DV_NQSR),
	DV_LEVEL(BLUE_GAIN,		0xb6, 0,   0x00, 0xff, DV_NQSR),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0x64, DV_NQSR),
	{ }
};

#define CPX_PICTURE	(DV_NQSRM | SDISP_CAN_PER_INPUT)
#define CPX_INPUTS	(BIT(DV_VGA1) | BIT(DV_DVI1) | BIT(DV_COMPOSITE1) | BIT(DV_SVIDEO1) | \
			 BIT(DV_COMPONENT1))

static const struct sdisp_control cpx2_173[] = {
	DV_LEVEL(VOLUME,		0x80, 'A', 0x00, 0x1e, DV_NQSR),
	DV_SWITCH(MUTE,			0x80, 'M', DV_NQR | SDISP_INVERTED),
	DV_LEVEL(BLACK_LEVEL,		0x81, 0,   0x4e, 0xb2, CPX_PICTURE),
	DV_LEVEL(CONTRAST,		0x82, 'A', 0x1c, 0xe4, CPX_PICTURE),
	DV_LEVEL(BACKLIGHT_LEVEL,	0xe0, 0,   0x00, 0xff, DV_NQSR | ASSUMED),
	{ }
};

static const struct sdisp_control cpx2_173_standard[] = {
	DV_LEVEL(SATURATION,		0x83, 0,   0x01, 0xff, CPX_PICTURE),
	DV_LEVEL(HUE,			0x84, 0,   0x53, 0x9f, CPX_PICTURE),
	DV_INPUTS(CPX_INPUTS, DV_NQ | ASSUMED),
	{ }
};

static const struct sdisp_control cpx2_173_sdi[] = {
	DV_INPUTS(CPX_INPUTS | BIT(DV_SDI1) | BIT(DV_SDI2), DV_NQ | ASSUMED),
	{ }
};

const struct sdisp_model sdisp_dv_models[] = {
	{ "digitalview,controller", 2400, 255, { any_board, identity } },
	{ "digitalview,dvs-1600", 2400, 255, { dvs_1600, common, identity } },
	{ "digitalview,41780", 9600 /* assumed */, 100, { pn_41780, common, identity } },
	{ "digitalview,alr-1400", 2400, 255, { alr_1400, common, identity } },
	{ "digitalview,alr-1920", 2400, 100, { alr_1920, common, identity } },
	{ "digitalview,svx-4096", 9600 /* assumed */, 100, { svx_4096, common, identity } },
	{ "digitalview,sp-1920", 9600, 100, { sp_1920, common, identity } },
	{ "chassis-plans,cpx2-173", 2400, 255, { cpx2_173_standard, cpx2_173, common, identity } },
	{ "chassis-plans,cpx2-173-sdi", 2400, 255, { cpx2_173_sdi, cpx2_173, common, identity } },
	{ }
};
