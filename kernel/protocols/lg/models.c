// SPDX-License-Identifier: GPL-2.0-only
/* LG signage and TVs. SDISP_ASSUMED marks a range or a list of inputs that varies. */

#include <linux/kernel.h>

#include "lg.h"

#define GET		SDISP_CAN_GET
#define SET		SDISP_CAN_SET
#define OPTIONAL	SDISP_OPTIONAL

#define LG(name, first, second, how, forms, ...) \
	{ .id = SDISP_##name, .code = LG_COMMAND(first, second), .format = LG_##how, \
	  .flags = (forms), __VA_ARGS__ }
#define LG_LEVEL(name, first, second, top, more) \
	LG(name, first, second, BYTE, GET | SET | (more), .digits = 2, .max = (top))
#define LG_SWITCH(name, first, second, off, on) \
	LG(name, first, second, BYTE, GET | SET | OPTIONAL, .min = (off), .max = (on))
#define LG_INPUTS(mask) \
	LG(INPUT, 'x', 'b', BYTE, GET | SET | SDISP_ASSUMED, .choices = inputs, .offered = (mask))

static const struct sdisp_choice power_states[] = { SDISP_POWER_CHOICES(0x01, 0x00), { } };

enum {
	HDMI1, HDMI2, HDMI3, HDMI4, DP1, DVI1, VGA1, COMPOSITE1, COMPOSITE2, COMPONENT1, COMPONENT2,
	HDBASET, SLOT, TV, PLAYER
};

/* On signage a digital socket has a code for video, and a second one for a PC. */
static const struct sdisp_choice inputs[] = {
	[HDMI1]		= { "hdmi1", 0x90, .fallback = 0xa0 },
	[HDMI2]		= { "hdmi2", 0x91, .fallback = 0xa1 },
	[HDMI3]		= { "hdmi3", 0x92, { 0xa2, 0xd2 }, 0xc2 },
	[HDMI4]		= { "hdmi4", 0x93 },
	[DP1]		= { "dp1", 0xc0, .fallback = 0xd0 },
	[DVI1]		= { "dvi1", 0x80, .fallback = 0x70 },
	[VGA1]		= { "vga1", 0x60 },
	[COMPOSITE1]	= { "composite1", 0x20 },
	[COMPOSITE2]	= { "composite2", 0x21 },
	[COMPONENT1]	= { "component1", 0x40 },
	[COMPONENT2]	= { "component2", 0x41 },
	[HDBASET]	= { "hdbaset", 0xc3, .fallback = 0xd3 },
	[SLOT]		= { "slot", 0x98, .fallback = 0xa8 },
	[TV]		= { "tv", 0x00, { 0x01, 0x11 }, 0x10 },
	[PLAYER]	= { "player", 0xe0, { 0xe1, 0xe2 }, 0xe3 },
	{ }
};

static const struct sdisp_choice savings[] = {
	{ "off", 0x00 }, { "low", 0x01 }, { "medium", 0x02 }, { "high", 0x03 }, { "auto", 0x04 },
	{ "picture_off", 0x05, .read_only = true },
	{ }
};

static const struct sdisp_choice keys[] = {
	{ "menu", 0x43 }, { "up", 0x40 }, { "down", 0x41 }, { "left", 0x07 }, { "right", 0x06 },
	{ "enter", 0x44 }, { "back", 0x28 }, { "exit", 0x5b }, { "source", 0x0b },
	{ }
};

static const struct sdisp_choice faults[] = {
	{ "fan", LG_COMMAND('d', 'w') }, { "lamp_failed", LG_COMMAND('d', 'p') },
	{ }
};

/* TVs and signage alike */
static const struct sdisp_control common[] = {
	LG(ENERGY_SAVING,		'j', 'q', BYTE, GET | SET | OPTIONAL, .choices = savings),
	LG(POWER_STATE,			'k', 'a', BYTE, GET | SET, .choices = power_states),
	LG_SWITCH(PICTURE_MUTE,		'k', 'd', 0x00, 0x01),
	LG_SWITCH(MUTE,			'k', 'e', 0x01, 0x00),
	LG_LEVEL(VOLUME,		'k', 'f', 0x64, OPTIONAL),
	LG_LEVEL(CONTRAST,		'k', 'g', 0x64, OPTIONAL),
	LG_LEVEL(BLACK_LEVEL,		'k', 'h', 0x64, OPTIONAL),
	LG_LEVEL(SATURATION,		'k', 'i', 0x64, OPTIONAL),
	LG_LEVEL(HUE,			'k', 'j', 0x64, OPTIONAL),
	LG_LEVEL(SHARPNESS,		'k', 'k', 0x32, OPTIONAL),
	LG_SWITCH(OSD_LOCK,		'k', 'm', 0x00, 0x01),
	LG_LEVEL(BALANCE,		'k', 't', 0x64, OPTIONAL),
	LG(KEY,				'm', 'c', BYTE, SET, .choices = keys),
	LG_LEVEL(BACKLIGHT_LEVEL,	'm', 'g', 0x64, SDISP_INTERNAL),
	LG(COLOR_TONE,			'x', 'u', TONE, GET | SET | OPTIONAL, .max = 0x64),
	{ }
};

static const struct sdisp_control signage[] = {
	LG(RUNNING_HOURS,		'd', 'l', BYTE, GET | OPTIONAL),
	LG(TEMPERATURE_1,		'd', 'n', CELSIUS, GET | OPTIONAL),
	LG(FAULTS,			'd', 'w', FAULTS, GET | OPTIONAL, .choices = faults),
	LG(FACTORY_RESET,		'f', 'k', ACTION, SET, .item = 0x02),
	LG(PRODUCT_ID,			'f', 'v', HEX_TEXT, GET),
	LG(SERIAL_NUMBER,		'f', 'y', TEXT, GET),
	LG(FIRMWARE_VERSION,		'f', 'z', VERSION, GET),
	LG_LEVEL(RED_GAIN,		'j', 'm', 0xfe, OPTIONAL),
	LG_LEVEL(GREEN_GAIN,		'j', 'n', 0xfe, OPTIONAL),
	LG_LEVEL(BLUE_GAIN,		'j', 'o', 0xfe, OPTIONAL),
	LG(SIGNAL_PRESENT,		's', 'v', STATUS, GET | OPTIONAL, .item = 0x02,
	   .max = 0x01),
	LG(BACKLIGHT_STATUS,		's', 'v', STATUS, GET | OPTIONAL, .item = 0x03,
	   .max = 0x00),
	LG(COLOR_TEMPERATURE,		'x', 'u', KELVIN, GET | SET | OPTIONAL, .min = 3200,
	   .max = 13000, .step = 100),
	{ }
};

static const struct sdisp_control any_display[] = {
	/* To 100 on older models */
	LG_LEVEL(SHARPNESS,		'k', 'k', 0x32, OPTIONAL | SDISP_ASSUMED),
	LG_LEVEL(TREBLE,		'k', 'r', 0x64, OPTIONAL),
	LG_LEVEL(BASS,			'k', 's', 0x64, OPTIONAL),
	LG_INPUTS(0),
	{ }
};

static const struct sdisp_control uh5f[] = {
	LG_INPUTS(BIT(HDMI1) | BIT(HDMI2) | BIT(HDMI3) | BIT(DP1)),
	{ }
};

static const struct sdisp_control ul3e[] = {
	LG_INPUTS(BIT(HDMI1) | BIT(HDMI2) | BIT(HDMI3)),	/* assumed */
	{ }
};

const struct sdisp_model sdisp_lg_models[] = {
	{ "lg,display", 9600, 100, { any_display, signage, common } },
	{ "lg,75uh5f-h", 9600, 100, { uh5f, signage, common },
	  .optional = SDISP_ID_BIT(FAULTS) | SDISP_ID_BIT(BALANCE) | SDISP_ID_BIT(COLOR_TONE) },
	{ "lg,70ul3e", 9600, 100, { ul3e, common } },
	{ }
};
