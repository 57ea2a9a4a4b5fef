/* SPDX-License-Identifier: GPL-2.0-only */
/* Values as people type them. Pure code, like the protocols. */
#ifndef SDISP_PARSE_H
#define SDISP_PARSE_H

#include "../protocols/protocol.h"

/* Longer than any value, even with a model's name among them */
#define SDISP_WORDS_SIZE	64

int sdisp_parse_words(const char *buf, size_t count, char words[SDISP_WORDS_SIZE]);
int sdisp_parse_number(const char *text, s32 *number);
int sdisp_parse_request(const char *buf, size_t count, const struct sdisp_range *range,
			struct sdisp_request *request);

#endif
