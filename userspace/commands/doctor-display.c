// SPDX-License-Identifier: GPL-2.0-only
/* doctor's look at one display, through what the driver already knows. */
#include <libudev.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "connector.h"
#include "display.h"
#include "doctor.h"
#include "port-note.h"
#include "tcp.h"
#include "util.h"

static const struct {
	const char *reason, *finding, *remedy;
	/* If it differs for tcp://HOST:PORT */
	const char *remote_remedy;
} reasons[] = {
	{ "garbled", "its answers are garbled",
	  "The baud rate is probably wrong: compare it with the display's menu. Otherwise\n"
	  "check the model and the ground wire.",
	  "A serial server's baud rate is probably wrong: compare it with the display's\n"
	  "menu. Otherwise check the model, and that the port is raw TCP, not Telnet." },
	{ "echo", "only its own echo comes back",
	  "Remove any loopback plug, and look for a short between pins 2 and 3. On two-wire\n"
	  "RS-485 an echo is normal: check the display's power, its ID, and wires A and B.", NULL },
	/* The last also stands for a reason that the driver does not give. */
	{ "silent", "it is silent",
	  "Check its power, its ID and the baud rate, and try pins 2 and 3 crossed. A slow\n"
	  "display needs reply-timeout-ms, and a cable with no return wire transmit-only.",
	  "Check its power, its address and its ID, and that network control stays on in\n"
	  "standby. attach logs a connection that fails. A slow path needs reply-timeout-ms." },
};

static void check_link(const struct display *display)
{
	char reason[TEXT_SIZE];
	size_t i = 0;

	read_file(display->dir, "offline_reason", reason, sizeof(reason));
	if (same(display->state, "online") || same(reason, "none")) {
		diagnose(FINE, "%s is online: %s on %s",
			 display->name, display->model, display->port);
		return;
	}
	if (same(reason, "connecting")) {
		diagnose(NOTE, "%s on %s is still connecting\nAsk again in a few seconds.",
			 display->name, display->port);
		return;
	}

	while (i < ARRAY_SIZE(reasons) - 1 && !same(reason, reasons[i].reason))
		i++;
	diagnose(FAULT, "%s on %s is offline: %s\n%s", display->name, display->port,
		 reasons[i].finding,
		 is_tcp_target(display->port) && reasons[i].remote_remedy ?
		 reasons[i].remote_remedy : reasons[i].remedy);
}

static void check_connector(const struct display *display, const char *wish)
{
	char connector[TEXT_SIZE], status[TEXT_SIZE], guess[TEXT_SIZE], note[TEXT_SIZE];
	const char *doubt = guess_connector(display->product_id, display->serial_number, guess);

	if (read_file(display->dir, "connector", connector, sizeof(connector)))
		return;
	if (port_note_read(display->dir, NOTE_CONNECTOR, note))
		wish = note;

	if (same(connector, "none")) {
		if (doubt && is_auto_connector(wish))
			diagnose(FAULT, "auto finds no connector for %s: %s\n"
				 "Name one from " DRM_CLASS " instead.", display->name, doubt);
	} else if (!connector_status(connector, status)) {
		diagnose(FAULT, "%s names the connector %s, which does not exist\n"
			 "Give auto, or a name from " DRM_CLASS ".", display->name, connector);
	} else if (same(status, "disconnected")) {
		diagnose(NOTE, "%s names the connector %s, which has no monitor\n"
			 "Check the video cable, or give %s.", display->name, connector,
			 doubt ? "another connector" : guess);
	} else {
		diagnose(FINE, "%s belongs to the connector %s", display->name, connector);
	}
}

void doctor_check_display(const struct display *display, void *udev)
{
	struct udev_device *device = udev_device_new_from_syspath(udev, display->dir);

	check_link(display);
	if (!device)
		return;
	if (!access("/run/udev/control", F_OK) &&
	    !udev_device_get_property_value(device, "SERIAL_DISPLAY_MODEL"))
		diagnose(FAULT, "the udev rules have not run for %s\n"
			 "Run \"udevadm trigger -c add -s serial-display -s backlight\" as root.",
			 display->name);
	check_connector(display,
			udev_device_get_property_value(device, "SERIAL_DISPLAY_CONNECTOR"));
	udev_device_unref(device);
}
