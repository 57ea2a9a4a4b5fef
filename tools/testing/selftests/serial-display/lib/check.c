// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fts.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "sysfs.h"
#include "wait.h"

bool check_failed(struct display *display, const char *fmt, ...)
{
	char complaint[512];
	va_list args;

	va_start(args, fmt);
	vsnprintf(complaint, sizeof(complaint), fmt, args);
	va_end(args);
	printf("# %s: %s\n", display->name, complaint);
	emulator_print_log(&display->emu);
	return false;
}

bool check_write(struct display *display, const char *file, const char *text, int error,
		 const char *pattern)
{
	int result;

	emulator_mark(&display->emu);
	result = sysfs_write(display->dir, file, text);
	if (result != error)
		return check_failed(display, "writing %s to %s gave %d, not %d", text, file, result,
				    error);
	if (pattern && !emulator_received(&display->emu, "%s", pattern))
		return check_failed(display, "writing %s to %s did not send %s", text, file,
				    pattern);
	return true;
}

bool check_refused(struct display *display, const char *file, const char *text)
{
	/* After a change of mode the driver asks again what was refused before it. */
	return wait_until(!display_counter(display, "discovering")) &&
	       check_write(display, file, text, -EINVAL, NULL) &&
	       (!emulator_received(&display->emu, "*") ||
		check_failed(display, "writing %s to %s sent something", text, file));
}

bool check_read(struct display *display, const char *file, const char *text)
{
	const char *got = sysfs_text(display->dir, file);

	return !strcmp(got, text) || check_failed(display, "%s is %s, not %s", file, got, text);
}

bool check_comes_to(struct display *display, const char *file, const char *text)
{
	return wait_until(sysfs_is(display->dir, file, text)) || check_read(display, file, text);
}

bool check_held(struct display *display, const char *value, const char *text)
{
	char got[64] = "";

	emulator_text(&display->emu, got, sizeof(got), "get %s", value);
	return !strcmp(got, text) ||
	       check_failed(display, "the display's %s is %s, not %s", value, got, text);
}

bool check_comes_to_answer(struct display *display, const char *command, const char *text)
{
	char got[64] = "";

	return wait_until(!emulator_text(&display->emu, got, sizeof(got), "%s", command) &&
			  !strcmp(got, text)) ||
	       check_failed(display, "\"%s\" gives %s, not %s", command, got, text);
}

void words_add(struct words *words, const char *fmt, ...)
{
	va_list args;

	if (words->count == MAX_WORDS)
		abort();
	va_start(args, fmt);
	vsnprintf(words->list[words->count++], sizeof(*words->list), fmt, args);
	va_end(args);
}

bool words_have(const struct words *words, const char *word)
{
	for (size_t i = 0; i < words->count; i++)
		if (!strcmp(words->list[i], word))
			return true;
	return false;
}

static bool all_among(const char *what, const struct words *these, const struct words *those,
		      const char *otherwise)
{
	bool all = true;

	for (size_t i = 0; i < these->count; i++) {
		if (!words_have(those, these->list[i])) {
			printf("# %s: %s is %s\n", what, these->list[i], otherwise);
			all = false;
		}
	}
	return all;
}

bool check_same_words(const char *what, const struct words *expected, const struct words *got)
{
	bool none_missing = all_among(what, expected, got, "missing");

	return all_among(what, got, expected, "not expected") && none_missing;
}

void list_files(const struct display *display, struct words *files)
{
	FTS *tree = fts_open((char *[]){ (char *)display->dir, NULL },
			     FTS_COMFOLLOW | FTS_PHYSICAL | FTS_NOCHDIR, NULL);
	FTSENT *entry;

	files->count = 0;
	while (tree && (entry = fts_read(tree))) {
		/* Two are the driver core's, and two depend on the kernel's DRM and hwmon. */
		if (!strcmp(entry->fts_name, "power") || !strcmp(entry->fts_name, "uevent") ||
		    !strcmp(entry->fts_name, "connector") ||
		    !strncmp(entry->fts_name, "hwmon", strlen("hwmon")))
			fts_set(tree, entry, FTS_SKIP);
		else if (entry->fts_info == FTS_F)
			words_add(files, "%s", entry->fts_path + strlen(display->dir) + 1);
	}
	if (tree)
		fts_close(tree);
}
