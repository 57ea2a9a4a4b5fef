// SPDX-License-Identifier: GPL-2.0-only
/* NEC projectors. NEC publishes no ranges: all of these are guesses. */
#include "nec.h"

static const struct word power_states[] = {
	{ "standby", POWER_STANDBY }, { "on", POWER_ON },
	{ "warming", POWER_WARMING }, { "cooling", POWER_COOLING }, {}
};

static const struct word keys[] = {
	{ "on", 0x02 }, { "off", 0x03 }, { "auto", 0x05 }, { "menu", 0x06 }, { "up", 0x07 },
	{ "down", 0x08 }, { "right", 0x09 }, { "left", 0x0a }, { "enter", 0x0b }, { "exit", 0x0c },
	{ "help", 0x0d }, { "magnify_up", 0x0f }, { "magnify_down", 0x10 }, { "mute", 0x13 },
	{ "picture", 0x29 }, { "computer1", 0x4b }, { "computer2", 0x4c }, { "video", 0x4f },
	{ "svideo", 0x51 }, { "volume_up", 0x84 }, { "volume_down", 0x85 }, { "freeze", 0x8a },
	{ "aspect", 0xa3 }, { "source", 0xd7 }, { "eco", 0xee }, {}
};

#define COMPUTER1	NEC_INPUT(0x01, 0x01, 0x01)

static const struct word v260x_inputs[] = {
	{ "vga1", COMPUTER1 },
	{ "vga2", NEC_INPUT(0x02, 0x02, 0x01) },
	{ "composite1", NEC_INPUT(0x06, 0x01, 0x02) },
	{ "svideo1", NEC_INPUT(0x0b, 0x01, 0x03) },
	{ "hdmi1", NEC_INPUT(0x1a, 0x01, 0x06) },
	{}
};

static const struct word newer_inputs[] = {
	{ "vga1", COMPUTER1 },
	{ "vga2", NEC_INPUT(0x02, 0x02, 0x01) },
	{ "vga3", NEC_INPUT(0x03, 0x03, 0x01) },
	{ "composite1", NEC_INPUT(0x06, 0x01, 0x02) },
	{ "svideo1", NEC_INPUT(0x0b, 0x01, 0x03) },
	{ "component1", NEC_INPUT(0x10, 0x03, 0x04) },
	{ "hdmi1", NEC_INPUT(0xa1, 0x01, 0x21) },
	{ "hdmi2", NEC_INPUT(0xa2, 0x02, 0x21) },
	{ "dp1", NEC_INPUT(0xa6, 0x01, 0x22) },
	{ "viewer", NEC_INPUT(0x1f, 0x01, 0x07) },
	{ "lan", NEC_INPUT(0x20, 0x02, 0x07) },
	{ "usb", NEC_INPUT(0x22, 0x04, 0x07) },
	{ "hdbaset", NEC_INPUT(0xbf, 0x01, 0x27) },
	/* The pairs that report these are guesses. */
	{ "dp2", NEC_INPUT(0xa7, 0x02, 0x22) },
	{ "dvi1", NEC_INPUT(0x9c, 0x01, 0x20) },
	{ "sdi1", NEC_INPUT(0xc4, 0x01, 0x28) },
	{ "sdi2", NEC_INPUT(0xc5, 0x02, 0x28) },
	{ "sdi3", NEC_INPUT(0xc6, 0x03, 0x28) },
	{ "sdi4", NEC_INPUT(0xc7, 0x04, 0x28) },
	{ "slot", NEC_INPUT(0xab, 0x01, 0x23) },
	{ "apps", NEC_INPUT(0x23, 0x05, 0x07) },
	{}
};

static const struct word older_inputs[] = {
	{ "vga1", COMPUTER1 },
	{ "hdmi1", NEC_INPUT(0x1a, 0x01, 0x06) },
	{ "digital2", NEC_INPUT(0x1b, 0x02, 0x06) },	/* HDMI 2 or DisplayPort, by model */
	{ "slot", NEC_INPUT(0x1c, 0x03, 0x06) },	/* the pair is a guess */
	{}
};

static const struct row v260x[] = {
	TEXT("product_id", "V260X"),
	TEXT("serial_number", "1234567AB"),
	TEXT("errors", ""),
	NUMBER("base_type", QUERY, 0, 0xffff, 0xff16),
	NUMBER("sub_type", QUERY, 0, 0xffff, 0x0110),
	NUMBER("projector_id", QUERY, 0x01, 0xfe, 0x01),
	NUMBER("model_code", QUERY, 0x10, 0xe0, 0x10),
	CHOICE("power_state", SET | VOLATILE, power_states, POWER_ON),
	CHOICE("input", SET, v260x_inputs, COMPUTER1),
	NUMBER("signal", QUERY, 0, 1, 1),
	NUMBER("black_level", SET, 0, 100, 50),
	NUMBER("contrast", SET, 0, 100, 50),
	NUMBER("saturation", SET, 0, 100, 50),
	NUMBER("hue", SET, 0, 100, 50),
	NUMBER("sharpness", SET, 0, 100, 50),
	NUMBER("volume", SET, 0, 31, 15),
	NUMBER("bass", SET, -10, 10, 0),
	NUMBER("treble", SET, -10, 10, 0),
	NUMBER("balance", SET, -10, 10, 0),
	NUMBER("picture_mute", SET | VOLATILE, 0, 1, 0),
	NUMBER("mute", SET | VOLATILE, 0, 1, 0),
	NUMBER("onscreen_mute", SET | VOLATILE, 0, 1, 0),
	NUMBER("freeze", SET | VOLATILE, 0, 1, 0),
	CHOICE("key", SET | VOLATILE, keys, 0x06),
	NUMBER("eco", QUERY, 0, 1, 1),
	NUMBER("lamp_seconds", QUERY, 0, INT32_MAX, 18000),
	NUMBER("lamp_life_percent", QUERY, -100, 100, 87),
	{}
};

/* No real model: all that the 2020 reference has and the V260X lacks. */
static const struct row newer[] = {
	TEXT("product_id", "PA999U"),
	NUMBER("base_type", QUERY, 0, 0xffff, 0xff99),
	CHOICE("input", SET, newer_inputs, COMPUTER1),
	NUMBER("gain_requests", QUERY, 1, 1, 1),
	NUMBER("status_requests", QUERY, 1, 1, 1),
	NUMBER("backlight", SET, 20, 100, 100),
	NUMBER("hue", SET, -30, 30, 0),
	NUMBER("sharpness", SET, 0, 15, 7),
	NUMBER("volume", SET, 0, 63, 20),
	NUMBER("aspect", SET, 0, 7, 0),
	NUMBER("eco", SET | QUERY, 0, 3, 1),
	NUMBER("filter_seconds", QUERY, 0, INT32_MAX, 18000),
	ACTION("auto_setup", 0),
	WITHOUT("bass"),
	WITHOUT("treble"),
	WITHOUT("balance"),
	{}
};

/* No real model either: one with the older input codes. */
static const struct row older[] = {
	TEXT("product_id", "P999X"),
	NUMBER("base_type", QUERY, 0, 0xffff, 0xff98),
	CHOICE("input", SET, older_inputs, COMPUTER1),
	{}
};

const struct model nec_models[] = {
	{ "np-v260x", &nec_protocol, 38400, { v260x } },
	{ "nec-newer", &nec_protocol, 38400, { newer, v260x } },
	{ "nec-older", &nec_protocol, 38400, { older, v260x } },
	{}
};
