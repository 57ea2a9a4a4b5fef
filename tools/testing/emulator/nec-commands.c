// SPDX-License-Identifier: GPL-2.0-only
/* What a projector does with each command. The numbers are those of NEC's reference. */
#include <string.h>

#include "nec.h"
#include "settings.h"

#define ITEM_SOUND	0x05
#define STATUS_ON	0x04

static void add_le(struct nec_call *call, long number, size_t len)
{
	for (size_t i = 0; i < len; i++)
		bytes_add_byte(&call->answer, (unsigned long)number >> (8 * i));
}

static void add_value(struct nec_call *call, const char *name, size_t len)
{
	add_le(call, unit_get(call->unit, name), len);
}

/* Text is padded with NULs, or cut, to the width of its field. */
static int add_text(struct nec_call *call, const char *name, size_t len)
{
	const struct value *value = unit_value(call->unit, name);

	if (!value)
		return NEC_MODEL_LACKS;
	bytes_add(&call->answer, value->text, len);
	return NEC_ACK;
}

static int result(struct nec_call *call, uint8_t code)
{
	bytes_add_byte(&call->answer, code);
	return NEC_ACK;
}

static long power_state(const struct nec_call *call)
{
	return unit_get(call->unit, "power_state");
}

static int64_t ms_in_state(const struct unit *unit)
{
	return (now_ns() - unit->power_changed) / NSEC_PER_MSEC;
}

void nec_advance(struct unit *unit)
{
	long state = unit_get(unit, "power_state");

	if (state == POWER_WARMING && ms_in_state(unit) >= settings.warming_ms)
		unit_put(unit, "power_state", POWER_ON);
	if (state == POWER_COOLING && ms_in_state(unit) >= settings.cooling_ms)
		unit_put(unit, "power_state", POWER_STANDBY);
}

static bool locked_on(const struct nec_call *call)
{
	return power_state(call) == POWER_ON && ms_in_state(call->unit) < settings.lockout_ms;
}

/* 015, 016 */
static int switch_power(struct nec_call *call)
{
	struct value *state = unit_value(call->unit, "power_state");
	bool on = call->x->command.data[1] == 0x00;

	if (!state)
		return NEC_MODEL_LACKS;
	if (!on && locked_on(call))
		return NEC_POWER_OFF;
	call->x->slow = true;
	if (state->number != (on ? POWER_ON : POWER_STANDBY)) {
		value_write(call->unit, state, on ? POWER_WARMING : POWER_COOLING);
		call->unit->power_changed = now_ns();
	}
	return NEC_ACK;
}

static const char * const mutes[] = { "picture_mute", "mute", "onscreen_mute" };

/* 018 */
static int select_input(struct nec_call *call)
{
	struct value *input = unit_value(call->unit, "input");
	const struct word *word;

	if (!input)
		return NEC_MODEL_LACKS;
	for (word = input->row.words; word->code >> 16 != call->arg[1]; word++)
		if (!word->name)
			return NEC_BAD_INPUT;
	if (!word->name || call->arg[0] != 0x01)
		return NEC_BAD_INPUT;
	if (fault_strikes(call->x, FAULT_FAIL))
		return result(call, 0xff);

	call->x->slow = true;
	if (input->number != word->code && !input->ignores)
		for (size_t i = 0; i < ARRAY_SIZE(mutes); i++)
			unit_put(call->unit, mutes[i], 0);
	value_write(call->unit, input, word->code);
	return result(call, 0x00);
}

static int write_value(struct nec_call *call, const char *name, long number)
{
	struct value *value = unit_value(call->unit, name);

	if (!value || !(value->row.flags & SET))
		return NEC_MODEL_LACKS;
	if (!value_allows(value, number))
		return NEC_BAD_VALUE;
	value_write(call->unit, value, number);
	return NEC_ACK;
}

/* 020 to 025: an even ID2 mutes, the next one ends it. */
static int switch_mute(struct nec_call *call)
{
	unsigned int index = call->x->command.data[1] - 0x10;

	return write_value(call, mutes[index / 2], index % 2 == 0);
}

static int write_with_result(struct nec_call *call, const char *name, long number, uint8_t failure)
{
	if (fault_strikes(call->x, FAULT_FAIL))
		return result(call, failure);
	bytes_add_byte(&call->answer, 0x00);
	return write_value(call, name, number);
}

/* 079 */
static int freeze(struct nec_call *call)
{
	if (!unit_get(call->unit, "signal"))
		return NEC_NO_SIGNAL;
	return write_with_result(call, "freeze", 2 - call->arg[0], 0x01);
}

/* 050 */
static int press_key(struct nec_call *call)
{
	return write_with_result(call, "key", call->arg[0] | call->arg[1] << 8, 0xff);
}

/* 111 */
static int auto_adjust(struct nec_call *call)
{
	return write_with_result(call, "auto_setup", 1, 0xff);
}

/* 098-8 */
static int set_eco(struct nec_call *call)
{
	bytes_add_byte(&call->answer, call->arg[0]);
	return call->arg[0] == 0x07 ? write_with_result(call, "eco", call->arg[1], 0x01) :
				      NEC_MODEL_LACKS;
}

/* 097-8 */
static int get_eco(struct nec_call *call)
{
	bytes_add_byte(&call->answer, call->arg[0]);
	add_value(call, "eco", 1);
	return call->arg[0] == 0x07 ? NEC_ACK : NEC_MODEL_LACKS;
}

static const char *gain_name(uint8_t item, uint8_t sub)
{
	static const struct { uint8_t item, sub; const char *name; } gains[] = {
		{ 0x00, 0xff, "black_level" }, { 0x01, 0xff, "contrast" },
		{ 0x02, 0xff, "saturation" }, { 0x03, 0xff, "hue" }, { 0x04, 0xff, "sharpness" },
		{ 0x05, 0x00, "volume" }, { 0x05, 0x01, "bass" }, { 0x05, 0x02, "treble" },
		{ 0x05, 0x03, "balance" }, { 0x18, 0x00, "aspect" }, { 0x96, 0xff, "backlight" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(gains); i++)
		if (gains[i].item == item && gains[i].sub == sub)
			return gains[i].name;
	return NULL;
}

/* 030-1, 030-2, 030-12, 030-15 */
static int adjust(struct nec_call *call)
{
	const char *name = gain_name(call->arg[0], call->arg[1]);
	struct value *value = name ? unit_value(call->unit, name) : NULL;
	long number = (int16_t)(call->arg[3] | call->arg[4] << 8);
	bool failed;

	if (!value)
		return name ? NEC_MODEL_LACKS : NEC_BAD_GAIN;
	if (call->arg[2] > 0x01)
		return NEC_BAD_VALUE;
	if (call->arg[2])
		number = clamp(value->number + number, value->row.min, value->row.max);
	if (!value_allows(value, number) && settings.out_of_range == RANGE_REFUSE)
		return NEC_BAD_VALUE;

	failed = (!value_allows(value, number) && settings.out_of_range == RANGE_FAIL) ||
		 fault_strikes(call->x, FAULT_FAIL);
	add_le(call, failed, 2);
	if (failed)
		return NEC_ACK;
	number = clamp(number, value->row.min, value->row.max);
	value_write(call->unit, value, fault_clamp(call->x, value, number));
	if (!strcmp(name, "volume"))
		unit_put(call->unit, "mute", 0);
	return NEC_ACK;
}

static int report_gain(struct nec_call *call, const char *name)
{
	const struct value *value = name ? unit_value(call->unit, name) : NULL;

	if (!value)
		return result(call, 0xff);
	bytes_add_byte(&call->answer, 0x02);
	add_le(call, value->row.max, 2);
	add_le(call, value->row.min, 2);
	add_le(call, value->row.initial, 2);
	add_le(call, value->number, 2);
	return NEC_ACK;
}

/* 060-1 */
static int get_gain(struct nec_call *call)
{
	uint8_t item = call->arg[0];

	if (!settings.range_queries)
		return NEC_MODEL_LACKS;
	report_gain(call, call->arg[1] ? NULL : gain_name(item, item == ITEM_SOUND ? 0x00 : 0xff));
	if (call->answer.len > 1) {
		add_le(call, 10, 2);
		add_le(call, 1, 2);
		bytes_add_byte(&call->answer, 0x01);
	}
	return NEC_ACK;
}

/* 060. Which second byte the picture items take is not documented. */
static int get_gain_old(struct nec_call *call)
{
	uint8_t item = call->arg[0], sub = call->arg[1];

	if (settings.old_gain == OLD_GAIN_NONE)
		return NEC_MODEL_LACKS;
	if (item >= ITEM_SOUND)
		return report_gain(call, gain_name(item, sub));
	if (settings.old_gain == OLD_GAIN_VOLUME ||
	    sub != (settings.old_gain == OLD_GAIN_FF ? 0xff : 0x00))
		return NEC_BAD_GAIN;
	return report_gain(call, gain_name(item, 0xff));
}

static void add_status(struct nec_call *call)
{
	const long codes[] = {
		[POWER_STANDBY] = clamp(settings.standby_status, 0x00, 0xff),
		[POWER_ON] = STATUS_ON,
		[POWER_WARMING] = settings.warming_status,
		[POWER_COOLING] = settings.cooling_status,
	};

	bytes_add_byte(&call->answer, codes[power_state(call)]);
}

static void add_pair(struct nec_call *call, const char *name)
{
	bytes_add_byte(&call->answer, unit_get(call->unit, name) >> 8);
	bytes_add_byte(&call->answer, unit_get(call->unit, name));
}

static void add_mutes(struct nec_call *call)
{
	for (size_t i = 0; i < ARRAY_SIZE(mutes); i++)
		add_value(call, mutes[i], 1);
}

/* 305-1, 305-3 */
static int get_basics(struct nec_call *call)
{
	int outcome = NEC_ACK;

	bytes_add_byte(&call->answer, call->arg[0]);
	if (call->arg[0] == 0x00) {
		add_pair(call, "base_type");
		outcome = add_text(call, "product_id", 9);
		add_pair(call, "sub_type");
	} else if (call->arg[0] == 0x02) {
		add_status(call);
		bytes_add_byte(&call->answer, !unit_get(call->unit, "signal"));
		add_pair(call, "input");
		bytes_add_byte(&call->answer, 0xff);
		add_mutes(call);
		add_value(call, "freeze", 1);
	} else {
		outcome = NEC_BAD_VALUE;
	}
	return outcome;
}

/* 305-2 */
static int get_serial(struct nec_call *call)
{
	if (call->arg[0] != 0x01 || call->arg[1] != 0x06)
		return NEC_BAD_VALUE;
	bytes_add(&call->answer, call->arg, 2);
	return add_text(call, "serial_number", 16);
}

/* 078-2 to 078-5 */
static int get_status(struct nec_call *call)
{
	long state = power_state(call);

	switch (call->arg[0]) {
	case 0x01:
		add_le(call, 0, 2);
		bytes_add_byte(&call->answer, state == POWER_ON);
		bytes_add_byte(&call->answer, state == POWER_COOLING);
		bytes_add_byte(&call->answer, state >= POWER_WARMING);
		add_status(call);
		return NEC_ACK;
	case 0x02:
		add_le(call, 0, 2);
		add_pair(call, "input");
		add_le(call, 0, 4);
		return result(call, !unit_get(call->unit, "signal"));
	case 0x03:
		add_mutes(call);
		return NEC_ACK;
	case 0x04:
		return add_text(call, "product_id", 32);
	default:
		return NEC_BAD_VALUE;
	}
}

/* 006 */
static int get_running(struct nec_call *call)
{
	long state = power_state(call);

	return result(call, (state == POWER_ON) << 1 | locked_on(call) << 3 |
			    (state == POWER_COOLING) << 5 | (state >= POWER_WARMING) << 7);
}

/* 009 */
static int get_errors(struct nec_call *call)
{
	return add_text(call, "errors", 12);
}

/* 037-3 */
static int get_filter(struct nec_call *call)
{
	add_value(call, "filter_seconds", 4);
	add_le(call, -1, 4);
	return NEC_ACK;
}

/* 037-4 */
static int get_lamp(struct nec_call *call)
{
	if (call->arg[0] || (call->arg[1] != 0x01 && call->arg[1] != 0x04))
		return NEC_BAD_VALUE;
	bytes_add(&call->answer, call->arg, 2);
	add_value(call, call->arg[1] == 0x01 ? "lamp_seconds" : "lamp_life_percent", 4);
	return NEC_ACK;
}

static const struct command {
	uint16_t id;
	uint8_t request_len;
	uint8_t answer_len;	/* a shorter answer is padded with zeros */
	bool in_standby;
	const char *needs;
	int (*run)(struct nec_call *call);
} commands[] = {
	{ 0x0081, 0, 1, true, NULL, get_running },
	{ 0x0085, 1, 16, true, "status_requests", get_status },
	{ 0x0088, 0, 12, true, NULL, get_errors },
	{ 0x00bf, 1, 16, true, NULL, get_basics },
	{ 0x00bf, 2, 18, true, NULL, get_serial },
	{ 0x0198, 1, 1, false, NULL, freeze },
	{ 0x0200, 0, 0, true, NULL, switch_power },
	{ 0x0201, 0, 0, true, NULL, switch_power },
	{ 0x0203, 2, 1, false, NULL, select_input },
	{ 0x020f, 2, 1, false, NULL, press_key },
	{ 0x0210, 0, 0, false, NULL, switch_mute },
	{ 0x0211, 0, 0, false, NULL, switch_mute },
	{ 0x0212, 0, 0, false, NULL, switch_mute },
	{ 0x0213, 0, 0, false, NULL, switch_mute },
	{ 0x0214, 0, 0, false, NULL, switch_mute },
	{ 0x0215, 0, 0, false, NULL, switch_mute },
	{ 0x0304, 3, 13, false, NULL, get_gain_old },
	{ 0x0305, 3, 16, false, "gain_requests", get_gain },
	{ 0x0310, 5, 2, false, NULL, adjust },
	{ 0x0395, 0, 8, true, "filter_seconds", get_filter },
	{ 0x0396, 2, 6, true, "lamp_seconds", get_lamp },
	{ 0x03b0, 1, 2, false, "eco", get_eco },
	{ 0x03b1, 2, 2, false, NULL, set_eco },
	{ 0x03ba, 1, 1, false, NULL, auto_adjust },
};

/* Returns NEC_ACK if the power state lets the command run. */
static int admit(const struct nec_call *call, const struct command *command)
{
	bool is_status = command->run == get_basics && call->arg[0] == 0x02;

	switch (power_state(call)) {
	case POWER_ON:
		return NEC_ACK;
	case POWER_STANDBY:
		if (is_status && settings.standby_status == STATUS_REFUSED)
			return NEC_POWER_OFF;
		return command->in_standby ? NEC_ACK : NEC_POWER_OFF;
	default:
		if (is_status && settings.busy != BUSY_SILENCE)
			return NEC_ACK;
		return settings.busy == BUSY_NAK ? NEC_CANNOT_SET : NEC_SILENCE;
	}
}

static int run(struct nec_call *call, const struct command *command)
{
	int outcome = admit(call, command);

	if (outcome != NEC_ACK)
		return outcome;
	if (command->needs && !unit_value(call->unit, command->needs))
		return NEC_MODEL_LACKS;
	outcome = command->run(call);
	while (call->answer.len < command->answer_len)
		bytes_add_byte(&call->answer, 0x00);
	return outcome;
}

int nec_execute(struct nec_call *call)
{
	const struct bytes *request = &call->x->command;
	int outcome = NEC_UNKNOWN_COMMAND;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].id == (request->data[0] << 8 | request->data[1]) &&
		    commands[i].request_len == request->len - 2)
			outcome = run(call, &commands[i]);

	if (outcome != NEC_MODEL_LACKS || settings.unsupported == UNSUPPORTED_LACKS)
		return outcome;
	return settings.unsupported == UNSUPPORTED_UNKNOWN ? NEC_UNKNOWN_COMMAND : NEC_SILENCE;
}
