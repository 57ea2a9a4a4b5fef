// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "settings.h"

#define HOUR_MS			3600000
#define BITS_PER_CHARACTER	10	/* 8N1 */

struct settings settings = {
	.pacing = 1,
	.fifo = 1,
	/* SCOM allows only five characters, which a USB adapter or a VM cannot keep to. */
	.frame_timeout_ms = 100,
	.reply_wire = 1,
	.stray = NO_STRAY,
	.range_queries = 1,
	.key_echo = 1,
	.warming_ms = 3000,
	.cooling_ms = 3000,
	.warming_status = 0x02,
	.cooling_status = 0x05,
};

static const struct word stray[] = { { "none", NO_STRAY }, {} };
static const struct word standby_status[] = { { "refuse", STATUS_REFUSED }, {} };

static const struct word power_saving[] = {
	{ "refuse", SAVING_REFUSE }, { "wake", SAVING_WAKE }, {}
};

static const struct word out_of_range[] = {
	{ "refuse", RANGE_REFUSE }, { "clamp", RANGE_CLAMP }, { "fail", RANGE_FAIL }, {}
};

static const struct word unacknowledged[] = {
	{ "silence", UNACKED_SILENCE }, { "echo", UNACKED_ECHO },
	{ "nak", UNACKED_NAK }, { "empty", UNACKED_EMPTY }, {}
};

static const struct word availability[] = {
	{ "hex", AVAILABILITY_HEX }, { "byte", AVAILABILITY_BYTE },
	{ "none", AVAILABILITY_NONE }, {}
};

static const struct word wrong_mode[] = {
	{ "accept", WRONG_MODE_ACCEPT }, { "refuse", WRONG_MODE_REFUSE },
	{ "question", WRONG_MODE_QUESTION }, {}
};

static const struct word busy[] = {
	{ "nak", BUSY_NAK }, { "status-only", BUSY_STATUS_ONLY }, { "silence", BUSY_SILENCE }, {}
};

static const struct word unsupported[] = {
	{ "lacks", UNSUPPORTED_LACKS }, { "unknown", UNSUPPORTED_UNKNOWN },
	{ "silence", UNSUPPORTED_SILENCE }, {}
};

static const struct word old_gain[] = {
	{ "none", OLD_GAIN_NONE }, { "volume", OLD_GAIN_VOLUME },
	{ "sub-00", OLD_GAIN_00 }, { "sub-ff", OLD_GAIN_FF }, {}
};

const struct setting setting_list[] = {
	{ "baud", &settings.baud, 300, 115200, NULL },
	{ "pacing", &settings.pacing, 0, 1, NULL },
	{ "fifo", &settings.fifo, 1, BYTES_MAX, NULL },
	{ "latency_ms", &settings.latency_ms, 0, HOUR_MS, NULL },
	{ "action_ms", &settings.action_ms, 0, HOUR_MS, NULL },
	{ "frame_timeout_ms", &settings.frame_timeout_ms, 1, HOUR_MS, NULL },
	{ "echo", &settings.echo, 0, 1, NULL },
	{ "reply_wire", &settings.reply_wire, 0, 1, NULL },
	{ "stray", &settings.stray, NO_STRAY, 0xff, stray },
	{ "power_saving", &settings.power_saving, 0, SAVING_WAKE, power_saving },
	{ "out_of_range", &settings.out_of_range, 0, RANGE_FAIL, out_of_range },
	{ "unacknowledged", &settings.unacknowledged, 0, UNACKED_EMPTY, unacknowledged },
	{ "availability", &settings.availability, 0, AVAILABILITY_NONE, availability },
	{ "range_queries", &settings.range_queries, 0, 1, NULL },
	{ "key_echo", &settings.key_echo, 0, 1, NULL },
	{ "wrong_mode", &settings.wrong_mode, 0, WRONG_MODE_QUESTION, wrong_mode },
	{ "letter_o", &settings.letter_o, 0, 1, NULL },
	{ "trailer", &settings.trailer, 0, 1, NULL },
	{ "warming_ms", &settings.warming_ms, 0, HOUR_MS, NULL },
	{ "cooling_ms", &settings.cooling_ms, 0, HOUR_MS, NULL },
	{ "lockout_ms", &settings.lockout_ms, 0, HOUR_MS, NULL },
	{ "warming_status", &settings.warming_status, 0, 0xff, NULL },
	{ "cooling_status", &settings.cooling_status, 0, 0xff, NULL },
	{ "standby_status", &settings.standby_status, STATUS_REFUSED, 0xff, standby_status },
	{ "busy", &settings.busy, 0, BUSY_SILENCE, busy },
	{ "unsupported", &settings.unsupported, 0, UNSUPPORTED_SILENCE, unsupported },
	{ "old_gain", &settings.old_gain, 0, OLD_GAIN_FF, old_gain },
	{}
};

const struct setting *setting_find(const char *name)
{
	for (const struct setting *setting = setting_list; setting->name; setting++)
		if (!strcmp(setting->name, name))
			return setting;
	return NULL;
}

int64_t characters_ns(size_t count)
{
	return settings.pacing ? NSEC_PER_SEC * BITS_PER_CHARACTER * count / settings.baud : 0;
}
