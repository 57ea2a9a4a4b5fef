// SPDX-License-Identifier: GPL-2.0-only
#include <assert.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "unit.h"

struct unit units[MAX_UNITS];
size_t nr_units;

const struct model *model_at(size_t index)
{
	const struct model *const families[] = {
		digitalview_models, scom_models, nec_models, mdc_models, lg_models,
		multisync_models, sicp_models,
	};

	for (size_t i = 0; i < ARRAY_SIZE(families); i++)
		for (const struct model *model = families[i]; model->name; model++)
			if (!index--)
				return model;
	return NULL;
}

const struct model *model_find(const char *name)
{
	const char *comma = strchr(name, ',');

	/* Take a whole compatible string as well. */
	if (comma)
		name = comma + 1;
	for (size_t i = 0; model_at(i); i++)
		if (!strcmp(model_at(i)->name, name))
			return model_at(i);
	return NULL;
}

bool value_allows(const struct value *value, long number)
{
	if (value->row.words)
		return word_by_code(value->row.words, number);
	return number >= value->row.min && number <= value->row.max;
}

bool value_has_held(const struct value *value, long number)
{
	for (size_t i = 0; i < value->history_len; i++)
		if (value->history[i] == number)
			return true;
	return false;
}

void value_put(struct value *value, long number)
{
	value->number = number;
	if (value_has_held(value, number))
		return;
	value->history = reallocarray(value->history, value->history_len + 1, sizeof(number));
	if (!value->history)
		err(EXIT_FAILURE, "cannot extend the history of %s", value->row.name);
	value->history[value->history_len++] = number;
}

void value_put_text(struct value *value, const void *text, size_t len)
{
	value->text_len = MIN(len, TEXT_MAX);
	memset(value->text, 0, TEXT_MAX);
	memcpy(value->text, text, value->text_len);
}

void value_write(struct unit *unit, struct value *value, long number)
{
	value->writes++;
	value->written_at = now_ns();
	if (value->ignores) {
		value->ignores--;
		return;
	}
	value->coming = number;
	value->due = value->lag ? now_ns() + value->lag : 0;
	if (!value->due)
		value_put(value, number);
	if (!(value->row.flags & VOLATILE))
		unit->counters.stored++;
}

static struct value *first_value(struct unit *unit, const char *name)
{
	/* A request looks up dozens of names, and a guest's strcmp() is slow. */
	for (size_t i = 0; i < unit->nr_values; i++)
		if (*unit->values[i].row.name == *name && !strcmp(unit->values[i].row.name, name))
			return &unit->values[i];
	return NULL;
}

struct value *unit_selector(struct unit *unit, const struct row *row)
{
	if (row->flags & PER_INPUT)
		return first_value(unit, "input");
	if (row->flags & PER_COLOR)
		return first_value(unit, "color_temperature");
	if (row->flags & PER_MODE)
		return first_value(unit, "picture_mode");
	return NULL;
}

struct value *unit_banked_value(struct unit *unit, const char *name, long bank)
{
	for (size_t i = 0; i < unit->nr_values; i++) {
		struct value *value = &unit->values[i];

		if (value->bank && value->bank->code == bank && !strcmp(value->row.name, name))
			return value;
	}
	return NULL;
}

struct value *unit_value(struct unit *unit, const char *name)
{
	struct value *value = first_value(unit, name);
	const struct value *selector;

	if (!value || value->row.flags & ABSENT)
		return NULL;
	selector = unit_selector(unit, &value->row);
	return selector ? unit_banked_value(unit, name, selector->number) : value;
}

long unit_get(struct unit *unit, const char *name)
{
	const struct value *value = unit_value(unit, name);

	return value ? value->number : 0;
}

void unit_put(struct unit *unit, const char *name, long number)
{
	struct value *value = unit_value(unit, name);

	if (value)
		value_put(value, number);
}

static void add_value(struct unit *unit, const struct row *row, const struct word *bank)
{
	struct value *value = &unit->values[unit->nr_values++];

	assert(unit->nr_values <= MAX_VALUES);
	*value = (struct value){ .row = *row, .bank = bank };
	value_put(value, row->initial);
	if (row->text)
		value_put_text(value, row->text, strlen(row->text));
}

/* A selector's row must come before the rows that it selects among. */
static void add_row(struct unit *unit, const struct row *row)
{
	const struct value *selector = unit_selector(unit, row);

	if (first_value(unit, row->name))
		return;
	if (!selector) {
		add_value(unit, row, NULL);
		return;
	}
	for (const struct word *bank = selector->row.words; bank->name; bank++)
		add_value(unit, row, bank);
}

void unit_load(struct unit *unit, const struct model *model)
{
	while (unit->nr_values)
		free(unit->values[--unit->nr_values].history);
	unit->model = model;
	for (size_t i = 0; i < ARRAY_SIZE(model->rows); i++)
		for (const struct row *row = model->rows[i]; row && row->name; row++)
			add_row(unit, row);
}

void unit_load_lone(const struct model *model)
{
	const struct addresses *addresses = model->protocol->addresses;

	nr_units = 1;
	units[0].address = addresses ? addresses->lone : NO_ADDRESS;
	unit_load(units, model);
}

bool unit_in_standby(struct unit *unit)
{
	const struct value *state = unit_value(unit, "power_state");

	return state && state->number == POWER_STANDBY;
}

void unit_advance(struct unit *unit)
{
	for (size_t i = 0; i < unit->nr_values; i++) {
		struct value *value = &unit->values[i];

		if (value->due && value->due <= now_ns()) {
			value_put(value, value->coming);
			value->due = 0;
		}
	}
	if (unit->model->protocol->advance)
		unit->model->protocol->advance(unit);
	if (!unit_in_standby(unit))
		unit->woken = false;
}

void unit_restore(struct unit *unit, unsigned int flags)
{
	for (size_t i = 0; i < unit->nr_values; i++) {
		struct value *value = &unit->values[i];

		if (value->row.flags & SET && (value->row.flags & flags) == flags)
			value_put(value, value->row.initial);
	}
}
