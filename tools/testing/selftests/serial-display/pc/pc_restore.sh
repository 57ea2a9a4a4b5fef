#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# systemd-backlight on COM ports, where path_id fails in udev 252 and works in
# Debian unstable's. Binding the driver stands for a boot.
#
# Guest: pc
# Needs: uarts
# shellcheck disable=SC2317 # run_tests calls the tests by name

# shellcheck source=tools/testing/selftests/serial-display/lib/pc.sh
. ./pc.sh

claimant="the SSDT"
driver=/sys/bus/serial/drivers/serial-display

# What a shutdown does to the unit, the driver and /run.
shut_down() {
	systemctl stop "$restorer"
	echo "$port" >"$driver/unbind"
	settle
	rm -f "/run/serial-display/$name"
}

boot() {
	echo "$port" >"$driver/bind"
	echo 300 >"$display/poll_interval_ms"
}

# take NAME COM [SAVED_LEVEL]: wait for a turn on that port, and shut down.
take() {
	use "$1"
	exec 9>"/run/lock/com$2"
	flock 9
	port=$(basename "$(readlink "$display/device")")
	shut_down
	rm -f "$saved"
	mkdir -p "${saved%/*}"
	[ -z "${3-}" ] || echo "$3" >"$saved"
}

# start [SAVED_LEVEL]: a board whose levels are scaled, at 40 of 100, which is 102 of 255.
start() {
	take panel 2 "$@"
	emulate 41780 "set baud 2400; set pacing 0; set backlight 40" /dev/ports/com2
}

teardown() {
	[ -e "$display" ] || boot
}

# systemd would raise 8 to 12. Each boot starts from what the one before it saved.
keeps_a_night_level_for_20_boots() {
	take bridge 3 8
	emulate hm-20t07 "set pacing 0" /dev/ports/com3
	for _ in $(seq 20); do
		emu "power off; power on"
		boot
		await emu_is "get backlight" 8
		restored
		rm "$saved"
		shut_down
		is "$(cat "$saved")" 8
	done
}

# Before the model is known, 8 would go out as 8, and not as 3.
restores_a_scaled_level_in_one_write() {
	start 8
	boot
	await emu_is "get backlight" 3
	restored
	rm "$saved"
	shut_down
	is "$(cat "$saved")" 8
	is "$(emu count backlight)" 1
}

changes_nothing_when_nothing_is_saved() {
	start
	boot
	restored
	[ "$(udevadm --version)" -gt 252 ] ||
		! udevadm test-builtin path_id "$backlight" 2>/dev/null | grep ID_PATH= ||
		fail "path_id works here, so this port proves less than it should"
	shut_down
	is "$(cat "$saved")" 102
	is "$(emu count stored)" 0
}

saves_the_level_of_a_blanked_display() {
	start 130
	boot
	restored
	echo 4 >"$backlight/bl_power"
	await emu_is "get backlight_enable" 0
	rm "$saved"
	shut_down
	is "$(cat "$saved")" 130
}

saves_the_level_of_a_display_that_is_off() {
	start 130
	boot
	await emu_is "get backlight" 51
	restored
	emu power off
	await file_is "$display/state" offline
	rm "$saved"
	shut_down
	is "$(cat "$saved")" 130
}

saves_nothing_for_a_display_that_never_answered() {
	start
	emu power off
	boot
	settle
	shut_down
	test ! -e "$saved"
}

restores_when_the_display_comes_late() {
	start 130
	emu power off
	boot
	settle
	emu power on
	await emu_is "get backlight" 51
	is "$(emu count backlight)" 1
}

a_level_written_since_boot_beats_the_saved_one() {
	start 130
	emu power off
	boot
	settle
	echo 51 >"$backlight/brightness"
	settle
	emu power on
	restored
	is "$(cat "$backlight/brightness")" 51
	await emu_is "get backlight" 20
}

run_tests 8 \
	keeps_a_night_level_for_20_boots \
	restores_a_scaled_level_in_one_write \
	changes_nothing_when_nothing_is_saved \
	saves_the_level_of_a_blanked_display \
	saves_the_level_of_a_display_that_is_off \
	saves_nothing_for_a_display_that_never_answered \
	restores_when_the_display_comes_late \
	a_level_written_since_boot_beats_the_saved_one
