// SPDX-License-Identifier: GPL-2.0-only
/* The list of protocols, look-ups in their tables, and what they all need. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "protocol.h"
#include "protocols/digitalview.h"
#include "protocols/nec.h"
#include "protocols/scom.h"

const struct sdisp_protocol *const sdisp_protocols[] = {
	&sdisp_dv_protocol,
	&sdisp_scom_protocol,
	&sdisp_nec_protocol,
	NULL
};
EXPORT_SYMBOL_FOR_TESTS(sdisp_protocols);

const struct sdisp_model *sdisp_find_model(const struct sdisp_protocol *protocol,
					   const char *compatible)
{
	const struct sdisp_model *model;

	for (model = protocol->models; model->compatible; model++)
		if (!strcasecmp(model->compatible, compatible))
			return model;

	return NULL;
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_find_model);

const struct sdisp_control *sdisp_model_control(const struct sdisp_model *model,
						enum sdisp_id id)
{
	const struct sdisp_control *control;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(model->tables) && model->tables[i]; i++)
		for (control = model->tables[i]; control->flags; control++)
			if (control->id == id)
				return control;

	return NULL;
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_model_control);

u16 sdisp_timeout_ms(const struct sdisp_request *request, u16 usual_ms)
{
	if (sdisp_op_writes(request->op) && sdisp_control_info[request->control->id].slow)
		return SDISP_SLOW_TIMEOUT_MS;

	return usual_ms;
}

u8 sdisp_sum(const u8 *data, size_t length)
{
	u8 sum = 0;

	while (length--)
		sum += *data++;

	return sum;
}

void sdisp_reply_value(struct sdisp_reply *reply, s32 value)
{
	reply->value = value;
	reply->has_value = true;
}

/* The text goes on to sysfs, udev and the log, so only printable ASCII is kept. */
void sdisp_reply_text(struct sdisp_reply *reply, const u8 *text, size_t length)
{
	size_t used = 0;
	size_t i;

	for (i = 0; i < length && text[i] && used < sizeof(reply->text) - 1; i++)
		if (isascii(text[i]) && isprint(text[i]) && (used || text[i] != ' '))
			reply->text[used++] = text[i];

	while (used && reply->text[used - 1] == ' ')
		used--;

	reply->text[used] = '\0';
}
