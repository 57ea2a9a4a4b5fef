// SPDX-License-Identifier: GPL-2.0-only
/* From what a display says about itself to its entry in the hardware database. */
#include <fnmatch.h>
#include <libudev.h>
#include <stdio.h>
#include <string.h>

#include "models.h"
#include "util.h"

/*
 * The shipped hwdb file, compiled in: probe is used before anything is
 * installed, and systemd-hwdb reads nothing under /usr/local.
 */
static const struct {
	const char *pattern, *model;
} shipped[] = {
#include "shipped-models.h"
};

static bool lookup_installed(struct udev *udev, const char *key, const char *property, char *value)
{
	struct udev_hwdb *hwdb = udev_hwdb_new(udev);
	struct udev_list_entry *entry;

	if (!hwdb)
		return false;
	entry = udev_hwdb_get_properties_list_entry(hwdb, key, 0);
	entry = entry ? udev_list_entry_get_by_name(entry, property) : NULL;
	if (entry) {
		/* The hwdb keeps quotes, which people add out of habit from udev rules. */
		const char *text = udev_list_entry_get_value(entry);

		text += strspn(text, " \"");
		copy_printable(value, TEXT_SIZE, text, strcspn(text, "\""));
	}
	udev_hwdb_unref(hwdb);
	return entry;
}

bool models_lookup(struct udev *udev, const char *protocol, const struct identity *identity,
		   const char *property, char value[TEXT_SIZE])
{
	char key[3 * TEXT_SIZE];

	snprintf(key, sizeof(key),
		 "serial-display:%s:%s:black_level=%d-%d:contrast=%d-%d:saturation=%s:",
		 protocol, identity->product_id,
		 identity->black_level.min, identity->black_level.max,
		 identity->contrast.min, identity->contrast.max,
		 identity->has_saturation ? "yes" : "no");

	if (lookup_installed(udev, key, property, value))
		return true;
	if (!same(property, "SERIAL_DISPLAY_MODEL"))
		return false;

	/* As in the hwdb, the last match wins. */
	for (size_t i = ARRAY_SIZE(shipped); i--;) {
		if (!fnmatch(shipped[i].pattern, key, 0)) {
			snprintf(value, TEXT_SIZE, "%s", shipped[i].model);
			return true;
		}
	}
	return false;
}
