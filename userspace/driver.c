// SPDX-License-Identifier: GPL-2.0-only
/* Whether the running kernel has the driver, or can get it. */
#include <err.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "display.h"
#include "driver.h"
#include "program.h"
#include "util.h"

#define MODULES "/lib/modules"

#define SAY(text, ...) snprintf(text, sizeof(text), __VA_ARGS__)

bool file_mentions(const char *path, const char *text)
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char *line = NULL;
	size_t size;

	if (!file)
		return false;
	while (!found && getline(&line, &size, file) > 0)
		found = strstr(line, text);
	free(line);
	fclose(file);
	return found;
}

static const char *kernel_release(void)
{
	static struct utsname system;

	uname(&system);
	return system.release;
}

static bool kernel_has(const char *file)
{
	char path[PATH_MAX];

	SAY(path, MODULES "/%s/%s", kernel_release(), file);
	return !access(path, F_OK);
}

/* @release may be a pattern. */
static bool is_listed(const char *release, const char *list, const char *module)
{
	char pattern[PATH_MAX], file[NAME_MAX];
	bool found = false;
	glob_t lists;

	SAY(pattern, MODULES "/%s/%s", release, list);
	SAY(file, "/%s.ko", module);
	if (glob(pattern, 0, NULL, &lists))
		return false;
	for (size_t i = 0; i < lists.gl_pathc && !found; i++)
		found = file_mentions(lists.gl_pathv[i], file);
	globfree(&lists);
	return found;
}

enum module_state module_state(const char *module)
{
	char dir[NAME_MAX];

	SAY(dir, "/sys/module/%s", module);
	for (char *dash = dir; (dash = strchr(dash, '-'));)
		*dash = '_';
	if (!access(dir, F_OK) || is_listed(kernel_release(), "modules.builtin", module))
		return MODULE_LOADED;
	return is_listed(kernel_release(), "modules.dep", module) ? MODULE_INSTALLED :
								    MODULE_MISSING;
}

static void explain_missing(const char *module, struct driver_problem *problem)
{
	const char *release = kernel_release();

	SAY(problem->cause, "the module %s is not installed for this kernel, %s", module, release);
	if (!kernel_has(""))
		SAY(problem->remedy,
		    "It has no modules at all in " MODULES ". If it was upgraded, reboot;\n"
		    "in a container, load the driver on the host.");
	else if (same(module, SERIO_MODULE) && module_state(CORE_MODULE) != MODULE_MISSING)
		SAY(problem->remedy, "It is built only for a kernel with CONFIG_SERIO.");
	else if (!is_listed("*", "modules.dep", module))
		SAY(problem->remedy,
		    "Install the package serial-display-dkms, or run \"make install\" in the source.");
	else if (kernel_has("build"))
		SAY(problem->remedy, "Another kernel has it. Run \"dkms autoinstall\" as root.");
	else
		SAY(problem->remedy,
		    "Install this kernel's headers, and DKMS builds it: on Debian,\n"
		    "\"apt install linux-headers-%s\".", release);
}

static bool signatures_are_enforced(void)
{
	char enforce[4], lockdown[64];

	read_file("/sys/module/module/parameters", "sig_enforce", enforce, sizeof(enforce));
	read_file("/sys/kernel/security", "lockdown", lockdown, sizeof(lockdown));
	return same(enforce, "Y") || (*lockdown && !strstr(lockdown, "[none]"));
}

static bool find_signature_problem(const char *module, struct driver_problem *problem)
{
	char signer[OUTPUT_SIZE];

	if (!signatures_are_enforced() || run_program(signer, "modinfo", "-F", "signer", module))
		return false;

	if (!*signer) {
		SAY(problem->cause, "Secure Boot refuses the module %s, which is not signed",
		    module);
		SAY(problem->remedy,
		    "Build it with DKMS 3 or later, which signs it, or switch Secure Boot off.");
		return true;
	}
	/* Only root sees the kernel's keys. */
	if (geteuid() || access("/proc/keys", R_OK) || file_mentions("/proc/keys", signer))
		return false;
	SAY(problem->cause, "Secure Boot refuses the module %s: the key \"%.64s\" is not enrolled",
	    module, signer);
	SAY(problem->remedy, "Run \"mokutil --import %s\", reboot, and confirm at the console.",
	    access("/var/lib/shim-signed/mok/MOK.der", F_OK) ? "/var/lib/dkms/mok.pub" :
							       "/var/lib/shim-signed/mok/MOK.der");
	return true;
}

bool find_driver_problem(const char *module, struct driver_problem *problem)
{
	enum module_state state = module_state(module);

	if (state == MODULE_MISSING)
		explain_missing(module, problem);
	return state == MODULE_MISSING ||
	       (state == MODULE_INSTALLED && find_signature_problem(module, problem));
}

void driver_explain_absence(void)
{
	struct driver_problem problem = {};
	static bool asked;

	if (!asked && access(DISPLAY_CLASS, F_OK) && find_driver_problem(CORE_MODULE, &problem))
		warnx("%s\n%s", problem.cause, problem.remedy);
	asked = true;
}

/* udev would load it too, but nobody would hear of a failure. */
void driver_load_for_attach(void)
{
	struct driver_problem problem = {};
	char output[OUTPUT_SIZE];

	if (!access("/sys/bus/serio/drivers/serial-display", F_OK) ||
	    !run_program(output, "modprobe", SERIO_MODULE))
		return;
	if (find_driver_problem(CORE_MODULE, &problem) ||
	    find_driver_problem(SERIO_MODULE, &problem))
		errx(EXIT_FAILURE, "%s\n%s", problem.cause, problem.remedy);
	errx(EXIT_FAILURE, "cannot load the driver\n%s\n\"dmesg | tail\" may say more.", output);
}
