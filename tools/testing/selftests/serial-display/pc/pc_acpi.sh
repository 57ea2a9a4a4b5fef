#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# COM ports that an SSDT gives to a family, with displays switched on after boot.
#
# Guest: pc
# Needs: uarts
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

claimant="the SSDT"

# is_bound_and_silent COM FAMILY
is_bound_and_silent() {
	is "$(cat "$display/device/firmware_node/path")" "\\_SB_.PCI0.SF8_.COM$1.SDSP"
	is "$(cat "$display/state")" offline
	is "$(cat "$display/model")" "$2"
	is "$(cat "$backlight/type")" raw
	test ! -e "/dev/ttyS$(($1 - 1))"
	has_property "ID_VENDOR=${2%,*}"
}

# detects NAME COM FAMILY COMPATIBLE SERIAL
detects() {
	use "$1"
	is_bound_and_silent "$2" "$3"
	emulate "${4#*,}" "" "/dev/ports/com$2"
	identified "$4"
	has_property "ID_MODEL=${4#*,}"
	has_property "ID_SERIAL=$5"
	restored
	# The driver may have switched acknowledge on while the display was silent.
	is "$(emu count stored)" "$(emu count acknowledge 2>/dev/null || echo 0)"
}

detects_digitalview() {
	detects panel 2 digitalview,controller digitalview,dvs-1600 digitalview_dvs-1600
	is "$(cat "$display/contrast_available")" "[64 1 255]"
	echo 16 >"$backlight/brightness"
	await grep -q 'rx - e0 31 30$' "$tmp/log"
}

detects_scom() {
	detects bridge 3 hatteland,scom hatteland,hm-20t07 hatteland_hm-20t07_12345
	echo static >"$display/deinterlace"
	is "$(emu get deinterlace)" static
}

detects_nec() {
	detects projector 4 nec,projector nec,np-v260x nec_np-v260x_1234567AB
	is "$(cat "$display/input_available")" "vga1 vga2 composite1 svideo1 hdmi1"
}

run_tests 3 detects_digitalview detects_scom detects_nec
