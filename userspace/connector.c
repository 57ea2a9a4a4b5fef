// SPDX-License-Identifier: GPL-2.0-only
/* Which video output a display is plugged into, as far as DRM's files tell. */
#include <ctype.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "connector.h"
#include "util.h"

#define EDID_SIZE 128
#define EDID_FIRST_DESCRIPTOR 54
#define DESCRIPTOR_SIZE 18
#define DESCRIPTOR_TEXT 5
#define TAG_SERIAL_NUMBER 0xff
#define TAG_NAME 0xfc

/* Shorter texts agree by chance. */
#define MIN_TEXT 4

enum agreement { NOTHING, BY_NAME, BY_SERIAL_NUMBER };

bool is_auto_connector(const char *wish)
{
	return wish && !strcasecmp(wish, "auto");
}

static const char *without_card(const char *dir)
{
	return strchr(basename(dir), '-') + 1;
}

static bool is_external(const char *name)
{
	static const char *const others[] = {
		"eDP-", "LVDS-", "DSI-", "DPI-", "SPI-", "Writeback-",
	};

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (!strncmp(name, others[i], strlen(others[i])))
			return false;
	return true;
}

/* Letters and digits only, since "HM 20T07" and "hm-20t07" are one name. */
static bool simplify(const char *text, size_t len, char simple[TEXT_SIZE])
{
	size_t count = 0;

	for (size_t i = 0; i < len && text[i] && text[i] != '\n' && count < TEXT_SIZE - 1; i++)
		if (isalnum((unsigned char)text[i]))
			simple[count++] = (char)toupper((unsigned char)text[i]);
	simple[count] = '\0';
	return count >= MIN_TEXT;
}

static bool edid_text(const char edid[EDID_SIZE], __u8 tag, char text[TEXT_SIZE])
{
	const __u8 header[] = { 0, 0, 0, tag };

	for (size_t at = EDID_FIRST_DESCRIPTOR; at + DESCRIPTOR_SIZE < EDID_SIZE;
	     at += DESCRIPTOR_SIZE)
		if (!memcmp(edid + at, header, sizeof(header)))
			return simplify(edid + at + DESCRIPTOR_TEXT,
					DESCRIPTOR_SIZE - DESCRIPTOR_TEXT, text);
	return false;
}

/* An EDID has room for 13 characters, and either side may add a prefix or a suffix. */
static bool agrees(const char edid[EDID_SIZE], __u8 tag, const char *reported)
{
	char ours[TEXT_SIZE], theirs[TEXT_SIZE];

	return simplify(reported, TEXT_SIZE, ours) && edid_text(edid, tag, theirs) &&
	       (strstr(ours, theirs) || strstr(theirs, ours));
}

static enum agreement compare_edid(const char *dir, const char *product_id,
				   const char *serial_number)
{
	char path[TEXT_SIZE * 2], edid[EDID_SIZE];
	size_t blocks;
	FILE *file;

	snprintf(path, sizeof(path), "%s/edid", dir);
	file = fopen(path, "re");
	if (!file)
		return NOTHING;
	blocks = fread(edid, sizeof(edid), 1, file);
	fclose(file);

	if (blocks && agrees(edid, TAG_SERIAL_NUMBER, serial_number))
		return BY_SERIAL_NUMBER;
	return blocks && agrees(edid, TAG_NAME, product_id) ? BY_NAME : NOTHING;
}

/* The card's number may change between boots, so it is named only where it matters. */
static const char *shortest_name(const glob_t *connectors, const char *dir)
{
	for (size_t i = 0; i < connectors->gl_pathc; i++)
		if (!same(connectors->gl_pathv[i], dir) &&
		    same(without_card(connectors->gl_pathv[i]), without_card(dir)))
			return basename(dir);
	return without_card(dir);
}

const char *guess_connector(const char *product_id, const char *serial_number,
			    char connector[TEXT_SIZE])
{
	enum agreement best = NOTHING;
	unsigned int equals = 0;
	glob_t connectors;

	if (glob(DRM_CLASS "/card*-*", 0, NULL, &connectors))
		return "there is no video output";
	for (size_t i = 0; i < connectors.gl_pathc; i++) {
		const char *dir = connectors.gl_pathv[i];
		enum agreement agreement;
		char status[TEXT_SIZE];

		read_file(dir, "status", status, sizeof(status));
		if (!same(status, "connected") || !is_external(without_card(dir)))
			continue;
		agreement = compare_edid(dir, product_id, serial_number);
		if (agreement < best)
			continue;
		equals = agreement == best ? equals + 1 : 1;
		best = agreement;
		snprintf(connector, TEXT_SIZE, "%s", shortest_name(&connectors, dir));
	}
	globfree(&connectors);

	if (!equals)
		return "no external output is connected";
	return equals > 1 ? "several outputs are connected, and no EDID singles it out" : NULL;
}

bool connector_status(const char *name, char status[TEXT_SIZE])
{
	bool found = false;
	glob_t connectors;

	if (glob(DRM_CLASS "/card*-*", 0, NULL, &connectors))
		return false;
	for (size_t i = 0; i < connectors.gl_pathc && !found; i++) {
		const char *dir = connectors.gl_pathv[i];

		if (!strcasecmp(name, basename(dir)) || !strcasecmp(name, without_card(dir)))
			found = !read_file(dir, "status", status, TEXT_SIZE);
	}
	globfree(&connectors);
	return found;
}
