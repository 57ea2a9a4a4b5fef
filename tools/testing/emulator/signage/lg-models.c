// SPDX-License-Identifier: GPL-2.0-only
/* LG signage and TVs. */
#include "lg.h"

#define HDMI1		0x90
#define GAIN(n)		NUMBER(n, READ_WRITE | PICTURE, 0x00, 0xfe, 0xc0)

static const struct word signage_inputs[] = {
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x91 }, { "hdmi3", 0x92 }, { "dp1", 0xc0 }, { "dvi1", 0x80 },
	{ "shared", 0xc2 }, { "slot", 0x98 }, { "hdbaset", 0xc3 }, { "player", 0xe0 },
	{ "player2", 0xe1 }, { "player3", 0xe2 }, { "player4", 0xe3 }, {}
};

static const struct word tv_inputs[] = {
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x91 }, { "hdmi3", 0x92 }, { "hdmi4", 0x93 },
	{ "vga1", 0x60 }, { "composite1", 0x20 }, { "composite2", 0x21 }, { "component1", 0x40 },
	{ "component2", 0x41 }, { "tv", 0x00 }, { "tv2", 0x01 }, { "tv3", 0x10 }, { "tv4", 0x11 },
	{}
};

static const struct word uh5f_inputs[] = {
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x91 }, { "hdmi3", 0x92 }, { "dp1", 0xc0 }, {}
};

static const struct word ul3e_inputs[] = {
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x91 }, { "hdmi3", 0x92 }, {}
};

static const struct word savings[] = {
	{ "off", 0 }, { "low", 1 }, { "medium", 2 }, { "high", 3 }, { "auto", 4 },
	{ "screen-off", 5 }, {}
};

static const struct word keys[] = {
	{ "menu", 0x43 }, { "up", 0x40 }, { "down", 0x41 }, { "left", 0x07 }, { "right", 0x06 },
	{ "enter", 0x44 }, { "back", 0x28 }, { "exit", 0x5b }, { "source", 0x0b }, {}
};

static const struct word inverted[] = { { "0", 0x01 }, { "1", 0x00 }, {} };
static const struct word tv_blanks[] = { { "0", 0x00 }, { "1", 0x01 }, { "video", 0x10 }, {} };
static const struct word presets[] = { { "medium", 0 }, { "cool", 1 }, { "warm", 2 }, {} };
static const struct word modes[] = { { "vivid", 0 }, { "standard", 1 }, { "cinema", 2 }, {} };
static const struct word fans[] = { { "fault", 0 }, { "good", 1 }, { "none", 2 }, {} };
static const struct word refusals[] = {
	{ "00", NG_00 }, { "ff", NG_FF }, { "reason", NG_REASON }, {}
};

static const struct word zero_habits[] = {
	{ "silence", ZERO_SILENCE }, { "as-itself", ZERO_AS_ITSELF }, { "as-zero", ZERO_AS_ZERO },
	{}
};

static const struct row every_display[] = {
	CHOICE("picture_mode", 0, modes, 1),
	PERCENT("backlight", PICTURE | PER_MODE, 75),
	PERCENT("black_level", PICTURE, 50),
	PERCENT("contrast", PICTURE, 85),
	PERCENT("saturation", PICTURE, 60),
	PERCENT("hue", PICTURE, 50),
	NUMBER("sharpness", READ_WRITE | PICTURE, 0, 50, 25),
	PERCENT("color_temperature", PICTURE, 50),
	PERCENT("volume", 0, 10),
	PERCENT("balance", 0, 50),
	CHOICE("mute", READ_WRITE, inverted, 0x01),
	CHOICE("picture_mute", READ_WRITE, tv_blanks, 0x00),
	NUMBER("osd_lock", READ_WRITE | VOLATILE, 0, 1, 0),
	NUMBER("menus", READ_WRITE, 0, 1, 1),
	CHOICE("energy_saving", READ_WRITE, savings, 0),
	CHOICE("key", SET | VOLATILE, keys, 0x43),
	QUIRK("media_playing", 0),
	QUIRK("external_speaker", 0),
	QUIRK("schedule", 0),
	QUIRK("dark_blocks", 0),
	QUIRK("off_darkens", 0),
	QUIRK("darkened", 0),
	QUIRK("answers_once_started", 0),
	QUIRK("lacks_silently", 0),
	QUIRK("echoes", 0),
	QUIRK("upper_case", 0),
	NUMBER("id_digits", 0, 0, 3, 0),
	HABIT("id_zero", zero_habits, ZERO_SILENCE),
	HABIT("ng_data", refusals, NG_00),
	{}
};

static const struct row signage[] = {
	TEXT("product_id", "99ZZ9Z-B"),
	TEXT("serial_number", "912KCXY4A567"),
	TEXT("firmware_version", "041350"),
	CHOICE("input", READ_WRITE, signage_inputs, HDMI1),
	CHOICE("picture_mode", READ_WRITE, modes, 1),
	FLAG("picture_mute"),
	FLAG("osd_lock"),
	GAIN("red_gain"),
	GAIN("green_gain"),
	GAIN("blue_gain"),
	ACTION("picture_reset", 0),
	ACTION("factory_reset", 0),
	NUMBER("temperature", QUERY, 0, 0xff, 32),
	NUMBER("running_hours", QUERY, 0, INT32_MAX, 7210),
	NUMBER("screen_saving", QUERY, 0, 0xff, 0),
	CHOICE("fan", QUERY, fans, 1),
	CHOICE("lamp_fault", QUERY, inverted, 0x01),
	QUIRK("pc_codes", 0),
	{}
};

static const struct row uh5f[] = {
	TEXT("product_id", "75UH5F-HJ"),
	CHOICE("input", READ_WRITE, uh5f_inputs, HDMI1),
	NUMBER("color_temperature", READ_WRITE | PICTURE, 0x70, 0xd2, 0xaa),
	WITHOUT("fan"),
	WITHOUT("balance"),
	{}
};

static const struct row ul3e[] = {
	CHOICE("input", READ_WRITE, ul3e_inputs, HDMI1),
	WITHOUT("signal"),
	{}
};

static const struct row old_tv[] = {
	CHOICE("input", READ_WRITE, tv_inputs, HDMI1),
	PERCENT("sharpness", PICTURE, 50),
	PERCENT("treble", 0, 50),
	PERCENT("bass", 0, 50),
	CHOICE("color_preset", READ_WRITE | PICTURE, presets, 0),
	QUIRK("echoes", 1),
	HABIT("id_zero", zero_habits, ZERO_AS_ZERO),
	HABIT("ng_data", refusals, NG_FF),
	WITHOUT("color_temperature"),
	WITHOUT("signal"),
	{}
};

const struct model lg_models[] = {
	{ "75uh5f-h", &lg_protocol, 9600, { uh5f, signage, every_display, signage_rows } },
	{ "70ul3e", &lg_protocol, 9600, { ul3e, every_display, signage_rows } },
	{ "lg-unknown", &lg_protocol, 9600, { signage, every_display, signage_rows } },
	{ "lg-old-tv", &lg_protocol, 9600, { old_tv, every_display, signage_rows } },
	{}
};
