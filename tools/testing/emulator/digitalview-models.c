// SPDX-License-Identifier: GPL-2.0-only
/*
 * Digital View and Chassis Plans boards. A row marked "guess" has a range or a
 * list that no manual at hand gives; the "range" command changes it.
 */
#include "digitalview.h"

#define VGA		{ "vga1", INPUT('A', '1') }
#define DVI		{ "dvi1", INPUT('F', '1') }
#define COMPOSITE	{ "composite1", INPUT('B', '1') }
#define SVIDEO		{ "svideo1", INPUT('C', '1') }
#define COMPONENT	{ "component1", INPUT('D', '1') }
#define SDI(n)		{ "sdi" #n, INPUT('E', '0' + (n)) }
#define HDMI(n)		{ "hdmi" #n, INPUT('H', '0' + (n)) }
#define DISPLAYPORT	{ "dp1", INPUT('P', '1') }

#define INPUTS(list)	CHOICE("input", SET | QUERY, list, INPUT('A', '1'))

const struct word digitalview_keys[] = {
	{ "menu", 0xf7 }, { "down", 0xfa }, { "up", 0xfb }, { "right", 0xfc }, { "left", 0xfd }, {}
};

const struct word digitalview_power[] = { { "standby", POWER_STANDBY }, { "on", POWER_ON }, {} };
const struct word digitalview_scans[] = { { "p", 'p' }, { "i", 'i' }, { "none", 0 }, {} };

static const struct word temperatures[] = {
	{ "user", 0 }, { "4200", 1 }, { "5000", 2 }, { "6500", 3 }, { "7500", 4 }, { "9300", 5 }, {}
};

const struct word digitalview_wide_modes[] = {
	{ "1280x768", 0 }, { "1360x768", 1 }, { "1366x768", 2 }, { "1368x768", 3 }, {}
};

static const struct word video_inputs[] = { VGA, DVI, COMPOSITE, SVIDEO, COMPONENT, {} };
static const struct word sdi_inputs[] = {
	VGA, DVI, COMPOSITE, SVIDEO, COMPONENT, SDI(1), SDI(2), {}
};

static const struct word pn41780_inputs[] = { VGA, HDMI(1), HDMI(2), DISPLAYPORT, SDI(1), {} };
static const struct word alr1400_inputs[] = { VGA, DVI, {} };
static const struct word alr1920_inputs[] = { VGA, DVI, HDMI(1), DISPLAYPORT, {} };
static const struct word sp1920_inputs[] = { VGA, HDMI(1), HDMI(2), DISPLAYPORT, {} };
static const struct word svx4096_inputs[] = {
	VGA, DVI, HDMI(1), HDMI(2), HDMI(3), DISPLAYPORT, {}
};

static const struct word every_input[] = {
	VGA, { "vga2", INPUT('A', '2') }, COMPOSITE, { "composite2", INPUT('B', '2') },
	{ "composite3", INPUT('B', '3') }, SVIDEO, { "svideo2", INPUT('C', '2') },
	{ "svideo3", INPUT('C', '3') }, COMPONENT, { "component2", INPUT('D', '2') },
	SDI(1), SDI(2), DVI, { "hdcomponent1", INPUT('G', '1') }, HDMI(1), HDMI(2), HDMI(3),
	DISPLAYPORT, {}
};

static const struct row every_board[] = {
	NUMBER("backlight", LEVEL, 0x00, 0xff, 0xff),
	NUMBER("backlight_enable", SWITCH, 0, 1, 1),
	NUMBER("black_level", LEVEL, 0x00, 0xff, 0x80),
	NUMBER("contrast", LEVEL, 0x00, 0xff, 0x80),
	NUMBER("phase", TUNING | PC_ONLY, 0x00, 0xff, 0x10),			/* guess */
	NUMBER("h_position", TUNING | PC_ONLY, 0x0000, 0xffff, 0x0128),		/* guess */
	NUMBER("v_position", TUNING | PC_ONLY, 0x0000, 0xffff, 0x0023),		/* guess */
	CHOICE("key", SET | VOLATILE, digitalview_keys, 0xf7),
	NUMBER("acknowledge", SET, 0, 1, 1),
	NUMBER("command_check", QUERY, 1, 1, 1),
	ACTION("auto_setup", PC_ONLY),
	ACTION("factory_reset", 0),
	TEXT("firmware_version", "0123"),
	NUMBER("signal", 0, 0, 1, 1),
	NUMBER("windows", QUERY, 1, 4, 2),
	NUMBER("signal_width", QUERY, 0, 0xfff, 1280),
	NUMBER("signal_height", QUERY, 0, 0xfff, 1024),
	NUMBER("line_rate", QUERY, 0, 0xfff, 799),
	NUMBER("frame_rate", QUERY, 0, 0xfff, 749),
	CHOICE("scan", 0, digitalview_scans, 'p'),
	{}
};

/* What the boards of the HDMI era have in common. */
static const struct row percent_board[] = {
	NUMBER("backlight", LEVEL, 0x00, 0x64, 0x64),
	NUMBER("volume", LEVEL, 0x00, 0x64, 0x32),
	NUMBER("audio", SWITCH, 0, 1, 1),
	NUMBER("black_level", LEVEL, 0x00, 0x64, 0x32),
	NUMBER("contrast", LEVEL, 0x00, 0x64, 0x32),
	{}
};

static const struct row dvs1600[] = {
	TEXT("product_id", "41714"),
	INPUTS(video_inputs),							/* guess */
	NUMBER("contrast", LEVEL, 0x40, 0xff, 0x80),
	NUMBER("saturation", LEVEL | VIDEO_ONLY, 0x00, 0x7f, 0x40),
	NUMBER("hue", LEVEL | VIDEO_ONLY, 0x00, 0xff, 0x80),			/* guess */
	NUMBER("sharpness", LEVEL, 0x00, 0xff, 0x80),				/* guess */
	NUMBER("clock", TUNING | PC_ONLY, 0x0000, 0xffff, 0x0698),		/* guess */
	CHOICE("color_temperature", SWITCH, temperatures, 4),			/* guess */
	NUMBER("red_gain", LEVEL | PER_COLOR, 0x80, 0xff, 0xff),
	NUMBER("green_gain", LEVEL | PER_COLOR, 0x80, 0xff, 0xff),
	NUMBER("blue_gain", LEVEL | PER_COLOR, 0x80, 0xff, 0xff),
	NUMBER("backlight_status", QUERY, 0, 1, 1),
	NUMBER("osd_lock", SWITCH, 0, 1, 0),
	NUMBER("osd_visible", QUERY, 0, 1, 0),
	ACTION("auto_calibrate", PC_ONLY),
	CHOICE("wide_mode", SWITCH | PC_ONLY, digitalview_wide_modes, 0),
	{}
};

static const struct row pn41780[] = {
	TEXT("product_id", "41780"),
	TEXT("firmware_version", "V1.02.03"),
	TEXT("revision", "00"),
	INPUTS(pn41780_inputs),
	NUMBER("audio", SWITCH | VOLATILE, 0, 1, 1),
	NUMBER("black_level", LEVEL | LIMITS, 0x00, 0x64, 0x32),
	NUMBER("contrast", LEVEL | LIMITS, 0x00, 0x64, 0x32),
	NUMBER("saturation", LEVEL | LIMITS, 0x00, 0x64, 0x32),
	NUMBER("hue", LEVEL | LIMITS | VIDEO_ONLY, 0x00, 0x64, 0x32),
	NUMBER("sharpness", LEVEL | VIDEO_ONLY, 0x00, 0x64, 0x32),
	NUMBER("clock", TUNING | PC_ONLY, 0x0000, 0xffff, 0x0698),		/* guess */
	CHOICE("color_temperature", SWITCH, temperatures, 4),			/* guess */
	NUMBER("red_gain", LEVEL | PER_COLOR, 0x00, 0x64, 0x64),		/* guess */
	NUMBER("green_gain", LEVEL | PER_COLOR, 0x00, 0x64, 0x64),		/* guess */
	NUMBER("blue_gain", LEVEL | PER_COLOR, 0x00, 0x64, 0x64),		/* guess */
	CHOICE("power_state", SET | QUERY, digitalview_power, POWER_ON),
	NUMBER("backlight_minimum", LEVEL, 0x00, 0x32, 0x19),
	NUMBER("osd_lock", SWITCH, 0, 1, 0),
	NUMBER("osd_visible", QUERY, 0, 1, 0),
	ACTION("auto_calibrate", PC_ONLY),
	{}
};

static const struct row cpx2_sdi[] = {
	INPUTS(sdi_inputs),							/* guess */
	WITHOUT("saturation"),
	WITHOUT("hue"),
	{}
};

static const struct row cpx2[] = {
	TEXT("product_id", ""),		/* not known: unanswered until it is set */
	INPUTS(video_inputs),							/* guess */
	NUMBER("volume", LEVEL, 0x00, 0x1e, 0x0f),
	NUMBER("audio", SWITCH, 0, 1, 1),
	NUMBER("black_level", LEVEL | LIMITS | PER_INPUT, 0x4e, 0xb2, 0x80),
	NUMBER("contrast", LEVEL | LIMITS | PER_INPUT, 0x1c, 0xe4, 0x80),
	NUMBER("saturation", LEVEL | LIMITS | PER_INPUT | VIDEO_ONLY, 0x01, 0xff, 0x80),
	NUMBER("hue", LEVEL | LIMITS | PER_INPUT | VIDEO_ONLY, 0x53, 0x9f, 0x79),
	{}
};

static const struct row alr1400[] = {
	TEXT("product_id", "41710"),
	INPUTS(alr1400_inputs),							/* guess */
	{}
};

static const struct row alr1920[] = {
	TEXT("product_id", "41727"),
	INPUTS(alr1920_inputs),							/* guess */
	CHOICE("power_state", SET | QUERY, digitalview_power, POWER_ON),
	{}
};

static const struct row svx4096[] = {
	TEXT("product_id", "41759"),
	TEXT("firmware_version", "V1.02.03"),
	TEXT("revision", "00"),
	INPUTS(svx4096_inputs),							/* guess */
	NUMBER("windows", QUERY, 1, 4, 4),
	NUMBER("backlight_minimum", LEVEL, 0x00, 0x32, 0x19),
	{}
};

static const struct row sp1920[] = {
	TEXT("product_id", "41776"),
	TEXT("firmware_version", "V1.02.03"),
	INPUTS(sp1920_inputs),							/* guess */
	NUMBER("red_gain", LEVEL, 0x00, 0xff, 0x80),
	NUMBER("green_gain", LEVEL, 0x00, 0xff, 0x80),
	NUMBER("blue_gain", LEVEL, 0x00, 0xff, 0x80),
	{}
};

/*
 * No real board: its number and ranges match none of the others. It borrows the
 * SGX-1920's overlay commands, to have some that a driver is unlikely to know.
 */
static const struct row unknown_board[] = {
	TEXT("product_id", "41999"),
	INPUTS(every_input),
	NUMBER("backlight", LEVEL | LIMITS, 0x00, 0xbf, 0xbf),
	NUMBER("volume", LEVEL | LIMITS, 0x00, 0x28, 0x14),
	NUMBER("audio", SWITCH, 0, 1, 1),
	NUMBER("black_level", LEVEL | LIMITS, 0x10, 0xd0, 0x70),
	NUMBER("contrast", LEVEL | LIMITS, 0x20, 0xc0, 0x60),
	NUMBER("sharpness", LEVEL | LIMITS, 0x00, 0x18, 0x0c),
	NUMBER("text_clear", SET | VOLATILE, 0x00, 0xff, 0),
	NUMBER("text_offset", SET, 0x000, 0xfff, 0),
	NUMBER("text_width", SET, 0x000, 0xfff, 0),
	NUMBER("marker_transparency", SET, 0x0, 0xf, 0),
	NUMBER("marker_h_position", SET, 0x00, 0xff, 0),
	ACTION("marker_clear", 0),
	{}
};

const struct model digitalview_models[] = {
	{ "dvs-1600", &digitalview_protocol, 2400, { dvs1600, every_board } },
	{ "41780", &digitalview_protocol, 9600, { pn41780, percent_board, every_board } },
	{ "alr-1400", &digitalview_protocol, 2400, { alr1400, every_board } },
	{ "alr-1920", &digitalview_protocol, 2400, { alr1920, percent_board, every_board } },
	{ "svx-4096", &digitalview_protocol, 9600, { svx4096, percent_board, every_board } },
	{ "sp-1920", &digitalview_protocol, 9600, { sp1920, percent_board, every_board } },
	{ "cpx2-173", &digitalview_protocol, 2400, { cpx2, every_board } },
	{ "cpx2-173-sdi", &digitalview_protocol, 2400, { cpx2_sdi, cpx2, every_board } },
	{ "dv-unknown", &digitalview_protocol, 2400, { unknown_board, every_board } },
	{}
};
