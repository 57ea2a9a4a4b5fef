// SPDX-License-Identifier: GPL-2.0-only
/*
 * Undoes what editors do to a text file. All that counts in ours is ASCII, so
 * this needs no iconv, whose tables small systems leave out.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"
#include "util.h"

#define FILE_MAX_KIB 64

struct decoder {
	const __u8 *next, *end;
	/* Bytes in a code unit: 1, 2 or 4. */
	int width;
	bool big_endian;
};

static __u32 peek_unit(const struct decoder *decoder)
{
	__u32 unit = 0;

	for (int i = 0; i < decoder->width; i++)
		unit = unit << 8 | decoder->next[decoder->big_endian ? i : decoder->width - 1 - i];
	return unit;
}

/* A file starts with a byte-order mark or with ASCII, and either shows the encoding. */
static void detect_encoding(struct decoder *decoder)
{
	for (decoder->width = 4; decoder->width > 1; decoder->width /= 2) {
		if (decoder->end - decoder->next < decoder->width)
			continue;
		for (int big = 0; big < 2; big++) {
			__u32 unit;

			decoder->big_endian = big;
			unit = peek_unit(decoder);
			if (unit == 0xfeff || (unit && unit < 0x80))
				return;
		}
	}
}

/* A byte that starts no UTF-8 sequence stands for itself, as in a Windows code page. */
static __u32 next_character(struct decoder *decoder)
{
	__u32 unit = peek_unit(decoder), character;
	int more = unit >= 0xf0 ? 3 : unit >= 0xe0 ? 2 : 1;

	decoder->next += decoder->width;
	if (decoder->width > 1 || unit < 0xc2 || decoder->end - decoder->next < more)
		return unit;

	character = unit & (0x3f >> more);
	for (int i = 0; i < more; i++) {
		if ((decoder->next[i] & 0xc0) != 0x80)
			return unit;
		character = character << 6 | (decoder->next[i] & 0x3f);
	}
	decoder->next += more;
	return character < 0x80 ? TEXT_NOT_ASCII : character;
}

/* Returns 0 for a character that takes no room. */
static char to_ascii(__u32 character)
{
	switch (character) {
	case '\r':
	case '\n':
		return '\n';
	case '\t':
	case '\f':
	case 0xa0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x3000:
		return ' ';
	case 0x91 ... 0x94:
	case 0x2018 ... 0x201e:
		return '"';
	case 0x2010 ... 0x2013:
	case 0x2212:
		return '-';
	case 0x1a:
	case 0x200b ... 0x200f:
	case 0xfeff:
		return 0;
	default:
		return character >= ' ' && character <= '~' ? (char)character : TEXT_NOT_ASCII;
	}
}

/* Returns false if the bytes are no text. */
static bool decode(const __u8 *bytes, size_t len, char *text)
{
	struct decoder decoder = { .next = bytes, .end = bytes + len };
	__u32 previous = 0;

	detect_encoding(&decoder);
	if (len % decoder.width)
		return false;

	while (decoder.next < decoder.end) {
		__u32 character = next_character(&decoder);

		if (!character)
			return false;
		*text = to_ascii(character);
		if (*text && !(previous == '\r' && character == '\n'))
			text++;
		previous = character;
	}
	*text = '\0';
	return true;
}

char *text_load(const char *path, const char *title)
{
	FILE *file = same(path, "-") ? stdin : fopen(path, "re");
	__u8 bytes[FILE_MAX_KIB * 1024 + 1];
	size_t len = file ? fread(bytes, 1, sizeof(bytes), file) : 0;
	char *text = resize(NULL, len + 1, 1);
	bool loaded = false;

	if (!file || ferror(file))
		warn("cannot read %s", title);
	else if (len == sizeof(bytes))
		warnx("%s is larger than the limit of %d KiB", title, FILE_MAX_KIB);
	else if (!decode(bytes, len, text))
		warnx("%s is not a text file, or mixes encodings; save it as UTF-8", title);
	else
		loaded = true;

	if (file)
		fclose(file);
	if (loaded)
		return text;
	free(text);
	return NULL;
}
