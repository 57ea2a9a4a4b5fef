#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The modules load by modalias, as udev would load them, and bind by themselves.
#
# Needs: whole-guest every-kernel

# shellcheck source=tools/testing/selftests/serial-display/lib/ktap.sh
. ./ktap.sh

compatibles="chassis-plans,cpx2-173 chassis-plans,cpx2-173-sdi digitalview,41780
	digitalview,alr-1400 digitalview,alr-1920 digitalview,controller digitalview,dvs-1600
	digitalview,sp-1920 digitalview,svx-4096 hatteland,hm-20t07 hatteland,scom
	hatteland,series-1 nec,np-v260x nec,projector
	samsung,mdc samsung,dm55e samsung,qm55b-t lg,display lg,75uh5f-h lg,70ul3e
	nec,multisync nec,x841uhd nec,me651 philips,sicp philips,bdl3550q"
class=/sys/class/serial-display/loading-panel
backlight=/sys/class/backlight/loading-panel

unload() {
	for module in serial_display_serdev serial_display_serio serial_display; do
		[ ! -e /sys/module/$module ] || rmmod $module || return
	done
	[ ! -e /sys/class/serial-display ] && [ ! -e $backlight ]
}

every_compatible_loads_the_driver() {
	for compatible in $compatibles; do
		unload && modprobe "of:NmcuT(null)C$compatible" &&
			[ -e /sys/bus/serial/drivers/serial-display ] && continue
		ktap_print_msg "nothing loads for $compatible"
		return 1
	done
}

another_compatible_does_not() {
	unload && ! modprobe -q "of:NmcuT(null)Cdigitalview,nonesuch" &&
		[ ! -e /sys/module/serial_display ]
}

# Every other suite's nodes bind too, with nothing on their cables.
a_devices_modalias_loads_and_binds() {
	node=$(grep -l loading-panel /sys/bus/serial/devices/*-0/of_node/label) && unload || return
	echo 1 >/sys/bus/serial/drivers_autoprobe
	modprobe "$(cat "${node%/of_node/label}/modalias")" &&
		wait_until file_is $class/state online && file_is $backlight/brightness 99
}

unloading_leaves_the_panel_as_it_was() {
	[ -e $backlight ] && unload &&
		[ "$(display-emulator --control /run/loading --send 'count stored')" = 0 ]
}

ktap_print_header
ktap_set_plan 4
display-emulator --model dvs-1600 --control /run/loading --background \
	--run 'set fifo 256; set frame_timeout_ms 400; set backlight 99' \
	/dev/ports/loading-panel >/dev/null

run_test every_compatible_loads_the_driver
run_test another_compatible_does_not
run_test a_devices_modalias_loads_and_binds
run_test unloading_leaves_the_panel_as_it_was

display-emulator --control /run/loading --send quit
echo 0 >/sys/bus/serial/drivers_autoprobe
modprobe serial-display-serdev
ktap_finished
