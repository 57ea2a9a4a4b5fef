// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>

#include "json.h"

void json_string(FILE *out, const char *text, size_t len)
{
	fputc('"', out);
	for (size_t i = 0; i < len; i++) {
		unsigned char byte = text[i];

		if (!isprint(byte))
			fprintf(out, "\\u%04x", byte);
		else
			fprintf(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
	}
	fputc('"', out);
}
