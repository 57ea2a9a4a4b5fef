// SPDX-License-Identifier: GPL-2.0-only
/*
 * Names for a port that outlast its tty's number. An adapter's serial number
 * follows it to any socket. Without one of its own, the socket must do.
 */
#include <ctype.h>
#include <libudev.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "adapter.h"
#include "tcp.h"
#include "tty.h"
#include "util.h"

#define PREFIX "display-"
#define SERIAL_IN_LABEL 40
/* A label that is made up leaves room for a bus address. */
#define LABEL_SIZE (MAX_LABEL + 1 - (sizeof("-15") - 1))

static struct udev_device *usb_adapter(struct udev_device *tty)
{
	return tty ? udev_device_get_parent_with_subsystem_devtype(tty, "usb", "usb_device") : NULL;
}

/* Cheap adapters share one serial number. This asks sysfs, which is ahead of udev. */
static bool has_twin(struct udev *udev, struct udev_device *tty)
{
	struct udev_device *adapter = usb_adapter(tty);
	const char *serial = adapter ? udev_device_get_sysattr_value(adapter, "serial") : NULL;
	struct udev_enumerate *ttys;
	struct udev_list_entry *entry;
	bool found = false;

	if (!serial)
		return false;
	ttys = udev_enumerate_new(udev);
	udev_enumerate_add_match_subsystem(ttys, "tty");
	udev_enumerate_add_match_sysname(ttys, "tty[A-Z][A-Z]*");
	udev_enumerate_scan_devices(ttys);
	udev_list_entry_foreach(entry, udev_enumerate_get_list_entry(ttys)) {
		struct udev_device *port, *other;
		const char *other_serial;

		port = udev_device_new_from_syspath(udev, udev_list_entry_get_name(entry));
		other = usb_adapter(port);
		other_serial = other ? udev_device_get_sysattr_value(other, "serial") : NULL;
		if (other_serial && !strncmp(serial, other_serial, SERIAL_IN_LABEL) &&
		    !same(udev_device_get_syspath(adapter), udev_device_get_syspath(other)))
			found = true;
		udev_device_unref(port);
	}
	udev_enumerate_unref(ttys);
	return found;
}

/* It is the end of a long name that tells it from its neighbours. */
static void label_from_end(char *label, const char *text, const char *suffix)
{
	size_t room = LABEL_SIZE - sizeof(PREFIX) - strlen(suffix), len = strlen(text);

	if (len > room)
		text += len - room;
	stpcpy(stpcpy(stpcpy(label, PREFIX), text), suffix);
}

static void label_usb_port(struct udev *udev, struct udev_device *tty, const char *interface,
			   char *label)
{
	const char *serial = udev_device_get_property_value(tty, "ID_SERIAL_SHORT");
	const char *socket = udev_device_get_property_value(tty, "ID_PATH_TAG");
	const char *number = udev_device_get_sysattr_value(udev_device_get_parent(tty),
							   "port_number");
	char on_interface[sizeof("-if00")] = "", on_port[sizeof("-port00")] = "";

	/* An adapter with several ports has one serial number for all. */
	if (!same(interface, "00"))
		snprintf(on_interface, sizeof(on_interface), "-if%.2s", interface);
	if (number && !same(number, "0"))
		snprintf(on_port, sizeof(on_port), "-port%.2s", number);
	if (!socket)
		socket = udev_device_get_sysname(tty);

	if (!serial)
		snprintf(label, LABEL_SIZE, PREFIX "%s", socket);
	else if (has_twin(udev, tty))
		label_from_end(label, socket, on_port);
	else
		snprintf(label, LABEL_SIZE, PREFIX "%.*s%s%s", SERIAL_IN_LABEL, serial,
			 on_interface, on_port);
}

static void label_tcp_target(const char *name, char *label)
{
	struct tcp_target target = {};
	char port[sizeof(target.port) + 1];

	tcp_parse_target(&target, name);
	snprintf(port, sizeof(port), "-%s", target.port);
	label_from_end(label, target.host, port);
}

void default_label(struct udev *udev, const char *path, char label[MAX_LABEL + 1])
{
	struct udev_device *tty = tty_udev_device(udev, path);
	const char *interface = NULL;

	if (tty)
		interface = udev_device_get_property_value(tty, "ID_USB_INTERFACE_NUM");

	if (interface)
		label_usb_port(udev, tty, interface, label);
	else if (tty)
		snprintf(label, LABEL_SIZE, PREFIX "%s", udev_device_get_sysname(tty));
	else if (is_tcp_target(path))
		label_tcp_target(path, label);
	else if (!strncmp(path, "/dev/", strlen("/dev/")))
		snprintf(label, LABEL_SIZE, PREFIX "%s", path + strlen("/dev/"));
	else
		snprintf(label, LABEL_SIZE, PREFIX "%s", basename(path));
	udev_device_unref(tty);

	/* Other characters cannot stand in the name of systemd-backlight's unit. */
	for (char *c = label; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr(".-", *c))
			*c = '_';
}

static const char *find_link(struct udev_device *tty, const char *dir)
{
	struct udev_list_entry *entry;

	udev_list_entry_foreach(entry, udev_device_get_devlinks_list_entry(tty))
		if (!strncmp(udev_list_entry_get_name(entry), dir, strlen(dir)))
			return udev_list_entry_get_name(entry);
	return NULL;
}

void lasting_path(struct udev *udev, const char *path, char lasting[PATH_MAX])
{
	struct udev_device *tty = tty_udev_device(udev, path);
	char dir[PATH_MAX / 2] = "";
	const char *link = NULL;

	/* A link that the user has chosen is kept. */
	if (usb_adapter(tty) && same(basename(path), udev_device_get_sysname(tty))) {
		bool is_unique = udev_device_get_property_value(tty, "ID_SERIAL_SHORT") &&
				 !has_twin(udev, tty);

		link = find_link(tty, is_unique ? "/dev/serial/by-id/" : "/dev/serial/by-path/");
	}

	if (link || *path == '/' || is_tcp_target(path) || !getcwd(dir, sizeof(dir)))
		snprintf(lasting, PATH_MAX, "%s", link ? link : path);
	else
		snprintf(lasting, PATH_MAX, "%s/%s", dir, path);
	udev_device_unref(tty);
}
