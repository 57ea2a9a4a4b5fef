#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# serial-displayctl attach by hand, and the ports that it and probe refuse.
#
# Guest: pc
# Needs: uarts
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

# The guest's PCI UART, which no firmware describes.
spare=/dev/ttyS4

passes_its_options_on_and_restores_the_port() {
	use "chart table"
	emulate dvs-1600 "set baud 9600; set pacing 0"
	stty -F "$tmp/tty" 1200
	settings=$(stty -F "$tmp/tty" -g)
	attach --model DigitalView,DVS-1600 --baud 9600 --max-brightness 191 --default-brightness 050
	await emu_is "get backlight" 50
	is "$(cat "$backlight/max_brightness")" 191
	is "$(cat "$display/poll_interval_ms")" 300
	await as crew test -w "$display/contrast"
	await as crew test -w "$backlight/brightness"
	detach
	is "$(stty -F "$tmp/tty" -g)" "$settings"
}

probes_for_the_rate_of_a_named_model() {
	use rate
	emulate dvs-1600 "set baud 9600"
	attach --model digitalview,alr-1400
	run 0 cat "$tmp/attached"
	says out "Attached digitalview,alr-1400 on $tmp/tty at 9600 baud as rate"
}

probes_for_the_units_of_a_bus() {
	use bus
	emulate hm-20t07 "units 2,10"
	attach --model hatteland,scom
	use bus-10 && identified hatteland,hm-20t07
	is "$(cat "$display/address")" 10
	use bus-2 && identified hatteland,hm-20t07
}

waits_for_a_slow_display() {
	use slow
	emulate dvs-1600 "set pacing 0"
	attach --model digitalview,dvs-1600 --baud 2400 --reply-timeout-ms 30000
	await file_is "$display/state" online
	restored
	emu "fault late ms=3000 on=82 count=9"
	echo 99 >"$display/contrast"
	is "$(emu count contrast)" 1
}

drives_a_line_that_only_transmits() {
	use one-way
	emulate dvs-1600 "set reply_wire 0"
	attach --model digitalview,dvs-1600 --baud 2400 --transmit-only
	await file_is "$display/state" online
	echo 99 >"$display/contrast"
	await emu_is "get contrast" 99
}

# doctor_finds FINDING EMULATOR_COMMANDS
doctor_finds() {
	use ailing
	emulate dvs-1600 "$2"
	attach --model digitalview,dvs-1600 --baud 2400
	await grep -qvx connecting "$display/offline_reason"
	run 1 serial-displayctl doctor
	grep -q "^FAULT  ailing on .* is offline: $1" "$tmp/out" || fail "$(cat "$tmp/out")"
}

leaves_nothing_behind_when_killed() {
	use killed
	emulate dvs-1600
	attach --model digitalview,dvs-1600 --baud 2400
	kill -KILL "$attacher"
	finish "$attacher"
	await test ! -e "$display"
}

ends_with_its_port() {
	use once
	emulate dvs-1600
	attach --model digitalview,dvs-1600 --baud 2400
	stop_emulator
	finish "$attacher"
	is "$status" 0
}

outlasts_its_port_if_asked() {
	use patient
	attach --wait --model digitalview,dvs-1600 --baud 2400
	is "$(cat "$tmp/attached")" "Waiting for $tmp/tty"
	emulate dvs-1600
	await file_is "$display/state" online
	stop_emulator
	await test ! -e "$display"

	emulate dvs-1600
	await file_is "$display/state" online
	echo 99 >"$display/contrast"
	is "$(emu get contrast)" 99
	detach
}

# refuses STATUS TEXT OPTION...
refuses() {
	outcome=$1 text=$2
	shift 2
	emulate dvs-1600
	run "$outcome" serial-displayctl attach --baud 2400 "$@" "$tmp/tty"
	says err "$text"
	test ! -e /sys/class/serial-display/refused
}

needs_root() {
	emulate dvs-1600
	chmod 666 "$tmp/tty"
	run 1 as crew serial-displayctl attach "$tmp/tty"
	says err "Run this as root"
	is "$(cat "$tmp/log")" ""
}

probe_names_the_group_to_join() {
	run 1 as crew serial-displayctl probe "$spare"
	says err "no permission to open $spare" "join the group dialout"
}

probe_names_who_has_the_port() {
	background sleep 600 3<"$spare"
	await file_is "/proc/$pid/comm" sleep
	run 1 serial-displayctl probe "$spare"
	says err "is busy: sleep (process $pid)"
}

probe_leaves_the_console_alone() {
	run 1 serial-displayctl probe /dev/ttyS0
	says err "it is the kernel's console"
}

probe_opens_no_other_kind_of_device() {
	run 2 serial-displayctl probe /dev/null
	says err "not a serial port"
}

run_tests 1 \
	passes_its_options_on_and_restores_the_port \
	probes_for_the_rate_of_a_named_model \
	probes_for_the_units_of_a_bus \
	waits_for_a_slow_display \
	drives_a_line_that_only_transmits \
	"doctor_finds 'it is silent' 'power off'" \
	"doctor_finds 'its answers are garbled' 'fault replace with=fefdfcfbfa rate=100'" \
	"doctor_finds 'only its own echo' 'set echo 1; power off'" \
	leaves_nothing_behind_when_killed \
	ends_with_its_port \
	outlasts_its_port_if_asked \
	"refuses 1 'the name projector is taken' --model digitalview,dvs-1600 --label projector" \
	"refuses 2 'is not a model' --model digitalview,dvs-1700 --label refused" \
	needs_root \
	probe_names_the_group_to_join \
	probe_names_who_has_the_port \
	probe_leaves_the_console_alone \
	probe_opens_no_other_kind_of_device
