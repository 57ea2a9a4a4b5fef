// SPDX-License-Identifier: GPL-2.0-only
/* The three functions of the kernel's library that tools/lib does not have. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <linux/ctype.h>
#include <linux/kernel.h>

int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

int kstrtos32(const char *text, unsigned int base, s32 *number)
{
	long long value;
	char *end;

	if (isspace(*text))
		return -EINVAL;

	value = strtoll(text, &end, base);
	if (end == text || end[*end == '\n'])
		return -EINVAL;
	if (value < INT32_MIN || value > INT32_MAX)
		return -ERANGE;

	*number = value;

	return 0;
}

int match_string(const char *const *words, size_t count, const char *word)
{
	size_t i;

	for (i = 0; i < count; i++)
		if (!strcmp(words[i], word))
			return i;

	return -EINVAL;
}
