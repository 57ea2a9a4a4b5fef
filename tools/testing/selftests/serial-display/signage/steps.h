/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of a trial, on its "rig". Each ends the trial unless it holds. */
#ifndef SIGNAGE_STEPS_H
#define SIGNAGE_STEPS_H

#include <glob.h>
#include <string.h>
#include <sys/wait.h>

#include "lib/trial.h"

#define NIGHT		23
#define POWERDOWN	4

#define CONNECT()		MUST_OK(rig_connect(rig))
#define TELL(...)		MUST_OK(emulator_do(rig->emu, __VA_ARGS__))
#define ASK(...)		emulator_number(rig->emu, __VA_ARGS__)
#define SENT(...)		emulator_received(rig->emu, __VA_ARGS__)
#define DIM(level)		MUST_OK(rig_dim(rig, level))
#define BL_POWER(state)		MUST_OK(sysfs_write_int(rig->display.backlight, "bl_power", state))
#define HAS(file)		sysfs_exists(rig->dir, file)

/* These mark the emulator's log first. */
#define WRITE(file, text, sent)	MUST(check_write(&rig->display, file, text, 0, sent))
#define FAILS(file, text, err)	MUST(check_write(&rig->display, file, text, -(err), NULL))

/* The file's text and the emulator's value, now */
#define READS(file, text)	MUST(check_read(&rig->display, file, text))
#define HOLDS(value, text)	MUST(check_held(&rig->display, value, text))

/* These wait. */
#define SHOWS(file, text)	MUST(check_comes_to(&rig->display, file, text))
#define COMES_TO(value, number)	MUST_OK(emulator_await_number(rig->emu, number, "get " value))
#define LANDS(level)		MUST_OK(rig_await_backlight(rig, level))
#define ADOPTS(level) \
	MUST(wait_until(sysfs_int(rig->display.backlight, "actual_brightness") == (level)))

/* It came online once, and the log says no more. */
#define NEVER_OFFLINE()		MUST(rig_logged(rig, 0, 1))

/* A file of the display's hwmon device, as from sysfs_text() */
static inline const char *hwmon_text(struct rig *rig, const char *file)
{
	const char *text = "<ENOENT>";
	char pattern[PATH_MAX];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s/hwmon*", rig->dir);
	if (!glob(pattern, 0, NULL, &found)) {
		text = sysfs_text(found.gl_pathv[0], file);
		globfree(&found);
	}
	return text;
}

#define HWMON_SHOWS(file, text)	MUST(wait_until(!strcmp(hwmon_text(rig, file), text)))

/* The errno of a child from rig_spawn_write() */
static inline int writer_result(pid_t writer)
{
	int status;

	return waitpid(writer, &status, 0) == writer && WIFEXITED(status) ?
	       WEXITSTATUS(status) : -1;
}

/* A write ends the freshness of every value. For wait_until(), as a guest may stall. */
static inline bool one_query_serves(struct rig *rig, const char * const *files)
{
	long before;

	WRITE("osd_lock", ASK("get osd_lock") ? "0" : "1", NULL);
	before = ASK("count requests");
	for (; *files; files++)
		MUST(*sysfs_text(rig->dir, *files) != '<');
	return ASK("count requests") - before == 1;
}

#endif
