#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Runs the recipes of the manual's page on scripting, as it prints them.
#
# Guest: pc
# Files: Documentation/scripting.rst
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

page=$PWD/scripting.rst

# block HEADING NUMBER: the text of a literal block in that section.
block() {
	awk -v heading="$1" -v wanted="$2" '
		/^===/ { here = previous == heading; number = 0 }
		/^[^ ]/ { literal = /::$/; number += literal }
		here && literal && number == wanted && sub(/^   /, "") { print; found = 1 }
		{ previous = $0 }
		END { exit !found }' "$page"
}

# follow HEADING NUMBER: run it in the test's directory.
follow() {
	block "$@" >"$tmp/recipe"
	(cd "$tmp" && sh recipe)
}

# on NAME COMMAND...: with the emulator and the attachment of that display.
on() {
	own_tmp=$tmp tmp=$suite_tmp/$1
	use "$1"
	shift
	"$@"
	tmp=$own_tmp
}

plug() {
	mkdir "$tmp"
	plugged="$name ${plugged-}"
	emulate 41780 "set pacing 0"
	attach --model digitalview,41780 --baud 9600
	await file_is "$display/state" online
	restored
}

# holds NAME VALUE
holds() {
	is "$(emu get "$1")" "$2"
}

teardown() {
	for name in ${plugged-}; do
		on "$name" stop_emulator
	done
}

switches_by_the_clock() {
	section="Off at night, on in the morning"
	on lobby-1 plug
	for number in 1 2 3; do
		block "$section" $number >"$tmp/unit"
		cp "$tmp/unit" "$(sed -n '1s/^# //p' "$tmp/unit")"
	done
	follow "$section" 4

	for event in standby=22:00 on=07:00; do
		systemctl show "lobby@${event%=*}.timer" >"$tmp/out"
		says out SubState=waiting "OnCalendar=*-*-* ${event#*=}:00"
		systemctl start "$(sed -n 's/^Triggers=//p' "$tmp/out")"
		is "$(cat "$display/power_state")" "${event%=*}"
	done
	systemctl stop 'lobby@*.timer'
}

follows_a_light_sensor() {
	on by-daylight plug
	block "Following a light sensor" 1 >"$tmp/recipe"
	echo 200.500000 >"$tmp/in_illuminance_input"

	# Each pause notes what the display has, and brings the next reading.
	# shellcheck disable=SC2016 # for that shell
	control=$suite_tmp/$name/control sh -c '
		readings="215.0 185.25 9000 0.010000 "
		sleep() {
			display-emulator --control "$control" --send "get backlight"
			[ -n "$readings" ] || exit 0
			echo "${readings%% *}" >"$sensor/in_illuminance_input"
			readings=${readings#* }
		}
		. "$0"' "$tmp/recipe" "$tmp" "$name" >"$tmp/out"
	is "$(xargs <"$tmp/out")" "50 50 50 100 10"
}

clones_a_wall_and_keeps_it_so() {
	for display in wall-1 wall-2 wall-3; do
		on $display plug
	done
	serial-displayctl set wall-1 input=hdmi1 contrast=61 brightness=35
	on wall-2 emu power off
	run 1 follow "Cloning one display to a wall" 1
	says err "wall-2: " "no answer"
	on wall-3 holds input hdmi1
	on wall-3 holds contrast 61
	on wall-3 holds backlight 35

	section="Configuration management"
	run 1 follow "$section" 1
	on wall-2 emu power on
	await file_is "$display/state" online
	run 0 follow "$section" 1
	says out "wall-2: contrast: 50 -> 61" changed
	on wall-2 holds contrast 61
	run 0 follow "$section" 1
	is "$(cat "$tmp/out")" ok
}

run_tests 3 \
	switches_by_the_clock \
	follows_a_light_sensor \
	clones_a_wall_and_keeps_it_so
