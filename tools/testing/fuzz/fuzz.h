/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>
#include <linux/kernel.h>

#include "protocol.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* The row that two bytes of input choose, or NULL */
static inline const struct sdisp_control *pick_control(const struct sdisp_protocol *protocol,
						       const u8 *data)
{
	unsigned int models = 1;

	while (protocol->models[models].compatible)
		models++;

	return sdisp_model_control(&protocol->models[data[0] % models], data[1] % SDISP_NR_IDS);
}

static inline int count_choices(const struct sdisp_control *control)
{
	int count = 0;

	while (control->choices && control->choices[count].word)
		count++;

	return count;
}

#endif
