// SPDX-License-Identifier: GPL-2.0-only
/* What report asks beyond the controls: the answers that a manual leaves in doubt. */
#include <string.h>

#include "report-queries.h"
#include "util.h"

/* Not F6, which is a button on the CPX2-173. C4 asks about an opcode without running it. */
static const struct raw_query digitalview[] = {
	{ "cb 30", "firmware version" },
	{ "cb 31", "PCBA number" },
	{ "81 6e", "black level, minimum" },
	{ "81 6d", "black level, maximum" },
	{ "82 41 6e", "contrast, minimum" },
	{ "82 41 6d", "contrast, maximum" },
	{ "83 6e", "saturation, minimum" },
	{ "83 6d", "saturation, maximum" },
	{ "84 6e", "hue, minimum" },
	{ "84 6d", "hue, maximum" },
	{ "80 41 3f", "volume" },
	{ "98 3f", "input" },
	{ "b3 3f", "colour temperature" },
	{ "ba", "frame rate" },
	{ "c8 3f", "power" },
	{ "c9", "input status" },
	{ "e0 3f", "backlight level" },
	{ "e1 3f", "backlight switch" },
	{ "c4 45 30", "is E0 available?" },
	{ "c4 45 35", "is E5 available?" },
	{ "c4 46 36", "is F6 available?" },
	{}
};

/* Not MCC BB, which sets the bus address on Moxa's displays. */
static const struct raw_query scom[] = {
	{ "4d 41 4e", "MAN, manufacturer" },
	{ "54 59 50", "TYP, type" },
	{ "56 45 52", "VER, version" },
	{ "45 54 43", "ETC, running hours" },
	{ "44 53 54 3f", "DST, display state" },
	{ "4d 43 43 cb 30", "controller's firmware version" },
	{ "4d 43 43 cb 31", "controller's PCBA number" },
	{ "4d 43 43 81 3f", "black level" },
	{ "4d 43 43 82 41 3f", "contrast" },
	{ "4d 43 43 86 3f", "horizontal position" },
	{ "4d 43 43 98 3f", "input" },
	{ "4d 43 43 b3 3f", "colour temperature" },
	{ "4d 43 43 c9", "input status" },
	{}
};

static const struct raw_query nec[] = {
	{ "00 bf 00", "305-1, base model" },
	{ "00 bf 02", "305-3, basic status" },
	{ "00 85 04", "078-5, model name" },
	{ "00 88", "009, errors" },
	{ "03 96 00 01", "037-4, lamp time" },
	{ "03 05 00 00 00", "060-1, brightness" },
	{ "03 05 01 00 00", "060-1, contrast" },
	{ "03 05 02 00 00", "060-1, colour" },
	{ "03 05 03 00 00", "060-1, hue" },
	{ "03 05 04 00 00", "060-1, sharpness" },
	{ "03 05 05 00 00", "060-1, volume" },
	{ "03 05 96 00 00", "060-1, light" },
	{ "03 04 00 00 00", "060, brightness with sub-item 00" },
	{ "03 04 00 ff 00", "060, brightness with sub-item FF" },
	{ "03 04 05 00 00", "060, volume" },
	{}
};

static const struct raw_query mdc[] = {
	{ "00", "status" },
	{ "0b", "serial number" },
	{ "0d", "faults, signal and temperature" },
	{ "0e", "firmware version" },
	{ "14", "input" },
	{ "3f", "colour temperature" },
	{ "58", "backlight level" },
	{ "83", "running time" },
	{ "8a", "model name" },
	{ "92", "energy saving" },
	{ "f9", "panel switch" },
	{}
};

/* Only what is listed as readable: mc would take ff for a key. */
static const struct raw_query lg[] = {
	{ "6b 61 ff", "ka, power" },
	{ "66 76 ff", "fv, model name" },
	{ "66 7a ff", "fz, firmware version" },
	{ "6d 67 ff", "mg, backlight level" },
	{ "6a 71 ff", "jq, energy saving" },
	{ "6b 64 ff", "kd, screen switch" },
	{ "78 62 ff", "xb, input" },
	{ "78 75 ff", "xu, colour temperature" },
	{ "64 6c ff", "dl, running hours" },
	{}
};

static const struct raw_query multisync[] = {
	{ "41 30 31 44 36", "01D6, power" },
	{ "41 43 32 31 37", "C217, model name" },
	{ "41 42 31", "B1, faults" },
	{ "43 30 30 31 30", "0010, backlight level" },
	{ "43 30 30 35 34", "0054, colour temperature" },
	{ "43 30 30 36 30", "0060, input" },
	{ "43 30 32 32 44", "022D, automatic brightness" },
	{ "43 31 30 42 36", "10B6, picture mute" },
	{}
};

static const struct raw_query sicp[] = {
	{ "a2 00", "SICP version" },
	{ "a2 01", "platform" },
	{ "a1 00", "model name" },
	{ "a1 01", "firmware version" },
	{ "19", "power" },
	{ "1d", "remote lock" },
	{ "2f", "temperatures" },
	{ "33", "video block" },
	{ "45", "volume" },
	{ "71", "backlight switch" },
	{ "ad", "input" },
	{}
};

const struct raw_query *report_queries(const char *protocol)
{
	static const struct {
		const char *protocol;
		const struct raw_query *queries;
	} lists[] = {
		{ "digitalview", digitalview }, { "scom", scom }, { "nec", nec }, { "mdc", mdc },
		{ "lg", lg }, { "multisync", multisync }, { "sicp", sicp },
	};
	static const struct raw_query none;

	for (size_t i = 0; i < ARRAY_SIZE(lists); i++)
		if (!strcmp(lists[i].protocol, protocol))
			return lists[i].queries;
	return &none;
}
