// SPDX-License-Identifier: GPL-2.0-only
/* A file of settings, as Documentation/commands.rst describes it. */
#include <err.h>
#include <stdlib.h>

#include "controls/value.h"
#include "file.h"
#include "order.h"
#include "util.h"

/* Another format may have another syntax, so this comes before any other complaint. */
static bool has_our_format(const struct keyfile *keys)
{
	const struct line *format = keyfile_find(keys, "format");

	if (format && !same(format->value, SETTINGS_FORMAT))
		warnx("%s: line %u: this is format %.40s, but only format %s is known here",
		      keys->title, format->number, format->value, SETTINGS_FORMAT);
	else if (format)
		return true;
	else if (keyfile_check(keys))
		warnx("%s lacks the line \"format = %s\"; \"save\" prints a whole file",
		      keys->title, SETTINGS_FORMAT);
	return false;
}

/* Takes out the lines that describe the file, unless they are wrong. */
static void take_header(struct settings_file *file)
{
	struct keyfile *keys = &file->settings;
	size_t kept = 0;

	for (size_t i = 0; i < keys->count; i++) {
		struct line line = keys->lines[i];
		bool is_scale = same(line.key, "max_brightness");

		lower(line.value);
		if (!line.mistake && is_scale &&
		    (!value_number(line.value, &file->max_brightness) || file->max_brightness < 1))
			line.mistake = "give a whole number above 0";
		if (same(line.key, "model"))
			file->model = line.value;
		if (line.mistake ||
		    !(is_scale || same(line.key, "model") || same(line.key, "format")))
			keys->lines[kept++] = line;
	}
	keys->count = kept;
}

static int compare_lines(const void *a, const void *b)
{
	return setting_compare(((const struct line *)a)->key, ((const struct line *)b)->key);
}

bool settings_load(struct settings_file *file, const char *path)
{
	struct keyfile *keys = &file->settings;

	*file = (struct settings_file){};
	if (!keyfile_load(keys, path) || !has_our_format(keys))
		return false;
	take_header(file);
	if (!keyfile_check(keys))
		return false;
	if (!keys->count) {
		warnx("%s holds no settings", keys->title);
		return false;
	}
	qsort(keys->lines, keys->count, sizeof(*keys->lines), compare_lines);
	return true;
}
