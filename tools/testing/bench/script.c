// SPDX-License-Identifier: GPL-2.0-only
/* What a measure needed of the wire, for both baselines. */
#include <string.h>

#include "bench.h"

static bool is_in(const struct script *script, const struct emulator_event *request)
{
	for (const struct step *step = script->steps; step < script->steps + script->count; step++)
		if (step->request.frame_len == request->frame_len &&
		    !memcmp(step->request.frame, request->frame, request->frame_len))
			return true;
	return false;
}

/* Asking twice counts against the driver. */
void record(struct script *script, const struct subject *subject, const struct emulator *emu,
	    const struct emulator_event *last)
{
	const struct emulator_event *end = last ? last + 2 : emu->events + emu->nr_events;

	script->subject = subject;
	script->baud = emulator_number(emu, "get baud");
	script->count = 0;
	NEED(end <= emu->events + emu->nr_events);
	for (const struct emulator_event *event = emu->events; event + 1 < end; event += 2) {
		NEED(event->kind == EMULATOR_REQUEST && event[1].kind == EMULATOR_REPLY);
		if (is_in(script, event))
			continue;
		NEED(script->count < UNITS_MAX);
		script->steps[script->count++] = (struct step){ *event, event[1].frame_len };
	}
	NEED(script->count);
}

double script_wire_ms(const struct script *script)
{
	const struct subject *subject = script->subject;
	double characters = (script->count - 1) * subject->gap;

	for (const struct step *step = script->steps; step < script->steps + script->count; step++)
		characters += step->request.frame_len + subject->reply_time + step->reply_len;
	return wire_ms(characters, script->baud) + (script->count - 1) * subject->gap_ms;
}
