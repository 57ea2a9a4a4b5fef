#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# get, set and bash completion, as far as they need no driver.
#
# Guest: host
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/fake-sysfs.sh
. ./fake-sysfs.sh

gets_a_value_or_a_table() {
	fake wall-10
	fake wall-9
	run 0 serial-displayctl get wall-9 Contrast
	echo 50 | prints
	run 0 serial-displayctl get 'wall-*' input brightness
	prints <<-END
		DISPLAY  CONTROL                        VALUE
		wall-9   input                          vga1
		wall-9   brightness                     100
		wall-10  input                          vga1
		wall-10  brightness                     100
	END
}

gets_json() {
	fake a
	fake b
	run 0 serial-displayctl get --json '*'
	is "$(jq -c '[.[].name, (.[1].controls | .bl_power, .input, .color_temperature, has("key"))]' \
		"$tmp/out")" '["a","b",0,"vga1",9300,false]'
	run 1 serial-displayctl get --json a nothing serial_number
	is "$(jq -c . "$tmp/out")" '[{"name":"a","controls":{"serial_number":"12345"}}]'
}

# shows_no_raw_bytes ARGUMENT...
shows_no_raw_bytes() {
	fake 'a"\b'
	add 444 product_id "$(printf 'x"\\\033[2J\n\377\233y')"
	run 0 serial-displayctl "$@"
	says out '?[2J???y'
	! LC_ALL=C grep -q '[^[:print:]]' "$tmp/out" || fail "$(cat -v "$tmp/out")"
	[ "$2" != --json ] || is "$(jq -r '.[0].name' "$tmp/out")" 'a"\b'
}

a_label_is_no_pattern() {
	fake aft1
	fake 'aft[1]'
	run 0 serial-displayctl set 'aft[1]' contrast=7
	is "$(cat "$display/contrast") $(cat $class/aft1/contrast)" "7 50"
}

# dims TEXT LEVEL
dims() {
	fake panel
	echo 255 >"$backlight/max_brightness"
	run 0 serial-displayctl set panel "brightness=$1" bl_power=off
	is "$(cat "$backlight/brightness") $(cat "$backlight/bl_power")" "$2 4"
}

# fails TEXT ARGUMENT...
fails() {
	fake panel
	text=$1
	shift
	run 1 serial-displayctl "$@"
	says err "$text"
	is "$(cat "$display/contrast")" 50
}

# explains SYNC FILE VALUE TEXT
explains() {
	fake panel
	add 444 backlight_sync "$1"
	add 644 "$2" "$3"
	run 1 serial-displayctl set panel brightness=10
	says err "panel: brightness: " "$4"
}

a_slow_display_holds_up_no_other() {
	fake a
	add 444 backlight_sync pending
	fake b
	background serial-displayctl set '*' brightness=10 contrast=20
	await file_is "$display/contrast" 20
	await file_is /sys/class/backlight/a/brightness 10
	is "$(cat $class/a/contrast)" 50
}

# completes LINE WORDS
completes() {
	fake panel
	fake 'port side'
	line="serial-displayctl $1"
	# shellcheck disable=SC2016 # for bash
	run 0 env COMP_LINE="$line" COMP_POINT=${#line} bash -c \
		'. "$0"; _serial_displayctl serial-displayctl; echo "${COMPREPLY[*]}"' \
		../usr/share/bash-completion/completions/serial-displayctl
	echo "$2" | prints
}

run_tests 1 \
	gets_a_value_or_a_table \
	gets_json \
	"shows_no_raw_bytes get '*' product_id" \
	"shows_no_raw_bytes get --json '*' product_id" \
	"shows_no_raw_bytes list" \
	"shows_no_raw_bytes list --json" \
	a_label_is_no_pattern \
	"dims 050 50" \
	"dims 50% 128" \
	"dims 'UP 5' 105" \
	"dims 'down 500' 0" \
	"fails 'panel: brightness: \"101\" is not valid; give 0 to 100' set panel brightness=101" \
	"fails 'contrast: not set' set panel bl_power=5 contrast=1" \
	"fails 'panel: inptu: no such control; did you mean input?' set panel contrast=1 inptu=vga1" \
	"fails 'did you mean power_state?' get panel power" \
	"fails 'did you mean color_temperature?' get panel colour-temperature" \
	"fails 'example,panel has no such control' get panel hue" \
	"fails 'can only be read' set panel running_hours=0" \
	"fails 'no value to read' get panel key" \
	"fails 'no display called \"wall-*\"' get 'wall-*'" \
	"explains deferred power_state standby 'in standby; set power_state=on first. The driver keeps'" \
	"explains deferred state offline 'no answer'" \
	"explains deferred energy_saving high 'set energy_saving=off'" \
	"explains deferred light_sensor 1 'set light_sensor=0'" \
	"explains failed state online 'did not take it'" \
	a_slow_display_holds_up_no_other \
	"completes s 'set save'" \
	"completes 'restore --' '--check --force --help'" \
	"completes 'get --json p' 'panel port\\ side'" \
	"completes 'get port\\ side run' running_hours" \
	"completes 'set panel r' ''" \
	"completes 'set panel mute=1 bri' brightness=" \
	"completes 'set panel inputs' inputs/vga1/hue=" \
	"completes \"set 'p*' input=h\" 'hdmi1 hdmi2'" \
	"completes 'set panel mute=' '0 1'" \
	"completes 'set panel contrast=' ''"
