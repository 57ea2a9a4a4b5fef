// SPDX-License-Identifier: GPL-2.0-only
/* Displays that speak SCOM. A row marked "guess" has a range that no manual at hand gives. */
#include "digitalview.h"

#define NATIVE_TEXT(n, string)	{ n, QUERY | NATIVE, 0, 0, 0, NULL, string }

static const struct word hm_temperatures[] = {
	{ "9500", 0 }, { "8000", 1 }, { "6500", 2 }, { "5000", 3 }, {}
};

static const struct word series1_temperatures[] = {
	{ "9500", 0 }, { "8000", 1 }, { "6500", 2 }, { "5000", 3 }, { "user", 4 }, {}
};

static const struct word deinterlacers[] = {
	{ "motion", 0 }, { "static", 1 }, { "normal", 2 }, {}
};

static const struct word hm_inputs[] = {
	{ "vga1", INPUT('A', '1') }, { "composite1", INPUT('B', '1') },
	{ "svideo1", INPUT('C', '1') }, { "component1", INPUT('D', '1') },
	{ "dvi1", INPUT('F', '1') }, {}
};

static const struct word series1_inputs[] = {
	{ "vga1", INPUT('A', '1') }, { "vga2", INPUT('A', '2') },
	{ "composite1", INPUT('B', '1') }, { "composite2", INPUT('B', '2') },
	{ "composite3", INPUT('B', '3') }, { "svideo1", INPUT('C', '1') },
	{ "svideo2", INPUT('C', '2') }, { "svideo3", INPUT('C', '3') },
	{ "dvi1", INPUT('F', '1') }, {}
};

static const struct row every_display[] = {
	NUMBER("backlight", SET | VOLATILE | NATIVE, 0x00, 0xff, 0xff),
	NUMBER("knob", SET | VOLATILE | NATIVE, 0, 1, 1),
	NUMBER("buzzer", SET | VOLATILE | NATIVE, 0, 1, 0),
	CHOICE("power_state", SET | QUERY, digitalview_power, POWER_ON),
	NUMBER("running_hours", QUERY | NATIVE, 0, 0xffffff, 2),
	NUMBER("version", QUERY | NATIVE, 0, 0xffffff, 0x010100),
	NATIVE_TEXT("manufacturer", "JHD"),
	NATIVE_TEXT("serial_number", "12345"),
	TEXT("firmware_version", "0123"),
	CHOICE("key", SET | VOLATILE, digitalview_keys, 0xf7),
	NUMBER("command_check", QUERY, 1, 1, 1),
	NUMBER("signal", 0, 0, 1, 1),
	NUMBER("phase", LEVEL | PC_ONLY, 0x00, 0xff, 0x10),			/* guess */
	NUMBER("clock", TUNING | PC_ONLY, 0x0000, 0xffff, 0x0698),		/* guess */
	NUMBER("h_position", LEVEL | PC_ONLY, 0x0000, 0xffff, 0x0128),		/* guess */
	NUMBER("v_position", LEVEL | PC_ONLY, 0x0000, 0xffff, 0x0023),		/* guess */
	{}
};

static const struct row hm20t07[] = {
	NATIVE_TEXT("product_id", "HM20T07"),					/* guess */
	CHOICE("power_state", SET | QUERY | MCC_ONLY, digitalview_power, POWER_ON),
	CHOICE("input", 0, hm_inputs, INPUT('A', '1')),
	NUMBER("windows", QUERY | SHORT_FORM, 2, 2, 2),
	NUMBER("acknowledge", SET, 0, 1, 1),
	NUMBER("volume", LEVEL, 0x00, 0xff, 0x80),				/* guess */
	NUMBER("black_level", LEVEL, 0x00, 0xff, 0x80),				/* guess */
	NUMBER("contrast", LEVEL, 0x00, 0xff, 0x80),
	CHOICE("color_temperature", SWITCH, hm_temperatures, 1),
	NUMBER("red_gain", LEVEL | PER_COLOR, 0x00, 0xff, 0x80),		/* guess */
	NUMBER("green_gain", LEVEL | PER_COLOR, 0x00, 0xff, 0x80),		/* guess */
	NUMBER("blue_gain", LEVEL | PER_COLOR, 0x00, 0xff, 0x80),		/* guess */
	CHOICE("deinterlace", SWITCH, deinterlacers, 0),
	NUMBER("osd_visible", QUERY, 0, 1, 0),
	NUMBER("audio", SWITCH, 0, 1, 1),
	ACTION("auto_setup", PC_ONLY),
	ACTION("auto_calibrate", PC_ONLY),
	{}
};

static const struct row series1[] = {
	NATIVE_TEXT("product_id", "JH20T03"),
	TEXT("firmware_version", "V1.02.03"),
	CHOICE("input", SET | QUERY, series1_inputs, INPUT('A', '1')),
	NUMBER("black_level", LEVEL, 0x00, 0x64, 0x32),
	NUMBER("contrast", LEVEL, 0x00, 0x64, 0x32),
	NUMBER("saturation", LEVEL, 0x00, 0x64, 0x32),
	NUMBER("hue", LEVEL, 0x00, 0x64, 0x32),
	NUMBER("sharpness", LEVEL, 0x00, 0x0f, 0x07),
	CHOICE("color_temperature", SWITCH, series1_temperatures, 1),
	NUMBER("red_gain", LEVEL | PER_COLOR, 0x00, 0x64, 0x32),
	NUMBER("green_gain", LEVEL | PER_COLOR, 0x00, 0x64, 0x32),
	NUMBER("blue_gain", LEVEL | PER_COLOR, 0x00, 0x64, 0x32),
	NUMBER("scaling", SWITCH, 0, 4, 1),
	NUMBER("gamma", SWITCH, 0, 2, 0),
	NUMBER("osd_v_position", LEVEL, 0x00, 0x64, 0x32),
	ACTION("auto_setup", PC_ONLY),
	ACTION("auto_calibrate", PC_ONLY),
	ACTION("factory_reset", BUS_SUFFIX),
	CHOICE("wide_mode", SWITCH | PC_ONLY, digitalview_wide_modes, 0),	/* guess */
	NUMBER("signal_width", QUERY, 0, 0xfff, 1280),
	NUMBER("signal_height", QUERY, 0, 0xfff, 1024),
	NUMBER("line_rate", QUERY, 0, 0xfff, 799),
	NUMBER("frame_rate", QUERY, 0, 0xfff, 749),
	CHOICE("scan", 0, digitalview_scans, 'p'),
	{}
};

/* Series 1 as its later manual has it. */
static const struct row jh19t14[] = {
	NATIVE_TEXT("product_id", "JH19T14"),					/* guess */
	NUMBER("phase", LEVEL | PC_ONLY, 0x00, 0x3f, 0x10),
	NUMBER("clock", TUNING | PC_ONLY, 0x0000, 0x00ce, 0x0067),
	NUMBER("h_position", LEVEL | PC_ONLY | NARROW, 0x00, 0x64, 0x32),
	NUMBER("v_position", LEVEL | PC_ONLY | NARROW, 0x00, 0x64, 0x32),
	{}
};

/* Only its readable BRT is from its manual. */
static const struct row series_x[] = {
	NATIVE_TEXT("product_id", "HD24T22"),					/* guess */
	NUMBER("backlight", SET | QUERY | VOLATILE | NATIVE, 0x00, 0xff, 0xff),
	{}
};

/* Another maker's display in the same frames: Marine PC's MPC-MI19. */
static const struct row mpc_mi19[] = {
	NATIVE_TEXT("product_id", "MPC-MI19"),					/* guess */
	NATIVE_TEXT("manufacturer", "MPC"),					/* guess */
	NUMBER("saturation", LEVEL, 0x01, 0xff, 0x80),
	NUMBER("hue", LEVEL, 0x53, 0x9f, 0x79),
	NUMBER("scaling", SWITCH | ECHO_ONLY, 0x0, 0xd, 1),
	NUMBER("windows", QUERY, 1, 4, 2),
	WITHOUT("factory_reset"),
	{}
};

const struct model scom_models[] = {
	{ "hm-20t07", &scom_protocol, 9600, { hm20t07, every_display } },
	{ "series-1", &scom_protocol, 9600, { series1, every_display } },
	{ "jh-19t14", &scom_protocol, 9600, { jh19t14, series1, every_display } },
	{ "series-x-g2", &scom_protocol, 9600, { series_x, series1, every_display } },
	{ "mpc-mi19", &scom_protocol, 9600, { mpc_mi19, series1, every_display } },
	{}
};
