/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_CATALOG_H
#define CTL_CATALOG_H

#include "models.h"
#include "protocols/protocol.h"

/* These return NULL for what the driver does not have. */
const struct sdisp_protocol *protocol_by_name(const char *name);
const struct sdisp_protocol *protocol_by_model(const char *compatible);

/* These exit instead. @what is the option or the property that the user wrote. */
const struct sdisp_protocol *parse_protocol(const char *what, const char *text);
/* Takes a compatible or the part after its comma, and leaves the whole in @compatible. */
const struct sdisp_protocol *parse_model(const char *what, const char *text,
					 char compatible[TEXT_SIZE]);

static inline const struct sdisp_model *family_of(const struct sdisp_protocol *protocol)
{
	return &protocol->models[0];
}

#endif
