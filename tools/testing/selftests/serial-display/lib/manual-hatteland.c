// SPDX-License-Identifier: GPL-2.0-only
/* Hatteland. Where a manual gives no default, it is the emulator's. */
#include "manual.h"

static const struct choice buzzer[] = { { "0", "00" }, { "1", "ff" }, {} };
static const struct choice knob_lock[] = { { "0", "ff", "1" }, { "1", "00", "0" }, {} };
static const struct choice power[] = { { "standby", "00" }, { "on", "ff" }, {} };
static const struct choice soft_power[] = { { "standby", "'0'" }, { "on", "'1'" }, {} };
static const struct choice mute[] = { { "0", "'1'", "1" }, { "1", "'0'", "0" }, {} };

static const struct choice deinterlacers[] = {
	{ "motion", "'0'" }, { "static", "'1'" }, { "normal", "'2'" }, {}
};

static const struct choice hm_temperatures[] = {
	{ "9500", "'0'" }, { "8000", "'1'" }, { "6500", "'2'" }, { "5000", "'3'" }, {}
};

static const struct choice series1_temperatures[] = {
	{ "9500", "'0'" }, { "8000", "'1'" }, { "6500", "'2'" }, { "5000", "'3'" },
	{ "user", "'4'" }, {}
};

static const struct choice series1_inputs[] = {
	{ "vga1", "'A1'" }, { "vga2", "'A2'" }, { "dvi1", "'F1'" },
	{ "composite1", "'B1'" }, { "composite2", "'B2'" }, { "composite3", "'B3'" },
	{ "svideo1", "'C1'" }, { "svideo2", "'C2'" }, { "svideo3", "'C3'" }, {}
};

/* Whole frames are those that the manuals print. */
static const struct control every_display[] = {
	CHOICE("power_state", "'DST'", power),
	SWITCH("buzzer", "'BZZ'", buzzer, .flags = BLIND),
	SWITCH("knob_lock", "'POT'", knob_lock, .value = "knob", .flags = BLIND),
	KEYS("", digitalview_keys),
	REPORT("manufacturer", "07 ff 4d 41 4e 00 1d", NULL, "JHD"),
	REPORT("serial_number", "07 ff 53 4e 42 00 16", NULL, "12345"),
	REPORT("running_hours", "07 ff 45 54 43 00 1d", "set running_hours 0x010203", "66051"),
	REPORT("power_state", "07 ff 44 53 54 01 0d 3f c0", "set power_state standby", "standby"),
	{}
};

static const struct control hm20t07[] = {
	REPORT("product_id", "07 ff 54 59 50 00 fc", NULL, "HM20T07"),
	REPORT("firmware_version", "cb '0'", NULL, "01.23"),
	CHOICE("power_state", "c8", soft_power),
	REPORT("power_state", "c8 '?'", "set power_state standby", "standby"),
	LEVEL("volume", "80 'A'", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	SWITCH("mute", "80 'M'", mute, .value = "audio", .reset = "0"),
	ACTION("auto_setup", "c3"),
	ACTION("auto_calibrate", "c5"),
	LEVEL("black_level", "81", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("contrast", "82 'A'", 0x00, 0xff, .reset = "128"),
	CHOICE("color_temperature", "b3", hm_temperatures, .reset = "8000"),
	LEVEL("red_gain", "b4", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("green_gain", "b5", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("blue_gain", "b6", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("phase", "85", 0x00, 0xff, .reset = "16", .flags = ASSUMED),
	LEVEL("h_position", "86", 0x0000, 0xffff, .reset = "296", .flags = ASSUMED | WIDE),
	LEVEL("v_position", "87", 0x0000, 0xffff, .reset = "35", .flags = ASSUMED | WIDE),
	LEVEL("clock", "8b", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	CHOICE("deinterlace", "ca", deinterlacers, .reset = "motion"),
	REPORT("osd_visible", "bb", "set osd_visible 1", "1"),
	REPORT("signal_input", "07 ff 4d 43 43 01 25 c9 36", NULL, "vga1"),
	REPORT("signal_input", "c9", "set input composite1", "composite1"),
	REPORT("signal_input", "c9", "set input svideo1", "svideo1"),
	REPORT("signal_input", "c9", "set input component1", "component1"),
	REPORT("signal_input", "c9", "set input dvi1", "dvi1"),
	REPORT("signal_input", "c9", "set signal 0", "none"),
	{}
};

static const struct control series1[] = {
	REPORT("product_id", "07 ff 54 59 50 00 fc", NULL, "JH20T03"),
	REPORT("firmware_version", "cb '0'", NULL, "V1.02.03"),
	LEVEL("black_level", "81", 0x00, 0x64, .reset = "50"),
	LEVEL("contrast", "82 'A'", 0x00, 0x64, .reset = "50"),
	LEVEL("saturation", "83", 0x00, 0x64, .reset = "50"),
	LEVEL("hue", "84", 0x00, 0x64, .reset = "50"),
	LEVEL("sharpness", "8a", 0x00, 0x0f, .reset = "7"),
	CHOICE("input", "98", series1_inputs),
	CHOICE("color_temperature", "b3", series1_temperatures, .reset = "8000"),
	LEVEL("red_gain", "b4", 0x00, 0x64, .reset = "50"),
	LEVEL("green_gain", "b5", 0x00, 0x64, .reset = "50"),
	LEVEL("blue_gain", "b6", 0x00, 0x64, .reset = "50"),
	LEVEL("phase", "85", 0x00, 0xff, .flags = ASSUMED),
	LEVEL("h_position", "86", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	LEVEL("v_position", "87", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	LEVEL("clock", "8b", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	CHOICE("wide_mode", "d9", digitalview_wide_modes, .reset = "1280x768"),
	REPORT("signal_width", "b7", NULL, "1280"),
	REPORT("signal_height", "b8", NULL, "1024"),
	REPORT("signal_line_rate_hz", "b9", NULL, "79900"),
	REPORT("signal_frame_rate_millihz", "ba", NULL, "74900"),
	ACTION("auto_setup", "07 ff 4d 43 43 01 25 c3 3c"),
	ACTION("auto_calibrate", "c5"),
	ACTION("factory_reset", "ce"),
	{}
};

/* Makers differ in what an opcode means, so an unknown display gets only these. */
static const struct control unknown_display[] = {
	CHOICE("power_state", "c8", soft_power),
	REPORT("power_state", "c8 '?'", "set power_state standby", "standby"),
	REPORT("firmware_version", "cb '0'", NULL, "01.23"),
	REPORT("product_id", "07 ff 54 59 50 00 fc", NULL, "HM20T07"),
	LEVEL("black_level", "81", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("contrast", "82 'A'", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("red_gain", "b4", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("green_gain", "b5", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("blue_gain", "b6", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	{}
};

#define SCOM(compatible, model, ...) {					\
	compatible, model, "scom", 9600,				\
	{ 255, "'BRT' 00", "'BRT' ff", "'BRT' 00", "'BRT' ff" },	\
	{ __VA_ARGS__, every_display }					\
}

const struct manual manual_hm20t07 = SCOM("hatteland,hm-20t07", "hm-20t07", hm20t07);
const struct manual manual_series1 = SCOM("hatteland,series-1", "series-1", series1);
const struct manual manual_scom_family = SCOM("hatteland,scom", "hm-20t07", unknown_display);
