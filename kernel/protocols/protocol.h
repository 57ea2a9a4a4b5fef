/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a protocol and its models provide.
 *
 * Protocol code does no I/O and neither sleeps nor allocates: it runs in the
 * receive path, and unchanged under KUnit, a fuzzer and serial-displayctl.
 */
#ifndef SDISP_PROTOCOL_H
#define SDISP_PROTOCOL_H

#include <linux/types.h>

#include "control.h"

/* The longest of any protocol */
#define SDISP_REQUEST_MAX	82
#define SDISP_REPLY_MAX		134
#define SDISP_TEXT_SIZE		37
#define SDISP_BLOCK_MAX		16

/* Of a display that has its port to itself, or of a reply that names no sender */
#define SDISP_NO_ADDRESS	0xffff

/* The low bits of a dialect count through the forms of the ping. */
#define SDISP_FORM_MASK		0x03
#define SDISP_DIALECT_BIT(n)	BIT(2 + (n))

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

/* Several values, as they came on the wire */
struct sdisp_block {
	u8 bytes[SDISP_BLOCK_MAX];
	u8 length;
};

/**
 * struct sdisp_request - one thing to ask of a display
 * @control: the row of the model's table
 * @input: the input whose level is meant, or NULL for the one in use
 * @op: the form of the command
 * @value: the value to set, the signed step or the key; in a query the value
 *	that is expected, which decides between choices that read back alike
 * @address: on the wire
 * @variant: counts through the encodings that a family has for one request
 * @step: counts through the frames of a command that takes several
 * @dialect: what has been learnt about the way that this display talks
 * @ping: only asks whether the display is there
 * @block: from the reply to the previous step
 */
struct sdisp_request {
	const struct sdisp_control *control;
	const struct sdisp_choice *input;
	enum sdisp_op op;
	s32 value;
	u16 address;
	u8 variant;
	u8 step;
	u8 dialect;
	bool ping;
	struct sdisp_block block;
};

/**
 * struct sdisp_frame - a request as it goes on the wire
 * @bytes: the frame
 * @length: how many of @bytes are used
 * @holdoff_s: the display may be deaf for this long once it has obeyed
 * @timeout_ms: time allowed for the answer, besides the wire's own
 * @more: another step follows, with the block of this one's reply
 */
struct sdisp_frame {
	u8 bytes[SDISP_REQUEST_MAX];
	u8 length;
	u8 holdoff_s;
	u16 timeout_ms;
	bool more;
};

/**
 * struct sdisp_reply - what a display answered
 * @error: 0, or the errno of a refusal; -EBADMSG or -ETIMEDOUT asks for a retry
 * @value: valid with @has_value; after a write, what the display made of it
 * @min: valid with @has_range
 * @max: valid with @has_range, and then above @min
 * @preset: the display's default, valid with @has_preset
 * @sender: who answered a request to all, or SDISP_NO_ADDRESS
 * @dialect: bits to add to the dialect of later requests
 * @has_value: the answer carries a value
 * @has_range: the answer carries a range
 * @has_preset: the answer carries a default
 * @unverified: nothing on the wire proves it intact and meant for this request
 * @echo_only: it is the request again, as a line that echoes would return it
 * @lacking: the display states that it does not have the command
 * @ambiguous: the answer has several meanings; after a refusal, another variant may work
 * @again: one of them is a damaged request, so it is worth a second try
 * @partly: the switch reads 1, but setting it to 1 would still change something
 * @block: for the next step, and for the other rows of the control's block
 * @text: printable ASCII
 */
struct sdisp_reply {
	int error;
	s32 value;
	s32 min;
	s32 max;
	s32 preset;
	u16 sender;
	u8 dialect;
	bool has_value;
	bool has_range;
	bool has_preset;
	bool unverified;
	bool echo_only;
	bool lacking;
	bool ambiguous;
	bool again;
	bool partly;
	struct sdisp_block block;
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
	SDISP_PADDING,		/* allowed between frames */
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

#define SDISP_ID_BIT(name)	(1ULL << SDISP_##name)

/**
 * struct sdisp_model - one kind of display
 * @compatible: its name in the firmware
 * @baud: the factory setting
 * @max_brightness: of its backlight
 * @tables: its controls; the first row with an id wins, and an empty row ends
 *	a table. It also has those optional rows of its family that it confirms.
 * @gap_ms: silence required between two frames, besides the protocol's
 * @optional: naming a model vouches for the optional rows of @tables, but for
 *	these; one SDISP_ID_BIT() each
 */
struct sdisp_model {
	const char *compatible;
	u32 baud;
	u16 max_brightness;
	const struct sdisp_control *tables[4];
	u16 gap_ms;
	u64 optional;
};

/* One command steps by any amount, not just by one. */
#define SDISP_ANY_STEP		BIT(0)
/* A reply starts with the request, so only the decoder can tell it from an echo. */
#define SDISP_REPLY_REPEATS	BIT(1)
/* Values are read in advance, as the first reading of each takes two queries. */
#define SDISP_PREFETCH		BIT(2)
/* Nothing may be sent in the first half of a hold-off. */
#define SDISP_STRICT_HOLDOFF	BIT(3)

/**
 * struct sdisp_protocol - one vendor's command set
 * @name: as users know it
 * @models: the family as a whole, then each model, then an empty entry
 * @encode: fills in a zeroed frame; false if the request has no such variant,
 *	or its value no encoding
 * @wrap: frames a command given as bytes; false if its length is impossible
 * @decode: recognises the answer
 * @unpack: fills in the value of the request's control from the reply's block
 * @ping: a harmless query that every display of the family answers. If that is
 *	the power state, nothing else is expected to work unless it reads "on".
 * @flags: SDISP_ANY_STEP and the flags after it
 * @more_forms: of the ping, besides the first, for a display that is silent
 * @lone_address: of a display whose firmware node gives none
 * @first_address: that a display on a bus can have
 * @last_address: the same, or 0 if displays cannot share a port
 * @gap_chars: character times of silence required before a request
 * @gap_ms: further silence before a request
 * @backlight_gap_ms: pause required between two backlight levels
 * @busy_ms: a display may refuse a write for this long after another
 * @usual_dimming: percent by which the backlight is taken to be below its top
 *	until the display tells
 */
struct sdisp_protocol {
	const char *name;
	const struct sdisp_model *models;
	bool (*encode)(const struct sdisp_request *request, struct sdisp_frame *frame);
	bool (*wrap)(const struct sdisp_request *request, const u8 *command, size_t length,
		     struct sdisp_frame *frame);
	sdisp_decode_fn *decode;
	void (*unpack)(const struct sdisp_request *request, struct sdisp_reply *reply);
	enum sdisp_id ping;
	u8 flags;
	u8 more_forms;
	u16 lone_address;
	u16 first_address;
	u16 last_address;
	u8 gap_chars;
	u16 gap_ms;
	u16 backlight_gap_ms;
	u16 busy_ms;
	u8 usual_dimming;
};

/* Those that are built in; ends with NULL. */
extern const struct sdisp_protocol *const sdisp_protocols[];

const struct sdisp_model *sdisp_find_model(const struct sdisp_protocol *protocol,
					   const char *compatible);
const struct sdisp_control *sdisp_model_control(const struct sdisp_protocol *protocol,
						const struct sdisp_model *model, enum sdisp_id id);
bool sdisp_model_vouches(const struct sdisp_protocol *protocol, const struct sdisp_model *model,
			 const struct sdisp_control *control);
bool sdisp_encode(const struct sdisp_protocol *protocol, struct sdisp_message *message);
struct sdisp_scan sdisp_decode(const struct sdisp_protocol *protocol, struct sdisp_message *message,
			       const u8 *data, size_t length, bool ended);

static inline bool sdisp_op_writes(enum sdisp_op op)
{
	return op >= SDISP_OP_SET;
}

static inline bool sdisp_op_repeatable(enum sdisp_op op)
{
	return op != SDISP_OP_STEP && op != SDISP_OP_PRESS;
}

static inline bool sdisp_powers_on(const struct sdisp_request *request)
{
	return request->control->id == SDISP_POWER_STATE && request->op == SDISP_OP_SET &&
	       request->value == SDISP_POWER_ON;
}

/* For protocols */
#define SDISP_GET_SET	(SDISP_CAN_GET | SDISP_CAN_SET)

/* The choices of a power state that takes its time, given the codes that set it */
#define SDISP_POWER_CHOICES(on, standby)					\
	[SDISP_POWER_ON]	= { "on", (on) },				\
	[SDISP_POWER_STANDBY]	= { "standby", (standby) },			\
	[SDISP_POWER_WARMING]	= { "warming", U16_MAX, .read_only = true },	\
	[SDISP_POWER_COOLING]	= { "cooling", U16_MAX, .read_only = true }

u16 sdisp_timeout_ms(const struct sdisp_request *request, u16 usual_ms);
u8 sdisp_sum(const u8 *data, size_t length);
u8 sdisp_xor(const u8 *data, size_t length);
int sdisp_hex(const u8 *text, size_t digits);
u16 sdisp_value_code(const struct sdisp_request *request);
void sdisp_reply_value(struct sdisp_reply *reply, s32 value);
void sdisp_reply_code(const struct sdisp_request *request, struct sdisp_reply *reply, u16 code);
void sdisp_reply_range(struct sdisp_reply *reply, s32 min, s32 max);
void sdisp_reply_block(struct sdisp_reply *reply, const u8 *data, size_t length);
void sdisp_reply_text(struct sdisp_reply *reply, const u8 *text, size_t length);
bool sdisp_reply_hex_text(struct sdisp_reply *reply, const u8 *digits, size_t length);
void sdisp_reply_refusal(struct sdisp_reply *reply);
void sdisp_reply_lacking(struct sdisp_reply *reply);

#endif
