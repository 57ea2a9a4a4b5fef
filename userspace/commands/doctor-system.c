// SPDX-License-Identifier: GPL-2.0-only
/* doctor's look at the kernel and at udev. */
#include <glob.h>
#include <libudev.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../../kernel/version.h"
#include "catalog.h"
#include "doctor.h"
#include "driver.h"
#include "util.h"

#define SHIPPED_KEY "serial-display:digitalview:41714:"
#define REINSTALL "Install the package serial-display-tools, or run \"make install\" in the source."

static void check_driver(void)
{
	struct driver_problem problem;
	char version[32];

	read_file("/sys/module/serial_display", "version", version, sizeof(version));
	if (find_driver_problem(CORE_MODULE, &problem))
		diagnose(FAULT, "%s\n%s", problem.cause, problem.remedy);
	else if (module_state(CORE_MODULE) != MODULE_LOADED)
		diagnose(NOTE, "the driver is installed, but not loaded\n"
			 "It loads with the first display, or with \"modprobe serial-display\".");
	else if (!same(version, SDISP_VERSION))
		diagnose(NOTE, "the loaded driver is %s, and this program is " SDISP_VERSION "\n"
			 "If it was upgraded, reboot.", *version ? version : "older");
	else
		diagnose(FINE, "the driver is loaded, version %s", version);
}

static void check_serdev(enum verdict if_missing)
{
	struct utsname system;
	char config[PATH_MAX];

	uname(&system);
	snprintf(config, sizeof(config), "/boot/config-%s", system.release);
	if ((access("/sys/bus/serial", F_OK) && module_state("serdev") == MODULE_MISSING) ||
	    (!access(config, R_OK) && !file_mentions(config, "CONFIG_SERIAL_DEV_CTRL_TTYPORT=y")))
		diagnose(if_missing,
			 "the kernel lacks serdev, so it ignores displays in device tree or ACPI\n"
			 "Use attach, or a kernel with CONFIG_SERIAL_DEV_BUS=y and\n"
			 "CONFIG_SERIAL_DEV_CTRL_TTYPORT=y.");
	else
		diagnose(FINE, "the kernel has serdev, for displays in device tree or ACPI");
}

static void check_serport(enum verdict if_missing)
{
	struct driver_problem problem;

	if (module_state("serport") == MODULE_MISSING &&
	    !file_mentions("/proc/tty/ldiscs", "input"))
		diagnose(if_missing, "the kernel lacks serport, so attach cannot work\n"
			 "Use a kernel with CONFIG_SERIO_SERPORT, or install its extra modules.");
	else if (!find_driver_problem(CORE_MODULE, &problem) &&
		 find_driver_problem(SERIO_MODULE, &problem))
		diagnose(if_missing, "%s\n%s", problem.cause, problem.remedy);
	else
		diagnose(FINE, "the kernel has serport, for attach");
}

/* A modalias ends in the compatibles, each after a C. */
static const char *our_compatible(char *modalias)
{
	char *compatible;

	while ((compatible = strrchr(modalias, 'C'))) {
		*compatible++ = '\0';
		if (protocol_by_model(compatible))
			return compatible;
	}
	return NULL;
}

static void check_firmware_nodes(void)
{
	glob_t devices;

	if (glob("/sys/bus/serial/devices/*", 0, NULL, &devices))
		return;
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *dir = devices.gl_pathv[i], *compatible;
		char modalias[256], driver[PATH_MAX];

		read_file(dir, "modalias", modalias, sizeof(modalias));
		compatible = our_compatible(modalias);
		snprintf(driver, sizeof(driver), "%s/driver", dir);
		if (compatible && access(driver, F_OK))
			diagnose(FAULT, "the firmware has %s on %s, but no driver took it\n%s",
				 compatible, basename(dir),
				 module_state("serial-display-serdev") == MODULE_LOADED ?
				 "\"dmesg | grep serial-display\" names the property at fault." :
				 "Run \"modprobe serial-display-serdev\", and take it off any blacklist.");
	}
	globfree(&devices);
}

/* As for udev, the first directory that has the file decides. */
static bool check_rules_file(const char *name)
{
	static const char *const prefixes[] = {
		"/etc", "/run", "/usr/local/lib", "/usr/lib", "/lib",
	};

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		char path[PATH_MAX];
		struct stat file;

		snprintf(path, sizeof(path), "%s/udev/rules.d/%s", prefixes[i], name);
		if (stat(path, &file))
			continue;
		if (!file.st_size)
			diagnose(FAULT, "%s switches our udev rules off\nRemove it.", path);
		return file.st_size;
	}
	diagnose(FAULT, "udev lacks the rules %s\n" REINSTALL, name);
	return false;
}

static void check_hwdb(struct udev *udev)
{
	struct udev_hwdb *hwdb = udev_hwdb_new(udev);

	if (hwdb && udev_hwdb_get_properties_list_entry(hwdb, SHIPPED_KEY, 0))
		diagnose(FINE, "the hwdb has our entries");
	else
		diagnose(NOTE, "the hwdb lacks our entries, so the built-in copy is used\n"
			 "Run \"systemd-hwdb update\" as root.");
	udev_hwdb_unref(hwdb);
}

static void check_udev(struct udev *udev)
{
	bool in_force;

	if (access("/run/udev/control", F_OK)) {
		diagnose(NOTE, "udev is not running: models go undetected; only root may write\n"
			 "Start udev, or name each display's exact model.");
		return;
	}
	in_force = check_rules_file("90-serial-display.rules");
	if (check_rules_file("99-z-serial-display-backlight.rules") && in_force)
		diagnose(FINE, "the udev rules are installed");
	check_hwdb(udev);
}

void doctor_check_system(struct udev *udev, bool has_displays)
{
	check_driver();
	check_serdev(has_displays ? NOTE : FAULT);
	check_serport(has_displays ? NOTE : FAULT);
	check_firmware_nodes();
	check_udev(udev);
}
