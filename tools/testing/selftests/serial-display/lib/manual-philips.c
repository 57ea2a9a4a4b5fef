// SPDX-License-Identifier: GPL-2.0-only
/* Philips's SICP. signage-philips looks at the other bytes of a block. */
#include "manual.h"

#define VIDEO(f, bytes)		PLAIN(f, "32 " bytes, "05 01 00 33 37", 0, 100)
#define GAIN(f, bytes)		PLAIN(f, "36 " bytes " 80 7f 7e", "37", 0, 255)
#define INPUT(word, code)	{ word, code " 09 01 00" }

static const struct choice flag[] = { { "0", "00" }, { "1", "01" }, {} };
static const struct choice lock[] = { { "0", "01" }, { "1", "02" }, {} };
static const struct choice power[] = { { "standby", "01" }, { "on", "02" }, {} };
static const struct choice savings[] = { { "off", "00" }, { "medium", "02" }, { "high", "03" },
					 {} };

static const struct choice temperatures[] = {
	{ "user", "00" }, { "native", "01" }, { "10000", "03" }, { "9300", "04" }, { "7500", "05" },
	{ "6500", "06" }, { "5000", "09" }, { "4000", "0a" }, { "3000", "0d" }, { "user2", "12" },
	{}
};

static const struct choice keys[] = {
	{ "menu", "54 00" }, { "up", "58 00" }, { "down", "59 00" }, { "left", "5a 00" },
	{ "right", "5b 00" }, { "enter", "5c 00" }, { "back", "0a 00" }, {}
};

#define Q_LINE_INPUTS \
	INPUT("vga1", "05"), INPUT("hdmi1", "0d"), INPUT("hdmi2", "06"), INPUT("hdmi3", "0f"), \
	INPUT("dvi1", "0e"), INPUT("usb1", "0c"), INPUT("usb2", "08"), INPUT("slot", "0b"), \
	INPUT("browser", "10"), INPUT("cms", "11"), INPUT("player", "16"), INPUT("pdf", "17"), \
	INPUT("app", "18")

static const struct choice bdl3550q_inputs[] = { Q_LINE_INPUTS, {} };

static const struct choice every_input[] = {
	Q_LINE_INPUTS, INPUT("composite1", "01"), INPUT("svideo1", "02"), INPUT("component1", "03"),
	INPUT("dp1", "0a"), INPUT("dp2", "07"), INPUT("hdmi4", "19"), {}
};

static const struct control every_display[] = {
	VIDEO("saturation", ".. %02lx .. .. .. .. .."),
	VIDEO("contrast", ".. .. %02lx .. .. .. .."),
	VIDEO("sharpness", ".. .. .. %02lx .. .. .."),
	VIDEO("hue", ".. .. .. .. %02lx .. .."),
	VIDEO("black_level", ".. .. .. .. .. %02lx .."),
	GAIN("red_gain", "%02lx .. .."),
	GAIN("green_gain", ".. %02lx .."),
	GAIN("blue_gain", ".. .. %02lx"),
	PLAIN("volume", "44 %02lx 0a", "05 01 00 45 41", 0, 100),
	PLAIN("treble", "42 %02lx ..", "43", 0, 100),
	PLAIN("bass", "42 .. %02lx", "43", 0, 100),
	SWITCH("mute", "47", flag),
	SWITCH("picture_mute", "72", flag),
	SWITCH("osd_lock", "1a", lock),
	SWITCH("remote_lock", "1c", lock),
	SWITCH("light_sensor", "24", flag),
	CHOICE("color_temperature", "34", temperatures),
	CHOICE("energy_saving", "dd", savings),
	CHOICE("input", "ac", bdl3550q_inputs, .flags = ASSUMED),
	CHOICE("power_state", "18", power),
	ACTION("auto_setup", "70 40 00"),
	ACTION("factory_reset", "56"),
	REPORT("product_id", "06 01 00 a1 00 a6", NULL, "32BDL3550Q"),
	REPORT("firmware_version", "a1 01", NULL, "FB02.07"),
	REPORT("serial_number", "05 01 00 15 11", NULL, "HA1A0917123456"),
	REPORT("running_hours", "06 01 00 0f 02 0a", NULL, "19712"),
	REPORT("signal_present", "59", NULL, "1"),
	REPORT("signal_present", "59", "set signal 0", "0"),
	{}
};

static const struct control unknown[] = {
	SWITCH("freeze", "77", flag),
	CHOICE("input", "ac", every_input, .flags = ASSUMED),
	KEYS("fe", keys),
	REPORT("product_id", "06 01 00 a1 00 a6", NULL, "99BDL9999Z/00"),
	{}
};

#define DIMMING		{ 100, "32 00 *", "32 64 *", "06 01 00 72 01 74", "72 00" }

const struct manual manual_bdl3550q = {
	"philips,bdl3550q", "bdl3550q", "sicp", 9600, DIMMING, { every_display }, "set input vga1"
};

const struct manual manual_sicp_family = {
	"philips,sicp", "sicp-unknown", "sicp", 9600, DIMMING, { unknown, every_display },
	"set input vga1"
};
