/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>
#include <linux/kernel.h>

#include "protocols/protocol.h"

#ifdef PROTOCOL
extern const struct sdisp_protocol PROTOCOL;
#endif

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);
void seal(const struct sdisp_protocol *protocol, const struct sdisp_message *message, u8 *bytes,
	  size_t length);

static inline const struct sdisp_model *pick_model(const struct sdisp_protocol *protocol, u8 byte)
{
	unsigned int models = 1;

	while (protocol->models[models].compatible)
		models++;

	return &protocol->models[byte % models];
}

/* The row that two bytes of input choose, or NULL */
static inline const struct sdisp_control *pick_control(const struct sdisp_protocol *protocol,
						       const u8 *data)
{
	return sdisp_model_control(protocol, pick_model(protocol, data[0]), data[1] % SDISP_NR_IDS);
}

static inline int count_choices(const struct sdisp_control *control)
{
	int count = 0;

	while (control->choices && control->choices[count].word)
		count++;

	return count;
}

#endif
