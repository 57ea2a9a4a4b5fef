// SPDX-License-Identifier: GPL-2.0-only
/* The control commands that read and change values and settings. */
#include <ctype.h>
#include <string.h>

#include "control.h"
#include "port.h"
#include "settings.h"

static const char no_value[] = "this model has no such value";
static const char bad_value[] = "not a value that it can take";

/* NAME, or NAME/BANK for the level of one input or colour temperature. */
static struct value *find_value(struct unit *unit, char *bank_name)
{
	const char *name = strsep(&bank_name, "/");
	struct value *value = unit_value(unit, name);
	const struct value *selector;
	const struct word *bank;

	if (!value || !bank_name)
		return value;
	selector = unit_selector(unit, &value->row);
	bank = selector ? word_by_name(selector->row.words, bank_name) : NULL;
	return bank ? unit_banked_value(unit, name, bank->code) : NULL;
}

/* The banks of a row lie side by side. Pass NULL as @value to get the first. */
static struct value *next_bank(struct unit *unit, const char *name, struct value *value)
{
	for (value = value ? value + 1 : unit->values; value < unit->values + unit->nr_values;
	     value++)
		if (!strcmp(value->row.name, name) && !(value->row.flags & ABSENT))
			return value;
	return NULL;
}

static void print_number(FILE *out, const struct word *words, long number)
{
	const struct word *word = word_by_code(words, number);

	if (word)
		fputs(word->name, out);
	else
		fprintf(out, "%ld", number);
}

static void print_value(FILE *out, const struct value *value)
{
	if (!value->row.text)
		print_number(out, value->row.words, value->number);
	for (size_t i = 0; i < value->text_len; i++) {
		uint8_t c = value->text[i];

		if (isgraph(c) && c != '\\' && c != ';')
			fputc(c, out);
		else
			fprintf(out, "\\x%02x", c);
	}
}

const char *control_get(struct call *call)
{
	char *name = next_word(&call->args);
	const struct setting *setting = setting_find(name);
	const struct value *value = find_value(call->unit, name);

	if (setting)
		print_number(call->answer, setting->words, *setting->value);
	else if (value)
		print_value(call->answer, value);
	else if (!strcmp(name, "model"))
		fputs(call->unit->model->name, call->answer);
	else
		return no_value;
	return NULL;
}

const char *control_dump(struct call *call)
{
	struct unit *unit = call->unit;

	fprintf(call->answer, "model=%s", unit->model->name);
	for (size_t i = 0; i < unit->nr_values; i++) {
		const struct value *value = &unit->values[i];

		if (value != unit_value(unit, value->row.name))
			continue;
		fprintf(call->answer, " %s=", value->row.name);
		print_value(call->answer, value);
	}
	return NULL;
}

static const char *set_setting(const struct setting *setting, const char *text)
{
	bool is_baud = setting->value == &settings.baud;
	long number;

	if (!parse_value(text, setting->words, &number) || number < setting->min ||
	    number > setting->max || (is_baud && !port_knows_baud(number)))
		return bad_value;
	*setting->value = number;
	if (is_baud)
		port_apply_baud();
	return NULL;
}

static const char *set_text(struct value *value, const char *escaped)
{
	struct bytes text = {};

	while (*escaped) {
		char digits[3] = {};

		if (*escaped != '\\') {
			bytes_add_byte(&text, *escaped++);
			continue;
		}
		if (sscanf(escaped, "\\x%2[0-9a-fA-F]", digits) != 1 || !digits[1])
			return "a backslash must begin \\xNN";
		bytes_parse_hex(&text, digits);
		escaped += strlen("\\xNN");
	}
	if (text.len > TEXT_MAX)
		return "the text is longer than any frame can carry";
	value_put_text(value, text.data, text.len);
	return NULL;
}

const char *control_set(struct call *call)
{
	char *name = next_word(&call->args);
	const struct setting *setting = setting_find(name);
	struct value *value = find_value(call->unit, name);
	long number;

	if (setting)
		return set_setting(setting, call->args);
	if (!value)
		return no_value;
	if (value->row.text)
		return set_text(value, call->args);
	if (!parse_value(call->args, value->row.words, &number) || !value_allows(value, number))
		return bad_value;
	value_put(value, number);
	if (!strcmp(name, "power_state"))
		call->unit->power_changed = now_ns();
	return NULL;
}

const char *control_range(struct call *call)
{
	const char *name = next_word(&call->args);
	struct value *value = next_bank(call->unit, name, NULL);
	long min, max;

	if (!value)
		return no_value;
	if (value->row.words || value->row.text)
		return "only a number has a range";
	if (!parse_value(next_word(&call->args), NULL, &min) ||
	    !parse_value(call->args, NULL, &max) || min > max || min < INT16_MIN ||
	    max > UINT16_MAX)
		return "it needs a minimum and a maximum of 16 bits";
	for (; value; value = next_bank(call->unit, name, value)) {
		value->row.min = min;
		value->row.max = max;
		value->row.initial = clamp(value->row.initial, min, max);
		value_put(value, clamp(value->number, min, max));
	}
	return NULL;
}

const char *control_lack(struct call *call)
{
	struct value *value = next_bank(call->unit, call->args, NULL);

	if (!value)
		return no_value;
	for (; value; value = next_bank(call->unit, call->args, value))
		value->row.flags |= ABSENT;
	return NULL;
}

const char *control_ignore(struct call *call)
{
	const char *name = next_word(&call->args);
	struct value *value = next_bank(call->unit, name, NULL);
	long count = INT32_MAX;

	if (!value)
		return no_value;
	if (*call->args && (!parse_value(call->args, NULL, &count) || count < 0))
		return "it takes a number of writes";
	for (; value; value = next_bank(call->unit, name, value))
		value->ignores = count;
	return NULL;
}

const char *control_delay(struct call *call)
{
	const char *name = next_word(&call->args);
	struct value *value = next_bank(call->unit, name, NULL);
	const char *error = value ? NULL : no_value;

	for (; value && !error; value = next_bank(call->unit, name, value))
		error = control_parse_ms(call->args, &value->lag);
	return error;
}

const char *control_held(struct call *call)
{
	const char *name = next_word(&call->args);
	struct value *value = next_bank(call->unit, name, NULL);
	bool held = false;
	long number;

	if (!value)
		return no_value;
	if (!parse_value(call->args, value->row.words, &number))
		return bad_value;
	for (; value; value = next_bank(call->unit, name, value))
		held |= value_has_held(value, number);
	fprintf(call->answer, "%d", held);
	return NULL;
}

const char *control_forget(struct call *call)
{
	for (size_t i = 0; i < call->unit->nr_values; i++) {
		struct value *value = &call->unit->values[i];

		value->history_len = 0;
		value_put(value, value->number);
	}
	return NULL;
}

/* The worst comes first, because NEC has room for only nine bytes of a name. */
const char *control_hostile(struct call *call)
{
	static const char text[] =
	"4\n\x1b[2J\x7f%n\r\nEVIL=1\t\"'`$(x)/../\\\xff\x9b\0tailWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW";
	static const char * const names[] = {
		"product_id", "firmware_version", "serial_number", "manufacturer",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct value *value = unit_value(call->unit, names[i]);

		if (value)
			value_put_text(value, text, sizeof(text) - 1);
	}
	return NULL;
}
