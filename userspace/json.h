/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_JSON_H
#define CTL_JSON_H

#include <stdio.h>

/* Prints any bytes as a JSON string of printable ASCII. */
void json_string(FILE *out, const char *text, size_t len);

#endif
