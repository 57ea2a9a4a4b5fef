// SPDX-License-Identifier: GPL-2.0-only
/* The tables in Documentation/controls.rst agree with the files of the loaded driver. */
#include <fnmatch.h>
#include <glob.h>

#include "lib/check.h"
#include "lib/harness.h"
#include "lib/linked-in.h"

#define MAX_CELLS	8
#define INDENT		"   "

/* Cut a row into trimmed cells. Returns how many it has. */
static int split_row(char *row, char *cells[MAX_CELLS])
{
	int count = 0;

	while (row && count < MAX_CELLS) {
		char *cell = strsep(&row, ",");

		cell += strspn(cell, " `(");
		cell[strcspn(cell, " `")] = '\0';
		cells[count++] = cell;
	}
	return count;
}

/* The files and cells of a model's column, where they are not empty. */
static void read_column(const char *model, struct words *files, struct words *entries)
{
	char *page = strdup(controls_page), *rest = page;
	int column = 0;

	while (rest) {
		char *line = strsep(&rest, "\n"), *cells[MAX_CELLS];
		bool is_header = !strncmp(line, INDENT "File,", strlen(INDENT "File,"));
		bool is_row = !strncmp(line, INDENT "``", strlen(INDENT "``"));
		int count = split_row(line, cells);

		if (is_header)
			for (column = count - 1; column && strcmp(cells[column], model);)
				column--;
		if (is_row && column && column < count && *cells[column]) {
			words_add(files, "%s", cells[0]);
			words_add(entries, "%s", cells[column]);
		}
	}
	free(page);
}

static bool range_agrees(struct display *display, const char *file, const char *entry)
{
	char available[96], range[32];
	int min, max, step = 1;

	snprintf(available, sizeof(available), "%s_available", file);
	if (sscanf(entry, "%d..%d/%d", &min, &max, &step) < 2)
		return sysfs_text(display->dir, available)[0] != '[';
	snprintf(range, sizeof(range), "[%d %d %d]", min, step, max);
	return sysfs_is(display->dir, available, range);
}

/* list_files() leaves these out. */
static void add_temperatures(const struct display *display, struct words *files)
{
	char pattern[sizeof(display->dir) + 32];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s/hwmon*/temp?_input", display->dir);
	if (glob(pattern, 0, NULL, &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++)
		words_add(files, "%s", found.gl_pathv[i] + strlen(display->dir) + 1);
	globfree(&found);
}

static bool column_agrees(struct display *display, const char *model)
{
	struct words listed = {}, entries = {}, shown = {}, files;
	const struct words everywhere = {
		{ "protocol", "model", "state", "offline_reason", "backlight_sync",
		  "poll_interval_ms" }, 6
	};
	bool good = true;

	read_column(model, &listed, &entries);
	list_files(display, &files);
	add_temperatures(display, &files);
	for (size_t i = 0; i < files.count; i++) {
		const char *file = files.list[i];
		size_t row = 0;

		if (strstr(file, "_available") || words_have(&everywhere, file))
			continue;
		while (row < listed.count && fnmatch(listed.list[row], file, 0))
			row++;
		words_add(&shown, "%s", row < listed.count ? listed.list[row] : file);
		if (row < listed.count && !range_agrees(display, file, entries.list[row])) {
			printf("# %s: %s is not %s\n", model, file, entries.list[row]);
			good = false;
		}
	}
	return check_same_words(model, &listed, &shown) && good;
}

FIXTURE(page) {
	struct display display;
};

FIXTURE_VARIANT(page) {
	const char *family;
};

FIXTURE_VARIANT_ADD(page, digitalview) { "digitalview,controller" };
FIXTURE_VARIANT_ADD(page, scom) { "hatteland,scom" };
FIXTURE_VARIANT_ADD(page, nec) { "nec,projector" };
FIXTURE_VARIANT_ADD(page, mdc) { "samsung,mdc" };
FIXTURE_VARIANT_ADD(page, lg) { "lg,display" };
FIXTURE_VARIANT_ADD(page, multisync) { "nec,multisync" };
FIXTURE_VARIANT_ADD(page, sicp) { "philips,sicp" };

FIXTURE_SETUP(page)
{
	char port[64];

	snprintf(port, sizeof(port), "controls-%s", strchr(variant->family, ',') + 1);
	ASSERT_EQ(0, display_prepare(&self->display, port, NULL, NULL));
}

FIXTURE_TEARDOWN(page)
{
	display_stop(&self->display);
}

/* The driver names the models, so one that is added to it and not to the page fails. */
TEST_F(page, lists_every_model)
{
	struct display *display = &self->display;
	char models[1024], *rest = models;
	int checked = 0;

	ASSERT_EQ(0, display_bind(display));
	ASSERT_EQ(0, sysfs_read(display->dir, "model_available", models, sizeof(models)));
	while (rest) {
		const char *compatible = strsep(&rest, " ");

		if (!strcmp(compatible, variant->family))
			continue;
		ASSERT_EQ(0, sysfs_write(display->dir, "model", compatible));
		EXPECT_TRUE(column_agrees(display, strchr(compatible, ',') + 1));
		checked++;
	}
	EXPECT_LT(0, checked);
}

TEST_HARNESS_MAIN
