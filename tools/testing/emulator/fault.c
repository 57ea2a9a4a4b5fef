// SPDX-License-Identifier: GPL-2.0-only
/* Rules that say which exchanges go wrong, and the faults that need no protocol. */
#include <string.h>

#include "exchange.h"

#define MAX_RULES	32
#define MAX_KINDS	32
#define MAX_NOISE	4
#define BYTEWISE_GAP_MS	2

struct rule {
	enum fault_kind kinds[MAX_KINDS];
	size_t nr_kinds;
	struct fault fault;
	long count;		/* UNSET: no end */
	long rate;
	int address;
	struct bytes prefix;
	struct bytes replacement;
};

static const struct word kinds[] = {
	{ "lowercase", FAULT_LOWERCASE },
	{ "clamp", FAULT_CLAMP },
	{ "echo", FAULT_ECHO },
	{ "foreign-address", FAULT_FOREIGN_ADDRESS },
	{ "foreign-command", FAULT_FOREIGN_COMMAND },
	{ "oversized", FAULT_OVERSIZED },
	{ "nak", FAULT_NAK },
	{ "fail", FAULT_FAIL },
	{ "drop-request", FAULT_DROP_REQUEST },
	{ "drop-reply", FAULT_DROP_REPLY },
	{ "bytewise", FAULT_BYTEWISE },
	{ "late", FAULT_LATE },
	{ "twice", FAULT_TWICE },
	{ "cut", FAULT_CUT },
	{ "corrupt", FAULT_CORRUPT },
	{ "noise", FAULT_NOISE },
	{ "replace", FAULT_REPLACE },
	{}
};

/* A rule whose count is 0 is a free slot. */
static struct rule rules[MAX_RULES];
static struct rule *chosen;
static long played;

static bool parse_within(const char *text, long min, long max, long *value)
{
	return parse_value(text, NULL, value) && *value >= min && *value <= max;
}

static const char *parse_option(struct rule *rule, char *value)
{
	const char *key = strsep(&value, "=");
	struct bytes code = {};

	if (!value)
		return "an option is written KEY=VALUE";
	if (!strcmp(key, "count"))
		return parse_within(value, 1, INT32_MAX, &rule->count) ? NULL : "count starts at 1";
	if (!strcmp(key, "rate"))
		return parse_within(value, 1, 100, &rule->rate) ? NULL : "rate is 1 to 100";
	if (!strcmp(key, "ms"))
		return parse_within(value, 0, INT32_MAX, &rule->fault.ms) ? NULL : "ms starts at 0";
	if (!strcmp(key, "value"))
		return parse_value(value, NULL, &rule->fault.value) ? NULL : "value is a number";
	if (!strcmp(key, "on"))
		return bytes_parse_hex(&rule->prefix, value) ? NULL : "on is pairs of hex digits";
	if (!strcmp(key, "with"))
		return bytes_parse_hex(&rule->replacement, value) ? NULL :
								    "with is pairs of hex digits";
	if (strcmp(key, "code"))
		return "the options are count, rate, on, ms, value, code and with";
	if (!bytes_parse_hex(&code, value) || code.len > 2)
		return "code is two or four hex digits";
	rule->fault.code = code.len == 1 ? code.data[0] : code.data[0] << 8 | code.data[1];
	return NULL;
}

const char *fault_add_rule(char *args, int address)
{
	struct rule rule = {
		.fault = { .ms = UNSET, .code = UNSET, .value = UNSET },
		.count = UNSET,
		.address = address,
	};
	char *names = next_word(&args);

	if (!strcmp(names, "none")) {
		memset(rules, 0, sizeof(rules));
		return NULL;
	}
	while (names) {
		const struct word *kind = word_by_name(kinds, strsep(&names, ","));

		if (!kind)
			return "no such kind of fault";
		if (rule.nr_kinds == MAX_KINDS)
			return "too many kinds in one rule";
		rule.kinds[rule.nr_kinds++] = kind->code;
	}
	while (*args) {
		const char *error = parse_option(&rule, next_word(&args));

		if (error)
			return error;
	}
	if (!rule.rate) {
		rule.rate = 100;
		if (rule.count == UNSET)
			rule.count = 1;
	}
	for (size_t i = 0; i < MAX_RULES; i++) {
		if (!rules[i].count) {
			rules[i] = rule;
			return NULL;
		}
	}
	return "too many rules are waiting";
}

static bool rule_covers(const struct rule *rule, const struct unit *unit, const struct exchange *x)
{
	return rule->count && (rule->address == NO_ADDRESS || rule->address == unit->address) &&
	       rule->prefix.len <= x->command.len &&
	       !memcmp(rule->prefix.data, x->command.data, rule->prefix.len);
}

void fault_choose(const struct unit *unit, struct exchange *x)
{
	x->fault = (struct fault){ .kind = FAULT_NONE, .code = UNSET };
	for (size_t i = 0; i < MAX_RULES; i++) {
		if (rule_covers(&rules[i], unit, x) && random_below(100) < (size_t)rules[i].rate) {
			chosen = &rules[i];
			x->fault = chosen->fault;
			x->fault.kind = chosen->kinds[random_below(chosen->nr_kinds)];
			return;
		}
	}
}

bool fault_strikes(struct exchange *x, enum fault_kind kind)
{
	if (x->fault.kind != kind)
		return false;
	x->fault.played = true;
	return true;
}

long fault_clamp(struct exchange *x, const struct value *value, long number)
{
	const struct row *row = &value->row;

	if (row->max - row->min < 2 || !fault_strikes(x, FAULT_CLAMP))
		return number;
	if (x->fault.value != UNSET)
		return clamp(x->fault.value, row->min, row->max);
	return number > (row->min + row->max) / 2 ? number - 1 : number + 1;
}

static void damage_reply(struct exchange *x)
{
	struct bytes *reply = &x->reply;
	const struct bytes whole = *reply;
	long value = x->fault.value;
	long ms = x->fault.ms;

	if (fault_strikes(x, FAULT_DROP_REPLY)) {
		reply->len = 0;
	} else if (fault_strikes(x, FAULT_BYTEWISE)) {
		x->byte_gap = 1 + (ms == UNSET ? BYTEWISE_GAP_MS : ms) * NSEC_PER_MSEC;
	} else if (fault_strikes(x, FAULT_LATE)) {
		x->held = ms == UNSET;
		x->delay += x->held ? 0 : ms * NSEC_PER_MSEC;
	} else if (fault_strikes(x, FAULT_TWICE)) {
		bytes_add(reply, whole.data, whole.len);
	} else if (fault_strikes(x, FAULT_CUT)) {
		if (value == UNSET)
			value = 1 + random_below(whole.len - 1);
		reply->len -= clamp(value, 1, whole.len);
	} else if (fault_strikes(x, FAULT_CORRUPT)) {
		if (value == UNSET)
			value = random_below(whole.len);
		reply->data[clamp(value, 0, whole.len - 1)] ^= BIT(random_below(8));
	} else if (fault_strikes(x, FAULT_REPLACE)) {
		*reply = chosen->replacement;
	} else if (fault_strikes(x, FAULT_NOISE)) {
		reply->len = 0;
		bytes_add_random(reply, 1 + random_below(MAX_NOISE));
		bytes_add(reply, whole.data, whole.len);
		bytes_add_random(reply, 1 + random_below(MAX_NOISE));
	}
}

/* A fault that did not apply to this exchange waits for the next. */
void fault_finish(struct exchange *x)
{
	if (x->reply.len && x->fault.kind != FAULT_NONE)
		damage_reply(x);
	if (!x->fault.played)
		return;
	played++;
	if (chosen->count != UNSET)
		chosen->count--;
}

long faults_played(void)
{
	return played;
}

long faults_pending(void)
{
	long pending = 0;

	for (size_t i = 0; i < MAX_RULES; i++)
		if (rules[i].count != UNSET)
			pending += rules[i].count;
	return pending;
}
