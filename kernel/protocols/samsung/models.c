// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung signage.
 *
 * The models' own manuals list few commands. The rest is assumed from the
 * protocol's version 15, and from what their siblings answer.
 */

#include <linux/kernel.h>

#include "mdc.h"

#define GET		SDISP_CAN_GET
#define SET		SDISP_CAN_SET
#define OPTIONAL	SDISP_OPTIONAL

#define MDC(name, command, how, forms, ...) \
	{ .id = SDISP_##name, .code = (command), .format = MDC_##how, .flags = (forms), \
	  .digits = 2, __VA_ARGS__ }
#define MDC_LEVEL(name, command, more, ...) \
	MDC(name, command, BYTE, GET | SET | (more), .max = 100, __VA_ARGS__)
#define MDC_SWITCH(name, command, more, off, on) \
	MDC(name, command, BYTE, GET | SET | (more), .min = (off), .max = (on))
#define MDC_IN_STATUS(name, command, place, more, ...) \
	MDC(name, command, STATUS, GET | SET | (more), .item = (place), .block = 1, __VA_ARGS__)
#define MDC_IN_HEALTH(name, place, ...) \
	MDC(name, 0x0d, HEALTH, GET | OPTIONAL | SDISP_NEEDS_POWER, .item = (place), .block = 2, \
	    __VA_ARGS__)
#define MDC_INPUTS(mask) \
	MDC_IN_STATUS(INPUT, 0x14, 3, SDISP_ASSUMED, .choices = inputs, .offered = (mask))

static const struct sdisp_choice power_states[] = { SDISP_POWER_CHOICES(0x01, 0x00), { } };

enum {
	VGA1, DVI1, HDMI1, HDMI2, HDMI3, HDMI4, DP1, DP2, DP3, COMPOSITE1, SVIDEO1, COMPONENT1,
	BNC, HDBASET, TV, SLOT, PLAYER, MIRRORING, USB1, LAUNCHER, BROWSER
};

static const struct sdisp_choice inputs[] = {
	[VGA1]		= { "vga1", 0x14 },
	[DVI1]		= { "dvi1", 0x18, { 0x1f } },
	[HDMI1]		= { "hdmi1", 0x21, { 0x22 } },
	[HDMI2]		= { "hdmi2", 0x23, { 0x24 } },
	[HDMI3]		= { "hdmi3", 0x31, { 0x32 } },
	[HDMI4]		= { "hdmi4", 0x33, { 0x34 } },
	[DP1]		= { "dp1", 0x25 },
	[DP2]		= { "dp2", 0x26 },
	[DP3]		= { "dp3", 0x27 },
	[COMPOSITE1]	= { "composite1", 0x0c },
	[SVIDEO1]	= { "svideo1", 0x04 },
	[COMPONENT1]	= { "component1", 0x08 },
	[BNC]		= { "bnc", 0x1e },
	[HDBASET]	= { "hdbaset", 0x55 },
	[TV]		= { "tv", 0x30, .fallback = 0x40 },
	[SLOT]		= { "slot", 0x50 },
	[PLAYER]	= { "player", 0x20, .fallback = 0x60 },
	[MIRRORING]	= { "mirroring", 0x61 },
	[USB1]		= { "usb1", 0x62 },
	[LAUNCHER]	= { "launcher", 0x63 },
	[BROWSER]	= { "browser", 0x65 },
	{ }
};

/* The code is kelvin in hundreds. */
#define KELVIN(hundreds)	{ #hundreds "00", hundreds }

static const struct sdisp_choice temperatures[] = {
	KELVIN(28), KELVIN(30), KELVIN(35), KELVIN(40), KELVIN(45), KELVIN(50), KELVIN(55),
	KELVIN(60), KELVIN(65), KELVIN(70), KELVIN(75), KELVIN(80), KELVIN(85), KELVIN(90),
	KELVIN(95), KELVIN(100), KELVIN(105), KELVIN(110), KELVIN(115), KELVIN(120), KELVIN(125),
	KELVIN(130), KELVIN(135), KELVIN(140), KELVIN(145), KELVIN(150), KELVIN(155), KELVIN(160),
	{ }
};

static const struct sdisp_choice savings[] = {
	{ "off", 0x00 }, { "low", 0x01 }, { "medium", 0x02 }, { "high", 0x03 },
	{ "picture_off", 0x04, .read_only = true },
	{ }
};

static const struct sdisp_choice keys[] = {
	{ "menu", 0x1a }, { "up", 0x60 }, { "down", 0x61 }, { "left", 0x65 }, { "right", 0x62 },
	{ "enter", 0x68 }, { "exit", 0x2d }, { "back", 0x58 }, { "source", 0x01 },
	{ }
};

/* The code is the fault's place in the answer to 0D. */
static const struct sdisp_choice faults[] = {
	{ "lamp_failed", 0 }, { "temperature", 1 }, { "light_sensor", 2 }, { "fan", 5 },
	{ }
};

static const struct sdisp_control common[] = {
	MDC(SERIAL_NUMBER,		0x0b, TEXT, GET | OPTIONAL),
	MDC_IN_HEALTH(FAULTS,		0, .choices = faults),
	MDC_IN_HEALTH(SIGNAL_PRESENT,	3),
	MDC_IN_HEALTH(TEMPERATURE_1,	4),
	MDC(FIRMWARE_VERSION,		0x0e, TEXT, GET),
	MDC_IN_STATUS(POWER_STATE,	0x11, 0, 0, .choices = power_states),
	MDC_IN_STATUS(VOLUME,		0x12, 1, OPTIONAL | SDISP_NEEDS_POWER, .max = 100),
	MDC_IN_STATUS(MUTE,		0x13, 2, OPTIONAL | SDISP_NEEDS_POWER, .max = 1),
	MDC_INPUTS(0),
	MDC_LEVEL(CONTRAST,		0x24, OPTIONAL, .item = 0x37),
	MDC_LEVEL(BLACK_LEVEL,		0x25, OPTIONAL, .item = 0x38),
	MDC_LEVEL(SHARPNESS,		0x26, OPTIONAL),
	MDC_LEVEL(SATURATION,		0x27, OPTIONAL),
	MDC_LEVEL(HUE,			0x28, OPTIONAL, .step = 2),
	MDC_SWITCH(REMOTE_LOCK,		0x36, OPTIONAL, 0x01, 0x00),
	MDC(AUTO_SETUP,			0x3d, ACTION, SET, .item = 0x00),
	MDC(COLOR_TONE,			0x3e, TONE, GET | SET | OPTIONAL, .max = 4),
	MDC(COLOR_TEMPERATURE,		0x3f, KELVIN, GET | SET | OPTIONAL,
	    .choices = temperatures),
	MDC_LEVEL(BACKLIGHT_LEVEL,	0x58, SDISP_INTERNAL),
	MDC_SWITCH(OSD_LOCK,		0x77, OPTIONAL, 0x00, 0x01),
	MDC(RUNNING_HOURS,		0x83, HOURS, GET | OPTIONAL),
	MDC(PRODUCT_ID,			0x8a, TEXT, GET),
	MDC(ENERGY_SAVING,		0x92, BYTE, GET | SET | OPTIONAL, .choices = savings),
	MDC(FACTORY_RESET,		0x9f, ACTION, SET, .item = 0x03),
	MDC(KEY,			0xb0, BYTE, SET, .choices = keys),
	MDC_SWITCH(PICTURE_MUTE,	0xf9, OPTIONAL, 0x00, 0x01),
	{ }
};

/* The series' manual also lists hdmi2, which a DM75E refuses. */
static const struct sdisp_control dm55e[] = {
	MDC_INPUTS(BIT(VGA1) | BIT(DVI1) | BIT(HDMI1) | BIT(DP1) | BIT(COMPOSITE1) |
		   BIT(COMPONENT1) | BIT(TV) | BIT(PLAYER)),
	{ }
};

static const struct sdisp_control qm55b_t[] = {
	MDC_INPUTS(BIT(HDMI1) | BIT(HDMI2) | BIT(DP1) | BIT(PLAYER)),	/* assumed */
	{ }
};

const struct sdisp_model sdisp_mdc_models[] = {
	{ "samsung,mdc", 9600, 100, { common } },
	{ "samsung,dm55e", 9600, 100, { dm55e, common },
	  .optional = SDISP_ID_BIT(SERIAL_NUMBER) | SDISP_ID_BIT(COLOR_TONE) },
	{ "samsung,qm55b-t", 9600, 100, { qm55b_t, common } },
	{ }
};
