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
	[ ! -e /etc/serial-display/helm-usb.conf ] || serial-displayctl detach helm-usb
	[ ! -e /dev/ttyUSB1 ] || { echo "device_del twin" >&3 && await test ! -e /dev/ttyUSB1; }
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

adapters_with_one_serial_number_get_a_name_each() {
	add_rule 'SUBSYSTEM=="tty", ENV{ID_SERIAL_SHORT}=="TWIN", ENV{SERIAL_DISPLAY_ATTACH}="1", \
		ENV{SERIAL_DISPLAY_MODEL}="nec,np-v260x", ENV{SERIAL_DISPLAY_BAUD}="38400"'
	plug TWIN 1
	await test -e /sys/class/serial-display/display-TWIN

	echo "chardev-add null,id=twin" >&3
	echo "device_add usb-serial,id=twin,chardev=twin,always-plugged=on,serial=TWIN,port=2" >&3
	await has_property ID_SERIAL_SHORT=TWIN /dev/ttyUSB1 2>/dev/null
	socket=$(udevadm info --query=property --property=ID_PATH_TAG --value /dev/ttyUSB1)
	await test -e "/sys/class/serial-display/display-$socket"
	test -e /sys/class/serial-display/display-TWIN
}

is_attached_permanently() {
	use helm-usb
	add_rule 'SUBSYSTEM=="tty", ENV{ID_SERIAL_SHORT}=="KEPT", ENV{ID_MM_CANDIDATE}="1"'
	emulate dvs-1600 "" /dev/ports/usb
	plug KEPT 1
	! has_property ID_MM_DEVICE_IGNORE=1 /dev/ttyUSB0 || fail "ModemManager is shut out already"
	run 0 serial-displayctl attach --permanent --label helm-usb /dev/ttyUSB0
	test -e "$display"
	run 0 cat /etc/serial-display/helm-usb.conf
	says out "port = /dev/serial/by-id/usb-" "model = digitalview,dvs-1600" "baud = 2400"

	# As at a boot with the adapter out
	pull
	systemctl restart serial-display@helm-usb.service
	plug KEPT 2
	identified digitalview,dvs-1600
	has_property ID_MM_DEVICE_IGNORE=1 /dev/ttyUSB0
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
	adapters_with_one_serial_number_get_a_name_each \
	is_attached_permanently \
	names_a_wrong_property)
status=$?
kill "$monitor_reader"
exit $status
