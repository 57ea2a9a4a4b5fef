#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# From a family to a model, through udev, identify and the hwdb.
#
# Guest: pc
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

local_hwdb=/etc/udev/hwdb.d/70-local.hwdb

# plug NAME MODEL [COMMANDS]
plug() {
	use "$1"
	emulate "$2" "set baud 2400; set pacing 0; ${3-}"
	attach --model digitalview,controller --baud 2400
}

# add_entry PATTERN PROPERTY...
add_entry() {
	printf '%s\n' "$1" >"$local_hwdb"
	shift
	printf ' %s\n' "$@" >>"$local_hwdb"
	systemd-hwdb --strict update
}

teardown() {
	[ ! -e "$local_hwdb" ] || { rm "$local_hwdb" && systemd-hwdb update; }
}

the_shipped_hwdb_is_installed() {
	run 0 systemd-hwdb query serial-display:digitalview:41714:
	says out SERIAL_DISPLAY_MODEL=digitalview,dvs-1600
}

# Its ranges must also beat a PCBA number that belongs to another board.
knows_the_cpx2_173_by_its_ranges() {
	plug cpx cpx2-173 "set product_id 41714"
	identified chassis-plans,cpx2-173
	is "$(cat "$display/hue_available")" "[83 1 159]"
	await as crew test -w "$display/inputs/dvi1/contrast"
	as crew sh -c "echo 99 >$display/inputs/dvi1/contrast"
	is "$(emu get contrast/dvi1)" 99
}

knows_its_sdi_controller() {
	plug sdi cpx2-173-sdi
	identified chassis-plans,cpx2-173-sdi
	test ! -e "$display/saturation"
}

# knows FAMILY COMPATIBLE [EMULATED]: the family goes by its short name.
knows() {
	use known
	emulate "${3-${2#*,}}" "set pacing 0"
	attach --model "$1" --baud 9600
	identified "$2"
	has_property "ID_VENDOR=${2%,*}"
}

# It tells no name until it is on.
knows_a_samsung_once_it_leaves_standby() {
	use asleep
	emulate dm55e "set pacing 0; set power_state standby"
	attach --model mdc --baud 9600
	identified samsung,mdc
	emu set power_state on
	identified samsung,dm55e
}

# attach probes the port, and gives each unit that it finds its own model.
attaches_a_chain_unaided() {
	use chain
	emulate dm55e "set pacing 0; units 0,1; @1 model qm55b-t"
	attach
	use chain-0
	identified samsung,dm55e
	use chain-1
	identified samsung,qm55b-t
	run 0 serial-displayctl report chain-1
	says out "8a                -> aa ff 01"
	is "$(emu @1 count changes)" 0
}

follows_a_swap() {
	plug swap dvs-1600
	identified digitalview,dvs-1600
	test -e "$display/wide_mode"
	emu power off
	await file_is "$display/state" offline
	emu "model alr-1920; power on"
	identified digitalview,alr-1920
	has_property ID_MODEL=alr-1920
	test ! -e "$display/wide_mode"
	await as crew test -w "$display/volume"
}

an_unknown_board_gets_what_it_confirms() {
	plug unknown dv-unknown
	identified digitalview,controller
	has_property ID_MODEL=41999
	is "$(cat "$display/black_level_available")" "[16 1 208]"
	test ! -e "$display/hue"
	run 0 serial-displayctl identify unknown
	says err "no hwdb entry" '"serial-display:digitalview:41999:*"'
	echo 255 >"$backlight/brightness"
	echo 0 >"$backlight/brightness"
	await emu_is "get backlight" 0
}

a_users_entry_maps_a_rebadged_board() {
	add_entry 'serial-display:digitalview:50001:*' SERIAL_DISPLAY_MODEL=digitalview,dvs-1600 \
		'ID_VENDOR=Acme Marine'
	plug rebadged dvs-1600 "set product_id 50001"
	identified digitalview,dvs-1600
	has_property ID_SERIAL=Acme_Marine_dvs-1600
}

a_users_entry_beats_a_shipped_one() {
	add_entry 'serial-display:digitalview:41710:*' 'SERIAL_DISPLAY_MODEL="digitalview,alr-1920"'
	plug overridden alr-1400
	identified digitalview,alr-1920
}

a_wrong_entry_is_reported() {
	add_entry 'serial-display:digitalview:50002:*' SERIAL_DISPLAY_MODEL=digitalview,dvs-1700
	plug mistyped dvs-1600 "set product_id 50002"
	identified digitalview,controller
	run 1 serial-displayctl identify mistyped
	says err 'cannot set model to "digitalview,dvs-1700"' model_available
}

a_named_model_stays() {
	use named
	emulate dvs-1600 "set pacing 0"
	attach --model digitalview,alr-1400 --baud 2400
	identified digitalview,alr-1400
	run 0 serial-displayctl identify named
	says out ID_MODEL=alr-1400
}

identify_sends_nothing() {
	plug quiet dv-unknown
	identified digitalview,controller
	echo 0 >"$display/poll_interval_ms"
	# A read waits its turn behind the last poll.
	cat "$display/contrast" >/dev/null
	emu power off
	: >"$tmp/log"
	run 0 serial-displayctl identify quiet
	says out ID_MODEL=41999
	is "$(cat "$tmp/log")" ""
}

run_tests 1 \
	the_shipped_hwdb_is_installed \
	knows_the_cpx2_173_by_its_ranges \
	knows_its_sdi_controller \
	"knows scom hatteland,series-1 jh-19t14" \
	"knows lg,display lg,75uh5f-h" \
	"knows multisync nec,x841uhd" \
	"knows sicp philips,bdl3550q" \
	knows_a_samsung_once_it_leaves_standby \
	attaches_a_chain_unaided \
	follows_a_swap \
	an_unknown_board_gets_what_it_confirms \
	a_users_entry_maps_a_rebadged_board \
	a_users_entry_beats_a_shipped_one \
	a_wrong_entry_is_reported \
	a_named_model_stays \
	identify_sends_nothing
