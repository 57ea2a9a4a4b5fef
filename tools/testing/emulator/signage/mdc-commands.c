// SPDX-License-Identifier: GPL-2.0-only
/* What a Samsung display does with each MDC command. */
#include <string.h>
#include <sys/param.h>

#include "mdc.h"

#define POWER		0x11
#define REBOOT		0x02
#define EXTENDED	0xfe
#define VIDEO_MUTE	0x51
#define NO_AUDIO	0xff
#define ASPECT_WIDE	0x10
#define SERIAL_BYTES	18
#define FIRST_INTERNAL	0x60

struct call {
	struct unit *unit;
	struct exchange *x;
	struct value *value;
	struct bytes *answer;
	uint8_t arg;
};

static unsigned int conditions(struct unit *unit)
{
	long input = unit_get(unit, "input");

	return (input == MDC_PLAYER || input >= FIRST_INTERNAL ? INTERNAL_SOURCE : 0) |
	       (unit_get(unit, "energy_saving") || unit_get(unit, "auto_brightness") ?
		DIMS_ITSELF : 0);
}

static uint8_t input_code(struct unit *unit)
{
	static const uint8_t pc_codes[][2] = {
		{ 0x18, 0x1f }, { 0x21, 0x22 }, { 0x23, 0x24 }, { 0x31, 0x32 }, { 0x33, 0x34 },
	};
	long input = unit_get(unit, "input");

	for (size_t i = 0; i < ARRAY_SIZE(pc_codes); i++)
		if (input == pc_codes[i][0] && unit_get(unit, "pc_codes"))
			return pc_codes[i][1];
	return input == MDC_PLAYER ? unit_get(unit, "player_code") : input;
}

static uint8_t sound_code(struct unit *unit, const char *name)
{
	if (!unit_get(unit, "audio"))
		return NO_AUDIO;
	return signage_is_standby(unit) && !strcmp(name, "mute") ? 1 : unit_get(unit, name);
}

static void get_byte(struct call *call)
{
	bytes_add_byte(call->answer, call->value->number);
}

static void get_text(struct call *call)
{
	bytes_add(call->answer, call->value->text, call->value->text_len);
}

static void get_serial(struct call *call)
{
	bytes_add(call->answer, call->value->text, MAX(call->value->text_len, SERIAL_BYTES));
}

static void get_power(struct call *call)
{
	bytes_add_byte(call->answer, !signage_is_standby(call->unit));
}

static void get_sound(struct call *call)
{
	bytes_add_byte(call->answer, sound_code(call->unit, call->value->row.name));
}

static void get_input(struct call *call)
{
	bytes_add_byte(call->answer, input_code(call->unit));
}

static void get_status(struct call *call)
{
	struct unit *unit = call->unit;
	const uint8_t status[7] = {
		!signage_is_standby(unit), sound_code(unit, "volume"), sound_code(unit, "mute"),
		input_code(unit), ASPECT_WIDE,
	};

	bytes_add(call->answer, status, sizeof(status));
}

static void get_health(struct call *call)
{
	struct unit *unit = call->unit;
	bool misleads = signage_is_standby(unit) && unit_get(unit, "false_faults");
	const uint8_t health[] = {
		misleads || unit_get(unit, "lamp_fault"),
		unit_get(unit, "overheated"),
		unit_get(unit, "sensor"),
		(conditions(unit) & INTERNAL_SOURCE) ? 2 : !unit_get(unit, "signal"),
		unit_get(unit, "temperature"),
		misleads ? 1 : unit_get(unit, "fan"),
	};

	bytes_add(call->answer, health, sizeof(health));
}

static void get_hours(struct call *call)
{
	for (int i = unit_get(call->unit, "hours_bytes") - 1; i >= 0; i--)
		bytes_add_byte(call->answer, call->value->number >> 8 * i);
}

static enum outcome put(struct call *call, long number)
{
	return signage_write(call->unit, call->x, call->value, number, conditions(call->unit));
}

static enum outcome set_byte(struct call *call)
{
	return put(call, call->arg);
}

static enum outcome set_power(struct call *call)
{
	if (call->arg > REBOOT)
		return REFUSED;
	if (call->arg == REBOOT)
		unit_put(call->unit, "power_state", POWER_STANDBY);
	signage_switch_power(call->unit, call->x, call->arg, false);
	return DONE;
}

static enum outcome set_backlight(struct call *call)
{
	enum outcome outcome = set_byte(call);

	if (outcome == DONE)
		unit_put(call->unit, "lamp_schedule", 0);
	return outcome;
}

static enum outcome set_hue(struct call *call)
{
	return call->arg % 2 ? REFUSED : set_byte(call);
}

static enum outcome set_kelvin(struct call *call)
{
	bool on_scale = call->arg == 28 || !(call->arg % 5);

	return call->value->row.words || on_scale ? set_byte(call) : REFUSED;
}

static enum outcome set_volume(struct call *call)
{
	enum outcome outcome = unit_get(call->unit, "audio") ? set_byte(call) : REFUSED;

	if (outcome == DONE && unit_get(call->unit, "volume_unmutes"))
		unit_put(call->unit, "mute", 0);
	return outcome;
}

static enum outcome step_volume(struct call *call)
{
	const struct value *volume = call->value;

	if (call->arg > 1)
		return REFUSED;
	call->arg = clamp(volume->number + (call->arg ? -1 : 1), volume->row.min, volume->row.max);
	return set_volume(call);
}

static enum outcome set_mute(struct call *call)
{
	if (!unit_get(call->unit, "audio") ||
	    signage_written_within(call->unit, "volume", "mute_lockout_ms"))
		return REFUSED;
	return set_byte(call);
}

static enum outcome set_input(struct call *call)
{
	if (call->arg == MDC_HDMI2 && unit_get(call->unit, "refuses_hdmi2"))
		return REFUSED;
	if (call->arg == unit_get(call->unit, "player_code"))
		return put(call, MDC_PLAYER);
	return call->arg == MDC_PLAYER ? REFUSED : set_byte(call);
}

static enum outcome run_auto_setup(struct call *call)
{
	long input = unit_get(call->unit, "input");

	call->x->slow = true;
	return !call->arg && (input == 0x14 || input == 0x1e) ? put(call, 1) : REFUSED;
}

static enum outcome run_reset(struct call *call)
{
	call->x->slow = true;
	if (call->arg == 0x03)
		return signage_reset(call->unit, "factory_reset", 0);
	return call->arg ? REFUSED : signage_reset(call->unit, "picture_reset", PICTURE);
}

static const struct command {
	uint8_t code;
	const char *name;
	void (*get)(struct call *call);
	enum outcome (*set)(struct call *call);
	bool for_standby;
} commands[] = {
	{ 0x00, "power_state", get_status, NULL, true },
	{ 0x0b, "serial_number", get_serial, NULL, false },
	{ 0x0d, "temperature", get_health, NULL, false },
	{ 0x0e, "firmware_version", get_text, NULL, false },
	{ POWER, "power_state", get_power, set_power, true },
	{ 0x12, "volume", get_sound, set_volume, false },
	{ 0x13, "mute", get_sound, set_mute, false },
	{ 0x14, "input", get_input, set_input, false },
	{ 0x24, "contrast", get_byte, set_byte, false },
	{ 0x25, "black_level", get_byte, set_byte, false },
	{ 0x26, "sharpness", get_byte, set_byte, false },
	{ 0x27, "saturation", get_byte, set_byte, false },
	{ 0x28, "hue", get_byte, set_hue, false },
	{ 0x36, "remote_lock", get_byte, set_byte, true },
	{ 0x37, "contrast", get_byte, set_byte, false },
	{ 0x38, "black_level", get_byte, set_byte, false },
	{ 0x3d, "auto_setup", NULL, run_auto_setup, false },
	{ 0x3e, "color_tone", get_byte, set_byte, false },
	{ 0x3f, "color_temperature", get_byte, set_kelvin, false },
	{ 0x58, "backlight", get_byte, set_backlight, false },
	{ 0x5d, "safety_lock", get_byte, set_byte, true },
	{ 0x5f, "key_lock", get_byte, set_byte, true },
	{ 0x62, "volume", NULL, step_volume, false },
	{ 0x77, "osd_lock", get_byte, set_byte, true },
	{ 0x83, "running_ten_minutes", get_hours, NULL, false },
	{ 0x8a, "product_id", get_text, NULL, false },
	{ 0x92, "energy_saving", get_byte, set_byte, false },
	{ 0x9f, "factory_reset", NULL, run_reset, false },
	{ 0xb0, "key", NULL, set_byte, false },
	{ 0xf9, "picture_mute", get_byte, set_byte, false },
	{ EXTENDED, "video_mute", get_byte, set_byte, false },
};

/* How many of the data bytes only name a sub-command. */
static size_t sub_command_len(const struct bytes *command)
{
	return command->data[0] == EXTENDED && command->data[1];
}

bool mdc_is_query(const struct bytes *command)
{
	return command->data[1] == sub_command_len(command);
}

static const struct command *find_command(const struct bytes *bytes)
{
	if (bytes->data[0] == EXTENDED && (!bytes->data[1] || bytes->data[2] != VIDEO_MUTE))
		return NULL;
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].code == bytes->data[0])
			return &commands[i];
	return NULL;
}

static enum request_kind kind_of(const struct command *command, bool is_query, uint8_t arg)
{
	if (command && command->code == POWER && (is_query || arg == 1))
		return is_query ? REQUEST_POWER_QUERY : REQUEST_POWER_ON;
	if (command && command->for_standby)
		return REQUEST_FOR_STANDBY;
	return is_query ? REQUEST_QUERY : REQUEST_CHANGE;
}

enum outcome mdc_execute(struct unit *unit, struct exchange *x, struct bytes *answer)
{
	const struct command *command = find_command(&x->command);
	size_t sub_len = sub_command_len(&x->command);
	uint8_t arg = x->command.data[x->command.len - 1];
	struct call call = { .unit = unit, .x = x, .answer = answer, .arg = arg };
	enum outcome outcome = signage_admit(unit, x, kind_of(command, !x->is_write, arg));

	if (outcome != DONE)
		return outcome;
	call.value = command ? unit_value(unit, command->name) : NULL;
	if (!call.value || (x->is_write ? !command->set : !command->get))
		return LACKING;
	bytes_add(answer, x->command.data + 2, sub_len);

	if (!x->is_write) {
		outcome = signage_reach(unit, call.value, QUERY, conditions(unit));
		command->get(&call);
		return outcome;
	}
	if (x->command.data[1] != sub_len + 1)
		return REFUSED;
	outcome = command->set(&call);
	/* A set returns the value, which for an input or the power is the one asked for. */
	if (command->get == get_byte || command->get == get_sound)
		command->get(&call);
	else
		bytes_add_byte(answer, arg);
	return outcome;
}
