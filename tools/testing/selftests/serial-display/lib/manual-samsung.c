// SPDX-License-Identifier: GPL-2.0-only
/* Samsung's MDC. A command is CMD, LEN and the data. */
#include "manual.h"

#define PERCENT(f, code, ...)	PLAIN(f, code " 01 %02lx", code " 00", 0, 100, __VA_ARGS__)
#define HEALTH			"aa 0d 00 00 0d"

static const struct choice flag[] = { { "0", "00" }, { "1", "01" }, {} };
static const struct choice inverted[] = { { "0", "01" }, { "1", "00" }, {} };
static const struct choice power[] = { { "standby", "00" }, { "on", "01" }, {} };

static const struct choice savings[] = {
	{ "off", "00" }, { "low", "01" }, { "medium", "02" }, { "high", "03" }, {}
};

static const struct choice kelvins[] = {
	{ "2800", "1c", "28" }, { "3000", "1e", "30" }, { "3500", "23", "35" },
	{ "4000", "28", "40" }, { "4500", "2d", "45" }, { "5000", "32", "50" },
	{ "5500", "37", "55" }, { "6000", "3c", "60" }, { "6500", "41", "65" },
	{ "7000", "46", "70" }, { "7500", "4b", "75" }, { "8000", "50", "80" },
	{ "8500", "55", "85" }, { "9000", "5a", "90" }, { "9500", "5f", "95" },
	{ "10000", "64", "100" }, { "10500", "69", "105" }, { "11000", "6e", "110" },
	{ "11500", "73", "115" }, { "12000", "78", "120" }, { "12500", "7d", "125" },
	{ "13000", "82", "130" }, { "13500", "87", "135" }, { "14000", "8c", "140" },
	{ "14500", "91", "145" }, { "15000", "96", "150" }, { "15500", "9b", "155" },
	{ "16000", "a0", "160" }, {}
};

static const struct choice keys[] = {
	{ "menu", "1a" }, { "up", "60" }, { "down", "61" }, { "left", "65" }, { "right", "62" },
	{ "enter", "68" }, { "exit", "2d" }, { "back", "58" }, { "source", "01" }, {}
};

static const struct choice dm55e_inputs[] = {
	{ "vga1", "14" }, { "dvi1", "18" }, { "hdmi1", "21" }, { "dp1", "25" },
	{ "composite1", "0c" }, { "component1", "08" }, { "tv", "30" }, { "player", "20" }, {}
};

/* MagicInfo is 20 or 60. */
static const struct choice qm55b_inputs[] = {
	{ "hdmi1", "21" }, { "hdmi2", "23" }, { "dp1", "25" }, { "player", ".." }, {}
};

static const struct choice every_input[] = {
	{ "vga1", "14" }, { "dvi1", "18" }, { "hdmi1", "21" }, { "hdmi2", "23" }, { "hdmi3", "31" },
	{ "hdmi4", "33" }, { "dp1", "25" }, { "dp2", "26" }, { "dp3", "27" },
	{ "composite1", "0c" }, { "svideo1", "04" }, { "component1", "08" }, { "bnc", "1e" },
	{ "hdbaset", "55" }, { "tv", "30" }, { "slot", "50" }, { "player", ".." },
	{ "mirroring", "61" }, { "usb1", "62" }, { "launcher", "63" }, { "browser", "65" }, {}
};

static const struct control every_display[] = {
	PERCENT("black_level", "25"),
	PERCENT("contrast", "24"),
	PERCENT("sharpness", "26"),
	PERCENT("saturation", "27"),
	PERCENT("hue", "28", .step = 2),
	PLAIN("color_tone", "3e 01 %02lx", "3e 00", 0, 4, .base = 4, .scale = -1),
	PLAIN("volume", "12 01 %02lx", "aa 00 00 00 00", 0, 100),
	SWITCH("mute", "13 01", flag),
	SWITCH("picture_mute", "f9 01", flag),
	SWITCH("osd_lock", "77 01", flag),
	SWITCH("remote_lock", "36 01", inverted),
	CHOICE("color_temperature", "3f 01", kelvins),
	CHOICE("energy_saving", "92 01", savings),
	CHOICE("input", "14 01", every_input, .flags = ASSUMED),
	CHOICE("power_state", "11 01", power),
	KEYS("b0 01", keys),
	ACTION("auto_setup", "3d 01 00"),
	ACTION("factory_reset", "9f 01 03"),
	REPORT("product_id", "aa 8a 00 00 8a", NULL, "ZZ99X"),
	REPORT("serial_number", "0b 00", NULL, "0ABC1DEF234567G"),
	REPORT("firmware_version", "0e 00", NULL, "S-ZZ99XWWC-1000.0"),
	REPORT("running_hours", "aa 83 00 00 83", NULL, "12000"),
	REPORT("signal_present", HEALTH, NULL, "1"),
	REPORT("signal_present", HEALTH, "set signal 0", "0"),
	REPORT("faults", HEALTH, "set sensor good", "none"),
	REPORT("faults", HEALTH, "set lamp_fault 1", "lamp_failed"),
	REPORT("faults", HEALTH, "set lamp_fault 0; set overheated 1", "temperature"),
	REPORT("faults", HEALTH, "set overheated 0; set sensor fault", "light_sensor"),
	REPORT("faults", HEALTH, "set sensor none; set fan fault", "fan"),
	{}
};

static const struct control dm55e[] = {
	CHOICE("input", "14 01", dm55e_inputs, .flags = ASSUMED),
	REPORT("product_id", "aa 8a 00 00 8a", NULL, "DM55E"),
	REPORT("firmware_version", "0e 00", NULL, "T-GFSLE2AKUC-1037.2"),
	WITHOUT("serial_number"),
	WITHOUT("color_tone"),
	{}
};

static const struct control qm55b[] = {
	CHOICE("input", "14 01", qm55b_inputs, .flags = ASSUMED),
	ROW(CONTROL_ACTION, "auto_setup", "3d 01 00", .flags = UNUSABLE),
	REPORT("product_id", "aa 8a 00 00 8a", NULL, "QM55B-T"),
	REPORT("firmware_version", "0e 00", NULL, "S-PTMLWWC-1080.7"),
	{}
};

#define DIMMING		{ 100, "58 01 00", "58 01 64", "aa f9 00 01 01 fb", "f9 01 00" }

const struct manual manual_dm55e = {
	"samsung,dm55e", "dm55e", "mdc", 9600, DIMMING, { dm55e, every_display },
	"set input vga1"
};

const struct manual manual_qm55b = {
	"samsung,qm55b-t", "qm55b-t", "mdc", 9600, DIMMING, { qm55b, every_display }
};

const struct manual manual_mdc_family = {
	"samsung,mdc", "mdc-unknown", "mdc", 9600, DIMMING, { every_display }, "set input vga1"
};
