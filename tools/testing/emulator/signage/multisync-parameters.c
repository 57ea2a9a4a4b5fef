// SPDX-License-Identifier: GPL-2.0-only
/* The opcodes that NEC's flat panels get and set. */
#include <string.h>
#include <sys/param.h>

#include "multisync.h"

#define INPUT			0x0060
#define ANY_INPUT		0x1106
#define MUTE			0x008d
#define TEMPERATURE		0x0279
#define AUTO_SETUP		0x001e
#define FACTORY_RESET		0x02cb
#define MINUTES_HIGH		0x11fe
#define REMOTE_MODE		0x023f
#define REMOTE_MODE_LOCKED	4
#define REMOTE_LOCKED		2
#define FIRST_LATE_INPUT	0x82
#define OLD_HDMI		0x04
#define HDMI1			0x11

static const struct word opcodes[] = {
	{ "backlight", 0x0010 }, { "contrast", 0x0012 }, { "color_preset", 0x0014 },
	{ "red_gain", 0x0016 }, { "green_gain", 0x0018 }, { "blue_gain", 0x001a },
	{ "auto_setup", AUTO_SETUP }, { "color_temperature", 0x0054 }, { "input", INPUT },
	{ "volume", 0x0062 }, { "saturation", 0x008a }, { "sharpness", 0x008c }, { "mute", MUTE },
	{ "treble", 0x008f }, { "hue", 0x0090 }, { "bass", 0x0091 }, { "black_level", 0x0092 },
	{ "balance", 0x0093 }, { "total_half_hours", 0x00fa }, { "osd_lock", 0x00fb },
	{ "running_half_hours", 0x00ff }, { "saturation", 0x021f }, { "auto_brightness", 0x022d },
	{ "remote_lock", REMOTE_MODE }, { "sensor", 0x0278 }, { "temperature", TEMPERATURE },
	{ "luminance", 0x02b3 }, { "factory_reset", FACTORY_RESET }, { "control_port", 0x103e },
	{ "presence_sensing", 0x1075 }, { "answers_to_all", 0x1085 }, { "picture_mute", 0x10b6 },
	{ "light_sensor", 0x10c8 }, { "remote_lock", 0x10d4 }, { "input", ANY_INPUT },
	{ "running_minutes", MINUTES_HIGH }, { "running_minutes", 0x11ff }, {}
};

static unsigned int conditions(struct unit *unit)
{
	if (unit_get(unit, "light_sensor") > 1 || unit_get(unit, "presence_sensing") > 1 ||
	    unit_get(unit, "auto_brightness") || unit_get(unit, "spectraview"))
		return DIMS_ITSELF;
	return 0;
}

static struct value *find_value(struct unit *unit, long opcode)
{
	static const char * const sensors[] = { "temperature", "temperature2", "temperature3" };
	const struct word *word = word_by_code(opcodes, opcode);

	if (!word || (opcode == ANY_INPUT && !unit_get(unit, "has_1106")))
		return NULL;
	/* A model that has the lock commands has no opcode for a lock. */
	if (strstr(word->name, "_lock") && unit_value(unit, "lock_target"))
		return NULL;
	if (opcode == TEMPERATURE)
		return unit_value(unit, sensors[clamp(unit_get(unit, "sensor"), 1, 3) - 1]);
	return unit_value(unit, word->name);
}

static long maximum(const struct value *value, long opcode)
{
	long most = value->row.max;

	if (opcode == REMOTE_MODE)
		return REMOTE_MODE_LOCKED;
	for (const struct word *word = value->row.words; word && word->name; word++)
		most = MAX(most, word->code);
	return opcode == TEMPERATURE ? 0xffff : MIN(most, 0xffff);
}

static long reading(struct unit *unit, const struct value *value, long opcode)
{
	if (opcode == MUTE && value->number == MULTISYNC_OFF && unit_get(unit, "sound_reads_0"))
		return 0;
	if (opcode == REMOTE_MODE && value->number == REMOTE_LOCKED)
		return REMOTE_MODE_LOCKED;
	return opcode == MINUTES_HIGH ? value->number >> 16 : value->number;
}

static enum outcome put(struct multisync_call *call, struct value *value, long opcode, long number)
{
	struct unit *unit = call->unit;

	switch (opcode) {
	case MUTE:
		number = number ?: MULTISYNC_OFF;
		break;
	case REMOTE_MODE:
		if (number == REMOTE_LOCKED)
			return REFUSED;
		number = number == REMOTE_MODE_LOCKED ? REMOTE_LOCKED : number;
		break;
	case INPUT:
		if (number >= FIRST_LATE_INPUT && unit_get(unit, "late_inputs_need_1106"))
			return REFUSED;
		if (number == OLD_HDMI && unit_get(unit, "old_hdmi_code"))
			number = HDMI1;
		break;
	case FACTORY_RESET:
		call->x->slow = true;
		return number == 1 ? signage_reset(unit, "factory_reset", 0) : REFUSED;
	case AUTO_SETUP:
		call->x->slow = true;
		break;
	}
	return signage_write(unit, call->x, value, number, conditions(unit));
}

enum outcome multisync_parameter(struct multisync_call *call, bool set)
{
	long opcode = multisync_hex(call->message, 4), number = 0;
	struct unit *unit = call->unit;
	struct value *value = find_value(unit, opcode);
	long stored = unit->counters.stored;
	enum outcome outcome;

	outcome = signage_admit(unit, call->x, set ? REQUEST_CHANGE :
				opcode == INPUT ? REQUEST_FOR_STANDBY : REQUEST_QUERY);
	if (outcome == IGNORED)
		return outcome;
	if (strlen(call->message) != (set ? 8 : 4) || opcode < 0)
		return BUSY;
	if (set)
		number = multisync_hex(call->message + 4, 4);
	if (outcome == DONE)
		outcome = signage_reach(unit, value, set ? SET : QUERY, conditions(unit));
	if (outcome == DONE && set)
		outcome = number < 0 ? BUSY : put(call, value, opcode, number);
	if (unit->counters.stored != stored)
		unit_put(unit, "unsaved", 1);

	multisync_add_hex(call, 2, outcome != DONE);
	multisync_add_hex(call, 4, opcode);
	multisync_add_hex(call, 2, unit_get(unit, "parameter_kind"));
	if (outcome != DONE) {
		bytes_add(&call->answer, "00000000", 8);
		return outcome;
	}
	multisync_add_hex(call, 4, maximum(value, opcode));
	/* A set is only echoed, whatever the display makes of it. */
	multisync_add_hex(call, 4, set ? number : reading(unit, value, opcode));
	return set && !strcmp(value->row.name, "input") && !unit_get(unit, "answers_input") ?
	       IGNORED : DONE;
}
