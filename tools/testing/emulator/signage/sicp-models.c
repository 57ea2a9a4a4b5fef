// SPDX-License-Identifier: GPL-2.0-only
/* Philips displays. A selector comes before the rows that it selects among. */
#include "sicp.h"

#define HDMI1			0x0d
#define OLD_HDMI1		SICP_OLD_INPUT(0x09, 0x00, 0x0a)
#define VIDEO(n, lo, hi, init)	NUMBER(n, READ_WRITE | PICTURE | PER_INPUT, lo, hi, init)
#define COLOR(n, init)		NUMBER(n, READ_WRITE | PICTURE, 0, 255, init)

static const struct word every_input[] = {
	{ "composite1", 0x01 }, { "svideo1", 0x02 }, { "component1", 0x03 }, { "vga1", 0x05 },
	{ "dvi1", 0x0e }, { "dp1", 0x0a }, { "dp2", 0x07 }, { "hdmi1", HDMI1 }, { "hdmi2", 0x06 },
	{ "hdmi3", 0x0f }, { "hdmi4", 0x19 }, { "slot", 0x0b }, { "usb1", 0x0c }, { "usb2", 0x08 },
	{ "browser", 0x10 }, { "cms", 0x11 }, { "player", 0x16 }, { "pdf", 0x17 }, { "app", 0x18 },
	{}
};

static const struct word bdl3550q_inputs[] = {
	{ "hdmi1", HDMI1 }, { "hdmi2", 0x06 }, { "hdmi3", 0x0f }, { "dvi1", 0x0e },
	{ "vga1", 0x05 }, { "usb1", 0x0c }, { "usb2", 0x08 }, { "slot", 0x0b }, { "browser", 0x10 },
	{ "cms", 0x11 }, { "player", 0x16 }, { "pdf", 0x17 }, { "app", 0x18 }, {}
};

static const struct word old_inputs[] = {
	{ "composite1", SICP_OLD_INPUT(0x01, 0x00, 0x01) },
	{ "component1", SICP_OLD_INPUT(0x03, 0x00, 0x06) },
	{ "vga1", SICP_OLD_INPUT(0x05, 0x00, 0x08) },
	{ "hdmi2", SICP_OLD_INPUT(0x05, 0x01, 0x09) },
	{ "dp1", SICP_OLD_INPUT(0x07, 0x01, 0x0d) },
	{ "hdmi1", OLD_HDMI1 },
	{ "dvi1", SICP_OLD_INPUT(0x09, 0x01, 0x0b) },
	{}
};

static const struct word temperatures[] = {
	{ "user", 0x00 }, { "native", 0x01 }, { "10000", 0x03 }, { "9300", 0x04 }, { "7500", 0x05 },
	{ "6500", 0x06 }, { "5000", 0x09 }, { "4000", 0x0a }, { "3000", 0x0d }, { "user2", 0x12 },
	{}
};

static const struct word button_locks[] = {
	{ "0", 0x01 }, { "1", 0x02 }, { "but-power", 0x03 }, { "but-volume", 0x04 },
	{ "but-both", 0x07 }, {}
};

static const struct word remote_locks[] = {
	{ "0", 0x01 }, { "1", 0x02 }, { "but-power", 0x03 }, { "but-volume", 0x04 },
	{ "primary", 0x05 }, { "secondary", 0x06 }, { "but-both", 0x07 }, {}
};

static const struct word keys[] = {
	{ "home", 0x54 }, { "up", 0x58 }, { "down", 0x59 }, { "left", 0x5a }, { "right", 0x5b },
	{ "ok", 0x5c }, { "back", 0x0a }, {}
};

static const struct word light_sensing[] = { { "0", 0x00 }, { "1", 0x01 }, { "none", 0xff }, {} };

static const struct word savings[] = {
	{ "off", 0 }, { "low", 1 }, { "medium", 2 }, { "high", 3 }, {}
};

static const struct word statuses[] = {
	{ "nack", SICP_NACK }, { "nav", SICP_NAV }, { "silence", SICP_NO_STATUS }, {}
};

static const struct row every_display[] = {
	CHOICE("input", READ_WRITE, every_input, HDMI1),
	VIDEO("backlight", 0, 100, 70),
	VIDEO("saturation", 0, 100, 55),
	VIDEO("contrast", 0, 100, 50),
	VIDEO("sharpness", 0, 100, 20),
	VIDEO("hue", 0, 100, 45),
	VIDEO("black_level", 0, 100, 40),
	VIDEO("gamma", 1, 5, 3),
	FLAG("picture_mute"),
	PERCENT("volume", 0, 22),
	PERCENT("line_out", 0, 10),
	FLAG("mute"),
	PERCENT("treble", 0, 50),
	PERCENT("bass", 0, 45),
	COLOR("red_gain", 255),
	COLOR("green_gain", 250),
	COLOR("blue_gain", 245),
	COLOR("red_offset", 128),
	COLOR("green_offset", 127),
	COLOR("blue_offset", 126),
	CHOICE("color_temperature", READ_WRITE | PICTURE, temperatures, 0x01),
	CHOICE("osd_lock", READ_WRITE, button_locks, 0x01),
	CHOICE("remote_lock", READ_WRITE, remote_locks, 0x01),
	CHOICE("light_sensor", READ_WRITE, light_sensing, 0x00),
	CHOICE("energy_saving", READ_WRITE, savings, 0),
	ACTION("auto_setup", 0),
	ACTION("factory_reset", 0),
	NUMBER("temperature", QUERY, 0, 0xff, 28),
	NUMBER("temperature2", QUERY, 0, 0xff, 31),
	NUMBER("running_hours", QUERY, 0, 0xffff, 19712),
	TEXT("serial_number", "HA1A0917123456"),
	TEXT("firmware_version", "FB02.07"),
	QUIRK("group_byte", 1),
	NUMBER("group", 0, 0, 254, 1),
	NUMBER("input_report_bytes", 0, 1, 4, 4),
	QUIRK("lists_inputs", 0),
	QUIRK("ff_leaves_alone", 0),
	HABIT("when_lacking", statuses, SICP_NACK),
	HABIT("when_damaged", statuses, SICP_NACK),
	HABIT("while_busy", signage_starting, STARTING_REFUSE),
	HABIT("while_automatic", signage_automatic, AUTOMATIC_ACCEPT),
	{}
};

static const struct row bdl3550q[] = {
	TEXT("product_id", "32BDL3550Q"),
	TEXT("sicp_version", "v2.07"),
	TEXT("platform", "BDL3550Q"),
	CHOICE("input", READ_WRITE, bdl3550q_inputs, HDMI1),
	/* It reports a gamma that no host may set. */
	VIDEO("gamma", 1, 5, 9),
	QUIRK("lists_inputs", 1),
	QUIRK("internal_refuses", 1),
	HABIT("in_standby", signage_standby, STANDBY_READS),
	HABIT("when_lacking", statuses, SICP_NAV),
	{}
};

static const struct row unknown[] = {
	TEXT("product_id", "99BDL9999Z/00"),
	TEXT("sicp_version", "v2.10"),
	TEXT("platform", "BDL9999Z"),
	TEXT("android_build", "FB99.01"),
	FLAG("freeze"),
	CHOICE("key", SET | VOLATILE, keys, 0x54),
	QUIRK("lists_inputs", 1),
	QUIRK("ff_leaves_alone", 1),
	{}
};

static const struct row phoenix[] = {
	TEXT("product_id", "BDL4970EL"),
	TEXT("sicp_version", "V2.03"),
	TEXT("platform", "Phoenix"),
	CHOICE("input", READ_WRITE, every_input, HDMI1),
	VIDEO("sharpness", 0, 10, 5),
	VIDEO("hue", -50, 50, -5),
	NUMBER("treble", READ_WRITE, -8, 8, 2),
	NUMBER("bass", READ_WRITE, -8, 8, -3),
	NUMBER("volume", READ_WRITE, 0, 60, 22),
	NUMBER("line_out", READ_WRITE, 0, 60, 10),
	{}
};

static const struct row eagle[] = {
	TEXT("product_id", "BDL4677XH"),
	TEXT("sicp_version", "V1.88"),
	TEXT("platform", "Eagle"),
	NUMBER("group", 0, 0, 254, 0),
	WITHOUT("line_out"),
	WITHOUT("temperature2"),
	{}
};

static const struct row version_187[] = {
	TEXT("sicp_version", "V1.87"),
	CHOICE("input", READ_WRITE, old_inputs, OLD_HDMI1),
	QUIRK("old_codes", 1),
	NUMBER("group", 0, 0, 254, 0),
	WITHOUT("firmware_version"),
	WITHOUT("line_out"),
	WITHOUT("mute"),
	WITHOUT("picture_mute"),
	WITHOUT("signal"),
	{}
};

static const struct row version_17[] = {
	TEXT("sicp_version", "V1.7"),
	QUIRK("group_byte", 0),
	WITHOUT("gamma"),
	{}
};

#define MONITOR(name, ...) \
	{ name, &sicp_protocol, 9600, { __VA_ARGS__, every_display, signage_rows } }

const struct model sicp_models[] = {
	MONITOR("bdl3550q", bdl3550q),
	MONITOR("sicp-unknown", unknown),
	MONITOR("sicp-phoenix", phoenix),
	MONITOR("sicp-eagle", eagle),
	MONITOR("sicp-1.87", version_187),
	MONITOR("sicp-1.7", version_17, version_187),
	{}
};
