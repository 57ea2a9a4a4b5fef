// SPDX-License-Identifier: GPL-2.0-only
/* The messages of type A that NEC's flat panels take. */
#include <string.h>
#include <sys/param.h>

#include "multisync.h"

#define STATE_ON	1
#define STATE_OFF	4
#define NAME_MAX_LEN	16
#define CODES_MAX	16
#define NO_SIGNAL	0xb0
#define CUSTOM_BYTES	5

enum { TARGET_BUTTONS, TARGET_REMOTE, TARGET_BOTH };
enum { MODE_FREE, MODE_CUSTOM, MODE_LOCKED };
enum { REMOTE_FREE = 1, REMOTE_LOCKED };

/* The digits of a message, in the reply's own case. */
static void add_digits(struct multisync_call *call, const char *digits)
{
	for (; *digits; digits++)
		multisync_add_hex(call, 1, multisync_hex(digits, 1));
}

static enum outcome get_power(struct multisync_call *call, struct value *value)
{
	add_digits(call, "0200D6000004");
	multisync_add_hex(call, 4, value->number == POWER_ON || value->number == POWER_WARMING ?
			  STATE_ON : unit_get(call->unit, "standby_state"));
	return DONE;
}

static enum outcome set_power(struct multisync_call *call, struct value *value)
{
	long state = multisync_hex(call->message + strlen("C203D6"), 4);

	if (state != STATE_ON && state != STATE_OFF)
		return REFUSED;
	if (state == STATE_ON && value->number == POWER_STANDBY)
		unit_put(call->unit, "null_is_due", unit_get(call->unit, "null_after_start"));
	signage_switch_power(call->unit, call->x, state == STATE_ON, true);
	add_digits(call, "00");
	add_digits(call, call->message);
	return DONE;
}

static enum outcome get_name(struct multisync_call *call, struct value *value)
{
	add_digits(call, "C3");
	add_digits(call, call->message + 2);
	for (size_t i = 0; i < MIN(value->text_len, NAME_MAX_LEN); i++)
		multisync_add_hex(call, 2, value->text[i]);
	return DONE;
}

static enum outcome get_firmware(struct multisync_call *call, struct value *value)
{
	add_digits(call, "CB020000");
	bytes_add(&call->answer, value->text, value->text_len);
	return DONE;
}

static enum outcome get_faults(struct multisync_call *call, struct value *value)
{
	size_t count = MIN(value->text_len, CODES_MAX);

	add_digits(call, "A1");
	for (size_t i = 0; i < count; i++)
		multisync_add_hex(call, 2, value->text[i]);
	if (!unit_get(call->unit, "signal") && count < CODES_MAX)
		multisync_add_hex(call, 2, NO_SIGNAL);
	else if (!count)
		add_digits(call, "00");
	return DONE;
}

static enum outcome press_key(struct multisync_call *call, struct value *value)
{
	long key = multisync_hex(call->message + strlen("C210"), 4);

	if (signage_write(call->unit, call->x, value, key, 0) != DONE)
		return REFUSED;
	if (unit_get(call->unit, "long_key_reply")) {
		add_digits(call, "00");
		add_digits(call, call->message);
	} else {
		add_digits(call, "C310");
		multisync_add_hex(call, 4, key);
	}
	return DONE;
}

static enum outcome save(struct multisync_call *call, struct value *value)
{
	value_write(call->unit, value, 1);
	unit_put(call->unit, "unsaved", 0);
	add_digits(call, "000C");
	return DONE;
}

static enum outcome get_locks(struct multisync_call *call, struct value *target)
{
	const struct value *custom = unit_value(call->unit, "lock_details");
	bool remote = unit_get(call->unit, "remote_lock") == REMOTE_LOCKED;
	bool buttons = unit_get(call->unit, "osd_lock");

	add_digits(call, "CB32");
	if (buttons || remote) {
		multisync_add_hex(call, 2, !remote ? TARGET_BUTTONS :
				  buttons ? TARGET_BOTH : TARGET_REMOTE);
		multisync_add_hex(call, 2, MODE_LOCKED);
	} else {
		multisync_add_hex(call, 2, target->number);
		multisync_add_hex(call, 2, unit_get(call->unit, "lock_custom"));
	}
	for (size_t i = 0; i < CUSTOM_BYTES; i++)
		multisync_add_hex(call, 2, custom ? custom->text[i] : 0);
	return DONE;
}

/* There is one setting, so what the target leaves out becomes free. */
static enum outcome set_locks(struct multisync_call *call, struct value *target)
{
	struct value *custom = unit_value(call->unit, "lock_details");
	uint8_t pairs[2 + CUSTOM_BYTES];
	struct unit *unit = call->unit;
	bool locked;

	for (size_t i = 0; i < sizeof(pairs); i++)
		pairs[i] = multisync_hex(call->message + strlen("CA33") + 2 * i, 2);
	if (pairs[0] > TARGET_BOTH || pairs[1] > MODE_LOCKED)
		return REFUSED;
	add_digits(call, "CB3300");
	if (fault_strikes(call->x, FAULT_FAIL))
		return DONE;

	locked = pairs[1] == MODE_LOCKED;
	value_write(unit, target, pairs[0]);
	unit_put(unit, "lock_custom", pairs[1] == MODE_CUSTOM);
	unit_put(unit, "osd_lock", locked && pairs[0] != TARGET_REMOTE);
	unit_put(unit, "remote_lock",
		 locked && pairs[0] != TARGET_BUTTONS ? REMOTE_LOCKED : REMOTE_FREE);
	if (custom)
		value_put_text(custom, pairs + 2, CUSTOM_BYTES);
	return DONE;
}

static const struct command {
	const char *start;
	size_t len;
	enum request_kind kind;
	const char *name;
	enum outcome (*run)(struct multisync_call *call, struct value *value);
	const char *refusal;	/* NULL where the reply has no room for a result */
} commands[] = {
	{ "01D6", 4, REQUEST_POWER_QUERY, "power_state", get_power, "0201D60000040000" },
	{ "C203D60001", 10, REQUEST_POWER_ON, "power_state", set_power, "01C203D60001" },
	{ "C203D6", 10, REQUEST_FOR_STANDBY, "power_state", set_power, "01C203D60004" },
	{ "C217", 4, REQUEST_QUERY, "product_id", get_name, NULL },
	{ "C216", 4, REQUEST_QUERY, "serial_number", get_name, NULL },
	{ "CA0200", 6, REQUEST_QUERY, "firmware_version", get_firmware, "CB020100" },
	{ "B1", 2, REQUEST_QUERY, "errors", get_faults, NULL },
	{ "C210", 10, REQUEST_CHANGE, "key", press_key, NULL },
	{ "0C", 2, REQUEST_CHANGE, "save", save, NULL },
	{ "CA32", 4, REQUEST_QUERY, "lock_target", get_locks, NULL },
	{ "CA33", 18, REQUEST_CHANGE, "lock_target", set_locks, "CB3301" },
};

static const struct command *find_command(const char *message)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (strlen(message) == commands[i].len &&
		    !strncmp(message, commands[i].start, strlen(commands[i].start)))
			return &commands[i];
	return NULL;
}

bool multisync_command_only_reads(const char *message)
{
	const struct command *command = find_command(message);

	return command && (command->kind == REQUEST_QUERY || command->kind == REQUEST_POWER_QUERY);
}

enum outcome multisync_command(struct multisync_call *call)
{
	const struct command *command = find_command(call->message);
	struct value *value = command ? unit_value(call->unit, command->name) : NULL;
	enum outcome outcome = signage_admit(call->unit, call->x,
					     command ? command->kind : REQUEST_CHANGE);

	if (!value)
		return outcome == IGNORED ? IGNORED : LACKING;
	if (outcome == DONE)
		outcome = command->run(call, value);
	if (outcome == REFUSED && command->refusal)
		add_digits(call, command->refusal);
	return outcome;
}
