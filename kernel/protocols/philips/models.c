// SPDX-License-Identifier: GPL-2.0-only
/* Philips signage. The ranges are those of SICP 2.03; the Phoenix platform has its own. */

#include <linux/kernel.h>

#include "sicp.h"

#define GET		SDISP_CAN_GET
#define SET		SDISP_CAN_SET
#define OPTIONAL	SDISP_OPTIONAL

enum { VIDEO_BLOCK = 1, GAINS_BLOCK, TONE_BLOCK, VOLUME_BLOCK, HEAT_BLOCK };

/* The command before each of these writes the block. */
enum { GET_VIDEO = 0x33, GET_GAINS = 0x37, GET_TONE = 0x43, GET_VOLUME = 0x45 };

#define SICP(name, get, set, how, forms, ...) \
	{ .id = SDISP_##name, .code = SICP_COMMANDS(get, set), .format = SICP_##how, \
	  .flags = (forms), __VA_ARGS__ }
#define SICP_LEVEL(name, which, place, top, more) \
	SICP(name, GET_##which, GET_##which - 1, IN_BLOCK, GET | SET | SDISP_READ_EARLY | (more), \
	     .block = which##_BLOCK, .item = (place), .digits = 2, .max = (top))
#define SICP_SWITCH(name, get, set) \
	SICP(name, get, set, BYTE, GET | SET | OPTIONAL, .max = 0x01)
#define SICP_INPUTS(mask) \
	SICP(INPUT, 0xad, 0xac, INPUT, GET | SET | SDISP_ASSUMED, .choices = inputs, \
	     .offered = (mask))

static const struct sdisp_choice power_states[] = { SDISP_POWER_CHOICES(0x02, 0x01), { } };

enum {
	COMPOSITE1, SVIDEO1, COMPONENT1, DP1, DP2, HDMI4,
	VGA1, DVI1, HDMI1, HDMI2, HDMI3, SLOT, USB1, USB2, BROWSER, CMS, PLAYER, PDF, APP
};

static const struct sdisp_choice inputs[] = {
	[COMPOSITE1]	= { "composite1", 0x01 },
	[SVIDEO1]	= { "svideo1", 0x02 },
	[COMPONENT1]	= { "component1", 0x03 },
	[DP1]		= { "dp1", 0x0a },
	[DP2]		= { "dp2", 0x07 },
	[HDMI4]		= { "hdmi4", 0x19 },
	[VGA1]		= { "vga1", 0x05 },
	[DVI1]		= { "dvi1", 0x0e },
	[HDMI1]		= { "hdmi1", 0x0d },
	[HDMI2]		= { "hdmi2", 0x06 },
	[HDMI3]		= { "hdmi3", 0x0f },
	[SLOT]		= { "slot", 0x0b },
	[USB1]		= { "usb1", 0x0c },
	[USB2]		= { "usb2", 0x08 },
	[BROWSER]	= { "browser", 0x10 },
	[CMS]		= { "cms", 0x11 },
	[PLAYER]	= { "player", 0x16 },
	[PDF]		= { "pdf", 0x17 },
	[APP]		= { "app", 0x18 },
	{ }
};

const struct sicp_old_input sdisp_sicp_old_inputs[] = {
	{ 0x01, { 0x01, 0x00 }, 0x01 },	/* composite1 */
	{ 0x03, { 0x03, 0x00 }, 0x06 },	/* component1 */
	{ 0x05, { 0x05, 0x00 }, 0x08 },	/* vga1 */
	{ 0x06, { 0x05, 0x01 }, 0x09 },	/* hdmi2 */
	{ 0x0a, { 0x07, 0x01 }, 0x0d },	/* dp1 */
	{ 0x0d, { 0x09, 0x00 }, 0x0a },	/* hdmi1 */
	{ 0x0e, { 0x09, 0x01 }, 0x0b },	/* dvi1 */
	{ }
};

static const struct sdisp_choice temperatures[] = {
	{ "user", 0x00 }, { "native", 0x01 }, { "3000", 0x0d }, { "4000", 0x0a }, { "5000", 0x09 },
	{ "6500", 0x06 }, { "7500", 0x05 }, { "9300", 0x04 }, { "10000", 0x03 }, { "user2", 0x12 },
	{ }
};

static const struct sdisp_choice savings[] = {
	{ "off", 0x00, { 0x01 } }, { "medium", 0x02 }, { "high", 0x03 },
	{ }
};

static const struct sdisp_choice keys[] = {
	{ "menu", 0x54 }, { "up", 0x58 }, { "down", 0x59 }, { "left", 0x5a }, { "right", 0x5b },
	{ "enter", 0x5c }, { "back", 0x0a },
	{ }
};

static const struct sdisp_control common[] = {
	SICP(RUNNING_HOURS,		0x0f, 0, HOURS, GET | OPTIONAL),
	SICP(SERIAL_NUMBER,		0x15, 0, TEXT, GET),
	SICP(POWER_STATE,		0x19, 0x18, BYTE, GET | SET, .choices = power_states),
	SICP(OSD_LOCK,			0x1b, 0x1a, LOCK, GET | SET | OPTIONAL, .min = 0x01,
	     .max = 0x02, .item = BIT(1)),
	SICP(REMOTE_LOCK,		0x1d, 0x1c, LOCK, GET | SET | OPTIONAL, .min = 0x01,
	     .max = 0x02, .item = BIT(0)),
	SICP_SWITCH(LIGHT_SENSOR,	0x25, 0x24),
	SICP(TEMPERATURE_1,		0x2f, 0, CELSIUS, GET | OPTIONAL, .block = HEAT_BLOCK,
	     .item = 0),
	SICP(TEMPERATURE_2,		0x2f, 0, CELSIUS, GET | OPTIONAL, .block = HEAT_BLOCK,
	     .item = 1),
	/* Assumed: the block's brightness is the backlight. */
	SICP_LEVEL(BACKLIGHT_LEVEL,	VIDEO, 0, 100, SDISP_INTERNAL),
	SICP_LEVEL(SATURATION,		VIDEO, 1, 100, OPTIONAL),
	SICP_LEVEL(CONTRAST,		VIDEO, 2, 100, OPTIONAL),
	SICP_LEVEL(SHARPNESS,		VIDEO, 3, 100, OPTIONAL),
	SICP_LEVEL(HUE,			VIDEO, 4, 100, OPTIONAL),
	SICP_LEVEL(BLACK_LEVEL,		VIDEO, 5, 100, OPTIONAL),
	SICP(COLOR_TEMPERATURE,		0x35, 0x34, BYTE, GET | SET | OPTIONAL,
	     .choices = temperatures),
	SICP_LEVEL(RED_GAIN,		GAINS, 0, 255, OPTIONAL),
	SICP_LEVEL(GREEN_GAIN,		GAINS, 1, 255, OPTIONAL),
	SICP_LEVEL(BLUE_GAIN,		GAINS, 2, 255, OPTIONAL),
	SICP_LEVEL(TREBLE,		TONE, 0, 100, OPTIONAL),
	SICP_LEVEL(BASS,		TONE, 1, 100, OPTIONAL),
	SICP_LEVEL(VOLUME,		VOLUME, 0, 100, OPTIONAL),
	SICP_SWITCH(MUTE,		0x46, 0x47),
	SICP(FACTORY_RESET,		0, 0x56, ACTION, SET),
	SICP(SIGNAL_PRESENT,		0x59, 0, BYTE, GET | OPTIONAL),
	SICP(AUTO_SETUP,		0, 0x70, ACTION, SET, .item = 0x40),
	SICP_SWITCH(PICTURE_MUTE,	0x71, 0x72),
	SICP_SWITCH(FREEZE,		0x76, 0x77),
	SICP(PRODUCT_ID,		0xa1, 0, LABEL, GET, .item = 0x00),
	SICP(FIRMWARE_VERSION,		0xa1, 0, LABEL, GET, .item = 0x01),
	SICP(DIALECT,			0xa2, 0, VERSIONS, GET),
	SICP_INPUTS(0),
	SICP(ENERGY_SAVING,		0xde, 0xdd, BYTE, GET | SET | OPTIONAL, .choices = savings),
	/* Before version 2.10 this command is for calibration, so the check reads the version. */
	SICP(KEY,			0xa2, 0xfe, KEY, SET | SDISP_CAN_CHECK | OPTIONAL,
	     .choices = keys),
	{ }
};

static const struct sdisp_control bdl3550q[] = {
	SICP_INPUTS(GENMASK(APP, VGA1)),
	{ }
};

const struct sdisp_model sdisp_sicp_models[] = {
	{ "philips,sicp", 9600, 100, { common } },
	{ "philips,bdl3550q", 9600, 100, { bdl3550q, common },
	  .optional = SDISP_ID_BIT(RUNNING_HOURS) | SDISP_ID_BIT(LIGHT_SENSOR) |
		      SDISP_ID_BIT(TEMPERATURE_1) | SDISP_ID_BIT(TEMPERATURE_2) |
		      SDISP_ID_BIT(FREEZE) | SDISP_ID_BIT(KEY) },
	{ }
};
