// SPDX-License-Identifier: GPL-2.0-only
/*
 * NEC MultiSync displays.
 *
 * Each answer gives the top of its level, which replaces the one here.
 * SDISP_ASSUMED marks a top or a list of inputs that the manual does not give.
 */

#include <linux/kernel.h>

#include "multisync.h"

#define GET		SDISP_CAN_GET
#define SET		SDISP_CAN_SET
#define OPTIONAL	SDISP_OPTIONAL
#define ASSUMED		(SDISP_ASSUMED | SDISP_READ_EARLY)

/* The manual of the M and ME series asks for more than 600 ms between packets. */
#define GAP_MS		605

#define MS(name, opcode, how, forms, ...) \
	{ .id = SDISP_##name, .code = (opcode), .format = MULTISYNC_##how, .flags = (forms), \
	  __VA_ARGS__ }
#define MS_LEVEL(name, opcode, top, more) \
	MS(name, opcode, PARAMETER, GET | SET | (more), .digits = 4, .max = (top))
#define MS_SWITCH(name, opcode, off, on) \
	MS(name, opcode, PARAMETER, GET | SET | OPTIONAL, .min = (off), .max = (on))
#define MS_INPUTS(how, mask, more) \
	MS(INPUT, 0x0060, how, GET | SET | (more), .choices = inputs, .offered = (mask))
#define MS_SENSOR(number) \
	MS(TEMPERATURE_##number, 0x0279, SENSOR, GET | OPTIONAL, .item = (number))

static const struct sdisp_choice power_states[] = { SDISP_POWER_CHOICES(0x0001, 0x0004), { } };

enum {
	VGA1, DVI1, DVI2, COMPOSITE1, SVIDEO1, COMPONENT1, SLOT, DP1, DP2, HDMI1, HDMI2, HDMI3,
	HDMI4, PRESET1, PRESET2, PRESET3, PLAYER, COMPUTE, USBC
};

static const struct sdisp_choice inputs[] = {
	[VGA1]		= { "vga1", 0x01 },
	[DVI1]		= { "dvi1", 0x03 },
	[DVI2]		= { "dvi2", 0x04 },
	[COMPOSITE1]	= { "composite1", 0x05 },
	[SVIDEO1]	= { "svideo1", 0x07 },
	[COMPONENT1]	= { "component1", 0x0c },
	[SLOT]		= { "slot", 0x0d },
	[DP1]		= { "dp1", 0x0f },
	[DP2]		= { "dp2", 0x10 },
	[HDMI1]		= { "hdmi1", 0x11 },
	[HDMI2]		= { "hdmi2", 0x12 },
	[HDMI3]		= { "hdmi3", 0x82 },
	[HDMI4]		= { "hdmi4", 0x83 },
	[PRESET1]	= { "preset1", 0x84 },
	[PRESET2]	= { "preset2", 0x85 },
	[PRESET3]	= { "preset3", 0x86 },
	[PLAYER]	= { "player", 0x87 },
	[COMPUTE]	= { "compute_module", 0x88 },
	[USBC]		= { "usbc", 0x89 },
	{ }
};

static const struct sdisp_choice keys[] = {
	{ "menu", 0x20 }, { "up", 0x15 }, { "down", 0x14 }, { "left", 0x21 }, { "right", 0x22 },
	{ "enter", 0x23 }, { "exit", 0x1f },
	{ }
};

static const struct sdisp_choice faults[] = {
	{ "power",		0x70, { 0x78 } },
	{ "fan",		0x80, { 0x83 } },
	{ "lamp_failed",	0x90, { 0x91 } },
	{ "temperature",	0xa0, { 0xa2 } },
	{ "log_full",		0xd0, { 0xd0 } },
	{ "system",		0xe0, { 0xe7 } },
	{ }
};

static const struct sdisp_control common[] = {
	MS_LEVEL(BACKLIGHT_LEVEL,	0x0010, 100, SDISP_INTERNAL),
	MS_LEVEL(CONTRAST,		0x0012, 100, OPTIONAL | SDISP_READ_EARLY),
	MS_LEVEL(RED_GAIN,		0x0016, 255, OPTIONAL | SDISP_READ_EARLY),
	MS_LEVEL(GREEN_GAIN,		0x0018, 255, OPTIONAL | SDISP_READ_EARLY),
	MS_LEVEL(BLUE_GAIN,		0x001a, 255, OPTIONAL | SDISP_READ_EARLY),
	MS(COLOR_TEMPERATURE,		0x0054, KELVIN, GET | SET | OPTIONAL, .min = 2600,
	   .max = 10000, .step = 100),
	MS_LEVEL(VOLUME,		0x0062, 100, OPTIONAL),
	MS_SWITCH(MUTE,			0x008d, 2, 1),
	MS_LEVEL(BLACK_LEVEL,		0x0092, 100, OPTIONAL),
	MS_SENSOR(1),
	MS_SENSOR(2),
	MS(FACTORY_RESET,		0x02cb, PARAMETER, SET),
	MS_SWITCH(PICTURE_MUTE,		0x10b6, 2, 1),
	MS(SAVE,			0x0c, SAVE, SET),
	MS(POWER_STATE,			0x01d6, POWER, GET | SET, .choices = power_states),
	MS(FAULTS,			0xb1, DIAGNOSIS, GET | OPTIONAL, .block = 1,
	   .choices = faults),
	MS(SIGNAL_PRESENT,		0xb1, DIAGNOSIS, GET | OPTIONAL, .block = 1),
	MS(SERIAL_NUMBER,		0xc216, HEX_TEXT, GET),
	MS(PRODUCT_ID,			0xc217, HEX_TEXT, GET),
	MS(FIRMWARE_VERSION,		0xca02, VERSION, GET),
	{ }
};

static const struct sdisp_control any_display[] = {
	MS(AUTO_SETUP,			0x001e, PARAMETER, SET),
	MS_INPUTS(PARAMETER, 0, SDISP_ASSUMED),
	MS_LEVEL(SHARPNESS,		0x008c, 100, OPTIONAL | ASSUMED),
	MS_LEVEL(TREBLE,		0x008f, 100, OPTIONAL | ASSUMED),
	MS_LEVEL(HUE,			0x0090, 100, OPTIONAL | ASSUMED),
	MS_LEVEL(BASS,			0x0091, 100, OPTIONAL | ASSUMED),
	MS_LEVEL(BALANCE,		0x0093, 100, OPTIONAL | ASSUMED),
	MS_SWITCH(OSD_LOCK,		0x00fb, 0, 1),
	MS(RUNNING_HOURS,		0x00ff, HOURS, GET | OPTIONAL),
	MS_LEVEL(SATURATION,		0x021f, 100, OPTIONAL),
	MS_SENSOR(3),
	MS_SWITCH(LIGHT_SENSOR,		0x10c8, 1, 2),
	MS_SWITCH(REMOTE_LOCK,		0x10d4, 1, 2),
	MS(KEY,				0xc210, KEY, SET, .choices = keys),
	{ }
};

static const struct sdisp_control x841uhd[] = {
	MS_INPUTS(SET_BY_1106, BIT(DVI1) | BIT(DVI2) | GENMASK(PRESET3, SLOT), 0),
	MS_LEVEL(SHARPNESS,		0x008c, 24, 0),
	MS_LEVEL(TREBLE,		0x008f, 12, 0),
	MS_LEVEL(BASS,			0x0091, 12, 0),
	MS_LEVEL(BALANCE,		0x0093, 60, 0),
	MS_SENSOR(3),
	MS_SWITCH(LIGHT_SENSOR,		0x10c8, 1, 2),
	MS_SWITCH(REMOTE_LOCK,		0x10d4, 1, 2),
	{ }
};

static const struct sdisp_control me651[] = {
	MS_INPUTS(PARAMETER, BIT(DP1) | BIT(HDMI1) | BIT(HDMI2) | BIT(SLOT) | BIT(PLAYER) |
		  BIT(COMPUTE), 0),
	MS_LEVEL(SHARPNESS,		0x008c, 10, 0),
	MS_LEVEL(TREBLE,		0x008f, 10, 0),
	MS_LEVEL(BASS,			0x0091, 10, 0),
	MS_LEVEL(BALANCE,		0x0093, 50, 0),
	MS_LEVEL(SATURATION,		0x021f, 100, 0),
	MS(OSD_LOCK,			0xca32, LOCKS, GET | SET, .item = MULTISYNC_BUTTONS,
	   .block = 2),
	MS(REMOTE_LOCK,			0xca32, LOCKS, GET | SET, .item = MULTISYNC_REMOTE,
	   .block = 2),
	{ }
};

const struct sdisp_model sdisp_multisync_models[] = {
	{ "nec,multisync", 9600, 100, { any_display, common }, GAP_MS },
	{ "nec,x841uhd", 9600, 100, { x841uhd, common } },
	{ "nec,me651", 9600, 100, { me651, common }, GAP_MS },
	{ }
};
