#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Samsung, LG, NEC MultiSync and Philips displays under udev, and in lm-sensors.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# plug FAMILY MODEL: the display is named after the emulator's model.
plug() {
	use "$2"
	emulate "$2" "set pacing 0"
	attach --model "$1" --baud 9600
}

# is_detected FAMILY COMPATIBLE DEGREES
is_detected() {
	plug "$1" "${2#*,}"
	identified "$2"
	await sensors_show "$3"
}

sensors_show() {
	sensors 'serial_display-*' | grep -q "^$name: *+$1"
}

# It has no name to tell, and no sensor.
the_70ul3e_stays_in_its_family() {
	plug lg,display 70ul3e
	identified lg,display
	as crew sh -c "echo 40 >$display/contrast"
	is "$(emu get contrast)" 40
}

run_tests 1 \
	"is_detected samsung,mdc samsung,dm55e 41.0" \
	"is_detected samsung,mdc samsung,qm55b-t 41.0" \
	"is_detected lg,display lg,75uh5f-h 32.0" \
	"is_detected nec,multisync nec,x841uhd 25.0" \
	"is_detected nec,multisync nec,me651 25.0" \
	"is_detected philips,sicp philips,bdl3550q 28.0" \
	the_70ul3e_stays_in_its_family
