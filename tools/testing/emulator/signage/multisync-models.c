// SPDX-License-Identifier: GPL-2.0-only
/* NEC's flat panels. Temperatures are in half degrees. */
#include "multisync.h"

#define HDMI1			0x11
#define UP_TO(n, top, init)	NUMBER(n, READ_WRITE, 0, top, init)
#define SENSOR(n, init)		NUMBER(n, QUERY, INT16_MIN, INT16_MAX, init)

static const struct word every_input[] = {
	{ "vga1", 0x01 }, { "dvi1", 0x03 }, { "dvi2", 0x04 }, { "composite1", 0x05 },
	{ "svideo1", 0x07 }, { "component1", 0x0c }, { "slot", 0x0d }, { "dp1", 0x0f },
	{ "dp2", 0x10 }, { "hdmi1", HDMI1 }, { "hdmi2", 0x12 }, { "hdmi3", 0x82 },
	{ "hdmi4", 0x83 }, { "player", 0x87 }, { "module", 0x88 }, { "usbc", 0x89 }, {}
};

static const struct word x841uhd_inputs[] = {
	{ "dvi1", 0x03 }, { "dvi2", 0x04 }, { "slot", 0x0d }, { "dp1", 0x0f }, { "dp2", 0x10 },
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x12 }, { "hdmi3", 0x82 }, { "hdmi4", 0x83 },
	{ "preset1", 0x84 }, { "preset2", 0x85 }, { "preset3", 0x86 }, {}
};

static const struct word me651_inputs[] = {
	{ "dp1", 0x0f }, { "hdmi1", HDMI1 }, { "hdmi2", 0x12 }, { "slot", 0x0d },
	{ "player", 0x87 }, { "module", 0x88 }, {}
};

static const struct word old_inputs[] = {
	{ "vga1", 0x01 }, { "dvi1", 0x03 }, { "composite1", 0x05 }, { "svideo1", 0x07 },
	{ "component1", 0x0c }, { "hdmi1", HDMI1 }, {}
};

static const struct word keys[] = {
	{ "menu", 0x20 }, { "up", 0x15 }, { "down", 0x14 }, { "left", 0x21 }, { "right", 0x22 },
	{ "select", 0x23 }, { "exit", 0x1f }, {}
};

static const struct word on_off[] = { { "0", MULTISYNC_OFF }, { "1", MULTISYNC_ON }, {} };
static const struct word off_on[] = { { "0", 1 }, { "1", 2 }, {} };
static const struct word light_sensing[] = { { "0", 1 }, { "1", 2 }, { "mode2", 3 }, {} };
static const struct word presets[] = { { "native", 0x02 }, { "user", 0x0b }, {} };
static const struct word ports[] = { { "rs-232", 1 }, { "lan", 2 }, {} };
static const struct word targets[] = { { "buttons", 0 }, { "remote", 1 }, { "both", 2 }, {} };

static const struct word hurries[] = {
	{ "answer", HURRIED_ANSWER }, { "delay", HURRIED_DELAY }, { "null", HURRIED_NULL },
	{ "silence", HURRIED_SILENCE }, {}
};

static const struct row every_display[] = {
	UP_TO("backlight", 100, 50),
	UP_TO("black_level", 100, 50),
	UP_TO("contrast", 100, 50),
	UP_TO("saturation", 100, 50),
	UP_TO("hue", 100, 50),
	UP_TO("sharpness", 24, 12),
	UP_TO("red_gain", 255, 255),
	UP_TO("green_gain", 255, 255),
	UP_TO("blue_gain", 255, 255),
	UP_TO("color_temperature", 74, 74),
	CHOICE("color_preset", READ_WRITE, presets, 0x0b),
	UP_TO("volume", 100, 40),
	UP_TO("treble", 12, 6),
	UP_TO("bass", 12, 6),
	UP_TO("balance", 60, 30),
	CHOICE("mute", READ_WRITE, on_off, MULTISYNC_OFF),
	CHOICE("picture_mute", READ_WRITE, on_off, MULTISYNC_OFF),
	CHOICE("input", READ_WRITE, every_input, HDMI1),
	FLAG("osd_lock"),
	CHOICE("remote_lock", READ_WRITE, off_on, 1),
	CHOICE("light_sensor", READ_WRITE, light_sensing, 1),
	CHOICE("presence_sensing", READ_WRITE, off_on, 1),
	FLAG("auto_brightness"),
	CHOICE("answers_to_all", READ_WRITE, on_off, MULTISYNC_OFF),
	CHOICE("control_port", READ_WRITE, ports, 1),
	CHOICE("key", SET | VOLATILE, keys, 0x20),
	ACTION("auto_setup", 0),
	ACTION("factory_reset", 0),
	ACTION("save", 0),
	NUMBER("sensor", READ_WRITE | VOLATILE, 1, 3, 1),
	SENSOR("temperature", 50),
	SENSOR("temperature2", 61),
	SENSOR("temperature3", 72),
	NUMBER("running_half_hours", QUERY, 0, 0xffff, 2469),
	NUMBER("total_half_hours", QUERY, 0, 0xffff, 4000),
	TEXT("serial_number", "12345678AB"),
	TEXT("firmware_version", "R1.000AB"),
	TEXT("errors", ""),
	DURATION("gap_ms", 600),
	HABIT("when_hurried", hurries, HURRIED_ANSWER),
	NUMBER("standby_state", 0, 2, 4, 4),
	NUMBER("group", 0, 0, 10, 0),
	QUIRK("parameter_kind", 0),
	QUIRK("refuses_with_null", 0),
	QUIRK("null_after_start", 0),
	QUIRK("null_is_due", 0),
	QUIRK("answers_input", 1),
	QUIRK("sound_reads_0", 0),
	QUIRK("long_key_reply", 0),
	QUIRK("unsaved", 0),
	{}
};

/* What the manual of neither named model lists. */
static const struct row unlisted[] = {
	WITHOUT("hue"),
	WITHOUT("running_half_hours"),
	WITHOUT("total_half_hours"),
	WITHOUT("key"),
	WITHOUT("auto_setup"),
	{}
};

static const struct row x841uhd[] = {
	TEXT("product_id", "X841UHD"),
	CHOICE("input", READ_WRITE, x841uhd_inputs, HDMI1),
	UP_TO("luminance", 500, 200),
	QUIRK("spectraview", 0),
	QUIRK("has_1106", 1),
	QUIRK("late_inputs_need_1106", 1),
	DURATION("gap_ms", 0),
	WITHOUT("saturation"),
	WITHOUT("osd_lock"),
	{}
};

static const struct row me651[] = {
	TEXT("product_id", "ME651"),
	CHOICE("input", READ_WRITE, me651_inputs, HDMI1),
	UP_TO("sharpness", 10, 5),
	UP_TO("treble", 10, 5),
	UP_TO("bass", 10, 5),
	UP_TO("balance", 50, 25),
	NUMBER("sensor", READ_WRITE | VOLATILE, 1, 2, 1),
	CHOICE("lock_target", READ_WRITE, targets, 0),
	QUIRK("lock_custom", 0),
	TEXT("lock_details", "\x01\x01\x05\x5f\x01"),
	CHOICE("answers_to_all", READ_WRITE, on_off, MULTISYNC_ON),
	QUIRK("null_after_start", 1),
	WITHOUT("temperature3"),
	{}
};

static const struct row unknown[] = {
	TEXT("product_id", "Z999Q"),
	UP_TO("sharpness", 20, 10),
	NUMBER("running_minutes", QUERY, 0, INT32_MAX, 74070),
	QUIRK("has_1106", 1),
	{}
};

static const struct row old[] = {
	TEXT("product_id", "LCD4020"),
	CHOICE("input", READ_WRITE, old_inputs, HDMI1),
	UP_TO("black_level", 127, 64),
	NUMBER("sensor", READ_WRITE | VOLATILE, 1, 2, 1),
	QUIRK("old_hdmi_code", 1),
	QUIRK("sound_reads_0", 1),
	WITHOUT("firmware_version"),
	WITHOUT("light_sensor"),
	WITHOUT("temperature3"),
	{}
};

#define PANEL(name, ...) \
	{ name, &multisync_protocol, 9600, { __VA_ARGS__, every_display, signage_rows } }

const struct model multisync_models[] = {
	PANEL("x841uhd", x841uhd, unlisted),
	PANEL("me651", me651, unlisted),
	PANEL("multisync-unknown", unknown),
	PANEL("multisync-old", old),
	{}
};
