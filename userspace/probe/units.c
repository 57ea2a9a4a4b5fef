// SPDX-License-Identifier: GPL-2.0-only
/* Once the protocol is known: which displays are on the line, and what they are. */
#include <errno.h>
#include <stdio.h>
#include <sys/param.h>

#include "query.h"
#include "tty.h"
#include "units.h"
#include "util.h"

/* Silence is a usual answer here: a TV has no name, and most displays no neighbour. */
#define WAIT_MS 500
#define NEIGHBOUR_MS 400
/* Sixteen units answer a broadcast in turn, in 225 ms. */
#define BUS_MS 400
/* In all, so that displays that ignore a query cannot take too long */
#define RETRIES 2

struct conversation {
	struct tty *tty;
	const struct greeting *greeting;
	unsigned int retries;
};

static struct sdisp_message make_query(const struct conversation *talk, unsigned int address,
				       enum sdisp_id id, enum sdisp_op op)
{
	const struct sdisp_protocol *protocol = talk->greeting->protocol;

	return (struct sdisp_message){
		.request.control = sdisp_model_control(protocol, family_of(protocol), id),
		.request.op = op,
		.request.address = address,
		.request.dialect = talk->greeting->message.request.dialect,
	};
}

/* Returns whether the display told it. If not, @reply is zeroed. */
static bool ask(struct conversation *talk, const struct unit *unit, enum sdisp_id id,
		enum sdisp_op op, struct sdisp_reply *reply)
{
	const struct sdisp_protocol *protocol = talk->greeting->protocol;
	struct sdisp_message message = make_query(talk, unit->address, id, op);

	*reply = (struct sdisp_reply){};
	if (!message.request.control || !sdisp_encode(protocol, &message))
		return false;

	while (!send_query(talk->tty, protocol, &message, MAX(WAIT_MS, talk->greeting->wait_ms)) ||
	       message.reply.error == -EBADMSG || message.reply.again) {
		if (!talk->retries)
			return false;
		talk->retries--;
	}
	if (!message.reply.error)
		*reply = message.reply;
	return !message.reply.error;
}

static bool ask_range(struct conversation *talk, const struct unit *unit, enum sdisp_id id,
		      struct range *range)
{
	struct sdisp_reply min, max;

	if (!ask(talk, unit, id, SDISP_OP_GET_MIN, &min) ||
	    !ask(talk, unit, id, SDISP_OP_GET_MAX, &max))
		return false;
	*range = (struct range){ min.value, max.value };
	return true;
}

static void describe(struct conversation *talk, struct unit *unit)
{
	const struct sdisp_protocol *protocol = talk->greeting->protocol;
	const struct sdisp_control *level = sdisp_model_control(protocol, family_of(protocol),
								SDISP_BLACK_LEVEL);
	struct identity *identity = &unit->identity;
	struct sdisp_reply reply;

	ask(talk, unit, SDISP_PRODUCT_ID, SDISP_OP_GET, &reply);
	snprintf(identity->product_id, sizeof(identity->product_id), "%s", reply.text);

	/* Boards that can tell their ranges may be known by nothing else. */
	if (!level || !(level->flags & SDISP_CAN_LIMITS) ||
	    !ask_range(talk, unit, SDISP_BLACK_LEVEL, &identity->black_level))
		return;
	ask_range(talk, unit, SDISP_CONTRAST, &identity->contrast);
	if (ask(talk, unit, SDISP_SATURATION, SDISP_OP_CHECK, &reply))
		identity->has_saturation = reply.value;
	else
		identity->has_saturation = ask(talk, unit, SDISP_SATURATION, SDISP_OP_GET, &reply);
}

static void add_unit(struct finding *found, unsigned int address,
		     const struct sdisp_message *answered)
{
	for (unsigned int i = 0; i < found->count; i++)
		if (found->units[i].address == (int)address)
			return;

	found->units[found->count++] = (struct unit){
		.address = (int)address,
		.in_standby = answered->request.control->id == SDISP_POWER_STATE &&
			      answered->reply.has_value &&
			      answered->reply.value == SDISP_POWER_STANDBY,
	};
}

/* The units of a bus answer in turn, each under its address. */
static void add_senders(const struct conversation *talk, struct finding *found)
{
	struct sdisp_message message = talk->greeting->message;
	size_t at = 0;

	talk->tty->deadline = MAX(talk->tty->deadline, now_ms() + BUS_MS);
	while (await_answer(talk->tty, found->protocol, &message, &at))
		if (message.reply.sender != SDISP_NO_ADDRESS)
			add_unit(found, message.reply.sender, &message);
}

static bool add_if_there(const struct conversation *talk, struct finding *found,
			 unsigned int address, unsigned int wait_ms)
{
	const struct sdisp_protocol *protocol = found->protocol;
	struct sdisp_message message = make_query(talk, address, protocol->ping, SDISP_OP_GET);

	message.request.ping = true;
	if (!sdisp_encode(protocol, &message) ||
	    !send_query(talk->tty, protocol, &message, MAX(wait_ms, talk->greeting->wait_ms)))
		return false;
	add_unit(found, address, &message);
	return true;
}

/* Chains are numbered without gaps, as a rule, so one silence ends the walk. */
static void add_neighbours(const struct conversation *talk, struct finding *found)
{
	unsigned int address = found->units[0].address;

	/* Every lone display of a slow family would pay for the few chains. */
	if (gap_ms(found->protocol) > NEIGHBOUR_MS)
		return;

	while (++address <= found->protocol->last_address && found->count < MAX_UNITS)
		if (!add_if_there(talk, found, address, found->count > 1 ? WAIT_MS : NEIGHBOUR_MS))
			break;
}

void find_units(struct tty *tty, const struct greeting *answered, struct finding *found)
{
	struct conversation talk = { tty, answered, RETRIES };
	const struct sdisp_message *first = &answered->message;
	unsigned int named = found->count;

	found->count = 0;
	if (first->reply.sender != SDISP_NO_ADDRESS) {
		add_senders(&talk, found);
	} else if (!named || is_broadcast(found->protocol, first->request.address)) {
		add_unit(found, first->request.address, first);
		add_neighbours(&talk, found);
	} else {
		unsigned int i = 0;

		/* Those before the one that answered have had their turn. */
		while (found->units[i].address != first->request.address)
			i++;
		add_unit(found, first->request.address, first);
		while (++i < named)
			add_if_there(&talk, found, found->units[i].address, WAIT_MS);
	}

	for (unsigned int i = 0; i < found->count; i++)
		describe(&talk, &found->units[i]);

	if (found->count == 1 && found->units[0].address == found->protocol->lone_address)
		found->units[0].address = NO_ADDRESS;
}
