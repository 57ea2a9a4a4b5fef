// SPDX-License-Identifier: GPL-2.0-only
/* LG. These are whole frames, to the ID 01. */
#include "manual.h"

#define GET(code)		"'" code " 01 ff\r'"
#define SET(code)		"'" code " 01 '"
#define DATA(digits)		"'" digits "\r'"
#define RANGE(f, code, ...)	PLAIN(f, SET(code) DATA("%02lx"), GET(code), __VA_ARGS__)

static const struct choice flag[] = { { "0", DATA("00") }, { "1", DATA("01") }, {} };
static const struct choice inverted[] = { { "0", DATA("01") }, { "1", DATA("00") }, {} };
static const struct choice power[] = { { "standby", DATA("00") }, { "on", DATA("01") }, {} };

static const struct choice savings[] = {
	{ "off", DATA("00") }, { "low", DATA("01") }, { "medium", DATA("02") },
	{ "high", DATA("03") }, { "auto", DATA("04") }, {}
};

static const struct choice keys[] = {
	{ "menu", DATA("43") }, { "up", DATA("40") }, { "down", DATA("41") },
	{ "left", DATA("07") }, { "right", DATA("06") }, { "enter", DATA("44") },
	{ "back", DATA("28") }, { "exit", DATA("5b") }, { "source", DATA("0b") }, {}
};

#define THREE_HDMI	{ "hdmi1", DATA("90") }, { "hdmi2", DATA("91") }, { "hdmi3", DATA("92") }

static const struct choice ul3e_inputs[] = { THREE_HDMI, {} };
static const struct choice uh5f_inputs[] = { THREE_HDMI, { "dp1", DATA("c0") }, {} };

/* No one display has them all, so signage-lg takes them in two parts. */
static const struct choice every_input[] = {
	{ "hdmi1" }, { "hdmi2" }, { "hdmi3" }, { "hdmi4" }, { "dp1" }, { "dvi1" }, { "vga1" },
	{ "composite1" }, { "composite2" }, { "component1" }, { "component2" }, { "hdbaset" },
	{ "slot" }, { "tv" }, { "player" }, {}
};

static const struct control every_display[] = {
	RANGE("black_level", "kh", 0, 100),
	RANGE("contrast", "kg", 0, 100),
	RANGE("saturation", "ki", 0, 100),
	RANGE("hue", "kj", 0, 100),
	RANGE("sharpness", "kk", 0, 50),
	RANGE("color_tone", "xu", 0, 100, .value = "color_temperature"),
	RANGE("volume", "kf", 0, 100),
	RANGE("balance", "kt", 0, 100),
	SWITCH("mute", SET("ke"), inverted),
	SWITCH("picture_mute", SET("kd"), flag),
	SWITCH("osd_lock", SET("km"), flag),
	CHOICE("energy_saving", SET("jq"), savings),
	CHOICE("input", SET("xb"), ul3e_inputs, .flags = ASSUMED),
	CHOICE("power_state", SET("ka"), power),
	KEYS(SET("mc"), keys),
	{}
};

static const struct control signage[] = {
	RANGE("red_gain", "jm", 0, 254),
	RANGE("green_gain", "jn", 0, 254),
	RANGE("blue_gain", "jo", 0, 254),
	ACTION("factory_reset", "'fk 01 02\r'"),
	REPORT("serial_number", GET("fy"), NULL, "912KCXY4A567"),
	REPORT("firmware_version", GET("fz"), NULL, "04.13.50"),
	REPORT("running_hours", GET("dl"), NULL, "7210"),
	REPORT("running_hours", GET("dl"), "set running_hours 70000", "70000"),
	REPORT("signal_present", "'sv 01 02 ff\r'", NULL, "1"),
	REPORT("signal_present", "'sv 01 02 ff\r'", "set signal 0", "0"),
	REPORT("backlight_status", "'sv 01 03 ff\r'", NULL, "1"),
	REPORT("backlight_status", "'sv 01 03 ff\r'", "set screen_saving 2", "0"),
	REPORT("faults", GET("dp"), NULL, "none"),
	REPORT("faults", GET("dp"), "set lamp_fault 1", "lamp_failed"),
	{}
};

static const struct control uh5f[] = {
	RANGE("color_temperature", "xu", 3200, 13000, .step = 100, .scale = 100, .base = -8000),
	CHOICE("input", SET("xb"), uh5f_inputs, .flags = ASSUMED),
	REPORT("product_id", GET("fv"), NULL, "75UH5F-HJ"),
	WITHOUT("color_tone"),
	WITHOUT("balance"),
	{}
};

static const struct control unknown[] = {
	CHOICE("input", SET("xb"), every_input, .flags = ASSUMED),
	REPORT("product_id", GET("fv"), NULL, "99ZZ9Z-B"),
	REPORT("faults", GET("dw"), "set fan none", "none"),
	REPORT("faults", GET("dw"), "set fan fault", "fan"),
	{}
};

#define DIMMING		{ 100, "'mg 01 00\r'", "'mg 01 64\r'", "'kd 01 01\r'", "'kd 01 00\r'" }

const struct manual manual_75uh5f = {
	"lg,75uh5f-h", "75uh5f-h", "lg", 9600, DIMMING, { uh5f, signage, every_display }
};

const struct manual manual_70ul3e = {
	"lg,70ul3e", "70ul3e", "lg", 9600, DIMMING, { every_display }
};

const struct manual manual_lg_family = {
	"lg,display", "lg-unknown", "lg", 9600, DIMMING, { unknown, signage, every_display }
};
