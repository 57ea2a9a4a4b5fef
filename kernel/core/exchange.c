// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting an answer over an unreliable link.
 *
 * Replies carry no sequence number, but they keep their order. So after a
 * transfer has failed, the answer to a ping shows that nothing older is still
 * to come. Whether the ping is answered also tells a display that ignores one
 * command from one that has gone.
 */

#include "exchange.h"

#define ATTEMPTS		3

/* A display that has gone is mostly the one that returns, and speaks as it did. */
#define SEARCHES_PER_FORMS	4

/* A raw command is unknown, so this is the longest of the protocols' usual waits. */
#define RAW_TIMEOUT_MS		2000

void sdisp_unit_init(struct sdisp_unit *unit, struct sdisp_link *link, const char *name,
		     u16 address)
{
	unit->peer.link = link;
	unit->peer.name = name;
	unit->address = address == SDISP_NO_ADDRESS ? link->protocol->lone_address : address;
	mutex_init(&unit->steps_lock);
	mutex_init(&unit->ping_lock);
}

static void address(struct sdisp_unit *unit, const struct sdisp_model *model, u8 form,
		    struct sdisp_transfer *transfer)
{
	transfer->message.request.address = unit->address;
	transfer->message.request.dialect = READ_ONCE(unit->peer.dialect) | form;
	transfer->gap_ms = model->gap_ms;
}

static int send_frame(struct sdisp_unit *unit, const struct sdisp_model *model, u8 form,
		      struct sdisp_transfer *transfer)
{
	address(unit, model, form, transfer);
	if (!sdisp_encode(unit->peer.link->protocol, &transfer->message))
		return -ENOENT;

	return sdisp_link_transfer(&unit->peer, transfer);
}

static const struct sdisp_control *row(struct sdisp_unit *unit, const struct sdisp_model *model,
				       enum sdisp_id id)
{
	return sdisp_model_control(unit->peer.link->protocol, model, id);
}

static const struct sdisp_control *ping_row(struct sdisp_unit *unit,
					    const struct sdisp_model *model)
{
	return row(unit, model, unit->peer.link->protocol->ping);
}

/* Its own answer proves nothing: a board may switch over only afterwards. */
static void enable_acknowledge(struct sdisp_unit *unit, const struct sdisp_exchange *exchange)
{
	struct sdisp_transfer transfer = {
		.message.request = {
			.control = row(unit, exchange->model, SDISP_ACKNOWLEDGE),
			.op = SDISP_OP_SET,
			.value = 1,
		},
		.flags = (exchange->transfer.flags & SDISP_URGENT) | SDISP_REGARDLESS,
	};

	if (transfer.message.request.control)
		send_frame(unit, exchange->model, READ_ONCE(unit->form), &transfer);
}

static int ping(struct sdisp_unit *unit, const struct sdisp_exchange *exchange, u8 form,
		unsigned int flags, struct sdisp_presence *presence)
{
	struct sdisp_transfer transfer = {
		.message.request = { .control = ping_row(unit, exchange->model), .ping = true },
		.flags = flags | (exchange->transfer.flags & SDISP_URGENT) | SDISP_SETTLES,
	};
	const struct sdisp_reply *reply = &transfer.message.reply;
	int ret = send_frame(unit, exchange->model, form, &transfer);

	if (!ret && reply->error == -EBADMSG)
		ret = -EBADMSG;
	if (sdisp_unanswered(ret) && sdisp_peer_held_off(&unit->peer))
		ret = -EBUSY;

	*presence = (struct sdisp_presence){
		.time = transfer.sent ?: ktime_get(),
		.error = ret,
		.power = -1,
		.sender = ret ? SDISP_NO_ADDRESS : reply->sender,
		.refused = !ret && reply->error == -EBUSY,
		.echoed = transfer.echoed,
	};
	if (!ret && reply->has_value && transfer.message.request.control->id == SDISP_POWER_STATE)
		presence->power = reply->value;

	return ret;
}

static void try_other_forms(struct sdisp_unit *unit, const struct sdisp_exchange *exchange,
			    struct sdisp_presence *presence)
{
	struct sdisp_presence other;
	u8 form;

	for (form = 0; form <= unit->peer.link->protocol->more_forms; form++) {
		if (form == unit->form || ping(unit, exchange, form, SDISP_SEARCH, &other))
			continue;

		/* It may only just have been switched on. */
		if (sdisp_unanswered(ping(unit, exchange, unit->form, 0, presence)) &&
		    !ping(unit, exchange, form, 0, presence))
			WRITE_ONCE(unit->form, form);
		return;
	}
}

static void search(struct sdisp_unit *unit, const struct sdisp_exchange *exchange,
		   struct sdisp_presence *presence)
{
	bool needs_acknowledge = ping_row(unit, exchange->model)->flags & SDISP_NEEDS_ACK;
	bool expected = !unit->presence.error;

	if (!sdisp_unanswered(ping(unit, exchange, unit->form, expected ? 0 : SDISP_SEARCH,
				   presence)))
		return;

	if (needs_acknowledge)
		enable_acknowledge(unit, exchange);
	if ((expected || needs_acknowledge) &&
	    !sdisp_unanswered(ping(unit, exchange, unit->form, unit->form_known ? 0 : SDISP_SEARCH,
				   presence)))
		return;

	if (!unit->form_known || (!expected && !(unit->searches % SEARCHES_PER_FORMS)))
		try_other_forms(unit, exchange, presence);
}

/* Returns 0 once the display is settled. Of @exchange it needs only the model and the flags. */
int sdisp_exchange_ping(struct sdisp_unit *unit, struct sdisp_exchange *exchange)
{
	unsigned int searches = READ_ONCE(unit->searches);
	struct sdisp_presence presence;

	if (unit->peer.link->transmit_only)
		return 0;
	if (mutex_lock_killable(&unit->ping_lock))
		return -EINTR;

	/* Callers that have queued up behind a search share its result. */
	if (unit->searches == searches) {
		search(unit, exchange, &presence);
		if (presence.error == -EINTR || presence.error == -ESHUTDOWN) {
			mutex_unlock(&unit->ping_lock);
			return presence.error;
		}
		unit->presence = presence;
		unit->form_known |= !presence.error;
		WRITE_ONCE(unit->searches, searches + 1);
	}

	exchange->presence = unit->presence;
	exchange->search = unit->searches;
	mutex_unlock(&unit->ping_lock);

	return exchange->presence.error;
}

/* Whether a second display answers a ping to all, besides the one that answered @ping */
bool sdisp_exchange_finds_another(struct sdisp_unit *unit, const struct sdisp_exchange *ping)
{
	struct sdisp_transfer transfer = {
		.message.request = { .control = ping_row(unit, ping->model), .ping = true },
		.not_from = ping->presence.sender + 1,
	};

	return ping->presence.time && ping->presence.sender != SDISP_NO_ADDRESS &&
	       !send_frame(unit, ping->model, READ_ONCE(unit->form), &transfer);
}

/* A write that went unanswered may have been obeyed all the same. */
static void start_holdoff(struct sdisp_unit *unit, const struct sdisp_transfer *transfer, int ret)
{
	u8 seconds = transfer->message.frame.holdoff_s;

	if (!seconds || transfer->flags & SDISP_NO_HOLDOFF)
		return;

	if (transfer->answered ? !transfer->message.reply.error :
				 sdisp_unanswered(ret) && !READ_ONCE(unit->presence.error))
		sdisp_peer_hold_off(&unit->peer, seconds);
}

static int send_steps(struct sdisp_unit *unit, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	struct sdisp_message *message = &transfer->message;
	u8 form = READ_ONCE(unit->form);
	int ret;

	message->request.step = 0;
	address(unit, exchange->model, form, transfer);
	if (!sdisp_encode(unit->peer.link->protocol, message))
		return -ENOENT;

	if (!message->frame.more) {
		ret = sdisp_link_transfer(&unit->peer, transfer);
		start_holdoff(unit, transfer, ret);
		return ret;
	}

	if (unit->peer.link->transmit_only)
		return -EOPNOTSUPP;
	if (mutex_lock_killable(&unit->steps_lock))
		return -EINTR;

	ret = sdisp_link_transfer(&unit->peer, transfer);
	while (!ret && !message->reply.error && message->frame.more) {
		message->request.step++;
		message->request.block = message->reply.block;
		ret = send_frame(unit, exchange->model, form, transfer);
	}

	mutex_unlock(&unit->steps_lock);

	return ret;
}

static int attempt(struct sdisp_unit *unit, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	const struct sdisp_reply *reply = &transfer->message.reply;
	int ret, absent;

	while ((ret = send_steps(unit, exchange)) == -ESTALE) {
		if (!(transfer->flags & SDISP_INSIST) && sdisp_unit_busy(unit))
			return -EBUSY;

		ret = sdisp_exchange_ping(unit, exchange);
		if (ret)
			return ret;
	}

	/* A line that echoes would have given this answer with no display on it. */
	if (!ret && reply->echo_only && !reply->error && !transfer->echoed &&
	    transfer->message.request.op == SDISP_OP_PRESS)
		return sdisp_exchange_ping(unit, exchange);

	if (!sdisp_unanswered(ret) || transfer->flags & SDISP_NO_PING)
		return ret ?: reply->error;

	absent = sdisp_exchange_ping(unit, exchange);
	if (absent)
		return absent;

	/* A display that is not on may ignore what it does not refuse. */
	if (exchange->presence.refused || exchange->presence.power > SDISP_POWER_ON)
		return -EBUSY;

	return ret;
}

/**
 * sdisp_exchange() - carry out a request, trying again where that is safe
 * @unit: the display
 * @exchange: with the request, the flags and the model filled in
 *
 * Return: 0; the errno of a refusal; -ENOENT if the request has no such
 * variant; or an errno of sdisp_link_transfer() other than -ESTALE.
 */
int sdisp_exchange(struct sdisp_unit *unit, struct sdisp_exchange *exchange)
{
	struct sdisp_transfer *transfer = &exchange->transfer;
	const struct sdisp_request *request = &transfer->message.request;
	bool repeatable = sdisp_op_repeatable(request->op), refused = false;
	int attempts = repeatable && !(transfer->flags & SDISP_ONCE) ? ATTEMPTS : 1;
	int ret;

	exchange->presence = (struct sdisp_presence){ .power = -1 };
	transfer->answered = false;

	for (;;) {
		ret = attempt(unit, exchange);

		if (ret && transfer->answered && transfer->message.reply.again && repeatable &&
		    !refused)
			refused = true;
		else if (!sdisp_unanswered(ret) || exchange->presence.error || !--attempts)
			return ret;

		/* Where pings need no acknowledge, their answers do not show that it is on. */
		if (attempts == 1 && ret == -ETIMEDOUT &&
		    request->control->flags & SDISP_NEEDS_ACK &&
		    !(ping_row(unit, exchange->model)->flags & SDISP_NEEDS_ACK))
			enable_acknowledge(unit, exchange);

		sdisp_peer_count_retry(&unit->peer);
	}
}

/* Returns the length of the answer, or an errno. */
int sdisp_exchange_raw(struct sdisp_unit *unit, const struct sdisp_model *model,
		       const u8 *command, size_t length, u8 answer[SDISP_REPLY_MAX])
{
	struct sdisp_transfer transfer = { .raw = answer, .flags = SDISP_REGARDLESS };
	struct sdisp_message *message = &transfer.message;
	int ret;

	address(unit, model, READ_ONCE(unit->form), &transfer);
	if (!unit->peer.link->protocol->wrap(&message->request, command, length, &message->frame))
		return -EINVAL;

	message->frame.timeout_ms = RAW_TIMEOUT_MS;
	ret = sdisp_link_transfer(&unit->peer, &transfer);

	/* There is no telling whether more will come. */
	sdisp_peer_unsettle(&unit->peer);

	return ret ?: message->reply.value;
}
