// SPDX-License-Identifier: GPL-2.0-only
/* Samsung displays. No capture shows the text of 8A, so each product_id is a guess. */
#include "mdc.h"

#define HDMI1	0x21

static const struct word every_input[] = {
	{ "vga1", 0x14 }, { "dvi1", 0x18 }, { "hdmi1", HDMI1 }, { "hdmi2", 0x23 },
	{ "hdmi3", 0x31 }, { "hdmi4", 0x33 }, { "dp1", 0x25 }, { "dp2", 0x26 }, { "dp3", 0x27 },
	{ "composite1", 0x0c }, { "svideo1", 0x04 }, { "component1", 0x08 }, { "bnc", 0x1e },
	{ "hdbaset", 0x55 }, { "tv", 0x30 }, { "dtv", 0x40 }, { "slot", 0x50 },
	{ "player", MDC_PLAYER }, { "mirroring", 0x61 }, { "usb1", 0x62 }, { "launcher", 0x63 },
	{ "browser", 0x65 }, {}
};

static const struct word dm55e_inputs[] = {
	{ "vga1", 0x14 }, { "dvi1", 0x18 }, { "composite1", 0x0c }, { "component1", 0x08 },
	{ "player", MDC_PLAYER }, { "hdmi1", HDMI1 }, { "hdmi2", MDC_HDMI2 }, { "dp1", 0x25 },
	{ "tv", 0x30 }, { "dtv", 0x40 }, {}
};

static const struct word qm55b_inputs[] = {
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x23 }, { "dp1", 0x25 }, { "player", MDC_PLAYER }, {}
};

static const struct word old_temperatures[] = {
	{ "2800", 0xfd }, { "3000", 0xfe }, { "4000", 0xff }, { "5000", 0x00 }, { "6000", 0x01 },
	{ "7000", 0x02 }, { "8000", 0x03 }, { "9000", 0x04 }, { "10000", 0x05 }, { "11000", 0x06 },
	{ "12000", 0x07 }, { "13000", 0x08 }, { "14000", 0x09 }, { "15000", 0x0a }, {}
};

/* From cool2 to warm2 */
static const struct word tones[] = {
	{ "0", 0x00 }, { "1", 0x01 }, { "2", 0x02 }, { "3", 0x03 }, { "4", 0x04 }, { "off", 0x50 },
	{}
};

static const struct word savings[] = {
	{ "off", 0 }, { "low", 1 }, { "medium", 2 }, { "high", 3 }, { "picture-off", 4 }, {}
};

static const struct word keys[] = {
	{ "menu", 0x1a }, { "up", 0x60 }, { "down", 0x61 }, { "left", 0x65 }, { "right", 0x62 },
	{ "enter", 0x68 }, { "exit", 0x2d }, { "return", 0x58 }, { "source", 0x01 }, {}
};

static const struct word remote_locks[] = { { "0", 0x01 }, { "1", 0x00 }, {} };
static const struct word video_mutes[] = { { "0", 0xff }, { "1", 0x00 }, {} };
static const struct word sensors[] = { { "none", 0 }, { "fault", 1 }, { "good", 2 }, {} };
static const struct word fans[] = { { "good", 0 }, { "fault", 1 }, { "none", 2 }, {} };

static const struct word ff_habits[] = {
	{ "ignored", FF_IGNORED }, { "also-zero", FF_ALSO_ZERO }, { "only-zero", FF_ONLY_ZERO },
	{ "any", FF_ANY }, {}
};

static const struct row every_display[] = {
	CHOICE("input", READ_WRITE, every_input, HDMI1),
	PERCENT("backlight", PICTURE, 80),
	PERCENT("black_level", PICTURE, 45),
	PERCENT("contrast", PICTURE, 70),
	PERCENT("sharpness", PICTURE, 55),
	PERCENT("saturation", PICTURE, 50),
	PERCENT("hue", PICTURE, 50),
	NUMBER("color_temperature", READ_WRITE | PICTURE, 28, 160, 100),
	CHOICE("color_tone", READ_WRITE | PICTURE, tones, 0x50),
	PERCENT("volume", 0, 10),
	FLAG("mute"),
	FLAG("picture_mute"),
	FLAG("osd_lock"),
	FLAG("key_lock"),
	FLAG("safety_lock"),
	CHOICE("remote_lock", READ_WRITE, remote_locks, 0x01),
	CHOICE("energy_saving", READ_WRITE, savings, 0),
	CHOICE("key", SET | VOLATILE, keys, 0x1a),
	ACTION("auto_setup", 0),
	ACTION("picture_reset", 0),
	ACTION("factory_reset", 0),
	TEXT("serial_number", "0ABC1DEF234567G"),
	NUMBER("temperature", QUERY, 0, 0xff, 41),
	NUMBER("running_ten_minutes", QUERY, 0, INT32_MAX, 72000),
	NUMBER("hours_bytes", 0, 2, 4, 3),
	QUIRK("lamp_fault", 0),
	QUIRK("overheated", 0),
	HABIT("sensor", sensors, 0),
	HABIT("fan", fans, 2),
	QUIRK("lamp_schedule", 0),
	QUIRK("auto_brightness", 0),
	QUIRK("audio", 1),
	QUIRK("volume_unmutes", 1),
	DURATION("mute_lockout_ms", 0),
	QUIRK("pc_codes", 0),
	NUMBER("player_code", 0, 0x20, 0x60, 0x20),
	QUIRK("false_faults", 0),
	HABIT("id_ff", ff_habits, FF_IGNORED),
	QUIRK("answers_as_ff", 0),
	{}
};

static const struct row dm55e[] = {
	TEXT("product_id", "DM55E"),
	TEXT("firmware_version", "T-GFSLE2AKUC-1037.2"),
	CHOICE("input", READ_WRITE, dm55e_inputs, HDMI1),
	DURATION("mute_lockout_ms", 2000),
	/* The series' manual lists it, but a DM75E does not take it. */
	QUIRK("refuses_hdmi2", 1),
	WITHOUT("color_tone"),
	WITHOUT("serial_number"),
	{}
};

static const struct row qm55b[] = {
	TEXT("product_id", "QM55B-T"),
	TEXT("firmware_version", "S-PTMLWWC-1080.7"),
	CHOICE("input", READ_WRITE, qm55b_inputs, HDMI1),
	NUMBER("player_code", 0, 0x20, 0x60, 0x60),
	{}
};

static const struct row unknown[] = {
	TEXT("product_id", "ZZ99X"),
	TEXT("firmware_version", "S-ZZ99XWWC-1000.0"),
	CHOICE("video_mute", READ_WRITE, video_mutes, 0xff),
	{}
};

static const struct row old[] = {
	TEXT("product_id", "MD40B"),
	TEXT("firmware_version", "T-MD40BWWC-1000.0"),
	CHOICE("color_temperature", READ_WRITE | PICTURE, old_temperatures, 0x05),
	NUMBER("running_ten_minutes", QUERY, 0, 0xffff, 6000),
	NUMBER("hours_bytes", 0, 2, 4, 2),
	HABIT("in_standby", signage_standby, STANDBY_READS),
	QUIRK("false_faults", 1),
	HABIT("id_ff", ff_habits, FF_ALSO_ZERO),
	QUIRK("answers_as_ff", 1),
	{}
};

const struct model mdc_models[] = {
	{ "dm55e", &mdc_protocol, 9600, { dm55e, every_display, signage_rows } },
	{ "qm55b-t", &mdc_protocol, 9600, { qm55b, every_display, signage_rows } },
	{ "mdc-unknown", &mdc_protocol, 9600, { unknown, every_display, signage_rows } },
	{ "mdc-old", &mdc_protocol, 9600, { old, every_display, signage_rows } },
	{}
};
