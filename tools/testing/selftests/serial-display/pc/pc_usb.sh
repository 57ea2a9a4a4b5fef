#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# QEMU's FTDI adapter, plugged in and pulled, with the shipped unit and example rule.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

example=/usr/share/doc/serial-display/examples/70-serial-display-adapter.rules.example
service=serial-display-attach@ttyUSB0.service

# The monitor stalls unless its answers are read.
exec 3<>/dev/ports/monitor
cat <&3 >/dev/null 2>&1 &
monitor_reader=$!

# plug SERIAL_NUMBER SOCKET
plug() {
	echo "device_add usb-serial,id=adapter,chardev=usb,always-plugged=on,serial=$1,port=$2" >&3
	await has_property "ID_SERIAL_SHORT=$1" /dev/ttyUSB0 2>/dev/null
}

is_stopped() {
	systemctl show --property=ActiveState --value "$service" | grep -qx inactive
}

pull() {
	echo "device_del adapter" >&3
	await test ! -e /dev/ttyUSB0
	await is_stopped
}

teardown() {
	[ ! -e /dev/ttyUSB0 ] || pull
	remove_rule
}

is_plugged_pulled_and_plugged_again() {
	use chart
	add_rule "$(cat "$example")"
	emulate dvs-1600 "" /dev/ports/usb
	plug A50285BI 1
	identified digitalview,dvs-1600
	has_property ID_MM_DEVICE_IGNORE=1 /dev/ttyUSB0
	echo 16 >"$backlight/brightness"
	await grep -q 'rx - e0 31 30$' "$tmp/log"
	run 0 serial-displayctl list
	says out "Port:       /dev/ttyUSB0"

	run 1 serial-displayctl probe /dev/ttyUSB0
	says err "is busy: serial-displayc"

	# The display takes seconds over this, and the adapter goes meanwhile.
	emu "fault drop-reply on=c3"
	background sh -c "echo 1 >$display/auto_setup" 2>/dev/null
	await emu_is "count auto_setup" 1
	pull
	finish "$pid"
	is "$status" 1
	test ! -e "$display"
	test ! -e "$backlight"

	plug A50285BI 2
	identified digitalview,dvs-1600
	echo 99 >"$display/contrast"
	is "$(emu get contrast)" 99
}

# BRT cannot be read, so only a remembered level can be shown, and saved at shutdown.
a_bus_keeps_its_names_and_levels() {
	add_rule "$(sed 's/ENV{ID_PATH}=="[^"]*"/ENV{ID_SERIAL_SHORT}=="RS485"/' "$example")"
	emulate hm-20t07 "units 0-2; @1 model series-1; set echo 1" /dev/ports/usb
	plug RS485 1
	use radar && identified hatteland,hm-20t07
	use ecdis && identified hatteland,hm-20t07
	use conning && identified hatteland,series-1
	restored
	echo 7 >"$backlight/brightness"
	await emu_is "@1 get backlight" 7
	is "$(emu @0 get backlight)" 255
	await has_property SERIAL_DISPLAY_LEVEL=7 "$backlight"

	pull
	emu "power off; power on"
	plug RS485 2
	await emu_is "@1 get backlight" 7
	is "$(cat "$backlight/brightness")" 7
}

probes_and_names_the_display_after_the_adapter() {
	use display-FT42
	add_rule 'SUBSYSTEM=="tty", ENV{ID_SERIAL_SHORT}=="FT42", ENV{SERIAL_DISPLAY_ATTACH}="1"'
	emulate cpx2-173 "set product_id 41714" /dev/ports/usb
	plug FT42 1
	identified chassis-plans,cpx2-173
	is "$(cat "$backlight/max_brightness")" 255
}

names_a_wrong_property() {
	add_rule 'SUBSYSTEM=="tty", ENV{ID_SERIAL_SHORT}=="TYPO", ENV{SERIAL_DISPLAY_BAUD}="9,600"'
	plug TYPO 1
	run 2 serial-displayctl attach /dev/ttyUSB0
	says err 'SERIAL_DISPLAY_BAUD is "9,600"'
}

(run_tests 1 \
	is_plugged_pulled_and_plugged_again \
	a_bus_keeps_its_names_and_levels \
	probes_and_names_the_display_after_the_adapter \
	names_a_wrong_property)
status=$?
kill "$monitor_reader"
exit $status
