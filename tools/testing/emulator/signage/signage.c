// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "../settings.h"
#include "signage.h"

static const struct word power_states[] = {
	{ "standby", POWER_STANDBY }, { "on", POWER_ON },
	{ "warming", POWER_WARMING }, { "cooling", POWER_COOLING }, {}
};

const struct word signage_standby[] = {
	{ "refuse", STANDBY_REFUSE }, { "reads", STANDBY_READS },
	{ "refuse-all", STANDBY_REFUSE_ALL }, { "silence", STANDBY_SILENCE },
	{ "deaf", STANDBY_DEAF }, { "dead", STANDBY_DEAD }, {}
};

const struct word signage_starting[] = {
	{ "silence", STARTING_SILENCE }, { "refuse", STARTING_REFUSE },
	{ "power-only", STARTING_POWER_ONLY }, {}
};

const struct word signage_automatic[] = {
	{ "refuse", AUTOMATIC_REFUSE }, { "refuse-set", AUTOMATIC_REFUSE_SET },
	{ "override", AUTOMATIC_OVERRIDE }, { "accept", AUTOMATIC_ACCEPT }, {}
};

const struct row signage_rows[] = {
	CHOICE("power_state", READ_WRITE | VOLATILE, power_states, POWER_ON),
	NUMBER("signal", QUERY, 0, 1, 1),
	HABIT("in_standby", signage_standby, STANDBY_REFUSE),
	HABIT("while_busy", signage_starting, STARTING_SILENCE),
	HABIT("while_automatic", signage_automatic, AUTOMATIC_REFUSE),
	QUIRK("internal_refuses", 0),
	DURATION("input_ms", 0),
	DURATION("blank_ms", 0),
	DURATION("reset_ms", 0),
	TEXT("preamble", ""),
	{}
};

void signage_advance(struct unit *unit)
{
	int64_t ms = (now_ns() - unit->power_changed) / NSEC_PER_MSEC;
	long state = unit_get(unit, "power_state");

	if (state == POWER_WARMING && ms >= settings.warming_ms)
		unit_put(unit, "power_state", POWER_ON);
	if (state == POWER_COOLING && ms >= settings.cooling_ms)
		unit_put(unit, "power_state", POWER_STANDBY);
}

bool signage_written_within(struct unit *unit, const char *name, const char *duration)
{
	const struct value *value = unit_value(unit, name);

	return value && value->writes &&
	       now_ns() - value->written_at < unit_get(unit, duration) * NSEC_PER_MSEC;
}

bool signage_is_standby(struct unit *unit)
{
	long state = unit_get(unit, "power_state");

	return state == POWER_STANDBY || state == POWER_COOLING;
}

void signage_switch_power(struct unit *unit, struct exchange *x, bool on, bool cools)
{
	struct value *power = unit_value(unit, "power_state");
	long state = on ? POWER_WARMING : cools ? POWER_COOLING : POWER_STANDBY;

	x->slow = true;
	if (!power || fault_strikes(x, FAULT_FAIL))
		return;
	if (on == signage_is_standby(unit))
		unit->power_changed = now_ns();
	else
		state = power->number;
	value_write(unit, power, state);
}

static bool is_busy(struct unit *unit)
{
	long state = unit_get(unit, "power_state");

	return state == POWER_WARMING || state == POWER_COOLING ||
	       signage_written_within(unit, "input", "input_ms") ||
	       signage_written_within(unit, "picture_mute", "blank_ms") ||
	       signage_written_within(unit, "auto_setup", "reset_ms") ||
	       signage_written_within(unit, "picture_reset", "reset_ms") ||
	       signage_written_within(unit, "factory_reset", "reset_ms");
}

static enum outcome admit_while_busy(long habit, enum request_kind kind)
{
	if (habit == STARTING_SILENCE)
		return IGNORED;
	return habit == STARTING_POWER_ONLY && kind == REQUEST_POWER_QUERY ? DONE : BUSY;
}

static enum outcome admit_in_standby(long habit, enum request_kind kind)
{
	switch (habit) {
	case STANDBY_REFUSE:
		return kind <= REQUEST_FOR_STANDBY ? DONE : REFUSED;
	case STANDBY_READS:
		return kind <= REQUEST_QUERY ? DONE : REFUSED;
	case STANDBY_REFUSE_ALL:
		return kind == REQUEST_POWER_ON ? DONE : REFUSED;
	case STANDBY_SILENCE:
		return kind <= REQUEST_POWER_QUERY ? DONE : IGNORED;
	case STANDBY_DEAF:
		return kind == REQUEST_POWER_ON ? DONE : IGNORED;
	default:
		return IGNORED;
	}
}

enum outcome signage_admit(struct unit *unit, struct exchange *x, enum request_kind kind)
{
	enum outcome outcome = DONE;

	if (is_busy(unit))
		outcome = admit_while_busy(unit_get(unit, "while_busy"), kind);
	else if (signage_is_standby(unit))
		outcome = admit_in_standby(unit_get(unit, "in_standby"), kind);
	return outcome == DONE && fault_strikes(x, FAULT_NAK) ? REFUSED : outcome;
}

static long dimming_rule(struct unit *unit, const struct value *value, unsigned int conditions)
{
	if (conditions & DIMS_ITSELF && !strcmp(value->row.name, "backlight"))
		return unit_get(unit, "while_automatic");
	return AUTOMATIC_ACCEPT;
}

enum outcome signage_reach(struct unit *unit, const struct value *value, unsigned int form,
			   unsigned int conditions)
{
	long rule;

	if (!value || !(value->row.flags & form))
		return LACKING;
	if (conditions & INTERNAL_SOURCE && value->row.flags & PICTURE &&
	    unit_get(unit, "internal_refuses"))
		return REFUSED;
	rule = dimming_rule(unit, value, conditions);
	return rule == AUTOMATIC_REFUSE || (rule == AUTOMATIC_REFUSE_SET && form == SET) ?
	       REFUSED : DONE;
}

bool signage_takes(const struct value *value, long number)
{
	return value_allows(value, number) ||
	       (!value->row.words && settings.out_of_range != RANGE_REFUSE);
}

enum outcome signage_write(struct unit *unit, struct exchange *x, struct value *value, long number,
			   unsigned int conditions)
{
	enum outcome outcome = signage_reach(unit, value, SET, conditions);

	if (outcome != DONE)
		return outcome;
	if (!signage_takes(value, number))
		return REFUSED;
	if (!value_allows(value, number)) {
		if (settings.out_of_range == RANGE_FAIL)
			return DONE;
		number = clamp(number, value->row.min, value->row.max);
	}
	x->slow |= !strcmp(value->row.name, "input");
	if (dimming_rule(unit, value, conditions) != AUTOMATIC_OVERRIDE &&
	    !fault_strikes(x, FAULT_FAIL))
		value_write(unit, value, fault_clamp(x, value, number));
	return DONE;
}

enum outcome signage_reset(struct unit *unit, const char *name, unsigned int flags)
{
	struct value *action = unit_value(unit, name);

	if (!action)
		return LACKING;
	unit_restore(unit, flags);
	value_write(unit, action, 1);
	return DONE;
}

int signage_sender(const struct unit *unit, struct exchange *x)
{
	if (!fault_strikes(x, FAULT_FOREIGN_ADDRESS))
		return unit->address;
	return x->fault.value == UNSET ? unit->address + 1 : x->fault.value;
}

void signage_inflate(struct exchange *x, struct bytes *data, size_t len)
{
	if (fault_strikes(x, FAULT_OVERSIZED))
		while (data->len < len)
			bytes_add_byte(data, '7');
}

void signage_send(struct unit *unit, struct exchange *x, const struct bytes *frame)
{
	const struct value *preamble = unit_value(unit, "preamble");

	if (fault_strikes(x, FAULT_ECHO)) {
		x->reply = x->request;
		return;
	}
	if (preamble)
		bytes_add(&x->reply, preamble->text, preamble->text_len);
	bytes_add(&x->reply, frame->data, frame->len);
}
