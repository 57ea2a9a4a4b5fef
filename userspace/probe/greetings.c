// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the probe sends, in which order, and how long it waits.
 *
 * Digital View comes first. It has no framing, and takes some single bytes as
 * keys or as a factory reset, so a board that answers should never hear the
 * other families. SICP is next, as it has no start byte to recover by. LG
 * follows MultiSync, whose closing CR ends any junk in an LG's line buffer.
 *
 * A board with acknowledge switched off hears everything, perhaps at the wrong
 * rate. So a greeting is either one that such a UART cannot misread as an action
 * or a setting, with its stop bits, or it is spaced. Few queries are of the first
 * kind; the selftest ctl_probe_safety judges both.
 */
#include "greetings.h"
#include "util.h"

/* MultiSync allows 100 ms within a frame. After that, what was junk should be forgotten. */
#define QUICK_MS 110
#define PATIENT_MS 500

/* The first round is for displays as they leave the factory, and must fit in 3 s. */
enum round { QUICK, PATIENT, ROUNDS };

struct row {
	const char *protocol;
	/* 0 for the family's own */
	unsigned int baud;
	/* 0 leaves it out of that round. */
	unsigned int wait_ms[ROUNDS];
	/* The protocol's ping, spaced, in one of its forms; or else @id's query, whole */
	bool ping;
	u8 form;
	enum sdisp_id id;
	u8 variant;
	bool check;
	bool two_stop_bits;
	/* To the ID after the factory's */
	bool next_id;
};

#define PING(protocol, quick, patient, ...) \
	{ protocol, 0, { quick, patient }, .ping = true, __VA_ARGS__ }
#define QUERY(protocol, baud, quick, patient, control, ...) \
	{ protocol, baud, { quick, patient }, .id = SDISP_##control, __VA_ARGS__ }

static const struct row rows[] = {
	/* C4, C9, and for boards that have neither 86 or B7 */
	QUERY("digitalview", 2400, QUICK_MS, 400, BLACK_LEVEL, .check = true),
	QUERY("digitalview", 2400, QUICK_MS, 400, SIGNAL_INPUT),
	QUERY("digitalview", 2400, QUICK_MS, 400, H_POSITION),
	QUERY("digitalview", 9600, QUICK_MS, 400, BLACK_LEVEL, .check = true),
	QUERY("digitalview", 9600, QUICK_MS, 400, SIGNAL_INPUT),
	QUERY("digitalview", 9600, QUICK_MS, 400, SIGNAL_WIDTH),

	PING("sicp", QUICK_MS, PATIENT_MS),
	PING("sicp", QUICK_MS, PATIENT_MS, .form = 1),

	PING("multisync", 250, 1000),

	PING("lg", 200, 1000),
	PING("lg", QUICK_MS, 400, .form = 1),
	PING("lg", QUICK_MS, 400, .form = 2),

	/* Some leave the factory as 1. */
	PING("mdc", QUICK_MS, 300),
	PING("mdc", QUICK_MS, 300, .next_id = true),
	PING("mdc", QUICK_MS, 300, .form = 1),

	/*
	 * VER, which may be sent once a second. Some units lack MAN or ETC, and
	 * TYP's checksum FC is Digital View's "plus" key.
	 */
	QUERY("scom", 9600, QUICK_MS, 1000, FIRMWARE_VERSION, .variant = 1, .two_stop_bits = true),

	/*
	 * Not the usual 305-3: sent at 38400 baud, it can reach a Digital View board
	 * at 2400 as the "down" key. Each is sent twice in all, as the bytes before it
	 * may have left the projector in the middle of a frame.
	 */
	QUERY("nec", 38400, 200, 750, PRODUCT_ID, .two_stop_bits = true),
	QUERY("nec", 19200, 0, QUICK_MS, SERIAL_NUMBER),
	QUERY("nec", 19200, 0, 450, SERIAL_NUMBER),
	QUERY("nec", 9600, 0, QUICK_MS, SERIAL_NUMBER),
	QUERY("nec", 9600, 0, 450, SERIAL_NUMBER),
	QUERY("nec", 4800, 0, QUICK_MS, FAULTS),
	QUERY("nec", 4800, 0, 450, FAULTS),
	QUERY("nec", 115200, 0, QUICK_MS, PRODUCT_ID),
	QUERY("nec", 115200, 0, 450, PRODUCT_ID),
};

struct tour {
	const struct finding *known;
	bool remote;
	enum round round;
	bool (*visit)(const struct greeting *greeting, void *context);
	void *context;
};

static unsigned int rate_of(const struct row *row)
{
	return row->baud ? row->baud : family_of(protocol_by_name(row->protocol))->baud;
}

static bool is_listed(const struct sdisp_protocol *protocol, unsigned int baud)
{
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		if (protocol_by_name(rows[i].protocol) == protocol &&
		    (!baud || rate_of(&rows[i]) == baud))
			return true;
	return false;
}

static bool suits_rate(const struct tour *tour, const struct sdisp_protocol *protocol,
		       const struct row *row)
{
	unsigned int baud = tour->known->baud;

	if (!baud && !tour->remote)
		return true;
	/* For a rate that its manuals do not list, a family borrows its own rate's greetings. */
	if (!baud || !is_listed(protocol, baud))
		baud = family_of(protocol)->baud;
	return rate_of(row) == baud;
}

static bool visit_address(const struct tour *tour, const struct sdisp_protocol *protocol,
			  const struct row *row, unsigned int address)
{
	const struct finding *known = tour->known;
	struct greeting greeting = {
		.protocol = protocol,
		.message.request = {
			.control = sdisp_model_control(protocol, family_of(protocol),
						       row->ping ? protocol->ping : row->id),
			.op = row->check ? SDISP_OP_CHECK : SDISP_OP_GET,
			.address = address,
			.variant = row->variant,
			.dialect = row->form,
			.ping = row->ping,
		},
		.baud = known->baud ? known->baud : rate_of(row),
		.stop_bits = row->two_stop_bits ? 2 : 1,
		/* A rate alone may be a guess, and LG's query can reset a slower board. */
		.spaced = row->ping && !(known->protocol && known->baud) && !tour->remote,
		/* With one family to try there is no hurry. */
		.wait_ms = row->wait_ms[known->protocol ? PATIENT : tour->round],
	};

	return sdisp_encode(protocol, &greeting.message) && tour->visit(&greeting, tour->context);
}

static bool visit_row(const struct tour *tour, const struct row *row)
{
	const struct sdisp_protocol *protocol = protocol_by_name(row->protocol);
	const struct finding *known = tour->known;

	if ((known->protocol && known->protocol != protocol) || !row->wait_ms[tour->round] ||
	    !suits_rate(tour, protocol, row))
		return false;
	if (!known->count || is_broadcast(protocol, protocol->lone_address))
		return visit_address(tour, protocol, row, protocol->lone_address + row->next_id);

	for (unsigned int i = 0; i < known->count && !row->next_id; i++)
		if (visit_address(tour, protocol, row, known->units[i].address))
			return true;
	return false;
}

/* A protocol needs no rows of its own. */
static bool visit_unlisted(const struct tour *tour, const struct sdisp_protocol *protocol)
{
	struct row row = PING(protocol->name, QUICK_MS, PATIENT_MS);

	for (; row.form <= protocol->more_forms; row.form++)
		if (visit_row(tour, &row))
			return true;
	return false;
}

bool visit_greetings(const struct finding *known, bool remote,
		     bool (*visit)(const struct greeting *greeting, void *context), void *context)
{
	/* A list of IDs takes long enough once. */
	struct tour tour = { known, remote, known->count > 1 ? PATIENT : QUICK, visit, context };

	for (; tour.round < ROUNDS; tour.round++) {
		for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
			if (visit_row(&tour, &rows[i]))
				return true;
		for (size_t i = 0; sdisp_protocols[i]; i++)
			if (!is_listed(sdisp_protocols[i], 0) &&
			    visit_unlisted(&tour, sdisp_protocols[i]))
				return true;
	}
	return false;
}
