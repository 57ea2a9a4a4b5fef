#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The driver as part of the kernel's own image.
#
# Guest: built-in
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/commands.sh
. ./commands.sh

both_ports_register_with_no_module() {
	is "$(cat /proc/modules)" ""
	test -d /sys/bus/serial/drivers/serial-display
	test -d /sys/bus/serio/drivers/serial-display
}

kunit_passed_at_boot() {
	cat /sys/kernel/debug/kunit/*/results >"$tmp/results"
	grep -q '^ok ' "$tmp/results"
	is "$(grep 'not ok ' "$tmp/results")" ""
}

a_panel_that_was_off_at_boot_dims() {
	is "$(cat /sys/class/serial-display/panel/state)" offline
	emulate dvs-1600 "set fifo 256; set frame_timeout_ms 400" /dev/ports/uart0
	await file_is /sys/class/serial-display/panel/state online
	echo 16 >/sys/class/backlight/panel/brightness
	await grep -q 'rx - e0 31 30$' "$tmp/log"
	await emu_is "get backlight" 16
}

run_tests 1 \
	both_ports_register_with_no_module \
	kunit_passed_at_boot \
	a_panel_that_was_off_at_boot_dims
