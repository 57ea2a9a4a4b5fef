// SPDX-License-Identifier: GPL-2.0-only
/* Hand a request to the displays that it addresses, and their replies to the wire. */
#include "exchange.h"
#include "log.h"
#include "port.h"
#include "settings.h"
#include "transmit.h"

#define SCOM_GAP_CHARACTERS	5

/* Whether power-saving standby keeps the request from the display. It may refuse it. */
static bool sleeps_through(struct unit *unit, struct exchange *x)
{
	const struct protocol *protocol = unit->model->protocol;

	if (!settings.power_saving || !unit_in_standby(unit) || unit->woken)
		return false;
	if (protocol->powers_on && protocol->powers_on(&x->command)) {
		unit->woken = settings.power_saving == SAVING_WAKE;
		return unit->woken;
	}
	if (settings.power_saving == SAVING_REFUSE) {
		x->fault = (struct fault){ .kind = FAULT_NAK, .code = UNSET, .value = UNSET };
		protocol->answer(unit, x);
	}
	return true;
}

static void answer(struct unit *unit, struct exchange *x)
{
	const struct protocol *protocol = unit->model->protocol;

	x->reply.len = 0;
	x->slow = false;
	x->held = false;
	x->byte_gap = 0;
	x->delay = characters_ns(protocol->turnaround) / 2 + settings.latency_ms * NSEC_PER_MSEC;

	unit_advance(unit);
	if (!sleeps_through(unit, x)) {
		fault_choose(unit, x);
		if (!fault_strikes(x, FAULT_DROP_REQUEST))
			protocol->answer(unit, x);
		fault_finish(x);
	}
	if (!x->reply.len)
		return;

	unit->counters.replies++;
	if (x->slow)
		x->delay += settings.action_ms * NSEC_PER_MSEC;
	if (x->held)
		transmit_hold(&x->reply, unit->address);
	else
		unit->last_reply = transmit_queue(&x->reply, unit->address, x->end + x->delay,
						  x->byte_gap);
}

static bool hears(struct unit *unit, const struct exchange *x)
{
	if (unit->unplugged || x->end < unit->deaf_until)
		return false;
	if (!unit->recovery || x->start >= unit->last_reply + unit->recovery)
		return true;
	unit->counters.lost++;
	return false;
}

void exchange_run(struct exchange *x)
{
	const struct protocol *protocol = units[0].model->protocol;
	bool too_soon = protocol == &scom_protocol &&
			!transmit_quiet_since(x->start - characters_ns(SCOM_GAP_CHARACTERS));
	bool answered = false;

	x->address = NO_ADDRESS;
	protocol->unwrap(x);
	log_event("rx", x->start, x->end, x->address, &x->request, &x->command);
	if (settings.echo)
		port_write(x->request.data, x->request.len);
	transmit_release(x->end);

	/* Any unit hears the breach, whoever is addressed: count it once. */
	units[0].counters.gap_violations += too_soon;

	for (size_t i = 0; i < nr_units; i++) {
		struct unit *unit = &units[i];

		if (x->address != NO_ADDRESS && x->address != unit->address)
			continue;
		unit->counters.requests++;
		unit->counters.changes += x->is_write;
		if (!hears(unit, x))
			continue;
		answer(unit, x);
		answered |= x->reply.len > 0;
	}
	if (!answered && settings.stray != NO_STRAY)
		transmit_queue(&(struct bytes){ 1, { settings.stray } }, NO_ADDRESS, x->end, 0);
}
