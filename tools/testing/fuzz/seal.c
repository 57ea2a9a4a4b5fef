// SPDX-License-Identifier: GPL-2.0-only
/* Mutation rarely hits a checksum, and the code behind it matters most. */

#include <string.h>

#include "fuzz.h"

static void seal_nec(const struct sdisp_frame *sent, u8 *bytes, size_t length)
{
	bytes[3] &= 0xf0;
	bytes[4] = length - 6;
	bytes[length - 1] = sdisp_sum(bytes, length - 1);
}

static void seal_scom(const struct sdisp_frame *sent, u8 *bytes, size_t length)
{
	bytes[5] = length - 8;
	bytes[6] = ~sdisp_sum(bytes, 6);
	bytes[length - 1] = ~sdisp_sum(bytes + 7, length - 8);
}

static void seal_mdc(const struct sdisp_frame *sent, u8 *bytes, size_t length)
{
	memcpy(bytes, (u8[]){ 0xaa, 0xff, sent->bytes[2], length - 5 }, 4);
	bytes[5] = sent->bytes[1];
	bytes[length - 1] = sdisp_sum(bytes + 1, length - 2);
}

/* It has no checksum, but a long header. */
static void seal_lg(const struct sdisp_frame *sent, u8 *bytes, size_t length)
{
	memcpy(bytes, sent->bytes + 1, 5);
	memcpy(bytes + 5, "OK", 2);
	bytes[length - 1] = 'x';
}

static void seal_multisync(const struct sdisp_frame *sent, u8 *bytes, size_t length)
{
	static const char *const starts[] = {
		"", "0200D6", "00C203D6", "C316", "C317", "CB02", "A1", "CB32", "CB33", "C310",
		"000C",
	};
	const char *start = starts[bytes[0] % ARRAY_SIZE(starts)];

	/* Most messages are all hex digits. One about a parameter repeats the opcode. */
	for (size_t i = 8; bytes[1] % 4 && i < length; i++)
		bytes[i] = hex_asc_upper_lo(bytes[i]);
	if (sent->bytes[4] == 'A')
		memcpy(bytes + 8, start, min(strlen(start), length - 8));
	else if (length == 27)
		memcpy(bytes + 10, sent->bytes + 8, 4);

	memcpy(bytes, (u8[]){ 0x01, '0', '0', sent->bytes[2], sent->bytes[4] + 1 }, 5);
	sprintf((char *)bytes + 5, "%02X", (u8)(length - 9));
	bytes[7] = 0x02;
	bytes[length - 3] = 0x03;
	bytes[length - 2] = sdisp_xor(bytes + 1, length - 3);
	bytes[length - 1] = '\r';
}

static void seal_sicp(const struct sdisp_frame *sent, u8 *bytes, size_t length)
{
	size_t command = sent->bytes[2] ? 2 : 3;

	bytes[0] = length;
	bytes[1] = sent->bytes[1];
	/* A status, or the report that was asked for */
	bytes[command] = bytes[command] % 4 ? sent->bytes[command] : 0;
	bytes[length - 1] = sdisp_xor(bytes, length - 1);
}

/* Makes a whole frame of the bytes, if there are enough of them. */
void seal(const struct sdisp_protocol *protocol, const struct sdisp_message *message, u8 *bytes,
	  size_t length)
{
	static const struct {
		const char *protocol;
		size_t shortest;
		void (*seal)(const struct sdisp_frame *sent, u8 *bytes, size_t length);
	} seals[] = {
		{ "nec", 6, seal_nec },
		{ "scom", 8, seal_scom },
		{ "mdc", 7, seal_mdc },
		{ "lg", 8, seal_lg },
		{ "multisync", 11, seal_multisync },
		{ "sicp", 5, seal_sicp },
	};

	for (size_t i = 0; i < ARRAY_SIZE(seals); i++)
		if (length >= seals[i].shortest && !strcmp(seals[i].protocol, protocol->name))
			seals[i].seal(&message->frame, bytes, length);
}
