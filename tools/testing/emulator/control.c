// SPDX-License-Identifier: GPL-2.0-only
/* Dispatch of control commands, and those that act on a whole display or on the line. */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "control.h"
#include "exchange.h"
#include "loop.h"
#include "receive.h"
#include "transmit.h"

static bool is_chosen(const struct call *call, const struct unit *unit)
{
	return call->address == NO_ADDRESS || call->address == unit->address;
}

/* Returns -1 if @name is neither a counter nor a value. */
static long count_in_unit(const struct unit *unit, const char *name)
{
	const struct word counters[] = {
		{ "requests", unit->counters.requests },
		{ "replies", unit->counters.replies },
		{ "changes", unit->counters.changes },
		{ "stored", unit->counters.stored },
		{ "lost", unit->counters.lost },
		{ "gap_violations", unit->counters.gap_violations },
		{ "rate_violations", unit->counters.rate_violations },
		{}
	};
	const struct word *counter = word_by_name(counters, name);
	long writes = -1;

	if (counter)
		return counter->code;
	for (size_t i = 0; i < unit->nr_values; i++)
		if (!strcmp(unit->values[i].row.name, name))
			writes = (writes < 0 ? 0 : writes) + unit->values[i].writes;
	return writes;
}

static const char *control_count(struct call *call)
{
	const struct word line_counters[] = {
		{ "faults", faults_played() },
		{ "pending", faults_pending() },
		{ "junk", receive_junk_bytes() },
		{}
	};
	const struct word *counter = word_by_name(line_counters, call->args);
	long total = counter ? counter->code : 0;

	for (size_t i = 0; i < nr_units && !counter; i++) {
		long count = is_chosen(call, &units[i]) ? count_in_unit(&units[i], call->args) : 0;

		if (count < 0)
			return "no such counter or value";
		total += count;
	}
	fprintf(call->answer, "%ld", total);
	return NULL;
}

static const char *control_power(struct call *call)
{
	bool defaults = !strcmp(call->args, "on defaults");

	if (!strcmp(call->args, "off")) {
		call->unit->unplugged = true;
		if (call->address == NO_ADDRESS)
			transmit_cancel();
		return NULL;
	}
	if (!defaults && strcmp(call->args, "on"))
		return "it takes off, on, or on defaults";
	if (defaults || call->unit->unplugged)
		unit_restore(call->unit, defaults ? 0 : VOLATILE);
	call->unit->unplugged = false;
	return NULL;
}

const char *control_parse_ms(const char *text, int64_t *ns)
{
	long ms;

	if (!parse_value(text, NULL, &ms) || ms < 0 || ms > INT32_MAX)
		return "it needs a time in milliseconds";
	*ns = ms * NSEC_PER_MSEC;
	return NULL;
}

static const char *parse_deadline(const char *text, int64_t *deadline)
{
	const char *error = control_parse_ms(text, deadline);

	if (!error)
		*deadline += now_ns();
	return error;
}

static const char *control_recovery(struct call *call)
{
	return control_parse_ms(call->args, &call->unit->recovery);
}

static const char *control_deaf(struct call *call)
{
	return parse_deadline(call->args, &call->unit->deaf_until);
}

static const char *control_flood(struct call *call)
{
	int64_t until;
	const char *error = parse_deadline(call->args, &until);

	if (!error)
		transmit_flood(until);
	return error;
}

static const char *control_model(struct call *call)
{
	const struct model *model = model_find(call->args);

	if (!model)
		return "no such model";
	if (model->protocol == call->unit->model->protocol)
		unit_load(call->unit, model);
	else if (nr_units == 1)
		unit_load_lone(model);
	else
		return "the units of a line speak one protocol";
	return NULL;
}

static const char *control_units(struct call *call)
{
	const struct model *model = units[0].model;
	const struct addresses *addresses = model->protocol->addresses;
	bool present[MAX_ADDRESS + 1] = {};
	size_t count = 0;

	if (!addresses)
		return "this protocol has no addresses";
	while (call->args) {
		char *to = strsep(&call->args, ",");
		const char *from = strsep(&to, "-");
		long first, last;

		if (!parse_value(from, NULL, &first) || !parse_value(to ?: from, NULL, &last) ||
		    first > last || first < addresses->first || last > addresses->last)
			return "it needs addresses that the protocol has, such as 1-3,7";
		for (; first <= last; present[first++] = true)
			count += !present[first];
	}
	if (count > MAX_UNITS)
		return "that is too many units";
	nr_units = 0;
	for (int address = 0; address <= MAX_ADDRESS; address++) {
		if (present[address]) {
			units[nr_units].address = address;
			unit_load(&units[nr_units++], model);
		}
	}
	return NULL;
}

static const char *control_fault(struct call *call)
{
	return fault_add_rule(call->args, call->address);
}

static const char *control_inject(struct call *call)
{
	struct bytes bytes = {};

	if (!bytes_parse_hex(&bytes, call->args))
		return "it needs pairs of hex digits";
	transmit_queue(&bytes, call->address, now_ns(), 0);
	return NULL;
}

static const char *control_seed(struct call *call)
{
	long seed;

	if (!parse_value(call->args, NULL, &seed))
		return "it needs a number";
	random_seed(seed);
	return NULL;
}

static const char *control_quit(struct call *call)
{
	if (*call->args)
		return "it takes no argument";
	loop_quit();
	return NULL;
}

static const struct command {
	const char *name;
	const char *(*run)(struct call *call);
	bool each_unit;		/* otherwise once, with the first that is chosen */
} commands[] = {
	{ "get", control_get, false },
	{ "set", control_set, true },
	{ "dump", control_dump, false },
	{ "range", control_range, true },
	{ "lack", control_lack, true },
	{ "ignore", control_ignore, true },
	{ "delay", control_delay, true },
	{ "held", control_held, false },
	{ "forget", control_forget, true },
	{ "hostile", control_hostile, true },
	{ "count", control_count, false },
	{ "power", control_power, true },
	{ "deaf", control_deaf, true },
	{ "recovery", control_recovery, true },
	{ "model", control_model, true },
	{ "units", control_units, false },
	{ "fault", control_fault, false },
	{ "flood", control_flood, false },
	{ "send", control_inject, false },
	{ "seed", control_seed, false },
	{ "quit", control_quit, false },
};

static const char *run_on_units(const struct command *command, struct call *call, const char *args)
{
	const char *error = "no unit has that address";

	for (size_t i = 0; i < nr_units; i++) {
		char *copy;

		if (!is_chosen(call, &units[i]))
			continue;
		copy = zalloc(strlen(args) + 1);
		call->args = memcpy(copy, args, strlen(args));
		call->unit = &units[i];
		unit_advance(call->unit);
		error = command->run(call);
		free(copy);
		if (error || !command->each_unit)
			break;
	}
	return error;
}

static const char *run_command(char *text, FILE *answer)
{
	struct call call = { .address = NO_ADDRESS, .answer = answer };
	const char *name = next_word(&text);

	if (*name == '@') {
		long address;

		if (!parse_value(name + 1, NULL, &address) || address < 0 || address > MAX_ADDRESS)
			return "an address is 0 to 1000";
		call.address = address;
		name = next_word(&text);
	}
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return run_on_units(&commands[i], &call, text);
	return "no such command";
}

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	return text + strspn(text, " \t");
}

bool control_run(char *line, char **answer)
{
	const char *error = NULL;
	size_t size;

	*answer = zalloc(1);
	while (line && !error) {
		char *text = trim(strsep(&line, ";"));
		char quoted[80];
		FILE *out;

		if (!*text)
			continue;
		snprintf(quoted, sizeof(quoted), "%s", text);
		free(*answer);
		out = open_memstream(answer, &size);
		if (!out)
			err(EXIT_FAILURE, "cannot allocate an answer");
		error = run_command(text, out);
		if (error)
			fprintf(out, "%s: %s", quoted, error);
		fclose(out);
	}
	return !error;
}
