// SPDX-License-Identifier: GPL-2.0-only
/*
 * Digital View boards. A request is an opcode of 80 or more, perhaps a letter,
 * and an argument in ASCII. The reply is the request again, then the value.
 */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "digitalview.h"
#include "settings.h"

#define FIRST_OPCODE	0x80
#define OPCODE_EXTENDED	0xee
#define OVERSIZED_BYTES	300

enum syntax {
	HEX,		/* digits, or one of + - r R ? m n, or i ss nn, or o ss */
	SOURCE,		/* as HEX, but the value is an input's code */
	REPORT,		/* no argument; answered with a value */
	STATUS,		/* the same, for the inputs that are shown */
	IDENTITY,	/* answered with text */
	BUTTON,
	TRIGGER,	/* answered with 1 for success or 0 */
	AVAILABLE,
};

static const struct command {
	uint8_t opcode;
	char letter;
	enum syntax syntax;
	unsigned int digits;
	const char *name;
} commands[] = {
	{ 0x80, 'A', HEX, 2, "volume" },
	{ 0x80, 'M', HEX, 1, "audio" },
	{ 0x81, 0, HEX, 2, "black_level" },
	{ 0x82, 'A', HEX, 2, "contrast" },
	{ 0x83, 0, HEX, 2, "saturation" },
	{ 0x84, 0, HEX, 2, "hue" },
	{ 0x85, 0, HEX, 2, "phase" },
	{ 0x86, 0, HEX, 4, "h_position" },
	{ 0x87, 0, HEX, 4, "v_position" },
	{ 0x8a, 0, HEX, 2, "sharpness" },
	{ 0x8b, 0, HEX, 4, "clock" },
	{ 0x8c, 0, HEX, 1, "scaling" },
	{ 0x91, 0, HEX, 2, "osd_v_position" },
	{ 0x98, 0, SOURCE, 2, "input" },
	{ 0x9d, 0, HEX, 1, "gamma" },
	{ 0xb3, 0, HEX, 1, "color_temperature" },
	{ 0xb4, 0, HEX, 2, "red_gain" },
	{ 0xb5, 0, HEX, 2, "green_gain" },
	{ 0xb6, 0, HEX, 2, "blue_gain" },
	{ 0xb7, 0, REPORT, 3, "signal_width" },
	{ 0xb8, 0, REPORT, 3, "signal_height" },
	{ 0xb9, 0, REPORT, 3, "line_rate" },
	{ 0xba, 0, REPORT, 3, "frame_rate" },
	{ 0xbb, 0, REPORT, 1, "osd_visible" },
	{ 0xc1, 0, HEX, 1, "acknowledge" },
	{ 0xc3, 0, TRIGGER, 0, "auto_setup" },
	{ 0xc4, 0, AVAILABLE, 2, "command_check" },
	{ 0xc5, 0, TRIGGER, 0, "auto_calibrate" },
	{ 0xc8, 0, HEX, 1, "power_state" },
	{ 0xc9, 0, STATUS, 0, "windows" },
	{ 0xca, 0, HEX, 1, "deinterlace" },
	{ 0xcb, '0', IDENTITY, 0, "firmware_version" },
	{ 0xcb, '1', IDENTITY, 0, "product_id" },
	{ 0xcb, '3', IDENTITY, 0, "revision" },
	{ 0xce, 0, TRIGGER, 0, "factory_reset" },
	{ 0xd9, 0, HEX, 1, "wide_mode" },
	{ 0xe0, 0, HEX, 2, "backlight" },
	{ 0xe1, 'S', REPORT, 1, "backlight_status" },
	{ 0xe1, 0, HEX, 1, "backlight_enable" },
	{ 0xee, 0x5c, HEX, 2, "backlight_minimum" },
	{ 0xf0, 'C', HEX, 2, "text_clear" },
	{ 0xf0, 'O', HEX, 3, "text_offset" },
	{ 0xf0, 'X', HEX, 3, "text_width" },
	{ 0xf1, 'B', HEX, 1, "marker_transparency" },
	{ 0xf1, 'C', TRIGGER, 0, "marker_clear" },
	{ 0xf1, 'H', HEX, 2, "marker_h_position" },
	{ 0xf6, 0, HEX, 1, "osd_lock" },
	{ 0xf7, 0, BUTTON, 0, "key" },
	{ 0xfa, 0, BUTTON, 0, "key" },
	{ 0xfb, 0, BUTTON, 0, "key" },
	{ 0xfc, 0, BUTTON, 0, "key" },
	{ 0xfd, 0, BUTTON, 0, "key" },
};

/* With only the opcode to go by, the first command that has it. */
static const struct command *find_command(const uint8_t *data, size_t len)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		const struct command *command = &commands[i];

		if (command->opcode == data[0] &&
		    (!command->letter || len < 2 || command->letter == toupper(data[1])))
			return command;
	}
	return NULL;
}

static long parse_hex(const uint8_t *digits, size_t count)
{
	long number = 0;

	for (size_t i = 0; i < count; i++) {
		if (!isxdigit(digits[i]))
			return -1;
		number = number * 16 + (isdigit(digits[i]) ? digits[i] - '0' :
						toupper(digits[i]) - 'A' + 10);
	}
	return number;
}

/* The length of the whole request, as far as its first @len bytes tell. */
static size_t request_length(const struct command *command, const uint8_t *data, size_t len)
{
	size_t head = command->letter ? 2 : 1;

	if (command->syntax == AVAILABLE) {
		if (settings.availability == AVAILABILITY_BYTE)
			return 2;
		return len >= 3 && parse_hex(data + 1, 2) == OPCODE_EXTENDED ? 5 : 3;
	}
	if (command->syntax != HEX && command->syntax != SOURCE)
		return head;
	if (len <= head || (data[head] && strchr("+-rR?mn", data[head])))
		return head + 1;
	if (data[head] == 'i')
		return head + 3 + command->digits;
	return data[head] == 'o' ? head + 3 : head + command->digits;
}

static int digitalview_frame(const uint8_t *data, size_t len)
{
	const struct command *command = find_command(data, len);
	size_t text = 1, need;

	while (text < len && data[text] < FIRST_OPCODE)
		text++;
	if (data[0] < FIRST_OPCODE)
		return -(int)text;
	/* There is no telling how long an unknown command is: take what came with it. */
	if (!command)
		return text;

	need = request_length(command, data, len);
	if (command->syntax == AVAILABLE && settings.availability == AVAILABILITY_BYTE)
		text = len;
	if (text >= need)
		return need;
	/* A new opcode abandons the request before it. */
	return text < len ? -(int)text : 0;
}

static void add_number(struct bytes *reply, const struct command *command, long number)
{
	char text[20];

	if (command->syntax == SOURCE) {
		bytes_add_byte(reply, number >> 8);
		bytes_add_byte(reply, number);
	} else if (settings.letter_o && !number && !strcmp(command->name, "audio")) {
		bytes_add_byte(reply, 'O');
	} else {
		snprintf(text, sizeof(text), "%0*lX", (int)command->digits, number);
		bytes_add(reply, text, strlen(text));
	}
}

static bool set_value(struct unit *unit, struct exchange *x, const struct command *command,
		      struct value *value, const uint8_t *digits)
{
	long number = command->syntax == SOURCE ? INPUT(digits[0], digits[1]) :
						  parse_hex(digits, command->digits);

	if (number < 0)
		return false;
	if (!value_allows(value, number)) {
		if (settings.out_of_range != RANGE_CLAMP)
			return false;
		number = value->row.words ? value->number :
					    clamp(number, value->row.min, value->row.max);
	}
	value_write(unit, value, fault_clamp(x, value, number));
	return true;
}

static unsigned int form_of(uint8_t argument)
{
	switch (argument) {
	case '+':
	case '-':
		return STEP;
	case 'r':
	case 'R':
		return RESET;
	case '?':
		return QUERY;
	case 'm':
	case 'n':
		return LIMITS;
	case 'i':
	case 'o':
		return PER_INPUT;
	default:
		return SET;
	}
}

static bool run_setting(struct unit *unit, struct exchange *x, const struct command *command,
			struct value *value, struct bytes *reply)
{
	const uint8_t *arg = x->command.data + (command->letter ? 2 : 1);
	const struct row *row = &value->row;
	unsigned int form = form_of(*arg);

	if (!(row->flags & form))
		return false;

	switch (form) {
	case LIMITS:
		add_number(reply, command, *arg == 'm' ? row->max : row->min);
		return settings.range_queries;
	case STEP:
		value_write(unit, value,
			    clamp(value->number + (*arg == '+' ? 1 : -1), row->min, row->max));
		break;
	case RESET:
		value_write(unit, value, row->initial);
		break;
	case PER_INPUT:
		value = unit_banked_value(unit, row->name, INPUT(arg[1], arg[2]));
		if (!value || (*arg == 'i' && !set_value(unit, x, command, value, arg + 3)))
			return false;
		break;
	case SET:
		if (!set_value(unit, x, command, value, arg))
			return false;
		if (row->flags & ECHO_ONLY)
			return true;
		break;
	}
	add_number(reply, command, value->number);
	return true;
}

static void report_inputs(struct unit *unit, const struct value *windows, struct bytes *reply)
{
	static const char short_form[] = "ABCDF";
	long input = unit_get(unit, "signal") ? unit_get(unit, "input") : INPUT('0', '0');

	if (windows->row.flags & SHORT_FORM) {
		const char *letter = strchr(short_form, input >> 8);

		bytes_add_byte(reply, '0');
		bytes_add_byte(reply, letter ? '1' + (letter - short_form) : '0');
		return;
	}
	bytes_add_byte(reply, input >> 8);
	bytes_add_byte(reply, input);
	for (long i = 1; i < windows->number; i++)
		bytes_add(reply, "00", 2);
}

static void trigger(struct unit *unit, struct exchange *x, struct value *action,
		    struct bytes *reply)
{
	bool failed = fault_strikes(x, FAULT_FAIL) ||
		      (action->row.flags & PC_ONLY && !unit_get(unit, "signal"));

	x->slow = true;
	bytes_add_byte(reply, failed ? '0' : '1');
	if (failed)
		return;
	value_write(unit, action, 1);
	if (!strcmp(action->row.name, "factory_reset"))
		unit_restore(unit, 0);
	if (action->row.flags & BUS_SUFFIX) {
		bytes_add_byte(reply, 0xdb);
		bytes_add_byte(reply, '0');
		bytes_add_byte(reply, "0123456789ABCDEF"[clamp(unit->address, 0, 15)]);
	}
}

/* BRT and SCOM's identity share their names with commands that the board inside lacks. */
static struct value *value_of(struct unit *unit, const struct command *command)
{
	struct value *value = unit_value(unit, command->name);

	return value && !(value->row.flags & NATIVE) ? value : NULL;
}

static bool is_available(struct unit *unit, const struct bytes *request)
{
	long opcode = request->len == 2 ? request->data[1] : parse_hex(request->data + 1, 2);

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		const struct command *command = &commands[i];
		const struct value *value = value_of(unit, command);

		if (command->opcode == opcode && value && value->row.flags &&
		    (request->len < 5 || command->letter == parse_hex(request->data + 3, 2)))
			return true;
	}
	return false;
}

static bool in_wrong_mode(struct unit *unit, const struct row *row)
{
	long letter = unit_get(unit, "input") >> 8;

	if (settings.wrong_mode == WRONG_MODE_ACCEPT)
		return false;
	if (row->flags & PC_ONLY)
		return letter != 'A';
	return row->flags & VIDEO_ONLY && (letter < 'B' || letter > 'D');
}

static bool run(struct unit *unit, struct exchange *x, const struct command *command,
		struct bytes *reply)
{
	struct value *value = value_of(unit, command);

	if (in_wrong_mode(unit, &value->row)) {
		bytes_add_byte(reply, command->syntax == TRIGGER ? '0' : '?');
		return command->syntax == TRIGGER || settings.wrong_mode == WRONG_MODE_QUESTION;
	}

	switch (command->syntax) {
	case HEX:
	case SOURCE:
		return run_setting(unit, x, command, value, reply);
	case REPORT:
		add_number(reply, command, value->number);
		if (!strcmp(command->name, "frame_rate") && unit_get(unit, "scan"))
			bytes_add_byte(reply, unit_get(unit, "scan"));
		return true;
	case STATUS:
		report_inputs(unit, value, reply);
		return true;
	case IDENTITY:
		bytes_add(reply, value->text, value->text_len);
		return value->text_len;
	case BUTTON:
		value_write(unit, value, command->opcode);
		if (!strcmp(word_by_code(digitalview_keys, command->opcode)->name, "menu"))
			unit_put(unit, "osd_visible", !unit_get(unit, "osd_visible"));
		return settings.key_echo;
	case TRIGGER:
		trigger(unit, x, value, reply);
		return true;
	case AVAILABLE:
		bytes_add_byte(reply, is_available(unit, &x->command) ? '1' : '0');
		return settings.availability != AVAILABILITY_NONE;
	}
	return false;
}

static void distort(struct exchange *x, const struct command *command, struct bytes *reply)
{
	if (fault_strikes(x, FAULT_ECHO)) {
		reply->len = x->command.len;
	} else if (fault_strikes(x, FAULT_FOREIGN_COMMAND)) {
		reply->data[0] ^= 0x02;
	} else if (command->syntax != IDENTITY && fault_strikes(x, FAULT_LOWERCASE)) {
		for (size_t i = x->command.len; i < reply->len; i++)
			reply->data[i] = tolower(reply->data[i]);
	}
}

bool digitalview_execute(struct unit *unit, struct exchange *x, struct bytes *reply)
{
	const struct bytes *request = &x->command;
	const struct command *usual = find_command(request->data, request->len);
	const struct value *acknowledge = unit_value(unit, "acknowledge");
	const struct value *value = usual ? value_of(unit, usual) : NULL;
	struct command command;

	if (!value)
		return false;
	command = *usual;
	if (value->row.flags & NARROW)
		command.digits = 2;
	if (request_length(&command, request->data, request->len) != request->len)
		return false;
	*reply = *request;
	if (!run(unit, x, &command, reply) || (acknowledge && !acknowledge->number))
		return false;
	distort(x, &command, reply);
	return true;
}

bool digitalview_powers_on(const struct bytes *command)
{
	return bytes_are(command, (const uint8_t[]){ 0xc8, '1' }, 2);
}

static void digitalview_unwrap(struct exchange *x)
{
	x->command = x->request;
}

static void digitalview_answer(struct unit *unit, struct exchange *x)
{
	if (fault_strikes(x, FAULT_NAK) || !digitalview_execute(unit, x, &x->reply)) {
		x->reply = x->request;
		if (settings.unacknowledged != UNACKED_ECHO)
			x->reply.len = 0;
	} else if (fault_strikes(x, FAULT_OVERSIZED)) {
		while (x->reply.len < OVERSIZED_BYTES)
			bytes_add_byte(&x->reply, '7');
	}
}

const struct protocol digitalview_protocol = {
	.frame = digitalview_frame,
	.unwrap = digitalview_unwrap,
	.answer = digitalview_answer,
	.powers_on = digitalview_powers_on,
};
