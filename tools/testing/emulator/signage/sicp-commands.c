// SPDX-License-Identifier: GPL-2.0-only
/* What a Philips display does with each SICP command. */
#include <string.h>
#include <sys/param.h>

#include "sicp.h"

#define NONE		(-1)
#define BLOCK_MAX	7
#define TEXT_MAX_LEN	36
#define STATE_STANDBY	0x01
#define STATE_ON	0x02
#define LEAVE_ALONE	0xff
#define LOCK_FREE	0x01
#define LOCK_LOCKED	0x02
#define MASK_REMOTE	BIT(0)
#define MASK_BUTTONS	BIT(1)
#define OLD_REPORT	0xfd

struct call {
	struct unit *unit;
	struct exchange *x;
	/* Those of the command's values that the model has, up to the first that it lacks. */
	struct value *values[BLOCK_MAX];
	size_t nr_values;
	const uint8_t *args;
	size_t nr_args;
	struct bytes *answer;
};

static unsigned int conditions(struct unit *unit)
{
	static const uint8_t internal[] = { 0x10, 0x11, 0x16, 0x17, 0x18 };
	long input = unit_get(unit, "input");

	return (input <= 0xff && memchr(internal, input, sizeof(internal)) ? INTERNAL_SOURCE : 0) |
	       (unit_get(unit, "light_sensor") == 1 ? DIMS_ITSELF : 0);
}

static enum outcome get_block(struct call *call)
{
	for (size_t i = 0; i < call->nr_values; i++)
		bytes_add_byte(call->answer, call->values[i]->number);
	return DONE;
}

static enum outcome get_text(struct call *call)
{
	const struct value *value = call->values[0];

	bytes_add(call->answer, value->text, MIN(value->text_len, TEXT_MAX_LEN));
	return DONE;
}

static enum outcome get_power(struct call *call)
{
	bytes_add_byte(call->answer, signage_is_standby(call->unit) ? STATE_STANDBY : STATE_ON);
	return DONE;
}

static enum outcome get_hours(struct call *call)
{
	bytes_add_byte(call->answer, call->values[0]->number >> 8);
	bytes_add_byte(call->answer, call->values[0]->number);
	return DONE;
}

static enum outcome get_input(struct call *call)
{
	const uint8_t code = call->values[0]->number;

	if (unit_get(call->unit, "old_codes"))
		bytes_add(call->answer, (uint8_t[]){ OLD_REPORT, code }, 2);
	else
		bytes_add(call->answer, (uint8_t[]){ code, 0x00, 0x01, 0x00 },
			  clamp(unit_get(call->unit, "input_report_bytes"), 1, 4));
	return DONE;
}

static enum outcome list_inputs(struct call *call)
{
	if (!unit_get(call->unit, "lists_inputs"))
		return LACKING;
	bytes_add_byte(call->answer, 0);
	for (const struct word *input = call->values[0]->row.words; input->name; input++)
		bytes_add_byte(call->answer, input->code);
	call->answer->data[0] = call->answer->len - 1;
	return DONE;
}

static bool is_free(struct unit *unit, const char *lock)
{
	return unit_get(unit, lock) == LOCK_FREE;
}

static enum outcome get_buttons(struct call *call)
{
	return unit_get(call->unit, "old_codes") ? LACKING : get_block(call);
}

static enum outcome get_remote(struct call *call)
{
	if (!unit_get(call->unit, "old_codes"))
		return get_block(call);
	bytes_add_byte(call->answer, (is_free(call->unit, "remote_lock") ? MASK_REMOTE : 0) |
				     (is_free(call->unit, "osd_lock") ? MASK_BUTTONS : 0));
	return DONE;
}

static enum outcome put(struct call *call, struct value *value, long number)
{
	return signage_write(call->unit, call->x, value, number, conditions(call->unit));
}

/* Only the bytes that differ count as written, so a test can tell what the host meant. */
static enum outcome write_block(struct call *call, bool may_skip)
{
	long numbers[BLOCK_MAX];
	size_t changes = 0;

	if (call->nr_args != call->nr_values)
		return REFUSED;
	for (size_t i = 0; i < call->nr_values; i++) {
		const struct value *value = call->values[i];

		numbers[i] = value->row.min < 0 ? (int8_t)call->args[i] : call->args[i];
		if (may_skip && call->args[i] == LEAVE_ALONE)
			numbers[i] = value->number;
		if (numbers[i] == value->number)
			continue;
		changes++;
		if (!signage_takes(value, numbers[i]) ||
		    signage_reach(call->unit, value, SET, conditions(call->unit)) != DONE)
			return REFUSED;
	}
	for (size_t i = 0; i < call->nr_values; i++)
		if (numbers[i] != call->values[i]->number)
			put(call, call->values[i], numbers[i]);
	call->unit->counters.stored += !changes;
	return DONE;
}

static enum outcome set_block(struct call *call)
{
	return write_block(call, false);
}

static enum outcome set_sparse_block(struct call *call)
{
	return write_block(call, unit_get(call->unit, "ff_leaves_alone"));
}

static enum outcome set_byte(struct call *call)
{
	return call->nr_args == 1 ? put(call, call->values[0], call->args[0]) : REFUSED;
}

static enum outcome set_light_sensor(struct call *call)
{
	return call->values[0]->number > 1 || call->args[0] > 1 ? REFUSED : set_byte(call);
}

static enum outcome set_power(struct call *call)
{
	if (call->nr_args != 1 || (call->args[0] != STATE_STANDBY && call->args[0] != STATE_ON))
		return REFUSED;
	signage_switch_power(call->unit, call->x, call->args[0] == STATE_ON, true);
	return DONE;
}

static enum outcome set_input(struct call *call)
{
	struct value *value = call->values[0];

	if (call->nr_args != 4)
		return REFUSED;
	if (!unit_get(call->unit, "old_codes"))
		return put(call, value, call->args[0]);
	/* The 09 of the later form passes for "the second socket of this type". */
	for (const struct word *input = value->row.words; input->name; input++)
		if (input->code >> 8 == (call->args[0] << 8 | MIN(call->args[1], 1)))
			return put(call, value, input->code);
	return REFUSED;
}

static enum outcome set_buttons(struct call *call)
{
	return unit_get(call->unit, "old_codes") ? LACKING : set_byte(call);
}

static enum outcome set_remote(struct call *call)
{
	uint8_t mask = call->args[0];

	if (!unit_get(call->unit, "old_codes"))
		return set_byte(call);
	if (call->nr_args != 1 || mask & ~(MASK_REMOTE | MASK_BUTTONS))
		return REFUSED;
	unit_put(call->unit, "osd_lock", (mask & MASK_BUTTONS) ? LOCK_FREE : LOCK_LOCKED);
	return put(call, call->values[0], (mask & MASK_REMOTE) ? LOCK_FREE : LOCK_LOCKED);
}

static enum outcome press_key(struct call *call)
{
	return call->nr_args == 2 && !call->args[1] ? put(call, call->values[0], call->args[0]) :
						      REFUSED;
}

static enum outcome run_auto_setup(struct call *call)
{
	const struct value *input = unit_value(call->unit, "input");
	const struct word *vga = input ? word_by_name(input->row.words, "vga1") : NULL;

	call->x->slow = true;
	if (call->nr_args != 2 || memcmp(call->args, "\x40", 2) || !vga ||
	    vga->code != input->number)
		return REFUSED;
	return put(call, call->values[0], 1);
}

static enum outcome run_reset(struct call *call)
{
	call->x->slow = true;
	return call->nr_args ? REFUSED : signage_reset(call->unit, "factory_reset", 0);
}

static const struct command {
	int get_code;
	int selector;		/* the parameter of the get */
	int set_code;
	enum outcome (*get)(struct call *call);
	enum outcome (*set)(struct call *call);
	const char *names[BLOCK_MAX];
} commands[] = {
	{ 0x19, NONE, 0x18, get_power, set_power, { "power_state" } },
	{ 0x33, NONE, 0x32, get_block, set_sparse_block,
	  { "backlight", "saturation", "contrast", "sharpness", "hue", "black_level", "gamma" } },
	{ 0x71, NONE, 0x72, get_block, set_byte, { "picture_mute" } },
	{ 0x45, NONE, 0x44, get_block, set_sparse_block, { "volume", "line_out" } },
	{ 0x46, NONE, 0x47, get_block, set_byte, { "mute" } },
	{ 0x43, NONE, 0x42, get_block, set_block, { "treble", "bass" } },
	{ 0x37, NONE, 0x36, get_block, set_block,
	  { "red_gain", "green_gain", "blue_gain", "red_offset", "green_offset", "blue_offset" } },
	{ 0x35, NONE, 0x34, get_block, set_byte, { "color_temperature" } },
	{ 0xad, NONE, 0xac, get_input, set_input, { "input" } },
	{ 0xab, NONE, NONE, list_inputs, NULL, { "input" } },
	{ 0x1b, NONE, 0x1a, get_buttons, set_buttons, { "osd_lock" } },
	{ 0x1d, NONE, 0x1c, get_remote, set_remote, { "remote_lock" } },
	{ 0x76, NONE, 0x77, get_block, set_byte, { "freeze" } },
	{ NONE, NONE, 0xfe, NULL, press_key, { "key" } },
	{ NONE, NONE, 0x70, NULL, run_auto_setup, { "auto_setup" } },
	{ NONE, NONE, 0x56, NULL, run_reset, { "factory_reset" } },
	{ 0x59, NONE, NONE, get_block, NULL, { "signal" } },
	{ 0x2f, NONE, NONE, get_block, NULL, { "temperature", "temperature2" } },
	{ 0x0f, 0x02, NONE, get_hours, NULL, { "running_hours" } },
	{ 0x25, NONE, 0x24, get_block, set_light_sensor, { "light_sensor" } },
	{ 0xde, NONE, 0xdd, get_block, set_byte, { "energy_saving" } },
	{ 0xa1, 0x00, NONE, get_text, NULL, { "product_id" } },
	{ 0xa1, 0x01, NONE, get_text, NULL, { "firmware_version" } },
	{ 0xa1, 0x03, NONE, get_text, NULL, { "android_build" } },
	{ 0xa2, 0x00, NONE, get_text, NULL, { "sicp_version" } },
	{ 0xa2, 0x01, NONE, get_text, NULL, { "platform" } },
	{ 0x15, NONE, NONE, get_text, NULL, { "serial_number" } },
};

static bool is_get_of(const struct command *command, const struct bytes *bytes)
{
	return bytes->data[0] == command->get_code &&
	       (command->selector == NONE ? bytes->len == 1 :
		bytes->len == 2 && bytes->data[1] == command->selector);
}

static const struct command *find_command(const struct bytes *bytes)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (bytes->data[0] == commands[i].set_code || is_get_of(&commands[i], bytes))
			return &commands[i];
	return NULL;
}

bool sicp_is_query(const struct bytes *bytes)
{
	const struct command *command = find_command(bytes);

	return command && is_get_of(command, bytes);
}

static enum request_kind kind_of(const struct command *command, const struct bytes *bytes)
{
	bool is_query = sicp_is_query(bytes);

	if (!command || command->get != get_power)
		return is_query ? REQUEST_QUERY : REQUEST_CHANGE;
	if (is_query)
		return REQUEST_POWER_QUERY;
	return bytes->data[1] == STATE_ON ? REQUEST_POWER_ON : REQUEST_FOR_STANDBY;
}

enum outcome sicp_execute(struct unit *unit, struct exchange *x, const struct bytes *bytes,
			  struct bytes *answer)
{
	const struct command *command = find_command(bytes);
	enum outcome outcome = signage_admit(unit, x, kind_of(command, bytes));
	struct call call = {
		.unit = unit, .x = x, .args = bytes->data + 1, .nr_args = bytes->len - 1,
		.answer = answer,
	};
	bool is_query = sicp_is_query(bytes);

	if (outcome != DONE)
		return outcome;
	for (size_t i = 0; command && i < BLOCK_MAX && command->names[i]; i++) {
		call.values[i] = unit_value(unit, command->names[i]);
		if (!call.values[i])
			break;
		call.nr_values++;
	}
	if (!call.nr_values)
		return LACKING;
	/* The light sensor stands in the way of the level, not of the rest of its block. */
	outcome = signage_reach(unit, call.values[0], is_query ? QUERY : SET,
				conditions(unit) & INTERNAL_SOURCE);
	if (outcome != DONE)
		return outcome;
	return is_query ? command->get(&call) : command->set(&call);
}
