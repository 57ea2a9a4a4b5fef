#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A display that the unit has attached, through suspend and shutdown.
# This leaves the guest shut down.
#
# Guest: pc
# Needs: whole-guest
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

use helm

comes_back_from_suspend_at_its_level() {
	emulate hm-20t07 "" /dev/ports/spare
	udevadm trigger /dev/ttyS4
	restored
	echo 9 >"$backlight/brightness"
	await has_property SERIAL_DISPLAY_LEVEL=9 "$backlight"

	emu power off
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo freezer >/sys/power/pm_test
	echo freeze >/sys/power/state
	emu power on
	await emu_is "get backlight" 9
	is "$(cat "$backlight/brightness")" 9
	settle
}

outlasts_the_saving_of_its_level() {
	echo 21 >"$backlight/brightness"
	systemctl start half-shutdown.service
	is "$(cat "$saved")" 21
}

add_rule 'KERNEL=="ttyS4", ENV{SERIAL_DISPLAY_ATTACH}="1", ENV{SERIAL_DISPLAY_LABEL}="helm", \
	ENV{SERIAL_DISPLAY_MODEL}="hatteland,hm-20t07", ENV{SERIAL_DISPLAY_BAUD}="9600"'
run_tests 1 comes_back_from_suspend_at_its_level outlasts_the_saving_of_its_level
