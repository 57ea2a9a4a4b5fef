// SPDX-License-Identifier: GPL-2.0-only
/* For each model in the driver's tables: its compatible, its family, and its first and last ID. */
#include <stdio.h>

#include "protocols/protocol.h"

int main(void)
{
	const struct sdisp_protocol *const *protocol;
	const struct sdisp_model *model;

	for (protocol = sdisp_protocols; *protocol; protocol++)
		for (model = (*protocol)->models; model->compatible; model++)
			printf("%s %s %u %u\n", model->compatible, (*protocol)->models->compatible,
			       (*protocol)->first_address, (*protocol)->last_address);

	return 0;
}
