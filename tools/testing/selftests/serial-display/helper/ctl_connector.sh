#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The connector "auto", and the udev step that runs while a backlight moves to it.
#
# Guest: host
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/staged.sh
. ./staged.sh

export SERIAL_DISPLAY_CONNECTOR=auto

# chooses CONNECTOR OUTPUT...: each output is the arguments of stage_output.
chooses() {
	choice=$1
	shift
	stage_display online none
	put $display/product_id NP-V260X
	put $display/serial_number 0712345AB
	for output; do
		eval "stage_output $output"
	done
	staged 0 identify chart
	is "$(cat "$root/$display/connector")" "$choice"
	[ "$choice" != none ] || says err "chart has no connector yet"
}

a_choice_stands() {
	stage_display online none
	put $display/connector DP-1
	stage_output card0-DP-1 disconnected
	stage_output card0-DP-2 connected
	staged 0 identify chart
	is "$(cat "$root/$display/connector")" DP-1
}

takes_the_wish_from_attach() {
	unset SERIAL_DISPLAY_CONNECTOR
	put run/serial-display-ports/serio7.connector auto
	chooses HDMI-A-1 'card0-HDMI-A-1 connected'
}

# share_while SCRIPT: chgrp runs this first, when find has already listed the files.
share_while() {
	put backlight/brightness
	put backlight/bl_power
	stub chgrp "$1; exec $tmp/chgrp \"\$@\""
	cp /usr/bin/chgrp "$tmp"
	# shellcheck disable=SC2016 # the inner shell expands these
	run 0 env "DEVPATH=/..$root/backlight" unshare --map-root-user --mount sh -c \
		'mount --bind "$0" /usr/bin/chgrp && exec "$1" share root' \
		"$root/bin/chgrp" ../usr/lib/udev/serial-display-event
	is "$(cat "$tmp/err")" ""
}

sharing_outlives_the_device() {
	share_while "rm -rf $root/backlight"
}

sharing_outlives_a_file() {
	share_while "rm -f $root/backlight/bl_power"
	is "$(stat -c %A "$root/backlight/brightness" | cut -c 6)" w
}

run_tests 2 \
	"chooses HDMI-A-1 'card0-eDP-1 connected' 'card0-DP-1 disconnected' 'card0-HDMI-A-1 connected'" \
	"chooses DP-2 'card0-DP-1 connected P2419H 99' 'card0-DP-2 connected V260X 1'" \
	"chooses DP-1 'card0-DP-1 connected V260X 0712345ab' 'card0-DP-2 connected V260X 0799999AB'" \
	"chooses card1-DP-1 'card0-DP-1 disconnected' 'card1-DP-1 connected'" \
	"chooses none 'card0-DP-1 connected V260X 1' 'card0-DP-2 connected V260X 2'" \
	"chooses none 'card0-DP-1 connected NP 07' 'card0-DP-2 connected'" \
	"chooses none 'card0-eDP-1 connected' 'card0-Writeback-1 connected'" \
	"chooses none" \
	a_choice_stands \
	takes_the_wish_from_attach \
	sharing_outlives_the_device \
	sharing_outlives_a_file
