// SPDX-License-Identifier: GPL-2.0-only
/* NEC. Whole frames are those that the manuals print. */
#include "manual.h"

#define STATUS		"00 bf 00 00 01 02 c2"
#define GAIN(f, item, min, max, ...)	LEVEL(f, "03 10 " item, min, max, __VA_ARGS__)
#define GUESSED		.flags = SIGNED | BLIND | ASSUMED

#define ON_OFF(on, off)	((const struct choice[]){ { "0", off }, { "1", on }, {} })

static const struct choice power[] = {
	{ "standby", "02 01 00 00 00 03" }, { "on", "02 00 00 00 00 02" }, {}
};

static const struct choice keys[] = {
	{ "menu", "06 00 19" }, { "up", "07 00 1a" }, { "down", "08 00 1b" },
	{ "right", "09 00 1c" }, { "left", "0a 00 1d" }, { "enter", "0b 00 1e" },
	{ "exit", "0c 00 1f" }, { "help", "0d 00 20" }, { "source", "d7 00 ea" },
	{ "magnify_up", "0f 00 22" }, { "magnify_down", "10 00 23" }, { "picture", "29 00 3c" },
	{ "aspect", "a3 00 b6" }, { "eco", "ee 00 01" }, {}
};

static const struct choice v260x_inputs[] = {
	{ "vga1", "01 09" }, { "vga2", "02 0a" }, { "composite1", "06 0e" },
	{ "svideo1", "0b 13" }, { "hdmi1", "1a 22" }, {}
};

static const struct choice newer_inputs[] = {
	{ "vga1", "01" }, { "vga2", "02" }, { "vga3", "03" }, { "composite1", "06" },
	{ "svideo1", "0b" }, { "component1", "10" }, { "hdmi1", "a1" }, { "hdmi2", "a2" },
	{ "dp1", "a6" }, { "viewer", "1f" }, { "lan", "20" }, { "usb", "22" }, { "hdbaset", "bf" },
	/* The manual does not say how these read back. */
	{ "digital2" }, { "dp2" }, { "dvi1" }, { "sdi1" }, { "sdi2" }, { "sdi3" }, { "sdi4" },
	{ "slot" }, { "apps" },
	{}
};

static const struct control v260x[] = {
	GAIN("black_level", "00 ff", 0, 100, GUESSED),
	GAIN("contrast", "01 ff", 0, 100, GUESSED),
	GAIN("saturation", "02 ff", 0, 100, GUESSED),
	GAIN("hue", "03 ff", 0, 100, GUESSED),
	GAIN("sharpness", "04 ff", 0, 100, GUESSED),
	GAIN("volume", "05 00", 0, 31, GUESSED),
	GAIN("bass", "05 01", -10, 10, GUESSED),
	GAIN("treble", "05 02", -10, 10, GUESSED),
	GAIN("balance", "05 03", -10, 10, GUESSED),
	CHOICE("input", "02 03 00 00 02 01", v260x_inputs),
	SWITCH("picture_mute", "", ON_OFF("02 10 00 00 00 12", "02 11 00 00 00 13")),
	SWITCH("mute", "", ON_OFF("02 12 00 00 00 14", "02 13 00 00 00 15")),
	SWITCH("onscreen_mute", "", ON_OFF("02 14 00 00 00 16", "02 15 00 00 00 17")),
	SWITCH("freeze", "01 98 00 00 01", ON_OFF("01 9b", "02 9c")),
	CHOICE("power_state", "", power),
	KEYS("02 0f 00 00 02", keys),
	ACTION("auto_setup", "02 0f 00 00 02 05 00 18"),
	REPORT("product_id", "00 bf 00 00 01 00 c0", NULL, "V260X"),
	REPORT("serial_number", "00 bf 00 00 02 01 06 c8", NULL, "1234567AB"),
	REPORT("lamp_hours", "03 96 00 00 02 00 01 9c", "set lamp_seconds 18003599", "5000"),
	REPORT("lamp_life_percent", "03 96 00 00 02 00 04 9f", "set lamp_life_percent -3", "-3"),
	REPORT("faults", "00 88 00 00 00 88", NULL, "none"),
	REPORT("signal_present", STATUS, NULL, "1"),
	REPORT("signal_present", STATUS, "set signal 0", "0"),
	{}
};

/* The ranges and defaults are those that the emulator reports. */
static const struct control newer[] = {
	GAIN("black_level", "00 ff", 0, 100, .reset = "50", .flags = SIGNED),
	GAIN("contrast", "01 ff", 0, 100, .reset = "50", .flags = SIGNED),
	GAIN("saturation", "02 ff", 0, 100, .reset = "50", .flags = SIGNED),
	GAIN("hue", "03 ff", -30, 30, .reset = "0", .flags = SIGNED),
	GAIN("sharpness", "04 ff", 0, 15, .reset = "7", .flags = SIGNED),
	GAIN("volume", "05 00", 0, 63, .reset = "20", .flags = SIGNED),
	WITHOUT("bass"),
	WITHOUT("treble"),
	WITHOUT("balance"),
	CHOICE("input", "02 03 01", newer_inputs, .flags = ASSUMED),
	REPORT("product_id", "00 bf 00 00 01 00 c0", NULL, "PA999U"),
	{}
};

const struct manual manual_v260x = {
	"nec,np-v260x", "np-v260x", "nec", 38400,
	{ 100, "03 10 00 ff 00 00 00", "03 10 00 ff 00 64 00", "02 10", "02 11" },
	{ v260x }
};

const struct manual manual_nec_family = {
	"nec,projector", "nec-newer", "nec", 38400,
	{ 255, "03 10 96 ff 00 14 00", "03 10 96 ff 00 64 00", "02 10", "02 11" },
	{ newer, v260x }
};
