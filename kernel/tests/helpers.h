/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SDISP_TESTS_HELPERS_H
#define SDISP_TESTS_HELPERS_H

#include <kunit/test.h>

#include "../protocol.h"

/**
 * struct worked_example - a request and its answer, as a manual gives them
 * @model: a compatible
 * @id: the control
 * @op: the form
 * @argument: the value of the request
 * @sent: the request, in hex
 * @received: the answer, in hex
 * @value: what the answer carries, if @text and @error are not set
 * @text: what the answer carries
 * @error: what the answer means
 * @no_value: the answer carries nothing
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
};

/* A message, and how often each verdict was given on what arrived for it */
struct dialogue {
	const struct sdisp_protocol *protocol;
	struct sdisp_message message;
	unsigned int verdicts[SDISP_NR_VERDICTS];
};

const struct sdisp_control *test_control(struct kunit *test, const char *compatible,
					 enum sdisp_id id, const struct sdisp_protocol **protocol);
struct dialogue *test_ask(struct kunit *test, const char *compatible, enum sdisp_id id,
			  enum sdisp_op op, s32 argument, u8 address);
bool test_hear(struct kunit *test, struct dialogue *dialogue, const char *hex);
void test_worked_example(struct kunit *test);
void test_describe_example(const struct worked_example *example, char *description);

#endif
