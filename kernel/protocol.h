/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a protocol and its models provide.
 *
 * Protocol code does no I/O and neither sleeps nor allocates: it runs in the
 * receive path, and unchanged under KUnit and a fuzzer.
 */
#ifndef SDISP_PROTOCOL_H
#define SDISP_PROTOCOL_H

#include <linux/types.h>

#include "control.h"

/* The longest request is an SCOM frame, the longest reply NEC's 007. */
#define SDISP_REQUEST_MAX	82
#define SDISP_REPLY_MAX		134
#define SDISP_TEXT_SIZE		33

/* The address of a display that has its port to itself */
#define SDISP_NO_ADDRESS	0xff

/* The manuals give no time for power, input or auto-setup; clients wait this long. */
#define SDISP_SLOW_TIMEOUT_MS	10000

enum sdisp_op {
	SDISP_OP_GET,
	SDISP_OP_GET_MIN,
	SDISP_OP_GET_MAX,
	SDISP_OP_CHECK,		/* does the display have this command? */
	SDISP_OP_SET,
	SDISP_OP_RESET,
	SDISP_OP_STEP,
	SDISP_OP_PRESS,		/* a key or an action */
};

/**
 * struct sdisp_request - one thing to ask of a display
 * @control: the row of the model's table
 * @input: the input whose level is meant, or NULL for the one in use
 * @op: the form of the command
 * @value: the value to set, the signed step or the key
 * @variant: counts through the encodings that a family has for one request
 * @address: the unit on a bus, or SDISP_NO_ADDRESS
 */
struct sdisp_request {
	const struct sdisp_control *control;
	const struct sdisp_choice *input;
	enum sdisp_op op;
	s32 value;
	u8 variant;
	u8 address;
};

/**
 * struct sdisp_frame - a request as it goes on the wire
 * @bytes: the frame
 * @length: how many of @bytes are used
 * @timeout_ms: time allowed for the answer, besides the wire's own
 */
struct sdisp_frame {
	u8 bytes[SDISP_REQUEST_MAX];
	u8 length;
	u16 timeout_ms;
};

/**
 * struct sdisp_reply - what a display answered
 * @error: 0, or the errno of a refusal; -EBADMSG or -ETIMEDOUT asks for a retry
 * @value: valid with @has_value
 * @min: valid with @has_range
 * @max: valid with @has_range, and then above @min
 * @preset: the display's default, valid with @has_preset
 * @has_value: the answer carries a value
 * @has_range: the answer carries a range
 * @has_preset: the answer carries a default
 * @unverified: nothing on the wire proves it intact and meant for this request
 * @lacking: the display states that it does not have the command
 * @text: printable ASCII
 */
struct sdisp_reply {
	int error;
	s32 value;
	s32 min;
	s32 max;
	s32 preset;
	bool has_value;
	bool has_range;
	bool has_preset;
	bool unverified;
	bool lacking;
	char text[SDISP_TEXT_SIZE];
};

struct sdisp_message {
	struct sdisp_request request;
	struct sdisp_frame frame;
	struct sdisp_reply reply;
};

/* What the oldest received bytes are */
enum sdisp_verdict {
	SDISP_INCOMPLETE,	/* the start of the answer: wait for the rest */
	SDISP_UNDECIDED,	/* wait for more, or for the line to pause */
	SDISP_ANSWER,
	SDISP_ECHO,		/* our own request */
	SDISP_FOREIGN,		/* intact, but no answer to this request */
	SDISP_NOISE,
	SDISP_CORRUPT,
	SDISP_OVERSIZED,
	SDISP_NR_VERDICTS
};

/* @length counts the bytes that the verdict covers: none while waiting. */
struct sdisp_scan {
	enum sdisp_verdict verdict;
	size_t length;
};

static inline struct sdisp_scan sdisp_scan(enum sdisp_verdict verdict, size_t length)
{
	return (struct sdisp_scan){ verdict, length };
}

/*
 * Judges the start of @data, which holds at least one byte, and fills in the
 * message's zeroed reply if it is the answer. With @ended no more will come,
 * and the verdict must cover at least one byte.
 */
typedef struct sdisp_scan sdisp_decode_fn(struct sdisp_message *message, const u8 *data,
					  size_t length, bool ended);

/**
 * struct sdisp_model - one kind of display
 * @compatible: its name in the firmware
 * @baud: the factory setting
 * @max_brightness: of its backlight device
 * @tables: its controls; the first row with an id wins, and an empty row ends
 *	a table
 */
struct sdisp_model {
	const char *compatible;
	u32 baud;
	u16 max_brightness;
	const struct sdisp_control *tables[4];
};

/**
 * struct sdisp_protocol - one vendor's command set
 * @name: as it appears in sysfs
 * @models: the family as a whole, then each model, then an empty entry
 * @encode: builds the frame; false if the request has no such variant
 * @wrap: frames a command given as bytes; false if its length is impossible
 * @decode: recognises the answer
 * @ping: a harmless query that every display of the family answers
 * @bus_size: how many displays can share a port, or 0 without addresses
 * @gap_chars: character times of silence required before a request
 * @gap_ms: further silence before a request
 * @backlight_gap_ms: pause required between two backlight levels
 * @any_step: one command steps by any amount, not just by one
 * @unframed: replies have no checksum, and with acknowledge off even @ping
 *	gets none
 * @warms_up: only @ping, a query of the power state, is sure to work unless
 *	the display is on
 */
struct sdisp_protocol {
	const char *name;
	const struct sdisp_model *models;
	bool (*encode)(const struct sdisp_request *request, struct sdisp_frame *frame);
	bool (*wrap)(u8 address, const u8 *command, size_t length, struct sdisp_frame *frame);
	sdisp_decode_fn *decode;
	enum sdisp_id ping;
	u8 bus_size;
	u8 gap_chars;
	u16 gap_ms;
	u16 backlight_gap_ms;
	bool any_step;
	bool unframed;
	bool warms_up;
};

/* Ends with NULL. */
extern const struct sdisp_protocol *const sdisp_protocols[];

const struct sdisp_model *sdisp_find_model(const struct sdisp_protocol *protocol,
					   const char *compatible);
const struct sdisp_control *sdisp_model_control(const struct sdisp_model *model,
						enum sdisp_id id);

static inline bool sdisp_op_writes(enum sdisp_op op)
{
	return op >= SDISP_OP_SET;
}

static inline bool sdisp_op_repeatable(enum sdisp_op op)
{
	return op != SDISP_OP_STEP && op != SDISP_OP_PRESS;
}

/* For protocols */
u16 sdisp_timeout_ms(const struct sdisp_request *request, u16 usual_ms);
u8 sdisp_sum(const u8 *data, size_t length);
void sdisp_reply_value(struct sdisp_reply *reply, s32 value);
void sdisp_reply_text(struct sdisp_reply *reply, const u8 *text, size_t length);

#endif
