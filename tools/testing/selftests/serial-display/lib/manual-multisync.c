// SPDX-License-Identifier: GPL-2.0-only
/* NEC's flat panels. A command is the type letter and the message. */
#include "manual.h"

#define RANGE(f, code, ...)	PLAIN(f, "'E" code "%04lX'", "'C" code "'", __VA_ARGS__)
#define UP_TO(f, code, top)	RANGE(f, code, 0, top)
#define FAULT(code, word)	REPORT("faults", "'AB1'", "set errors \\x" code, word)

static const struct choice flag[] = { { "0", "'0000'" }, { "1", "'0001'" }, {} };
static const struct choice on_off[] = { { "0", "'0002'" }, { "1", "'0001'" }, {} };
static const struct choice off_on[] = { { "0", "'0001'" }, { "1", "'0002'" }, {} };
static const struct choice power[] = { { "standby", "'0004'" }, { "on", "'0001'" }, {} };
/* The target, the mode, and five pairs that stay as they came */
static const struct choice buttons[] = { { "0", ".. .. '000101055F01'" },
					 { "1", "'00020101055F01'" }, {} };
static const struct choice remote[] = { { "0", ".. .. '000101055F01'" },
					{ "1", "'01020101055F01'" }, {} };

static const struct choice keys[] = {
	{ "menu", "'002003'" }, { "up", "'001503'" }, { "down", "'001403'" },
	{ "left", "'002103'" }, { "right", "'002203'" }, { "enter", "'002303'" },
	{ "exit", "'001F03'" }, {}
};

static const struct choice x841uhd_inputs[] = {
	{ "dvi1", "'0003'" }, { "dvi2", "'0004'" }, { "slot", "'000D'" }, { "dp1", "'000F'" },
	{ "dp2", "'0010'" }, { "hdmi1", "'0011'" }, { "hdmi2", "'0012'" }, { "hdmi3", "'0082'" },
	{ "hdmi4", "'0083'" }, { "preset1", "'0084'" }, { "preset2", "'0085'" },
	{ "preset3", "'0086'" }, {}
};

static const struct choice me651_inputs[] = {
	{ "dp1", "'000F'" }, { "hdmi1", "'0011'" }, { "hdmi2", "'0012'" }, { "slot", "'000D'" },
	{ "player", "'0087'" }, { "compute_module", "'0088'", "module" }, {}
};

/* No one display has them all, so these are only listed. */
static const struct choice every_input[] = {
	{ "vga1" }, { "dvi1" }, { "dvi2" }, { "composite1" }, { "svideo1" }, { "component1" },
	{ "slot" }, { "dp1" }, { "dp2" }, { "hdmi1" }, { "hdmi2" }, { "hdmi3" }, { "hdmi4" },
	{ "preset1" }, { "preset2" }, { "preset3" }, { "player" }, { "compute_module" },
	{ "usbc" }, {}
};

static const struct control every_display[] = {
	UP_TO("black_level", "0092", 100),
	UP_TO("contrast", "0012", 100),
	UP_TO("saturation", "021F", 100),
	UP_TO("sharpness", "008C", 24),
	UP_TO("red_gain", "0016", 255),
	UP_TO("green_gain", "0018", 255),
	UP_TO("blue_gain", "001A", 255),
	RANGE("color_temperature", "0054", 2600, 10000, .step = 100, .scale = 100, .base = 2600),
	UP_TO("volume", "0062", 100),
	UP_TO("treble", "008F", 12),
	UP_TO("bass", "0091", 12),
	UP_TO("balance", "0093", 60),
	SWITCH("mute", "'E008D'", on_off),
	SWITCH("picture_mute", "'E10B6'", on_off),
	SWITCH("remote_lock", "'E10D4'", off_on),
	SWITCH("light_sensor", "'E10C8'", off_on),
	CHOICE("power_state", "'AC203D6'", power),
	ACTION("factory_reset", "'E02CB0001'"),
	REPORT("serial_number", "'AC216'", NULL, "12345678AB"),
	REPORT("firmware_version", "'ACA0200'", NULL, "R1.000AB"),
	REPORT("signal_present", "'AB1'", NULL, "1"),
	REPORT("signal_present", "'AB1'", "set signal 0", "0"),
	REPORT("faults", "'AB1'", NULL, "none"),
	FAULT("80", "fan"),
	{}
};

static const struct control x841uhd[] = {
	CHOICE("input", "'E1106'", x841uhd_inputs),
	REPORT("product_id", "'AC217'", NULL, "X841UHD"),
	FAULT("78", "power"),
	FAULT("83", "fan"),
	FAULT("91", "lamp_failed"),
	FAULT("a1", "temperature"),
	FAULT("d0", "log_full"),
	FAULT("e7", "system"),
	FAULT("70\\x80\\xa0", "power fan temperature"),
	WITHOUT("saturation"),
	{}
};

static const struct control me651[] = {
	UP_TO("sharpness", "008C", 10),
	UP_TO("treble", "008F", 10),
	UP_TO("bass", "0091", 10),
	UP_TO("balance", "0093", 50),
	SWITCH("osd_lock", "'ACA33'", buttons),
	SWITCH("remote_lock", "'ACA33'", remote),
	CHOICE("input", "'E0060'", me651_inputs),
	REPORT("product_id", "'AC217'", NULL, "ME651"),
	{}
};

static const struct control unknown[] = {
	UP_TO("hue", "0090", 100),
	UP_TO("sharpness", "008C", 20),
	SWITCH("osd_lock", "'E00FB'", flag),
	CHOICE("input", "'E0060'", every_input, .flags = ASSUMED),
	KEYS("'AC210'", keys),
	ACTION("auto_setup", "'E001E0001'"),
	REPORT("product_id", "'AC217'", NULL, "Z999Q"),
	REPORT("running_hours", "'C00FF'", NULL, "1234"),
	{}
};

#define DIMMING		{ 100, "'E00100000'", "'E00100064'", "'E10B60001'", "'E10B60002'" }

const struct manual manual_x841uhd = {
	"nec,x841uhd", "x841uhd", "multisync", 9600, DIMMING, { x841uhd, every_display }
};

const struct manual manual_me651 = {
	"nec,me651", "me651", "multisync", 9600, DIMMING, { me651, every_display }
};

const struct manual manual_multisync_family = {
	"nec,multisync", "multisync-unknown", "multisync", 9600, DIMMING, { unknown, every_display }
};
