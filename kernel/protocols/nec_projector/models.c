// SPDX-License-Identifier: GPL-2.0-only
/*
 * NEC projectors.
 *
 * NEC's reference gives no ranges. All here are assumed, and give way to those
 * that a projector reports.
 */

#include <linux/kernel.h>

#include "nec.h"

#define GET		SDISP_CAN_GET
#define SET		SDISP_CAN_SET

#define NEC(name, command, forms, ...) \
	{ .id = SDISP_##name, .format = NEC_##command, .flags = (forms), __VA_ARGS__ }
#define NEC_LEVEL(name, data1, data2, low, high, more) \
	NEC(name, ADJUST, GET | SET | SDISP_CAN_STEP | SDISP_ASSUMED | SDISP_READ_EARLY | \
	    SDISP_QUERY_ASSUMED | (more), .code = (data1), .item = (data2), \
	    .min = (low), .max = (high))
/* One status, 305-3, tells all of these. */
#define NEC_STATUS(name, command, ...)	NEC(name, command, __VA_ARGS__, .block = 1)

static const struct sdisp_choice power_states[] = { SDISP_POWER_CHOICES(0x00, 0x01), { } };

#define V260X_INPUTS	GENMASK(4, 0)

/* Newer models number their digital inputs anew, hence the second codes. */
static const struct sdisp_choice inputs[] = {
	{ "vga1",	0x01, { 0x0101 } },
	{ "vga2",	0x02, { 0x0201 } },
	{ "composite1",	0x06, { 0x0102 } },
	{ "svideo1",	0x0b, { 0x0103 } },
	{ "hdmi1",	0x1a, { 0x0106, 0x0121 }, 0xa1 },
	{ "hdmi2",	0xa2, { 0x0221 } },
	{ "dp1",	0xa6, { 0x0122 } },
	{ "vga3",	0x03, { 0x0301 } },
	{ "component1",	0x10, { 0x0304 } },
	{ "viewer",	0x1f, { 0x0107 } },
	{ "lan",	0x20, { 0x0207 } },
	{ "usb",	0x22, { 0x0407 } },
	{ "hdbaset",	0xbf, { 0x0127, 0x0207 } },
	/* One socket, which is HDMI 2 on some older models and DisplayPort on others */
	{ "digital2",	0x1b, { 0x0206 } },
	/* How these read back is not known. */
	{ "dp2",	0xa7 },
	{ "dvi1",	0x9c },
	{ "sdi1",	0xc4 },
	{ "sdi2",	0xc5 },
	{ "sdi3",	0xc6 },
	{ "sdi4",	0xc7 },
	{ "slot",	0xab, { }, 0x1c },
	{ "apps",	0x23 },
	{ }
};

static const struct sdisp_choice keys[] = {
	{ "menu", 0x06 }, { "up", 0x07 }, { "down", 0x08 }, { "left", 0x0a }, { "right", 0x09 },
	{ "enter", 0x0b }, { "exit", 0x0c }, { "help", 0x0d }, { "source", 0xd7 },
	{ "magnify_up", 0x0f }, { "magnify_down", 0x10 }, { "picture", 0x29 },
	{ "aspect", 0xa3 }, { "eco", 0xee },
	{ }
};

#define FAULT(word, byte, bits)	{ word, (byte) << 8 | (bits) }

static const struct sdisp_choice faults[] = {
	FAULT("cover",			0, BIT(0)),
	FAULT("temperature",		0, BIT(1)),
	FAULT("fan",			0, BIT(3) | BIT(4)),
	FAULT("power",			0, BIT(5)),
	FAULT("lamp_failed",		0, BIT(6)),
	FAULT("lamp_due",		0, BIT(7)),
	FAULT("lamp_expired",		1, BIT(0)),
	FAULT("formatter",		1, BIT(1)),
	FAULT("lamp2_failed",		1, BIT(2)),
	FAULT("fpga",			2, BIT(1)),
	FAULT("temperature_sensor",	2, BIT(2)),
	FAULT("lamp_missing",		2, BIT(3)),
	FAULT("lamp_data",		2, BIT(4)),
	FAULT("mirror_cover",		2, BIT(5)),
	FAULT("lamp2_due",		2, BIT(6)),
	FAULT("lamp2_expired",		2, BIT(7)),
	FAULT("lamp2_missing",		3, BIT(0)),
	FAULT("lamp2_data",		3, BIT(1)),
	FAULT("dust",			3, BIT(2)),
	FAULT("foreign_object",		3, BIT(3)),
	FAULT("pump",			3, BIT(4)),
	FAULT("ballast",		3, BIT(5)),
	FAULT("iris",			3, BIT(6)),
	FAULT("lens",			3, BIT(7)),
	FAULT("portrait_cover",		8, BIT(0)),
	FAULT("interlock",		8, BIT(1)),
	FAULT("secondary_cpu",		8, BIT(2)),
	FAULT("formatter_system",	8, BIT(3)),
	{ }
};

static const struct sdisp_control common[] = {
	NEC_LEVEL(BLACK_LEVEL,	0x00, 0xff, 0, 100, 0),
	NEC_LEVEL(CONTRAST,	0x01, 0xff, 0, 100, 0),
	NEC_LEVEL(SATURATION,	0x02, 0xff, 0, 100, 0),
	NEC_LEVEL(HUE,		0x03, 0xff, 0, 100, 0),
	NEC_LEVEL(SHARPNESS,	0x04, 0xff, 0, 100, 0),
	NEC_LEVEL(VOLUME,	NEC_SOUND, 0x00, 0, 31, 0),
	NEC_STATUS(POWER_STATE, POWER, GET | SET, .choices = power_states),
	NEC_STATUS(PICTURE_MUTE, MUTE, GET | SET, .code = 0x10, .item = 0),
	NEC_STATUS(MUTE, MUTE, GET | SET, .code = 0x12, .item = 1),
	NEC_STATUS(ONSCREEN_MUTE, MUTE, GET | SET, .code = 0x14, .item = 2),
	NEC_STATUS(FREEZE, FREEZE, GET | SET, .item = 3),
	NEC(KEY,		KEY,	SET, .choices = keys),
	/* The remote's key, because few models have the command for it */
	NEC(AUTO_SETUP,		KEY,	SET, .code = 0x05),
	NEC_STATUS(SIGNAL_PRESENT, SIGNAL, GET),
	NEC(LAMP_HOURS,		LAMP,	GET, .item = NEC_LAMP_SECONDS),
	NEC(LAMP_LIFE,		LAMP,	GET, .item = NEC_LAMP_PERCENT),
	NEC(FAULTS,		FAULTS,	GET, .choices = faults),
	NEC(PRODUCT_ID,		NAME,	GET),
	NEC(SERIAL_NUMBER,	SERIAL,	GET),
	{ }
};

static const struct sdisp_control any_projector[] = {
	NEC_LEVEL(BASS,		NEC_SOUND, 0x01, -10, 10, SDISP_OPTIONAL),
	NEC_LEVEL(TREBLE,	NEC_SOUND, 0x02, -10, 10, SDISP_OPTIONAL),
	NEC_LEVEL(BALANCE,	NEC_SOUND, 0x03, -10, 10, SDISP_OPTIONAL),
	NEC_LEVEL(BACKLIGHT_LEVEL, NEC_LIGHT, 0xff, 0, 100, SDISP_OPTIONAL | SDISP_INTERNAL),
	NEC_STATUS(INPUT, INPUT, GET | SET, .choices = inputs),
	{ }
};

static const struct sdisp_control np_v260x[] = {
	NEC_LEVEL(BASS,		NEC_SOUND, 0x01, -10, 10, 0),
	NEC_LEVEL(TREBLE,	NEC_SOUND, 0x02, -10, 10, 0),
	NEC_LEVEL(BALANCE,	NEC_SOUND, 0x03, -10, 10, 0),
	NEC_STATUS(INPUT, INPUT, GET | SET, .choices = inputs, .offered = V260X_INPUTS),
	{ }
};

const struct sdisp_model sdisp_nec_models[] = {
	{ "nec,projector", 38400, 255, { any_projector, common } },
	{ "nec,np-v260x", 38400, 100, { np_v260x, common } },
	{ }
};
