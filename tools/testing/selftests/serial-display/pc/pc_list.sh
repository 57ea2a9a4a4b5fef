#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# serial-displayctl list and report.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# plug NAME COMPATIBLE BAUD
plug() {
	use "$1"
	emulate "${2#*,}" "set pacing 0"
	attach --model "$2" --baud "$3"
	await file_is "$display/state" online
}

# json NAME FILTER: from the output of the last command that was run.
json() {
	jq -c --arg name "$1" ".[] | select(.name == \$name) | $2" "$tmp/out"
}

lists_for_people_and_for_scripts() {
	plug 'aft\[1]' chassis-plans,cpx2-173 2400
	run 0 as visitor serial-displayctl list
	sed -n '/^aft/,/^$/p' "$tmp/out" >"$tmp/err"
	says err "Model:      chassis-plans,cpx2-173" "State:      online" "Brightness: 255 of 255" \
		" black_level " inputs/vga1/hue

	run 0 as visitor serial-displayctl list --json
	is "$(json "$name" '[.protocol, .model, .state, .product_id, .address, .max_brightness]')" \
		'["digitalview","chassis-plans,cpx2-173","online",null,null,255]'
	is "$(json "$name" '.controls | [.hue, .factory_reset, .signal_width, .model, .input.choices[0]]')" \
		'[{"access":"rw","min":83,"max":159},{"access":"w"},{"access":"r"},null,"vga1"]'
	uart=$(readlink -f /sys/class/serial-display/projector/device/firmware_node/../physical_node)
	is "$(json projector .port)" "\"${uart##*/}\""
}

# reports NAME COMPATIBLE BAUD TEXT...
reports() {
	plug "$1" "$2" "$3"
	model=$2 before=$(emu dump)
	shift 3
	run 0 serial-displayctl report "$name"
	tr -s ' ' <"$tmp/out" >"$tmp/err"
	says err "Kernel $(uname -r)" "model $model" " requests " "$@"
	is "$(emu dump)" "$before"
	is "$(emu count stored)" 0
	is "$(emu count key)" 0
}

reports_digitalview() {
	reports report-dv digitalview,41780 9600 "product_id 41780" "contrast 50 [0 1 100]" \
		"cb 31 -> cb 31 34 31 37 38 30" "c4 46 36 -> c4 46 36 31"
}

reports_scom() {
	reports report-scom hatteland,series-1 9600 "serial_number 12345" \
		"4d 41 4e -> 06 ff 4d 41 4e 03 1b 4a 48 44 29"
}

reports_nec() {
	reports report-nec nec,np-v260x 38400 "product_id V260X" "00 bf 00 -> 20 bf" \
		"03 05 96 00 00 -> a3 05"
}

report_says_what_it_lacks_without_root() {
	plug report-user digitalview,alr-1400 2400
	run 1 as visitor serial-displayctl report "$name"
	says out "41710"
	says err "they need root"
}

report_gives_up_on_a_silent_display() {
	use report-silent
	emulate dvs-1600 "power off"
	attach --model digitalview,dvs-1600 --baud 2400
	run 0 serial-displayctl report "$name"
	says out "[64 1 255]" "The display is offline"
}

run_tests 2 \
	reports_digitalview \
	reports_scom \
	reports_nec \
	lists_for_people_and_for_scripts \
	report_says_what_it_lacks_without_root \
	report_gives_up_on_a_silent_display
