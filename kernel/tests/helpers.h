/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SDISP_TESTS_HELPERS_H
#define SDISP_TESTS_HELPERS_H

#include <kunit/test.h>

#include "../protocols/protocol.h"

/**
 * struct worked_example - a request and its answer, as a manual gives them
 * @model: a compatible
 * @id: the control
 * @op: the form
 * @argument: the value of the request
 * @sent: the request, in hex, or as text between apostrophes
 * @received: the answer, in the same way
 * @value: what the answer carries, unless the control is a text or @error is set
 * @text: what the answer carries
 * @error: what the answer means
 * @no_value: the answer carries nothing
 * @partly: the answer says that a switch is only partly on
 * @first: the requests and answers of the steps before @sent, in turn
 * @address: of the display, unless it is the lone one
 * @variant: of the request
 * @dialect: of the request
 * @teaches: the bits that the answers add to the dialect
 * @range: the lowest and highest level that the answer gives
 */
struct worked_example {
	const char *model;
	enum sdisp_id id;
	enum sdisp_op op;
	s32 argument;
	const char *sent;
	const char *received;
	s32 value;
	const char *text;
	int error;
	bool no_value;
	bool partly;
	const char *first[4];
	u16 address;
	u8 variant;
	u8 dialect;
	u8 teaches;
	s32 range[2];
};

/* Bytes that arrive in answer to a query, and a verdict that some of them get */
struct stray_example {
	const char *model;
	enum sdisp_id id;
	const char *received;
	enum sdisp_verdict verdict;
	bool answers;
};

/* A message, and how often each verdict was given on what arrived for it */
struct dialogue {
	const char *model;
	const struct sdisp_protocol *protocol;
	struct sdisp_message message;
	unsigned int verdicts[SDISP_NR_VERDICTS];
};

const struct sdisp_control *test_control(struct kunit *test, const char *compatible,
					 enum sdisp_id id, const struct sdisp_protocol **protocol);
struct dialogue *test_ask(struct kunit *test, const char *compatible, enum sdisp_id id,
			  enum sdisp_op op, s32 argument, u16 address);
bool test_hear(struct kunit *test, struct dialogue *dialogue, const char *hex);
s32 test_unpack(struct kunit *test, const struct dialogue *dialogue, enum sdisp_id id);
bool test_encodes(struct kunit *test, const char *compatible, enum sdisp_id id,
		  struct sdisp_request request);
unsigned int test_holdoff_s(struct kunit *test, const char *compatible, enum sdisp_id id,
			    s32 value);
void test_worked_example(struct kunit *test);
void test_describe_example(const struct worked_example *example, char *description);
void test_stray_example(struct kunit *test);
void test_describe_stray(const struct stray_example *example, char *description);

#endif
