// SPDX-License-Identifier: GPL-2.0-only
/* Digital View and Chassis Plans. Where a manual gives no default, it is the emulator's. */
#include "manual.h"

#define VGA1		{ "vga1", "'A1'" }
#define DVI1		{ "dvi1", "'F1'" }
#define HDMI1		{ "hdmi1", "'H1'" }
#define HDMI2		{ "hdmi2", "'H2'" }
#define HDMI3		{ "hdmi3", "'H3'" }
#define DP1		{ "dp1", "'P1'" }
#define SDI1		{ "sdi1", "'E1'" }
#define SDI2		{ "sdi2", "'E2'" }
#define COMPOSITE1	{ "composite1", "'B1'" }
#define SVIDEO1		{ "svideo1", "'C1'" }
#define COMPONENT1	{ "component1", "'D1'" }

#define INPUTS(...) \
	CHOICE("input", "98", ((const struct choice[]){ __VA_ARGS__, {} }), .flags = ASSUMED)
#define BACKLIGHT(max, ...) \
	LEVEL("backlight_level", "e0", 0, max, .value = "backlight", __VA_ARGS__)
#define PCBA(number)		REPORT("product_id", "cb '1'", NULL, number)
#define NEWER_FIRMWARE		REPORT("firmware_version", "cb '0'", NULL, "V1.02.03")
#define MUTE			SWITCH("mute", "80 'M'", mute, .value = "audio", .reset = "0")

const struct choice digitalview_keys[] = {
	{ "menu", "f7" }, { "down", "fa" }, { "up", "fb" }, { "right", "fc" }, { "left", "fd" }, {}
};

const struct choice digitalview_flag[] = { { "0", "'0'" }, { "1", "'1'" }, {} };

static const struct choice mute[] = { { "0", "'1'", "1" }, { "1", "'0'", "0" }, {} };
static const struct choice power[] = { { "standby", "'0'" }, { "on", "'1'" }, {} };

static const struct choice temperatures[] = {
	{ "user", "'0'" }, { "4200", "'1'" }, { "5000", "'2'" }, { "6500", "'3'" },
	{ "7500", "'4'" }, { "9300", "'5'" }, {}
};

const struct choice digitalview_wide_modes[] = {
	{ "1280x768", "'0'" }, { "1360x768", "'1'" }, { "1366x768", "'2'" }, { "1368x768", "'3'" },
	{}
};

static const struct choice pn41780_inputs[] = { VGA1, HDMI1, HDMI2, DP1, SDI1, {} };

static const struct control every_board[] = {
	BACKLIGHT(0xff, .reset = "255", .flags = ASSUMED),
	SWITCH("backlight_enable", "e1", digitalview_flag, .reset = "1"),
	LEVEL("phase", "85", 0x00, 0xff, .flags = ASSUMED),
	LEVEL("h_position", "86", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	LEVEL("v_position", "87", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	KEYS("", digitalview_keys),
	ACTION("auto_setup", "c3"),
	ACTION("factory_reset", "ce"),
	REPORT("firmware_version", "cb '0'", NULL, "01.23"),
	REPORT("signal_width", "b7", "set signal_width 0x780", "1920"),
	REPORT("signal_height", "b8", "set signal_height 0x438", "1080"),
	REPORT("signal_line_rate_hz", "b9", "set line_rate 0x2a3", "67500"),
	REPORT("signal_frame_rate_millihz", "ba", "set frame_rate 0x258", "60000"),
	REPORT("signal_input", "c9", "set signal 0", "none"),
	REPORT("signal_input", "c9", "set signal 1", "vga1"),
	{}
};

static const struct control dvs1600[] = {
	PCBA("41714"),
	INPUTS(VGA1, DVI1, COMPOSITE1, SVIDEO1, COMPONENT1),
	BACKLIGHT(0xff, .reset = "255"),
	LEVEL("black_level", "81", 0x00, 0xff, .reset = "128"),
	LEVEL("contrast", "82 'A'", 0x40, 0xff, .reset = "128"),
	LEVEL("saturation", "83", 0x00, 0x7f, .reset = "64"),
	LEVEL("hue", "84", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("sharpness", "8a", 0x00, 0xff, .reset = "128", .flags = ASSUMED),
	LEVEL("clock", "8b", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	LEVEL("red_gain", "b4", 0x80, 0xff, .reset = "255"),
	LEVEL("green_gain", "b5", 0x80, 0xff, .reset = "255"),
	LEVEL("blue_gain", "b6", 0x80, 0xff, .reset = "255"),
	CHOICE("color_temperature", "b3", temperatures, .reset = "7500", .flags = ASSUMED),
	CHOICE("wide_mode", "d9", digitalview_wide_modes, .reset = "1280x768"),
	SWITCH("osd_lock", "f6", digitalview_flag, .reset = "0"),
	ACTION("auto_calibrate", "c5"),
	REPORT("backlight_status", "e1 'S'", "set backlight_status 0", "0"),
	REPORT("osd_visible", "bb", "set osd_visible 1", "1"),
	{}
};

static const struct control pn41780[] = {
	PCBA("41780"),
	NEWER_FIRMWARE,
	CHOICE("input", "98", pn41780_inputs),
	BACKLIGHT(0x64, .reset = "100", .flags = ASSUMED),
	LEVEL("volume", "80 'A'", 0x00, 0x64, .reset = "50"),
	MUTE,
	LEVEL("black_level", "81", 0x00, 0x64, .reset = "50"),
	LEVEL("contrast", "82 'A'", 0x00, 0x64, .reset = "50"),
	LEVEL("saturation", "83", 0x00, 0x64, .reset = "50"),
	LEVEL("hue", "84", 0x00, 0x64, .reset = "50"),
	LEVEL("sharpness", "8a", 0x00, 0x64, .reset = "50"),
	LEVEL("clock", "8b", 0x0000, 0xffff, .flags = ASSUMED | WIDE),
	LEVEL("red_gain", "b4", 0x00, 0x64, .reset = "100", .flags = ASSUMED),
	LEVEL("green_gain", "b5", 0x00, 0x64, .reset = "100", .flags = ASSUMED),
	LEVEL("blue_gain", "b6", 0x00, 0x64, .reset = "100", .flags = ASSUMED),
	CHOICE("color_temperature", "b3", temperatures, .reset = "7500", .flags = ASSUMED),
	CHOICE("power_state", "c8", power),
	SWITCH("osd_lock", "f6", digitalview_flag, .reset = "0"),
	ACTION("auto_calibrate", "c5"),
	REPORT("osd_visible", "bb", "set osd_visible 1", "1"),
	{}
};

static const struct control alr1400[] = {
	PCBA("41710"),
	INPUTS(VGA1, DVI1),
	LEVEL("black_level", "81", 0x00, 0xff, .reset = "128"),
	LEVEL("contrast", "82 'A'", 0x00, 0xff, .reset = "128"),
	{}
};

static const struct control percent_board[] = {
	BACKLIGHT(0x64, .reset = "100"),
	LEVEL("volume", "80 'A'", 0x00, 0x64, .reset = "50", .flags = ASSUMED),
	MUTE,
	LEVEL("black_level", "81", 0x00, 0x64, .reset = "50"),
	LEVEL("contrast", "82 'A'", 0x00, 0x64, .reset = "50", .flags = ASSUMED),
	{}
};

static const struct control alr1920[] = {
	PCBA("41727"),
	INPUTS(VGA1, DVI1, HDMI1, DP1),
	BACKLIGHT(0x64, .reset = "100", .flags = ASSUMED),
	CHOICE("power_state", "c8", power),
	{}
};

static const struct control svx4096[] = {
	PCBA("41759"),
	NEWER_FIRMWARE,
	INPUTS(VGA1, DVI1, HDMI1, HDMI2, HDMI3, DP1),
	LEVEL("volume", "80 'A'", 0x00, 0x64, .reset = "50"),
	{}
};

static const struct control sp1920[] = {
	PCBA("41776"),
	NEWER_FIRMWARE,
	INPUTS(VGA1, HDMI1, HDMI2, DP1),
	LEVEL("black_level", "81", 0x00, 0x64, .reset = "50", .flags = ASSUMED),
	LEVEL("red_gain", "b4", 0x00, 0xff, .reset = "128"),
	LEVEL("green_gain", "b5", 0x00, 0xff, .reset = "128"),
	LEVEL("blue_gain", "b6", 0x00, 0xff, .reset = "128"),
	{}
};

#define SOURCE(input, code, name, command, min, max) \
	LEVEL("inputs/" input "/" name, command, min, max, .value = name "/" input, .source = code)
#define PC_LEVELS(input, code) \
	SOURCE(input, code, "black_level", "81", 0x4e, 0xb2), \
	SOURCE(input, code, "contrast", "82 'A'", 0x1c, 0xe4)
#define VIDEO_LEVELS(input, code) \
	SOURCE(input, code, "saturation", "83", 0x01, 0xff), \
	SOURCE(input, code, "hue", "84", 0x53, 0x9f)

static const struct control cpx2_both[] = {
	REPORT("product_id", "cb '1'", NULL, "<ENODATA>"),
	LEVEL("volume", "80 'A'", 0x00, 0x1e, .reset = "15"),
	MUTE,
	LEVEL("black_level", "81", 0x4e, 0xb2, .reset = "128"),
	LEVEL("contrast", "82 'A'", 0x1c, 0xe4, .reset = "128"),
	PC_LEVELS("vga1", "A1"),
	PC_LEVELS("dvi1", "F1"),
	PC_LEVELS("composite1", "B1"),
	PC_LEVELS("svideo1", "C1"),
	PC_LEVELS("component1", "D1"),
	{}
};

static const struct control cpx2[] = {
	INPUTS(VGA1, DVI1, COMPOSITE1, SVIDEO1, COMPONENT1),
	LEVEL("saturation", "83", 0x01, 0xff, .reset = "128"),
	LEVEL("hue", "84", 0x53, 0x9f, .reset = "121"),
	VIDEO_LEVELS("vga1", "A1"),
	VIDEO_LEVELS("dvi1", "F1"),
	VIDEO_LEVELS("composite1", "B1"),
	VIDEO_LEVELS("svideo1", "C1"),
	VIDEO_LEVELS("component1", "D1"),
	{}
};

static const struct control cpx2_sdi[] = {
	INPUTS(VGA1, DVI1, COMPOSITE1, SVIDEO1, COMPONENT1, SDI1, SDI2),
	PC_LEVELS("sdi1", "E1"),
	PC_LEVELS("sdi2", "E2"),
	{}
};

/*
 * A board with no manual. Only black level and contrast have documented range
 * queries, and no query lists the inputs.
 */
#define UNKNOWN_RANGES	"range backlight 0 255; range volume 0 100; range sharpness 0 255"

static const struct control unknown_board[] = {
	PCBA("41999"),
	INPUTS(VGA1, { "vga2", "'A2'" }, COMPOSITE1, { "composite2", "'B2'" },
	       { "composite3", "'B3'" }, SVIDEO1, { "svideo2", "'C2'" }, { "svideo3", "'C3'" },
	       COMPONENT1, { "component2", "'D2'" }, SDI1, SDI2, DVI1, { "hdcomponent1", "'G1'" },
	       HDMI1, HDMI2, HDMI3, DP1),
	BACKLIGHT(0xff, .reset = "191", .flags = ASSUMED),
	LEVEL("volume", "80 'A'", 0x00, 0x64, .reset = "20", .flags = ASSUMED),
	MUTE,
	LEVEL("black_level", "81", 0x10, 0xd0, .reset = "112"),
	LEVEL("contrast", "82 'A'", 0x20, 0xc0, .reset = "96"),
	LEVEL("sharpness", "8a", 0x00, 0xff, .reset = "12", .flags = ASSUMED),
	{}
};

#define BOARD(compatible, model, baud, max_brightness, top, ...) {		\
	compatible, model, "digitalview", baud,					\
	{ max_brightness, "e0 '00'", "e0 '" top "'", "e1 '0'", "e1 '1'" },	\
	{ __VA_ARGS__, every_board }						\
}

const struct manual manual_dvs1600 =
	BOARD("digitalview,dvs-1600", "dvs-1600", 2400, 255, "FF", dvs1600);
const struct manual manual_41780 =
	BOARD("digitalview,41780", "41780", 9600, 100, "64", pn41780);
const struct manual manual_alr1400 =
	BOARD("digitalview,alr-1400", "alr-1400", 2400, 255, "FF", alr1400);
const struct manual manual_alr1920 =
	BOARD("digitalview,alr-1920", "alr-1920", 2400, 100, "64", alr1920, percent_board);
const struct manual manual_svx4096 =
	BOARD("digitalview,svx-4096", "svx-4096", 9600, 100, "64", svx4096, percent_board);
const struct manual manual_sp1920 =
	BOARD("digitalview,sp-1920", "sp-1920", 9600, 100, "64", sp1920, percent_board);
const struct manual manual_cpx2 =
	BOARD("chassis-plans,cpx2-173", "cpx2-173", 2400, 255, "FF", cpx2, cpx2_both);
const struct manual manual_cpx2_sdi =
	BOARD("chassis-plans,cpx2-173-sdi", "cpx2-173-sdi", 2400, 255, "FF", cpx2_sdi, cpx2_both);

const struct manual manual_digitalview_family = {
	"digitalview,controller", "dv-unknown", "digitalview", 2400,
	{ 255, "e0 '00'", "e0 'FF'", "e1 '0'", "e1 '1'" },
	{ unknown_board, every_board }, UNKNOWN_RANGES
};
