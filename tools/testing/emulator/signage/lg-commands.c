// SPDX-License-Identifier: GPL-2.0-only
/* What an LG display does with each command. */
#include <string.h>

#include "../settings.h"
#include "lg.h"

#define ASK		0xff
#define NO_SUB		(-1)
#define SAVING_MAXIMUM	0x03
#define SAVING_AUTO	0x04
#define SAVING_DARK	0x05

struct call {
	struct unit *unit;
	struct exchange *x;
	struct value *value;
	struct bytes *answer;
	uint8_t arg;
};

/* A digital socket's video code and PC code. */
static const uint8_t twins[][2] = {
	{ 0x90, 0xa0 }, { 0x91, 0xa1 }, { 0x92, 0xa2 }, { 0xc0, 0xd0 }, { 0x80, 0x70 },
	{ 0xc2, 0xd2 }, { 0x98, 0xa8 }, { 0xc3, 0xd3 },
};

static bool is_dark(struct unit *unit)
{
	return unit_get(unit, "picture_mute") == 1 || unit_get(unit, "darkened") ||
	       unit_get(unit, "energy_saving") == SAVING_DARK;
}

static unsigned int conditions(struct unit *unit)
{
	long saving = unit_get(unit, "energy_saving");

	if (saving == SAVING_MAXIMUM || saving == SAVING_AUTO || unit_get(unit, "schedule") ||
	    (is_dark(unit) && unit_get(unit, "dark_blocks")))
		return DIMS_ITSELF;
	return 0;
}

static void add_byte(struct call *call, long number)
{
	lg_add_hex(call->unit, call->x, call->answer, 2, number);
}

static void get_byte(struct call *call)
{
	add_byte(call, call->value->number);
}

static void get_power(struct call *call)
{
	add_byte(call, !signage_is_standby(call->unit));
}

static void get_screen(struct call *call)
{
	add_byte(call, call->value->number ?: is_dark(call->unit));
}

static void get_input(struct call *call)
{
	long code = call->value->number;

	for (size_t i = 0; i < ARRAY_SIZE(twins); i++)
		if (call->value->number == twins[i][0] && unit_get(call->unit, "pc_codes"))
			code = twins[i][1];
	add_byte(call, code);
}

static void get_hours(struct call *call)
{
	lg_add_hex(call->unit, call->x, call->answer, 4, call->value->number);
}

static void get_text(struct call *call)
{
	bytes_add(call->answer, call->value->text, call->value->text_len);
}

static void get_hex_text(struct call *call)
{
	for (size_t i = 0; i < call->value->text_len; i++)
		add_byte(call, call->value->text[i]);
}

static enum outcome set_byte(struct call *call)
{
	return signage_write(call->unit, call->x, call->value, call->arg, conditions(call->unit));
}

static enum outcome set_power(struct call *call)
{
	struct unit *unit = call->unit;

	if (call->arg > 1)
		return REFUSED;
	if (unit_get(unit, "off_darkens") && !signage_is_standby(unit)) {
		unit_put(unit, "darkened", !call->arg);
		return DONE;
	}
	if (call->arg && signage_is_standby(unit) && unit_get(unit, "answers_once_started"))
		call->x->delay += settings.warming_ms * NSEC_PER_MSEC;
	signage_switch_power(unit, call->x, call->arg, false);
	return DONE;
}

/* Only signage, which can report a PC code, takes one. */
static enum outcome set_input(struct call *call)
{
	for (size_t i = 0; i < ARRAY_SIZE(twins); i++)
		if (call->arg == twins[i][1] && unit_value(call->unit, "pc_codes"))
			call->arg = twins[i][0];
	return set_byte(call);
}

static enum outcome run_reset(struct call *call)
{
	call->x->slow = true;
	if (call->arg == 0x02)
		return signage_reset(call->unit, "factory_reset", 0);
	return call->arg ? REFUSED : signage_reset(call->unit, "picture_reset", PICTURE);
}

static const struct command {
	const char *letters;
	int sub;
	const char *name;
	void (*get)(struct call *call);
	enum outcome (*set)(struct call *call);
} commands[] = {
	{ "dl", NO_SUB, "running_hours", get_hours, NULL },
	{ "dn", NO_SUB, "temperature", get_byte, NULL },
	{ "dp", NO_SUB, "lamp_fault", get_byte, NULL },
	{ "dw", NO_SUB, "fan", get_byte, NULL },
	{ "dx", NO_SUB, "picture_mode", get_byte, set_byte },
	{ "fk", NO_SUB, "factory_reset", NULL, run_reset },
	{ "fv", NO_SUB, "product_id", get_hex_text, NULL },
	{ "fy", NO_SUB, "serial_number", get_text, NULL },
	{ "fz", NO_SUB, "firmware_version", get_text, NULL },
	{ "jm", NO_SUB, "red_gain", get_byte, set_byte },
	{ "jn", NO_SUB, "green_gain", get_byte, set_byte },
	{ "jo", NO_SUB, "blue_gain", get_byte, set_byte },
	{ "jq", NO_SUB, "energy_saving", get_byte, set_byte },
	{ "ka", NO_SUB, "power_state", get_power, set_power },
	{ "kd", NO_SUB, "picture_mute", get_byte, set_byte },
	{ "ke", NO_SUB, "mute", get_byte, set_byte },
	{ "kf", NO_SUB, "volume", get_byte, set_byte },
	{ "kg", NO_SUB, "contrast", get_byte, set_byte },
	{ "kh", NO_SUB, "black_level", get_byte, set_byte },
	{ "ki", NO_SUB, "saturation", get_byte, set_byte },
	{ "kj", NO_SUB, "hue", get_byte, set_byte },
	{ "kk", NO_SUB, "sharpness", get_byte, set_byte },
	{ "kl", NO_SUB, "menus", get_byte, set_byte },
	{ "km", NO_SUB, "osd_lock", get_byte, set_byte },
	{ "kr", NO_SUB, "treble", get_byte, set_byte },
	{ "ks", NO_SUB, "bass", get_byte, set_byte },
	{ "kt", NO_SUB, "balance", get_byte, set_byte },
	{ "ku", NO_SUB, "color_preset", get_byte, set_byte },
	{ "mc", NO_SUB, "key", NULL, set_byte },
	{ "mg", NO_SUB, "backlight", get_byte, set_byte },
	{ "sv", 0x02, "signal", get_byte, NULL },
	{ "sv", 0x03, "screen_saving", get_screen, NULL },
	{ "xb", NO_SUB, "input", get_input, set_input },
	{ "xu", NO_SUB, "color_temperature", get_byte, set_byte },
};

static const struct command *find_command(const struct lg_request *request)
{
	int sub = request->nr_fields > 1 ? request->fields[0] : NO_SUB;

	for (size_t i = 0; i < ARRAY_SIZE(commands) && request->nr_fields <= 2; i++)
		if (!strcmp(commands[i].letters, request->letters) && commands[i].sub == sub)
			return &commands[i];
	return NULL;
}

/* To a command that cannot be read, ff is data like any other. */
bool lg_is_query(const struct lg_request *request)
{
	const struct command *command = find_command(request);

	return command && command->get && request->fields[request->nr_fields - 1] == ASK;
}

static enum request_kind kind_of(const struct lg_request *request, bool is_write)
{
	if (strcmp(request->letters, "ka"))
		return is_write ? REQUEST_CHANGE : REQUEST_QUERY;
	if (!is_write)
		return REQUEST_POWER_QUERY;
	return request->fields[0] == 1 ? REQUEST_POWER_ON : REQUEST_FOR_STANDBY;
}

static bool is_blocked(struct unit *unit, const char *letters)
{
	return (unit_get(unit, "media_playing") && !strstr("ka mc", letters)) ||
	       (unit_get(unit, "external_speaker") && strstr("kf ke kt", letters));
}

enum outcome lg_execute(struct unit *unit, struct exchange *x, const struct lg_request *request,
			struct bytes *answer)
{
	const struct command *command = find_command(request);
	uint8_t arg = request->fields[request->nr_fields - 1];
	struct call call = { .unit = unit, .x = x, .answer = answer, .arg = arg };
	enum outcome outcome = signage_admit(unit, x, kind_of(request, x->is_write));

	if (outcome != DONE)
		return outcome;
	if (is_blocked(unit, request->letters))
		return REFUSED;
	call.value = command ? unit_value(unit, command->name) : NULL;
	if (!call.value)
		return LACKING;
	if (command->sub != NO_SUB)
		add_byte(&call, command->sub);

	if (!x->is_write) {
		command->get(&call);
		return signage_reach(unit, call.value, QUERY, conditions(unit));
	}
	/* The OK repeats the data, whatever the display makes of it. */
	add_byte(&call, arg);
	return command->set ? command->set(&call) : REFUSED;
}
