#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A system that got the driver and the helper from the Debian packages alone.
#
# Guest: packages
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

service=serial-display-attach@ttyS2.service

dims_a_panel_on_a_com_port() {
	use panel
	is "$(modinfo -n serial-display | cut -d / -f 5,6)" updates/dkms
	emulate dvs-1600 "" /dev/ports/com2
	identified digitalview,dvs-1600
	restored
	is "$(stat -c %G "$backlight/brightness")" video
	echo 16 >"$backlight/brightness"
	await grep -q 'rx - e0 31 30$' "$tmp/log"
	await emu_is "get backlight" 16
}

attaches_a_tty_until_the_package_goes() {
	use chart
	emulate dvs-1600 "" /dev/ports/com3
	add_rule 'KERNEL=="ttyS2", ENV{SERIAL_DISPLAY_ATTACH}="1", ENV{SERIAL_DISPLAY_LABEL}="chart"'
	udevadm trigger /dev/ttyS2
	identified digitalview,dvs-1600
	restored
	echo 17 >"$backlight/brightness"
	await emu_is "get backlight" 17

	dpkg --purge serial-display-tools
	is "$(systemctl show --property=ActiveState --value "$service")" inactive
	is "$(systemctl show --property=LoadState --value "$service")" not-found
	test ! -e "$display"
}

run_tests 1 dims_a_panel_on_a_com_port attaches_a_tty_until_the_package_goes
